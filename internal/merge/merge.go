// Package merge puts the shards of a campaign together.
package merge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/results"
)

// Part is one shard's results, and its name in messages.
type Part struct {
	Name string
	*results.Campaign
}

// Shards returns the whole campaign, and names the shards that are absent.
// Their cases are missing from it, as if it had ended early.
func Shards(parts []Part) (whole *results.Campaign, absent []string, err error) {
	if err := check(parts); err != nil {
		return nil, nil, err
	}
	parts = slices.SortedFunc(slices.Values(parts), func(a, b Part) int { return a.Shard.Index - b.Shard.Index })
	r, shard := *parts[0].Campaign, parts[0].Shard
	r.Shard, r.Merged = nil, len(parts)
	r.Resumed, r.Benches, r.Missing, r.Stale, r.Cases = nil, nil, nil, nil, []results.Case{}
	var stops []string
	for _, p := range parts {
		absorb(&r, p.Campaign)
		if p.Stopped != "" {
			stops = append(stops, fmt.Sprintf("in shard %d/%d, %s", p.Shard.Index, shard.Count, p.Stopped))
		}
	}
	for index := 1; index <= shard.Count; index++ {
		if !slices.ContainsFunc(parts, func(p Part) bool { return p.Shard.Index == index }) {
			absent = append(absent, fmt.Sprintf("shard %d/%d is missing", index, shard.Count))
		}
	}
	if err := collect(&r, parts); err != nil {
		return nil, nil, err
	}
	if r.Stopped = strings.Join(append(stops, absent...), "; "); r.Stopped == "" && len(r.Missing) > 0 {
		return nil, nil, fmt.Errorf("no shard has the case %s", r.Missing[0])
	}
	return &r, absent, nil
}

func check(parts []Part) error {
	first, names := parts[0], map[int]string{}
	for _, p := range parts {
		if p.Shard == nil || p.Shard.Index < 1 || p.Shard.Index > p.Shard.Count || p.Shard.Count > campaign.MaxShards {
			return fmt.Errorf("%s is not a shard; only runs with --shard can be merged", p.Name)
		}
		differences := campaign.Differences(first.Campaign, p.Campaign)
		if first.Shard.Count != p.Shard.Count {
			differences = append(differences, fmt.Sprintf("the number of shards differs: %d, and then %d", first.Shard.Count, p.Shard.Count))
		}
		if !slices.Equal(first.Shard.Selection, p.Shard.Selection) {
			differences = append(differences, "the selection differs")
		}
		if len(differences) > 0 {
			return fmt.Errorf("%s and %s are not shards of one campaign: %s", first.Name, p.Name, differences[0])
		}
		if other, twice := names[p.Shard.Index]; twice {
			return fmt.Errorf("%s and %s are both shard %d/%d", other, p.Name, p.Shard.Index, p.Shard.Count)
		}
		names[p.Shard.Index] = p.Name
	}
	return nil
}

// absorb takes in all of a shard but its cases.
func absorb(r, shard *results.Campaign) {
	if shard.Started.Before(r.Started) {
		r.Started = shard.Started
	}
	if shard.Finished.After(r.Finished) {
		r.Finished = shard.Finished
	}
	r.Resumed = append(r.Resumed, shard.Resumed...)
	campaign.AddBenches(r, append([]results.IUT{shard.IUT}, shard.Benches...)...)
	for _, stale := range shard.Stale {
		if !slices.Contains(r.Stale, stale) {
			r.Stale = append(r.Stale, stale)
		}
	}
}

// collect puts the cases in the order of the selection.
func collect(r *results.Campaign, parts []Part) error {
	cases := map[string]results.Case{}
	for _, p := range parts {
		for _, k := range p.Cases {
			if _, twice := cases[k.ID]; twice {
				return fmt.Errorf("%s has the case %s, which another shard has too", p.Name, k.ID)
			}
			if len(r.Benches) > 0 {
				campaign.NameBench(&k, p.Campaign)
			}
			cases[k.ID] = k
		}
	}
	for _, id := range parts[0].Shard.Selection {
		if k, ok := cases[id]; ok {
			r.Cases = append(r.Cases, k)
		} else {
			r.Missing = append(r.Missing, id)
		}
	}
	return nil
}
