package selftest

import (
	"context"
	"slices"

	"github.com/tetratester/tetratester/internal/parallel"
	"github.com/tetratester/tetratester/internal/reference/faults"
	"github.com/tetratester/tetratester/results"
)

// Trial is how one fault fared against the cases of its requirement.
type Trial struct {
	*faults.Fault
	Caught bool `json:"caught"`
	// Verdict is that of the run that caught the fault, or else came nearest. It is empty if the
	// requirement has no case that a built-in profile selects.
	Verdict
}

func (s *session) seedFaults(ctx context.Context) error {
	seeded := slices.DeleteFunc(faults.All(), func(f *faults.Fault) bool { return !s.selects(f.Requirement) })
	trials, err := parallel.Map(ctx, seeded, s.try)
	if err != nil {
		return err
	}
	s.report.Faults.Total, s.report.Faults.Trials = len(trials), trials
	for _, t := range trials {
		if t.Caught {
			s.report.Faults.Caught++
		}
	}
	for _, service := range s.Catalog.Services {
		for _, r := range service.Requirements {
			if s.selects(r.ID) && !slices.ContainsFunc(seeded, func(f *faults.Fault) bool { return f.Requirement == r.ID }) {
				s.report.RequirementsWithoutFault = append(s.report.RequirementsWithoutFault, r.ID)
			}
		}
	}
	return nil
}

// try runs the requirement's cases under each built-in profile in turn, until
// one catches the fault. A fail is the wrong answer to a broken "should".
func (s *session) try(f *faults.Fault) (Trial, error) {
	trial, wanted := Trial{Fault: f}, results.Fail
	if f.Should {
		wanted = results.Warn
	}
	if err := f.Check(); err != nil {
		return trial, err
	}
	for _, setting := range s.builtins {
		verdicts, err := s.runRequirement(f, setting)
		if err != nil {
			return trial, err
		}
		for _, v := range verdicts {
			if nearness(v.Verdict) > nearness(trial.Verdict.Verdict) {
				trial.Verdict = v
			}
		}
		if trial.Caught = trial.Verdict.Verdict == wanted; trial.Caught || trial.Verdict.Verdict == results.Fail {
			break
		}
	}
	return trial, nil
}

func nearness(v results.Verdict) int {
	return slices.Index([]results.Verdict{results.Pass, results.Inconclusive, results.Error, results.Warn, results.Fail}, v)
}

func (s *session) runRequirement(f *faults.Fault, setting *setting) (verdicts []Verdict, err error) {
	for _, k := range s.Catalog.Cases {
		if k.Requirement != f.Requirement || !setting.selects(k) {
			continue
		}
		link, err := connect(f.New(setting.stage.Profile))
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, verdictOf(k, setting, k.Run(setting.stage, link)))
	}
	return verdicts, nil
}
