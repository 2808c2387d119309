package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
)

// Service is a supplementary service in the SwMI. Embed Base, and implement
// the hooks that the service needs. Where several services share a hook, they
// are asked in the order in which they were added.
type Service interface {
	// Name is the service's key in subscriptions and migration profiles.
	Name() string
	// SSType is its number in part 9, table 5.
	SSType() int

	// Receive takes one of its SS PDUs, from the air or the ISI, before basic
	// call control sees the carrier. False gets the generic reject.
	Receive(in *Input, pdu *codec.PDU) bool
	// Flow takes an information flow in the same way.
	Flow(in *Input, flow adapters.Flow)
	// Control takes a control that the basic SwMI leaves; false if it is not its own.
	Control(name string, params adapters.Params) bool

	// Intercept sees a call before it is routed. True halts the set-up, until
	// the service resumes, diverts or clears the call.
	Intercept(c *Call) bool
	// Busy sees a call whose Destination, a user or a group, is busy. True means
	// that the service has offered or cleared it.
	Busy(c *Call) bool
	// Sending may add to what rides on a signal, such as Offer, Alert or Release.
	Sending(l *Leg, s Signal, r *Rider)
	// Connected follows the called party's answer.
	Connected(c *Call)
	// Cleared follows the end of a call, whose Cause is then set.
	Cleared(c *Call)
	// Freed says that a user who was busy no longer is.
	Freed(u *User)
	// Settled follows every message and timer, when no procedure is half done.
	Settled()

	// ProfileAccepted says that the SwMI which a subscriber has migrated to
	// supports the service.
	ProfileAccepted(u *User)
	// Element takes any service's profile element, and the message that held it.
	Element(m *adapters.Message, element *codec.PDU)
}

// Base is a Service's hooks, doing nothing.
type Base struct{}

// Receive implements Service.
func (Base) Receive(*Input, *codec.PDU) bool { return false }

// Flow implements Service.
func (Base) Flow(*Input, adapters.Flow) {}

// Control implements Service.
func (Base) Control(string, adapters.Params) bool { return false }

// Intercept implements Service.
func (Base) Intercept(*Call) bool { return false }

// Busy implements Service.
func (Base) Busy(*Call) bool { return false }

// Sending implements Service.
func (Base) Sending(*Leg, Signal, *Rider) {}

// Connected implements Service.
func (Base) Connected(*Call) {}

// Cleared implements Service.
func (Base) Cleared(*Call) {}

// Freed implements Service.
func (Base) Freed(*User) {}

// Settled implements Service.
func (Base) Settled() {}

// ProfileAccepted implements Service.
func (Base) ProfileAccepted(*User) {}

// Element implements Service.
func (Base) Element(*adapters.Message, *codec.PDU) {}

// Add gives the SwMI a service that its profile supports.
func (n *Network) Add(s Service) { n.services = append(n.services, s) }

func (n *Network) service(ssType int) Service {
	for _, s := range n.services {
		if s.SSType() == ssType {
			return s
		}
	}
	return nil
}
