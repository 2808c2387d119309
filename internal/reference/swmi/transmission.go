package swmi

import "github.com/tetratester/tetratester/internal/reference/sim"

// Demand asks for permission to talk. The party's answer carries own, and what
// the others are told carries theirs.
func (l *Leg) Demand(own, theirs Rider) {
	c := l.Call
	if c.State != Active {
		return
	}
	if l.lot != nil || c.parked() && own.Empty() && theirs.Empty() {
		l.send(event{Signal: Grant, grant: sim.NotGranted})
		return
	}
	if far := c.controller(); far != nil && far != l {
		l.net.InTurn(
			func() { l.send(event{Signal: Grant, Rider: own, grant: sim.Queued}) },
			func() { far.tell(Demand, theirs) })
		return
	}
	changed := c.talker == nil && !c.duplex
	if changed {
		c.talker = l
	}
	l.net.InTurn(func() { l.tellGrant(own) }, func() {
		for _, other := range c.ends() {
			if other != l && (changed || !theirs.Empty()) {
				other.tellGrant(theirs)
			}
		}
	})
}

// controller returns the leg to the SwMI that grants transmission, or nil if
// that is this one. It is the caller's SwMI, or in a group call the group's.
func (c *Call) controller() *Leg {
	l := c.Caller
	if c.Called.toGroup() {
		l = c.Called
	}
	if l.Link == nil {
		return nil
	}
	return l
}

// granted relays the controlling SwMI's decision on the party at this end.
func (l *Leg) granted(grant int, r Rider) {
	c, near := l.Call, l.Other()
	if c.State != Active {
		return
	}
	switch grant {
	case sim.Granted:
		c.talker = near
	case sim.GrantedToOther:
		c.talker = l
	}
	near.send(event{Signal: Grant, Rider: r, grant: grant})
}

// cease ends the party's transmission. Another SwMI is taken at its word.
func (l *Leg) cease(r Rider) {
	c := l.Call
	if c.State != Active || c.talker != l && l.Link == nil {
		return
	}
	c.talker = nil
	if l.Link == nil && l != c.Caller && l != c.Called {
		l.tell(Cease, Rider{})
	}
	for _, end := range c.ends() {
		if end != l {
			end.tell(Cease, r)
		} else if l.Link == nil {
			l.tell(Cease, Rider{})
		}
	}
}

func (l *Leg) tellGrant(r Rider) { l.send(event{Signal: Grant, Rider: r, grant: l.grant()}) }

// grant is the transmission grant element for this party.
func (l *Leg) grant() int {
	switch c := l.Call; {
	case c.duplex || c.talker == l:
		return sim.Granted
	case c.talker == nil:
		return sim.NotGranted
	}
	return sim.GrantedToOther
}
