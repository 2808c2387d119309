package hold

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// network is the served user's SwMI (5.4.2), the new one (5.4.3) and the
// gateway's (5.5.2). The affected user's (5.4.5) needs only the basic call.
type network struct {
	identity
	swmi.Base
	*swmi.Network
	held *swmi.Lot
}

// What the affected user is told.
var (
	holdNews      = sim.Rider{Notification: putOnHold, Status: "on hold"}
	retrievalNews = sim.Rider{Notification: retrieved, Status: "retrieved"}
)

// AddToNetwork gives a SwMI Call Hold, if its profile says so.
func AddToNetwork(basic *swmi.Network) {
	p := basic.Profile
	if !p.Bool("swmi.hold.supported") {
		return
	}
	n := &network{Network: basic}
	n.held = basic.NewLot(swmi.Rules{
		State:          swmi.Active,
		LocationChange: p.Bool("swmi.hold.location_change"),
		Migration:      p.Bool("swmi.hold.migration"),
		Timer:          p.Duration("swmi.hold.location_change_timer"),
		PreparedDelay:  p.Duration("swmi.hold.prepared_delay"),
		MigrationPDU: func(calls int) *codec.PDU {
			return codec.Make("HOLD MIGRATION").Set("number of calls on hold", uint64(calls))
		},
		MigrationAck: func() *codec.PDU { return codec.Make("HOLD MIGRATION ACK") },
		Report:       n.report,
	})
	basic.Add(n)
}

func (n *network) report(u *swmi.User, changes sim.Changes) {
	n.SendFacility(u, sim.Carry(changes.Write(codec.Make("HOLD LOCATION CHANGE"), "call on hold change")))
}

// Receive implements swmi.Service.
func (n *network) Receive(in *swmi.Input, pdu *codec.PDU) bool {
	switch {
	case in.User == nil:
		return pdu.Name == "HOLD MIGRATION" && n.held.Admit(in, sim.Int(pdu, "number of calls on hold"))
	case pdu.Name == "HOLD INVOKE" && in.Carrier == "U-INFO":
		n.invoke(in)
	case pdu.Name == "HOLD RETRIEVE" && (in.Carrier == "U-INFO" || in.Carrier == "U-TX DEMAND") && !n.disowns(in):
		n.retrieve(in)
	case pdu.Name == "HOLD INTERROGATE" && n.Profile.Bool("swmi.hold.interrogation"):
		n.SendFacility(in.User, sim.Carry(n.listHeld(in.User)))
	default:
		return false
	}
	return true
}

// invoke is 5.4.2.1.1.1 and 5.4.2.2.1.
func (n *network) invoke(in *swmi.Input) {
	l, ack := in.Leg, codec.Make("HOLD INVOKE ACK")
	refuse := func(cause uint64) { in.Reply(ack.Set("invocation result", 0).Set("invocation failure cause", cause)) }
	accept := func() { in.Reply(ack.Set("invocation result", 1)) }
	switch {
	case n.held.Has(l):
		accept() // The first ACK was lost.
	case !in.User.Subscribes(n):
		refuse(notSubscribed)
	case l == nil || l.Closed() || l.Call.Request.Group || l.Call.State != swmi.Active:
		refuse(anyReason)
	case len(n.held.Calls(in.User)) >= n.Profile.Int("swmi.hold.max_calls"):
		refuse(maximumReached)
	default:
		n.held.Park(l)
		n.InTurn(accept, func() { l.Other().Inform(holdNews) })
	}
}

func retrievalRefusal(cause uint64) sim.Rider {
	return sim.Carry(codec.Make("HOLD RETRIEVE ACK").Set("retrieval result", 0).Set("retrieval failure cause", cause))
}

// disowns reports whether a RETRIEVE is to get a generic reject (5.4.1.2.2, note 1).
func (n *network) disowns(in *swmi.Input) bool {
	former := in.User.Former(in.CallID)
	return n.Does(rejectsAfterRoaming) && in.Leg == nil && former != nil && former.ClearedByRoaming
}

// retrieve is 5.4.2.1.1.4 and 5.4.2.2.2.
func (n *network) retrieve(in *swmi.Input) {
	in.Take()
	switch l := in.Leg; {
	case l == nil:
		n.retrieveUnknown(in)
	case !n.held.Has(l):
		in.Refuse(sim.CauseSSSpecific, retrievalRefusal(unknownIdentifier))
	case !n.Congested:
		n.resume(l, in.Carrier == "U-TX DEMAND")
	case n.Profile.Bool("swmi.hold.temporary_refusal"):
		l.Inform(retrievalRefusal(congestion))
	default:
		in.Refuse(sim.CauseCongestion, retrievalRefusal(congestion))
	}
}

// retrieveUnknown answers a RETRIEVE under an identifier that is not in use.
func (n *network) retrieveUnknown(in *swmi.Input) {
	switch former := in.User.Former(in.CallID); {
	case n.held.Has(former):
		refusal := retrievalRefusal(locationChanged)
		refusal.Carrier = "D-RELEASE"
		in.Refuse(sim.CauseInvalidIdentifier, refusal)
		n.report(in.User, sim.Changes{Changed: []sim.Change{{Old: in.CallID, New: former.ID}}})
	case former != nil && former.Closed():
		in.Refuse(sim.CauseInvalidIdentifier, retrievalRefusal(alreadyCleared))
	default:
		in.Refuse(sim.CauseInvalidIdentifier, retrievalRefusal(unknownIdentifier))
	}
}

// resume accepts a retrieval. After a migration the news crosses the ISI in
// CALL RESTORATION, whichever PDU asked.
func (n *network) resume(l *swmi.Leg, demanded bool) {
	ack, news := sim.Carry(codec.Make("HOLD RETRIEVE ACK").Set("retrieval result", 1)), retrievalNews
	migrated := l.Migrated()
	l.Unpark()
	other := l.Other()
	if migrated && other.Link != nil {
		other.InformRestored(news)
		news = sim.Rider{}
	}
	if !demanded {
		n.InTurn(func() { l.Inform(ack) }, func() { other.Inform(news) })
		return
	}
	if n.Does(answersInInfo) {
		l.Inform(ack)
		ack = sim.Rider{}
	}
	l.Demand(ack, news)
}

// Control implements swmi.Service: an external user holds or retrieves (5.5.2).
func (n *network) Control(name string, params adapters.Params) bool {
	event := params.Text("event")
	if name != "external" || event != "hold" && event != "retrieve" {
		return false
	}
	if n.Profile.Bool("swmi.hold.gateway_notification") {
		n.External(params.Text("number")).Other().Inform(sim.Either(event == "hold", holdNews, retrievalNews))
	}
	return true
}
