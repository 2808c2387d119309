package tester

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// Link is the tester's hold on an IUT: a port, and one of the two clocks.
// Times count from the last reset. After an error a Link is of no more use.
type Link interface {
	// Clock names the clock.
	Clock() string
	// Reset sends a reset, and returns the IUT's answer.
	Reset(reset adapters.Message) (adapters.Message, error)
	// Send sends one message, and returns when it did.
	Send(adapters.Message) (time.Duration, error)
	// Wait returns the IUT's next messages, or none once until has come.
	Wait(until time.Duration) ([]Stamped, error)
	// Uncertainty bounds the error of an interval measured in this case.
	Uncertainty() (time.Duration, error)
}

// Stamped is a message from the IUT, and when it came.
type Stamped struct {
	adapters.Message
	At time.Duration
}
