package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// receiveISI takes a message from another SwMI.
func (n *Network) receiveISI(m adapters.Message) {
	if !n.Profile.Bool("swmi.isi") {
		return
	}
	in := &Input{net: n, Carrier: m.Name, ISI: &m}
	in.Onward = Rider{Notification: m.Params.Int("notification_indicator"), Status: m.Params.Text("call_status")}
	if m.Name == "DISCONNECT" {
		in.Onward.Params = m.Params
	}
	in.link = n.links[linkKey{m.Peer, m.Link}]
	switch {
	case m.Link == "":
		n.receiveProfile(&m)
		n.deliverISI(in)
	case in.link != nil:
		n.receiveOnLink(in)
	case m.Name == "SETUP":
		n.receiveSetup(in)
	case m.Name == prepare || m.Name == endPrepare || m.Name == pathPrepare:
		n.receivePrepare(in)
	}
}

func (n *Network) receiveSetup(in *Input) {
	p := in.ISI.Params
	c := n.newCall(Request{
		Calling: Party{
			SSI: uint32(p.Int("calling_party_ssi")), MNI: uint32(p.Int("calling_party_extension")), Restricted: p.Bool("clir"),
		},
		Called: Party{
			SSI: uint32(p.Int("called_party_ssi")), MNI: uint32(p.Int("called_party_extension")),
			Number: sim.Dialled(p.Text("external_number")),
		},
		Group: p.Text("communication_type") == "group", Hook: p.Text("hook_method") == "hook",
		Duplex:      p.Text("simplex_duplex") == "duplex",
		CircuitMode: p.Int("circuit_mode"), Priority: p.Int("call_priority"), AreaSelection: p.Int("area_selection"),
	})
	in.link, in.Leg = n.acceptLink(in.ISI), c.Caller
	c.Caller.joinLink(in.link)
	c.Caller.tell(Proceed, Rider{})
	if n.deliverISI(in); !in.taken {
		c.Resume()
	}
}

func (n *Network) receiveOnLink(in *Input) {
	m, k := in.ISI, in.link
	in.Leg = k.leg
	ends := m.PSS1 == "DISCONNECT" || m.PSS1 == "RELEASE" || m.PSS1 == "RELEASE COMPLETE"
	if ends {
		k.forget()
	}
	if k.handover != nil && k.handover.failed(m) {
		k.call.Clear(n.migrationCause())
		return
	}
	n.deliverISI(in)
	switch {
	case m.Name == pathClearing:
		k.call.pathCleared(k.Peer)
	case k.leg == nil || in.taken || k.call.State == Cleared:
	case ends:
		k.leg.close()
		k.call.clear(m.Params.Int("disconnect_cause"), in.Onward)
	default:
		k.leg.receiveISIIC(m, in.Onward)
	}
}

// receiveISIIC is basic call control for the PDUs within a call.
func (l *Leg) receiveISIIC(m *adapters.Message, onward Rider) {
	c, other := l.Call, l.Other()
	if other == nil {
		return
	}
	if m.Name == "THROUGH CONNECT" {
		l.Link.Send("FACILITY", "THROUGH CONNECT ACKNOWLEDGE", nil, Rider{})
	}
	switch {
	case m.Name == "ALERTING" && l == c.Called:
		c.Alert(onward)
	case m.Name == "CONNECT" && l == c.Called && c.State != Active:
		c.connect(onward)
	case m.Name == "TX DEMAND":
		l.Demand(Rider{}, onward)
	case m.Name == "TX GRANTED" && m.Params.Has("transmission_grant"):
		l.granted(m.Params.Int("transmission_grant"), onward)
	case m.Name == "TX GRANTED":
		l.granted(sim.GrantedToOther, onward)
	case m.Name == "TX CEASED":
		l.cease(onward)
	case onward.Empty():
	case m.Name == restoration:
		other.InformRestored(onward)
	default:
		other.Inform(onward)
	}
}
