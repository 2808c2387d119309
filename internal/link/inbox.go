// Package link holds what the adapters share: JSON lines over a byte stream,
// a pipe within the process, and the loop that serves a Go IUT on either.
package link

import (
	"errors"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// backlog bounds the arrivals that wait to be received, so that an IUT that
// floods is held up and not stored.
const backlog = 64

// ErrClosed is what a port returns after its own Close.
var ErrClosed = errors.New("the port is closed")

// Inbox is the receiving half of a Port, for a goroutine to fill.
type Inbox struct {
	arrivals chan adapters.Arrival
	ended    chan struct{}
	end      sync.Once
	cause    error
	timer    *time.Timer
}

// NewInbox returns an empty Inbox.
func NewInbox() *Inbox {
	return &Inbox{
		arrivals: make(chan adapters.Arrival, backlog),
		ended:    make(chan struct{}),
		timer:    time.NewTimer(0),
	}
}

// Put stamps the messages with the time and queues them.
func (in *Inbox) Put(messages ...adapters.Message) error {
	if len(messages) == 0 {
		return nil
	}
	select {
	case <-in.ended:
		return in.cause
	default:
	}
	select {
	case in.arrivals <- adapters.Arrival{Messages: messages, At: time.Now()}:
		return nil
	case <-in.ended:
		return in.cause
	}
}

// End makes Receive fail with cause once the queue is empty. The first cause stands.
func (in *Inbox) End(cause error) {
	in.end.Do(func() {
		in.cause = cause
		close(in.ended)
	})
}

// Receive implements adapters.Port.
func (in *Inbox) Receive(deadline time.Time) (adapters.Arrival, error) {
	in.timer.Reset(time.Until(deadline))
	defer in.timer.Stop()
	var err error
	select {
	case arrival := <-in.arrivals:
		return arrival, nil
	case <-in.ended:
		err = in.cause
	case <-in.timer.C:
	}
	// A select picks at random, and what has arrived must win.
	select {
	case arrival := <-in.arrivals:
		return arrival, nil
	default:
		return adapters.Arrival{}, err
	}
}
