package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Input is a message from a terminal or another SwMI, as a service sees it.
type Input struct {
	// Carrier is the name of the air interface or ANF PDU; "" if there is none.
	Carrier string
	// Leg is the sender's, or nil if the input is call unrelated or names no call.
	Leg *Leg
	// Onward is what basic call control passes on with the carrier's signal.
	// A service may add to it.
	Onward Rider

	// User and CallID are those of the air interface; nil and 0 over the ISI.
	User   *User
	CallID int

	// ISI is the message from another SwMI, and APDU that of the SS PDU in hand.
	ISI  *adapters.Message
	APDU adapters.APDU

	net         *Network
	link        *Link
	callRelated bool
	taken       bool
}

// Take keeps basic call control from acting on the carrier.
func (in *Input) Take() { in.taken = true }

// From returns the user who sent the input, as far as it says.
func (in *Input) From() Party {
	switch {
	case in.User != nil:
		return in.User.Party()
	case in.Leg != nil:
		return in.Leg.Party
	}
	return in.net.addressed(in.APDU, "source")
}

// Reply answers with an SS PDU, the way that the input came: in D-INFO, in
// D-FACILITY or in a ROSE return result.
func (in *Input) Reply(pdu *codec.PDU) {
	switch {
	case in.ISI != nil:
		in.answer(in.net.apdu(adapters.ReturnResult, in.APDU.InvokeID, pdu, in.returnAddress()))
	case in.callRelated:
		in.inform(sim.Carry(pdu))
	default:
		in.net.SendFacility(in.User, sim.Carry(pdu))
	}
}

// Refuse takes a call related air interface PDU, and releases the call that it
// names, whether or not there is one.
func (in *Input) Refuse(cause int, r Rider) {
	in.Take()
	if in.Leg != nil {
		in.Leg.Release(cause, r)
	} else {
		in.net.SendAir(in.User.SSI, in.net.releasePDU(in.CallID, cause, r, true), r)
	}
}

func (in *Input) inform(r Rider) {
	if in.Leg != nil && !in.Leg.closed {
		in.Leg.Inform(r)
	} else {
		in.net.SendAir(in.User.SSI, callPDU("D-INFO", in.CallID), r)
	}
}

// deliver gives an SS PDU to its service. If nobody takes it, it returns the
// type of the generic reject that is due (EN 300 392-9, 11.2.1).
func (n *Network) deliver(in *Input, pdu *codec.PDU) (reject int, rejected bool) {
	s := n.service(sim.SSType(pdu))
	switch {
	case pdu.Broken, s != nil && s.Receive(in, pdu), sim.IsReject(pdu):
		return 0, false
	case s == nil:
		return sim.NotSupported, true
	}
	return sim.ActionNotSupported, true
}

func (n *Network) deliverAir(in *Input, pdu *codec.PDU, flows []adapters.Flow) {
	for _, ss := range pdu.SS {
		if reject, rejected := n.deliver(in, ss); rejected {
			in.Reply(sim.Reject(reject, ss))
		}
	}
	n.deliverFlows(in, flows)
}

func (n *Network) deliverFlows(in *Input, flows []adapters.Flow) {
	for _, flow := range flows {
		for _, s := range n.services {
			s.Flow(in, flow)
		}
	}
}
