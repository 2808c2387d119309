package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// This file is the new SwMI of a user who migrates. Clauses are those of HOLD.

// arrival is how a leg came to this SwMI.
type arrival struct {
	kind string // the PREPARE PDU
	link *Link  // that brought it, from the old SwMI
	// original is the link on which the call already reached the old SwMI
	// through this one, or nil. With link, it is now a detour.
	original *Link
}

// receivePrepare takes over a call. A service parks it, if an APDU says so;
// any other call waits for the user to restore it.
func (n *Network) receivePrepare(in *Input) {
	in.link = n.acceptLink(in.ISI)
	switch n.deliverISI(in); {
	case in.taken || in.link.closed:
	case n.takeOver(in, Active) != nil:
		in.link.Send("CONNECT", prepared, nil, Rider{})
	}
}

// takeOver gives the migrating user a leg, under the identifier that the user
// knows. It returns nil, and refuses, if the PDU names a call that is not here.
func (n *Network) takeOver(in *Input, state State) *Leg {
	m := in.ISI
	a := &arrival{kind: m.Name, link: in.link}
	if a.kind != prepare {
		a.original = n.links[linkKey{m.Peer, m.Params.Text("original_link")}]
	}
	id := m.Params.Int("call_identifier")
	if id == 0 || a.kind != prepare && !a.original.joinsTwoParties() {
		a.link.disconnect(sim.CauseInvalidIdentifier, Rider{})
		return nil
	}
	u := n.visitor(m)
	var l *Leg
	if a.kind == prepare {
		l = n.extendCall(u, m, a.link, state)
	} else {
		l, a.original.leg = a.original.leg, nil
		a.link.attach(l.Call)
	}
	l.joinAir(u, id)
	l.arrival, l.announced, l.movedTo = a, true, ""
	return l
}

func (k *Link) joinsTwoParties() bool {
	return k != nil && k.leg != nil && k.leg.Other() != nil && !k.call.Request.Group
}

// extendCall makes this SwMI's part of a call that it did not know, and
// returns the migrating user's leg.
func (n *Network) extendCall(u *User, m *adapters.Message, k *Link, state State) *Leg {
	p := m.Params
	other := Party{SSI: uint32(p.Int("other_party_ssi")), MNI: u.MNI, Restricted: !p.Has("other_party_ssi")}
	if p.Has("other_party_extension") {
		other.MNI = uint32(p.Int("other_party_extension"))
	} else if known := n.users[other.SSI]; known != nil {
		other.MNI = known.MNI
	}
	r := Request{Calling: other, Called: u.Party(), Hook: true, Duplex: p.Text("simplex_duplex") == "duplex"}
	if p.Bool("calling") {
		r.Calling, r.Called = r.Called, r.Calling
	}
	c := n.newCall(r)
	c.Called, c.State = c.newLeg(r.Called), state
	c.Caller.through, c.Called.through = state == Active, state == Active
	own := sim.Either(p.Bool("calling"), c.Caller, c.Called)
	own.Other().joinLink(k)
	return own
}

// Migrated reports whether the user has come from another SwMI, and not yet
// resumed this call.
func (l *Leg) Migrated() bool { return l.arrival != nil }

// shortenPath clears what is left over of the call's path, once a user who
// migrated here resumes the call or migrates again (5.4.2.1.1.3, 5.4.2.1.1.4
// and 5.4.3.1).
func (l *Leg) shortenPath() {
	a, other := l.arrival, l.Other()
	l.arrival = nil
	switch {
	case a == nil || a.original == nil:
		// This SwMI was not on the path, so nothing is left over.
	case other.movedTo != a.link.Peer:
		clearPath(a.link, a.original)
	case a.kind == pathPrepare && other.Link != nil && !a.link.closed:
		// The other party has moved into the old SwMI: it is the way to that
		// party's own old SwMI that is no longer needed.
		old := other.Link
		old.leg = nil
		other.joinLink(a.link)
		clearPath(old)
	}
}

// clearPath ends links with one peer, by one PATH CLEARING.
func clearPath(links ...*Link) {
	sent := false
	for _, k := range links {
		if !k.closed && !sent {
			k.clear(pathClearing, nil, Rider{})
			sent = true
		}
		k.forget()
	}
}

// pathCleared follows a peer's PATH CLEARING. If the call needed one of those
// links, it now runs without this SwMI.
func (c *Call) pathCleared(peer string) {
	needed := false
	for _, k := range c.links {
		if k.Peer == peer {
			k.forget()
			needed = needed || k.leg != nil && !k.leg.closed
		}
	}
	if needed {
		c.Clear(sim.CauseSwMIRequested)
	}
}
