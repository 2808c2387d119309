package cw

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

const isiProfile = "CW-ISI-PROFILE"

// activated returns a subscriber's activation state.
func (n *network) activated(u *swmi.User) bool {
	if state, changed := n.states[u]; changed {
		return state
	}
	settings := u.Services[n.Name()]
	return !settings.Has("activated") || settings.Bool("activated")
}

// activate is the home SwMI's answer to ACTIVATE and DEACTIVATE (5.4.6). It
// reports false if it has no procedure for the request.
func (n *network) activate(in *swmi.Input, request *codec.PDU) bool {
	remote := in.ISI != nil && in.ISI.Link == "" && in.APDU.Type == adapters.Invoke && n.Profile.Bool("swmi.isiss")
	if !n.option("activation") || !remote && in.Carrier != "U-FACILITY" {
		return false
	}
	u, wanted := n.UserOf(in.From()), request.Name == "CW ACTIVATE"
	ack := codec.Make(request.Name + " ACK")
	refuse := func(cause uint64) {
		n.answer(in, ack.Set("activation/deactivation result", 0).Set("activation/deactivation failure cause", cause))
	}
	accept := func() {
		n.answer(in, ack.Set("activation/deactivation result", 1).Set("activation state", sim.Bit(wanted)))
	}
	switch {
	case in.From().MNI != n.Setup.MNI:
		refuse(anyReason) // Only the home SwMI may decide.
	case u == nil || !u.Subscribes(n):
		refuse(notSubscribed)
	case n.activated(u) != wanted:
		n.states[u] = wanted
		n.InTurn(accept, func() { n.updateProfile(u) })
	case n.Does(refusesRepeats):
		refuse(anyReason)
	default:
		accept()
	}
	return true
}

func (n *network) answer(in *swmi.Input, ack *codec.PDU) {
	if to := in.From(); in.ISI != nil && n.Does(answersInInvoke) {
		n.SendRemote(in.ISI.Peer, ack, nil, &to)
	} else {
		in.Reply(ack)
	}
}

// RelayTime implements swmi.Supervisor.
func (n *network) RelayTime() time.Duration { return n.Profile.Duration("swmi.cw.home_timer") }

// ProfileAccepted implements swmi.Service (5.6.2.2.1).
func (n *network) ProfileAccepted(u *swmi.User) {
	if u.Subscribes(n) && u.MNI == n.Setup.MNI {
		n.informed[u] = u.Peer
		n.sendProfile(u)
	}
}

// updateProfile is 5.6.2.2.2.
func (n *network) updateProfile(u *swmi.User) {
	if n.option("profile_update") && !u.Local() && n.informed[u] == u.Peer {
		n.sendProfile(u)
	}
}

func (n *network) sendProfile(u *swmi.User) {
	n.SendElement(u.Peer, codec.Make(isiProfile).Set("activation state", sim.Bit(n.activated(u))),
		adapters.Params{"ssi": int(u.SSI), "extension": int(u.MNI), "profile_status": "replacement"})
}

// Element implements swmi.Service: the visited SwMI takes a visitor's state.
func (n *network) Element(m *adapters.Message, element *codec.PDU) {
	u := n.UserOf(swmi.Party{SSI: uint32(m.Params.Int("ssi")), MNI: uint32(m.Params.Int("extension"))})
	if element.Name != isiProfile || u == nil || u.MNI == n.Setup.MNI {
		return
	}
	n.states[u] = element.Value("activation state") == 1
	n.SendISI(adapters.Message{
		Peer: m.Peer, Name: isiProfile + " ACK", Params: adapters.Params{"ssi": int(u.SSI), "extension": int(u.MNI)},
	})
}
