package scene

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/internal/tester"
)

// Satisfying is a constraint of a case's own, for Msg.Where.
func Satisfying(description string, holds func(e *tester.Event, fields []tester.Field) bool) tester.Want {
	return predicate{description, holds}
}

type predicate struct {
	description string
	holds       func(*tester.Event, []tester.Field) bool
}

func (p predicate) String() string { return p.description }

func (p predicate) Holds(e *tester.Event, fields []tester.Field) bool { return p.holds(e, fields) }

// values is an expression, evaluated for one expectation.
type values struct {
	expression
	element
	// evaluated has a slot for each atom of each alternative.
	evaluated [][]slot
}

type slot struct {
	value    string
	definite bool
}

func (s *Scene) want(c cell, party string) tester.Want {
	if c.want != nil {
		return c.want
	}
	v := &values{expression: c.value, element: c.element}
	for _, atoms := range c.value.alternatives {
		var slots []slot
		for _, text := range atoms {
			a, _ := c.atom(text) // resolve has checked it.
			value, definite := s.evaluate(a, party)
			if a.kind == variable && !definite && !c.value.binds() {
				s.check(fmt.Errorf("%s has no value yet", text))
			}
			if value != absent {
				slots = append(slots, slot{value, definite})
			}
		}
		v.evaluated = append(v.evaluated, slots)
	}
	return v
}

// Holds is true of an absent element only if "absent" is an alternative:
// "anything but 1" asks for a value.
func (v *values) Holds(_ *tester.Event, fields []tester.Field) bool {
	fits := slices.ContainsFunc(v.evaluated, func(slots []slot) bool { return v.fit(slots, fields) })
	if v.negated {
		return !fits && len(fields) > 0
	}
	return fits
}

func (v *values) fit(slots []slot, fields []tester.Field) bool {
	if len(slots) != len(fields) {
		return false
	}
	left := slices.Clone(fields)
	for i, s := range slots {
		if !s.definite {
			continue
		}
		if !v.unordered {
			if fields[i].Value != s.value {
				return false
			}
			continue
		}
		at := slices.IndexFunc(left, func(f tester.Field) bool { return f.Value == s.value })
		if at < 0 {
			return false
		}
		left = slices.Delete(left, at, at+1)
	}
	return true
}

func (v *values) String() string {
	alternatives := make([]string, len(v.alternatives))
	for i, atoms := range v.alternatives {
		shown := slices.Clone(atoms)
		for j, s := range v.evaluated[i] {
			if s.definite && len(atoms) == len(v.evaluated[i]) {
				shown[j] = v.show(s.value, atoms[j])
			}
		}
		alternatives[i] = strings.Join(shown, ", ")
	}
	text := strings.Join(alternatives, " or ")
	if v.negated {
		text = "anything but " + text
	}
	if v.unordered {
		text += " in any order"
	}
	return text
}

// ofLeg wants a party's identifier for a call. If the call has none yet, any
// will do that is not the dummy or that of another of the party's calls.
func (s *Scene) ofLeg(call *Call, party string, which Which) tester.Want {
	return legWant{s, call, call.Leg(party), party, which}
}

// legWant reads its leg only when asked, as the SwMI may change the identifier
// while a step waits.
type legWant struct {
	s     *Scene
	call  *Call
	leg   *Leg
	party string
	which Which
}

func (w legWant) String() string {
	if !w.leg.Known() {
		return "that of a new call"
	}
	return fmt.Sprintf("%d (call %s)", w.leg.back(int(w.which)), w.call.Name)
}

func (w legWant) Holds(e *tester.Event, fields []tester.Field) bool {
	if len(fields) == 0 {
		return true // The carrier is not call related, which is for the heads to refuse.
	}
	id, _ := strconv.Atoi(fields[0].Value)
	switch {
	case w.leg.Known() && w.which == OldIdentifier:
		return id == w.leg.OldID()
	case w.leg.Known():
		return id == w.leg.idAt(e)
	}
	_, other := w.s.legWith(w.party, id)
	return id != 0 && (other == nil || other.Cleared)
}

// ofHandle wants a call's handle or, if it has none yet, any that is free.
func (s *Scene) ofHandle(call *Call) tester.Want {
	description := "that of a new call"
	if call.hasHandle {
		description = fmt.Sprintf("%d (call %s)", call.handle, call.Name)
	}
	return Satisfying(description, func(e *tester.Event, _ []tester.Field) bool {
		handle := e.Message.Params.Int("call")
		if call.hasHandle {
			return handle == call.handle
		}
		return s.callWithHandle(handle) == nil
	})
}

// ofLink wants a link of a call. A PSS1 SETUP must open a new one.
func (s *Scene) ofLink(call *Call, peer string, which Which) tester.Want {
	return Satisfying("that of call "+call.Name, func(e *tester.Event, _ []tester.Field) bool {
		links := s.Links(call.Name, peer)
		switch m := e.Message; {
		case m.PSS1 == "SETUP":
			return m.Link != "" && s.link(peer, m.Link).call == nil
		case len(links) == 0:
			return false
		case which == AnyLink:
			return slices.Contains(links, m.Link)
		case which == OriginalLink:
			return m.Link == links[0]
		}
		return e.Message.Link == links[len(links)-1]
	})
}

// reachingServingSwMI wants a routeing that ends at the terminal's present
// SwMI (G7). U-FACILITY has one for all its SS PDUs (part 9, table 4), and a
// Facility element its own (table 2).
func (s *Scene) reachingServingSwMI(sh *shape, rider int) []tester.Rule {
	serving := strconv.Itoa(int(s.serving))
	byMNI := Satisfying("absent or "+serving+" (the serving SwMI)", func(_ *tester.Event, fields []tester.Field) bool {
		return len(fields) == 0 || fields[0].Value == serving
	})
	rules := []tester.Rule{{Part: rider, Element: "mni", Want: byMNI, Implied: true}}
	if len(sh.heads) > 0 && !slices.Contains(sh.heads, "U-FACILITY") {
		return rules
	}
	rules = append(rules, tester.Rule{Part: tester.OnHead, Element: "mni", Want: byMNI, Implied: true})
	if s.serving != s.cast.home {
		const toHome = "1"
		rules = append(rules, tester.Rule{Part: tester.OnHead, Element: "routeing", Implied: true, Want: Satisfying(
			"anything but 1 (home swmi), as the terminal has migrated",
			func(_ *tester.Event, fields []tester.Field) bool {
				return len(fields) == 0 || fields[0].Value != toHome
			})})
	}
	return rules
}
