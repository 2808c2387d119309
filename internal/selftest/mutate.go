package selftest

import (
	"context"
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/parallel"
	"github.com/tetratester/tetratester/internal/selftest/mutation"
	"github.com/tetratester/tetratester/results"
)

// mutated is how one case's mutants fared.
type mutated struct {
	plain         Verdict
	total, caught int
	allowed       map[*mutation.Rule]int
	blindSpots    []BlindSpot
}

func (s *session) mutate(ctx context.Context) error {
	selected := slices.DeleteFunc(slices.Clone(s.cases), func(k *catalog.Case) bool { return firstSelecting(s.builtins, k) == nil })
	cases, err := parallel.Map(ctx, selected, s.mutateCase)
	if err != nil {
		return err
	}
	r := &s.report.Mutants
	for _, m := range cases {
		r.Total, r.Caught = r.Total+m.total, r.Caught+m.caught
		if r.BlindSpots = append(r.BlindSpots, m.blindSpots...); m.plain.Verdict != results.Pass {
			r.Unmutated = append(r.Unmutated, m.plain)
		}
	}
	for _, rule := range mutation.Rules() {
		use := RuleUse{Name: rule.Name, Clause: rule.Clause, Text: rule.Text}
		for _, m := range cases {
			use.Allowed += m.allowed[rule]
		}
		r.Rules, r.Allowed = append(r.Rules, use), r.Allowed+use.Allowed
	}
	return nil
}

func (s *session) mutateCase(k *catalog.Case) (mutated, error) {
	setting := firstSelecting(s.builtins, k)
	link, err := setting.connect()
	if err != nil {
		return mutated{}, err
	}
	plain := k.Run(setting.stage, link)
	m := mutated{plain: verdictOf(k, setting, plain), allowed: map[*mutation.Rule]int{}}
	if plain.Verdict != results.Pass {
		return m, nil
	}
	subject := mutation.Subject{Trace: plain.Trace, Stage: setting.stage}
	for _, service := range s.Catalog.Services {
		subject.Timers = append(subject.Timers, service.Traits.Timers...)
	}
	brief := setting.stage.Brief()
	for _, mutant := range subject.Mutants() {
		// Each run starts with a reset, so one link serves them all.
		if m.total++; k.Run(brief, mutant.Link(link)).Verdict != results.Pass {
			m.caught++
		} else if rule := mutant.AllowedBy(); rule != nil {
			m.allowed[rule]++
		} else {
			event := plain.Trace.Events[mutant.Event]
			step := plain.Trace.Steps[event.Step]
			m.blindSpots = append(m.blindSpots, BlindSpot{
				Case: k.ID, Profile: m.plain.Profile, Change: mutant.String(), Step: step.Text, Source: step.Source,
				Event: mutant.Event + 1, Message: plain.Events[mutant.Event].Describe(),
			})
		}
	}
	return m, nil
}
