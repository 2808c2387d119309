// Package selftest proves the suite's verdicts against the reference: seeded
// faults must fail, mutants must not pass, and legal variants must.
// docs/selftest.md gives the method.
package selftest

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/reference/faults"
)

// The parts of the self-test.
const (
	Faults   = "faults"
	Mutants  = "mutants"
	Variants = "variants"
)

// Plan says what to prove.
type Plan struct {
	Catalog   *catalog.Catalog
	Selectors []string
	// Parts is empty for all three.
	Parts []string
	// Seed picks the combinations of variants and the random profiles, and
	// Rounds is how many there are of each.
	Seed   uint64
	Rounds int
}

// DefaultRounds is the Plan.Rounds that the published figures use.
const DefaultRounds = 4

// session is one run of the self-test.
type session struct {
	Plan
	cases    []*catalog.Case
	builtins []*setting
	choices  map[*catalog.Case]map[string]bool
	report   *Report
}

// Run carries the plan out. The same plan always gives the same report.
func Run(ctx context.Context, plan Plan) (*Report, error) {
	all := []string{Faults, Mutants, Variants}
	for _, part := range plan.Parts {
		if !slices.Contains(all, part) {
			return nil, fmt.Errorf("the parts are %s, %s and %s, and not %q", Faults, Mutants, Variants, part)
		}
	}
	if plan.Rounds < 0 {
		return nil, errors.New("the number of rounds cannot be negative")
	}
	if len(plan.Parts) == 0 {
		plan.Parts = all
	}
	s, err := open(plan)
	if err != nil {
		return nil, err
	}
	for i, part := range []func(context.Context) error{s.seedFaults, s.mutate, s.vary} {
		if slices.Contains(plan.Parts, all[i]) {
			if err := part(ctx); err != nil {
				return nil, err
			}
		}
	}
	s.report.conclude()
	return s.report, nil
}

func open(plan Plan) (s *session, err error) {
	s = &session{Plan: plan}
	if s.cases, err = plan.Catalog.Select(plan.Selectors...); err != nil {
		return nil, err
	}
	// A fault is tried on every case of its requirement, selected or not.
	related := slices.DeleteFunc(slices.Clone(plan.Catalog.Cases), func(k *catalog.Case) bool { return !s.selects(k.Requirement) })
	if err := plan.Catalog.Bind(related); err != nil {
		return nil, err
	}
	if s.builtins, err = builtinSettings(plan.Catalog, nil); err != nil {
		return nil, err
	}
	s.report = newReport(plan, len(s.cases))
	for _, k := range s.cases {
		if firstSelecting(s.builtins, k) == nil {
			s.report.NeverSelected = append(s.report.NeverSelected, k.ID)
		}
	}
	return s, nil
}

func (s *session) selects(requirement string) bool {
	return len(s.Selectors) == 0 || slices.ContainsFunc(s.cases, func(k *catalog.Case) bool { return k.Requirement == requirement })
}

// Expose finds a case and a built-in profile that show a fault.
func Expose(c *catalog.Catalog, f *faults.Fault) (Trial, error) {
	s, err := open(Plan{Catalog: c, Selectors: []string{f.Requirement}})
	if err != nil {
		return Trial{}, err
	}
	return s.try(f)
}
