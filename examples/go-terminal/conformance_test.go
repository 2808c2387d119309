package terminal_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

func TestConformance(t *testing.T) {
	profile, err := pics.Load("profile.yaml")
	if err != nil {
		t.Fatal(err)
	}
	campaign, err := suites.Run(t.Context(), suites.Options{
		Profile: profile,
		Dial:    inproc.Dialer(newShim),
		// What the stack can do so far. A whole one needs no selector.
		Selectors: []string{"HOLD-MS-27.[14-7]"},
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range campaign.Cases {
		t.Run(k.ID, func(t *testing.T) {
			switch k.Verdict {
			case results.Pass:
			case results.NotApplicable:
				t.Skip(k.Reason)
			case results.Warn:
				t.Log(k.Reason)
			default:
				t.Errorf("%s: %s (%s)\n%s", k.Verdict, k.Title, k.Citation(), k.Reason)
			}
		})
	}
	// This also shows a run that stopped early, or in which nothing ran.
	if status := campaign.ExitStatus(); status != 0 {
		t.Errorf("exit status %d %s", status, campaign.Stopped)
	}
}
