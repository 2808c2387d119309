package swmi

import (
	"time"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Rules say how one service's parked calls follow their user.
type Rules struct {
	// State is that of a parked call: Active if held, Alerting if waiting.
	State State
	// LocationChange and Migration are whether the SwMI has those procedures.
	LocationChange, Migration bool
	// Timer is Tloc_change.
	Timer time.Duration
	// PreparedDelay is how long after the report a new SwMI answers the old
	// one. With none, it answers at once.
	PreparedDelay time.Duration
	// OnRequest makes the report, and Tloc_change, wait for Lot.Request.
	OnRequest bool

	// MigrationPDU and MigrationAck make the service's PDUs for the ISI.
	MigrationPDU func(calls int) *codec.PDU
	MigrationAck func() *codec.PDU
	// Report tells the user how the calls have fared.
	Report func(*User, sim.Changes)
}

// Lot keeps the calls that one service has parked: calls that stay up without
// engaging their user, as held and waiting calls do. It takes them through the
// user's roaming and migration.
type Lot struct {
	Rules
	net   *Network
	moves map[*User]*move
}

// NewLot returns an empty lot.
func (n *Network) NewLot(rules Rules) *Lot {
	lot := &Lot{Rules: rules, net: n, moves: map[*User]*move{}}
	n.lots = append(n.lots, lot)
	return lot
}

// Park parks a local user's leg. Nobody talks in a parked call.
func (lot *Lot) Park(l *Leg) {
	l.lot = lot
	if l.Call.State == Active {
		l.Call.talker = nil
	}
}

// Has reports whether the leg, which may be nil, is parked here.
func (lot *Lot) Has(l *Leg) bool { return l != nil && l.lot == lot }

// Calls returns the user's parked legs, oldest call first.
func (lot *Lot) Calls(u *User) []*Leg {
	var legs []*Leg
	for _, l := range u.legs {
		if l.lot == lot {
			legs = append(legs, l)
		}
	}
	return legs
}

// Unpark takes the leg out of its lot, and clears any path that its user's
// migration has left over.
func (l *Leg) Unpark() {
	l.lot = nil
	l.shortenPath()
}
