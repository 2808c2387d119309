package tester

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// realLink keeps time by the wall clock, and measures how far to trust it.
type realLink struct {
	*conversation
	start time.Time
	// early holds what arrived while a ping was out.
	early []Stamped
	// roundTrip is the worst of the connection, and lag the tester's own
	// worst delay in this case.
	roundTrip, lag time.Duration
}

func (*realLink) Clock() string { return adapters.ClockReal }

func (l *realLink) Reset(reset adapters.Message) (adapters.Message, error) {
	answer, err := l.ask(reset, nil, adapters.OpOK, adapters.OpUnsupported)
	l.start, l.early, l.lag = answer.at, nil, 0
	if err == nil {
		err = l.ping()
	}
	return answer.Message, err
}

func (l *realLink) Send(m adapters.Message) (time.Duration, error) {
	err := l.port.Send(m)
	return time.Since(l.start), err
}

func (l *realLink) Wait(until time.Duration) ([]Stamped, error) {
	if got := l.early; len(got) > 0 {
		l.early = nil
		return got, nil
	}
	deadline := l.start.Add(until)
	waited := time.Now().Before(deadline)
	m, ok, err := l.next(deadline)
	if !ok {
		if waited {
			l.lag = max(l.lag, time.Since(deadline))
		}
		return nil, err
	}
	l.lag = max(l.lag, time.Since(m.at))
	return []Stamped{l.stamp(m)}, nil
}

func (l *realLink) Uncertainty() (time.Duration, error) {
	err := l.ping()
	return l.roundTrip + l.lag, err
}

func (l *realLink) ping() error {
	sent := time.Now()
	_, err := l.ask(adapters.Message{Op: adapters.OpPing},
		func(m arrived) { l.early = append(l.early, l.stamp(m)) }, adapters.OpOK)
	l.roundTrip = max(l.roundTrip, time.Since(sent))
	return err
}

func (l *realLink) stamp(m arrived) Stamped { return Stamped{m.Message, m.at.Sub(l.start)} }
