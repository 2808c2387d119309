// Package terminal is a small protocol stack, there to show how one written in
// Go is tested from its own "go test". It makes calls, and tells its user when
// the other party holds and retrieves them (EN 300 392-12-12, 5.4.4).
package terminal

import (
	"fmt"

	"github.com/tetratester/tetratester/codec"
)

// Event is what the stack tells its user about a call.
type Event int

// The events.
const (
	Connected Event = iota
	Held
	Retrieved
	Released
)

// Notification indicator values (EN 300 392-9, table 3).
var notifications = map[uint64]Event{11: Held, 12: Retrieved}

// Stack is a terminal with room for one call.
type Stack struct {
	// Transmit sends a PDU to the SwMI, and Tell an event to the user.
	Transmit func(codec.Bits)
	Tell     func(Event)

	callID uint64
}

// Call sets up a simplex speech call, with hook signalling.
func (s *Stack) Call(ssi uint64) error {
	return s.send(codec.Make("U-SETUP").Set("area selection", 0).Set("hook method selection", 1).
		Set("simplex/duplex selection", 0).Set("basic service information", 0).Set("request to transmit/send data", 0).
		Set("call priority", 0).Set("clir control", 0).Set("called party type identifier", 1).Set("called party ssi", ssi))
}

// Receive takes a PDU from the SwMI.
func (s *Stack) Receive(bits codec.Bits) {
	pdu, err := codec.Standard().Decode(codec.Down, bits)
	if err != nil {
		return
	}
	switch id := pdu.Value("call identifier"); {
	case pdu.Name == "D-CONNECT":
		s.callID = id
		s.Tell(Connected)
	case id != s.callID:
	case pdu.Name == "D-RELEASE":
		s.callID = 0
		s.Tell(Released)
	case pdu.Name == "D-DISCONNECT":
		s.release(pdu.Value("disconnect cause"))
	default:
		if event, ok := notifications[pdu.Value("notification indicator")]; ok {
			s.Tell(event)
		}
	}
}

// release answers the SwMI's request to clear the call.
func (s *Stack) release(cause uint64) {
	if s.send(codec.Make("U-RELEASE").Set("call identifier", s.callID).Set("disconnect cause", cause)) == nil {
		s.callID = 0
		s.Tell(Released)
	}
}

// HangUp asks the SwMI to clear the call.
func (s *Stack) HangUp() error {
	const userRequested = 1
	return s.send(codec.Make("U-DISCONNECT").Set("call identifier", s.callID).Set("disconnect cause", userRequested))
}

func (s *Stack) send(pdu *codec.PDU) error {
	bits, err := codec.Standard().Encode(pdu)
	if err != nil {
		return fmt.Errorf("%s: %w", pdu.Name, err)
	}
	s.Transmit(bits)
	return nil
}
