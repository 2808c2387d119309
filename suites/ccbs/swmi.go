package ccbs

import "github.com/tetratester/tetratester/internal/scene"

// This file takes a request in a SwMI under test as far as its recall. User A
// or B may be at a peer, whose part the tester then plays.

// setup describes the set-up of a call with the request's parameters.
func (r *request) setup(s *scene.Scene, c *scene.Call) scene.Msg {
	m := s.SetupOf(c).Where(callPriority, r.priority).Where(areaSelection, r.area)
	if s.Terminal() || c.Caller.At != "" { // It goes by name, and not as U-SETUP.
		if r.circuitMode() != 0 {
			m = m.Where("circuit mode", r.circuitMode())
		}
		if r.clir {
			m = m.Where("clir", true)
		}
		return m
	}
	if r.clir {
		m = m.Where(clirControl, presentationRestricted)
	}
	return m.Where(basicService, r.service)
}

// dial sends the call that is to meet busy. A peer reports that it does.
func (r *request) dial(s *scene.Scene) {
	s.Send(r.setup(s, r.Call))
	if peer := r.Called.At; peer != "" {
		s.Expect(s.Offer(r.Call).Where("called party extension", r.Called.MNI))
		s.Send(scene.M(peer, "DISCONNECT").On(r.Name).Where(disconnectCause, calledPartyBusy))
	}
}

// meetBusy is dial, and the call's end for its caller (211).
func (r *request) meetBusy(s *scene.Scene) {
	r.dial(s)
	_, subscribed := r.Caller.Services["ccbs"]
	if r.Caller.At == "" && subscribed {
		r.noted(s, s.Expect(r.incoming(s, scene.M(r.Caller.Name, "D-DISCONNECT").On(r.Name).With(flowRetention), flowRetention, nil)))
		return
	}
	s.Expect(s.Clearing(r.Caller.Name, r.Name))
	if !subscribed {
		r.allow(s, r.Caller.Name, flowRetention, nil)
	}
}

// invocation names the flow that brings the request to the SwMI, and its answer.
func (r *request) invocation() (ask, answer string) {
	if r.Caller.At != "" {
		return flowMonitor, flowMonitorAck
	}
	return flowRequest, flowRequestAck
}

// invoke has the request made and accepted (212, 213, 251).
func (r *request) invoke(s *scene.Scene) {
	ask, answer := r.invocation()
	r.send(s, r.Caller.Via(), ask, nil)
	if peer := r.Called.At; peer != "" {
		r.expect(s, peer, flowMonitor, nil)
		r.send(s, peer, flowMonitorAck, accepted)
	}
	r.expect(s, r.Caller.Via(), answer, accepted)
}

// register is meetBusy and invoke.
func (r *request) register(s *scene.Scene) *request {
	r.meetBusy(s)
	r.invoke(s)
	return r
}

// fill is register in a preamble that approaches a declared limit. No other case
// would fail a SwMI that stops short of it.
func (r *request) fill(s *scene.Scene) {
	r.meetBusy(s)
	s.Decisive(func() { r.invoke(s) })
}

// withdraw has A, or A's SwMI, cancel the request (215, 255).
func (r *request) withdraw(s *scene.Scene) {
	if peer := r.Caller.At; peer != "" {
		r.answer(s, peer, flowCancellation, elements{reason: "user request"})
		return
	}
	r.answer(s, r.Caller.Name, flowCancel, nil)
	r.expect(s, r.Caller.Name, flowCancelAck, nil)
	if peer := r.Called.At; peer != "" {
		r.expect(s, peer, flowCancellation, because("user request"))
	}
}

// freeB makes B free, or has B's SwMI say so.
func (r *request) freeB(s *scene.Scene) {
	if peer := r.Called.At; peer != "" {
		r.send(s, peer, flowFree, nil)
	} else {
		vacate(s, r.Called.Name)
	}
}

// summons describes the SwMI telling A's side that B is free, when A is too.
func (r *request) summons(s *scene.Scene) scene.Msg {
	if peer := r.Caller.At; peer != "" {
		return r.message(s, peer, flowFree, nil)
	}
	return r.message(s, r.Caller.Name, flowRecall, nil)
}

// recall makes B free, and expects the summons (21J, 254).
func (r *request) recall(s *scene.Scene) {
	r.freeB(s)
	r.noted(s, s.Expect(r.summons(s)))
}

// suspend makes B free while a local user A is busy (21J).
func (r *request) suspend(s *scene.Scene) {
	r.freeB(s)
	r.expect(s, r.Caller.Name, flowUserBFree, nil)
	if peer := r.Called.At; peer != "" {
		r.expect(s, peer, flowSuspend, nil)
	}
}

// expectUnmonitored shows that FE25 or FE22 has dropped a request for a free B.
// One that it has already notified would be silent too, until it was resumed.
func (r *request) expectUnmonitored(s *scene.Scene) {
	peer := r.Caller.At
	s.Allow(2, r.message(s, peer, flowCancellation, nil))
	r.send(s, peer, flowSuspend, nil)
	r.answer(s, peer, flowResume, nil)
	s.Forbid(s.ResponseTime(), scene.M(peer, flowFree))
}

// nearLapse lets time pass until FE25 or FE22 has just enough left for one
// exchange, even if its timer started with MONITOR and not with the ACK (25C).
func (r *request) nearLapse(s *scene.Scene) {
	expiry := r.started[durationTimer.Name].At + s.Declared(r.time(s, durationTimer))
	s.AsDeclared()
	s.Quiet(expiry - 3*s.ResponseTime() - s.Now())
}

// passLapse lets the timer of FE25 or FE22 run out, even if it has only now started.
func (r *request) passLapse(s *scene.Scene) {
	timer := r.time(s, durationTimer)
	s.Start(timer, nil)
	s.AfterExpiry(timer)
}

// resumptions describes the two ways to resume monitoring (B4).
func (r *request) resumptions(s *scene.Scene) []scene.Msg {
	return []scene.Msg{r.message(s, r.Called.At, flowResume, nil), r.message(s, r.Called.At, flowMonitor, nil)}
}

// expectResumption expects monitoring to resume at B's SwMI (21K).
func (r *request) expectResumption(s *scene.Scene) {
	if r.Called.At == "" {
		s.Errorf("the case is faulty: %s is not at a peer", r.Called.Name)
	}
	r.acknowledge(s, s.Expect(r.resumptions(s)...).Event)
}
