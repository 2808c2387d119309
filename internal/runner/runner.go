// Package runner carries out the run command: it plans a campaign from the
// user's options, saves each result as it comes, and publishes the folder.
package runner

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/publish"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// ErrUnsaved marks a run whose folder could not be completed.
var ErrUnsaved = errors.New("cannot save the run")

// Runner is one run. It prints to its Publisher's Out.
type Runner struct {
	Options
	Publisher publish.Publisher

	screen *console.Console
	dir    store.Dir
	// earlier is where the folder's last run was moved to.
	earlier string
}

// Run runs the campaign. It returns results whenever cases may have run, even
// with an error. It does not keep the suite, which may then be collected.
func (r *Runner) Run(ctx context.Context, suite *catalog.Catalog) (*results.Campaign, error) {
	r.screen, r.dir = console.New(r.Publisher.Out), store.Dir(r.Out)
	r.screen.Rerun, r.screen.Verbose = r.rerun, r.Verbose
	plan, err := r.plan(suite)
	if err != nil {
		return nil, err
	}
	c, err := campaign.Open(ctx, plan)
	if err != nil {
		return nil, err
	}
	defer c.Close()
	unlock, err := r.dir.Lock()
	if err != nil {
		return nil, fmt.Errorf("--out: %w", err)
	}
	defer unlock()
	if err := r.prepare(c); err != nil {
		return nil, err
	}
	journal, err := r.dir.Begin(c.Results, campaign.IDs(c.Cases))
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrUnsaved, err)
	}
	defer journal.Close()
	r.conduct(ctx, c, journal)
	c.Close()
	*c = campaign.Campaign{Results: c.Results} // The reports need the memory of its cases.
	if err := r.finish(c.Results, journal); err != nil {
		return c.Results, fmt.Errorf("%w: %w; the cases so far are in the journal, so put that right and add --resume", ErrUnsaved, err)
	}
	return c.Results, nil
}

// prepare takes up the folder's run, or moves it aside.
func (r *Runner) prepare(c *campaign.Campaign) (err error) {
	if r.Resume {
		switch progress, err := r.dir.Progress(); {
		case err == nil:
			return r.resume(c, progress)
		case !errors.Is(err, fs.ErrNotExist):
			return fmt.Errorf("--resume: %w", err)
		}
		r.screen.Printf("There is no run to resume in %s, so this one starts from the beginning.\n", console.Safe(r.Out))
	}
	if _, r.earlier, err = store.Create(r.Out); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	return nil
}

func (r *Runner) resume(c *campaign.Campaign, progress *results.Campaign) error {
	if err := c.Resume(progress); err != nil {
		return fmt.Errorf("--resume: the run in %s is not this one: %w; leave out --resume to start again", r.dir, err)
	}
	if r.dir.Unfinished() {
		return nil
	}
	if err := publish.Intact(r.dir); err != nil {
		return fmt.Errorf("--resume: %w", err)
	}
	return nil
}

func (r *Runner) conduct(ctx context.Context, c *campaign.Campaign, journal *store.Journal) {
	r.screen.Start(c.Results, c.Selected())
	if c.Results.Clock == adapters.ClockReal {
		if e, err := c.Estimate(ctx); err == nil { // Only an interrupt stops it, which Run reports.
			r.screen.Estimate(e.Cases, e.Connections, e.LongCases, e.Long)
		}
	}
	c.Run(ctx, func(k results.Case, t *trace.Trace) error {
		defer r.screen.Case(k)
		return journal.Record(k, t)
	})
	r.screen.Finish(c.Results)
}

// finish keeps the journal until nothing else can fail.
func (r *Runner) finish(campaign *results.Campaign, journal *store.Journal) error {
	if r.earlier != "" {
		r.screen.Printf("The run before is now in %s\n", console.Safe(r.earlier))
	}
	if err := r.dir.WriteResults(campaign); err != nil {
		return err
	}
	r.screen.Printf("Results are in %s\n", console.Safe(r.Out))
	if err := r.Publisher.Run(r.dir); err != nil {
		return err
	}
	if campaign.Stopped != "" {
		r.screen.Printf("To run the rest, give the same command with --resume.\n")
	}
	return journal.Discard()
}
