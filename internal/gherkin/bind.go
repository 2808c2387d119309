package gherkin

import (
	"fmt"
	"regexp"

	"github.com/tetratester/tetratester/internal/scene"
)

// Bind gives every step of the scenarios its action. It returns the first step
// that is undefined, ambiguous or wrongly used.
func Bind(scenarios []*Scenario, steps []Step, services scene.Services) error {
	if len(scenarios) == 0 {
		return nil
	}
	if err := parseRest(scenarios); err != nil {
		return err
	}
	b := &binder{steps: steps, services: services, actions: map[usage]scene.Action{}}
	for _, step := range steps {
		b.patterns = append(b.patterns, step.Pattern())
	}
	var phrases []string
	for i, s := range scenarios {
		if i == 0 || s.file != scenarios[i-1].file || s.Role != scenarios[i-1].Role {
			if err := b.checkProse(s.file, s.Role); err != nil {
				return err
			}
		}
		if len(s.steps) == 0 {
			return fmt.Errorf("%s: the scenario has no steps", s.Source)
		}
		for i := range s.steps {
			phrases = append(phrases, s.steps[i].phrase())
		}
	}
	b.matches = matchAll(phrases, b.patterns)
	for _, b.scenario = range scenarios {
		for i := range b.scenario.steps {
			b.step = &b.scenario.steps[i]
			if err := b.bind(); err != nil {
				return b.explain(b.step.phrase(), err)
			}
		}
	}
	return nil
}

// binder goes through the steps. Those that say the same share one action.
type binder struct {
	steps    []Step
	patterns []*regexp.Regexp
	services scene.Services
	matches  map[string]*match
	actions  map[usage]scene.Action

	scenario *Scenario
	step     *boundStep
}

type usage struct{ role, phrase, table string }

func (b *binder) bind() (err error) {
	step := b.step
	u := usage{role: b.scenario.Role, phrase: step.phrase()}
	if step.table != nil {
		u.table = fmt.Sprintf("%q", step.table)
	}
	if step.action = b.actions[u]; step.action == nil {
		m := b.matches[u.phrase]
		if m.err != nil {
			return m.err
		}
		step.action, err = b.steps[m.pattern].bind(Context{u.role, b.services}, m.groups, step.table)
		b.actions[u] = step.action
	}
	return err
}
