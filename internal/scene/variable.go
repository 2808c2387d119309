package scene

import (
	"fmt"
	"strings"

	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// Remember gives the variable $name a value.
func (s *Scene) Remember(name string, value any) { s.values[name] = text(value) }

// Recall returns the value of the variable $name, or "".
func (s *Scene) Recall(name string) string { return s.values[name] }

// binds reports whether each atom stands for one known occurrence, as a
// variable must if it is to take its value from the message.
func (x expression) binds() bool { return !x.negated && !x.unordered && len(x.alternatives) == 1 }

// learnVariables gives a match's values to the variables that have none. One
// that stands twice in the message must have the same value in both places.
func (s *Scene) learnVariables(sh *shape, m *tester.Match) {
	for _, c := range sh.cells {
		if c.want != nil || !c.value.binds() {
			continue
		}
		for i, text := range c.value.alternatives[0] {
			if !strings.HasPrefix(text, "$") {
				continue
			}
			if fields := m.Part(c.part).Fields(c.name); i < len(fields) {
				s.bind(text[1:], c.name, fields[i], m.Event)
			}
		}
	}
}

func (s *Scene) bind(variable, element string, f tester.Field, e *tester.Event) {
	if value, bound := s.values[variable]; bound && value != f.Value {
		s.Breach(results.Finding{
			Expected: []string{fmt.Sprintf("%s = %s ($%s)", element, value, variable)},
			Received: fmt.Sprintf("%s = %s, in %s", element, f, e.Describe()),
			Event:    e.Number, Offset: f.Offset, Width: f.Width,
		})
	}
	s.values[variable] = f.Value
}
