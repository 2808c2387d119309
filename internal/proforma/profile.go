// Package proforma holds the questions that a profile answers (its PICS and
// PIXIT items), and parses, reviews and prints profiles.
//
// Each items_*.go file declares the items and built-in profiles of one service.
//
// The public pics.Profile is this package's Profile without its methods:
// convert with (*proforma.Profile)(p) and (*pics.Profile)(p).
package proforma

import (
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/suggest"
)

// Profile is a filled-in proforma. It never changes, and is safe for concurrent
// use. An item that does not apply reads as no, or else as its default.
//
// The getters panic on an unknown ID or the wrong type, a programming error.
type Profile struct {
	name    string
	form    *catalogue
	stated  []statement // by item index, as are the next two
	values  []value
	applies []bool
}

// A statement is what a profile says of an item, whether or not that applies.
type statement struct {
	value
	given bool
	line  int
}

func newProfile(name string, form *catalogue, stated []statement) *Profile {
	p := &Profile{name: name, form: form, stated: stated}
	p.values = make([]value, len(stated))
	p.applies = make([]bool, len(stated))
	settled := make([]bool, len(stated))
	for _, it := range form.items {
		p.settle(it, settled)
	}
	return p
}

// settle works out an item's value, after those of the items it depends on.
func (p *Profile) settle(it *item, settled []bool) {
	if settled[it.index] {
		return
	}
	settled[it.index] = true
	for _, c := range it.applies {
		for _, t := range c.terms {
			p.settle(t.item, settled)
		}
	}
	_, unmet := p.firstUnmet(it.applies)
	p.applies[it.index] = !unmet
	switch stated := p.stated[it.index]; {
	case unmet && it.kind == boolean:
		p.values[it.index] = no
	case unmet || !stated.given:
		p.values[it.index] = it.preset
	default:
		p.values[it.index] = stated.value
	}
}

func (p *Profile) firstUnmet(conditions []Condition) (Condition, bool) {
	for _, c := range conditions {
		if !c.Holds(p) {
			return c, true
		}
	}
	return Condition{}, false
}

// Name returns the built-in name, or the path as it was given.
func (p *Profile) Name() string { return p.name }

// Bool returns a yes-or-no item.
func (p *Profile) Bool(id string) bool { return p.get(id, boolean).number != 0 }

// Int returns a whole number.
func (p *Profile) Int(id string) int { return int(p.get(id, integer).number) }

// Duration returns a duration, which is a whole number of milliseconds.
func (p *Profile) Duration(id string) time.Duration { return time.Duration(p.get(id, duration).number) }

// Text returns a text or a choice.
func (p *Profile) Text(id string) string { return p.get(id, text).text }

// List returns a copy of a list, sorted.
func (p *Profile) List(id string) []string { return slices.Clone(p.get(id, list).members) }

// Show returns an item of any type as text.
func (p *Profile) Show(id string) string { return p.values[p.item(id).index].text }

func (p *Profile) item(id string) *item {
	it := p.form.byID[id]
	if it == nil {
		panic("proforma: " + p.form.unknown(id).Error())
	}
	return it
}

func (p *Profile) get(id string, want kind) value {
	it := p.item(id)
	if it.kind != want {
		panic(fmt.Sprintf("proforma: %s is %s, not %s", id, it.kind, want))
	}
	return p.values[it.index]
}

func (c *catalogue) unknown(id string) error {
	return fmt.Errorf("unknown profile item %q%s", id, suggest.Hint(id, c.ids))
}

// With returns a copy with one item changed to a value as written in YAML. The
// copy is not reviewed, so it may break a bound.
func (p *Profile) With(id, value string) (*Profile, error) {
	it := p.form.byID[id]
	if it == nil {
		return nil, p.form.unknown(id)
	}
	v, err := it.parseYAML(value)
	if err != nil {
		return nil, err
	}
	stated := slices.Clone(p.stated)
	stated[it.index] = statement{value: v, given: true}
	return newProfile(p.name, p.form, stated), nil
}

// Answer is an item and its value, as a report shows them.
type Answer struct {
	ID        string
	Question  string
	Clause    string // the clause, or else the reading, as "reading G1"; may be empty
	Status    Status
	Condition string // under which the item applies; may be empty
	PIXIT     bool
	Reading   bool // the value chooses between readings of the standard
	Value     string
	Default   string // empty if the item must be answered
}

// Answers returns every item that applies, in the order of the proforma.
func (p *Profile) Answers() []Answer {
	var answers []Answer
	for _, it := range p.form.items {
		if !p.applies[it.index] {
			continue
		}
		answer := Answer{
			ID: it.id, Question: it.question, Clause: it.source(),
			Status: it.status(), Condition: it.condition(),
			PIXIT: it.pixit, Reading: it.reading != "", Value: p.values[it.index].text,
		}
		if !it.mandatory {
			answer.Default = it.preset.text
		}
		answers = append(answers, answer)
	}
	return answers
}
