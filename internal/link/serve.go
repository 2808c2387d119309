package link

import (
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// tick is how often an IUT's timers are run on the real clock.
const tick = 2 * time.Millisecond

// Serve answers the tester on port until the port ends or the IUT panics,
// and returns the cause.
func Serve(port adapters.Port, iut adapters.IUT) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("the IUT panicked: %v", r)
		}
	}()
	p := pacer{iut: iut}
	for {
		wait := time.Hour
		if p.real {
			wait = tick
		}
		arrival, err := port.Receive(time.Now().Add(wait))
		if err != nil {
			return err
		}
		out := p.catchUp(nil)
		for _, m := range arrival.Messages {
			out = p.catchUp(append(out, p.handle(m)...))
		}
		if err := port.Send(out...); err != nil {
			return err
		}
	}
}

// pacer gives a real clock to an IUT that keeps virtual time.
type pacer struct {
	iut   adapters.IUT
	real  bool
	start time.Time
}

func (p *pacer) handle(m adapters.Message) []adapters.Message {
	if m.Op == adapters.OpReset {
		p.real, p.start = m.Clock == adapters.ClockReal, time.Now()
		m.Clock = adapters.ClockVirtual
	}
	out := p.iut.Handle(m)
	if m.Op == adapters.OpHello && len(out) > 0 {
		out = slices.Clone(out)
		out[0].Clocks = []string{adapters.ClockVirtual, adapters.ClockReal}
	}
	return out
}

// catchUp appends what the IUT's timers send up to the present.
func (p *pacer) catchUp(out []adapters.Message) []adapters.Message {
	if !p.real {
		return out
	}
	now := time.Since(p.start).Truncate(time.Microsecond)
	for reached := time.Duration(-1); reached < now; {
		before := reached
		for _, m := range p.iut.Handle(adapters.Advance(now)) {
			if m.Op == adapters.OpIdle {
				reached = m.Time()
			} else {
				out = append(out, m)
			}
		}
		if reached <= before {
			break // The next tick tries again.
		}
	}
	return out
}
