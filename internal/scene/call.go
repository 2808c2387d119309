package scene

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/tester"
)

// Call is a call that a case names. Each party has its own identifier for it.
type Call struct {
	Name string
	// Caller and Called are nil until the call is set up.
	Caller, Called *Party
	Duplex         bool
	// Hook is set under hook signalling.
	Hook bool

	handle    int
	hasHandle bool
	legs      []*Leg
}

// Leg is a call at one air interface. With a terminal under test the only
// one is that of TheSwMI.
type Leg struct {
	Party string
	// Cleared is set once the call has ended for the party.
	Cleared bool
	ids     []numbering
	// dialling is set while a U-SETUP awaits its identifier.
	dialling bool
}

// numbering is an identifier, and the first event to which it applies.
type numbering struct{ from, id int }

// The first identifiers and handles that the tester gives out.
const (
	firstIdentifier = 291
	firstHandle     = 101
)

// Call returns the call of that name; naming it creates it.
func (s *Scene) Call(name string) *Call {
	if i := slices.IndexFunc(s.calls, func(c *Call) bool { return c.Name == name }); i >= 0 {
		return s.calls[i]
	}
	s.calls = append(s.calls, &Call{Name: name})
	return s.calls[len(s.calls)-1]
}

// Dialled returns a call whose parties an earlier step must have named.
func (s *Scene) Dialled(name string) *Call {
	c := s.Call(name)
	if c.Caller == nil {
		s.check(fmt.Errorf("call %s was never set up", name))
	}
	return c
}

// Calls returns every call named so far.
func (s *Scene) Calls() []*Call { return s.calls }

// Group reports whether it is a group call.
func (c *Call) Group() bool { return c.Called != nil && c.Called.Name == TheGroup }

// Other returns the party at the other end from the named one.
func (c *Call) Other(name string) *Party {
	if c.Caller.Name == name {
		return c.Called
	}
	return c.Caller
}

// Leg returns a party's side of the call. A member of a group that has none
// of its own shares the group's.
func (c *Call) Leg(party string) *Leg {
	if party == TheUser {
		party = TheSwMI
	}
	for _, name := range []string{party, TheGroup} {
		if i := slices.IndexFunc(c.legs, func(l *Leg) bool { return l.Party == name }); i >= 0 {
			return c.legs[i]
		}
	}
	c.legs = append(c.legs, &Leg{Party: party})
	return c.legs[len(c.legs)-1]
}

// Known reports whether the leg has had an identifier.
func (l *Leg) Known() bool { return len(l.ids) > 0 }

// ID returns the present identifier, and OldID the one before it, or the
// present one if it never changed. Both are 0 if there is none.
func (l *Leg) ID() int { return l.back(0) }

// OldID is described with ID.
func (l *Leg) OldID() int { return l.back(1) }

func (l *Leg) back(n int) int {
	if !l.Known() {
		return 0
	}
	return l.ids[max(len(l.ids)-1-n, 0)].id
}

// idAt returns the identifier that stood when e came.
func (l *Leg) idAt(e *tester.Event) int {
	for _, n := range slices.Backward(l.ids[1:]) {
		if n.from <= e.Number {
			return n.id
		}
	}
	return l.ids[0].id
}

// Renumber gives the leg a new identifier from the message after e on; a nil
// e is the start of the case.
func (l *Leg) Renumber(id int, e *tester.Event) {
	n := numbering{id: id}
	if e != nil {
		n.from = e.Number + 1
	}
	l.ids, l.Cleared, l.dialling = append(l.ids, n), false, false
}

// FreshID returns an identifier that no call of the case has had.
func (s *Scene) FreshID() int {
	used := map[int]bool{}
	for _, c := range s.calls {
		for _, l := range c.legs {
			for _, n := range l.ids {
				used[n.id] = true
			}
		}
	}
	id := firstIdentifier
	for used[id] {
		id++
	}
	return id
}

// Identifier returns a party's identifier for a call. If the call has none,
// it gets a fresh one, which a SwMI under test does not know.
func (s *Scene) Identifier(call, party string) int {
	leg := s.Call(call).Leg(party)
	if !leg.Known() {
		leg.Renumber(s.FreshID(), nil)
	}
	return leg.ID()
}

// legWith finds the leg that has an identifier now: a live one if there is one.
func (s *Scene) legWith(party string, id int) (call *Call, leg *Leg) {
	for _, c := range s.calls {
		for _, l := range c.legs {
			if (l.Party == party || l.Party == TheGroup) && l.Known() && l.ID() == id && (leg == nil || leg.Cleared) {
				call, leg = c, l
			}
		}
	}
	return call, leg
}

// handleOf returns the call's handle, choosing one if it has none. It never
// takes a cleared call's, which CCBS goes on using.
func (s *Scene) handleOf(c *Call) int {
	for h := firstHandle; !c.hasHandle; h++ {
		c.handle, c.hasHandle = h, !slices.ContainsFunc(s.calls, func(other *Call) bool { return other.hasHandle && other.handle == h })
	}
	return c.handle
}

func (s *Scene) callWithHandle(handle int) *Call {
	for _, c := range s.calls {
		if c.hasHandle && c.handle == handle && !c.Leg(TheSwMI).Cleared {
			return c
		}
	}
	return nil
}

// isiLink is one PSS1 call with a peer.
type isiLink struct {
	peer, id string
	// call is nil until a step claims the SETUP of a link that the IUT opened.
	call  *Call
	ended bool
}

// Links returns a call's links with a peer, oldest first.
func (s *Scene) Links(call, peer string) (ids []string) {
	for _, l := range s.links {
		if l.peer == peer && l.call != nil && l.call.Name == call {
			ids = append(ids, l.id)
		}
	}
	return ids
}

// link returns the record of a link, making one if it is new.
func (s *Scene) link(peer, id string) *isiLink {
	if i := slices.IndexFunc(s.links, func(l *isiLink) bool { return l.peer == peer && l.id == id }); i >= 0 {
		return s.links[i]
	}
	s.links = append(s.links, &isiLink{peer: peer, id: id})
	return s.links[len(s.links)-1]
}

func (s *Scene) openLink(c *Call, peer string) string {
	l := s.link(peer, fmt.Sprint("t", len(s.links)+1))
	l.call = c
	return l.id
}
