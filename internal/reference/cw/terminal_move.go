package cw

import (
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// locationChange is the state location_change (5.3.1.1): from a move with
// waiting calls until LOCATION CHANGE ACK. Only T304 limits it.
type locationChange struct {
	due      bool // LOCATION CHANGE is still to be sent
	asked    bool // it has been
	migrated bool
	accepted []*ms.Call // by the user, with U-CONNECT held back
}

// Moved implements ms.Service. Without the procedure, the calls stay behind.
func (t *terminal) Moved(migrated bool) {
	if !t.option("location_change") {
		t.LoseParked(t)
	} else if len(t.Parked(t)) > 0 {
		t.change.due, t.change.migrated = true, t.change.migrated || migrated
	}
}

// Registered implements ms.Service.
func (t *terminal) Registered(migrated bool) {
	switch {
	case !migrated && t.Active() == nil:
		t.announce(t.SendRestore) // W4
	case !t.Does(restoresFirst):
		t.announce(t.SendPDU)
	}
}

// Restored implements ms.Service.
func (t *terminal) Restored() { t.announce(t.SendPDU) }

// announce sends LOCATION CHANGE, if it is due (5.4.1.1.1).
func (t *terminal) announce(send func(*codec.PDU, sim.Rider)) {
	calls := min(len(t.Parked(t)), sim.MaxListed)
	if t.change.due && calls > 0 {
		t.change.due, t.change.asked = false, true
		send(ms.Facility(ms.SameSwMI), sim.Carry(codec.Make("CW LOCATION CHANGE").Set("number of waiting calls", uint64(calls))))
	}
}

// Accept implements ms.Accepter (5.4.1.1.1, W10).
func (t *terminal) Accept(c *ms.Call) bool {
	if t.change.asked && (t.change.migrated || t.Does(awaitsAck)) {
		t.change.accepted = append(t.change.accepted, c)
		return false
	}
	return true
}

// endChange follows the SwMI's answer, unless the terminal has moved again.
func (t *terminal) endChange() {
	if t.change.due && len(t.Parked(t)) > 0 {
		return
	}
	accepted := t.change.accepted
	t.change = locationChange{}
	for _, c := range accepted {
		if t.waiting(c) {
			c.Answer(sim.Rider{})
		}
	}
}
