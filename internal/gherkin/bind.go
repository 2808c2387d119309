package gherkin

import (
	"context"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"

	"github.com/cucumber/godog"

	"github.com/tetratester/tetratester/internal/scene"
)

// Bind has godog match every step of the scenarios to its definition. It
// returns the first step that is undefined, ambiguous or wrongly used.
func Bind(scenarios []*Scenario, steps []Step, services scene.Services) error {
	if len(scenarios) == 0 {
		return nil
	}
	b := &binder{steps: steps, services: services, wanted: map[string]map[int]*Scenario{}, seen: map[string]int{}}
	for _, step := range steps {
		b.patterns = append(b.patterns, step.Pattern())
	}
	// Verdicts come from the hooks: godog's own status is success in too many ways.
	options := &godog.Options{Format: "progress", Output: io.Discard, NoColors: true, Strict: true}
	for i, s := range scenarios {
		if i == 0 || s.file != scenarios[i-1].file || s.Role != scenarios[i-1].Role {
			if err := b.checkProse(s.file, s.Role); err != nil {
				return err
			}
		}
		if len(s.steps) == 0 {
			return fmt.Errorf("%s: the scenario has no steps", s.Source)
		}
		if b.wanted[s.file.name] == nil {
			b.wanted[s.file.name] = map[int]*Scenario{}
			options.FeatureContents = append(options.FeatureContents, godog.Feature{Name: s.file.name, Contents: []byte(s.file.text)})
		}
		b.wanted[s.file.name][s.index] = s
	}
	godog.TestSuite{Options: options, TestSuiteInitializer: b.register}.Run()
	if b.err != nil {
		return b.err
	}
	for _, s := range scenarios {
		if i := slices.IndexFunc(s.steps, func(step boundStep) bool { return step.action == nil }); i >= 0 {
			return fmt.Errorf("%s: godog did not reach this step", s.steps[i].source)
		}
	}
	return nil
}

// binder follows godog through the files.
type binder struct {
	steps    []Step
	patterns []*regexp.Regexp
	services scene.Services
	// wanted is by file and index; seen counts each file's scenarios so far.
	wanted map[string]map[int]*Scenario
	seen   map[string]int

	// scenario is nil in one that is not wanted.
	scenario *Scenario
	index    int
	table    Table
	err      error
}

func (b *binder) register(suite *godog.TestSuiteContext) {
	sc := suite.ScenarioContext()
	for i, pattern := range b.patterns {
		sc.Step(pattern, b.handler(b.steps[i], pattern.NumSubexp()))
	}
	sc.Before(func(ctx context.Context, pickle *godog.Scenario) (context.Context, error) {
		b.scenario, b.index = b.wanted[pickle.Uri][b.seen[pickle.Uri]], -1
		b.seen[pickle.Uri]++
		return ctx, nil
	})
	sc.StepContext().Before(func(ctx context.Context, step *godog.Step) (context.Context, error) {
		b.index, b.table = b.index+1, tableOf(step)
		return ctx, nil
	})
	sc.StepContext().After(func(ctx context.Context, step *godog.Step, _ godog.StepResultStatus, err error) (context.Context, error) {
		if err != nil && b.scenario != nil && b.err == nil {
			b.err = b.explain(step.Text, err)
		}
		return ctx, nil
	})
}

// handler returns a function of one string for each group, as godog wants it.
func (b *binder) handler(step Step, groups int) any {
	in := slices.Repeat([]reflect.Type{reflect.TypeFor[string]()}, groups)
	signature := reflect.FuncOf(in, []reflect.Type{reflect.TypeFor[error]()}, false)
	return reflect.MakeFunc(signature, func(values []reflect.Value) []reflect.Value {
		var err error
		if s := b.scenario; s != nil {
			args := make([]string, len(values))
			for i, v := range values {
				args[i] = v.String()
			}
			s.steps[b.index].action, err = step.bind(Context{s.Role, b.services}, args, b.table)
		}
		return []reflect.Value{reflect.ValueOf(&err).Elem()}
	}).Interface()
}

func tableOf(step *godog.Step) Table {
	if step.Argument == nil {
		return nil
	}
	table := Table{}
	if data := step.Argument.DataTable; data != nil {
		for _, row := range data.Rows {
			cells := make([]string, len(row.Cells))
			for i, cell := range row.Cells {
				cells[i] = cell.Value
			}
			table = append(table, cells)
		}
	}
	return table
}
