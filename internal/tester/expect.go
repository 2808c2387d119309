package tester

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/results"
)

// Expect claims a message that fits one of the alternatives, and ends the
// case if none comes within the response time. Successive calls accept their
// messages in any order. It returns nil if the test port cannot show the
// message (G8).
func (t *T) Expect(alternatives ...Pattern) *Match {
	return t.ExpectWithin(t.config.ResponseTime, alternatives...)
}

// ExpectWithin is Expect with a limit of its own.
func (t *T) ExpectWithin(limit time.Duration, alternatives ...Pattern) *Match {
	if m := t.Await(limit, alternatives...); m != nil {
		return m
	}
	if !slices.ContainsFunc(alternatives, t.hidden) {
		t.Breach(t.explainMiss(limit, alternatives))
	}
	return nil
}

// Recommend is Expect for a "should" whose breach leaves the IUT's state known:
// a miss is a warning, and the case goes on.
func (t *T) Recommend(alternatives ...Pattern) *Match {
	m := t.Await(t.config.ResponseTime, alternatives...)
	if m == nil && !slices.ContainsFunc(alternatives, t.hidden) {
		t.Warn(t.explainMiss(t.config.ResponseTime, alternatives))
	}
	return m
}

// Await claims a message that fits one of the alternatives, or returns nil if
// none comes within limit.
func (t *T) Await(limit time.Duration, alternatives ...Pattern) *Match {
	m := t.search(limit, alternatives)
	if m != nil {
		m.claim(true)
		t.last = m.Event
	}
	// Silence shows nothing if a hidden alternative may have come.
	if i := slices.IndexFunc(alternatives, t.hidden); i >= 0 && m == nil {
		t.noteUnobserved(alternatives[i].String())
	} else {
		t.noteCheck()
	}
	return m
}

// Forbid lets d pass, and ends the case if a message fits one of the patterns.
func (t *T) Forbid(d time.Duration, patterns ...Pattern) {
	end := t.now + d
	for _, p := range patterns {
		if t.hidden(p) {
			t.noteUnobserved("no " + p.String())
		}
	}
	if !slices.ContainsFunc(patterns, t.visible) {
		t.Quiet(d)
		return
	}
	t.noteCheck()
	m := t.search(d, patterns)
	if m == nil {
		return
	}
	finding := results.Finding{
		Expected: []string{"no " + patterns[m.Alternative].String()},
		Received: m.Detail(),
		Event:    m.Number,
	}
	// A longer time than any answer takes ends near a timer's expiry.
	if !t.Virtual() && d > t.config.ResponseTime && m.At+t.Uncertainty() > end {
		t.stop(results.Inconclusive, "too close to call: ", finding)
	}
	t.Breach(finding)
}

// Quiet lets d pass. What comes meanwhile stays in the inbox.
func (t *T) Quiet(d time.Duration) {
	t.looked = true
	for deadline := t.now + max(d, 0); t.poll(deadline); {
		continue
	}
}

// search waits up to limit for an unclaimed message that fits an alternative.
func (t *T) search(limit time.Duration, alternatives []Pattern) *Match {
	t.looked = true
	if !slices.ContainsFunc(alternatives, t.visible) {
		return nil
	}
	if t.start(); t.operator.present {
		return t.searchAttended(limit, alternatives)
	}
	return t.searchInTime(limit, alternatives)
}

func (t *T) searchInTime(limit time.Duration, alternatives []Pattern) *Match {
	deadline := t.now + max(limit, 0)
	m := t.searchUntil(deadline, alternatives)
	if m == nil && !t.Virtual() {
		// What was sent in time may still be on its way.
		m = t.searchUntil(deadline+t.Uncertainty(), alternatives)
	}
	return m
}

func (t *T) searchUntil(deadline time.Duration, alternatives []Pattern) *Match {
	for seen := 0; ; {
		if m := t.find(seen, alternatives); m != nil {
			return m
		}
		if seen = len(t.inbox); !t.poll(deadline) {
			return nil
		}
	}
}

// find returns the first match in the inbox, from that index on.
func (t *T) find(from int, alternatives []Pattern) *Match {
	for _, e := range t.inbox[from:] {
		for i := range alternatives {
			if m := alternatives[i].match(e); m != nil {
				m.Alternative = i
				return m
			}
		}
	}
	return nil
}
