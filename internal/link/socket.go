package link

import (
	"errors"
	"net"
	"os"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// Watcher is a port that times an arrival exactly only after Watch.
type Watcher interface{ Watch() }

// socket reads within Receive, until it is to watch. Waking another goroutine
// for each answer would take a sixth of a case.
type socket struct {
	*lines
	conn     net.Conn
	watching bool
	// broken is kept for after the messages that came before it.
	broken error
}

// Socket is Lines for a TCP connection. It is a Watcher.
func Socket(conn net.Conn) adapters.Port { return &socket{lines: newLines(conn), conn: conn} }

func (s *socket) Watch() {
	if !s.watching && s.broken == nil {
		s.watching = true
		_ = s.conn.SetReadDeadline(time.Time{}) // Reading reports a broken connection.
		s.watch()
	}
}

// Send keeps reading while it writes more than the kernel is sure to buffer.
func (s *socket) Send(messages ...adapters.Message) error {
	const few = 16
	if len(messages) > few {
		s.Watch()
	}
	return s.lines.Send(messages...)
}

func (s *socket) Receive(deadline time.Time) (arrival adapters.Arrival, err error) {
	if s.watching {
		return s.lines.Receive(deadline)
	}
	for len(arrival.Messages) == 0 {
		if s.broken != nil {
			s.End(s.broken) // After Close, its cause stands.
			return arrival, s.cause
		}
		if !s.awaitLine(deadline) {
			return arrival, nil
		}
		arrival.Messages, s.broken = readBatch(s.reader)
	}
	arrival.At = time.Now()
	return arrival, nil
}

// awaitLine reports whether a line, or an error, came by the deadline. It leaves
// half a line in the buffer.
func (s *socket) awaitLine(deadline time.Time) bool {
	_ = s.conn.SetReadDeadline(deadline) // Reading reports a broken connection.
	for !holdsLine(s.reader) {
		if _, err := s.reader.Peek(s.reader.Buffered() + 1); err != nil {
			return !errors.Is(err, os.ErrDeadlineExceeded)
		}
	}
	return true
}
