// Package ms is the reference terminal without its supplementary services: the
// basic call (EN 300 392-2, 14.5), registration and call restoration.
//
// A Service hooks into these, and parks its held or waiting calls.
package ms

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Terminal is one MS.
type Terminal struct {
	*sim.Env
	// MNI is that of the SwMI where the terminal is registered.
	MNI uint32

	area       int
	services   []Service
	calls      []*Call
	lastHandle int
	move       *move // nil unless a location change is under way
}

// New returns a terminal that is registered at home, and idle.
func New(env *sim.Env) *Terminal {
	return &Terminal{Env: env, MNI: env.Setup.MNI, area: env.Setup.LocationArea}
}

// SendPDU sends any uplink PDU.
func (t *Terminal) SendPDU(pdu *codec.PDU, r sim.Rider) { t.SendAir(t.Setup.SSI, pdu, r) }

// HandleTraffic takes a PDU or a flow from the SwMI.
func (t *Terminal) HandleTraffic(m adapters.Message) {
	toGroup := m.SSI != t.Setup.SSI
	if toGroup && !slices.ContainsFunc(t.Setup.Groups, func(g adapters.Group) bool { return g.GSSI == m.SSI }) {
		return
	}
	if m.Op == adapters.OpFlow {
		t.deliverFlows(&Input{toGroup: toGroup}, []adapters.Flow{{Name: m.Name, Params: m.Params}})
		return
	}
	if pdu := t.DecodeAir(codec.Down, m); pdu != nil && (toGroup || !t.receiveMobility(pdu, m)) {
		t.receiveCMCE(pdu, m)
	}
}

// HandlePrimitive takes a request of the user, or says why it cannot.
func (t *Terminal) HandlePrimitive(name string, params adapters.Params) error {
	if t.move != nil {
		// Nothing else is signalled until the calls are restored (14.5.1.2.4).
		t.move.deferred = append(t.move.deferred, adapters.Message{Name: name, Params: params})
		return nil
	}
	if s := t.serviceOf(name); s != nil {
		return s.Primitive(name, params)
	}
	if name == "TNCC-SETUP request" {
		_, err := t.Dial(params, sim.Rider{})
		return err
	}
	request, ok := requests[name]
	if !ok {
		return fmt.Errorf("no service of this terminal takes %s", name)
	}
	c, err := t.CallOf(params)
	if err != nil {
		return err
	}
	return request(c, params)
}

// CallOf returns the call that a primitive names.
func (t *Terminal) CallOf(params adapters.Params) (*Call, error) {
	if c := t.byHandle(params.Int("call")); c != nil {
		return c, nil
	}
	return nil, fmt.Errorf("no call has the handle %d", params.Int("call"))
}

// HandleControl makes a change in the world, or says why it cannot.
func (t *Terminal) HandleControl(name string, params adapters.Params) error {
	mni := t.MNI
	switch name {
	case "roam":
	case "migrate":
		if err := t.Need("ms.migration"); err != nil {
			return err
		}
		mni = uint32(params.Int("mni"))
	default:
		return errors.New("a terminal has no control " + name)
	}
	t.reselect(mni, params.Int("location_area"))
	return nil
}

// Busy reports whether the terminal is engaged in a call other than c. A
// parked call does not engage it.
func (t *Terminal) Busy(c *Call) bool {
	return t.find(func(other *Call) bool {
		return other != c && other.parkedBy == nil && other.State != Disconnecting
	}) != nil
}

// Active returns the call that is connected and not parked, or nil.
func (t *Terminal) Active() *Call {
	return t.find(func(c *Call) bool { return c.State == Active && c.parkedBy == nil })
}

func (t *Terminal) find(wanted func(*Call) bool) *Call {
	if i := slices.IndexFunc(t.calls, wanted); i >= 0 {
		return t.calls[i]
	}
	return nil
}

func (t *Terminal) byHandle(handle int) *Call {
	return t.find(func(c *Call) bool { return c.Handle == handle })
}
