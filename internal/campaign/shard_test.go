package campaign_test

import (
	"slices"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/must"
)

func TestShardsShareEveryCaseAndTheTimeEvenly(t *testing.T) {
	plan := trial{tags: "@ms", steps: informed}.plan()
	plan.Selectors, plan.Clock, plan.StandIn = []string{"HOLD-MS-[01]*"}, adapters.ClockReal, plan.Dial
	var ids []string
	var totals []time.Duration
	var longest time.Duration
	const count = 3
	for index := 1; index <= count; index++ {
		plan.Shard = campaign.Shard{Index: index, Count: count}
		c := must.Get(campaign.Open(t.Context(), plan))
		defer c.Close()
		ids, totals = append(ids, campaign.IDs(c.Cases)...), append(totals, 0)
		for _, d := range must.Get(c.Estimate(t.Context())).Cases {
			totals[index-1], longest = totals[index-1]+d, max(longest, d)
		}
	}
	all := campaign.IDs(must.Get(plan.Catalog.Select(plan.Selectors...)))
	if slices.Sort(ids); !slices.Equal(ids, slices.Sorted(slices.Values(all))) {
		t.Errorf("the shards have %v", ids)
	}
	if slices.Max(totals)-slices.Min(totals) > longest/4 {
		t.Errorf("the shards take %v, and the longest case %v", totals, longest)
	}
}
