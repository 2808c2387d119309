package ccbs

import (
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// The external networks that have CCBS (4.7).
const (
	publicISDN      = "public isdn"
	pathReservation = "path reservation"
)

// external is a user beyond the gateway. The zero value is free, in a network
// that has no CCBS.
type external struct {
	network string
	busy    bool
}

// Control implements swmi.Service.
func (n *network) Control(name string, p params) bool {
	if name != "ccbs-external" || !n.Profile.Bool("swmi.gateway") {
		return false
	}
	n.externals[p.Text("number")] = external{p.Text("network"), p.Bool("busy")}
	return true
}

func (n *network) isExternal(p swmi.Party) bool {
	return p.Number != "" && p.SSI == n.Setup.GatewaySSI && p.MNI == n.Setup.MNI
}

// interworks reports whether the gateway can have that user monitored.
func (n *network) interworks(number string) bool {
	switch n.externals[number].network {
	case publicISDN:
		return n.Profile.Bool("swmi.ccbs.gateway")
	case pathReservation:
		return n.Profile.Bool("swmi.ccbs.path_reservation")
	}
	return false
}

// reservation is what 4.7 adds to the acceptance of a request for B (B14).
func (n *network) reservation(b target) params {
	if !n.isExternal(b.Party) {
		return nil
	}
	return params{"reservation": sim.Either(n.externals[b.Number].network == pathReservation, "supported", "not supported")}
}
