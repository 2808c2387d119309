package cad

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// terminal is FE1, FE3 and FE7, as far as the profile gives it those roles.
type terminal struct {
	identity
	ms.Base
	*ms.Terminal
	callingUser, authorizedUser, dispatcher bool

	sent       []*sentRequest // that have had no ACK, oldest first
	asked      []*question    // that are open, oldest first
	lastHandle int
}

// AddToTerminal gives a terminal the service, if its profile says so.
func AddToTerminal(basic *ms.Terminal) {
	if !basic.Profile.Bool("ms.cad.supported") {
		return
	}
	roles := basic.Profile.List("ms.cad.roles")
	basic.Add(&terminal{
		Terminal:       basic,
		callingUser:    slices.Contains(roles, "calling_user"),
		authorizedUser: slices.Contains(roles, "authorized_user"),
		dispatcher:     slices.Contains(roles, "dispatcher"),
	})
}

// Primitive implements ms.Service.
func (t *terminal) Primitive(name string, params adapters.Params) error {
	action, _, _ := strings.Cut(strings.TrimPrefix(name, "TNSS-CAD-"), " ")
	i := slices.IndexFunc(procedures, func(p *procedure) bool { return p.name == action })
	switch {
	case i < 0 && t.dispatcher:
		return t.respond("CAD "+action, params)
	case i >= 0 && t.performs(procedures[i]):
		return t.request(procedures[i], params)
	}
	return fmt.Errorf("the profile declares no role that has %s", name)
}

// performs reports whether one of the terminal's roles has a procedure (5.2, D8).
func (t *terminal) performs(p *procedure) bool {
	return t.authorizedUser || t.dispatcher && (p != defining || t.Profile.Bool("ms.cad.dispatcher_defines"))
}

// Receive implements ms.Service.
func (t *terminal) Receive(in *ms.Input, pdu *codec.PDU) bool {
	i := slices.IndexFunc(procedures, func(p *procedure) bool { return p.ack() == pdu.Name })
	switch {
	case sim.IsReject(pdu):
		t.refused(pdu)
	case i >= 0 && t.performs(procedures[i]):
		t.acknowledged(procedures[i], pdu)
	case pdu.Name == "CAD REQUEST" && t.dispatcher:
		t.questioned(in, pdu)
	case pdu.Name == "CAD CANCEL" && t.dispatcher:
		t.cancelled(pdu)
	default:
		return t.callingUser && in.Call != nil && t.informed(in, pdu)
	}
	return true
}

// informed is FE1 (6.5.2). Basic call control needs no word to go on waiting.
func (t *terminal) informed(in *ms.Input, pdu *codec.PDU) bool {
	params := adapters.Params{}
	switch pdu.Name {
	case "CAD INTERCEPTED", "CAD DIVERTED":
		params["interception_cause"] = t.cause(pdu, "interception cause")
	case "CAD REJECTED":
		params["rejection_cause"] = t.cause(pdu, "rejection cause")
	case "CAD ACCEPTED":
	default:
		return false
	}
	in.Call.Indicate(indication(strings.TrimPrefix(pdu.Name, "CAD ")), dispatchers.addressToParams(params, dispatchers.read(pdu)))
	if pdu.Name == "CAD REJECTED" && !in.Clears() && !t.Does(awaitsRelease) {
		in.Call.Disconnect(sim.CauseSSSpecific, sim.Rider{})
	}
	return true
}

func indication(action string) string { return "TNSS-CAD-" + action + " indication" }

// cause names one cause of table 41, and passes over the reserved one.
func (t *terminal) cause(pdu *codec.PDU, name string) string {
	return element(pdu.Name, name).Meaning(t.oneBit(pdu.Value(name) & anyCause))
}

// oneBit keeps one bit of a bit map, as a primitive has room for no more (D10).
func (t *terminal) oneBit(bitMap uint64) uint64 {
	if bitMap != 0 && t.Does(lastCause) {
		return 1 << (bits.Len64(bitMap) - 1)
	}
	return bitMap & -bitMap
}
