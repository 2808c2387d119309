package tester

import (
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

// samplePause is the time from one ping's answer to the next ping, while the
// tester waits.
const samplePause = 50 * time.Millisecond

// realLink keeps time by the wall clock, and measures how far to trust it.
//
// An IUT handles messages in order. So a stimulus had reached it when the ping
// behind it was answered, and a message had not left it when the last ping
// answered before that message was sent. These bounds hold for each message,
// whether the link, the IUT or the tester was slow.
type realLink struct {
	*conversation
	start time.Time
	// got holds what has arrived since the last Wait.
	got []Stamped
	// open holds the requests that await an answer, oldest first.
	open []request
	// known is when the last answered ping was sent: all that the IUT sent
	// before then has arrived. answered is when the last answer came.
	known, answered time.Time
	// left is when the case last had its turn back.
	left time.Time
	// down and up are this case's worst bounds on the delay of a message to
	// and from the IUT, and lag the tester's own worst delay.
	down, up, lag time.Duration
}

// request is a ping or a control.
type request struct {
	op   string
	sent time.Time
	// chases is set on the ping behind a stimulus.
	chases bool
}

var ping = adapters.Message{Op: adapters.OpPing}

func (*realLink) Clock() string { return adapters.ClockReal }

func (l *realLink) Reset(reset adapters.Message) (adapters.Message, error) {
	if err := l.drain(); err != nil {
		return adapters.Message{}, err
	}
	answer, err := l.ask(reset, nil, adapters.OpOK, adapters.OpUnsupported)
	*l = realLink{conversation: l.conversation, start: answer.at, known: answer.at, answered: answer.at, left: answer.at}
	return answer.Message, err
}

func (l *realLink) Send(m adapters.Message) (time.Duration, error) {
	now := time.Now()
	l.lag, l.left = max(l.lag, now.Sub(l.left)), now
	if m.Op == adapters.OpControl {
		l.open = append(l.open, request{op: m.Op, sent: now})
	}
	l.open = append(l.open, request{op: adapters.OpPing, sent: now, chases: true})
	return now.Sub(l.start), l.port.Send(m, ping)
}

// Wait ends with a ping, so that what one event caused comes together, as on
// the virtual clock, and so that a dead link is never taken for silence.
func (l *realLink) Wait(until time.Duration) ([]Stamped, error) {
	began, due := time.Now(), l.start.Add(until)
	err := l.listen(due)
	if len(l.got) > 0 {
		due = l.start.Add(l.got[0].At)
	}
	if err == nil && !l.known.After(due) {
		err = l.flush()
	}
	if err != nil {
		return nil, err
	}
	got := l.got
	l.got, l.left = nil, time.Now()
	l.lag = max(l.lag, min(l.left.Sub(due), l.left.Sub(began)))
	return got, nil
}

// Uncertainty is the worst error of an interval between two messages, or the
// longest that the tester has kept the IUT waiting.
func (l *realLink) Uncertainty() (time.Duration, error) {
	err := l.flush()
	return max(l.down+l.up, l.lag), err
}

// listen waits for a message until the deadline, and keeps sampling the link.
func (l *realLink) listen(deadline time.Time) (err error) {
	for err == nil && len(l.got) == 0 && time.Now().Before(deadline) {
		switch sample := l.answered.Add(samplePause); {
		case len(l.open) > 0:
			err = l.receive(deadline)
		case time.Now().Before(sample):
			err = l.receive(earlier(sample, deadline))
		default:
			err = l.ping()
		}
	}
	return err
}

func (l *realLink) ping() error {
	l.open = append(l.open, request{op: adapters.OpPing, sent: time.Now()})
	return l.port.Send(ping)
}

// flush takes in all that the IUT has sent so far.
func (l *realLink) flush() error {
	if err := l.ping(); err != nil {
		return err
	}
	return l.drain()
}

// drain awaits the answer to every request.
func (l *realLink) drain() (err error) {
	for err == nil && len(l.open) > 0 {
		err = l.receive(time.Now().Add(l.patience))
	}
	return err
}

// receive takes in one message, if it comes by the deadline.
func (l *realLink) receive(deadline time.Time) error {
	overdue := deadline.Add(l.patience)
	if len(l.open) > 0 {
		overdue = l.answered.Add(max(l.open[0].sent.Sub(l.answered), 0) + l.patience)
	}
	m, ok, err := l.next(earlier(deadline, overdue))
	switch {
	case ok:
		l.take(m)
	case err != nil:
		return err
	case len(l.open) == 0 || deadline.Before(overdue):
	case link.Overslept(overdue):
		l.answered = time.Now()
	default:
		return fmt.Errorf("the IUT did not answer %q within %v", l.open[0].op, l.patience)
	}
	if len(l.got) > maxMessages {
		return errFlood
	}
	return nil
}

func (l *realLink) take(m arrived) {
	if (m.Op == adapters.OpOK || m.Op == adapters.OpUnsupported) && len(l.open) > 0 {
		r := l.open[0]
		l.open, l.answered = l.open[1:], m.at
		if r.chases {
			l.down = max(l.down, m.at.Sub(r.sent))
		}
		if r.op == adapters.OpPing && m.Op == adapters.OpOK {
			l.known = r.sent
			return
		}
	}
	l.up = max(l.up, m.at.Sub(l.known))
	l.got = append(l.got, Stamped{m.Message, m.at.Sub(l.start)})
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}
