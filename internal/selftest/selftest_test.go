package selftest_test

import (
	"context"
	"encoding/json"
	"errors"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/selftest"
	"github.com/tetratester/tetratester/internal/shipped"
)

func shippedCatalog(t testing.TB) *catalog.Catalog {
	t.Helper()
	c, err := shipped.Catalog()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func run(t testing.TB, plan selftest.Plan) (*selftest.Report, string) {
	t.Helper()
	report, err := selftest.Run(t.Context(), plan)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	report.Print(&text, false)
	return report, text.String()
}

func TestShippedSuiteIsClean(t *testing.T) {
	info, _ := debug.ReadBuildInfo()
	if testing.Short() || slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the whole self-test is too slow for -short and the race detector")
	}
	defer debug.SetGCPercent(debug.SetGCPercent(600)) // As the command does.
	report, text := run(t, selftest.Plan{Catalog: shippedCatalog(t), Seed: 1, Rounds: selftest.DefaultRounds})
	if !report.Clean {
		t.Error(text)
	}
	if all := len(reference.Variants()); report.Variants.Total != all {
		t.Errorf("only %d of the %d variants change any case", report.Variants.Total, all)
	}
	for _, rule := range report.Mutants.Rules {
		if rule.Allowed == 0 {
			t.Errorf("the rule %s allows no survivor", rule.Name)
		}
	}
}

// sound is a case that leaves the self-test nothing to find.
const sound = `Feature: Refusal
  @HOLD-SWMI-04.1
  Scenario: Hold is refused to a user without a subscription
    Given Alice has no HOLD subscription
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
`

// edited runs the self-test on sound alone, after replacing old with new.
func edited(t *testing.T, oldnew ...string) (*selftest.Report, string) {
	t.Helper()
	c := shippedCatalog(t)
	c.Cases = nil
	feature := strings.NewReplacer(oldnew...).Replace(sound)
	if err := c.AddFeatures(fstest.MapFS{"a.feature": {Data: []byte(feature)}}, "own", nil); err != nil {
		t.Fatal(err)
	}
	return run(t, selftest.Plan{Catalog: c, Selectors: []string{"hold"}, Seed: 1, Rounds: 2})
}

func TestSoundCaseIsClean(t *testing.T) {
	r, text := edited(t)
	if !r.Clean || r.Faults.Caught == 0 || r.Mutants.Caught == 0 || r.Variants.Runs == 0 {
		t.Error(text)
	}
}

func TestSpoiltCaseTurnsItRed(t *testing.T) {
	const cause = "| invocation failure cause | not subscribed |"
	for name, test := range map[string]struct {
		oldnew, want []string
	}{
		"an unchecked cause": {
			[]string{cause, ""},
			[]string{"ESCAPED hold-wrong-refusal-cause", "BLIND SPOT HOLD-SWMI-04.1", "with invocation failure cause = 3, for 1", "own/a.feature:7"},
		},
		"any carrier": {
			[]string{"receives D-INFO on call A with", "receives"},
			[]string{"with D-FACILITY as the carrier", "with call identifier = "},
		},
		"a long wait": {[]string{"INVOKE ACK:", "INVOKE ACK within 10 s:"}, []string{"with it 2.100 s late"}},
		"a shall taken for a should": {
			[]string{"Alice receives", "Alice should receive"},
			[]string{"ESCAPED hold-wrong-refusal-cause", "gives only warn"},
		},
		"too strict": {
			[]string{cause, cause + "\n      | proprietary element owner | absent |"},
			[]string{"FALSE ALARM HOLD-SWMI-04.1", "run HOLD-SWMI-04.1 --variant proprietary-elements\n"},
		},
		"wrong":          {[]string{"not subscribed", "any reason"}, []string{"NOT MUTATED HOLD-SWMI-04.1", "FALSE ALARM"}},
		"never selected": {[]string{"04.1", "04.1 @needs:swmi.isi @needs:!swmi.isi"}, []string{"NEVER SELECTED HOLD-SWMI-04.1"}},
	} {
		t.Run(name, func(t *testing.T) {
			r, text := edited(t, test.oldnew...)
			for _, want := range append(test.want, "is NOT clean") {
				if r.Clean || !strings.Contains(text, want) {
					t.Errorf("no %q in:\n%s", want, text)
				}
			}
		})
	}
}

func TestUnmeasuredTimerIsABlindSpot(t *testing.T) {
	r, text := edited(t, sound, `Feature: Timer
  @HOLD-MS-21.1 @needs:ms.hold.migration
  Scenario: The call is lost, at some time
    Given Alice and Bob are in call A
    And the user has put call A on hold
    When the terminal migrates to North
    Then the user receives TNCC-RELEASE indication on call A within 20 s
`)
	for _, want := range []string{"with the HOLD migration timer 0.100 s short", "ESCAPED hold-migration-timer-short"} {
		if r.Clean || !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestRequirementWithoutFault(t *testing.T) {
	c := shippedCatalog(t)
	service := *c.Service("hold")
	service.Requirements = []catalog.Requirement{{ID: "HOLD-SWMI-99"}}
	r, _ := run(t, selftest.Plan{Catalog: catalog.New(nil, &service), Parts: []string{selftest.Faults}})
	if r.Clean || !slices.Equal(r.RequirementsWithoutFault, []string{"HOLD-SWMI-99"}) {
		t.Errorf("clean %v, without a fault %v", r.Clean, r.RequirementsWithoutFault)
	}
}

func TestSamePlanSameReport(t *testing.T) {
	report := func() string {
		r, _ := run(t, selftest.Plan{Catalog: shippedCatalog(t), Selectors: []string{"HOLD-*-0[45]"}, Seed: 7, Rounds: 2})
		text, _ := json.Marshal(r)
		return string(text)
	}
	if first, second := report(), report(); first != second {
		t.Errorf("two runs differ:\n%s\n%s", first, second)
	}
}

func TestInterruption(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := selftest.Run(ctx, selftest.Plan{Catalog: shippedCatalog(t)}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
