package campaign_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/results"
)

func TestAPanicInProcessCostsOneCase(t *testing.T) {
	resets := 0
	plan := trial{tags: "@ms", steps: informed, filter: func(in adapters.Message, out []adapters.Message) []adapters.Message {
		if in.Op == adapters.OpReset {
			resets++
		} else if resets == 1 && in.Op == adapters.OpAir {
			panic("out of range")
		}
		return out
	}}.plan()
	plan.Selectors = append(plan.Selectors, "HOLD-MS-01.1")
	c, _ := run(plan)
	if k := c.Results.Cases; k[0].Verdict != results.Error || !strings.Contains(k[0].Reason, "panicked: out of range") || k[1].Verdict != results.Pass {
		t.Errorf("got %+v", k)
	}

	plan.Dial = inproc.Dialer(func() adapters.IUT { panic("no licence") })
	if _, err := campaign.Open(t.Context(), plan); !errors.Is(err, campaign.ErrUnreachable) || !strings.Contains(err.Error(), "no licence") {
		t.Errorf("got %v", err)
	}
}
