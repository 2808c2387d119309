// Package faults holds the seeded faults: named ways in which the reference
// breaks one requirement. A fault is data. It wraps the reference from outside,
// sees only port messages, and knows nothing of the cases.
//
// Each service and role has a file, which calls seed. docs/selftest.md
// describes the notation.
package faults

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/suggest"
)

// Fault is one way to break one requirement.
type Fault struct {
	Name        string `json:"name"`
	Requirement string `json:"requirement"`
	// Description completes "The reference …".
	Description string `json:"description"`
	// Should is set if the fault only breaks a recommendation.
	Should bool `json:"should,omitempty"`

	skews    []skewed
	variants []string
	rules    []rule
}

// A trait is one thing that makes up a fault.
type trait interface{ addTo(*Fault) }

var seeded []*Fault

// seed declares a fault.
func seed(requirement, name, description string, traits ...trait) {
	seeded = append(seeded, newFault(requirement, name, description, traits...))
}

func newFault(requirement, name, description string, traits ...trait) *Fault {
	f := &Fault{Name: name, Requirement: requirement, Description: description}
	for _, t := range traits {
		t.addTo(f)
	}
	return f
}

// All returns every fault, by requirement.
func All() []*Fault {
	return slices.SortedStableFunc(slices.Values(seeded), func(a, b *Fault) int {
		return strings.Compare(a.Requirement, b.Requirement)
	})
}

// Find returns the fault of that name.
func Find(name string) (*Fault, error) {
	var names []string
	for _, f := range seeded {
		if f.Name == name {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return nil, fmt.Errorf("unknown fault %q (see selftest --list faults)%s", name, suggest.Hint(name, names))
}

// Check finds a slip in the declaration that would keep the fault from showing.
func (f *Fault) Check() error {
	for _, name := range f.variants {
		if !slices.ContainsFunc(reference.Variants(), func(v reference.Variant) bool { return v.Name == name }) {
			return fmt.Errorf("fault %s: unknown variant %q", f.Name, name)
		}
	}
	for _, r := range f.rules {
		if err := r.check(); err != nil {
			return fmt.Errorf("fault %s: %w", f.Name, err)
		}
		if len(r.effects) == 0 {
			return fmt.Errorf("fault %s: a rule has no effect", f.Name)
		}
	}
	return nil
}

type recommendation struct{}

// should marks a fault that must give a warning, and no fail.
var should recommendation

func (recommendation) addTo(f *Fault) { f.Should = true }

// habit names a legal variant without which the fault would not show. What the
// variant declares in the profile is left to a skew.
type habit string

func (h habit) addTo(f *Fault) { f.variants = append(f.variants, string(h)) }

type skewed struct {
	item  string
	value any
}

// skew has the reference behave by another value of a profile item than the
// tester is told. A string is the value as in YAML; an int or a time.Duration
// is added to the declared one.
func skew(item string, value any) trait { return skewed{item, value} }

func (s skewed) addTo(f *Fault) { f.skews = append(f.skews, s) }

func (s skewed) apply(p *proforma.Profile) (*proforma.Profile, error) {
	switch by := s.value.(type) {
	case int:
		return p.With(s.item, strconv.Itoa(max(p.Int(s.item)+by, 0)))
	case time.Duration:
		return p.With(s.item, fmt.Sprint(max(p.Duration(s.item)+by, 0).Milliseconds(), "ms"))
	}
	return p.With(s.item, fmt.Sprint(s.value))
}
