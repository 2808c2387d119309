package diff_test

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/diff"
	"github.com/tetratester/tetratester/results"
)

func campaign(verdict results.Verdict) *results.Campaign {
	if verdict == "" {
		return &results.Campaign{}
	}
	return &results.Campaign{Cases: []results.Case{{Identity: results.Identity{ID: "A-1.1", Title: "T"}, Verdict: verdict}}}
}

func TestEachChangeHasOneGroup(t *testing.T) {
	for _, c := range []struct {
		before, after results.Verdict
		want          string
	}{
		{"pass", "pass", "0 regressed, 0 fixed, 0 still failing, 0 new, 0 gone"},
		{"not-applicable", "", "0 regressed, 0 fixed, 0 still failing, 0 new, 0 gone"},
		{"pass", "fail", "REGRESSED\n  A-1.1  pass -> fail  T\n\n1 regressed, 0 fixed, 0 still failing, 0 new, 0 gone"},
		{"pass", "warn", "REGRESSED"}, {"pass", "error", "REGRESSED"}, {"warn", "inconclusive", "REGRESSED"},
		{"fail", "pass", "FIXED"}, {"fail", "warn", "FIXED"},
		{"fail", "fail", "STILL FAILING\n  A-1.1  fail  T"}, {"fail", "error", "STILL FAILING"}, {"error", "fail", "STILL FAILING"},
		{"", "fail", "NEW"}, {"not-applicable", "pass", "NEW"},
		{"fail", "", "GONE"}, {"pass", "not-applicable", "GONE"},
	} {
		var out strings.Builder
		d := diff.Compare(campaign(c.before), campaign(c.after))
		d.Print(&out)
		if !strings.HasPrefix(out.String(), c.want) || (d.ExitStatus() == 1) != strings.HasPrefix(c.want, "REGRESSED") {
			t.Errorf("%s, then %s: status %d and\n%s", c.before, c.after, d.ExitStatus(), &out)
		}
	}
}

func TestARunThatEndedEarlyIsNoSuccess(t *testing.T) {
	var out strings.Builder
	d := diff.Compare(campaign("pass"), &results.Campaign{Stopped: "no carrier", Clock: "real"})
	if d.Print(&out); d.ExitStatus() != 3 || !strings.Contains(out.String(), "no carrier") || !strings.Contains(out.String(), "the clock differs") {
		t.Errorf("status %d and\n%s", d.ExitStatus(), &out)
	}
}
