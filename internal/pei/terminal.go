// Package pei drives the user's side of a terminal over its Peripheral
// Equipment Interface (EN 300 392-5). The standard commands give the basic
// call; all else needs a row in the profile's table, or the operator.
package pei

import (
	"context"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Config is what the adapter needs of the profile.
type Config struct {
	Table attable.Table
	// Patience is how long the terminal may take over a command.
	Patience time.Duration
}

// Terminal is a terminal that has started up. One goroutine uses it; any may
// close it.
type Terminal struct {
	Equipment
	config  Config
	stream  io.Closer
	session *at.Session
	sink    link.Sink
	// used is set once a reset has cleared the calls from before our time.
	used bool

	mu    sync.Mutex
	calls calls
	// actions holds the commands of this case that stood for primitives.
	actions []string
}

// Open starts the terminal up, and from then on gives its indications to
// sink. It closes stream if it fails.
func Open(ctx context.Context, stream io.ReadWriteCloser, config Config, sink link.Sink) (*Terminal, error) {
	t := &Terminal{config: config, stream: stream, sink: sink}
	t.session = at.NewSession(stream, listener{t})
	defer context.AfterFunc(ctx, func() { _ = t.Close() })()
	if err := t.startUp(); err != nil {
		_ = t.Close()
		return nil, err
	}
	return t, nil
}

// Close closes the serial port.
func (t *Terminal) Close() error { return t.stream.Close() }

var ok = adapters.Message{Op: adapters.OpOK}

// Call carries out one message of the test port. It answers "unsupported" to
// what it has no command for, and "refused" to what the terminal refuses.
func (t *Terminal) Call(m adapters.Message) (adapters.Message, error) {
	switch m.Op {
	case adapters.OpHello:
		return t.hello(), nil
	case adapters.OpPing:
		if _, err := t.session.Command("AT", t.config.Patience); !at.Refused(err) {
			return ok, err
		}
		return ok, nil // Any answer shows that the line is alive.
	case adapters.OpReset:
		return t.reset(m.Setup)
	}
	return t.request(m)
}

// unseen lists the primitives that no result line stands for.
func (t *Terminal) unseen() []string {
	unseen := []string{}
	for _, s := range attable.Signals(vocabulary.MS) {
		mapped := slices.ContainsFunc(t.config.Table.Results, func(r *attable.Rule) bool { return r.Signal == s })
		if !mapped && !slices.Contains(standardIndications, s.Name) {
			unseen = append(unseen, s.Name)
		}
	}
	return unseen
}

// command sends a command that stands for no primitive. It asks again when an
// unsolicited line cuts the reply short.
func (t *Terminal) command(text string) (reply []at.Line, err error) {
	for range 3 {
		if reply, err = t.session.Command(text, t.config.Patience); !at.RefusedWith(err, at.CutShort) {
			break
		}
	}
	return reply, err
}

func (t *Terminal) locked(f func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	f()
}

// listener is a Terminal as its session sees it.
type listener struct{ *Terminal }

func (l listener) Unsolicited(line at.Line) bool {
	m, rule := l.config.Table.Results.Read(line.Text)
	if rule == nil {
		var standard bool
		if m, standard = indication(line); !standard {
			return false
		}
	}
	news := false
	l.locked(func() { news = l.calls.translate(&m) })
	if news {
		_ = l.sink.Put(m) // A sink that has ended has closed the port.
	}
	return true
}

// LateError takes back the OK of an action. After any other command it says
// nothing of the case.
func (l listener) LateError(refusal *at.Refusal) {
	action := false
	l.locked(func() { action = slices.Contains(l.actions, refusal.Command) })
	if action {
		_ = l.sink.Put(adapters.Message{Op: adapters.OpRefused, Reason: refusal.Error() + ", after its OK"})
	}
}

func (l listener) Ended(cause error) { l.sink.End(cause) }
