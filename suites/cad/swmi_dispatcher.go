package cad

import (
	"cmp"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
)

// This file is the dispatcher's leg of a call, and its answers (6.5.3.2).

// divertedFlag is set in an ISI CONNECT if it is the dispatcher who has answered (6.1.11).
const divertedFlag = "call diverted to dispatcher"

// toDispatcher describes a message on the dispatcher's leg.
func (a *authorization) toDispatcher(names ...string) scene.Msg {
	return scene.M(a.dispatcher.Via(), names...).On(a.Name)
}

// judgeDiversion pins only who calls whom: the SwMI may change the rest to
// suit the dispatcher.
func (a *authorization) judgeDiversion(setup sighting) {
	a.diverted, a.offer = true, setup
	if setup.has("calling party ssi") {
		setup.names("calling party", a.Caller)
	}
	if a.dispatcher.At != "" {
		setup.names("called party", a.dispatcher)
		setup.require(setup.Text("communication type") == "individual", "communication type", "individual")
	}
}

// expectDiversion expects the set-up that follows DIVERT. It may repeat REQUEST (D22).
func (a *authorization) expectDiversion() {
	setup := a.toDispatcher("D-SETUP")
	if a.dispatcher.At != "" {
		setup = a.toDispatcher("SETUP").Where("forward switching", true)
	}
	m := a.s.Expect(setup)
	a.judgeDiversion(sight(a.s, m))
	if m.Rider(request) != nil {
		again := sight(a.s, a.s.Expect(scene.M(a.dispatcher.Via(), request).Where(interceptedCall, a.id)))
		again.reasons(interceptionCause, a.causes)
		a.judgeParties(again)
		a.judgeRestrictions(again)
	}
}

// take has the dispatcher answer the diverted call as it is offered, which
// need not be as the caller asked; or else as a simplex call.
func (a *authorization) take(asSimplex bool) {
	if a.dispatcher.At != "" {
		a.s.Answer(a.toDispatcher("CONNECT"))
	} else {
		connect := a.toDispatcher("U-CONNECT").Where(hookMethod, a.offer.Text(hookMethod))
		if asSimplex || a.offer.Text(duplexSelection) == "0" {
			connect = connect.Where(duplexSelection, 0)
		}
		a.s.Answer(connect)
		a.s.Expect(a.toDispatcher("D-CONNECT ACKNOWLEDGE"))
	}
	if connect := a.expectCallerConnected(); connect != nil && a.Caller.At != "" {
		sight(a.s, connect).require(connect.Head.Text(divertedFlag) == "true", divertedFlag, true)
	}
}

// answer sends ACCEPT, DIVERT or REJECT: on the dispatcher's leg if it has one,
// unless it is to be call unrelated (D9). The dispatcher first takes as long
// as any message may, so that a late one to the called party meets the guard.
func (a *authorization) answer(name, cause string, unrelated bool) {
	s := a.s
	s.Quiet(s.ResponseTime())
	a.guardExternal()
	pdu := codec.Make("CAD "+name).Set(interceptedCall, uint64(a.id))
	if name == "REJECT" {
		a.rejection = cmp.Or(cause, byService)
		table, _ := codec.Lookup(pdu.Name)
		element, _ := table.Element(rejectionCause)
		value, _ := element.Value(a.rejection) // The phrase admits only causes.
		pdu.Set(rejectionCause, value)
	}
	switch {
	case unrelated || !a.diverted:
		sendUnrelated(s, a.dispatcher, pdu)
	case a.dispatcher.At != "":
		s.Send(a.toDispatcher("PSS1 FACILITY").WithPDU(pdu))
	default:
		s.Send(a.toDispatcher("U-INFO").WithPDU(pdu))
	}
}

// sendUnrelated sends a user's SS PDU, over the ISI with that user as its source.
func sendUnrelated(s *scene.Scene, p *scene.Party, pdu *codec.PDU) {
	m := s.Build(unrelatedFrom(p).WithPDU(pdu))
	for i := range m.ROSE {
		m.ROSE[i].Params = adapters.Params{"source_ssi": int(p.SSI), "source_extension": int(p.MNI)}
	}
	s.T.Send(m)
}

// expectReleased expects the end of the dispatcher's leg, if it has one.
func (a *authorization) expectReleased() {
	if a.diverted {
		a.s.Expect(a.s.Clearing(a.dispatcher.Name, a.Name))
	}
}

// cancellations describes CANCEL, which may be call related if there is a leg (D23).
func (a *authorization) cancellations() []scene.Msg {
	const cancel = "CAD CANCEL"
	all := []scene.Msg{unrelatedTo(a.s, a.dispatcher, cancel)}
	if a.diverted {
		all = append(all, a.toDispatcher(cancel))
	}
	for i := range all {
		if all[i] = all[i].Where(interceptedCall, a.id); a.dispatcher.At != "" {
			all[i] = all[i].Where("apdu", "invoke")
		}
	}
	return all
}

// halt expects a call to be intercepted or diverted, as its definition says. A
// dispatcher who is called answers.
func (c *watchedCall) halt(dispatchers []string, cause string) *authorization {
	a := c.expectRequest(dispatchers, scene.State[arrangement](c.s).interception == immediate, cause)
	a.settle()
	return a
}

func (a *authorization) settle() {
	if a.diverted {
		a.take(false)
		a.expectNews("DIVERTED")
	} else {
		a.expectNews("INTERCEPTED")
	}
}

// divert takes an intercepted call as far as the talk with its dispatcher.
func (a *authorization) divert() {
	if !a.diverted {
		a.answer("DIVERT", "", false)
		a.expectDiversion()
		a.settle()
	}
}

// authorize is the last authorization of a call, up to where its set-up resumes.
func (a *authorization) authorize() {
	a.answer("ACCEPT", "", false)
	a.guarded = false
	a.expectNews("ACCEPTED")
	a.expectReleased()
}

// accept is the same, up to the call's end.
func (a *authorization) accept() {
	a.authorize()
	a.goThrough()
}

// reject is a refusal, up to the call's end.
func (a *authorization) reject() {
	a.answer("REJECT", "", false)
	a.expectNews("REJECTED")
	a.expectCallerCleared()
	a.expectReleased()
}
