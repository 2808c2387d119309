package tamper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Filter describes messages by terms that must all hold:
//
//	"D-RELEASE or D-DISCONNECT"     the name of the head or of a rider
//	"TNSS-HOLD-*"                   a glob
//	"invocation result = 0"         some occurrence has that value or meaning
//	"retrieval failure cause = 0 or 2"
//	"notification indicator = absent"
//	"not HOLD *", "not call = 101"  the opposite of any of these
type Filter []string

// Matches reports whether every term holds of m.
func (f Filter) Matches(m *Message) bool {
	for _, term := range f {
		term, negated := strings.CutPrefix(term, "not ")
		if holds(term, m) == negated {
			return false
		}
	}
	return true
}

func holds(term string, m *Message) bool {
	element, values, ok := strings.Cut(term, " = ")
	if !ok {
		return m.Head.Is(term) || slices.ContainsFunc(m.Riders, func(r *Part) bool { return r.Is(term) })
	}
	all := m.All(element)
	if len(all) == 0 {
		return slices.Contains(strings.Split(values, " or "), Absent)
	}
	return slices.ContainsFunc(all, func(f Field) bool {
		return Among(f.Value, values) || f.Meaning != "" && Among(f.Meaning, values)
	})
}

// Check finds a name that no message has, as that would never match.
func (f Filter) Check() error {
	known := names()
	for _, term := range f {
		if strings.Contains(term, " = ") {
			continue
		}
		for glob := range strings.SplitSeq(strings.TrimPrefix(term, "not "), " or ") {
			if !slices.ContainsFunc(known, func(name string) bool { return Among(name, glob) }) {
				return fmt.Errorf("no message is called %q%s", glob, suggest.Hint(glob, known))
			}
		}
	}
	return nil
}

func names() []string {
	known := append(codec.Names(), adapters.OpReset, adapters.OpRefused, adapters.OpAir)
	for _, signal := range vocabulary.All() {
		known = append(known, signal.Name)
	}
	for _, pss1 := range vocabulary.PSS1Messages {
		known = append(known, pss1Prefix+pss1)
	}
	for _, apdu := range vocabulary.Names(vocabulary.KindAPDU) {
		known = append(known, rosePrefix+apdu)
	}
	return known
}
