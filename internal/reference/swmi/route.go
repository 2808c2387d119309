package swmi

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// answerTime is how long a call is offered: the most that the caller's T302 allows.
const answerTime = 60 * time.Second

// Resume goes on with the set-up as first requested: past the services that
// have not yet seen it, then to the called party.
func (c *Call) Resume() {
	n := c.net
	for c.State == Routing && c.intercepted < len(n.services) {
		c.intercepted++
		if n.services[c.intercepted-1].Intercept(c) {
			return
		}
	}
	c.Route(c.Request.Called)
}

// Route offers a call to a party, or lets the services see that the party is
// busy. With any other party than the one requested, that is a diversion.
func (c *Call) Route(to Party) {
	if c.State != Routing {
		return
	}
	switch c.Destination = to; {
	case !c.destinationBusy():
		c.Offer(to, Rider{})
	case slices.ContainsFunc(c.net.services, func(s Service) bool { return s.Busy(c) }):
	case !c.Request.Group && c.net.Profile.Bool("swmi.offers_to_busy"):
		c.Offer(to, Rider{})
	default:
		c.Clear(sim.CauseBusy)
	}
}

// Diverted reports whether the call is routed to another party than the one requested.
func (c *Call) Diverted() bool { return c.Destination != c.Request.Called }

func (c *Call) destinationBusy() bool {
	if c.Request.Group && !c.Diverted() {
		return c.net.GroupBusy(c.Destination.SSI)
	}
	u := c.net.UserOf(c.Destination)
	return u != nil && u.Local() && u.Busy()
}

// GroupBusy reports whether a group that this SwMI controls is in a call.
func (n *Network) GroupBusy(gssi uint32) bool {
	return slices.ContainsFunc(n.calls, func(c *Call) bool {
		return c.Called != nil && c.Called.toGroup() && c.Called.Link == nil && c.Called.Party.SSI == gssi
	})
}

// UserOf returns the user with the party's identity, or nil.
func (n *Network) UserOf(p Party) *User {
	if u := n.users[p.SSI]; u != nil && u.MNI == p.MNI {
		return u
	}
	return nil
}

// Offer offers a call that is being routed to a party, busy or not.
func (c *Call) Offer(to Party, r Rider) {
	if c.State != Routing {
		return
	}
	l := c.newLeg(to)
	if cause, ok := c.reach(l); !ok {
		c.Clear(cause)
		return
	}
	c.Called, c.State = l, Offered
	c.Supervise(answerTime)
	l.tell(Offer, r)
	if l.toGroup() && l.Link == nil {
		c.connect(Rider{})
	} else if c.net.Does(extraProgress) {
		c.Caller.reportPaging()
	}
}

// Withdraw releases the party that the call was offered to, and keeps the
// caller, so that the call can be offered to another.
func (c *Call) Withdraw(cause int) {
	if c.Called == nil || c.State == Cleared {
		return
	}
	c.supervision.Stop()
	c.Called.end(cause, Rider{})
	c.dropListeners()
	c.Withdrawn = true
	c.Called, c.State, c.Caller.lot, c.duplex = nil, Routing, nil, c.net.duplex(c.Request)
}

// toGroup reports whether the leg is the one that leads to the called group.
func (l *Leg) toGroup() bool {
	r := &l.Call.Request
	return r.Group && l.Party == r.Called && l.User == nil
}

// reach finds the way to a leg's party, or the cause of there being none.
func (c *Call) reach(l *Leg) (cause int, ok bool) {
	n := c.net
	u, group := n.UserOf(l.Party), n.Group(l.Party.SSI)
	switch {
	case n.Congested:
		return sim.CauseCongestion, false
	case l.toGroup() && !n.Profile.Bool("swmi.group_calls"):
		return sim.CauseNotAvailable, false
	case l.toGroup() && group != nil && group.Peer == "":
		c.gather(l, group)
		return 0, true
	case l.toGroup() && group != nil:
		return c.reachPeer(l, group.Peer)
	case u != nil && !l.toGroup() && u.Local():
		l.joinAir(u, c.calledID(u))
		return 0, true
	case u != nil && !l.toGroup():
		return c.reachPeer(l, u.Peer)
	case l.Party.MNI != n.Setup.MNI:
		return c.reachPeer(l, n.Peer(l.Party.MNI))
	case l.Party.SSI == n.Setup.GatewaySSI && l.Party.Number != "":
		return sim.CauseNotAvailable, n.Profile.Bool("swmi.gateway")
	}
	return sim.CauseUnknownIdentity, false
}

func (c *Call) reachPeer(l *Leg, peer string) (cause int, ok bool) {
	n := c.net
	// A diverted call is forward switched, whatever the profile says of transit.
	transit := c.Caller.Link != nil && l.Party == c.Request.Called && !c.Caller.through
	if peer == "" || !n.Profile.Bool("swmi.isi") || transit && !n.Profile.Bool("swmi.transit") {
		return sim.CauseNotReachable, false
	}
	l.joinLink(n.openLink(peer))
	return 0, true
}

func (c *Call) calledID(u *User) int {
	if id := c.Caller.ID; id != 0 && c.net.Does(oneIdentifier) && u.leg(id) == nil {
		return id
	}
	return c.net.newCallID()
}

// gather brings a group's idle members into its call, which has one identifier.
func (c *Call) gather(l *Leg, group *adapters.Group) {
	if l.ID = c.Caller.ID; l.ID == 0 {
		l.ID = c.net.newCallID()
	}
	for _, ssi := range group.Members {
		if u := c.net.users[ssi]; u != nil && u.Local() && !u.Busy() {
			member := c.newLeg(u.Party())
			member.announced = true
			member.joinAir(u, l.ID)
			c.listeners = append(c.listeners, member)
		}
	}
}
