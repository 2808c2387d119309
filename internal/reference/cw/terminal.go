package cw

import (
	"errors"
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// terminal is the served user's MS (5.4.1) and the caller's (5.4.4). A call in
// the state call_waiting is one that it has parked.
type terminal struct {
	identity
	ms.Base
	*ms.Terminal

	t304 map[*ms.Call]*sim.Timer
	// waitingAtOther has the outgoing calls that wait, and whether each was
	// connected when it began to, as it is after a diversion to a dispatcher.
	waitingAtOther map[*ms.Call]bool
	requests       []string // each ACTIVATE and DEACTIVATE that is unanswered
	change         locationChange
}

// AddToTerminal gives a terminal Call Waiting, if its profile says so.
func AddToTerminal(t *ms.Terminal) {
	if t.Profile.Bool("ms.cw.supported") {
		t.Add(&terminal{Terminal: t, t304: map[*ms.Call]*sim.Timer{}, waitingAtOther: map[*ms.Call]bool{}})
	}
}

func (t *terminal) option(name string) bool { return t.Profile.Bool("ms.cw." + name) }

func (t *terminal) full() bool { return len(t.Parked(t)) >= t.Profile.Int("ms.cw.max_calls") }

func (t *terminal) waiting(c *ms.Call) bool { return c != nil && c.ParkedBy(t) }

// Admits implements ms.Service.
func (t *terminal) Admits(c *ms.Call) bool {
	_, enabled := t.Setup.Services[t.Name()]
	active := t.Active()
	return enabled && !c.Group && !t.full() && (active == nil || !active.Group || t.option("group_calls"))
}

// Primitive implements ms.Service.
func (t *terminal) Primitive(name string, params adapters.Params) error {
	switch name {
	case "TNSS-CW-INVOKE request":
		return t.invoke(params)
	case "TNSS-CW-ACTIVATE request":
		return t.request("CW ACTIVATE")
	case "TNSS-CW-DEACTIVATE request":
		return t.request("CW DEACTIVATE")
	}
	return fmt.Errorf("%s is not a request", name)
}

// invoke is 5.4.1.1.1. Success is not acknowledged.
func (t *terminal) invoke(params adapters.Params) error {
	c, err := t.CallOf(params)
	switch {
	case err != nil:
		return err
	case t.waiting(c):
	case c.Group || c.State != ms.Offered && c.State != ms.Alerting:
		return errors.New("only an incoming individual call that is unanswered can wait")
	case t.full():
		indicateFailure(c, causeWords[maximumReached])
	default:
		c.Alert(sim.Carry(codec.Make("CW INVOKE")))
		c.Park(t)
		t.supervise(c)
	}
	return nil
}

func (t *terminal) supervise(c *ms.Call) {
	t.t304[c].Stop()
	if d := t.Profile.Duration("ms.cw.waiting_timer"); d > 0 {
		t.t304[c] = t.After(d, func() {
			if t.waiting(c) {
				c.Disconnect(sim.CauseTimerExpiry, sim.Rider{})
			}
		})
	}
}

// Receive implements ms.Service. An answer that nothing awaits is ignored.
func (t *terminal) Receive(in *ms.Input, pdu *codec.PDU) bool {
	switch {
	case sim.IsReject(pdu):
		t.rejected(in, pdu)
	case pdu.Name == "CW INVOCATION FAILURE":
		t.invocationFailed(in, causeWords[pdu.Value("invocation failure cause")])
	case pdu.Name == "CW LOCATION CHANGE ACK" && t.option("location_change"):
		t.Renumber(t, sim.ReadChanges(pdu))
		t.endChange()
	case (pdu.Name == "CW ACTIVATE ACK" || pdu.Name == "CW DEACTIVATE ACK") && t.option("activation"):
		t.acknowledged(pdu)
	default:
		return false
	}
	return true
}

// invocationFailed is 5.4.1.2.1. The call no longer waits (W12).
func (t *terminal) invocationFailed(in *ms.Input, cause string) {
	c := in.Call
	if !t.waiting(c) {
		return
	}
	c.Unpark()
	indicateFailure(c, cause)
	if t.Does(clearsAfterFailure) && !in.Clears() {
		c.Disconnect(sim.CauseBusy, sim.Rider{})
	}
}

func indicateFailure(c *ms.Call, cause string) {
	c.Indicate("TNSS-CW-INVOCATION FAILURE indication", adapters.Params{"invocation_failure_cause": cause})
}

// rejected finds the request that a generic reject answers. Only type 1 names
// it; and of the call unrelated ones, LOCATION CHANGE never crosses the ISI.
func (t *terminal) rejected(in *ms.Input, pdu *codec.PDU) {
	overISI := pdu.Name == "CW ISI PROBLEM"
	cause := sim.Either(overISI, "protocol problem", "not supported")
	refused, named := pdu.Get("requested ss pdu type")
	answers := func(request string) bool { return !named || refused == pduTypes[request] }
	switch {
	case in.Call != nil:
		if answers("CW INVOKE") {
			t.invocationFailed(in, cause)
		}
	case t.change.asked && answers("CW LOCATION CHANGE") && (!overISI || len(t.requests) == 0):
		t.LoseParked(t) // 5.4.1.2.2
		t.endChange()
	default:
		t.conclude(answers, cause)
	}
}

// pduTypes are those of the terminal's requests (table 19).
var pduTypes = map[string]uint64{"CW ACTIVATE": 5, "CW DEACTIVATE": 7, "CW INVOKE": 10, "CW LOCATION CHANGE": 12}

// Notified implements ms.Service.
func (t *terminal) Notified(c *ms.Call, notification int) {
	if notification == callWaiting && !c.Group && (c.State == ms.Dialling || c.State == ms.Active) {
		t.waitingAtOther[c] = c.Connected
		t.inform(c, "1")
	}
}

// Cleared implements ms.Service.
func (t *terminal) Cleared(c *ms.Call) {
	if connected, waited := t.waitingAtOther[c]; waited && connected == c.Connected && t.MeansMove(c.Cause) {
		t.inform(c, "2")
	}
	t.t304[c].Stop()
	delete(t.t304, c)
	delete(t.waitingAtOther, c)
	if len(t.Parked(t)) == 0 {
		t.endChange()
	}
}

func (t *terminal) inform(c *ms.Call, number string) {
	if t.option("inform_" + number) {
		c.Indicate("TNSS-CW-INFORM "+number+" indication", nil)
	}
}
