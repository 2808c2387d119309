package faults

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tamper"
)

// edit is a message that a rule has picked, as its effects leave it.
type edit struct {
	passage
	// original is the message as it came, and past what came before.
	original passage
	past     history
	dropped  bool
	// added are the further messages that it has given rise to.
	added []*edit
}

// An effect changes a message, or what happens to it.
type effect func(*edit) error

func (e *edit) undergo(effects []effect) error {
	for _, change := range effects {
		if err := change(e); err != nil {
			return err
		}
	}
	return nil
}

// drop loses the message.
func drop(e *edit) error {
	e.dropped = true
	return nil
}

// back turns the message round: what was going in goes out, and the reverse.
func back(e *edit) error {
	e.outward = !e.outward
	return nil
}

// delay holds the message back.
func delay(d time.Duration) effect {
	return func(e *edit) error {
		e.at += d
		return nil
	}
}

// set gives every occurrence of an element a value: a number, a meaning, a word,
// or what plus, its and latest return. tamper.Party readdresses the message.
func set(element string, v any) effect {
	return func(e *edit) error { return e.Set(element, resolve(v, element, e.original, e.past)) }
}

// omit removes an element, and with it the elements that depend on it. A count
// that is removed is worked out again.
func omit(element string) effect { return set(element, tamper.Absent) }

// strip removes the riders of that name.
func strip(names string) effect {
	return func(e *edit) error {
		e.Strip(names)
		return nil
	}
}

// attach adds a rider, for set to fill in.
func attach(name string) effect { return func(e *edit) error { return e.Attach(name) } }

// recarry puts the riders, and the elements that fit, in another message.
func recarry(name string) effect { return func(e *edit) error { return e.Recarry(name) } }

// become is recarry without the riders.
func become(name string) effect {
	return func(e *edit) error { return e.undergo([]effect{strip("*"), recarry(name)}) }
}

// also follows the message with a copy of it as it came, changed by the effects.
// With none, it repeats the message.
func also(effects ...effect) effect {
	return func(e *edit) error {
		extra := newEdit(e.original, e.past)
		e.added = append(e.added, extra)
		return extra.undergo(effects)
	}
}

func newEdit(p passage, past history) *edit {
	return &edit{passage: passage{p.Clone(), p.outward, p.at}, original: p, past: past}
}

// subscribing, on a reset, gives every subscriber the service.
func subscribing(service string, params adapters.Params) effect {
	return func(e *edit) error {
		setup := *e.Setup
		setup.Subscribers = slices.Clone(setup.Subscribers)
		for i, s := range setup.Subscribers {
			setup.Subscribers[i].Services = map[string]adapters.Params{service: params}
			for name, own := range s.Services {
				setup.Subscribers[i].Services[name] = own
			}
		}
		e.Setup = &setup
		return nil
	}
}

// A value is worked out for an element, from the message and its past.
type value func(element string, p passage, h history) string

func resolve(v any, element string, p passage, h history) string {
	if f, ok := v.(value); ok {
		return f(element, p, h)
	}
	return fmt.Sprint(v)
}

// plus is the element's own value, and n more.
func plus(n int) value {
	return func(element string, p passage, _ history) string {
		own, err := strconv.Atoi(p.Get(element))
		if err != nil {
			return p.Get(element)
		}
		return strconv.Itoa(own + n)
	}
}

// its is another element of the message as it came.
func its(other string) value {
	return func(_ string, p passage, _ history) string { return p.Get(other) }
}

// latest is an element of the last message that r picks. If there is none, the
// element keeps its own value.
func latest(r rule, other string) value {
	return func(element string, p passage, h history) string {
		if i := h.last(r); i >= 0 {
			return h[i].Get(other)
		}
		return p.Get(element)
	}
}
