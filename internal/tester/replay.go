package tester

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/trace"
)

// Replay is a Link that plays the IUT's side of a stored trace, so that a
// case can derive its verdict again.
type Replay struct {
	trace         *trace.Trace
	events        []trace.Event
	uncertainties []time.Duration
	turn          int
	diverged      error
}

// NewReplay returns a link that is good for one run of the trace's case.
func NewReplay(t *trace.Trace) *Replay {
	return &Replay{trace: t, events: t.Events, uncertainties: t.Uncertainties}
}

// Diverged says, after the run, how the case departed from the trace, if it did.
func (r *Replay) Diverged() error {
	if r.diverged == nil && len(r.events) > 0 {
		return fmt.Errorf("the trace has %d messages that the case never reached", len(r.events))
	}
	return r.diverged
}

// Clock implements Link.
func (r *Replay) Clock() string { return r.trace.Clock }

// Reset implements Link.
func (r *Replay) Reset(reset adapters.Message) (adapters.Message, error) {
	if _, err := r.Send(reset); err != nil {
		return adapters.Message{}, err
	}
	answer := r.received()
	if len(answer) != 1 {
		return adapters.Message{}, r.diverge("the trace has no answer to the reset")
	}
	return answer[0].Message, nil
}

// Send implements Link.
func (r *Replay) Send(m adapters.Message) (time.Duration, error) {
	if err := r.nextTurn(); err != nil {
		return 0, err
	}
	if len(r.events) == 0 || r.events[0].FromIUT || r.events[0].Turn != r.turn || !same(r.events[0].Message, m) {
		return 0, r.diverge(fmt.Sprintf("message %d of the trace is not what the case sends", len(r.trace.Events)-len(r.events)+1))
	}
	at := r.events[0].At
	r.events = r.events[1:]
	return at, nil
}

// Wait implements Link.
func (r *Replay) Wait(time.Duration) ([]Stamped, error) {
	if err := r.nextTurn(); err != nil {
		return nil, err
	}
	return r.received(), nil
}

// Uncertainty implements Link.
func (r *Replay) Uncertainty() (time.Duration, error) {
	if err := r.nextTurn(); err != nil {
		return 0, err
	}
	if len(r.uncertainties) == 0 {
		return 0, r.diverge("the trace lacks a measurement of the link")
	}
	u := r.uncertainties[0]
	r.uncertainties = r.uncertainties[1:]
	return u, nil
}

func (r *Replay) nextTurn() error {
	r.turn++
	if b := r.trace.Break; b != nil && b.Turn == r.turn {
		return errors.New(b.Cause)
	}
	return nil
}

func (r *Replay) received() (got []Stamped) {
	for len(r.events) > 0 && r.events[0].FromIUT && r.events[0].Turn == r.turn {
		got = append(got, Stamped{r.events[0].Message, r.events[0].At})
		r.events = r.events[1:]
	}
	return got
}

func (r *Replay) diverge(how string) error {
	r.diverged = errors.New(how)
	return r.diverged
}

// same compares messages as they are stored, where Go's types are lost.
func same(a, b adapters.Message) bool {
	x, errX := json.Marshal(a)
	y, errY := json.Marshal(b)
	return errX == nil && errY == nil && bytes.Equal(x, y)
}
