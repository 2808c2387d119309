package mutation

import (
	"slices"

	"github.com/tetratester/tetratester/internal/tamper"
)

// Rule is one freedom that a standard gives an implementation. It speaks of
// messages alone: it cannot see which case is running, or what that checks.
type Rule struct {
	Name, Clause string
	// Text says what is permitted.
	Text string

	scopes []scope
}

// A scope is some of the mutants that a rule covers. All that it gives must
// hold. Names and values are alternatives, as tamper.Among reads them.
type scope struct {
	kinds kind
	// on describes the message as the IUT sent it.
	on terms
	// part is the rider or head that is changed. Without it, a message that is
	// dropped or repeated is meant as a whole, and an element may be any part's.
	part string
	// element is the one that is changed or omitted.
	element string
	// to is its new value, as a number or a word, or the new carrier.
	to string
	// answering describes the tester's last message, and after any earlier one
	// of either side.
	answering, after terms
	// when is for what the above cannot say.
	when func(*Mutant) bool
}

type terms = tamper.Filter

var rules []*Rule

// allow declares a rule. Each service has a file of them.
func allow(name, clause, text string, scopes ...scope) {
	rules = append(rules, &Rule{name, clause, text, scopes})
}

// Rules returns every rule.
func Rules() []*Rule { return slices.Clone(rules) }

// AllowedBy returns the first rule that permits the mutant, or nil.
func (m *Mutant) AllowedBy() *Rule {
	for _, r := range rules {
		if slices.ContainsFunc(r.scopes, m.within) {
			return r
		}
	}
	return nil
}

func (m *Mutant) within(s scope) bool {
	among := func(word, alternatives string) bool { return alternatives == "" || tamper.Among(word, alternatives) }
	return s.kinds&m.kind != 0 && m.onPart(s.part) && among(m.element, s.element) && among(m.to, s.to) &&
		s.on.Matches(m.message) && s.answering.Matches(m.stimulus().Message) && m.follows(s.after) &&
		(s.when == nil || s.when(m))
}

func (m *Mutant) onPart(names string) bool {
	if names == "" {
		return m.part == nil || m.kind&(dropped|repeated) == 0
	}
	return m.part != nil && m.part.Is(names)
}

// follows reports whether an earlier message of either side fits the terms.
func (m *Mutant) follows(earlier terms) bool {
	return slices.ContainsFunc(m.past, func(p passage) bool { return earlier.Matches(p.Message) })
}

// hasSent is follows for the IUT's own messages.
func (m *Mutant) hasSent(earlier terms) bool {
	return slices.ContainsFunc(m.past, func(p passage) bool { return p.fromIUT && earlier.Matches(p.Message) })
}

// answers reports whether the tester's last message fits any of the descriptions.
func (m *Mutant) answers(stimuli ...terms) bool {
	return slices.ContainsFunc(stimuli, func(t terms) bool { return t.Matches(m.stimulus().Message) })
}
