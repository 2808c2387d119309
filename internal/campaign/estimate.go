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
	Total time.Duration
	// Long is the share of the LongCases, those tagged long.
	Long      time.Duration
	LongCases int
}

// Estimate rehearses the cases on the virtual clock, with an IUT that behaves
// as the profile declares.
func (c *Campaign) Estimate(ctx context.Context, standIn adapters.Dialer) (Estimate, error) {
	rehearsal := &line{url: "the reference", dial: standIn, clock: adapters.ClockVirtual, patience: time.Minute}
	defer rehearsal.close()
	e := Estimate{Cases: map[string]time.Duration{}}
	for _, k := range c.Cases {
		if k.Deselected(c.plan.Profile) != "" {
			continue
		}
		outcome, err := rehearsal.play(ctx, k, c.stage)
		if err != nil {
			return e, err
		}
		e.Cases[k.ID] = outcome.Elapsed
		if e.Total += outcome.Elapsed; k.Long {
			e.Long, e.LongCases = e.Long+outcome.Elapsed, e.LongCases+1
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
