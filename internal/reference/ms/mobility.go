package ms

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// t351 is how long the terminal waits to be registered (16.11.1.1).
const t351 = 10 * time.Second

// move is a location change: registration, then the restoration of each call.
type move struct {
	oldMNI     uint32
	oldArea    int
	registered bool
	waiting    []*Call // to be restored
	restoring  *Call
	timer      *sim.Timer
	deferred   []adapters.Message // the user's requests meanwhile
}

// reselect follows the choice of a cell in another location area.
func (t *Terminal) reselect(mni uint32, area int) {
	m := &move{oldMNI: t.MNI, oldArea: t.area}
	if t.move != nil {
		t.move.timer.Stop()
		m.deferred = t.move.deferred
	}
	t.move, t.MNI, t.area = m, mni, area
	migrated := t.migrating()
	kind := sim.Either(migrated, sim.UpdateMigrating, sim.UpdateRoaming)
	if len(t.calls) > 0 {
		kind = sim.Either(migrated, sim.UpdateMigratingWithCalls, sim.UpdateRoamingWithCalls)
	}
	t.demandRegistration(kind)
	m.timer = t.After(t351, t.abandonMove)
	for _, s := range t.services {
		s.Moved(migrated)
	}
}

func (t *Terminal) migrating() bool { return t.move.oldMNI != t.MNI }

func (t *Terminal) demandRegistration(kind int) {
	pdu := codec.Make("U-LOCATION UPDATE DEMAND").
		Set("location update type", uint64(kind)).Set("request to append la", 0).Set("cipher control", 0)
	if t.MNI != t.Setup.MNI || t.Does(sim.OptionalElements) {
		pdu.Set("ssi", uint64(t.Setup.SSI)).Set("address extension", uint64(t.Setup.MNI))
	}
	t.SendPDU(pdu, sim.Rider{})
}

// receiveMobility takes the MM and MLE PDUs, and reports whether pdu is one.
func (t *Terminal) receiveMobility(pdu *codec.PDU, m adapters.Message) bool {
	switch pdu.Name {
	case "D-LOCATION UPDATE COMMAND", "D-LOCATION UPDATE PROCEEDING":
		t.demandRegistration(sim.UpdateDemanded)
	case "D-LOCATION UPDATE ACCEPT":
		if t.move != nil && !t.move.registered {
			t.registered()
		}
	case "D-LOCATION UPDATE REJECT":
		if t.move != nil {
			t.abandonMove()
		}
	case "D-RESTORE-ACK":
		t.restored(pdu.SDU, m)
	case "D-RESTORE-FAIL":
		if t.move != nil && t.move.restoring != nil {
			t.restorationFailed()
		}
	default:
		return false
	}
	return true
}

func (t *Terminal) registered() {
	m := t.move
	m.registered = true
	for _, s := range t.services {
		s.Registered(t.migrating())
	}
	parkedToo := (t.Does(restoresParked) || t.Does(restoresSlowly)) && !t.migrating()
	for _, c := range t.calls {
		// A parked call has no traffic channel to restore; its service follows it.
		if c.State == Active && (c.parkedBy == nil || parkedToo) {
			m.waiting = append(m.waiting, c)
		}
	}
	if t.Does(restoresSlowly) && slices.ContainsFunc(m.waiting, func(c *Call) bool { return c.parkedBy != nil }) {
		t.Restart(&m.timer, t.Profile.Duration("pixit.response_time")*3/4, t.restoreNext)
		return
	}
	t.restoreNext()
}

// abandonMove follows a registration that failed: no call survives it.
func (t *Terminal) abandonMove() {
	for _, c := range slices.Clone(t.calls) {
		c.Lose()
	}
	t.endMove()
}

// restoreNext restores the calls one at a time (14.5.1.2.4, 14.5.2.2.4).
func (t *Terminal) restoreNext() {
	m := t.move
	m.waiting = slices.DeleteFunc(m.waiting, func(c *Call) bool { return c.State != Active })
	if len(m.waiting) == 0 {
		t.endMove()
		return
	}
	c := m.waiting[0]
	m.restoring, m.waiting = c, m.waiting[1:]
	pdu := c.PDU("U-CALL RESTORE").
		Set("request to transmit/send data", sim.Bit(!c.talking && !c.Duplex)).
		Set("basic service information", c.basicService)
	sim.SetParty(pdu, "other party", c.otherSSI, c.otherMNI, t.MNI)
	t.SendRestore(pdu, sim.Rider{})
	t.Restart(&m.timer, t306, t.restorationFailed)
}

// SendRestore sends a CMCE PDU in U-RESTORE, during a location change.
func (t *Terminal) SendRestore(sdu *codec.PDU, r sim.Rider) {
	const mncBits = 14
	pdu := codec.Make("U-RESTORE").Carrying(sdu)
	// Table 18.13: the old cell's values, each only if the new cell's differs.
	differing := func(element string, was, is uint32) {
		if was != is {
			pdu.Set(element, uint64(was))
		}
	}
	if m := t.move; m != nil {
		differing("mcc", m.oldMNI>>mncBits, t.MNI>>mncBits)
		differing("mnc", m.oldMNI%(1<<mncBits), t.MNI%(1<<mncBits))
		differing("la", uint32(m.oldArea), uint32(t.area))
	}
	t.SendPDU(pdu, r)
}

func (t *Terminal) restored(sdu *codec.PDU, m adapters.Message) {
	switch {
	case sdu == nil:
	case sdu.Name != "D-CALL RESTORE" || t.move == nil || t.move.restoring == nil:
		t.receiveCMCE(sdu, m)
	default:
		if c := t.move.restoring; c.State != Cleared {
			t.receiveInCall(&Input{Carrier: sdu.Name, Call: c}, sdu, m.Flows)
		}
		t.restoreNext()
	}
}

func (t *Terminal) restorationFailed() {
	t.move.restoring.Lose()
	t.restoreNext()
}

func (t *Terminal) endMove() {
	m := t.move
	m.timer.Stop()
	t.move = nil
	for _, s := range t.services {
		s.Restored()
	}
	for _, request := range m.deferred {
		if err := t.HandlePrimitive(request.Name, request.Params); err != nil {
			t.Send(adapters.Message{Op: adapters.OpRefused, Reason: err.Error()})
		}
	}
}
