// Package mutation makes the mutants of a case: runs in which one message of
// the IUT is changed in one way. It also holds the rules that say which
// mutants the standards permit. It sees a case's trace, and never its checks.
package mutation

import (
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/tamper"
	"github.com/tetratester/tetratester/internal/tester"
)

// kind is a way to mutate. Kinds combine as a set.
type kind uint

const (
	dropped  kind = 1 << iota // the message, or one rider
	repeated                  // likewise
	changed                   // one element, or the addressee
	omitted                   // one element
	carried                   // the message or its riders, by another carrier
	late                      // an answer, or a timer's expiry
	early                     // a timer's expiry

	anyhow = early<<1 - 1
)

// Mutant is one change to one message.
type Mutant struct {
	// Event is the message's index in the trace.
	Event int

	kind kind
	// part is the rider or head that is changed; nil is the whole message.
	part *tamper.Part
	// element is the one that is changed or omitted. from and to are its
	// values, or the names of the carriers.
	element, from, to string
	// timer names the one whose expiry is moved.
	timer string

	// message is as the IUT sent it, and past is what either side sent before.
	message *tamper.Message
	past    []passage
	profile *proforma.Profile

	// ordinal counts the IUT's messages before this one, and at is its time.
	ordinal int
	at      time.Duration
	// instead is sent in its place, shift later.
	instead []adapters.Message
	shift   time.Duration
}

// passage is a message of the unmutated run.
type passage struct {
	*tamper.Message
	fromIUT bool
	at      time.Duration
}

// String completes "The case passes …".
func (m *Mutant) String() string {
	subject := "it"
	if m.part != nil {
		subject = m.part.String()
	}
	switch {
	case m.kind == dropped:
		return "without " + subject
	case m.kind == repeated:
		return "with " + subject + " twice"
	case m.kind == changed:
		return fmt.Sprintf("with %s = %s, for %s, in %s", m.element, m.to, m.from, subject)
	case m.kind == omitted:
		return fmt.Sprintf("without %s (%s) in %s", m.element, m.from, subject)
	case m.kind == carried:
		return fmt.Sprintf("with %s as the carrier, for %s", m.to, m.from)
	case m.timer == "":
		return "with it " + tester.Seconds(m.shift) + " late"
	case m.kind == early:
		return fmt.Sprintf("with the %s %s short", m.timer, tester.Seconds(-m.shift))
	}
	return fmt.Sprintf("with the %s %s long", m.timer, tester.Seconds(m.shift))
}

// ofTerminal reports whether the IUT is a terminal, which alone has an identity in the set-up.
func (m *Mutant) ofTerminal() bool { return m.past[0].Setup.SSI != 0 }
