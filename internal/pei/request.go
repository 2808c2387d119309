package pei

import (
	"maps"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// callRelated reports whether a primitive must name a call.
func callRelated(m adapters.Message) bool {
	p, has := vocabulary.Lookup(m.Op, m.Name).Leaf(attable.Call)
	return has && !p.Optional
}

// request carries out a primitive or a control.
func (t *Terminal) request(m adapters.Message) (adapters.Message, error) {
	var c *call
	var lines []string
	var err error
	able := false
	t.locked(func() {
		c = t.calls.of(m)
		lines, able, err = t.commands(m, c)
	})
	if err == nil && !able {
		return adapters.Message{Op: adapters.OpUnsupported}, nil
	}
	for i := 0; err == nil && i < len(lines); i++ {
		if err = t.act(lines[i], i == len(lines)-1); err != nil && !at.Refused(err) {
			return adapters.Message{}, err
		}
	}
	if err == nil {
		return ok, nil
	}
	t.locked(func() {
		if c != nil && c.instance == unnamed {
			c.ended = true
		}
	})
	return adapters.Message{Op: adapters.OpRefused, Reason: err.Error()}, nil
}

// act sends one of a primitive's commands. Only the last is the action itself.
func (t *Terminal) act(line string, last bool) error {
	if !last {
		_, err := t.command(line)
		return err
	}
	t.locked(func() { t.actions = append(t.actions, line) })
	_, err := t.session.Command(line, t.config.Patience)
	return err
}

// of returns the call that a request names, if it names one. A handle that is
// new stands for a call that the request makes.
func (cs *calls) of(m adapters.Message) *call {
	if !m.Params.Has(attable.Call) {
		return nil
	}
	c := cs.withHandle(m.Params.Int(attable.Call))
	if c == nil || c.ended && m.Name == setupRequest {
		c = cs.add(&call{handle: m.Params.Int(attable.Call), instance: unnamed, outgoing: true, up: m.Name == setupRequest})
	}
	c.leaving = c.leaving || m.Name == releaseRequest
	return c
}

// commands picks the first way that can say all of m and act on the right
// call: a row of the table, the standard commands, or a fallback row.
func (t *Terminal) commands(m adapters.Message, c *call) (lines []string, able bool, err error) {
	alone := c == nil || c == t.calls.only()
	rules := slices.DeleteFunc(t.config.Table.Commands.For(m), func(r *attable.Rule) bool {
		return !alone && !r.NamesCall() && !r.Operator
	})
	chosen := slices.IndexFunc(rules, func(r *attable.Rule) bool { return !r.Fallback })
	if chosen < 0 {
		if lines, able = standardCommands(m, c, alone); able || len(rules) == 0 {
			return lines, able, nil
		}
		chosen = 0
	}
	params := maps.Clone(m.Params)
	if delete(params, attable.Call); c != nil && c.instance != unnamed {
		params[attable.Call] = c.instance
	}
	lines, err = rules[chosen].Write(params)
	return lines, !rules[chosen].Operator, err
}
