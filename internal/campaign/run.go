package campaign

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// maxBreaks is how many cases in a row may break a link before the IUT has to
// show that it can still run any.
const maxBreaks = 10

// Recorder takes a case that has ended. One that the profile deselects has no
// trace. It is never called twice at once.
type Recorder func(results.Case, *trace.Trace) error

// job is one case on one line.
type job struct {
	line *line
	k    *catalog.Case
	// witnesses, if any, are tried first: one must leave the link whole.
	witnesses []*catalog.Case

	result results.Case
	trace  *trace.Trace
	// err is why the line is of no more use; the case then has no result.
	err error
}

// Run runs the pending cases, and gives each to record as it ends. It stops
// early, and says so in the results, when ctx ends, record fails, or no
// connection is left.
func (c *Campaign) Run(ctx context.Context, record Recorder) {
	queue, err := c.deselect(record)
	if err == nil {
		err = c.dispatch(ctx, queue, record)
	}
	r := c.Results
	r.Cases = make([]results.Case, 0, len(c.ended))
	for _, k := range c.Cases {
		if result, ended := c.ended[k.ID]; ended {
			r.Cases = append(r.Cases, result)
		}
	}
	if r.Missing = IDs(c.Pending()); len(r.Missing) > 0 {
		r.Stopped = err.Error()
	}
	r.Stale = c.plan.Known.Stale(c.plan.Catalog, c.plan.Profile, r.Cases)
	r.Finished = cmp.Or(r.Finished, time.Now().UTC())
}

// deselect ends the cases that the profile deselects, and returns the rest in
// the order in which to start them.
func (c *Campaign) deselect(record Recorder) (queue []*catalog.Case, err error) {
	for _, k := range c.Pending() {
		reason := k.Deselected(c.plan.Profile)
		if reason == "" {
			queue = append(queue, k)
		} else if err := c.end(k, results.Case{Identity: k.Identity, Verdict: results.NotApplicable, Reason: reason}, nil, record); err != nil {
			return nil, err
		}
	}
	if len(c.lines) > 1 {
		slices.SortStableFunc(queue, func(a, b *catalog.Case) int { return cmp.Compare(c.weight(b), c.weight(a)) })
	}
	return queue, nil
}

func (c *Campaign) end(k *catalog.Case, result results.Case, t *trace.Trace, record Recorder) error {
	result.Excused = c.plan.Known.Excuse(k, result.Verdict)
	if err := record(result, t); err != nil {
		return err
	}
	c.ended[k.ID] = result
	return nil
}

// dispatch gives each line the next case as soon as it is free. A line that is
// lost leaves its case to the others. It returns why cases are left, if any are.
func (c *Campaign) dispatch(ctx context.Context, queue []*catalog.Case, record Recorder) (stopped error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	jobs, finished := c.startWorkers(ctx)
	defer close(jobs)
	idle, busy := slices.Clone(c.lines), 0
	for {
		for ; stopped == nil && len(idle) > 0 && len(queue) > 0; idle, queue = idle[1:], queue[1:] {
			busy++
			jobs <- &job{line: idle[0], k: queue[0], witnesses: idle[0].witnesses(queue)}
		}
		if busy == 0 {
			return stopped
		}
		j := <-finished
		switch busy--; {
		case j.err == nil:
			idle, stopped = append(idle, j.line), cmp.Or(stopped, c.end(j.k, j.result, j.trace, record))
		case ctx.Err() != nil || busy+len(idle) == 0:
			stopped = cmp.Or(stopped, j.err)
		default:
			queue = slices.Insert(queue, 0, j.k)
			c.warn(j.err)
		}
		if stopped != nil {
			cancel()
		}
	}
}

// startWorkers starts one for each line. They last until jobs is closed, as a
// new goroutine would grow its stack anew in every case.
func (c *Campaign) startWorkers(ctx context.Context) (jobs chan<- *job, finished <-chan *job) {
	in, out := make(chan *job, len(c.lines)), make(chan *job, len(c.lines))
	for range c.lines {
		go func() {
			for j := range in {
				j.err = c.work(ctx, j)
				out <- j
			}
		}()
	}
	return in, out
}

// witnesses returns, once too many cases in a row have broken the link, those
// most likely not to: the last that did not, and some from far down the queue.
// They tell an IUT that is dead from one that crashes on one kind of PDU.
func (l *line) witnesses(queue []*catalog.Case) (cases []*catalog.Case) {
	if l.breaks < maxBreaks {
		return nil
	}
	if l.sound != nil {
		cases = append(cases, l.sound)
	}
	return slices.Compact(append(cases, queue[len(queue)/3], queue[2*len(queue)/3], queue[len(queue)-1]))
}

// work runs a case as often as the plan says, and keeps its gravest run.
func (c *Campaign) work(ctx context.Context, j *job) error {
	if err := c.hear(ctx, j.line, j.witnesses); err != nil {
		return err
	}
	began, breaks, verdicts := time.Now(), j.line.breaks, map[results.Verdict]int{}
	for i := range max(c.plan.Repeat, 1) {
		outcome, err := j.line.play(ctx, j.k, c.stage)
		if err != nil {
			return err
		}
		result := Result(j.k, outcome, c.plan.Strict)
		if verdicts[result.Verdict]++; i == 0 || tester.Graver(result.Verdict, j.result.Verdict) {
			j.result, j.trace = result, outcome.Trace
		}
	}
	j.line.breaks = min(j.line.breaks, breaks+1) // Repeats are one case.
	j.result.WallMS = trace.Millis(time.Since(began))
	if len(verdicts) > 1 {
		j.result.Varied = verdicts
	}
	if len(c.Results.Benches) > 0 {
		j.result.Bench = j.line.URL
	}
	return nil
}

// hear plays the witnesses, and records nothing of them.
func (c *Campaign) hear(ctx context.Context, l *line, witnesses []*catalog.Case) (verdict error) {
	for _, k := range witnesses {
		outcome, err := l.play(ctx, k, c.stage)
		if err != nil || l.breaks == 0 {
			return err
		}
		verdict = fmt.Errorf("every case breaks the link to %s, %d in a row; in the last, %s", l.URL, l.breaks, outcome.Reason)
	}
	return verdict
}
