package ccbs

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// here is the name of the peer when both users are in this SwMI.
const here = ""

// network joins the SwMI's functional entities to its basic call and to each
// other. They exchange the same flows within the SwMI as over the ISI.
type network struct {
	identity
	swmi.Base
	*swmi.Network
	fe21      originating
	fe25      terminating
	externals map[string]external // by number
	internal  []func()            // flows on their way within this SwMI
}

// AddToNetwork gives a SwMI CCBS, if its profile says so.
func AddToNetwork(basic *swmi.Network) {
	if !basic.Profile.Bool("swmi.ccbs.supported") {
		return
	}
	n := &network{Network: basic, externals: map[string]external{}}
	n.fe21 = originating{n: n, attempts: map[*swmi.Call]bool{}, retained: map[retentionKey]*retention{}}
	n.fe25 = terminating{n: n, completing: map[*swmi.Call]*watch{}}
	if basic.Does(highCCBSIs) {
		n.fe21.lastCCBSI = maxCCBSI - 1
	}
	basic.Add(n)
}

// Flow implements swmi.Service.
func (n *network) Flow(in *swmi.Input, f adapters.Flow) {
	switch {
	case !sound(f):
	case in.ISI == nil:
		n.fe21.fromUser(in, f)
	case in.ISI.Peer == here:
	case f.Name == vocabulary.FlowCCBSI && in.Carrier == "SETUP" && in.Leg != nil:
		n.fe25.complete(in.ISI.Peer, f.Params.Int("ccbsi"), in.Leg.Call)
	default:
		// CANCELLATION runs both ways. Its user B says whose request is meant.
		n.fe21.fromFarEnd(in.ISI.Peer, f, in.Leg)
		n.fe25.receive(in.ISI.Peer, f)
	}
}

// toTerminating sends a flow of FE21 to the FE25 or FE22 in that SwMI.
func (n *network) toTerminating(peer string, f adapters.Flow) {
	n.sendAlone(peer, f, func() { n.fe25.receive(here, f) })
}

// toOriginating sends a flow of FE25 or FE22 to the FE21 in that SwMI.
func (n *network) toOriginating(peer string, f adapters.Flow) {
	n.sendAlone(peer, f, func() { n.fe21.fromFarEnd(here, f, nil) })
}

func (n *network) sendAlone(peer string, f adapters.Flow, deliverHere func()) {
	if peer == here {
		n.internal = append(n.internal, deliverHere)
	} else {
		n.SendISI(adapters.Message{Peer: peer, PSS1: "FACILITY", Flows: []adapters.Flow{f}})
	}
}

func (n *network) cancellation(request params, reason string) adapters.Flow {
	f := newFlow(vocabulary.FlowCancellation, request, because(reason))
	if n.Does(omitsUserA) {
		delete(f.Params, "user_a_ssi")
	}
	return f
}

// Settled implements swmi.Service. It delivers the internal flows, and looks at
// who is busy, until nothing more follows.
func (n *network) Settled() {
	for {
		for len(n.internal) > 0 {
			deliver := n.internal[0]
			n.internal = n.internal[1:]
			deliver()
		}
		// FE25 waits for FE21's news, so that it serves its queue in order.
		if n.fe21.review(); len(n.internal) == 0 {
			n.fe25.review()
		}
		if len(n.internal) == 0 {
			return
		}
	}
}

// Intercept implements swmi.Service.
func (n *network) Intercept(c *swmi.Call) bool {
	n.fe21.noteAttempt(c)
	b := c.Request.Called
	busy := n.isExternal(b) && n.externals[b.Number].busy
	if busy {
		c.Clear(sim.CauseBusy)
	}
	return busy
}

// Sending implements swmi.Service.
func (n *network) Sending(l *swmi.Leg, s swmi.Signal, r *swmi.Rider) {
	switch c := l.Call; {
	case s == swmi.Offer:
		n.fe25.offered(l)
		n.fe21.offered(l, r)
	case s == swmi.Alert || s == swmi.Connect:
		delete(n.fe25.completing, c)
		n.fe21.presented(c, r)
	case s != swmi.Release || c.State != swmi.Cleared:
	case l == c.Caller:
		n.fe25.refuse(c, r)
		n.fe21.refused(c, r)
	default:
		n.fe21.abandoned(l, r)
	}
}

// Cleared implements swmi.Service.
func (n *network) Cleared(c *swmi.Call) {
	n.fe21.cleared(c)
	n.fe25.cleared(c)
}

// target is user B or group B.
type target struct {
	swmi.Party
	group bool
}

func targetOf(p params) target {
	_, group := sim.SplitBasicService(uint64(p.Int("basic_service_information")))
	return target{group: group, Party: swmi.Party{
		SSI: uint32(p.Int("user_b_ssi")), MNI: uint32(p.Int("user_b_extension")), Number: p.Text("external_number"),
	}}
}

// locate returns the SwMI that can monitor B, as far as this one knows.
func (n *network) locate(b target) string {
	if group := n.Group(b.SSI); b.group && group != nil {
		return group.Peer
	}
	if u := n.UserOf(b.Party); u != nil {
		return u.Peer
	}
	return n.Peer(b.MNI)
}

// failureCause is a disconnect cause as table 8 has it.
func failureCause(c *swmi.Call) string {
	switch c.Cause {
	case sim.CauseBusy:
		return "user busy"
	case sim.CauseCongestion:
		return "congestion"
	}
	return other
}
