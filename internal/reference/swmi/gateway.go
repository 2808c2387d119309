package swmi

import (
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// External returns the leg to the external user with that number, or nil. Of
// several it returns the newest.
func (n *Network) External(number string) *Leg {
	for i := len(n.calls) - 1; i >= 0; i-- {
		if l := n.calls[i].Called; l != nil && l.Link == nil && l.ID == 0 && l.Party.Number == number {
			return l
		}
	}
	return nil
}

// external acts on what an external user does. The events of a supplementary
// service are that service's.
func (n *Network) external(params adapters.Params) error {
	if err := n.Need("swmi.gateway"); err != nil {
		return err
	}
	l := n.External(params.Text("number"))
	if l == nil && params.Text("event") == "release" && n.Profile.Bool("swmi.controls.idle_external") {
		return nil
	}
	if l == nil {
		return fmt.Errorf("no call has reached the external number %q", params.Text("number"))
	}
	switch params.Text("event") {
	case "answer":
		l.Call.connect(Rider{})
	case "release":
		l.Call.Clear(sim.CauseUserRequested)
	default:
		return n.serviceControl("external", params)
	}
	return nil
}
