package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file follows a request in a SwMI under test whose completing call fails.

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
		if r.settleLocally(s); r.open && r.Called.Number == "" && occupied(s).calls[r.Called.Name] == nil {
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
		s.Expect(listing(s, a, flowListAck, []*request{r}))
		return
	}
	r.numbered = false
	m := s.Expect(listing(s, a, flowListAck, nil), r.message(s, a, flowListAck, nil))
	if r.open = m.Alternative == 1; r.open {
		r.noted(s, m)
	}
}

// expectRefusal expects FE25 or FE22 to refuse the completing call, and to say
// whether it keeps the request (25A, B13).
func (r *request) expectRefusal(s *scene.Scene, call string, cause any) {
	fate := eitherWay
	if cause == congestion { // B was never offered the call.
		fate = orAbsent(eitherWay)
	}
	fate = s.Expect(s.Clearing(r.Caller.Name, call).Where(disconnectCause, cause).Where(maintained, fate)).Head.Text(maintained)
	if r.open = fate == "true"; !r.open {
		r.allow(s, r.Caller.At, flowCancellation, because("recall failed"))
	}
	if fate == "" { // FE21 settles it (21F), but a notification may cross that.
		r.answer(s, r.Caller.At, flowCancellation, elements{reason: "recall failed"})
		s.Await(s.ResponseTime(), r.summons(s))
	}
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
