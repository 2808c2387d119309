package hold

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// terminal is the served user's MS (5.4.1) and the affected user's (5.4.4).
type terminal struct {
	identity
	ms.Base
	*ms.Terminal

	calls          map[*ms.Call]*servedCall
	heldByOther    map[*ms.Call]bool
	interrogations int // that are unanswered

	// change runs while the held calls' identifiers are in doubt: the state
	// location_change. It is the migration timer if migrated is set, and
	// otherwise the roaming timer.
	change   *sim.Timer
	migrated bool
}

// AddToTerminal gives a terminal Call Hold, if its profile says so.
func AddToTerminal(t *ms.Terminal) {
	if t.Profile.Bool("ms.hold.supported") {
		t.Add(&terminal{Terminal: t, calls: map[*ms.Call]*servedCall{}, heldByOther: map[*ms.Call]bool{}})
	}
}

func (t *terminal) option(name string) bool { return t.Profile.Bool("ms.hold." + name) }

func (t *terminal) start(timer **sim.Timer, name string, expire func()) {
	t.Restart(timer, t.Profile.Duration("ms.hold."+name+"_timer"), expire)
}

// Primitive implements ms.Service.
func (t *terminal) Primitive(name string, params adapters.Params) error {
	if name == "TNSS-HOLD-INTERROGATE request" {
		return t.interrogate()
	}
	call, err := t.CallOf(params)
	if err != nil {
		return err
	}
	if t.calls[call] == nil {
		t.calls[call] = &servedCall{Call: call, t: t}
	}
	switch name {
	case "TNSS-HOLD-INVOKE request":
		return t.calls[call].invoke()
	case "TNSS-HOLD-RETRIEVE request":
		return t.calls[call].retrieve()
	}
	return fmt.Errorf("%s is not a request", name)
}

// Receive implements ms.Service. An ACK that nothing awaits is ignored.
func (t *terminal) Receive(in *ms.Input, pdu *codec.PDU) bool {
	c := t.calls[in.Call]
	switch {
	case sim.IsReject(pdu):
		t.rejected(in, pdu)
	case pdu.Name == "HOLD INVOKE ACK":
		if c.is(invoked) {
			c.invokeAck(pdu)
		}
	case pdu.Name == "HOLD RETRIEVE ACK":
		if c.is(retrievalRequested) {
			c.retrieveAck(in, pdu)
		}
	case pdu.Name == "HOLD LOCATION CHANGE" && t.option("location_change"):
		t.locationChange(sim.ReadChanges(pdu))
	case pdu.Name == "HOLD INTERROGATE ACK" && t.option("interrogation"):
		t.interrogateAck(pdu)
	default:
		return false
	}
	return true
}

// rejected finds the request that a generic reject answers. A SwMI that does
// not know the call may reject RETRIEVE in D-FACILITY.
func (t *terminal) rejected(in *ms.Input, pdu *codec.PDU) {
	cause := sim.Either(pdu.Name == "HOLD ISI PROBLEM", "protocol problem", "not supported")
	switch c := t.calls[in.Call]; {
	case c.is(invoked):
		c.invocationFailed(cause)
	case c.is(retrievalRequested):
		c.retrievalRejected(in)
	case in.Call != nil:
	case t.interrogations > 0:
		t.interrogationFailed(cause)
	default:
		for _, c := range t.held() {
			if c.is(retrievalRequested) {
				c.retrievalRejected(in)
			}
		}
	}
}

func (t *terminal) held() []*servedCall {
	var held []*servedCall
	for _, call := range t.Parked(t) {
		held = append(held, t.calls[call])
	}
	return held
}

// Moved implements ms.Service.
func (t *terminal) Moved(migrated bool) {
	held := t.held()
	for _, c := range held {
		c.moved, c.repeats = true, 0
	}
	switch {
	case len(held) == 0:
	case migrated && !t.option("migration"), t.option("gives_up_on_roaming"):
		t.LoseParked(t)
	case migrated:
		t.migrated = true
		t.start(&t.change, "migration", t.changeExpired)
	case t.option("location_change") && !t.migrated:
		t.start(&t.change, "roaming", t.changeExpired)
	}
}

// changeExpired ends the wait for LOCATION CHANGE. After migrating the calls
// are lost (5.4.1.2.2); after roaming they have kept their identifiers, except
// those that the SwMI has said have not.
func (t *terminal) changeExpired() {
	for _, c := range t.held() {
		if t.migrated || c.outdated {
			c.signOff()
			c.Lose()
		}
	}
	t.endChange()
}

func (t *terminal) locationChange(changes sim.Changes) {
	for _, c := range t.held() {
		reassigned := slices.ContainsFunc(changes.Changed, func(change sim.Change) bool { return change.New == c.ID })
		if slices.Contains(changes.Lost, c.ID) && !reassigned {
			c.signOff()
		}
	}
	for _, call := range t.Renumber(t, changes) {
		c := t.calls[call]
		c.moved, c.outdated, c.repeats = true, false, 0
	}
	for _, c := range t.held() {
		if c.outdated {
			t.migrated = false // Its own report is still to come.
			t.resumeRetrievals()
			return
		}
	}
	t.endChange()
}

func (t *terminal) endChange() {
	t.change.Stop()
	t.migrated = false
	t.resumeRetrievals()
}

func (t *terminal) resumeRetrievals() {
	for _, c := range t.held() {
		if c.is(retrievalToBeRequested) {
			c.requestRetrieval()
		}
	}
}

// Notified implements ms.Service.
func (t *terminal) Notified(c *ms.Call, notification int) {
	switch notification {
	case putOnHold:
		t.heldByOther[c] = true
		t.inform(c, "1")
	case retrieved:
		delete(t.heldByOther, c)
		t.inform(c, "2")
	}
}

// Cleared implements ms.Service.
func (t *terminal) Cleared(c *ms.Call) {
	if t.heldByOther[c] && t.MeansMove(c.Cause) {
		t.inform(c, "3")
	}
	if served := t.calls[c]; served != nil {
		served.enter(idle)
	}
	delete(t.calls, c)
	delete(t.heldByOther, c)
	if len(t.Parked(t)) == 0 {
		t.endChange()
	}
}

func (t *terminal) inform(c *ms.Call, number string) {
	if t.option("inform_" + number) {
		c.Indicate("TNSS-HOLD-INFORM "+number+" indication", nil)
	}
}
