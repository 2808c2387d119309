package campaign

import (
	"context"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/results"
)

// Estimate is how long a campaign's cases take on the real clock, if the IUT
// conforms and its link takes no time.
type Estimate struct {
	Cases map[string]time.Duration
	// Connections is how many cases run at once.
	Connections int
	// Long is the share of the LongCases, those tagged long.
	Long      time.Duration
	LongCases int
}

// cost is what one run of a case takes.
type cost struct {
	elapsed  time.Duration
	messages int
}

// rehearse plays the cases on the virtual clock with the stand-in, which gives
// the same costs on every machine.
func (c *Campaign) rehearse(ctx context.Context, cases []*catalog.Case) error {
	rehearsal := &line{Bench: Bench{URL: "the reference", Dial: c.plan.StandIn}, clock: adapters.ClockVirtual, patience: time.Minute}
	defer rehearsal.close()
	for _, k := range cases {
		if _, seen := c.costs[k.ID]; seen || k.Deselected(c.plan.Profile) != "" {
			continue
		}
		outcome, err := rehearsal.play(ctx, k, c.stage)
		if err != nil {
			return err
		}
		c.costs[k.ID] = cost{outcome.Elapsed, len(outcome.Events)}
	}
	return nil
}

// Estimate rehearses the pending cases. After it, several connections take
// the longest cases first, so that they finish together.
func (c *Campaign) Estimate(ctx context.Context) (Estimate, error) {
	e, pending := Estimate{Cases: map[string]time.Duration{}, Connections: len(c.lines)}, c.Pending()
	if err := c.rehearse(ctx, pending); err != nil {
		return e, err
	}
	for _, k := range pending {
		cost, runs := c.costs[k.ID]
		if !runs {
			continue
		}
		e.Cases[k.ID] = cost.elapsed * time.Duration(max(c.plan.Repeat, 1))
		if k.Long {
			e.Long, e.LongCases = e.Long+e.Cases[k.ID], e.LongCases+1
		}
	}
	return e, nil
}

// omit splits off the cases that would run, but that the plan leaves out.
func (p Plan) omit(cases []*catalog.Case) (kept []*catalog.Case, omitted []results.Omission) {
	index := map[string]int{}
	for _, k := range cases {
		reason := ""
		switch {
		case k.Deselected(p.Profile) != "":
		case p.Air != "" && k.Role != adapters.RoleMS:
			reason = "the bench has a terminal, and no SwMI"
		case p.SkipLong && k.Long:
			reason = "they wait for minutes, and --skip-long was given"
		}
		if reason == "" {
			kept = append(kept, k)
			continue
		}
		if _, seen := index[reason]; !seen {
			index[reason], omitted = len(omitted), append(omitted, results.Omission{Reason: reason})
		}
		omitted[index[reason]].Cases = append(omitted[index[reason]].Cases, k.ID)
	}
	return kept, omitted
}
