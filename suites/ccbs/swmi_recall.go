package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file takes a request in a SwMI under test from its recall on.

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
		r.allow(s, r.Caller.At, flowCancellation, because("completed or recall failed"))
	}
	if e := r.started[recallTimer.Name]; e != nil && s.Now() >= e.At+s.Declared(recallTimer) {
		s.Inconclusivef("the recall timer expired before the case was ready to accept the recall")
	}
	c := s.Between(call, r.Caller.Name, r.Called.Name)
	s.Send(r.outgoing(s, r.setup(s, c).With(flow), flow, nil))
}

// expectOffer expects the completing call to reach B's side as A made it.
func (r *request) expectOffer(s *scene.Scene, call string) {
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

// asMade constrains the D-SETUP of the completing call. Whether that shows the
// caller is for other services to say.
func (r *request) asMade(offer scene.Msg) scene.Msg {
	return offer.Where(basicService, r.service).Where(callPriority, r.priority).
		Where("calling party ssi", orAbsent(r.Caller.Name)).Where("calling party extension", orAbsent(r.Caller.MNI))
}

// onwardSetup describes the completing call on the ISI (B6).
func (r *request) onwardSetup(s *scene.Scene, c *scene.Call) scene.Msg {
	kind, clir := "individual", orAbsent(false)
	if r.Group() {
		kind = "group"
	}
	if r.clir {
		clir = "true"
	}
	return r.incoming(s, s.Offer(c).With(flowCCBSI), flowCCBSI, nil).
		Where("called party extension", r.Called.MNI).
		Where("calling party ssi", r.Caller.Name).Where("calling party extension", r.Caller.MNI).
		Where("communication type", kind).Where("circuit mode", orAbsent(0)).Where("clir", clir).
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

// refuseIfReached has B's SwMI refuse the completing call for congestion, if
// the SwMI under test sends it on though it is congested itself.
func (r *request) refuseIfReached(s *scene.Scene, call string) {
	if s.Expect(r.onwardSetup(s, s.Call(call)), s.Clearing(r.Caller.Name, call)).Alternative == 0 {
		s.Answer(scene.M(r.Called.At, "DISCONNECT").On(call).Where(disconnectCause, congestion).Where(maintained, true))
	}
}

// settle follows a request after FAILED, which must have told the truth: the
// request is kept, or cancelled, or cancelled and registered again (B10).
func (r *request) settle(s *scene.Scene) {
	a := r.Caller.Name
	// The completing call may itself count as one that met busy.
	s.Allow(1, scene.M(a, flowRetention).Where("user b ssi", r.Called.Name))
	if !r.kept {
		r.allow(s, a, flowCancelled, because("recall failed"))
	}
	switch {
	case r.Called.At == "":
		if r.settleLocally(s); r.open && occupied(s).calls[r.Called.Name] == nil {
			r.allow(s, a, flowRecall, nil) // B is still free.
		}
		return
	case r.kept:
		r.goOnAtPeer(s)
	default:
		r.endAtPeer(s)
	}
	if r.open {
		expectList(s, a, r)
	} else {
		expectList(s, a)
	}
}

// goOnAtPeer needs a MONITOR if B's SwMI has dropped the request (21H, B19).
func (r *request) goOnAtPeer(s *scene.Scene) {
	dropped := slices.ContainsFunc(s.Events(), func(e *tester.Event) bool {
		return !e.FromIUT && e.Party == r.Called.At && e.Head.Text(maintained) == "false"
	})
	if dropped {
		r.acknowledge(s, r.expect(s, r.Called.At, flowMonitor, nil).Event)
	} else if m := s.Await(s.ResponseTime(), r.resumptions(s)...); m != nil {
		r.acknowledge(s, m.Event)
	}
}

// endAtPeer expects CANCELLATION (21F), or a MONITOR, under any CCBSI (21H).
func (r *request) endAtPeer(s *scene.Scene) {
	peer := r.Called.At
	cancellation := r.message(s, peer, flowCancellation, because("recall failed"))
	r.numbered = false
	monitor := r.message(s, peer, flowMonitor, nil)
	m := s.Expect(cancellation, monitor)
	if m.Alternative == 0 {
		r.noted(s, m)
		m = s.Await(s.ResponseTime(), monitor)
	} else {
		s.Allow(1, cancellation)
	}
	if m != nil {
		r.numbered = false
		r.acknowledge(s, r.noted(s, m).Event)
	}
}

// settleLocally learns from the list whether a cancelled request was
// registered again.
func (r *request) settleLocally(s *scene.Scene) {
	a := r.Caller.Name
	s.Answer(scene.M(a, flowList))
	if r.kept {
		s.Expect(listing(a, flowListAck, []*request{r}))
		return
	}
	r.numbered = false
	m := s.Expect(listing(a, flowListAck, nil), r.message(s, a, flowListAck, nil))
	if r.open = m.Alternative == 1; r.open {
		r.noted(s, m)
	}
}

// expectRefusal expects FE25 or FE22 to refuse the completing call, and to say
// whether it keeps the request (25A, B13).
func (r *request) expectRefusal(s *scene.Scene, call string, cause any) {
	refusal := s.Expect(s.Clearing(r.Caller.Name, call).Where(disconnectCause, cause).Where(maintained, "true or false"))
	r.open = refusal.Head.Text(maintained) == "true"
}

// notifyIfKept follows a refusal that leaves B free. That may be reported at
// once, when any congestion ends, or after B's next call (B21).
func (r *request) notifyIfKept(s *scene.Scene, congested bool) {
	notified := func() bool { return r.open && s.Await(s.ResponseTime(), r.summons(s)) != nil }
	if notified() {
		return
	}
	if congested {
		if s.Control("congestion", adapters.Params{"on": false}); notified() {
			return
		}
	}
	occupy(s, r.Called.Name)
	s.Forbid(s.ResponseTime(), r.summons(s))
	r.recallIfOpen(s)
}

// recallIfOpen makes B free, which must be reported only if the request stands.
func (r *request) recallIfOpen(s *scene.Scene) {
	switch {
	case r.open:
		r.recall(s)
	case r.Called.At == "":
		r.freeB(s)
		s.Forbid(s.ResponseTime(), scene.M(r.Caller.Via(), flowRecall), scene.M(r.Caller.Via(), flowFree))
	}
}

// interrupt judges what becomes of a recall whose user A has become busy (21N,
// B17). A request that is put aside must be recalled once A is free.
func (r *request) interrupt(s *scene.Scene) {
	a, peer := r.Caller.Name, r.Called.At
	if s.Await(s.ResponseTime(), r.message(s, a, flowUserBFree, nil)) == nil {
		r.noted(s, s.ExpectExpiry(r.time(s, recallTimer), r.message(s, a, flowCancelled, because("recall timer"))))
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
