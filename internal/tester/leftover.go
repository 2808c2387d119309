package tester

import (
	"slices"

	"github.com/tetratester/tetratester/results"
)

// Allowance lets the IUT send something that no step waits for.
type Allowance struct {
	patterns []Pattern
	left     int
	t        *T
}

// Unlimited is a number of times with no limit.
const Unlimited = -1

// Allow lets the IUT send, from now on and up to that many times in all,
// what fits one of the patterns. An expectation still has the first claim.
func (t *T) Allow(times int, patterns ...Pattern) *Allowance {
	a := &Allowance{patterns: patterns, left: times, t: t}
	t.allowances = append(t.allowances, a)
	return a
}

// Revoke ends the allowance; it covers what has already arrived.
func (a *Allowance) Revoke() {
	for _, e := range a.t.inbox {
		a.cover(e)
	}
	a.left = 0
}

func (a *Allowance) cover(e *Event) {
	for i := range a.patterns {
		for a.left != 0 {
			m := a.patterns[i].match(e)
			if m == nil {
				break
			}
			m.claim(false)
			a.left--
		}
	}
}

// judgeLeftovers empties the inbox, and ends the case at the first part that
// was neither expected nor allowed, and is not harmless.
func (t *T) judgeLeftovers() {
	inbox := t.inbox
	t.inbox = nil
	for _, e := range inbox {
		for _, a := range t.allowances {
			a.cover(e)
		}
		switch {
		case t.harmless(e):
		case t.running != nil && e.At > t.running.start:
			t.cutShort(t.running, e)
		default:
			t.Breach(results.Finding{Expected: []string{"nothing more"}, Received: e.Detail(), Event: e.Number})
		}
	}
}

// harmless reports whether all that is unclaimed in e may stay so.
func (t *T) harmless(e *Event) bool {
	matters := func(p *Part) bool {
		return !p.claimed && !t.config.World.Harmless(e, p) && !t.config.World.Hidden(p.Name)
	}
	return !matters(e.Head) && !slices.ContainsFunc(e.Riders, matters)
}
