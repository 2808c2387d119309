// Package split joins the two sides of a terminal on a bench into one test
// port: the user's side, and the air interface. An operator does what the
// user's side cannot.
//
// The sides have no common order, so the port makes one: it passes on each
// message only when the one before has been handled.
package split

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/operator"
)

// Side is one side of a terminal, which handles one message at a time.
type Side interface {
	Call(adapters.Message) (adapters.Message, error)
	Close() error
}

// Opener connects to a side, which gives sink all that it sends unasked.
type Opener func(ctx context.Context, sink link.Sink) (Side, error)

// Port returns the opener of a side that is a test port.
func Port(dial adapters.Dialer, patience time.Duration) Opener {
	return func(ctx context.Context, sink link.Sink) (Side, error) {
		port, err := dial(ctx)
		if err != nil {
			return nil, err
		}
		return link.NewCaller(port, patience, sink), nil
	}
}

// Bench describes the two sides.
type Bench struct {
	// User is nil if the operator is all of that side.
	User, Air Opener
	Operator  *operator.Operator
	// Owns reports whether a control is for the user's side, and not the air's.
	Owns func(control adapters.Message) bool
	// AirRoundTrip is what the air port's ping does not cover.
	AirRoundTrip time.Duration
	Codec        *codec.Codec
}

// queueLength is more than the tester sends without waiting.
const queueLength = 256

type port struct {
	*link.Inbox
	Bench
	user, air *side
	queue     chan adapters.Message
	prompts   chan prompt
	ctx       context.Context
	cancel    context.CancelFunc

	mu     sync.Mutex
	script operator.Script
	// resets counts the cases, so that a late answer stays out of the next.
	resets int
}

// Dial is an adapters.Dialer.
func (b Bench) Dial(ctx context.Context) (adapters.Port, error) {
	p := &port{
		Inbox: link.NewInbox(), Bench: b, script: operator.Script{Codec: b.Codec},
		queue: make(chan adapters.Message, queueLength), prompts: make(chan prompt, queueLength),
	}
	p.ctx, p.cancel = context.WithCancel(context.Background())
	p.user, p.air = &side{port: p, name: "the user's side", Side: nobody{}}, &side{port: p, name: "the air side", Side: nobody{}}
	err := p.user.open(ctx, b.User)
	if err == nil {
		err = p.air.open(ctx, b.Air)
	}
	if err != nil {
		_ = p.Close()
		return nil, err
	}
	go func() { p.End(p.work()) }()
	go p.attend()
	return p, nil
}

func (p *port) Send(messages ...adapters.Message) error {
	for _, m := range messages {
		select {
		case p.queue <- m:
		default:
			return errors.New("the bench has fallen too far behind the tester")
		}
	}
	return nil
}

func (p *port) Close() error {
	p.End(link.ErrClosed)
	p.cancel()
	// The air side goes last: a simulator takes that for the end of the session.
	return errors.Join(p.user.Close(), p.air.Close())
}

func (p *port) work() error {
	for {
		select {
		case <-p.ctx.Done():
			return link.ErrClosed
		case m := <-p.queue:
			if err := p.handle(m); err != nil {
				return err
			}
		}
	}
}

func (p *port) handle(m adapters.Message) error {
	p.observe(m, true)
	switch {
	case m.Op == adapters.OpHello:
		return p.hello(m)
	case m.Op == adapters.OpReset:
		return p.reset(m)
	case m.Op == adapters.OpPing:
		return p.answer(p.ping())
	case m.Op == link.OpAsk:
		return p.question(m)
	case m.Op == adapters.OpPrimitive, m.Op == adapters.OpControl && p.Owns(m):
		return p.request(m)
	case m.Op == adapters.OpControl:
		return p.answer(p.air.call(m))
	}
	_, err := p.air.call(m)
	time.Sleep(p.AirRoundTrip)
	return err
}

func (p *port) answer(m adapters.Message, err error) error {
	if err != nil {
		return err
	}
	return p.Put(m)
}

var ok = adapters.Message{Op: adapters.OpOK}

func (p *port) ping() (adapters.Message, error) {
	var both errgroup.Group
	for _, s := range []*side{p.user, p.air} {
		both.Go(func() error {
			_, err := s.call(adapters.Message{Op: adapters.OpPing})
			return err
		})
	}
	return ok, both.Wait()
}

// hello names the terminal as its user's side does, if that is no person.
func (p *port) hello(m adapters.Message) error {
	var hello adapters.Message
	for _, s := range []*side{p.air, p.user} {
		if _, manual := s.Side.(nobody); manual {
			continue
		}
		var err error
		if hello, err = s.call(m); err != nil {
			return err
		}
		if err := link.CheckHello(hello, adapters.ClockReal); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	hello.Clocks = []string{adapters.ClockReal}
	return p.Put(hello)
}

// reset goes to the air side first, which may be all that makes the terminal
// idle and registered. The ping collects what the user's side then caused.
func (p *port) reset(m adapters.Message) error {
	if m.Role != adapters.RoleMS {
		return p.Put(adapters.Message{Op: adapters.OpUnsupported, Reason: "the bench has a terminal, and no SwMI"})
	}
	var answer adapters.Message
	for _, s := range []*side{p.air, p.user} {
		var err error
		if answer, err = s.call(m); err != nil || answer.Op != adapters.OpOK {
			return p.answer(answer, err)
		}
	}
	if _, err := p.ping(); err != nil {
		return err
	}
	unseen := append([]any{}, answer.Params.List(link.Unseen)...)
	err := p.Put(adapters.Message{Op: adapters.OpOK, Params: adapters.Params{link.Unseen: unseen}})
	if err == nil && answer.Params.Bool(link.Unconfigured) {
		err = p.instruct(m)
	}
	return err
}

// request gives the user's side a primitive or a control, or else the operator.
func (p *port) request(m adapters.Message) error {
	answer, err := p.user.call(m)
	if err == nil && answer.Op == adapters.OpUnsupported {
		answer, err = ok, p.instruct(m)
	}
	switch {
	case m.Op == adapters.OpControl && answer.Op == adapters.OpRefused:
		answer.Op = adapters.OpUnsupported
	case m.Op == adapters.OpPrimitive && answer.Op == adapters.OpOK:
		return err
	}
	return p.answer(answer, err)
}
