package ms

import (
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Service is a supplementary service in the terminal. Embed Base, and implement
// the hooks that the service needs.
type Service interface {
	// Name is the service's key in the set-up, as in "hold".
	Name() string
	// SSType is its number in part 9, table 5.
	SSType() int
	// Primitive takes a request whose name has the service's, as in "TNSS-HOLD-…".
	// Its parameters fit the vocabulary. An error is the reason for refusing it.
	Primitive(name string, params adapters.Params) error

	// Receive takes one of its SS PDUs, before basic call control sees the
	// carrier. False gets the generic reject.
	Receive(in *Input, pdu *codec.PDU) bool
	// Flow takes an information flow in the same way.
	Flow(in *Input, flow adapters.Flow)
	// Notified takes a notification indicator.
	Notified(c *Call, notification int)

	// Admits reports whether a call that finds the terminal busy is still to
	// be offered to the user.
	Admits(c *Call) bool
	// Cleared follows the end of a call, whose Cause is then set.
	Cleared(c *Call)

	// Moved follows the demand to register in another area or SwMI.
	Moved(migrated bool)
	// Registered follows the SwMI's acceptance, before any call is restored.
	Registered(migrated bool)
	// Restored follows the last restoration, before the user's requests go on.
	Restored()
}

// Base is a Service's hooks, doing nothing.
type Base struct{}

// Receive implements Service.
func (Base) Receive(*Input, *codec.PDU) bool { return false }

// Flow implements Service.
func (Base) Flow(*Input, adapters.Flow) {}

// Notified implements Service.
func (Base) Notified(*Call, int) {}

// Admits implements Service.
func (Base) Admits(*Call) bool { return false }

// Cleared implements Service.
func (Base) Cleared(*Call) {}

// Moved implements Service.
func (Base) Moved(bool) {}

// Registered implements Service.
func (Base) Registered(bool) {}

// Restored implements Service.
func (Base) Restored() {}

// Add gives the terminal a service that its profile supports.
func (t *Terminal) Add(s Service) { t.services = append(t.services, s) }

// Input is a PDU or a flow from the SwMI, as a service sees it.
type Input struct {
	// Carrier is the name of the PDU; "" for a flow on its own.
	Carrier string
	// Call is nil if the input is call unrelated.
	Call *Call

	toGroup bool
	taken   bool
}

// Take keeps basic call control from acting on the carrier.
func (in *Input) Take() { in.taken = true }

// deliver gives the services what rides on a PDU, and rejects what none of
// them supports (EN 300 392-9, 8.2).
func (t *Terminal) deliver(in *Input, pdu *codec.PDU, flows []adapters.Flow) {
	var rejects []*codec.PDU
	for _, ss := range pdu.SS {
		s := t.service(func(s Service) bool { return s.SSType() == sim.SSType(ss) })
		switch {
		case ss.Broken, s != nil && s.Receive(in, ss), sim.IsReject(ss):
		case s == nil:
			rejects = append(rejects, sim.Reject(sim.NotSupported, ss))
		default:
			rejects = append(rejects, sim.Reject(sim.ActionNotSupported, ss))
		}
	}
	t.deliverFlows(in, flows)
	switch {
	case len(rejects) == 0 || in.toGroup:
	case in.Call == nil:
		t.SendFacility(SameSwMI, sim.Carry(rejects...))
	case !in.Clears():
		in.Call.SendInfo(sim.Carry(rejects...))
	}
}

// Clears reports whether the carrier ends its call.
func (in *Input) Clears() bool { return in.Carrier == "D-RELEASE" || in.Carrier == "D-DISCONNECT" }

func (t *Terminal) deliverFlows(in *Input, flows []adapters.Flow) {
	for _, flow := range flows {
		for _, s := range t.services {
			s.Flow(in, flow)
		}
	}
}

func (t *Terminal) service(wanted func(Service) bool) Service {
	for _, s := range t.services {
		if wanted(s) {
			return s
		}
	}
	return nil
}

func (t *Terminal) serviceOf(primitive string) Service {
	return t.service(func(s Service) bool {
		return strings.HasPrefix(primitive, "TNSS-"+strings.ToUpper(s.Name())+"-")
	})
}

// Routeing says which SwMI a U-FACILITY is for: one of the constants, or an MNI.
type Routeing int

// The routeings that name no MNI (EN 300 392-9, table 4).
const (
	SameSwMI Routeing = -1
	HomeSwMI Routeing = -2
)

// Facility returns a U-FACILITY that has no SS PDU yet.
func Facility(to Routeing) *codec.PDU {
	pdu := codec.Make("U-FACILITY")
	switch to {
	case SameSwMI:
		return pdu.Set("routeing", 0)
	case HomeSwMI:
		return pdu.Set("routeing", 1)
	}
	return pdu.Set("routeing", 3).Set("mni", uint64(to))
}

// SendFacility sends call unrelated SS PDUs.
func (t *Terminal) SendFacility(to Routeing, r sim.Rider) { t.SendPDU(Facility(to), r) }
