package ccbs

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
)

// This file takes a request in a SwMI under test as far as its recall. User A
// or B may be at a peer, whose part the tester then plays.

// occupations says what keeps each party busy: a call, or an external network.
type occupations struct {
	calls    map[string]*scene.Call
	networks map[string]string
}

func occupied(s *scene.Scene) *occupations {
	o := scene.State[occupations](s)
	if o.calls == nil {
		o.calls, o.networks = map[string]*scene.Call{}, map[string]string{}
	}
	return o
}

// freshCall names a call that the case itself does not.
func freshCall(s *scene.Scene) string { return fmt.Sprint("X", len(s.Calls())+1) }

// occupy has a local user make a call, or Carol call the group (B11).
func occupy(s *scene.Scene, party string) {
	caller, called := "Carol", party
	if party != scene.TheGroup {
		caller, called = party, bystander(s)
	}
	c := s.Between(freshCall(s), caller, called)
	occupied(s).calls[party] = c
	s.Connect(c)
}

// bystander returns the last user who is in no call. Cases cast from the first.
func bystander(s *scene.Scene) string {
	for _, user := range slices.Backward(scene.Users) {
		taken := false
		for _, c := range occupied(s).calls {
			taken = taken || c.Caller.Name == user || c.Called.Name == user
		}
		if !taken {
			return user
		}
	}
	s.Errorf("the case is faulty: no user is left to be called")
	return ""
}

// occupyExternal makes an external user busy, in that kind of network.
func occupyExternal(s *scene.Scene, user, network string) {
	occupied(s).networks[user] = network
	controlExternal(s, user, true)
}

func controlExternal(s *scene.Scene, user string, busy bool) {
	s.Control("ccbs-external", adapters.Params{"number": s.Party(user).Number, "network": occupied(s).networks[user], "busy": busy})
}

// vacate ends what has kept a party busy.
func vacate(s *scene.Scene, party string) {
	switch c := occupied(s).calls[party]; {
	case s.Party(party).Number != "":
		controlExternal(s, party, false)
	case c == nil:
		s.Errorf("the case is faulty: no step has made %s busy", party)
	default:
		delete(occupied(s).calls, party)
		s.Clear(c.Caller.Name, c.Name)
	}
}

// setup describes the set-up of a call with the request's parameters.
func (r *request) setup(s *scene.Scene, c *scene.Call) scene.Msg {
	m := s.SetupOf(c).Where(callPriority, r.priority).Where(areaSelection, r.area)
	switch {
	case r.clir && (s.Terminal() || c.Caller.At != ""):
		return m.Where("clir", true)
	case r.clir:
		return m.Where(clirControl, presentationRestricted)
	}
	return m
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

// invoke has the request made and accepted (212, 213, 251).
func (r *request) invoke(s *scene.Scene) {
	if peer := r.Caller.At; peer != "" {
		r.send(s, peer, flowMonitor, nil)
		r.expect(s, peer, flowMonitorAck, accepted)
		return
	}
	r.send(s, r.Caller.Name, flowRequest, nil)
	if peer := r.Called.At; peer != "" {
		r.expect(s, peer, flowMonitor, nil)
		r.send(s, peer, flowMonitorAck, accepted)
	}
	r.expect(s, r.Caller.Name, flowRequestAck, accepted)
}

// register is meetBusy and invoke.
func (r *request) register(s *scene.Scene) *request {
	r.meetBusy(s)
	r.invoke(s)
	return r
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
