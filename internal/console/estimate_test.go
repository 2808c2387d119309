package console

import (
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/results"
)

func TestTheTimeLeftFollowsTheBenchsPace(t *testing.T) {
	var out strings.Builder
	c := New(&out)
	c.Start(&results.Campaign{Clock: "real"}, 2)
	c.Estimate(map[string]time.Duration{"A": time.Minute, "B": time.Hour}, 1, 1, time.Hour)
	c.Case(results.Case{Identity: results.Identity{ID: "A"}, Verdict: results.Pass, WallMS: 120_000})
	for _, want := range []string{"about 1 h 1 min", "clock: 2 cases", "1 h 0 min is for 1 long case,", "(1 h 30 min left)"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in\n%s", want, &out)
		}
	}
}

func TestProgressCountsOnlyTheCasesThatApply(t *testing.T) {
	var out strings.Builder
	c := &Console{out: &out, live: true}
	passed, deselected := results.Case{Verdict: results.Pass}, results.Case{Verdict: results.NotApplicable}
	c.Start(&results.Campaign{Clock: "real", Cases: []results.Case{passed, deselected}}, 3)
	c.Case(deselected)
	c.Case(passed)
	if text := out.String(); !strings.Contains(text, "and 2 are left") || !strings.Contains(text, "] 2/3") {
		t.Errorf("got\n%s", text)
	}
}
