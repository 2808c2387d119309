// Package campaign runs a selection of cases against an IUT, on one connection or several.
package campaign

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/known"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/internal/version"
	"github.com/tetratester/tetratester/results"
)

// referenceName is how the reference introduces itself, in process or not.
const referenceName = "tetratester reference"

// ErrUnreachable marks an IUT that could not be reached or greeted.
var ErrUnreachable = errors.New("cannot reach the IUT")

// Plan says what to run, and on what.
type Plan struct {
	Catalog   *catalog.Catalog
	Selectors []string
	Profile   *proforma.Profile
	// URL names the IUT in messages, and Dial reaches it.
	URL  string
	Dial adapters.Dialer
	// Air names the air side of a terminal, if URL is only its user's side.
	Air string
	// Others are further benches with the same product, which share the cases.
	Others []Bench
	// Jobs is the number of connections, dealt among the benches; 0 is one each.
	Jobs int
	// Restart, if set, brings back the equipment at a URL when its link has
	// broken, or it has not returned to idle.
	Restart func(ctx context.Context, url string) error
	// Warn, if set, is told of a connection that the campaign goes on without.
	Warn func(error)
	// SkipLong leaves out the cases tagged long.
	SkipLong bool
	// Clock is "" for the virtual clock where the IUT offers it.
	Clock string
	// Strict makes a warning a fail.
	Strict bool
	// Repeat is how often each case is run; 0 is once.
	Repeat int
	// Shard, unless it is zero, is the share of the cases to run.
	Shard Shard
	// StandIn behaves as the profile declares. Shard and Estimate need it.
	StandIn adapters.Dialer
	Known   known.List
}

// Bench is one sample of the IUT, as Plan describes the first.
type Bench struct {
	URL, Air string
	Dial     adapters.Dialer
}

// Campaign is a plan that has been checked, with its IUT on the line.
type Campaign struct {
	// Cases is the selection, with those that the profile deselects.
	Cases []*catalog.Case
	// Results is complete once Run has returned.
	Results *results.Campaign

	plan  Plan
	stage *scene.Stage
	lines []*line
	// ended has the result of each case so far, by ID.
	ended map[string]results.Case
	// costs has the cost of each case that has been rehearsed, by ID.
	costs map[string]cost
}

// Open checks the plan and greets the IUT. Nothing has been run or written
// when it fails.
func Open(ctx context.Context, plan Plan) (*Campaign, error) {
	if !slices.Contains([]string{"", adapters.ClockVirtual, adapters.ClockReal}, plan.Clock) {
		return nil, fmt.Errorf("the clock is %q or %q, not %q", adapters.ClockVirtual, adapters.ClockReal, plan.Clock)
	}
	c := &Campaign{plan: plan, ended: map[string]results.Case{}, costs: map[string]cost{}}
	var err error
	if c.Cases, err = plan.Catalog.Select(plan.Selectors...); err != nil {
		return nil, err
	}
	var omitted []results.Omission
	c.Cases, omitted = plan.omit(c.Cases)
	if err := plan.Catalog.Bind(c.Cases); err != nil {
		return nil, err
	}
	if c.stage, err = plan.Catalog.Stage(plan.Profile); err != nil {
		return nil, err
	}
	if err = c.connect(ctx); err == nil {
		c.Results = c.header()
		c.Results.Omitted = omitted
		err = c.takeShard(ctx)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func (c *Campaign) header() *results.Campaign {
	first, profile := c.lines[0], c.plan.Profile
	r := &results.Campaign{
		Format: results.Format, Tester: version.String(), Started: time.Now().UTC(),
		Selectors: c.plan.Selectors, Clock: first.clock, Strict: c.plan.Strict, IUT: first.iut,
		Profile: results.Profile{Name: profile.Name(), Digest: profile.Digest(), Text: string(profile.YAML())},
		Suite:   c.plan.Catalog.Suite(profile),
		Cases:   []results.Case{},
	}
	if c.plan.Repeat > 1 {
		r.Repeat = c.plan.Repeat
	}
	for _, l := range c.lines {
		AddBenches(r, l.iut)
	}
	coverage := c.plan.Catalog.Coverage()
	for i, s := range c.plan.Catalog.Services {
		if slices.ContainsFunc(c.Cases, func(k *catalog.Case) bool { return k.Service == s.Name }) {
			r.Services, r.Coverage = append(r.Services, s.Service), append(r.Coverage, coverage[i])
		}
	}
	return r
}

// Close hangs up.
func (c *Campaign) Close() {
	for _, l := range c.lines {
		l.close()
	}
}

// Pending returns the cases that have no result yet.
func (c *Campaign) Pending() []*catalog.Case {
	return slices.DeleteFunc(slices.Clone(c.Cases), func(k *catalog.Case) bool {
		_, ended := c.ended[k.ID]
		return ended
	})
}

// IDs returns the ID of each case.
func IDs(cases []*catalog.Case) (ids []string) {
	for _, k := range cases {
		ids = append(ids, k.ID)
	}
	return ids
}

// Result is all of a case's result that follows from its trace.
func Result(k *catalog.Case, outcome tester.Outcome, strict bool) results.Case {
	result := results.Case{
		Identity: k.Identity, Verdict: outcome.Verdict, Reason: outcome.Reason, Finding: outcome.Finding,
		Timers: outcome.Timers, NotObserved: outcome.NotObserved, Operator: outcome.Operator, ClockMS: trace.Millis(outcome.Elapsed),
	}
	if strict && result.Verdict == results.Warn {
		result.Verdict, result.Reason = results.Fail, "--strict makes this warning a fail: "+result.Reason
	}
	return result
}

// Selected counts those of its cases that the profile selects.
func (c *Campaign) Selected() (n int) {
	for _, k := range c.Cases {
		if k.Deselected(c.plan.Profile) == "" {
			n++
		}
	}
	return n
}
