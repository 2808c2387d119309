package campaign

import (
	"context"
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// redials are the pauses before each attempt to reach an IUT that has gone.
var redials = []time.Duration{0, 100 * time.Millisecond, 500 * time.Millisecond, 2 * time.Second}

// line is one connection to the IUT, made again when a case breaks it.
type line struct {
	url      string
	dial     adapters.Dialer
	clock    string
	patience time.Duration
	restart  func(context.Context) error

	port  adapters.Port
	link  tester.Link
	hello adapters.Message
}

func (l *line) connect(ctx context.Context) error {
	port, err := l.dial(ctx)
	if err == nil {
		l.port = port
		defer context.AfterFunc(ctx, func() { _ = port.Close() })()
		l.link, l.hello, err = tester.Connect(port, l.clock, l.patience)
	}
	if err != nil {
		l.close()
		return fmt.Errorf("%w at %s: %w", ErrUnreachable, l.url, err)
	}
	l.clock = l.link.Clock()
	return nil
}

func (l *line) reconnect(ctx context.Context) (err error) {
	if l.restart != nil {
		if err := l.restart(ctx); err != nil {
			return err
		}
	}
	for _, pause := range redials {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
		if err = l.connect(ctx); err == nil {
			break
		}
	}
	return err
}

// play runs one case. Its error is that the IUT is gone for good.
func (l *line) play(ctx context.Context, k *catalog.Case, stage *scene.Stage) (tester.Outcome, error) {
	restarted := l.port == nil
	outcome, err := l.attempt(ctx, k, stage)
	// A reset that fails is the doing of the case before.
	if outcome.Broken && len(outcome.Events) == 0 && l.restart != nil && !restarted && ctx.Err() == nil {
		return l.attempt(ctx, k, stage)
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
	return outcome, nil
}

func (l *line) close() {
	if l.port != nil {
		_ = l.port.Close() // Nothing more is wanted of it.
		l.port = nil
	}
}
