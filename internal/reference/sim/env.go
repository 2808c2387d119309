// Package sim is what the reference terminal and SwMI both run on: the profile,
// virtual time, the messages to send, and the habits of the legal variants.
package sim

import (
	"fmt"
	"path"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
)

// Config is what outlasts a reset.
type Config struct {
	Profile *proforma.Profile
	Codec   *codec.Codec
	Habits  []Habit
	// Asked, if not nil, gathers each habit that Does is asked about.
	Asked map[Habit]bool
}

// Env is the world from one reset to the next.
type Env struct {
	*Config
	Clock
	Setup *adapters.Setup
	// Settle, if set, runs after each message and each timer.
	Settle func()
	// Unsupported is set by a service that cannot bring about the set-up.
	Unsupported error

	out   []adapters.Message
	late  []adapters.Message // answers that a slow interface keeps back
	delay *Timer
}

// Does reports whether the implementation has a habit.
func (c *Config) Does(h Habit) bool {
	if c.Asked != nil {
		c.Asked[h] = true
	}
	return slices.Contains(c.Habits, h)
}

// Need returns an error unless the profile declares an option.
func (c *Config) Need(item string) error {
	if !c.Profile.Bool(item) {
		return fmt.Errorf("the profile does not declare %s", item)
	}
	return nil
}

// Send sends a message to the tester.
func (e *Env) Send(m adapters.Message) { e.out = append(e.out, m) }

// SendFlow sends an information flow on its own, to or from that subscriber.
func (e *Env) SendFlow(ssi uint32, f adapters.Flow) {
	e.Send(adapters.Message{Op: adapters.OpFlow, SSI: ssi, Name: f.Name, Params: f.Params})
}

// Indicate gives the user a primitive, unless the profile hides it.
func (e *Env) Indicate(name string, params adapters.Params) {
	for _, glob := range e.Profile.List("ms.hidden_indications") {
		if hidden, _ := path.Match(glob, name); hidden && name[:4] == "TNSS" {
			return
		}
	}
	e.Send(adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: params})
}

// Step runs what a message causes, and returns what is sent at this instant.
func (e *Env) Step(react func()) []adapters.Message {
	started := e.started
	react()
	e.settle()
	// An answer that starts a timer is prompt, or the timer would seem off.
	if e.started == started && slices.ContainsFunc(e.out, e.lags) {
		e.keepBack()
	}
	return e.collect()
}

// lags reports whether a message goes by an interface that a habit makes slow.
func (e *Env) lags(m adapters.Message) bool {
	return e.Does(slow) || (m.Op == adapters.OpISI && e.Does(slowISI))
}

func (e *Env) keepBack() {
	for _, m := range e.out {
		if e.lags(m) {
			e.late = append(e.late, m)
		}
	}
	e.out = slices.DeleteFunc(e.out, e.lags)
	if !e.delay.Running() {
		e.delay = e.After(e.Profile.Duration("pixit.response_time")/slowShare, func() {
			e.out, e.late = e.late, nil
		})
	}
}

// Advance runs the timers until one sends something, or up to the time given.
func (e *Env) Advance(to time.Duration) []adapters.Message {
	for e.expireNext(to) {
		if e.settle(); len(e.out) > 0 {
			to = e.now
		}
	}
	e.now = max(e.now, to)
	return append(e.collect(), adapters.Idle(e.now))
}

func (e *Env) settle() {
	if e.Settle != nil {
		e.Settle()
	}
}

// collect empties the outbox. No message on a slow interface overtakes one that is kept back.
func (e *Env) collect() []adapters.Message {
	out := e.out
	if len(out) == 0 {
		return nil
	}
	e.out = nil
	if e.Does(primitiveFirst) {
		slices.SortStableFunc(out, func(a, b adapters.Message) int {
			return int(Bit(a.Op != adapters.OpPrimitive)) - int(Bit(b.Op != adapters.OpPrimitive))
		})
	}
	if len(e.late) > 0 && slices.ContainsFunc(out, e.lags) {
		out, e.late = append(e.late, out...), nil
		e.delay.Stop()
	}
	return out
}
