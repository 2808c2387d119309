package mutation

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// Link wraps a link on the virtual clock to the IUT of the unmutated run, for
// one run of the case. Up to the mutant's message the two runs are the same.
func (m *Mutant) Link(inner tester.Link) tester.Link {
	if m.timer != "" {
		return &warpingLink{Link: inner, from: m.at + min(m.shift, 0), shift: m.shift}
	}
	return &editingLink{Link: inner, mutant: m}
}

// editingLink replaces one message.
type editingLink struct {
	tester.Link
	mutant *Mutant
	seen   int
	held   []tester.Stamped
}

func (l *editingLink) Wait(until time.Duration) ([]tester.Stamped, error) {
	for {
		releasing := len(l.held) > 0 && l.held[0].At <= until
		limit := until
		if releasing {
			limit = l.held[0].At
		}
		got, err := l.Link.Wait(limit)
		if err == nil && len(got) == 0 && releasing {
			got, l.held = l.held, nil
			return got, nil
		}
		if edited := l.edit(got); err != nil || len(got) == 0 || len(edited) > 0 {
			return edited, err
		}
	}
}

func (l *editingLink) edit(got []tester.Stamped) []tester.Stamped {
	i := l.mutant.ordinal - l.seen
	if l.seen += len(got); i < 0 || i >= len(got) {
		return got
	}
	var instead []tester.Stamped
	for _, m := range l.mutant.instead {
		instead = append(instead, tester.Stamped{Message: m, At: got[i].At + l.mutant.shift})
	}
	if l.mutant.shift > 0 {
		l.held, instead = instead, nil
	}
	return append(append(got[:i:i], instead...), got[i+1:]...)
}

// warpingLink moves a timer's expiry, with all that it causes: the IUT's clock
// jumps ahead, or stands still for a while.
type warpingLink struct {
	tester.Link
	// From this time on, the tester's clock is shift ahead of the IUT's.
	from, shift time.Duration
	now         time.Duration
}

// tick is the least time that the test port can express.
const tick = time.Microsecond

func (l *warpingLink) Send(m adapters.Message) (time.Duration, error) {
	_, err := l.Link.Send(m)
	return l.now, err
}

func (l *warpingLink) Wait(until time.Duration) ([]tester.Stamped, error) {
	inner := until
	if until >= l.from {
		inner = max(until-l.shift, l.from-tick)
	}
	got, err := l.Link.Wait(inner)
	if len(got) == 0 {
		l.now = max(l.now, until)
	}
	for i := range got {
		if got[i].At >= l.from {
			got[i].At = max(got[i].At+l.shift, l.from)
		}
		l.now = max(l.now, got[i].At)
		got[i].At = l.now
	}
	return got, err
}
