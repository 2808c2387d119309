// Package campaign runs a selection of cases against one IUT.
package campaign

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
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
	// Restart, if set, brings back equipment whose link has broken, or that
	// has not returned to idle.
	Restart func(context.Context) error
	// SkipLong leaves out the cases tagged long.
	SkipLong bool
	// Clock is "" for the virtual clock where the IUT offers it.
	Clock string
	// Strict makes a warning a fail.
	Strict bool
}

// Campaign is a plan that has been checked, with its IUT on the line.
type Campaign struct {
	// Cases is the selection, with those that the profile deselects.
	Cases []*catalog.Case
	// Results is complete once Run has returned.
	Results *results.Campaign

	plan  Plan
	stage *scene.Stage
	line  *line
}

// Open checks the plan and greets the IUT. Nothing has been run or written
// when it fails.
func Open(ctx context.Context, plan Plan) (*Campaign, error) {
	if !slices.Contains([]string{"", adapters.ClockVirtual, adapters.ClockReal}, plan.Clock) {
		return nil, fmt.Errorf("the clock is %q or %q, not %q", adapters.ClockVirtual, adapters.ClockReal, plan.Clock)
	}
	c := &Campaign{plan: plan}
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
	c.line = &line{url: plan.URL, dial: plan.Dial, clock: plan.Clock, patience: c.stage.Patience(), restart: plan.Restart}
	if err := c.line.connect(ctx); err != nil {
		return nil, err
	}
	c.Results = c.header()
	c.Results.Omitted = omitted
	return c, nil
}

func (c *Campaign) header() *results.Campaign {
	hello, profile := c.line.hello, c.plan.Profile
	r := &results.Campaign{
		Format: results.Format, Tester: version.String(), Started: time.Now().UTC(),
		Selectors: c.plan.Selectors, Clock: c.line.clock, Strict: c.plan.Strict,
		IUT: results.IUT{
			URL: c.plan.URL, Air: c.plan.Air, Name: hello.Name, Version: hello.Version, Reference: hello.Name == referenceName,
			Maker: hello.Params.Text("maker"), Model: hello.Params.Text("model"), ITSI: hello.Params.Text("itsi"),
		},
		Profile: results.Profile{Name: profile.Name(), Digest: profile.Digest(), Text: string(profile.YAML())},
		Suite:   c.plan.Catalog.Suite(profile),
		Cases:   []results.Case{},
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
func (c *Campaign) Close() { c.line.close() }

// Run runs the cases, and gives each to done as it ends; one that the profile
// deselects has no trace. It stops early, and says so in the results, when
// ctx ends, done fails, or the IUT stays away.
func (c *Campaign) Run(ctx context.Context, done func(results.Case, *trace.Trace) error) {
	for i, k := range c.Cases {
		result, record, err := c.run(ctx, k)
		if err == nil {
			err = done(result, record)
		}
		if err != nil {
			c.stop(err, c.Cases[i:])
			break
		}
		c.Results.Cases = append(c.Results.Cases, result)
	}
	c.Results.Finished = time.Now().UTC()
}

func (c *Campaign) stop(cause error, missing []*catalog.Case) {
	c.Results.Stopped = cause.Error()
	for _, k := range missing {
		c.Results.Missing = append(c.Results.Missing, k.ID)
	}
}

var errInterrupted = errors.New("the run was interrupted")

func (c *Campaign) run(ctx context.Context, k *catalog.Case) (results.Case, *trace.Trace, error) {
	if reason := k.Deselected(c.plan.Profile); reason != "" {
		return results.Case{Identity: k.Identity, Verdict: results.NotApplicable, Reason: reason}, nil, nil
	}
	began := time.Now()
	outcome, err := c.line.play(ctx, k, c.stage)
	if ctx.Err() != nil {
		err = errInterrupted
	}
	result := Result(k, outcome, c.plan.Strict)
	result.WallMS = trace.Millis(time.Since(began))
	return result, outcome.Trace, err
}

// Result is all of a case's result that follows from its trace.
func Result(k *catalog.Case, outcome tester.Outcome, strict bool) results.Case {
	result := results.Case{
		Identity: k.Identity, Verdict: outcome.Verdict, Reason: outcome.Reason, Finding: outcome.Finding,
		Timers: outcome.Timers, NotObserved: outcome.NotObserved, Operator: outcome.Operator, ClockMS: trace.Millis(outcome.Elapsed),
	}
	if strict && result.Verdict == results.Warn {
		result.Verdict = results.Fail
	}
	return result
}
