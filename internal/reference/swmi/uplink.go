package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// uplink is basic call control, by the PDU that a party sends in its call.
var uplink = map[string]func(*Leg, *codec.PDU, Rider){
	"U-ALERT":      (*Leg).alerting,
	"U-CONNECT":    (*Leg).answered,
	"U-INFO":       (*Leg).informed,
	"U-TX DEMAND":  func(l *Leg, _ *codec.PDU, onward Rider) { l.Demand(Rider{}, onward) },
	"U-TX CEASED":  func(l *Leg, _ *codec.PDU, onward Rider) { l.cease(onward) },
	"U-DISCONNECT": (*Leg).disconnected,
	"U-RELEASE":    (*Leg).disconnected,
}

// receiveAir takes a PDU from a subscriber. One that does not decode, or is
// of an unknown type, is ignored (14.5.6.5.1).
func (n *Network) receiveAir(m adapters.Message) {
	u, pdu := n.users[m.SSI], n.DecodeAir(codec.Up, m)
	switch {
	case u == nil || pdu == nil:
	case pdu.Name == "U-LOCATION UPDATE DEMAND":
		n.register(u, sim.Int(pdu, "location update type"))
	case pdu.Name != "U-RESTORE":
		n.receiveCMCE(u, pdu, m.Flows)
	case pdu.SDU != nil && pdu.SDU.Name == "U-CALL RESTORE":
		n.restore(u, pdu.SDU, m.Flows)
	case pdu.SDU != nil:
		n.restoreWithoutCall(u, pdu.SDU, m.Flows)
	}
}

func (n *Network) receiveCMCE(u *User, pdu *codec.PDU, flows []adapters.Flow) {
	in := &Input{net: n, Carrier: pdu.Name, User: u}
	switch {
	case pdu.Name == "U-FACILITY":
		if mni := n.routedTo(u, pdu); mni != n.Setup.MNI {
			n.relay(u, mni, pdu)
		} else {
			n.deliverAir(in, pdu, flows)
		}
	case pdu.Name == "U-SETUP":
		n.receiveAirSetup(in, pdu, flows)
	case uplink[pdu.Name] != nil:
		n.receiveInCall(in, pdu, flows)
	}
}

// routedTo returns the MNI of the SwMI that a U-FACILITY is for (part 9, table 4).
func (n *Network) routedTo(u *User, pdu *codec.PDU) uint32 {
	const home, byMNI = 1, 3
	switch pdu.Value("routeing") {
	case home:
		return u.MNI
	case byMNI:
		return uint32(pdu.Value("mni"))
	}
	return n.Setup.MNI
}

func (n *Network) receiveInCall(in *Input, pdu *codec.PDU, flows []adapters.Flow) {
	in.callRelated, in.CallID = true, sim.Int(pdu, "call identifier")
	if in.Leg = in.User.leg(in.CallID); in.Leg == nil && pdu.Name == "U-DISCONNECT" {
		in.Leg = in.User.unnumbered(in.CallID)
	}
	n.deliverAir(in, pdu, flows)
	switch {
	case in.taken:
	case in.Leg != nil && !in.Leg.closed:
		uplink[pdu.Name](in.Leg, pdu, in.Onward)
	case in.Leg == nil && pdu.Name != "U-RELEASE":
		in.Refuse(sim.CauseInvalidIdentifier, Rider{Carrier: "D-RELEASE"})
	}
}

// unnumbered returns the call that the dummy identifier stands for: the user's
// newest set-up (14.5.1.3.1).
func (u *User) unnumbered(id int) *Leg {
	for i := len(u.legs) - 1; i >= 0 && id == 0; i-- {
		if l := u.legs[i]; l == l.Call.Caller && !l.through {
			return l
		}
	}
	return nil
}

func (n *Network) receiveAirSetup(in *Input, pdu *codec.PDU, flows []adapters.Flow) {
	const asksToTalk, restricted = 0, 3
	r := Request{
		Calling: in.User.Party(), Called: n.calledParty(pdu),
		Hook: pdu.Value("hook method selection") == 1, Duplex: pdu.Value("simplex/duplex selection") == 1,
		Priority: sim.Int(pdu, "call priority"), AreaSelection: sim.Int(pdu, "area selection"),
	}
	r.BasicService = pdu.Value("basic service information")
	r.CircuitMode, r.Group = sim.SplitBasicService(r.BasicService)
	r.Calling.Restricted = pdu.Value("clir control") == restricted && n.Profile.Bool("swmi.clir")
	id := n.newCallID()
	c := n.newCall(r)
	c.Caller.joinAir(in.User, id)
	if pdu.Value("request to transmit/send data") == asksToTalk && !c.duplex {
		c.talker = c.Caller
	}
	if !n.Does(noProceeding) {
		c.Caller.tell(Proceed, Rider{})
	}
	in.callRelated, in.Leg, in.CallID = true, c.Caller, id
	if n.deliverAir(in, pdu, flows); !in.taken {
		c.Resume()
	}
}

// calledParty reads U-SETUP. No two users share an SSI, so a bare one finds a visitor too.
func (n *Network) calledParty(pdu *codec.PDU) Party {
	p := Party{
		SSI: uint32(pdu.Value("called party ssi")), MNI: n.Setup.MNI,
		Number: sim.Number(pdu.All("external subscriber number digit")...),
	}
	if mni, ok := pdu.Get("called party extension"); ok {
		p.MNI = uint32(mni)
	} else if u := n.users[p.SSI]; u != nil {
		p.MNI = u.MNI
	}
	return p
}

func (l *Leg) alerting(pdu *codec.PDU, onward Rider) {
	if c := l.Call; l == c.Called && c.State != Active {
		c.agree(pdu)
		c.Alert(onward)
	}
}

func (l *Leg) answered(pdu *codec.PDU, onward Rider) {
	if c := l.Call; l == c.Called && c.State != Active {
		c.agree(pdu)
		c.connect(onward)
	}
}

// agree takes the called party's offer of simplex for duplex (14.5.1.1.1).
func (c *Call) agree(pdu *codec.PDU) {
	c.duplex = c.duplex && pdu.Value("simplex/duplex selection") == 1
}

func (l *Leg) informed(_ *codec.PDU, onward Rider) {
	if other := l.Other(); other != nil && !onward.Empty() {
		other.Inform(onward)
	}
}

func (l *Leg) disconnected(pdu *codec.PDU, onward Rider) {
	f, _ := pdu.Field("disconnect cause")
	cause := sim.Either(f.Reserved(), sim.CauseUnknown, int(f.Value))
	if c := l.Call; l == c.Caller && c.Called != nil && c.Called.toGroup() && l.net.Does(groupFirst) {
		c.Called.end(cause, onward)
	}
	if pdu.Name == "U-DISCONNECT" {
		l.end(cause, Rider{Carrier: "D-RELEASE"})
	}
	l.close()
	if c := l.Call; l == c.Caller || l == c.Called {
		c.clear(cause, onward)
	}
}
