package swmi

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
)

// Call identifiers run through their whole range before one is used again.
const (
	firstCallID = 700
	maxCallID   = 1<<14 - 1
)

// User is a subscriber whom the SwMI knows of, here or in another SwMI. Its
// Services are shared with the set-up: replace the map, never change it.
type User struct {
	adapters.Subscriber

	legs      []*Leg
	past      map[int]*Leg    // by the identifiers that they no longer have
	outcomes  map[int]outcome // of the next move, by call identifier
	roaming   bool            // in a new area, and not yet registered there
	newcomer  bool            // the last registration came from another SwMI
	restoring bool            // its U-RESTORE, which holds no U-CALL RESTORE, is unanswered
	wasBusy   bool            // when the services last heard
}

// Party is one end of a call.
type Party struct {
	SSI, MNI uint32
	// Number is that of an external user, whom SSI then leads to.
	Number string
	// Restricted is set if the identity must not be presented (CLIR).
	Restricted bool
}

// Party returns the user's identity.
func (u *User) Party() Party { return Party{SSI: u.SSI, MNI: u.MNI} }

// Local reports whether the user is registered in this SwMI.
func (u *User) Local() bool { return u.Peer == "" }

// Subscribes reports whether the user has a subscription to the service.
func (u *User) Subscribes(s Service) bool {
	_, ok := u.Services[s.Name()]
	return ok
}

// Busy reports whether the user is engaged in a call. A parked call does not
// engage its user, and a held one engages neither party.
func (u *User) Busy() bool { return u.BusyBeside(nil) }

// BusyBeside is Busy, leaving one leg out.
func (u *User) BusyBeside(own *Leg) bool {
	return slices.ContainsFunc(u.legs, func(l *Leg) bool { return l != own && l.lot == nil && !l.Call.onHold() })
}

// Former returns the leg that had that identifier before it changed or the
// call was cleared, or nil.
func (u *User) Former(id int) *Leg { return u.past[id] }

func (u *User) leg(id int) *Leg {
	for _, l := range u.legs {
		if l.ID == id {
			return l
		}
	}
	return nil
}

// retire notes that a leg is giving up its identifier.
func (u *User) retire(l *Leg) {
	if u.past == nil {
		u.past = map[int]*Leg{}
	}
	u.past[l.ID] = l
}

// newCallID returns the next identifier that is not in use.
func (n *Network) newCallID() int {
	for range maxCallID {
		n.lastCallID = n.lastCallID%maxCallID + 1
		if !slices.ContainsFunc(n.calls, func(c *Call) bool { return c.uses(n.lastCallID) }) {
			break
		}
	}
	return n.lastCallID
}

// renumber gives a local party a new identifier for its call.
func (l *Leg) renumber() {
	l.User.retire(l)
	l.ID = l.net.newCallID()
}

// enrol returns the user with the subscriber's SSI, whom it adds if need be.
func (n *Network) enrol(s adapters.Subscriber) *User {
	if n.users[s.SSI] == nil {
		n.users[s.SSI] = &User{Subscriber: s}
		n.roll = append(n.roll, n.users[s.SSI])
	}
	return n.users[s.SSI]
}
