package campaign_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/results"
)

func TestTheEstimateIsTheTimeOfARehearsal(t *testing.T) {
	plan := trial{tags: "@ms @long", steps: informed + "And 10 min pass"}.plan()
	plan.StandIn = plan.Dial
	c := must.Get(campaign.Open(t.Context(), plan))
	defer c.Close()
	const want = 10*time.Minute + 2*time.Second // The response time ends every case.
	if e := must.Get(c.Estimate(t.Context())); e.Cases["TRIAL-01.1"] != want || e.Long != want || e.LongCases != 1 {
		t.Errorf("got %+v", e)
	}
}

func TestACaseThatIsLeftOutIsNamedAndNoSuccess(t *testing.T) {
	long := trial{tags: "@ms @long", steps: informed}.plan()
	network := trial{tags: "@swmi", steps: invoked + acknowledged}.plan()
	long.SkipLong, network.Air = true, "tcp://air"
	for _, plan := range []campaign.Plan{long, network} {
		c, _ := run(plan)
		if r := c.Results; len(r.Cases) > 0 || len(r.Omitted) != 1 || fmt.Sprint(r.Omitted[0].Cases) != "[TRIAL-01.1]" || r.ExitStatus() != 3 {
			t.Errorf("ran %v, omitted %v", r.Cases, r.Omitted)
		}
	}
}

func TestEquipmentThatWillNotResetIsRestarted(t *testing.T) {
	for name, c := range map[string]struct {
		cures    bool
		failure  error
		verdicts string
		stopped  string
	}{
		"it helps":      {cures: true, verdicts: "[pass]"},
		"it is in vain": {verdicts: "[error]"},
		"it fails":      {failure: errors.New("no power"), verdicts: "[]", stopped: "no power"},
	} {
		stuck, restarts := true, 0
		plan := trial{tags: "@ms", steps: informed, filter: func(in adapters.Message, out []adapters.Message) []adapters.Message {
			if in.Op == adapters.OpReset && stuck {
				panic("stuck")
			}
			return out
		}}.plan()
		plan.Restart = func(context.Context, string) error {
			stuck, restarts = !c.cures, restarts+1
			return c.failure
		}
		ran, _ := run(plan)
		var verdicts []results.Verdict
		for _, k := range ran.Results.Cases {
			verdicts = append(verdicts, k.Verdict)
		}
		if fmt.Sprint(verdicts) != c.verdicts || ran.Results.Stopped != c.stopped || restarts != 1 {
			t.Errorf("%s: %v after %d restarts, stopped: %s", name, verdicts, restarts, ran.Results.Stopped)
		}
	}
}
