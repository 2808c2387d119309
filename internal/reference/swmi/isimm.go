package swmi

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// sendProfile tells the SwMI that a subscriber has migrated to of the subscriptions.
func (n *Network) sendProfile(u *User) {
	if u.MNI != n.Setup.MNI || !n.Profile.Bool("swmi.isimm") {
		return
	}
	subscribed := []any{}
	for _, s := range n.services {
		if u.Subscribes(s) {
			subscribed = append(subscribed, s.Name())
		}
	}
	n.SendISI(adapters.Message{Peer: u.Peer, Name: "PROFILE", Params: adapters.Params{
		"ssi": int(u.SSI), "extension": int(u.MNI), "profile_type": "individual", "services": subscribed,
	}})
}

// receiveProfile takes the PDUs of ANF-ISIMM.
func (n *Network) receiveProfile(m *adapters.Message) {
	if !n.Profile.Bool("swmi.isimm") {
		return
	}
	if table, _ := codec.Lookup(m.Name); table.Headerless {
		n.receiveElement(m)
		return
	}
	var named []Service
	for _, s := range n.services {
		if slices.Contains(m.Params.List("services"), any(s.Name())) {
			named = append(named, s)
		}
	}
	switch u := n.users[uint32(m.Params.Int("ssi"))]; {
	case m.Name == "PROFILE":
		n.answerProfile(m, named)
	case m.Name == "PROFILE RESPONSE" && u != nil && u.Peer == m.Peer:
		for _, s := range named {
			s.ProfileAccepted(u)
		}
	}
}

// SendElement sends a service's profile element, in the message of its name.
func (n *Network) SendElement(peer string, element *codec.PDU, params adapters.Params) {
	if bits, ok := n.Encode(element); ok {
		n.SendISI(adapters.Message{Peer: peer, Name: element.Name, Params: params, Bits: bits.Len(), Hex: bits.Hex()})
	}
}

// receiveElement ignores an element that breaks its table.
func (n *Network) receiveElement(m *adapters.Message) {
	bits, err := codec.FromHex(m.Hex, m.Bits)
	if err != nil {
		return
	}
	if element, err := n.Codec.DecodeElement(m.Name, bits); err == nil && len(element.Violations()) == 0 {
		for _, s := range n.services {
			s.Element(m, element)
		}
	}
}

// answerProfile subscribes a visitor to the services of the profile that this
// SwMI supports, and names them.
func (n *Network) answerProfile(m *adapters.Message, supported []Service) {
	names := []any{}
	for _, s := range supported {
		names = append(names, s.Name())
	}
	if m.Params.Text("profile_type") == "individual" {
		u := n.visitor(m)
		settings := map[string]adapters.Params{}
		for _, s := range supported {
			settings[s.Name()] = u.Services[s.Name()]
		}
		u.Services = settings
	}
	n.SendISI(adapters.Message{Peer: m.Peer, Name: "PROFILE RESPONSE", Params: adapters.Params{
		"ssi": m.Params.Int("ssi"), "extension": m.Params.Int("extension"), "services": names,
		"basic_migration_profile_info": sim.Either(len(names) < len(m.Params.List("services")), 1, 0),
	}})
}

// visitor returns the user whom a peer's message is about.
func (n *Network) visitor(m *adapters.Message) *User {
	return n.enrol(adapters.Subscriber{
		SSI: uint32(m.Params.Int("ssi")), MNI: uint32(m.Params.Int("extension")), Peer: m.Peer,
	})
}
