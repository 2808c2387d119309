package mutation

import (
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tamper"
	"github.com/tetratester/tetratester/internal/trace"
)

// margin is how far a message is moved beyond its bound.
const margin = 100 * time.Millisecond

// Subject is a passing run of a case, on the virtual clock, against an IUT
// that answers at once.
type Subject struct {
	Trace *trace.Trace
	Stage *scene.Stage
	// Timers are those of every service.
	Timers []scene.Timer
}

// Mutants returns the mutants of each message that the IUT sent in the body.
func (s Subject) Mutants() (all []*Mutant) {
	var past []passage
	ordinal := -1 // The answer to the reset does not pass through Link.Wait.
	for i, e := range s.Trace.Events {
		opened := tamper.Open(s.Stage.Codec, s.Trace.Role, e.Message, e.FromIUT)
		if e.FromIUT && e.Party != "" && s.Trace.Steps[e.Step].Phase == trace.Body {
			b := breeder{wire: e.Message, parent: Mutant{
				Event: i, message: opened, past: past, profile: s.Stage.Profile, ordinal: ordinal, at: e.At,
			}}
			b.breed()
			s.move(&b)
			all = append(all, b.mutants...)
		}
		if past = append(past, passage{opened, e.FromIUT, e.At}); e.FromIUT {
			ordinal++
		}
	}
	return all
}

// move makes an answer late, and moves a timer's expiry across each bound.
func (s Subject) move(b *breeder) {
	m := &b.parent
	timers := s.expiring(m)
	if len(timers) == 0 {
		b.add(Mutant{kind: late, instead: []adapters.Message{b.wire}, shift: s.Stage.ResponseTime() + margin})
		return
	}
	if m.past[len(m.past)-1].at == m.at {
		return // It moves with the first message of its instant.
	}
	// Where several timers fit, the mutant must break the bounds of them all.
	short, long := Mutant{kind: early}, Mutant{kind: late}
	for _, t := range timers {
		declared := m.profile.Duration(t.Item)
		least, most := t.Min, t.Max
		if least == 0 && most == 0 {
			least, most = declared, declared
		}
		if shift := least - margin - declared; least > 0 && shift < short.shift {
			short.timer, short.shift = t.Name, shift
		}
		if shift := most + margin - declared; most > 0 && shift > long.shift {
			long.timer, long.shift = t.Name, shift
		}
	}
	if short.timer != "" && m.at+short.shift > m.past[len(m.past)-1].at {
		b.add(short)
	}
	if long.timer != "" {
		b.add(long)
	}
}

// expiring returns the timers that a message may be the expiry of: it answers
// nothing, and comes their declared time after another.
func (s Subject) expiring(m *Mutant) []scene.Timer {
	if m.stimulus().at == m.at {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Timers), func(t scene.Timer) bool {
		return !strings.HasPrefix(t.Item, s.Trace.Role+".") ||
			!slices.ContainsFunc(m.past, func(p passage) bool { return p.at < m.at && p.at+m.profile.Duration(t.Item) == m.at })
	})
}

// stimulus returns the tester's last message before the mutant's; there is
// always the reset.
func (m *Mutant) stimulus() passage {
	i := len(m.past) - 1
	for m.past[i].fromIUT {
		i--
	}
	return m.past[i]
}
