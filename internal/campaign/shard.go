package campaign

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/results"
)

// MaxShards is our limit on the shards of one campaign.
const MaxShards = 1000

// Shard is share number Index, from 1, of Count.
type Shard struct{ Index, Count int }

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	i, n, _ := strings.Cut(text, "/")
	index, badIndex := strconv.Atoi(i)
	count, badCount := strconv.Atoi(n)
	if badIndex != nil || badCount != nil || index < 1 || index > count || count > MaxShards {
		return Shard{}, fmt.Errorf("%q is not I/N, as in 2/4, with I from 1 to N and N at most %d", text, MaxShards)
	}
	return Shard{index, count}, nil
}

// takeShard keeps the plan's share of the cases. Each case, the heaviest
// first, goes to the share that is lightest so far.
func (c *Campaign) takeShard(ctx context.Context) error {
	shard := c.plan.Shard
	if shard.Count == 0 {
		return nil
	}
	if err := c.rehearse(ctx, c.Cases); err != nil {
		return err
	}
	c.Results.Shard = &results.Shard{Index: shard.Index, Count: shard.Count, Selection: IDs(c.Cases)}
	loads, ours := make([]int64, shard.Count), map[*catalog.Case]bool{}
	for _, k := range slices.SortedStableFunc(slices.Values(c.Cases), func(a, b *catalog.Case) int { return cmp.Compare(c.weight(b), c.weight(a)) }) {
		lightest := slices.Index(loads, slices.Min(loads))
		loads[lightest] += c.weight(k)
		ours[k] = lightest == shard.Index-1
	}
	c.Cases = slices.DeleteFunc(c.Cases, func(k *catalog.Case) bool { return !ours[k] })
	return nil
}

// weight is a case's expected duration, or 0 if it was not rehearsed. On the
// virtual clock only messages take time; each counts as a millisecond.
func (c *Campaign) weight(k *catalog.Case) int64 {
	cost := c.costs[k.ID]
	if c.Results.Clock == adapters.ClockReal {
		return int64(cost.messages) + cost.elapsed.Milliseconds()
	}
	return int64(cost.messages)
}
