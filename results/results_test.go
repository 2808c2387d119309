package results

import "testing"

func TestExitStatus(t *testing.T) {
	for _, c := range []struct {
		verdicts []Verdict
		stopped  string
		want     int
	}{
		{[]Verdict{Pass, Warn, NotApplicable}, "", 0},
		{[]Verdict{Error, Fail, Inconclusive}, "", 1},
		{[]Verdict{Pass, Inconclusive}, "", 3},
		{[]Verdict{Pass, Error}, "", 3},
		{[]Verdict{NotApplicable}, "", 3},
		{[]Verdict{Pass}, "interrupted", 3},
	} {
		campaign := Campaign{Stopped: c.stopped}
		for _, v := range c.verdicts {
			campaign.Cases = append(campaign.Cases, Case{Verdict: v})
		}
		if got := campaign.ExitStatus(); got != c.want {
			t.Errorf("%v %s: %d, want %d", c.verdicts, c.stopped, got, c.want)
		}
	}
}
