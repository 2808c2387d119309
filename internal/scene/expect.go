package scene

import (
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// Expect claims a message that fits one of the alternatives; none within the
// response time is a breach. Successive calls accept their messages in any
// order. It returns nil if the test port cannot show the message (G8).
func (s *Scene) Expect(alternatives ...Msg) *tester.Match {
	return s.ExpectWithin(s.ResponseTime(), alternatives...)
}

// ExpectWithin is Expect with a limit of its own.
func (s *Scene) ExpectWithin(limit time.Duration, alternatives ...Msg) *tester.Match {
	shapes, patterns := s.patterns(alternatives)
	return s.learn(shapes, s.T.ExpectWithin(limit, patterns...))
}

// ExpectIfDeclared expects an optional message if the profile's item says yes.
// Otherwise it may still come once.
func (s *Scene) ExpectIfDeclared(item string, m Msg) {
	if s.Profile.Bool(item) {
		s.Expect(m)
	} else {
		s.Allow(1, m)
	}
}

// Recommend is Expect for a "should": a miss is a warning, and the case goes on.
func (s *Scene) Recommend(alternatives ...Msg) *tester.Match {
	shapes, patterns := s.patterns(alternatives)
	return s.learn(shapes, s.T.Recommend(patterns...))
}

// Await claims a message that fits one of the alternatives, or returns nil if
// none comes within limit.
func (s *Scene) Await(limit time.Duration, alternatives ...Msg) *tester.Match {
	shapes, patterns := s.patterns(alternatives)
	return s.learn(shapes, s.T.Await(limit, patterns...))
}

// Forbid lets d pass; any of the messages in that time is a breach.
func (s *Scene) Forbid(d time.Duration, messages ...Msg) {
	_, patterns := s.patterns(messages)
	s.T.Forbid(d, patterns...)
}

// Allow lets the IUT send the messages from now on, up to that many times in
// all, or tester.Unlimited.
func (s *Scene) Allow(times int, messages ...Msg) *tester.Allowance {
	_, patterns := s.patterns(messages)
	return s.T.Allow(times, patterns...)
}

func (s *Scene) patterns(messages []Msg) (shapes []*shape, patterns []tester.Pattern) {
	for _, m := range messages {
		sh, err := m.resolve(s.Role, false)
		s.check(err)
		shapes, patterns = append(shapes, sh), append(patterns, s.pattern(sh))
	}
	return shapes, patterns
}

func (s *Scene) pattern(sh *shape) tester.Pattern {
	p := tester.Pattern{Party: sh.party, Heads: sh.heads, Riders: sh.riders}
	rule := func(part int, element string, want tester.Want) {
		p.Rules = append(p.Rules, tester.Rule{Part: part, Element: element, Want: want})
	}
	if sh.call != "" {
		switch call := s.Call(sh.call); sh.op {
		case adapters.OpAir:
			rule(tester.OnHead, callIdentifier, s.ofLeg(call, sh.party, sh.which))
		case adapters.OpPrimitive:
			rule(tester.OnHead, "call", s.ofHandle(call))
		default:
			rule(tester.OnHead, tester.LinkID, s.ofLink(call, sh.party, sh.which))
		}
	}
	if len(sh.pss1) > 0 {
		rule(tester.OnHead, tester.PSS1Message, Satisfying(strings.Join(sh.pss1, " or "),
			func(e *tester.Event, _ []tester.Field) bool { return slices.Contains(sh.pss1, e.Message.PSS1) }))
	}
	for _, c := range sh.cells {
		rule(c.part, c.name, s.want(c, sh.party))
	}
	for i, f := range sh.riderForms {
		given := slices.ContainsFunc(sh.cells, func(c cell) bool { return c.part == i })
		switch {
		case f.name == tester.Notification && !given:
			rule(i, tester.NotificationIndicator, Satisfying("that of a service",
				func(e *tester.Event, _ []tester.Field) bool { return s.notifies(e.Head) }))
		case s.Terminal() && len(f.tables) > 0 && f.tables[0].SS && !sh.routed():
			p.Rules = append(p.Rules, s.reachingServingSwMI(sh, i)...)
		}
	}
	return p
}

// routed reports whether the case itself says what the routeing is.
func (sh *shape) routed() bool {
	return slices.ContainsFunc(sh.cells, func(c cell) bool { return c.name == "routeing" })
}

// learn binds to the case's names what the IUT chose in a match.
func (s *Scene) learn(shapes []*shape, m *tester.Match) *tester.Match {
	if m == nil {
		return nil
	}
	sh := shapes[m.Alternative]
	s.learnVariables(sh, m)
	if sh.call == "" {
		return m
	}
	switch call := s.Call(sh.call); sh.op {
	case adapters.OpAir:
		if id, ok := m.Head.Int(callIdentifier); ok && !call.Leg(sh.party).Known() {
			call.Leg(sh.party).Renumber(id, m.Event)
		}
	case adapters.OpPrimitive:
		call.handle, call.hasHandle = m.Message.Params.Int("call"), true
	default:
		s.link(sh.party, m.Message.Link).call = call
	}
	return m
}
