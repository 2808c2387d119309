package cad

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// This file is FE7 (6.5.5.1 and 6.5.5.2).

// question is a REQUEST that the dispatcher has yet to accept or reject.
type question struct {
	handle int
	id     uint64
	origin ms.Routeing // to the intercepting SwMI
	call   *ms.Call    // if REQUEST came with a diverted call (D7)
}

func (t *terminal) questioned(in *ms.Input, pdu *codec.PDU) {
	id, origin := pdu.Value(interceptedCall), ms.SameSwMI
	if mni, ok := pdu.Get("mni"); ok {
		origin = ms.Routeing(mni)
	}
	// A REQUEST that is repeated keeps its handle (D22).
	i := slices.IndexFunc(t.asked, func(q *question) bool { return q.id == id && q.origin == origin })
	if i < 0 {
		if !t.Profile.Bool("ms.cad.concurrent") {
			t.asked = nil
		}
		t.lastHandle++
		i, t.asked = len(t.asked), append(t.asked, &question{handle: t.lastHandle, id: id, origin: origin})
	}
	t.asked[i].call = in.Call
	t.Indicate(indication("REQUEST"), t.requestParams(t.asked[i], pdu))
}

// requestParams is table 13.
func (t *terminal) requestParams(q *question, pdu *codec.PDU) adapters.Params {
	params := adapters.Params{"request": q.handle, "interception_cause": t.cause(pdu, "interception cause")}
	callingParty.addressToParams(params, callingParty.read(pdu))
	calledParty.addressToParams(params, calledParty.read(pdu))
	for _, user := range []string{"calling", "called"} {
		if area, ok := pdu.Get("restricted area - " + user + " user"); ok {
			params["restricted_area_"+user+"_user"] = int(area)
		}
	}
	for direction, name := range map[string]string{"incoming": incomingService, "outgoing": outgoingService} {
		if f, ok := pdu.Field(name); ok {
			params["restricted_basic_service_"+direction] = f.Meaning()
		}
	}
	return params
}

// respond sends ACCEPT, DIVERT or REJECT to the intercepting SwMI.
func (t *terminal) respond(name string, params adapters.Params) error {
	i := slices.IndexFunc(t.asked, func(q *question) bool { return q.handle == params.Int("request") })
	if i < 0 {
		return fmt.Errorf("no open request has the handle %d", params.Int("request"))
	}
	q := t.asked[i]
	inCall := q.call != nil && q.call.State < ms.Disconnecting
	pdu := codec.Make(name).Set(interceptedCall, q.id)
	switch {
	case name == "CAD REJECT":
		setMeaning(pdu, "rejection cause", params.Text("rejection_cause"))
	case name == "CAD DIVERT" && inCall:
		return errors.New("the call is diverted already")
	}
	if name != "CAD DIVERT" {
		t.asked = slices.Delete(t.asked, i, i+1)
	}
	if !inCall || t.Does(answersUnrelated) {
		t.SendFacility(q.origin, sim.Carry(pdu))
		return nil
	}
	if q.origin != ms.SameSwMI {
		const byMNI = 3 // EN 300 392-9, table 2
		pdu.Set("routeing", byMNI).Set("mni", uint64(q.origin))
	}
	q.call.SendInfo(sim.Carry(pdu))
	return nil
}

// cancelled closes the oldest request with the identifier, as CANCEL names no SwMI.
func (t *terminal) cancelled(pdu *codec.PDU) {
	if i := slices.IndexFunc(t.asked, func(q *question) bool { return q.id == pdu.Value(interceptedCall) }); i >= 0 {
		t.Indicate(indication("CANCEL"), adapters.Params{"request": t.asked[i].handle})
		t.asked = slices.Delete(t.asked, i, i+1)
	}
}
