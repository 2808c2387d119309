package campaign

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// An IUT that has gone is dialled for the link's timeout, but for at least
// minAbsence, with pauses that grow up to maxPause.
const (
	minAbsence = 2 * time.Second
	maxPause   = time.Second
)

// line is one connection to the IUT, made again when a case breaks it.
type line struct {
	Bench
	clock    string
	patience time.Duration
	restart  func(context.Context, string) error

	port adapters.Port
	link tester.Link
	// iut is how the IUT introduced itself.
	iut results.IUT
	// breaks counts the latest cases that all broke the link, and sound is the
	// last one that did not.
	breaks int
	sound  *catalog.Case
}

// connect opens the plan's connections, and keeps those that answer.
func (c *Campaign) connect(ctx context.Context) error {
	p := c.plan
	benches := append([]Bench{{p.URL, p.Air, p.Dial}}, p.Others...)
	lines := make([]*line, max(p.Jobs, len(benches)))
	failures := make([]error, len(lines))
	var dialling sync.WaitGroup
	for i := range lines {
		lines[i] = &line{Bench: benches[i%len(benches)], clock: p.Clock, patience: c.stage.Patience(), restart: p.Restart}
		dialling.Go(func() { failures[i] = lines[i].connect(ctx) })
	}
	dialling.Wait()
	if c.lines = slices.DeleteFunc(lines, func(l *line) bool { return l.port == nil }); len(c.lines) == 0 {
		return failures[0]
	}
	for _, err := range failures {
		c.warn(err)
	}
	for _, l := range c.lines {
		if first := c.lines[0]; product(l.iut) != product(first.iut) || l.clock != first.clock {
			return fmt.Errorf("the benches differ: %s is %q on the %s clock, and %s is %q on the %s clock",
				first.URL, product(first.iut), first.clock, l.URL, product(l.iut), l.clock)
		}
	}
	return nil
}

func (c *Campaign) warn(err error) {
	if err != nil && c.plan.Warn != nil {
		c.plan.Warn(err)
	}
}

// product is what must be the same of all the samples in one campaign.
func product(iut results.IUT) string { return strings.TrimSpace(iut.Name + " " + iut.Version) }

func (l *line) connect(ctx context.Context) error {
	var hello adapters.Message
	port, err := l.Dial(ctx)
	if err == nil {
		l.port = port
		defer context.AfterFunc(ctx, func() { _ = port.Close() })()
		l.link, hello, err = tester.Connect(port, l.clock, l.patience)
	}
	if err != nil {
		l.close()
		return fmt.Errorf("%w at %s: %w", ErrUnreachable, l.URL, err)
	}
	l.clock = l.link.Clock()
	l.iut = results.IUT{
		URL: l.URL, Air: l.Air, Name: hello.Name, Version: hello.Version, Reference: hello.Name == referenceName,
		Maker: hello.Params.Text("maker"), Model: hello.Params.Text("model"), ITSI: hello.Params.Text("itsi"),
	}
	return nil
}

func (l *line) reconnect(ctx context.Context) error {
	if l.restart != nil {
		if err := l.restart(ctx, l.URL); err != nil {
			return err
		}
	}
	was := product(l.iut)
	if err := l.redial(ctx); err != nil {
		return err
	}
	if is := product(l.iut); was != "" && is != was {
		l.close()
		return fmt.Errorf("the IUT at %s was %q, and has come back as %q", l.URL, was, is)
	}
	return nil
}

func (l *line) redial(ctx context.Context) error {
	absence, began := max(l.patience, minAbsence), time.Now()
	err := l.connect(ctx)
	for pause := 50 * time.Millisecond; err != nil; pause = min(2*pause, maxPause) {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
		if err = l.connect(ctx); err != nil && time.Since(began) > absence {
			return fmt.Errorf("the IUT stayed away for %v: %w", absence, err)
		}
	}
	return nil
}

var errInterrupted = errors.New("the run was interrupted")

// play runs one case. Its error is that the IUT is gone for good, or that ctx
// has ended.
func (l *line) play(ctx context.Context, k *catalog.Case, stage *scene.Stage) (tester.Outcome, error) {
	restarted := l.port == nil
	outcome, err := l.attempt(ctx, k, stage)
	// A reset that fails is the doing of the case before.
	if outcome.Broken && len(outcome.Events) == 0 && l.restart != nil && !restarted && ctx.Err() == nil {
		outcome, err = l.attempt(ctx, k, stage)
	}
	if ctx.Err() != nil {
		return outcome, errInterrupted
	}
	return outcome, err
}

func (l *line) attempt(ctx context.Context, k *catalog.Case, stage *scene.Stage) (tester.Outcome, error) {
	if l.port == nil {
		if err := l.reconnect(ctx); err != nil {
			return tester.Outcome{}, err
		}
	}
	port := l.port
	defer context.AfterFunc(ctx, func() { _ = port.Close() })()
	outcome := k.Run(stage, l.link)
	if outcome.Broken {
		l.close()
	}
	if outcome.Broken && outcome.Verdict == results.Error {
		l.breaks++
	} else {
		l.breaks, l.sound = 0, k
	}
	return outcome, nil
}

func (l *line) close() {
	if l.port != nil {
		_ = l.port.Close() // Nothing more is wanted of it.
		l.port = nil
	}
}
