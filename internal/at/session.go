package at

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/tetratester/tetratester/internal/link"
)

const (
	// grace is how long error 42 waits for another final result, which
	// would show that it was a late word on the command before.
	grace = time.Second
	// maxReply bounds the lines of one reply.
	maxReply = 256
)

// Listener takes what a terminal sends unasked. Its methods are called in the
// order of the lines, and before a later line ends a command.
type Listener interface {
	// Unsolicited is offered each line, and reports whether it took it.
	Unsolicited(Line) bool
	// LateError takes an error that came after its command's OK.
	LateError(*Refusal)
	// Ended says why no more will come.
	Ended(error)
}

// Session sends commands to a terminal, from one goroutine.
type Session struct {
	stream   io.ReadWriter
	listener Listener
	ended    chan struct{}
	cause    error

	mu      sync.Mutex
	pending *command
	// accepted is the last command to get its OK, other than a bare AT.
	accepted string
	// verbose is set once a result has come in words; a bare 0 is then no OK.
	verbose bool
	// message is set between the two lines of +CTSDSR.
	message bool
	noise   bool
}

type command struct {
	text  string
	reply []Line
	// doubtful is an error 42 that may belong to the command before.
	doubtful *Refusal
	refusal  *Refusal
	doubted  chan struct{}
	done     chan struct{}
}

// NewSession reads from stream until that fails.
func NewSession(stream io.ReadWriter, listener Listener) *Session {
	s := &Session{stream: stream, listener: listener, ended: make(chan struct{})}
	go func() {
		lines := Lines(stream)
		for lines.Scan() {
			s.take(Parse(lines.Text()))
		}
		s.cause = cmp.Or(lines.Err(), io.EOF)
		listener.Ended(s.cause)
		close(s.ended)
	}()
	return s
}

// Noisy reports whether anything has come that is not text.
func (s *Session) Noisy() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.noise
}

// Command sends one command, and returns the lines before its OK. Its error
// is a *Refusal, ErrSilent, or the stream's.
func (s *Session) Command(text string, patience time.Duration) ([]Line, error) {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return nil, fmt.Errorf("the command %q has a control character", text)
	}
	c := &command{text: text, doubted: make(chan struct{}, 1), done: make(chan struct{})}
	s.expect(c)
	_, err := io.WriteString(s.stream, text+"\r")
	if err == nil {
		err = s.await(c, patience)
	}
	s.expect(nil)
	if errors.Is(err, ErrSilent) && c.doubtful != nil {
		c.refusal = c.doubtful
	} else if err != nil {
		return nil, err
	}
	if c.refusal != nil {
		c.refusal.Command = text
		return nil, c.refusal
	}
	return c.reply, nil
}

func (s *Session) expect(c *command) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pending = c
}

func (s *Session) await(c *command, patience time.Duration) error {
	for wait := patience; ; {
		deadline := time.Now().Add(wait)
		select {
		case <-c.done:
			return nil
		case <-c.doubted:
			wait = min(grace, patience)
		case <-s.ended:
			return s.cause
		case <-time.After(wait):
			if !link.Overslept(deadline) {
				return fmt.Errorf("%w to %s within %v", ErrSilent, c.text, patience)
			}
		}
	}
}

func (s *Session) take(l Line) {
	if l.Text == "" {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.noise = s.noise || strings.ContainsFunc(l.Text, func(r rune) bool { return r == unicode.ReplacementChar || unicode.IsControl(r) })
	body := s.message && strings.Trim(l.Text, "0123456789ABCDEFabcdef") == ""
	s.message = l.Name == "+CTSDSR"
	c := s.pending
	switch refusal, ends := final(l, !s.verbose); {
	case body, s.message, c != nil && l.Text == c.text: // The last is an echo.
	case ends:
		s.verbose = s.verbose || len(l.Text) > 1
		s.finish(refusal)
	case s.listener.Unsolicited(l):
	case c != nil && c.owns(l) && len(c.reply) < maxReply:
		c.reply = append(c.reply, l)
	}
}

func (s *Session) finish(refusal *Refusal) {
	c := s.pending
	if c == nil {
		if refusal != nil {
			s.late(refusal)
		}
		return
	}
	if c.doubtful != nil {
		s.late(c.doubtful)
		c.doubtful = nil
	}
	if refusal == nil && c.text != "AT" {
		s.accepted = c.text
	}
	if refusal == nil || refusal.Code != Busy {
		c.refusal, s.pending = refusal, nil
		close(c.done)
		return
	}
	c.doubtful = refusal
	select {
	case c.doubted <- struct{}{}:
	default:
	}
}

func (s *Session) late(refusal *Refusal) {
	refusal.Command = s.accepted
	s.listener.LateError(refusal)
}

// owns reports whether a line can be part of the reply: not if it bears the
// name of another command.
func (c *command) owns(l Line) bool {
	return !strings.HasPrefix(l.Name, "+") || strings.Contains(strings.ToUpper(c.text), l.Name)
}
