package cad

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// network is FE2, and the SwMI of a caller or a dispatcher whose FE2 is elsewhere.
type network struct {
	identity
	swmi.Base
	*swmi.Network
	home uint32

	definitions map[key]*definition
	intercepted map[*swmi.Call]*interception
	// foreign holds the REQUEST that came with another SwMI's set-up.
	foreign        map[*swmi.Call]*codec.PDU
	lastIdentifier int
}

// AddToNetwork gives a SwMI the service, if its profile says so.
func AddToNetwork(basic *swmi.Network) {
	if !basic.Profile.Bool("swmi.cad.supported") {
		return
	}
	n := &network{
		Network: basic, home: basic.Setup.MNI,
		definitions: map[key]*definition{},
		intercepted: map[*swmi.Call]*interception{},
		foreign:     map[*swmi.Call]*codec.PDU{},
	}
	if err := n.preload(); err != nil {
		basic.Unsupported = err
	}
	basic.Add(n)
}

func (n *network) offers(option string) bool { return n.Profile.Bool("swmi.cad." + option) }

// Receive implements swmi.Service.
func (n *network) Receive(in *swmi.Input, pdu *codec.PDU) bool {
	unrelated := in.Carrier == "U-FACILITY" || in.ISI != nil && in.ISI.Link == ""
	if unrelated && in.ISI != nil && !n.Profile.Bool("swmi.isiss") {
		return false
	}
	switch pdu.Name {
	case "CAD ACCEPT", "CAD DIVERT", "CAD REJECT":
		n.answered(in, pdu)
		return true
	case "CAD INTERCEPTED", "CAD DIVERTED", "CAD ACCEPTED", "CAD REJECTED", "CAD REQUEST", "CAD CANCEL":
		return in.ISI != nil && n.passOn(in, pdu)
	}
	i := slices.IndexFunc(procedures, func(p *procedure) bool { return p.request() == pdu.Name })
	if i < 0 || !unrelated || (procedures[i] == activation || procedures[i] == deactivation) && !n.offers("activation") {
		return false
	}
	n.manage(in, procedures[i], pdu)
	return true
}

// passOn sends a call related PDU on towards the other end of its call.
func (n *network) passOn(in *swmi.Input, pdu *codec.PDU) bool {
	switch {
	case in.Leg == nil || len(pdu.Violations()) > 0:
		return false
	case in.Carrier == "SETUP" && pdu.Name == "CAD REQUEST":
		n.foreign[in.Leg.Call] = pdu
	default:
		in.Onward.SS = append(in.Onward.SS, pdu)
	}
	return true
}

// peerOf returns the SwMI that a party is reached through, or "" if it is this one.
func (n *network) peerOf(p swmi.Party) string {
	if u := n.UserOf(p); u != nil {
		return u.Peer
	}
	if g := n.Group(p.SSI); g != nil {
		return g.Peer
	}
	return n.Peer(p.MNI)
}

func (k key) party() swmi.Party { return swmi.Party{SSI: k.ssi(), MNI: k.mni()} }

// presenter returns how lists are written for a user here or in another SwMI
// (EN 300 392-9, 8.4.1).
func (n *network) presenter(remote bool) func(list) list {
	return func(l list) list { return l.written(n.home, remote || n.Does(fullIdentities)) }
}

// subscription returns the settings of a user or a group, if the SwMI knows it
// and it has the service.
func (n *network) subscription(k key) (settings adapters.Params, known, subscribed bool) {
	if u := n.UserOf(k.party()); u != nil {
		return u.Services[n.Name()], true, u.Subscribes(n)
	}
	if g := n.Group(k.ssi()); g != nil && k == n.groupKey(g) {
		settings, subscribed = g.Services[n.Name()]
		return settings, true, subscribed && n.offers("group_calls")
	}
	return nil, false, false
}

func (n *network) groupKey(g *adapters.Group) key {
	i := slices.IndexFunc(n.Setup.Peers, func(p adapters.Peer) bool { return p.Name == g.Peer })
	if i < 0 {
		return keyOf(g.GSSI, n.home)
	}
	return keyOf(g.GSSI, n.Setup.Peers[i].MNI)
}

// known returns the users and groups of the set-up that lie in a span, in order.
func (n *network) known(within span) (keys []key) {
	for _, s := range n.Setup.Subscribers {
		keys = append(keys, keyOf(s.SSI, s.MNI))
	}
	for i := range n.Setup.Groups {
		keys = append(keys, n.groupKey(&n.Setup.Groups[i]))
	}
	slices.Sort(keys)
	return slices.DeleteFunc(slices.Compact(keys), func(k key) bool { return !within.has(k) })
}

// definition returns a user's definition, which at first restricts nothing.
func (n *network) definition(k key) *definition {
	if n.definitions[k] == nil {
		n.definitions[k] = &definition{settings: settings{immediate: !n.intercepts(false)}}
	}
	return n.definitions[k]
}

// intercepts reports whether the profile declares an interception type.
func (n *network) intercepts(immediate bool) bool {
	return slices.Contains(n.Profile.List("swmi.cad.interception_types"), sim.Either(immediate, "immediate", "dispatcher_requested"))
}
