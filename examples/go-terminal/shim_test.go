package terminal_test

import (
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	terminal "github.com/tetratester/tetratester/examples/go-terminal"
)

var primitives = map[terminal.Event]string{
	terminal.Connected: "TNCC-SETUP confirm",
	terminal.Held:      "TNSS-HOLD-INFORM 1 indication",
	terminal.Retrieved: "TNSS-HOLD-INFORM 2 indication",
	terminal.Released:  "TNCC-RELEASE indication",
}

// shim puts the stack behind the test port (docs/test-port.md).
type shim struct {
	stack  *terminal.Stack
	handle int
	out    []adapters.Message
}

func newShim() adapters.IUT { return &shim{} }

func (s *shim) Handle(m adapters.Message) []adapters.Message {
	s.out = nil
	switch m.Op {
	case adapters.OpHello:
		s.say(adapters.Message{Op: adapters.OpHello, Protocol: adapters.Protocol, Name: "go-terminal"})
	case adapters.OpReset:
		s.reset(m.Setup.SSI)
		s.say(adapters.Message{Op: adapters.OpOK})
	case adapters.OpPing:
		s.say(adapters.Message{Op: adapters.OpOK})
	case adapters.OpAdvance:
		// A stack with timers runs them here, and stops at the first that sends something.
		s.say(adapters.Idle(m.Time()))
	case adapters.OpAir:
		if bits, err := codec.FromHex(m.Hex, m.Bits); err == nil {
			s.stack.Receive(bits)
		}
	case adapters.OpPrimitive:
		if err := s.request(m); err != nil {
			s.say(adapters.Message{Op: adapters.OpRefused, Reason: err.Error()})
		}
	default:
		s.say(adapters.Message{Op: adapters.OpUnsupported, Reason: "no " + m.Op + " " + m.Name})
	}
	return s.out
}

func (s *shim) say(m adapters.Message) { s.out = append(s.out, m) }

func (s *shim) reset(ssi uint32) {
	s.stack = &terminal.Stack{
		Transmit: func(b codec.Bits) {
			s.say(adapters.Message{Op: adapters.OpAir, SSI: ssi, Bits: b.Len(), Hex: b.Hex()})
		},
		Tell: func(e terminal.Event) {
			s.say(adapters.Message{Op: adapters.OpPrimitive, Name: primitives[e], Params: adapters.Params{"call": s.handle}})
		},
	}
}

func (s *shim) request(m adapters.Message) error {
	switch m.Name {
	case "TNCC-SETUP request":
		s.handle = m.Params.Int("call")
		return s.stack.Call(uint64(m.Params.Int("called_party_ssi")))
	case "TNCC-RELEASE request":
		return s.stack.HangUp()
	}
	return fmt.Errorf("the stack has no %s", m.Name)
}
