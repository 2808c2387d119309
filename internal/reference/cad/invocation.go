package cad

import (
	"slices"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// preemptive is the lowest pre-emptive call priority (EN 300 392-2, table 14.46).
const preemptive = 12

// authorization is one dispatcher's say in a call.
type authorization struct {
	dispatcher swmi.Party
	reachable  bool
	cause      uint64
	// settings have only the restricted basic services that bear on the call.
	settings
}

// Intercept implements swmi.Service. It is 6.5.3.1.
func (n *network) Intercept(c *swmi.Call) bool {
	if c.Request.Group && !n.offers("group_calls") || c.Request.Priority >= preemptive && n.offers("preemptive_bypass") {
		return false
	}
	due := n.authorizations(c.Request)
	if len(due) == 0 {
		return false
	}
	x := &interception{n: n, call: c, id: n.identify(c), due: due}
	n.intercepted[c] = x
	x.ask()
	return true
}

// authorizations returns those that a call needs, in the order of asking.
func (n *network) authorizations(r swmi.Request) (due []authorization) {
	if d := n.definitions[partyKey(r.Calling)]; d != nil {
		due = append(due, n.authorization(d, d.outgoingMatch(r), settings{immediate: d.immediate, outgoing: d.outgoing}))
	}
	if d := n.definitions[n.calledKey(r)]; d != nil {
		due = append(due, n.authorization(d, d.incomingMatch(r), settings{immediate: d.immediate, incoming: d.incoming}))
	}
	// A dispatcher who makes the call has thereby authorized it.
	due = slices.DeleteFunc(due, func(a authorization) bool {
		return a.cause == 0 || a.reachable && partyKey(a.dispatcher) == partyKey(r.Calling)
	})
	if n.Does(calledFirst) {
		slices.Reverse(due)
	}
	if len(due) == 2 && (due[0].dispatcher == due[1].dispatcher || !n.offers("second_dispatcher")) {
		first, second := &due[0], due[1]
		first.cause, first.incoming, first.outgoing = first.cause|second.cause, first.incoming|second.incoming, first.outgoing|second.outgoing
		return due[:1]
	}
	return due
}

// calledKey finds a group by its SSI alone, as basic call control does.
func (n *network) calledKey(r swmi.Request) key {
	if g := n.Group(r.Called.SSI); g != nil && r.Group {
		return n.groupKey(g)
	}
	return partyKey(r.Called)
}

func (n *network) authorization(d *definition, m match, s settings) authorization {
	cause := m.cause(n.Does(listsWiden))
	if !d.active || cause == 0 {
		return authorization{}
	}
	a := authorization{cause: cause | causeService*sim.Bit(n.Does(combinesCauses)), settings: s}
	for _, defined := range d.serving().spans {
		// A profile can name a dispatcher whom only another SwMI knows.
		for _, k := range append(n.known(defined), defined.low) {
			if n.reaches(k.party()) {
				a.dispatcher, a.reachable = k.party(), true
				return a
			}
		}
	}
	return a
}

func (n *network) reaches(dispatcher swmi.Party) bool {
	if n.peerOf(dispatcher) != "" {
		return n.offers("remote_dispatcher")
	}
	return n.UserOf(dispatcher) != nil
}

// identify returns the identifier by which dispatchers are to know a call: the
// caller's, if it has one and no other intercepted call does.
func (n *network) identify(c *swmi.Call) int {
	const highest = 1<<14 - 1
	id := sim.Either(n.Does(ownIdentifiers), 0, c.Caller.ID)
	for range highest {
		if id != 0 && n.awaiting(id) == nil {
			break
		}
		n.lastIdentifier = n.lastIdentifier%highest + 1
		id = n.lastIdentifier
	}
	return id
}

// awaiting returns the call with that identifier, if it awaits a dispatcher.
func (n *network) awaiting(id int) *interception {
	for _, x := range n.intercepted {
		if x.id == id && len(x.due) > 0 {
			return x
		}
	}
	return nil
}

// answered takes ACCEPT, DIVERT or REJECT. Only the dispatcher who is being
// asked has a say; a late answer or anyone else's is dropped.
func (n *network) answered(in *swmi.Input, pdu *codec.PDU) {
	if l := in.Leg; l != nil && n.intercepted[l.Call] == nil && l.Other() != nil && l.Other().Link != nil {
		n.passOn(in, pdu.Clone().Delete("routeing").Delete("mni"))
		return
	}
	x := n.awaiting(sim.Int(pdu, interceptedCall))
	if x == nil || partyKey(in.From()) != partyKey(x.due[0].dispatcher) {
		return
	}
	switch {
	case pdu.Name == "CAD ACCEPT":
		x.accept()
	case pdu.Name == "CAD REJECT":
		x.reject(pdu.Value("rejection cause") & anyCause)
	case !x.diverted:
		x.divert()
	}
	if in.Leg != nil && in.Leg.Closed() {
		in.Take() // The carrier's call has gone on without the dispatcher.
	}
}

// Sending implements swmi.Service.
func (n *network) Sending(l *swmi.Leg, s swmi.Signal, r *swmi.Rider) {
	if request := n.foreign[l.Call]; request != nil && s == swmi.Offer {
		r.SS = append(r.SS, request)
		delete(n.foreign, l.Call)
	}
	if x := n.intercepted[l.Call]; x != nil {
		x.sending(l, s, r)
	}
}

// Connected implements swmi.Service.
func (n *network) Connected(c *swmi.Call) {
	if x := n.intercepted[c]; x != nil {
		x.connected()
	}
}

// Cleared implements swmi.Service.
func (n *network) Cleared(c *swmi.Call) {
	if x := n.intercepted[c]; x != nil {
		x.cleared()
	}
	delete(n.intercepted, c)
	delete(n.foreign, c)
}
