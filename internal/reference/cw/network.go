package cw

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// network is the served user's SwMI (5.4.2), the new one (5.4.3), the home one
// (5.4.6) and the gateway's (5.5.2). The caller's (5.4.5) needs only the basic call.
type network struct {
	identity
	swmi.Base
	*swmi.Network

	waiting   *swmi.Lot
	knownBusy map[*swmi.Call]bool   // was the called user, at the latest offer
	states    map[*swmi.User]bool   // activation states that are not the set-up's
	informed  map[*swmi.User]string // the visited SwMI that has the user's state
	forwarded map[uint32]*swmi.User // on no reply, by the called user's SSI
}

// AddToNetwork gives a SwMI Call Waiting, if its profile says so.
func AddToNetwork(basic *swmi.Network) {
	p := basic.Profile
	if !p.Bool("swmi.cw.supported") {
		return
	}
	n := &network{
		Network: basic, knownBusy: map[*swmi.Call]bool{}, states: map[*swmi.User]bool{},
		informed: map[*swmi.User]string{}, forwarded: map[uint32]*swmi.User{},
	}
	n.waiting = basic.NewLot(swmi.Rules{
		State:          swmi.Alerting,
		LocationChange: n.option("location_change"),
		Migration:      n.option("migration"),
		Timer:          p.Duration("swmi.cw.location_change_timer"),
		PreparedDelay:  p.Duration("swmi.cw.prepared_delay"),
		OnRequest:      true,
		MigrationPDU: func(calls int) *codec.PDU {
			return codec.Make("CW MIGRATION").Set("number of waiting calls", uint64(calls))
		},
		MigrationAck: func() *codec.PDU { return codec.Make("CW MIGRATION ACK") },
		Report: func(u *swmi.User, changes sim.Changes) {
			n.SendFacility(u, sim.Carry(changes.Write(codec.Make("CW LOCATION CHANGE ACK"), "waiting call change")))
		},
	})
	basic.Add(n)
}

func (n *network) option(name string) bool { return n.Profile.Bool("swmi.cw." + name) }

// obstacle returns why no further call can wait for the user, if none can.
func (n *network) obstacle(u *swmi.User) (cause uint64, found bool) {
	switch {
	case !u.Subscribes(n):
		return notSubscribed, true
	case !n.activated(u):
		return notActivated, true
	}
	return maximumReached, len(n.waiting.Calls(u)) >= n.Profile.Int("swmi.cw.max_calls")
}

// offerOptions say whether a subscriber is offered a call in spite of an obstacle (W8).
var offerOptions = map[uint64]string{notActivated: "offers_deactivated", maximumReached: "offers_at_maximum"}

// Busy implements swmi.Service (5.4.2.1.1, note 1).
func (n *network) Busy(c *swmi.Call) bool {
	u := n.UserOf(c.Destination)
	if u == nil || c.Request.Group || !u.Subscribes(n) {
		return false
	}
	if cause, found := n.obstacle(u); found && !n.option(offerOptions[cause]) {
		c.Clear(sim.CauseBusy)
	} else {
		c.Offer(c.Destination, sim.Rider{})
	}
	return true
}

// Sending implements swmi.Service.
func (n *network) Sending(l *swmi.Leg, s swmi.Signal, _ *sim.Rider) {
	switch {
	case s == swmi.Offer && l.User != nil:
		n.knownBusy[l.Call] = l.User.BusyBeside(l)
	case s == swmi.Alert:
		n.awaitReply(l.Call)
	}
}

// Cleared implements swmi.Service.
func (n *network) Cleared(c *swmi.Call) { delete(n.knownBusy, c) }

// Receive implements swmi.Service.
func (n *network) Receive(in *swmi.Input, pdu *codec.PDU) bool {
	switch {
	case pdu.Name == "CW ACTIVATE" || pdu.Name == "CW DEACTIVATE":
		return n.activate(in, pdu)
	case in.User == nil:
		return pdu.Name == "CW MIGRATION" && n.admit(in, sim.Int(pdu, "number of waiting calls"))
	case pdu.Name == "CW INVOKE" && in.Carrier == "U-ALERT":
		n.invoke(in)
	case pdu.Name == "CW LOCATION CHANGE" && in.Carrier == "U-FACILITY" && n.waiting.LocationChange:
		n.waiting.Request(in.User, sim.Int(pdu, "number of waiting calls"))
	default:
		return false
	}
	return true
}

// invoke is 5.4.2.1.1 and 5.4.2.2.1. The basic call then alerts the caller.
func (n *network) invoke(in *swmi.Input) {
	l := in.Leg
	cause, failed := n.obstacle(in.User)
	switch {
	case l == nil || l.Closed() || n.waiting.Has(l):
		// The basic call refuses an unknown identifier, and ignores a repeat.
	case l != l.Call.Called || l.Call.Request.Group || l.Call.State == swmi.Active:
		in.Reply(invocationFailure(anyReason))
	case !failed:
		n.waiting.Park(l)
		in.Onward = n.letWait(l.Call)
	case n.knownBusy[l.Call] || len(n.waiting.Calls(in.User)) > 0: // W9
		in.Refuse(sim.CauseBusy, sim.Rider{SS: []*codec.PDU{invocationFailure(cause)}, Carrier: "D-RELEASE"})
	default:
		in.Reply(invocationFailure(cause))
	}
}

func invocationFailure(cause uint64) *codec.PDU {
	return codec.Make("CW INVOCATION FAILURE").Set("invocation failure cause", cause)
}

// letWait starts T2, and returns the caller's news. After a diversion that
// goes in D-INFO or INFO DEMAND (5.6.1).
func (n *network) letWait(c *swmi.Call) sim.Rider {
	n.startT2(c)
	return sim.Rider{Notification: callWaiting, Status: "waiting", Carrier: sim.Either(c.Withdrawn || c.Diverted(), "D-INFO", "")}
}

func (n *network) startT2(c *swmi.Call) { c.Supervise(n.Profile.Duration("swmi.cw.waiting_timer")) }

// admit takes over a waiting call (5.4.3.1). MIGRATION does not say how much
// of T2 is left, so that starts afresh.
func (n *network) admit(in *swmi.Input, calls int) bool {
	admitted := n.waiting.Admit(in, calls)
	if admitted && n.waiting.Has(in.Leg) && in.Leg.Call.State != swmi.Active {
		n.startT2(in.Leg.Call)
	}
	return admitted
}

// Control implements swmi.Service.
func (n *network) Control(name string, params adapters.Params) bool {
	switch {
	case name == "cfnr":
		return n.forwardOnNoReply(params)
	case name == "external" && params.Text("event") == "wait":
		return n.waitsOutside(n.External(params.Text("number")).Call)
	}
	return false
}

// waitsOutside follows an external user's invocation (5.5.2).
func (n *network) waitsOutside(c *swmi.Call) bool {
	switch {
	case c.State == swmi.Active:
		return false
	case n.option("gateway_notification"):
		c.Alert(n.letWait(c))
	default:
		c.Alert(sim.Rider{})
	}
	return true
}
