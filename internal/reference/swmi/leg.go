package swmi

import (
	"slices"

	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Rider is what travels on a signal.
type Rider = sim.Rider

// Signal is a step of call control, whichever interface it crosses.
type Signal uint8

// The signals.
const (
	Offer       Signal = iota // of a call, to the called party
	Proceed                   // to the caller: the set-up goes on
	Alert                     // to the caller: the called party is alerted
	Connect                   // to the caller: the called party has answered
	Acknowledge               // of that answer, to the called party
	Inform                    // news that changes no state
	Demand                    // for permission to talk, to the controlling SwMI
	Grant                     // who may talk
	Cease                     // nobody talks
	Restoration               // the other party has resumed the call after migrating
	Release                   // the call ends
)

// event is a signal with its parameters.
type event struct {
	Signal
	Rider
	grant int // of Grant; the other signals that have one take it from the call
	cause int // of Release
}

// Leg is one party's side of a call. It leads to a local user (User), to
// another SwMI (Link), to a local group, or through the gateway.
type Leg struct {
	Call  *Call
	Party Party
	User  *User
	Link  *Link
	// ClearedByRoaming is set if it ended for want of a location change procedure.
	ClearedByRoaming bool
	// ID is the call identifier on the air, or 0 if the leg is not on the air.
	ID int

	net       *Network
	lot       *Lot     // where the leg is parked
	arrival   *arrival // set from its user's migration here until the call resumes
	movedTo   string   // the SwMI that the party has migrated to during the call
	announced bool     // the party has been told ID
	alerted   bool     // the party has been told that the other is alerted
	through   bool     // the party has been told that the call is connected
	closed    bool
}

// Other returns the leg at the far end, which is nil until the call is offered.
func (l *Leg) Other() *Leg {
	if l == l.Call.Called {
		return l.Call.Caller
	}
	return l.Call.Called
}

// Closed reports whether the party has left the call.
func (l *Leg) Closed() bool { return l.closed }

// Inform passes the rider to the party, in D-INFO or its like on the ISI.
func (l *Leg) Inform(r Rider) { l.tell(Inform, r) }

// Proceed is Inform for a caller, in D-CALL PROCEEDING while the set-up lasts.
func (l *Leg) Proceed(r Rider) { l.tell(Proceed, r) }

// InformRestored is Inform for the first news of a party who has migrated.
func (l *Leg) InformRestored(r Rider) { l.tell(Restoration, r) }

// Release clears the call, with a rider for this party. A listener in a group
// call only leaves it.
func (l *Leg) Release(cause int, r Rider) {
	l.end(cause, r)
	if c := l.Call; l == c.Caller || l == c.Called {
		c.Clear(cause)
	}
}

func (l *Leg) tell(s Signal, r Rider) { l.send(event{Signal: s, Rider: r}) }

func (l *Leg) send(e event) {
	if l.closed {
		return
	}
	for _, s := range l.net.services {
		s.Sending(l, e.Signal, &e.Rider)
	}
	// After a diversion the caller is alerted or connected already, and is only informed.
	if e.Signal == Alert {
		e.Signal, l.alerted = sim.Either(l.alerted || e.Carrier == "D-INFO", Inform, Alert), true
	}
	if l.through && (e.Signal == Proceed || e.Signal == Alert || e.Signal == Connect) {
		e.Signal = Inform
	}
	switch {
	case l.Link != nil:
		l.sendISI(e)
	case l.ID != 0 && (l.User == nil || l.User.Local()):
		l.sendAir(e)
	}
	l.through = l.through || e.Signal == Connect || e.Signal == Acknowledge
}

// end tells the party that it is out of the call, and closes the leg.
func (l *Leg) end(cause int, r Rider) {
	l.send(event{Signal: Release, Rider: r, cause: cause})
	l.close()
}

// close ends the leg without a word to its party.
func (l *Leg) close() {
	if l.closed {
		return
	}
	l.closed, l.lot = true, nil
	if l.Call.talker == l {
		l.Call.talker = nil
	}
	if l.Link != nil {
		l.Link.forget()
	}
	l.leaveAir()
}

// joinAir makes this the leg of a local user.
func (l *Leg) joinAir(u *User, id int) {
	l.User, l.ID, l.Link = u, id, nil
	u.legs = append(u.legs, l)
}

func (l *Leg) leaveAir() {
	if u := l.User; u != nil {
		u.retire(l)
		u.legs = slices.DeleteFunc(u.legs, func(other *Leg) bool { return other == l })
	}
}
