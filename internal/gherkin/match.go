package gherkin

import (
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"

	"github.com/cucumber/godog"
)

// match is the pattern that godog found for a phrase, or why it found none.
type match struct {
	pattern int
	groups  []string
	err     error
}

// stepsInScenario is small, as each step of a scenario costs godog more than the last.
const stepsInScenario = 64

var errNotReached = errors.New("godog did not reach this step")

// matchAll has godog match the phrases in order, at least up to one that fails.
// Most recur, and godog takes longer over a step than the tester does to play
// it, so it gets each phrase once.
func matchAll(phrases []string, patterns []*regexp.Regexp) map[string]*match {
	m := &matcher{patterns: patterns, matches: map[string]*match{"": {err: errors.New("the step is empty")}}}
	text := []byte("Feature: phrases\n")
	for _, phrase := range phrases {
		if m.matches[phrase] == nil {
			if len(m.matches)%stepsInScenario == 1 {
				text = append(text, "Scenario: some\n"...)
			}
			m.matches[phrase] = &match{err: errNotReached}
			text = fmt.Appendf(text, "* %s\n", phrase)
		}
	}
	// The outcome comes from the hooks: godog's own status is success in too many ways.
	godog.TestSuite{TestSuiteInitializer: m.register, Options: &godog.Options{
		Format: "progress", Output: io.Discard, NoColors: true, Strict: true,
		FeatureContents: []godog.Feature{{Name: "phrases", Contents: text}},
	}}.Run()
	return m.matches
}

// matcher follows godog through the phrases.
type matcher struct {
	patterns []*regexp.Regexp
	matches  map[string]*match
	current  *match
}

func (m *matcher) register(suite *godog.TestSuiteContext) {
	sc := suite.ScenarioContext()
	for i, pattern := range m.patterns {
		sc.Step(pattern, m.handler(i))
	}
	sc.StepContext().Before(func(ctx context.Context, step *godog.Step) (context.Context, error) {
		m.current = m.matches[step.Text]
		return ctx, nil
	})
	sc.StepContext().After(func(ctx context.Context, _ *godog.Step, _ godog.StepResultStatus, err error) (context.Context, error) {
		if err != nil {
			m.current.err = err
		}
		return ctx, nil
	})
}

// handler returns a function of one string for each group, as godog wants it.
func (m *matcher) handler(pattern int) any {
	in := slices.Repeat([]reflect.Type{reflect.TypeFor[string]()}, m.patterns[pattern].NumSubexp())
	return reflect.MakeFunc(reflect.FuncOf(in, nil, false), func(values []reflect.Value) []reflect.Value {
		*m.current = match{pattern: pattern}
		for _, v := range values {
			m.current.groups = append(m.current.groups, v.String())
		}
		return nil
	}).Interface()
}
