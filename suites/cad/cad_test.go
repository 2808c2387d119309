package cad_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/faults"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

// builder is reference.New, or a seeded fault's New.
type builder func(*proforma.Profile, ...string) (adapters.IUT, error)

// verdicts counts them for an IUT that behaves by one built-in profile, and declares another.
func verdicts(t *testing.T, build builder, behaves, declares string, selectors ...string) map[results.Verdict]int {
	t.Helper()
	own, _ := proforma.Builtin(behaves)
	declared, err := pics.Load(declares)
	if err != nil {
		t.Fatal(err)
	}
	campaign, err := suites.Run(t.Context(), suites.Options{Profile: declared, Selectors: selectors, Dial: inproc.Dialer(func() adapters.IUT {
		iut, _ := build(own) // Only a variant can be wrong.
		return iut
	})})
	if err != nil {
		t.Fatal(err)
	}
	counts := map[results.Verdict]int{}
	for _, k := range campaign.Cases {
		counts[k.Verdict]++
	}
	return counts
}

func TestRenumberedPDUsPassAsTheDraftsDo(t *testing.T) {
	draft := verdicts(t, reference.New, "reference", "reference", "cad")
	renumbered := verdicts(t, reference.New, "cad-renumbered", "cad-renumbered", "cad")
	if renumbered[results.Pass] == 0 || renumbered[results.Pass] != draft[results.Pass] {
		t.Errorf("got %v, and %v with the draft's numbers", renumbered, draft)
	}
}

func TestNumbersThatAreNotThoseDeclaredFail(t *testing.T) {
	for behaves, declares := range map[string]string{"reference": "cad-renumbered", "cad-renumbered": "reference"} {
		if got := verdicts(t, reference.New, behaves, declares, "CAD-MS-06", "CAD-SWMI-03"); len(got) != 1 || got[results.Fail] == 0 {
			t.Errorf("%s, declared as %s: %v", behaves, declares, got)
		}
	}
}

// Many cases halt their call in the preamble, where any other surprise is inconclusive.
func TestACallThatRingsBeforeAuthorizationFailsEvenInAPreamble(t *testing.T) {
	fault, err := faults.Find("cad-rings-while-intercepted")
	if err != nil {
		t.Fatal(err)
	}
	got := verdicts(t, fault.New, "reference", "reference", "CAD-SWMI-09", "CAD-SWMI-12", "CAD-SWMI-15.1")
	if len(got) != 1 || got[results.Fail] == 0 {
		t.Errorf("got %v, want only fails", got)
	}
}
