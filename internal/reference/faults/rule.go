package faults

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/tamper"
)

// passage is a message on its way into or out of the reference.
type passage struct {
	*tamper.Message
	outward bool
	at      time.Duration
}

// history is what has passed since the reset, as it was before any edit.
type history []passage

// A rule picks messages, and says what becomes of them. Its methods return a
// changed copy. Without effects it only describes messages, for after and the like.
type rule struct {
	outward    bool
	filter     tamper.Filter
	conditions []func(passage, history) bool
	// from and to bound which of the matches count, from 1; 0 is no bound.
	from, to int
	effects  []effect
	// others are the rules that this one refers to.
	others []rule
}

// in picks what the tester sends, by the terms of a tamper.Filter.
func in(terms ...string) rule { return rule{filter: terms} }

// out picks what the reference sends.
func out(terms ...string) rule { return rule{outward: true, filter: terms} }

func (r rule) addTo(f *Fault) { f.rules = append(f.rules, r) }

// do says what becomes of each message that the rule picks.
func (r rule) do(effects ...effect) rule {
	r.effects = effects
	return r
}

// nth picks only the nth match since the reset.
func (r rule) nth(n int) rule {
	r.from, r.to = n, n
	return r
}

// fromNth picks the nth match and all later ones.
func (r rule) fromNth(n int) rule {
	r.from = n
	return r
}

func (r rule) provided(condition func(passage, history) bool, others ...rule) rule {
	r.conditions, r.others = append(slices.Clip(r.conditions), condition), slices.Concat(r.others, others)
	return r
}

// after picks only once an earlier message has passed.
func (r rule) after(earlier rule) rule {
	return r.provided(func(_ passage, h history) bool { return h.last(earlier) >= 0 }, earlier)
}

// before picks only until a later message has passed.
func (r rule) before(later rule) rule {
	return r.provided(func(_ passage, h history) bool { return h.last(later) < 0 }, later)
}

// between picks from each start until the next end.
func (r rule) between(start, end rule) rule {
	return r.provided(func(_ passage, h history) bool { return h.last(start) > h.last(end) }, start, end)
}

// answering picks only while the tester's last message is that stimulus.
func (r rule) answering(stimulus rule) rule {
	return r.provided(func(_ passage, h history) bool {
		i := h.last(stimulus)
		return i >= 0 && i == h.last(in())
	}, stimulus)
}

// later picks only what comes at least d after the last earlier message.
func (r rule) later(d time.Duration, earlier rule) rule {
	return r.provided(func(p passage, h history) bool {
		i := h.last(earlier)
		return i >= 0 && p.at-h[i].at >= d
	}, earlier)
}

// where picks only messages in which the element has that value.
func (r rule) where(element string, v any) rule {
	return r.provided(func(p passage, h history) bool { return p.Get(element) == resolve(v, element, p, h) })
}

// picks reports whether the rule takes p, which comes after h.
func (r rule) picks(p passage, h history) bool {
	if !r.describes(p, h) {
		return false
	}
	n := 1
	for i := 0; r.from > 0 && i < len(h); i++ {
		if r.describes(h[i], h[:i]) {
			n++
		}
	}
	return n >= r.from && (r.to == 0 || n <= r.to)
}

func (r rule) describes(p passage, h history) bool {
	return p.outward == r.outward && r.filter.Matches(p.Message) &&
		!slices.ContainsFunc(r.conditions, func(holds func(passage, history) bool) bool { return !holds(p, h) })
}

// last returns the index of the last message that r picks, or -1.
func (h history) last(r rule) int {
	for i, p := range slices.Backward(h) {
		if r.picks(p, h[:i]) {
			return i
		}
	}
	return -1
}

// check finds a misspelt name.
func (r rule) check() error {
	for _, other := range r.others {
		if err := other.check(); err != nil {
			return err
		}
	}
	return r.filter.Check()
}
