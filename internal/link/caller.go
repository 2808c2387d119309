package link

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// ErrNoAnswer reports a request that was not answered in time.
var ErrNoAnswer = errors.New("no answer")

// Sink takes what an IUT sends unasked. An Inbox is one.
type Sink interface {
	Put(...adapters.Message) error
	// End says why no more will come.
	End(cause error)
}

// Caller sends one message at a time, and waits until the IUT has handled it.
type Caller struct {
	port     adapters.Port
	patience time.Duration
	answers  *Inbox
}

// NewCaller gives sink all that comes from port, except the answers to
// requests. The port must let one goroutine send while another receives, as
// those of this package do.
func NewCaller(port adapters.Port, patience time.Duration, sink Sink) *Caller {
	c := &Caller{port: port, patience: patience, answers: NewInbox()}
	go func() {
		cause := c.sort(sink)
		sink.End(cause)
		c.answers.End(cause)
	}()
	return c
}

func (c *Caller) sort(sink Sink) error {
	for {
		arrival, err := c.port.Receive(time.Now().Add(time.Hour))
		if err != nil {
			return err
		}
		for _, m := range arrival.Messages {
			put := sink.Put
			if slices.Contains([]string{adapters.OpHello, adapters.OpOK, adapters.OpUnsupported}, m.Op) {
				put = c.answers.Put
			}
			if err := put(m); err != nil {
				return err
			}
		}
	}
}

// Call returns the answer to a request. Traffic has none, so a ping follows
// it. All that the IUT sent before the answer has then reached the sink.
func (c *Caller) Call(m adapters.Message) (adapters.Message, error) {
	batch := []adapters.Message{m}
	if !IsRequest(m) {
		batch = append(batch, adapters.Message{Op: adapters.OpPing})
	}
	if err := c.port.Send(batch...); err != nil {
		return adapters.Message{}, err
	}
	for deadline := time.Now().Add(c.patience); ; {
		arrival, err := c.answers.Receive(deadline)
		switch {
		case err != nil:
			return adapters.Message{}, err
		case len(arrival.Messages) == 0 && Overslept(deadline):
			deadline = time.Now().Add(c.patience)
		case len(arrival.Messages) == 0:
			return adapters.Message{}, fmt.Errorf("%w to %q within %v", ErrNoAnswer, batch[len(batch)-1].Op, c.patience)
		case (arrival.Messages[0].Op == adapters.OpHello) == (m.Op == adapters.OpHello):
			return arrival.Messages[0], nil // On a serial line, a hello may come twice.
		}
	}
}

// Close closes the port.
func (c *Caller) Close() error {
	c.answers.End(ErrClosed)
	return c.port.Close()
}

// IsRequest reports whether the IUT must answer m, on the real clock.
func IsRequest(m adapters.Message) bool {
	return slices.Contains([]string{adapters.OpHello, adapters.OpReset, adapters.OpControl, adapters.OpPing}, m.Op)
}

// Overslept reports whether this process woke long after a deadline. The
// whole machine may have stood still, so the other end gets its time again.
func Overslept(deadline time.Time) bool { return time.Since(deadline) > 250*time.Millisecond }
