package tester

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/results"
)

// Pattern describes a message from the IUT. What it does not mention is a wildcard.
type Pattern struct {
	// Party is the addressee; "" is anyone.
	Party string
	// Heads names the acceptable messages; with none, any carrier will do.
	Heads []string
	// Riders names what must all ride on the message.
	Riders []string
	Rules  []Rule
}

// OnHead is the Rule.Part of the message itself.
const OnHead = -1

// Rule constrains one element.
type Rule struct {
	// Part is OnHead or an index into Pattern.Riders.
	Part    int
	Element string
	Want    Want
	// Implied is set on a rule that no case states. It is quoted only when broken.
	Implied bool
}

// Want is a constraint on all occurrences of an element, of which there may be none.
type Want interface {
	Holds(e *Event, fields []Field) bool
	String() string
}

// Match is a message that fits a pattern.
type Match struct {
	*Event
	// Alternative says which of the patterns it fits.
	Alternative int
	// Parts are the riders that the pattern names, in its order.
	Parts []*Part
	// named is set if the pattern names the message itself.
	named bool
}

// Part returns the part that a rule is on.
func (m *Match) Part(index int) *Part {
	if index == OnHead {
		return m.Head
	}
	return m.Parts[index]
}

// claim takes the parts out of further matching.
func (m *Match) claim(expected bool) {
	for _, p := range m.Parts {
		p.claimed, p.Expected = true, expected
	}
	if m.named || len(m.Parts) == 0 {
		m.Head.claimed, m.Head.Expected = true, m.Head.Expected || expected
	}
}

func (p *Pattern) addressed(e *Event) bool { return p.Party == "" || p.Party == e.Party }

func (p *Pattern) carried(e *Event) bool {
	return len(p.Heads) == 0 || slices.ContainsFunc(p.Heads, e.Head.Is)
}

// taken reports whether a pattern without riders comes too late for e. One
// that names nothing at all also leaves alone the carrier of an expected rider.
func (p *Pattern) taken(e *Event) bool {
	if len(p.Riders) > 0 {
		return false
	}
	return e.Head.claimed || len(p.Heads) == 0 && slices.ContainsFunc(e.Riders, func(r *Part) bool { return r.Expected })
}

// match fits p to what is unclaimed in e. One carrier may serve several
// patterns, each for another rider.
func (p *Pattern) match(e *Event) *Match {
	if !p.addressed(e) || !p.carried(e) || p.taken(e) || p.broken(e, OnHead, e.Head) != nil {
		return nil
	}
	m := &Match{Event: e, named: len(p.Heads) > 0}
	for i, name := range p.Riders {
		at := slices.IndexFunc(e.Riders, func(r *Part) bool {
			return !r.claimed && r.Is(name) && !slices.Contains(m.Parts, r) && p.broken(e, i, r) == nil
		})
		if at < 0 {
			return nil
		}
		m.Parts = append(m.Parts, e.Riders[at])
	}
	return m
}

// broken returns the first rule on that part of the pattern that part breaks.
func (p *Pattern) broken(e *Event, index int, part *Part) *Rule {
	for i := range p.Rules {
		if r := &p.Rules[i]; r.Part == index && !r.Want.Holds(e, part.Fields(r.Element)) {
			return r
		}
	}
	return nil
}

// telling is broken, but prefers a wrong value to a missing element: the
// first is often the cause of the second, as a rejection has no identifier.
func (p *Pattern) telling(e *Event, index int, part *Part) *Rule {
	for i := range p.Rules {
		r := &p.Rules[i]
		if fields := part.Fields(r.Element); r.Part == index && len(fields) > 0 && !r.Want.Holds(e, fields) {
			return r
		}
	}
	return p.broken(e, index, part)
}

// miss is how a message differs from a pattern. Its finding has no Expected
// when the whole pattern is the best account of that.
type miss struct {
	nearness    int
	alternative int
	finding     results.Finding
	// akin is set if the message is the one expected, but for a flaw.
	akin bool
}

// compare ranks a message that does not fit: the right riders count for
// most, then the right carrier, then the right addressee.
func (p *Pattern) compare(e *Event, harmless func(*Event) bool) miss {
	parts, ridden := p.ridersIn(e)
	carried := p.carried(e) && (len(p.Riders) > 0 || !e.Head.claimed)
	m := miss{finding: results.Finding{Received: e.Detail(), Event: e.Number}}
	named := carried && len(p.Heads) > 0
	m.akin = p.addressed(e) && (named || len(parts) > 0)
	for weight, holds := range [...]bool{!harmless(e), p.addressed(e), carried, ridden && len(parts) > 0} {
		if holds {
			m.nearness += 1 << weight
		}
	}
	if harmless(e) && (!named || !p.addressed(e) || e.Head.claimed) && len(parts) == 0 {
		return miss{}
	}
	if harmless(e) && len(p.Riders) > 0 && len(parts) == 0 {
		m.nearness = 2 // A bare carrier says less than whatever else its party got.
	}
	if m.akin && len(parts) == 0 && len(e.Riders) == 0 && !ridden {
		m.finding.Received += ", with no " + strings.Join(p.Riders, " and no ")
	}
	if !ridden || !carried || !p.addressed(e) {
		return m
	}
	for i, part := range append([]*Part{e.Head}, parts...) {
		if rule := p.telling(e, i-1, part); rule != nil {
			m.finding = rule.explain(e, part)
			break
		}
	}
	return m
}

// ridersIn returns the unclaimed riders of e that p names, and whether all are there.
func (p *Pattern) ridersIn(e *Event) (parts []*Part, all bool) {
	for _, name := range p.Riders {
		if at := slices.IndexFunc(e.Riders, func(r *Part) bool { return !r.claimed && r.Is(name) }); at >= 0 {
			parts = append(parts, e.Riders[at])
		}
	}
	return parts, len(parts) == len(p.Riders)
}

func (r *Rule) explain(e *Event, part *Part) results.Finding {
	fields := part.Fields(r.Element)
	finding := results.Finding{Expected: []string{r.String()}, Event: e.Number}
	if len(fields) == 0 {
		finding.Received = fmt.Sprintf("no %s, in %s", r.Element, e.Describe())
		return finding
	}
	values := make([]string, len(fields))
	for i, f := range fields {
		values[i] = f.String()
	}
	finding.Received = r.Element + " = " + strings.Join(values, ", ")
	if first, last := fields[0], fields[len(fields)-1]; first.Width > 0 {
		finding.Offset, finding.Width = first.Offset, last.Offset+last.Width-first.Offset
		finding.Received += ", " + BitRange(finding.Offset, finding.Width)
	}
	finding.Received += ", in " + e.Describe()
	return finding
}

// BitRange writes the place of a field as findings do.
func BitRange(offset, width int) string {
	if width <= 1 {
		return fmt.Sprintf("bit %d", offset)
	}
	return fmt.Sprintf("bits %d-%d", offset, offset+width-1)
}

func (r Rule) String() string { return r.Element + " = " + r.Want.String() }

func (p Pattern) String() string {
	text := strings.Join(p.Heads, " or ")
	if text != "" && len(p.Riders) > 0 {
		text += " with "
	}
	if text += strings.Join(p.Riders, " and "); text == "" {
		text = "message"
	}
	if p.Party != "" {
		text += " to " + p.Party
	}
	var rules []string
	for _, r := range p.Rules {
		if !r.Implied {
			rules = append(rules, r.String())
		}
	}
	if len(rules) > 0 {
		// The head and a rider may have the same rule.
		text += " [" + strings.Join(slices.Compact(rules), "; ") + "]"
	}
	return text
}
