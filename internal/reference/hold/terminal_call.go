package hold

import (
	"errors"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// state is that of one call in the served user's MS (5.3.1.1). The standard's
// location_change states are these, while terminal.change runs.
type state uint8

const (
	idle state = iota
	invoked
	onHold
	retrievalToBeRequested // once the identifier is known
	retrievalRequested
	retrievalToBeReattempted // once the repeat timer expires
)

// maxRepeats is how often the terminal repeats a request before it gives up.
// The standard sets no limit.
const maxRepeats = 2

// servedCall is a call that the user has asked to hold.
type servedCall struct {
	*ms.Call
	t        *terminal
	state    state
	timer    *sim.Timer // the invocation, retrieval or repeat timer, by the state
	repeats  int
	moved    bool // the user has changed location with the call on hold
	outdated bool // the SwMI has said that the identifier has changed
}

// is reports whether there is such a call, in that state and not being cleared.
func (c *servedCall) is(s state) bool { return c != nil && c.state == s && c.State == ms.Active }

func (c *servedCall) enter(s state) {
	c.state = s
	c.timer.Stop()
}

// repeat reports whether the request may be repeated, and counts it.
func (c *servedCall) repeat() bool {
	c.repeats++
	return c.repeats <= maxRepeats
}

func (c *servedCall) invoke() error {
	switch {
	case c.Group || c.State != ms.Active || c.state > invoked:
		return errors.New("only an active individual call can be put on hold")
	case len(c.t.Parked(c.t)) >= c.t.Profile.Int("ms.hold.max_calls"):
		c.invocationFailed("maximum reached")
	default:
		c.repeats = 0
		c.requestHold()
	}
	return nil
}

func (c *servedCall) requestHold() {
	c.enter(invoked)
	c.SendInfo(sim.Carry(codec.Make("HOLD INVOKE")))
	c.t.start(&c.timer, "invocation", func() {
		switch {
		case !c.is(invoked):
		case c.repeat():
			c.requestHold()
		default:
			c.invocationFailed("protocol problem")
		}
	})
}

func (c *servedCall) invokeAck(pdu *codec.PDU) {
	if pdu.Value("invocation result") == 0 {
		c.invocationFailed(failureCause(pdu.Value("invocation failure cause")))
		return
	}
	c.enter(onHold)
	c.moved = false
	c.Park(c.t)
	c.Indicate("TNSS-HOLD-INVOKE confirm", adapters.Params{"invocation_result": "successful"})
}

// failureCause is an invocation's or an interrogation's, in the words of 4.3.
func failureCause(cause uint64) string {
	switch cause {
	case notSubscribed:
		return "not subscribed"
	case maximumReached:
		return "maximum reached"
	}
	return "any reason"
}

func (c *servedCall) invocationFailed(cause string) {
	c.enter(idle)
	c.Indicate("TNSS-HOLD-INVOKE confirm", adapters.Params{
		"invocation_result": "unsuccessful", "invocation_failure_cause": cause,
	})
}

func (c *servedCall) retrieve() error {
	if c.State != ms.Active || c.state < onHold {
		return errors.New("the call is not on hold")
	}
	c.repeats = 0
	c.requestRetrieval()
	return nil
}

// requestRetrieval sends RETRIEVE, as soon as the identifier can be relied on.
func (c *servedCall) requestRetrieval() {
	t := c.t
	if c.outdated || t.change.Running() && (t.migrated || t.Does(awaitsRoaming)) {
		c.enter(retrievalToBeRequested)
		return
	}
	c.enter(retrievalRequested)
	if retrieve := sim.Carry(codec.Make("HOLD RETRIEVE")); t.Does(retrievesByDemand) {
		c.SendDemand(retrieve)
	} else {
		c.SendInfo(retrieve)
	}
	t.start(&c.timer, "retrieval", c.retrievalExpired)
}

// retrievalExpired repeats RETRIEVE after a location change, as the terminal
// shall or should. Without one, that is its own choice.
func (c *servedCall) retrievalExpired() {
	switch {
	case !c.is(retrievalRequested):
	case (c.moved || c.t.persistent()) && c.repeat():
		c.requestRetrieval()
	default:
		c.retrievalFailed("protocol problem")
	}
}

func (t *terminal) persistent() bool { return t.Does(persists) && t.option("automatic_retry") }

func (c *servedCall) retrieveAck(in *ms.Input, pdu *codec.PDU) {
	cause := pdu.Value("retrieval failure cause")
	switch {
	case pdu.Value("retrieval result") == 1:
		c.enter(idle)
		c.Unpark()
		c.Indicate("TNSS-HOLD-RETRIEVE confirm", adapters.Params{"retrieval_result": "successful"})
	case cause == locationChanged && in.Carrier != "D-DISCONNECT" && c.t.option("location_change"):
		in.Take()
		c.awaitIdentifier()
	case (cause == retrievable || cause == congestion) && !in.Clears() && c.t.option("automatic_retry") && c.repeat():
		c.reattempt()
	case cause == alreadyCleared:
		c.retrievalFailed("call already cleared")
	default:
		c.retrievalFailed(sim.Either(cause == unknownIdentifier, "protocol problem", "any reason"))
	}
}

// awaitIdentifier keeps a call that the SwMI knows by another identifier (H10).
func (c *servedCall) awaitIdentifier() {
	t := c.t
	c.outdated = true
	if !t.migrated {
		t.start(&t.change, "roaming", t.changeExpired)
	}
	if t.persistent() {
		c.enter(retrievalToBeRequested)
	} else {
		c.retrievalFailed("any reason")
	}
}

func (c *servedCall) reattempt() {
	if c.t.Does(confirmsEarly) {
		c.retrievalFailed("any reason")
	}
	c.enter(retrievalToBeReattempted)
	c.t.start(&c.timer, "repeat", func() {
		if c.is(retrievalToBeReattempted) {
			c.requestRetrieval()
		}
	})
}

// retrievalRejected takes a generic reject. After a location change it means
// that the call has not followed (5.4.1.2.2, note 1).
func (c *servedCall) retrievalRejected(in *ms.Input) {
	c.retrievalFailed("protocol problem")
	if c.moved && !in.Clears() {
		c.signOff()
		c.Lose()
	}
}

// signOff tells the SwMI of a call that is lost, if the terminal has that habit.
func (c *servedCall) signOff() {
	if c.t.Does(disconnectsLost) {
		c.t.SendPDU(c.PDU("U-DISCONNECT").Set("disconnect cause", sim.CauseUnknown), sim.Rider{})
	}
}

// retrievalFailed leaves the call on hold; if it is over, its carrier says so.
func (c *servedCall) retrievalFailed(cause string) {
	c.enter(onHold)
	c.Indicate("TNSS-HOLD-RETRIEVE confirm", adapters.Params{
		"retrieval_result": "unsuccessful", "retrieval_failure_cause": cause,
	})
}
