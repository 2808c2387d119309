// Package swmi is the reference SwMI without its supplementary services: basic
// calls, mobility, the inter-system interface (ISI) and the gateway.
//
// A Call joins two Legs. Call control speaks to a leg in Signals, which the leg
// turns into air interface PDUs or ISI messages. A Service hooks into call
// control, and keeps its held or waiting calls in a Lot.
package swmi

import (
	"errors"
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Network is one SwMI.
type Network struct {
	*sim.Env
	// Congested is whether the congestion control is on.
	Congested bool

	services []Service
	lots     []*Lot
	users    map[uint32]*User
	roll     []*User // the same, in a fixed order
	calls    []*Call
	links    map[linkKey]*Link
	relayed  map[int]relayed // by invoke identifier

	lastCallID, lastLink, lastInvokeID int
}

// New returns a SwMI in which every local subscriber is registered and idle.
func New(env *sim.Env) *Network {
	n := &Network{
		Env:   env,
		users: make(map[uint32]*User, len(env.Setup.Subscribers)),
		links: map[linkKey]*Link{}, relayed: map[int]relayed{},
		lastCallID: firstCallID - 1,
	}
	env.Settle = n.settle
	if env.Does(highIdentifiers) {
		n.lastCallID = maxCallID - 2
	}
	for _, s := range env.Setup.Subscribers {
		n.enrol(s)
	}
	return n
}

// HandleTraffic takes a PDU, a flow or an ISI message.
func (n *Network) HandleTraffic(m adapters.Message) {
	switch m.Op {
	case adapters.OpAir:
		n.receiveAir(m)
	case adapters.OpISI:
		n.receiveISI(m)
	case adapters.OpFlow:
		if u := n.users[m.SSI]; u != nil {
			n.deliverFlows(&Input{net: n, User: u}, []adapters.Flow{{Name: m.Name, Params: m.Params}})
		}
	}
}

// HandlePrimitive refuses: primitives are a terminal's.
func (n *Network) HandlePrimitive(string, adapters.Params) error {
	return errors.New("a SwMI takes no primitives")
}

// HandleControl makes a change in the world, or says why it cannot.
func (n *Network) HandleControl(name string, params adapters.Params) error {
	switch name {
	case "roam":
		return n.withUser(params, func(u *User) error {
			u.roaming = true
			return nil
		})
	case "migrate":
		return n.withUser(params, func(u *User) error { return n.migrate(u, uint32(params.Int("mni"))) })
	case "location-change-outcome":
		return n.withUser(params, func(u *User) error {
			return n.foretell(u, params.Int("call_identifier"), outcome(params.Text("outcome")))
		})
	case "congestion":
		if err := n.Need("swmi.controls.congestion"); err != nil {
			return err
		}
		n.Congested = params.Bool("on")
		return nil
	case "external":
		return n.external(params)
	}
	return n.serviceControl(name, params)
}

func (n *Network) serviceControl(name string, params adapters.Params) error {
	for _, s := range n.services {
		if s.Control(name, params) {
			return nil
		}
	}
	return fmt.Errorf("no service of this SwMI takes the control %q with these parameters", name)
}

func (n *Network) withUser(params adapters.Params, do func(*User) error) error {
	u := n.users[uint32(params.Int("ssi"))]
	if u == nil {
		return fmt.Errorf("no subscriber has the SSI %d", params.Int("ssi"))
	}
	return do(u)
}

// User returns the user with that SSI, or nil.
func (n *Network) User(ssi uint32) *User { return n.users[ssi] }

// Group returns the group with that SSI, or nil.
func (n *Network) Group(gssi uint32) *adapters.Group {
	for i := range n.Setup.Groups {
		if n.Setup.Groups[i].GSSI == gssi {
			return &n.Setup.Groups[i]
		}
	}
	return nil
}

// Peer returns the name of the SwMI with that MNI, or "" if the ISI reaches none.
func (n *Network) Peer(mni uint32) string {
	for _, p := range n.Setup.Peers {
		if p.MNI == mni && n.Profile.Bool("swmi.isi") {
			return p.Name
		}
	}
	return ""
}

// InTurn does one thing for a user who asked, and one for the other parties.
// No standard orders the two.
func (n *Network) InTurn(own, others func()) {
	if n.Does(othersFirst) {
		own, others = others, own
	}
	own()
	others()
}
