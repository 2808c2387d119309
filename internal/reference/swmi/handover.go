package swmi

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// This file is the old SwMI of a user who migrates. Clauses are those of HOLD.

// handover is the wait for MIGRATION ACK on the link that carried MIGRATION.
type handover struct {
	link     *Link
	lot      *Lot
	invokeID int
}

func (n *Network) migrationCause() int { return n.Profile.Int("pixit.migration_cause") }

// migrate follows a user's registration in another SwMI.
func (n *Network) migrate(u *User, mni uint32) error {
	if err := n.Need("swmi.isi"); err != nil {
		return err
	}
	peer := n.Peer(mni)
	if peer == "" {
		return fmt.Errorf("no other SwMI has the MNI %d", mni)
	}
	u.Peer = peer
	n.sendProfile(u)
	for _, c := range n.calls {
		for _, l := range c.ends() {
			if l.Party.SSI == u.SSI {
				l.movedTo = peer
			}
		}
	}
	for _, lot := range n.lots {
		lot.emigrate(u)
	}
	for _, l := range slices.Clone(u.legs) {
		if c := l.Call; !c.Request.Group && (c.State == Active || c.parked()) {
			l.handOver(peer)
		} else {
			l.Release(sim.CauseNotReachable, Rider{})
		}
	}
	return nil
}

// emigrate hands over a user's parked calls (5.4.2.1.1.3), or clears them if
// the SwMI lacks that procedure (5.4.2.2.3.2).
func (lot *Lot) emigrate(u *User) {
	lot.endMove(u)
	legs := lot.Calls(u)
	for _, l := range legs {
		if !lot.Migration {
			l.Call.Clear(lot.net.migrationCause())
			continue
		}
		migration := lot.net.invoke(lot.MigrationPDU(min(len(legs), sim.MaxListed)), nil)
		if l.handOver(u.Peer, migration); l.Link != nil {
			l.Link.handover = &handover{link: l.Link, lot: lot, invokeID: migration.InvokeID}
		}
	}
}

// handOver forward switches a local user's leg to the SwMI that the user is now in.
func (l *Leg) handOver(peer string, apdus ...adapters.APDU) {
	if l.closed {
		return
	}
	l.Unpark()
	other := l.Other()
	params := adapters.Params{
		"ssi": int(l.Party.SSI), "extension": int(l.Party.MNI), "call_identifier": l.ID,
		"calling": l == l.Call.Caller, "simplex_duplex": sim.Either(l.Call.duplex, "duplex", "simplex"),
	}
	if !other.Party.Restricted {
		params["other_party_ssi"], params["other_party_extension"] = int(other.Party.SSI), int(other.Party.MNI)
	}
	name := prepare
	if original := l.Call.linkWith(peer); original != nil {
		name, params["original_link"] = sim.Either(other.registeredAt() == peer, endPrepare, pathPrepare), original.Name
	}
	l.joinLink(l.net.openLink(peer))
	l.Link.Send("SETUP", name, params, Rider{}, apdus...)
}

// linkWith returns a link by which the peer is on the call's path already, or nil.
func (c *Call) linkWith(peer string) *Link {
	for _, k := range c.links {
		if !k.closed && k.Peer == peer {
			return k
		}
	}
	return nil
}

// registeredAt returns the SwMI that the party is in, as far as this one knows.
func (l *Leg) registeredAt() string {
	if u := l.net.UserOf(l.Party); u != nil {
		return u.Peer
	}
	if l.Link != nil {
		return l.Link.Peer
	}
	return ""
}

// failed judges a message from the new SwMI, and reports whether the parked
// call must be cleared (5.4.2.2.3.2).
func (h *handover) failed(m *adapters.Message) bool {
	acknowledged := false
	for _, apdu := range m.ROSE {
		switch {
		case apdu.InvokeID != h.invokeID:
		case apdu.Type == adapters.ReturnError || apdu.Type == adapters.Reject:
			return true
		case apdu.Type == adapters.ReturnResult:
			pdu := h.lot.net.decodeAPDU(apdu)
			acknowledged = pdu != nil && pdu.Name == h.lot.MigrationAck().Name
		}
	}
	switch m.Name {
	case prepared:
		h.link.handover = nil
		return !acknowledged
	case restoration, pathClearing, "CONNECT":
		h.link.handover = nil
	}
	return false
}
