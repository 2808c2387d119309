// Package attable is a profile's table of vendor commands: it maps requests
// and controls to AT commands or key presses, and result lines to indications.
// docs/bench.md gives the syntax.
package attable

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Call is the parameter that a line carries as a call instance.
const Call = "call"

// Signals returns what a table can map, of what that side sends.
func Signals(from vocabulary.Sender) []*vocabulary.Signal {
	return slices.DeleteFunc(append(vocabulary.All(), Reset), func(s *vocabulary.Signal) bool {
		return s.From&from == 0 || s != Reset && s.Kind != adapters.OpPrimitive && s.Kind != adapters.OpControl
	})
}

// Table is both halves of a table.
type Table struct{ Commands, Results Rules }

// Rules is one half of a table, the most specific row first.
type Rules []*Rule

// New reads the rows of a profile.
func New(commands, results map[string]string) (t Table, err error) {
	if t.Commands, err = parseRules(commands, ParseCommand); err == nil {
		t.Results, err = parseRules(results, ParseResult)
	}
	return t, err
}

func parseRules(rows map[string]string, parse func(key, value string) (*Rule, error)) (rules Rules, err error) {
	for _, key := range slices.Sorted(maps.Keys(rows)) {
		r, err := parse(key, rows[key])
		if err != nil {
			return nil, fmt.Errorf("%q: %w", key, err)
		}
		rules = append(rules, r)
	}
	slices.SortStableFunc(rules, func(a, b *Rule) int { return cmp.Compare(b.weight(), a.weight()) })
	return rules, nil
}

// For returns the rows that can say all that m does.
func (rules Rules) For(m adapters.Message) Rules {
	return slices.DeleteFunc(slices.Clone(rules), func(r *Rule) bool { return r.Signal.Name != m.Name || !r.fits(m.Params) })
}

// Read returns the message that a line stands for, and the row that says so.
func (rules Rules) Read(line string) (adapters.Message, *Rule) {
	for _, r := range rules {
		if m, ok := r.read(line); ok {
			return m, r
		}
	}
	return adapters.Message{}, nil
}
