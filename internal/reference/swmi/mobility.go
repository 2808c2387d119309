package swmi

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// register accepts a U-LOCATION UPDATE DEMAND, and lets the parked calls follow.
func (n *Network) register(u *User, kind int) {
	migrating := kind == sim.UpdateMigrating || kind == sim.UpdateMigratingWithCalls
	roaming := u.roaming || kind == sim.UpdateRoaming || kind == sim.UpdateRoamingWithCalls
	u.newcomer = migrating || !u.Local()
	u.Peer, u.roaming = "", false

	// Table 16.68 has one accept type for both kinds of migration.
	accept := codec.Make("D-LOCATION UPDATE ACCEPT").
		Set("location update accept type", uint64(sim.Either(migrating, sim.UpdateMigratingWithCalls, kind)))
	if n.Does(sim.OptionalElements) {
		accept.Set("subscriber class", 0xFFFF)
	}
	n.SendAir(u.SSI, accept, Rider{})

	for _, lot := range n.lots {
		if roaming && !u.newcomer {
			lot.roam(u)
		} else if m := lot.moves[u]; m != nil {
			m.review()
		}
	}
}

// restore answers U-CALL RESTORE (14.5.1.2.4). An active call gets a new
// identifier; a parked one has its own procedure for that.
func (n *Network) restore(u *User, pdu *codec.PDU, flows []adapters.Flow) {
	const impossible = 3 // table 18.49
	id := sim.Int(pdu, "call identifier")
	l := u.leg(id)
	if former := u.Former(id); l == nil && former != nil && former.lot != nil {
		l = former
	}
	if l == nil {
		n.SendAir(u.SSI, codec.Make("D-RESTORE-FAIL").Set("fail cause", impossible), Rider{})
		return
	}
	migrated, parked := l.Migrated(), l.lot != nil
	if !parked && !l.Call.Request.Group && (migrated || !n.Does(keptIdentifiers)) {
		l.renumber()
	}
	answer := l.grantPDU("D-CALL RESTORE", l.grant()).Set("call identifier", uint64(id))
	if l.ID != id {
		answer.Set("new call identifier", uint64(l.ID))
	}
	n.SendAir(u.SSI, codec.Make("D-RESTORE-ACK").Carrying(answer), Rider{})
	if migrated && !parked && l.Call.State == Active {
		l.shortenPath()
		l.Other().InformRestored(Rider{})
	}
	n.deliverAir(&Input{net: n, Carrier: pdu.Name, User: u, Leg: l, CallID: l.ID, callRelated: true}, pdu, flows)
}

// restoreWithoutCall takes a U-RESTORE that holds another PDU than U-CALL
// RESTORE. A D-FACILITY in answer may ride in the acknowledgement (W4).
func (n *Network) restoreWithoutCall(u *User, sdu *codec.PDU, flows []adapters.Flow) {
	acknowledge := func() {
		if u.restoring {
			u.restoring = false
			n.SendAir(u.SSI, codec.Make("D-RESTORE-ACK"), Rider{})
		}
	}
	if u.restoring = true; !n.Does(answersInRestoreAck) {
		acknowledge()
	}
	n.receiveCMCE(u, sdu, flows)
	acknowledge()
}
