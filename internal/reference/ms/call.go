package ms

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// State is how far a call has come.
type State uint8

// The states of a call.
const (
	Dialling      State = iota // U-SETUP is sent
	Offered                    // D-SETUP has come, and the user has not responded
	Alerting                   // U-ALERT is sent
	Answered                   // U-CONNECT is sent
	Active                     // connected, though perhaps on hold
	Disconnecting              // U-DISCONNECT is sent
	Cleared
)

// NoCause is the Cause of a call that was lost without a word from the SwMI.
const NoCause = -1

// The timers of table 14.3, each at its longest.
const (
	t301 = 30 * time.Second
	t302 = 60 * time.Second
	t303 = 60 * time.Second
	t306 = 6 * time.Second // and T307
	t308 = 10 * time.Second
	t311 = 300 * time.Second
)

// The time-outs in seconds, by their codes (tables 14.50 and 14.51); 0 is none.
var (
	callTimeouts  = [16]time.Duration{0, 30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900, 1200, 1800}
	setupTimeouts = [8]time.Duration{0, 1, 2, 5, 10, 20, 30, 60}
)

// Call is one call of the terminal.
type Call struct {
	// Handle names the call to the user.
	Handle int
	// ID is the call identifier, which is 0 until the SwMI gives one.
	ID    int
	State State
	// Cause is the disconnect cause, once the call is cleared.
	Cause               int
	Group, Hook, Duplex bool
	// Connected is set once the call has been active.
	Connected bool

	t                  *Terminal
	basicService       uint64
	otherSSI, otherMNI uint32
	owner              bool // it may clear the call
	talking            bool
	leaving            bool // the user has asked to clear it
	parkedBy           Service

	phase      *sim.Timer // T301, T302, T303 or T308, by the state
	length     *sim.Timer // T310
	lengthCode uint64
	talk       *sim.Timer // T311
}

// PDU returns an uplink PDU with the call's identifier.
func (c *Call) PDU(name string) *codec.PDU {
	return codec.Make(name).Set("call identifier", uint64(c.ID))
}

// SendInfo sends call related SS PDUs in U-INFO.
func (c *Call) SendInfo(r sim.Rider) { c.t.SendPDU(c.PDU("U-INFO"), r) }

// SendDemand sends U-TX DEMAND.
func (c *Call) SendDemand(r sim.Rider) {
	c.t.SendPDU(c.PDU("U-TX DEMAND").Set("tx demand priority", 0).Set("encryption control", 0), r)
}

// Indicate gives the user a primitive about the call. Params may be nil.
func (c *Call) Indicate(name string, params adapters.Params) {
	if params == nil {
		params = adapters.Params{}
	}
	params["call"] = c.Handle
	c.t.Indicate(name, params)
}

// Disconnect clears the call from this side (14.5.1.3.1, 14.5.2.3).
func (c *Call) Disconnect(cause int, r sim.Rider) {
	if c.State >= Disconnecting {
		return
	}
	if c.Group && !c.owner {
		c.end(cause)
		return
	}
	c.t.SendPDU(c.PDU("U-DISCONNECT").Set("disconnect cause", uint64(cause)), r)
	if c.State == Offered || c.State == Alerting {
		c.end(cause) // A refusal awaits no answer (14.5.1.1.5).
		return
	}
	c.State, c.parkedBy = Disconnecting, nil
	c.stopTimers()
	c.phase = c.t.After(t308, func() { c.end(cause) })
}

// Lose ends the call without a PDU.
func (c *Call) Lose() { c.end(NoCause) }

func (c *Call) end(cause int) {
	if c.State == Cleared {
		return
	}
	c.discard()
	c.Cause = cause
	params := adapters.Params{}
	if cause != NoCause {
		params["disconnect_cause"] = cause
	}
	c.Indicate(sim.Either(c.leaving, "TNCC-RELEASE confirm", "TNCC-RELEASE indication"), params)
	for _, s := range c.t.services {
		s.Cleared(c)
	}
}

func (c *Call) discard() {
	c.State, c.parkedBy = Cleared, nil
	c.stopTimers()
	c.t.calls = slices.DeleteFunc(c.t.calls, func(other *Call) bool { return other == c })
}

func (c *Call) stopTimers() {
	c.phase.Stop()
	c.length.Stop()
	c.talk.Stop()
}

func (c *Call) timeOut() { c.Disconnect(sim.CauseTimerExpiry, sim.Rider{}) }

// superviseSetup restarts T301 or T302 as a PDU says, if it does.
func (c *Call) superviseSetup(pdu *codec.PDU) {
	code, ok := pdu.Get("call time-out set-up phase")
	if ok && (c.State == Dialling || c.State == Answered) {
		predefined := sim.Either(c.State == Dialling, t302, t301)
		c.t.Restart(&c.phase, sim.Either(code == 0, predefined, setupTimeouts[code]*time.Second), c.timeOut)
	}
}

// superviseLength restarts T310, with the PDU's call time-out if it has one.
func (c *Call) superviseLength(pdu *codec.PDU) {
	if code, ok := pdu.Get("call time-out"); ok {
		c.lengthCode = code
	}
	c.length.Stop()
	if seconds := callTimeouts[c.lengthCode]; seconds != 0 {
		c.length = c.t.After(seconds*time.Second, c.timeOut)
	}
}

// activate completes the set-up.
func (c *Call) activate(pdu *codec.PDU) {
	c.State, c.Connected = Active, true
	c.phase.Stop()
	c.superviseLength(pdu)
	c.setTalking(pdu.Value("transmission grant") == sim.Granted)
}

func (c *Call) setTalking(talking bool) {
	c.talking = talking && !c.Duplex
	c.talk.Stop()
	if c.talking {
		c.talk = c.t.After(t311, c.cease)
	}
}

func (c *Call) cease() {
	c.setTalking(false)
	c.t.SendPDU(c.PDU("U-TX CEASED"), sim.Rider{})
}
