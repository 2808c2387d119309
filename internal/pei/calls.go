package pei

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/attable"
)

// unnamed is the instance of an outgoing call that no result has yet named.
const unnamed = -1

// call joins the test port's handle to the terminal's call instance. Neither
// is the call identifier of the air interface.
type call struct {
	handle, instance int
	// up is set once a basic call result has named it, or ATD has made it.
	up, ended         bool
	outgoing, leaving bool
}

// calls holds the calls of one case, oldest first. Those that have ended stay,
// as a service's indication may follow the release.
type calls []*call

func (cs calls) last(wanted func(*call) bool) *call {
	for _, c := range slices.Backward(cs) {
		if wanted(c) {
			return c
		}
	}
	return nil
}

func (cs calls) withHandle(handle int) *call {
	return cs.last(func(c *call) bool { return c.handle == handle })
}

// only returns the one call that has not ended, if there is just one.
func (cs calls) only() *call {
	live := slices.DeleteFunc(slices.Clone(cs), func(c *call) bool { return c.ended })
	if len(live) != 1 {
		return nil
	}
	return live[0]
}

// count returns the numbers of calls that are up with an instance, and without.
func (cs calls) count() (named, dialling int) {
	for _, c := range cs {
		switch {
		case !c.up || c.ended:
		case c.instance == unnamed:
			dialling++
		default:
			named++
		}
	}
	return named, dialling
}

func (cs *calls) add(c *call) *call {
	*cs = append(*cs, c)
	return c
}

// withInstance finds the call that a result names. A terminal uses an
// instance again once its call has ended.
func (cs *calls) withInstance(instance int, offer bool) *call {
	known := cs.last(func(c *call) bool { return c.instance == instance })
	dialling := cs.last(func(c *call) bool { return c.instance == unnamed && !c.ended })
	switch {
	case known != nil && !known.ended:
		return known
	case dialling != nil && !offer:
		dialling.instance = instance
		return dialling
	case known != nil && !offer:
		return known
	}
	handle := 1
	for cs.withHandle(handle) != nil {
		handle++
	}
	return cs.add(&call{handle: handle, instance: instance})
}

// translate puts the handle in place of an indication's call instance, follows
// the call's state, and reports whether the indication is news.
func (cs *calls) translate(m *adapters.Message) bool {
	var c *call
	if instance, ok := adapters.AsInt(m.Params[attable.Call]); ok {
		c = cs.withInstance(instance, m.Name == setupIndication)
	} else if m.Params.Has(attable.Call) || !callRelated(*m) {
		return true
	} else if c = cs.only(); c == nil {
		*m = adapters.Message{Op: adapters.OpRefused, Reason: "the result for " + m.Name + " names no call, and there is not just one"}
		return true
	}
	m.Params[attable.Call] = c.handle
	repeat := m.Name == setupIndication && c.up
	switch m.Name {
	case connected:
		m.Name = connection(c.outgoing, m.Params)
	case releaseIndication, releaseConfirm:
		if repeat, c.ended = c.ended, true; c.leaving {
			m.Name = releaseConfirm
		}
	}
	c.up = c.up || slices.Contains(standardIndications, m.Name)
	return !repeat
}
