// Package trace is the record of one case: every step and every message,
// with enough of the link's behaviour to derive the verdict again.
package trace

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// Format is the version of a stored trace.
const Format = 1

// Phase is a part of a case, as ISO 9646 divides it.
type Phase string

// The phases.
const (
	Preamble  Phase = "preamble"
	Body      Phase = "body"
	Postamble Phase = "postamble"
)

// Trace is the record of one case. Times count from the reset's answer.
type Trace struct {
	Format int     `json:"format"`
	Case   string  `json:"case"`
	Role   string  `json:"role"`
	Clock  string  `json:"clock"`
	Steps  []Step  `json:"steps"`
	Events []Event `json:"events"`
	// Uncertainties holds each measurement of the link, in order.
	Uncertainties []time.Duration `json:"uncertainties_ns,omitempty"`
	// Break is set if the link broke.
	Break *Break `json:"break,omitempty"`
}

// Step is one step of a case.
type Step struct {
	Text   string        `json:"text"`
	Source string        `json:"source,omitempty"`
	Phase  Phase         `json:"phase"`
	At     time.Duration `json:"at_ns"`
}

// Event is one message. Those that only keep time are left out.
type Event struct {
	At time.Duration `json:"at_ns"`
	// Step is an index into Trace.Steps.
	Step int `json:"step"`
	// Party is the one whom the tester played; "" for resets and controls.
	Party   string `json:"party,omitempty"`
	FromIUT bool   `json:"from_iut,omitempty"`
	// Turn numbers the use of the link that carried the message.
	Turn int `json:"turn"`
	// Summary names the message and what rides on it.
	Summary string           `json:"summary"`
	Message adapters.Message `json:"message"`
}

// Break is a failure of the link.
type Break struct {
	Turn  int    `json:"turn"`
	Cause string `json:"cause"`
}

// Millis is the unit in which results give times.
func Millis(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }
