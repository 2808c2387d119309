package selftest

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/parallel"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/results"
)

// A configuration runs each case under the first of its settings that selects it.
type configuration struct {
	settings []*setting
	// only limits the cases to those that a variant bears on.
	only reference.Variant
}

func bearsOn(v reference.Variant, k *catalog.Case) bool {
	return (v.Role == "" || v.Role == k.Role) && (v.Service == "" || v.Service == k.Service)
}

// findChoices notes, for each case, the habits that the plain reference asks
// about. Any other habit alone would only repeat that run.
func (s *session) findChoices(ctx context.Context) error {
	asked, err := parallel.Map(ctx, s.cases, func(k *catalog.Case) (map[string]bool, error) {
		habits, setting := map[string]bool{}, firstSelecting(s.builtins, k)
		if setting == nil {
			return nil, nil
		}
		link, err := connect(reference.Plain(setting.stage.Profile, habits))
		if err == nil {
			k.Run(setting.stage, link)
		}
		return habits, err
	})
	s.choices = map[*catalog.Case]map[string]bool{}
	for i, habits := range asked {
		s.choices[s.cases[i]] = habits
	}
	return err
}

func (s *session) changes(v reference.Variant, k *catalog.Case) bool {
	return bearsOn(v, k) && (v.Name == "" || len(v.Profile) > 0 || s.choices[k][v.Name])
}

func (s *session) vary(ctx context.Context) error {
	if err := s.findChoices(ctx); err != nil {
		return err
	}
	variants := slices.DeleteFunc(reference.Variants(), func(v reference.Variant) bool {
		return !slices.ContainsFunc(s.cases, func(k *catalog.Case) bool { return s.changes(v, k) })
	})
	configurations, err := s.configurations(variants)
	if err != nil {
		return err
	}
	runs, err := parallel.Map(ctx, configurations, s.runConfiguration)
	if err != nil {
		return err
	}
	r := &s.report.Variants
	r.Total, r.Configurations = len(variants), len(configurations)
	for _, v := range slices.Concat(runs...) {
		switch r.Runs++; v.Verdict {
		case results.Warn:
			r.Warnings = append(r.Warnings, v)
		case results.Fail, results.Inconclusive, results.Error:
			r.Alarms = append(r.Alarms, v)
		}
	}
	r.FalseAlarms = len(r.Alarms)
	return nil
}

// configurations returns each built-in profile, each variant alone, and then
// for each round a combination of variants and a random profile.
func (s *session) configurations(variants []reference.Variant) (all []configuration, err error) {
	for _, builtin := range s.builtins {
		all = append(all, configuration{settings: []*setting{builtin}})
	}
	for _, v := range variants {
		settings, err := builtinSettings(s.Catalog, []string{v.Name})
		if err != nil {
			return nil, err
		}
		all = append(all, configuration{settings, v})
	}
	for round := range uint64(s.Rounds) {
		// Selectors must not change what a round draws, or it could not be run again.
		random := rand.New(rand.NewPCG(s.Seed, round))
		combined, err := builtinSettings(s.Catalog, combine(random, reference.Variants()))
		if err != nil {
			return nil, err
		}
		// A variant that declares values might not suit the random ones.
		habits := slices.DeleteFunc(reference.Variants(), func(v reference.Variant) bool { return len(v.Profile) > 0 })
		drawn, err := newSetting(s.Catalog, proforma.Random(uint64(random.Uint32())), combine(random, habits))
		if err != nil {
			return nil, err
		}
		all = append(all, configuration{settings: combined}, configuration{settings: []*setting{drawn}})
	}
	return all, nil
}

// combine picks each variant with one chance, itself random, so that some
// combinations are small and some large.
func combine(random *rand.Rand, variants []reference.Variant) (names []string) {
	share := 0.1 + 0.8*random.Float64()
	for _, v := range variants {
		if random.Float64() < share {
			names = append(names, v.Name)
		}
	}
	return names
}

func (s *session) runConfiguration(c configuration) (verdicts []Verdict, err error) {
	for _, k := range s.cases {
		if !s.changes(c.only, k) {
			continue
		}
		setting := firstSelecting(c.settings, k)
		if setting == nil {
			continue
		}
		v, err := runPlain(k, setting)
		if err == nil && v.Verdict != results.Pass && v.Verdict != results.NotApplicable {
			v, err = s.shrink(k, setting, v)
		}
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, v)
	}
	return verdicts, nil
}

func runPlain(k *catalog.Case, s *setting) (Verdict, error) {
	link, err := s.connect()
	if err != nil {
		return Verdict{}, err
	}
	return verdictOf(k, s, k.Run(s.stage, link)), nil
}

// shrink leaves out each variant that the verdict does not depend on.
func (s *session) shrink(k *catalog.Case, from *setting, v Verdict) (Verdict, error) {
	for _, name := range from.variants {
		fewer := slices.DeleteFunc(slices.Clone(v.Variants), func(other string) bool { return other == name })
		simpler, err := newSetting(s.Catalog, from.base, fewer)
		if err != nil {
			return v, err
		}
		if !simpler.selects(k) {
			continue
		}
		again, err := runPlain(k, simpler)
		if err != nil {
			return v, err
		}
		if again.Verdict == v.Verdict {
			v = again
		}
	}
	return v, nil
}
