package adapters

import (
	"context"
	"time"
)

// Port is one end of a test port. One goroutine sends and receives; any may
// close it.
type Port interface {
	// Send passes the messages on, in order, without waiting for an answer.
	Send(messages ...Message) error
	// Receive returns what has arrived, waiting for something until the
	// deadline. An empty Arrival means that the deadline came first.
	Receive(deadline time.Time) (Arrival, error)
	// Close ends the connection, and with it a Receive that is waiting.
	Close() error
}

// Arrival is one or more messages that reached a port together.
type Arrival struct {
	Messages []Message
	At       time.Time
}

// Dialer opens a new connection to an IUT.
type Dialer func(context.Context) (Port, error)

// IUT is an implementation written in Go. Handle takes one message from the
// tester and returns all that it sends in answer. It keeps virtual time only:
// on the real clock, its adapter advances it as the wall clock runs.
type IUT interface {
	Handle(Message) []Message
}
