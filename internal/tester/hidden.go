package tester

import (
	"slices"

	"github.com/tetratester/tetratester/internal/trace"
)

// A profile may declare primitives that its test port cannot show (G8). A case
// is judged on the rest, and never passes on those alone.

// hidden reports whether p describes a message that the test port cannot show.
func (t *T) hidden(p Pattern) bool { return slices.ContainsFunc(p.Heads, t.config.World.Hidden) }

// visible reports whether p describes one that it can. Alternative names may
// make a pattern both.
func (t *T) visible(p Pattern) bool {
	return len(p.Heads) == 0 || slices.ContainsFunc(p.Heads, func(name string) bool { return !t.config.World.Hidden(name) })
}

func (t *T) noteCheck() {
	if t.phase == trace.Body {
		t.checks++
	}
}

func (t *T) noteUnobserved(check string) {
	if t.phase == trace.Body {
		t.outcome.NotObserved = append(t.outcome.NotObserved, check)
	}
}
