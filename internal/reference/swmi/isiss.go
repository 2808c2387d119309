package swmi

import (
	"maps"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// This file is ANF-ISISS: SS PDUs between SwMIs (EN 300 392-9, 10 and 11).

// relayed is a user's SS PDU that went on to another SwMI.
type relayed struct {
	user *User
	pdu  *codec.PDU
	// timer runs if the answer is supervised.
	timer *sim.Timer
}

// Supervisor is a Service whose relayed requests all get an answer.
type Supervisor interface {
	// RelayTime is how long the answer may take; 0 is without limit.
	RelayTime() time.Duration
}

// SendRemote sends a call unrelated SS PDU to another SwMI. The users that it
// is from and for may each be nil.
func (n *Network) SendRemote(peer string, pdu *codec.PDU, from, to *Party) {
	address := adapters.Params{}
	setAddress(address, "source", from)
	setAddress(address, "destination", to)
	n.SendISI(adapters.Message{Peer: peer, PSS1: "FACILITY", ROSE: []adapters.APDU{n.invoke(pdu, address)}})
}

func setAddress(params adapters.Params, role string, p *Party) {
	if p != nil {
		params[role+"_ssi"], params[role+"_extension"] = int(p.SSI), int(p.MNI)
	}
}

// addressed returns the source or destination of an APDU. A bare SSI is one of
// the SwMI addressed, unless the user is known.
func (n *Network) addressed(apdu adapters.APDU, role string) Party {
	p := Party{SSI: uint32(apdu.Params.Int(role + "_ssi")), MNI: n.Setup.MNI}
	if apdu.Params.Has(role + "_extension") {
		p.MNI = uint32(apdu.Params.Int(role + "_extension"))
	} else if u := n.users[p.SSI]; u != nil {
		p.MNI = u.MNI
	}
	return p
}

func (n *Network) invoke(pdu *codec.PDU, address adapters.Params) adapters.APDU {
	n.lastInvokeID++
	return n.apdu(adapters.Invoke, n.lastInvokeID, pdu, address)
}

func (n *Network) apdu(kind string, invokeID int, pdu *codec.PDU, address adapters.Params) adapters.APDU {
	bits, _ := n.Encode(pdu) // It reports its own failure.
	return adapters.APDU{Type: kind, InvokeID: invokeID, Bits: bits.Len(), Hex: bits.Hex(), Params: address}
}

// decodeAPDU returns an APDU's SS PDU, or nil if it has no sound one.
func (n *Network) decodeAPDU(apdu adapters.APDU) *codec.PDU {
	bits, err := codec.FromHex(apdu.Hex, apdu.Bits)
	if err != nil {
		return nil
	}
	forUser := apdu.Type == adapters.ReturnResult || apdu.Params.Has("destination_ssi")
	pdu, err := n.Codec.DecodeSS(sim.Either(forUser, codec.Down, codec.Up), bits)
	if err != nil {
		return nil
	}
	return pdu
}

// relay passes on a U-FACILITY that is routed to the SwMI with that MNI.
func (n *Network) relay(u *User, mni uint32, facility *codec.PDU) {
	peer, from := n.Peer(mni), u.Party()
	for _, pdu := range facility.SS {
		switch {
		case pdu.Broken:
		case peer != "" && n.Profile.Bool("swmi.isiss") && relayable(pdu, codec.Up):
			n.SendRemote(peer, pdu, &from, nil)
			n.relayed[n.lastInvokeID] = relayed{u, pdu, n.superviseRelay(n.lastInvokeID, pdu)}
		case !sim.IsReject(pdu):
			n.SendFacility(u, sim.Carry(sim.Reject(sim.ISIProblem, pdu)))
		}
	}
}

// superviseRelay takes a request that stays unanswered as lost (11.2.1).
func (n *Network) superviseRelay(invokeID int, pdu *codec.PDU) *sim.Timer {
	s, ok := n.service(sim.SSType(pdu)).(Supervisor)
	if !ok || s.RelayTime() == 0 || sim.IsReject(pdu) {
		return nil
	}
	return n.After(s.RelayTime(), func() { n.relayFailed(adapters.APDU{Type: adapters.ReturnError, InvokeID: invokeID}) })
}

// answeredByInvoke ends the wait for the user's oldest supervised request of
// that service: an invoke does not say which one it answers.
func (n *Network) answeredByInvoke(u *User, answer *codec.PDU) {
	for _, id := range slices.Sorted(maps.Keys(n.relayed)) {
		if r := n.relayed[id]; r.user == u && r.timer.Running() && sim.SSType(r.pdu) == sim.SSType(answer) {
			delete(n.relayed, id)
			return
		}
	}
}

// relayable reports whether an SS PDU is fit to pass on, from or to a terminal.
func relayable(pdu *codec.PDU, dir codec.Direction) bool {
	table, _ := codec.Lookup(pdu.Name)
	return slices.Contains(table.Directions, dir) && len(pdu.Violations()) == 0
}

// deliverISI takes the APDUs and flows of an ISI message.
func (n *Network) deliverISI(in *Input) {
	for _, in.APDU = range in.ISI.ROSE {
		switch in.APDU.Type {
		case adapters.Invoke, adapters.ReturnResult:
			n.receiveAPDU(in)
		case adapters.ReturnError, adapters.Reject:
			n.relayFailed(in.APDU)
		}
	}
	n.deliverFlows(in, in.ISI.Flows)
}

func (n *Network) receiveAPDU(in *Input) {
	pdu := n.decodeAPDU(in.APDU)
	if pdu == nil {
		in.fail(adapters.Params{"error": "incompleteTetraPdu"})
		return
	}
	reject, rejected := n.deliver(in, pdu)
	recipient := n.recipient(in)
	if recipient != nil && in.APDU.Type == adapters.Invoke {
		n.answeredByInvoke(recipient, pdu)
	}
	switch {
	case recipient != nil && (rejected || sim.IsReject(pdu)) && relayable(pdu, codec.Down):
		n.SendFacility(recipient, sim.Carry(pdu))
	case rejected:
		in.fail(adapters.Params{
			"error": "requestNotSupported", "not_supported": sim.Either(reject == sim.NotSupported, "service", "pdu"),
		})
	}
}

// recipient returns the local user whom a call unrelated APDU is for, or nil.
func (n *Network) recipient(in *Input) *User {
	if in.link != nil || !n.Profile.Bool("swmi.isiss") {
		return nil
	}
	u := n.users[uint32(in.APDU.Params.Int("destination_ssi"))]
	if in.APDU.Type == adapters.ReturnResult {
		u = sim.Either(u != nil, u, n.relayed[in.APDU.InvokeID].user)
		delete(n.relayed, in.APDU.InvokeID)
	}
	if u == nil || !u.Local() {
		return nil
	}
	return u
}

// relayFailed gives a user the generic reject for a ROSE error (11.2.1).
func (n *Network) relayFailed(apdu adapters.APDU) {
	r, ok := n.relayed[apdu.InvokeID]
	if !ok {
		return
	}
	delete(n.relayed, apdu.InvokeID)
	reject := sim.ISIProblem
	switch lacking := apdu.Params.Text("not_supported"); {
	case apdu.Type == adapters.Reject || lacking == "service":
		reject = sim.NotSupported
	case lacking == "pdu":
		reject = sim.ActionNotSupported
	}
	n.SendFacility(r.user, sim.Carry(sim.Reject(reject, r.pdu)))
}

// fail answers an invoke with a ROSE error. If it came with a PREPARE PDU,
// that refuses the call (HOLD, 5.4.3.2).
func (in *Input) fail(params adapters.Params) {
	apdu := adapters.APDU{Type: adapters.ReturnError, InvokeID: in.APDU.InvokeID, Params: params}
	switch {
	case in.APDU.Type != adapters.Invoke:
	case in.preparing():
		in.link.disconnect(in.net.migrationCause(), Rider{}, apdu)
	case in.link == nil && !in.net.Profile.Bool("swmi.isiss"):
		in.answer(adapters.APDU{Type: adapters.Reject, InvokeID: apdu.InvokeID})
	default:
		in.answer(apdu)
	}
}

// preparing reports whether the input is a PREPARE PDU that is still unanswered.
func (in *Input) preparing() bool {
	return in.link != nil && in.link.call == nil && !in.link.closed && !in.taken
}

func (in *Input) answer(apdu adapters.APDU) {
	if in.link != nil {
		in.link.Send("FACILITY", "", nil, Rider{}, apdu)
		return
	}
	in.net.SendISI(adapters.Message{Peer: in.ISI.Peer, PSS1: "FACILITY", ROSE: []adapters.APDU{apdu}})
}

// returnAddress names the source of a call unrelated APDU as the destination.
func (in *Input) returnAddress() adapters.Params {
	if !in.APDU.Params.Has("source_ssi") {
		return nil
	}
	address, from := adapters.Params{}, in.From()
	setAddress(address, "destination", &from)
	return address
}
