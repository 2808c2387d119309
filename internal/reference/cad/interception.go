package cad

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// patience is how long a SwMI with the habit requestExpires waits for a dispatcher.
const patience = 45 * time.Second

// interception is FE2 for one call (6.5.3.2). It is in the state
// WAIT_FOR_DISPATCHER_RESPONSE while an authorization is due.
type interception struct {
	n    *network
	call *swmi.Call
	id   int
	due  []authorization // the first is being asked for

	requested bool // the dispatcher has had REQUEST
	diverted  bool // the call is routed to the dispatcher
	detoured  bool // it has been, to any dispatcher
	through   bool // and one has answered, so the caller is connected
	timer     *sim.Timer
}

// ask starts the next authorization. A call that cannot have it is rejected (D18).
func (x *interception) ask() {
	n, a := x.n, x.due[0]
	if !a.reachable || x.call.Caller.Link != nil && !n.offers("remote_caller") {
		x.reject(a.cause)
		return
	}
	if n.Does(requestExpires) {
		n.Restart(&x.timer, patience, func() { x.call.Clear(sim.CauseTimerExpiry) })
	}
	if a.immediate {
		x.divert()
		return
	}
	x.requested = true
	n.InTurn(func() {
		if n.offers("sends_intercepted") {
			x.tellCaller(x.news("CAD INTERCEPTED", "interception cause", a.cause))
		}
	}, func() { x.tellDispatcher(x.request()) })
}

func (x *interception) divert() {
	x.diverted, x.detoured = true, true
	x.tellCaller(x.news("CAD DIVERTED", "interception cause", x.due[0].cause))
	x.call.Route(x.due[0].dispatcher)
}

func (x *interception) accept() {
	n, c := x.n, x.call
	x.due, x.requested, x.diverted = x.due[1:], false, false
	x.timer.Stop()
	n.InTurn(func() { c.Withdraw(sim.CauseSwMIRequested) }, func() {
		if n.offers("sends_accepted") {
			x.tellCaller(codec.Make("CAD ACCEPTED"))
		}
	})
	switch {
	case len(x.due) > 0:
		x.ask()
	case x.detoured && n.peerOf(c.Request.Called) != "" && !n.offers("remote_destination"):
		c.Clear(sim.CauseNotReachable)
	default:
		c.Resume()
	}
}

func (x *interception) reject(cause uint64) {
	rejected := sim.Carry(x.news("CAD REJECTED", "rejection cause", cause))
	x.due, x.requested, x.diverted = nil, false, false
	if x.n.Does(separateCarriers) {
		x.call.Caller.Inform(rejected)
		rejected = swmi.Rider{}
	}
	x.call.Caller.Release(sim.CauseSSSpecific, rejected)
}

// sending adds to the basic call's signals.
func (x *interception) sending(l *swmi.Leg, s swmi.Signal, r *swmi.Rider) {
	switch {
	case s == swmi.Offer && x.diverted && !x.requested:
		r.SS, x.requested = append(r.SS, x.request()), true
	case s == swmi.Offer && x.detoured:
		if x.diverted && x.n.Does(repeatsRequest) {
			r.SS = append(r.SS, x.request())
		}
		r.Params = adapters.Params{"forward_switching": true}
	case s == swmi.Connect && x.diverted:
		r.Params = adapters.Params{"call_diverted_to_dispatcher": true}
	// The caller is still there if it is the dispatcher who clears.
	case s != swmi.Release || !x.diverted || l != x.call.Called || !x.call.Caller.Closed():
	case x.n.Does(separateCarriers):
		x.tellDispatcher(x.cancel())
	default:
		r.SS = append(r.SS, x.cancel())
	}
}

// connected follows the answer of a dispatcher, or of the called party.
func (x *interception) connected() {
	origin, destination := x.call.Caller.Link, x.call.Called.Link
	switch {
	case x.diverted:
		x.through = true
	case x.through && origin != nil && destination != nil && origin.Peer != destination.Peer:
		origin.Send("FACILITY", "THROUGH CONNECT", nil, swmi.Rider{})
	}
}

// cleared tells a dispatcher who was asked, and has no leg to be told on.
func (x *interception) cleared() {
	x.timer.Stop()
	if x.requested && x.call.Called == nil {
		x.tellDispatcher(x.cancel())
	}
}

func (x *interception) tellCaller(pdu *codec.PDU) {
	if x.n.Does(newsInProceeding) {
		x.call.Caller.Proceed(sim.Carry(pdu))
	} else {
		x.call.Caller.Inform(sim.Carry(pdu))
	}
}

// tellDispatcher uses call unrelated signalling.
func (x *interception) tellDispatcher(pdu *codec.PDU) {
	to := x.due[0].dispatcher
	if peer := x.n.peerOf(to); peer != "" {
		x.n.SendRemote(peer, pdu, nil, &to)
	} else {
		x.n.SendFacility(x.n.UserOf(to), sim.Carry(pdu))
	}
}

// news returns a PDU for the caller that has a cause, and may name the dispatcher.
func (x *interception) news(name, causeElement string, cause uint64) *codec.PDU {
	pdu := codec.Make(name).Set(causeElement, cause)
	if a := x.due[0]; a.reachable && !x.n.Does(terse) {
		present := x.n.presenter(x.call.Caller.Link != nil)
		dispatchers.writeAddresses(pdu, present(single(partyKey(a.dispatcher).tsi())))
	}
	return pdu
}

func (x *interception) cancel() *codec.PDU {
	return codec.Make("CAD CANCEL").Set(interceptedCall, uint64(x.id))
}

// request is table 31. It names the caller even under CLIR.
func (x *interception) request() *codec.PDU {
	n, a, r := x.n, x.due[0], x.call.Request
	pdu := codec.Make("CAD REQUEST").Set(interceptedCall, uint64(x.id)).Set("interception cause", a.cause)
	remote := n.peerOf(a.dispatcher) != ""
	if remote {
		pdu.Set("mni", uint64(n.home))
	}
	if !n.Does(terse) || a.cause&(causeSource|causeDestination) != 0 {
		called := sim.Either(r.Called.Number == "" || n.Does(namesGateway), n.calledKey(r).tsi(), address{form: externalNumber, number: r.Called.Number})
		callingParty.writeAddresses(pdu, n.presenter(remote)(single(partyKey(r.Calling).tsi())))
		calledParty.writeAddresses(pdu, n.presenter(remote)(single(called)))
	}
	if n.Does(terse) {
		return pdu
	}
	if a.cause&causeArea != 0 {
		pdu.Set("restricted area - calling user", uint64(r.AreaSelection))
	}
	if a.outgoing != 0 {
		pdu.Set(outgoingService, a.outgoing)
	}
	if a.incoming != 0 {
		pdu.Set(incomingService, a.incoming)
	}
	return pdu
}
