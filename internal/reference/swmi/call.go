package swmi

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/reference/sim"
)

// State is how far a call has come.
type State uint8

// The states of a call.
const (
	Routing  State = iota // not offered to anyone
	Offered               // to the called party, who has not responded
	Alerting              // the called party
	Active
	Cleared
)

// Request is what a caller asks for.
type Request struct {
	Calling, Called         Party
	Group, Hook, Duplex     bool
	CircuitMode             int
	Priority, AreaSelection int
	// BasicService is the whole element of U-SETUP; 0 for a caller over the ISI.
	BasicService uint64
}

// Call is an individual or a group call.
type Call struct {
	Request Request
	// Destination is whom the call is routed to: the party requested, unless
	// the call is diverted.
	Destination Party
	State       State
	// Cause is the disconnect cause, once the call is cleared.
	Cause int
	// Called is nil while the call is routed. After a diversion its party is
	// not that of the request.
	Caller, Called *Leg
	// Withdrawn is set once the call has been taken from a party it was offered to.
	Withdrawn bool

	net         *Network
	listeners   []*Leg  // the members of a local group
	links       []*Link // all that it has had, open or not
	talker      *Leg
	duplex      bool // as agreed
	intercepted int  // how many services have seen the set-up
	supervision *sim.Timer
}

func (n *Network) newCall(r Request) *Call {
	c := &Call{Request: r, Destination: r.Called, net: n, duplex: n.duplex(r)}
	c.Caller = c.newLeg(r.Calling)
	n.calls = append(n.calls, c)
	return c
}

func (n *Network) duplex(r Request) bool {
	return r.Duplex && !r.Group && n.Profile.Bool("swmi.duplex")
}

func (c *Call) newLeg(p Party) *Leg { return &Leg{Call: c, Party: p, net: c.net} }

// ends returns the caller's leg and, if there is one, the called party's.
func (c *Call) ends() []*Leg {
	if c.Called == nil {
		return []*Leg{c.Caller}
	}
	return []*Leg{c.Caller, c.Called}
}

func (c *Call) uses(id int) bool { return c.Caller.ID == id || c.Called != nil && c.Called.ID == id }

func (c *Call) parked() bool { return c.Caller.lot != nil || c.Called != nil && c.Called.lot != nil }

func (c *Call) onHold() bool { return c.State == Active && c.parked() }

// Supervise clears the call unless it is answered within d.
func (c *Call) Supervise(d time.Duration) {
	c.net.Restart(&c.supervision, d, func() { c.Clear(sim.CauseTimerExpiry) })
}

// Alert tells the caller that the called party is being alerted.
func (c *Call) Alert(r Rider) {
	switch c.State {
	case Offered:
		c.State = Alerting
		c.Caller.tell(Alert, r)
	case Alerting:
		c.Caller.Inform(r)
	}
}

// connect follows the called party's answer.
func (c *Call) connect(r Rider) {
	if c.State != Offered && c.State != Alerting {
		return
	}
	c.State = Active
	c.supervision.Stop()
	c.Called.Unpark()
	c.Caller.shortenPath()
	c.Caller.tell(Connect, r)
	if !c.Called.toGroup() || c.Called.Link != nil {
		c.Called.tell(Acknowledge, Rider{})
	}
	for _, s := range c.net.services {
		s.Connected(c)
	}
}

// Clear releases every party that is still in the call.
func (c *Call) Clear(cause int) { c.clear(cause, Rider{}) }

func (c *Call) clear(cause int, r Rider) {
	if c.State == Cleared {
		return
	}
	c.State, c.Cause = Cleared, cause
	c.supervision.Stop()
	for _, l := range c.ends() {
		l.end(cause, r)
	}
	c.dropListeners()
	for _, link := range c.links {
		link.disconnect(cause, Rider{})
	}
	c.net.calls = slices.DeleteFunc(c.net.calls, func(other *Call) bool { return other == c })
	for _, s := range c.net.services {
		s.Cleared(c)
	}
}

func (c *Call) dropListeners() {
	for _, l := range c.listeners {
		l.close()
	}
	c.listeners = nil
}

// settle runs after every message and timer, when no procedure is half done.
func (n *Network) settle() {
	n.noteFreed()
	for _, s := range n.services {
		s.Settled()
	}
}

// noteFreed tells the services of each user who has become free.
func (n *Network) noteFreed() {
	for _, u := range n.roll {
		was := u.wasBusy
		if u.wasBusy = u.Busy(); was && !u.wasBusy {
			for _, s := range n.services {
				s.Freed(u)
			}
		}
	}
}
