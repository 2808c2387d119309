package split

import (
	"context"
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// side is a Side with its name in every error, and also that Side's sink.
type side struct {
	Side
	port *port
	name string
}

func (s *side) open(ctx context.Context, open Opener) error {
	if open == nil {
		return nil
	}
	opened, err := open(ctx, s)
	if err == nil {
		s.Side = opened
	}
	return s.named(err)
}

func (s *side) call(m adapters.Message) (adapters.Message, error) {
	answer, err := s.Call(m)
	return answer, s.named(err)
}

func (s *side) named(err error) error {
	if err != nil {
		return fmt.Errorf("%s: %w", s.name, err)
	}
	return nil
}

// Put leaves out what belongs to the other side: a stack's debug port may
// show both.
func (s *side) Put(messages ...adapters.Message) error {
	for _, m := range messages {
		if (m.Op == adapters.OpPrimitive) != (s == s.port.user) && m.Op != adapters.OpRefused {
			continue
		}
		s.port.observe(m, false)
		if err := s.port.Put(m); err != nil {
			return err
		}
	}
	return nil
}

func (s *side) End(cause error) { s.port.End(s.named(cause)) }

// nobody is a user's side that leaves everything to the operator.
type nobody struct{}

func (nobody) Close() error { return nil }

func (nobody) Call(m adapters.Message) (adapters.Message, error) {
	switch m.Op {
	case adapters.OpPing:
		return ok, nil
	case adapters.OpReset:
		var all []string
		for _, s := range attable.Signals(vocabulary.MS) {
			all = append(all, s.Name)
		}
		return adapters.Message{Op: adapters.OpOK, Params: adapters.Params{link.Unseen: all, link.Unconfigured: true}}, nil
	}
	return adapters.Message{Op: adapters.OpUnsupported}, nil
}
