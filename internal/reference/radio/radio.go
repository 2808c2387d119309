// Package radio makes a simulated terminal look like a radio on a bench: AT
// commands on a serial line for its user, and a test port for its air interface.
package radio

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
)

const (
	// patience is for the terminal, which runs in this process.
	patience = time.Minute
	// backlog bounds what waits for a serial line that nobody reads.
	backlog = 4096
)

// Radio is one terminal, which both of its sides share.
type Radio struct {
	quirks []string
	table  attable.Table
	// turn lets one side at a time at the terminal.
	turn     sync.Mutex
	terminal *link.Caller
	output   chan string

	mu    sync.Mutex
	setup adapters.Setup
	air   adapters.Port
	calls calls
	modem modem
}

// New switches a radio on, registered as setup says. Close it after use.
func New(iut adapters.IUT, setup adapters.Setup, quirks ...string) (*Radio, error) {
	r := &Radio{output: make(chan string, backlog)}
	var err error
	if r.quirks, err = chooseQuirks(quirks); err != nil {
		return nil, err
	}
	if r.table, err = attable.New(attable.Simulator()); err != nil {
		return nil, err
	}
	r.modem.echo = r.has(echoes)
	near, far := link.Pipe()
	go func() { far.Break(link.Serve(far, iut)) }()
	r.terminal = link.NewCaller(near, patience, sink{r})
	answer, err := r.fromAir(adapters.Message{Op: adapters.OpReset, Role: adapters.RoleMS, Clock: adapters.ClockReal, Setup: &setup})
	if err == nil && answer.Op != adapters.OpOK {
		err = errors.New(answer.Reason)
	}
	if err != nil {
		r.Close()
		return nil, fmt.Errorf("there is no terminal to simulate: %w", err)
	}
	return r, nil
}

// Close switches the radio off.
func (r *Radio) Close() { _ = r.terminal.Close() }

func (r *Radio) has(quirk string) bool { return slices.Contains(r.quirks, quirk) }

func (r *Radio) locked(f func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	f()
}

// ServeAir serves the air interface until ctx ends. A radio hears one base
// station, so a new connection replaces the one before. Left is called when
// one ends.
func (r *Radio) ServeAir(ctx context.Context, listener net.Listener, left func()) error {
	var connections sync.WaitGroup
	defer connections.Wait()
	defer r.attach(nil)
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()
	for {
		conn, err := listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return nil
		}
		if err != nil {
			return err
		}
		port := link.Lines(conn)
		r.attach(port)
		connections.Go(func() {
			r.serveAir(port)
			left()
		})
	}
}

func (r *Radio) attach(port adapters.Port) {
	r.locked(func() {
		if r.air != nil {
			_ = r.air.Close()
		}
		r.air = port
	})
}

func (r *Radio) serveAir(port adapters.Port) {
	defer port.Close()
	for {
		arrival, err := port.Receive(time.Now().Add(time.Hour))
		if err != nil {
			return
		}
		for _, m := range arrival.Messages {
			answer, err := r.fromAir(m)
			if err != nil {
				return
			}
			if link.IsRequest(m) || answer.Op == adapters.OpRefused {
				r.locked(func() { _ = port.Send(answer) }) // Receive reports a broken port.
			}
		}
	}
}

func (r *Radio) fromAir(m adapters.Message) (adapters.Message, error) {
	switch {
	case m.Op == adapters.OpPrimitive:
		return adapters.Message{Op: adapters.OpRefused, Reason: "this port is only a radio's air side: give it as --air"}, nil
	case m.Op == adapters.OpReset && (m.Role != adapters.RoleMS || m.Clock != adapters.ClockReal || m.Setup == nil):
		return adapters.Message{Op: adapters.OpUnsupported, Reason: "a radio is a terminal, on the real clock"}, nil
	}
	r.turn.Lock()
	defer r.turn.Unlock()
	answer, err := r.terminal.Call(m)
	switch m.Op {
	case adapters.OpHello:
		answer.Clocks = []string{adapters.ClockReal}
	case adapters.OpReset:
		r.locked(func() {
			r.setup = *m.Setup
			r.dropCalls()
		})
	}
	return answer, err
}

// sink takes what the terminal sends, and gives each side its own.
type sink struct{ *Radio }

func (s sink) Put(messages ...adapters.Message) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, m := range messages {
		switch {
		case m.Op == adapters.OpPrimitive:
			s.indicate(m)
		case m.Op == adapters.OpRefused:
			s.refuse()
		case s.air != nil:
			_ = s.air.Send(m) // Nobody may be listening.
		}
	}
	return nil
}

func (s sink) End(error) { s.attach(nil) }

// write sends the output to the serial line until stop.
func (r *Radio) write(line io.Writer, stop <-chan struct{}) {
	for count := 0; ; {
		select {
		case <-stop:
			return
		case text := <-r.output:
			for text != "" {
				n := len(text)
				if count++; r.has(fragments) {
					n = min(n, 1+count%11)
					time.Sleep(20 * time.Microsecond)
				}
				_, _ = io.WriteString(line, text[:n]) // The reader reports a broken line.
				text = text[n:]
			}
		}
	}
}
