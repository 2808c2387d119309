package ccbs

import (
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file takes a request in a SwMI under test from its recall to its completion.

// acknowledge has B's SwMI accept a MONITOR, if e is one.
func (r *request) acknowledge(s *scene.Scene, e *tester.Event) {
	if e.Rider(flowMonitor) != nil {
		r.answer(s, r.Called.At, flowMonitorAck, accepted)
	}
}

// accept sends the completing call: from A (10A), or from A's SwMI (219).
func (r *request) accept(s *scene.Scene, call string) {
	flow := flowAccepted
	if r.Caller.At != "" {
		flow = flowCCBSI
	}
	if e := r.started[recallTimer.Name]; e != nil && s.Now() >= e.At+s.Declared(recallTimer) {
		s.Inconclusivef("the recall timer expired before the case was ready to accept the recall")
	}
	c := s.Between(call, r.Caller.Name, r.Called.Name)
	s.Send(r.outgoing(s, r.setup(s, c).With(flow), flow, nil))
}

// expectOffer expects the completing call to reach B's side as A made it.
func (r *request) expectOffer(s *scene.Scene, call string) {
	if peer := r.Caller.At; peer != "" {
		r.allow(s, peer, flowCancellation, because("completed"))
	}
	switch c := s.Call(call); {
	case r.Called.Number != "": // The port shows nothing of the external network.
	case r.Called.At != "":
		c.Hook = s.Expect(r.onwardSetup(s, c)).Head.Text("hook method") == "hook"
	case r.Group():
		s.ExpectOffer(c)
		var offers []scene.Msg
		for _, name := range []string{scene.TheGroup, "Alice", "Bob", "Carol"} {
			offers = append(offers, r.asMade(scene.M(name, "D-SETUP")))
		}
		s.Expect(offers...)
	default:
		c.Hook = s.Expect(r.asMade(s.Offer(c))).Head.Text("hook method selection") == "1"
	}
}

// asMade constrains the D-SETUP of the completing call. It need not show the
// caller, and must not show one who is withheld.
func (r *request) asMade(offer scene.Msg) scene.Msg {
	if offer = offer.Where(basicService, r.service); r.priority != 0 { // 0 leaves it to the SwMI.
		offer = offer.Where(callPriority, r.priority)
	}
	if r.clir {
		return offer.Where("calling party ssi", absent)
	}
	return offer.Where("calling party ssi", orAbsent(r.Caller.Name)).Where("calling party extension", orAbsent(r.Caller.MNI))
}

// onwardSetup describes the completing call on the ISI (B6).
func (r *request) onwardSetup(s *scene.Scene, c *scene.Call) scene.Msg {
	kind, mode, clir := "individual", any(orAbsent(0)), orAbsent(false)
	if r.circuitMode() != 0 {
		mode = r.circuitMode()
	}
	if r.Group() {
		kind = "group"
	}
	if r.clir {
		clir = "true"
	}
	return r.incoming(s, s.Offer(c).With(flowCCBSI), flowCCBSI, nil).
		Where("called party extension", r.Called.MNI).
		Where("calling party ssi", r.Caller.Name).Where("calling party extension", r.Caller.MNI).
		Where("communication type", kind).Where("circuit mode", mode).Where("clir", clir).
		Where(callPriority, orAbsent(r.priority)).Where(areaSelection, orAbsent(r.area))
}

// pickUp has B alert, if the call's hook method allows, and answer.
func pickUp(s *scene.Scene, call string) {
	c := s.Call(call)
	if c.Hook && c.Called.Number == "" {
		s.Alert(c)
	}
	s.Accept(c)
}

// abandon has a caller clear a call that is being set up: under the dummy
// identifier, if the SwMI has given it none (EN 300 392-2, 14.5.1.3.1).
func abandon(s *scene.Scene, user, call string) {
	if m := scene.M(user, "U-DISCONNECT"); s.Call(call).Leg(user).Known() {
		s.Send(m.On(call))
	} else {
		s.Send(m)
	}
}

// complete takes a recalled request through its completing call (21A, 25A).
func (r *request) complete(s *scene.Scene, call string) {
	r.accept(s, call)
	r.expectOffer(s, call)
	pickUp(s, call)
	if r.Caller.At == "" {
		r.noted(s, s.Expect(r.incoming(s, scene.M(r.Caller.Name, flowCancelled).On(call), flowCancelled, because("completed"))))
	}
}

// ignore leaves the recall of a local user A unanswered until it is cancelled (21O).
func (r *request) ignore(s *scene.Scene) {
	r.noted(s, s.ExpectExpiry(r.time(s, recallTimer), r.message(s, r.Caller.Name, flowCancelled, because("recall timer"))))
}

// interrupt judges what becomes of a recall whose user A has become busy (21N,
// B17). A request that is put aside must be recalled once A is free.
func (r *request) interrupt(s *scene.Scene) {
	a, peer := r.Caller.Name, r.Called.At
	if s.Await(s.ResponseTime(), r.message(s, a, flowUserBFree, nil)) == nil {
		r.ignore(s)
		if peer != "" {
			r.expect(s, peer, flowCancellation, because("recall timer"))
		}
		return
	}
	suspended := peer != "" && s.Await(s.ResponseTime(), r.message(s, peer, flowSuspend, nil)) != nil
	vacate(s, a)
	if peer == "" {
		r.expect(s, a, flowRecall, nil)
		return
	}
	next := r.resumptions(s)
	if !suspended {
		next = append(next, r.summons(s))
	}
	if m := s.Expect(next...); m.Rider(flowRecall) == nil {
		r.acknowledge(s, m.Event)
		r.recall(s)
	}
}
