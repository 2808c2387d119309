package tester

import (
	"errors"
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// virtualLink keeps time by advance and idle.
type virtualLink struct {
	*conversation
	now time.Duration
	// queued goes out in one write with the next advance.
	queued []adapters.Message
	// unsettled is set while the IUT may have more to send at this instant.
	unsettled bool
}

func (*virtualLink) Clock() string { return adapters.ClockVirtual }

func (*virtualLink) Uncertainty() (time.Duration, error) { return 0, nil }

func (l *virtualLink) Reset(reset adapters.Message) (adapters.Message, error) {
	l.now, l.queued, l.unsettled = 0, nil, false
	answer, err := l.ask(reset, nil, adapters.OpOK, adapters.OpUnsupported)
	return answer.Message, err
}

func (l *virtualLink) Send(m adapters.Message) (time.Duration, error) {
	l.queued, l.unsettled = append(l.queued, m), true
	return l.now, nil
}

func (l *virtualLink) Wait(until time.Duration) ([]Stamped, error) {
	// Only an IUT that stops for nothing takes many rounds.
	for deadline, rounds := time.Now().Add(l.patience), 0; l.unsettled || l.now < until; rounds++ {
		if rounds > maxMessages && time.Now().After(deadline) {
			return nil, fmt.Errorf("the IUT did not let virtual time advance to %v within %v, only to %v", until, l.patience, l.now)
		}
		to := until
		if l.unsettled {
			to = l.now
		}
		if got, err := l.advance(to); err != nil || len(got) > 0 {
			return got, err
		}
	}
	return nil, nil
}

func (l *virtualLink) advance(to time.Duration) ([]Stamped, error) {
	batch := append(l.queued, adapters.Advance(to)) //nolint:gocritic // The port keeps the slice.
	l.queued = nil
	if err := l.port.Send(batch...); err != nil {
		return nil, err
	}
	var got []Stamped
	idle, err := l.await(adapters.OpAdvance, func(m arrived) { got = append(got, Stamped{Message: m.Message}) }, adapters.OpIdle)
	if err != nil {
		return nil, err
	}
	reached := idle.Time()
	switch {
	case idle.NowMS == nil:
		return nil, errors.New(`the IUT's "idle" has no "now_ms"`)
	case reached < l.now || reached > to:
		return nil, fmt.Errorf("the IUT answered an advance from %v to %v with the time %v", l.now, to, reached)
	case reached == l.now && reached < to && len(got) == 0:
		return nil, fmt.Errorf("the IUT does not let virtual time advance beyond %v", l.now)
	}
	// An IUT that stopped early may have other timers due at this instant.
	l.now, l.unsettled = reached, reached < to && len(got) > 0
	for i := range got {
		got[i].At = reached
	}
	return got, nil
}
