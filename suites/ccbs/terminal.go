package ccbs

import (
	"fmt"
	"strings"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file takes a request through a terminal under test, which is Alice.

// The primitives of 4.2 that procedures use.
const (
	retentionIndication = "TNSS-CCBS-CALL-INFORMATION-RETENTION indication"
	requestRequest      = "TNSS-CCBS-REQUEST request"
	requestConfirm      = "TNSS-CCBS-REQUEST confirm"
	recallIndication    = "TNSS-CCBS-RECALL indication"
	acceptedRequest     = "TNSS-CCBS-RECALL-ACCEPTED request"
	cancelledIndication = "TNSS-CCBS-CANCELLED indication"
)

func userRequest(s *scene.Scene, call, called string) *request {
	return newRequest(s, call, scene.Users[0], called)
}

// place has the user make the call. The SwMI retains what U-SETUP has.
func (r *request) place(s *scene.Scene) *request {
	m := r.setup(s, r.Call)
	if r.foreign(s) {
		m = m.Where("called party extension", r.Called.MNI)
	}
	s.Send(m)
	setup := s.Expect(scene.M(scene.TheSwMI, "U-SETUP").Where("called party ssi", r.Called.Name))
	r.service, _ = setup.Head.Int(basicService)
	r.priority, _ = setup.Head.Int(callPriority)
	r.area, _ = setup.Head.Int(areaSelection)
	clir, _ := setup.Head.Int(clirControl)
	r.clir = clir == presentationRestricted
	proceed(s, r.Call, setup)
	return r
}

func proceed(s *scene.Scene, c *scene.Call, setup *tester.Match) {
	c.Hook = setup.Head.Text("hook method selection") == "1"
	s.Answer(scene.M(scene.TheSwMI, "D-CALL PROCEEDING").On(c.Name))
}

// retain has the call meet busy (101).
func (r *request) retain(s *scene.Scene) *request {
	busy := scene.M(scene.TheSwMI, "D-DISCONNECT").On(r.Name).Where(disconnectCause, calledPartyBusy)
	s.Send(r.outgoing(s, busy.With(flowRetention), flowRetention, nil))
	expectLetGo(s, r.Name)
	s.Expect(scene.M(scene.TheUser, retentionIndication).On(r.Name))
	return r
}

// expectLetGo follows D-DISCONNECT, which the basic service has only for an
// individual call (EN 300 392-2, 14.5.1.3.3).
func expectLetGo(s *scene.Scene, call string) {
	if release := scene.M(scene.TheSwMI, "U-RELEASE").On(call); s.Call(call).Group() {
		s.Allow(1, release)
	} else {
		s.Expect(release)
	}
	s.Expect(scene.Released(call))
}

// ask has the user invoke the service (102).
func (r *request) ask(s *scene.Scene) {
	s.Send(scene.M(scene.TheUser, requestRequest).On(r.Name))
	r.expect(s, scene.TheSwMI, flowRequest, nil)
}

// obtain is ask, and the SwMI's acceptance (103).
func (r *request) obtain(s *scene.Scene) {
	r.ask(s)
	r.send(s, scene.TheSwMI, flowRequestAck, accepted)
	s.Expect(r.message(s, scene.TheUser, requestConfirm, accepted).On(r.Name))
}

func (r *request) recallUser(s *scene.Scene) {
	r.send(s, scene.TheSwMI, flowRecall, nil)
	r.expect(s, scene.TheUser, recallIndication, nil)
}

func (r *request) userAccepts(s *scene.Scene, call string) {
	s.Send(r.outgoing(s, scene.M(scene.TheUser, acceptedRequest).On(call), acceptedRequest, nil))
}

// expectSetup expects the completing call (10A).
func (r *request) expectSetup(s *scene.Scene, call string) {
	extension, clir := any(orAbsent(r.Called.MNI)), any(fmt.Sprint("anything but ", presentationRestricted))
	if r.foreign(s) {
		extension = r.Called.MNI
	}
	if r.clir {
		clir = presentationRestricted
	}
	setup := s.Expect(r.incoming(s, scene.M(scene.TheSwMI, "U-SETUP").With(flowAccepted), flowAccepted, nil).
		Where("called party ssi", r.Called.Name).Where("called party extension", extension).
		Where("external subscriber number digit", strings.Split(r.Called.Number, "")).
		Where(basicService, r.service).Where(callPriority, r.priority).Where(areaSelection, r.area).Where(clirControl, clir))
	proceed(s, s.Between(call, r.Caller.Name, r.Called.Name), setup)
}

// takeUp has the user recalled, and accept.
func (r *request) takeUp(s *scene.Scene, call string) {
	r.recallUser(s)
	r.userAccepts(s, call)
	r.expectSetup(s, call)
}

func (r *request) expectKept(s *scene.Scene) {
	call := freshCall(s)
	r.takeUp(s, call)
	release(s, call)
}

func release(s *scene.Scene, call string) {
	s.Send(scene.M(scene.TheSwMI, "D-RELEASE").On(call))
	s.Expect(scene.Released(call))
}

func (r *request) expectForgotten(s *scene.Scene) {
	r.send(s, scene.TheSwMI, flowRecall, nil)
	s.Await(s.ResponseTime(), r.message(s, scene.TheUser, recallIndication, nil))
	call := freshCall(s)
	r.userAccepts(s, call)
	s.Allow(1, scene.Released(call))
	r.allow(s, scene.TheSwMI, flowCancel, nil)
	s.Forbid(s.ResponseTime(), scene.M(scene.TheSwMI, "U-SETUP"))
}

func (r *request) expectDiscarded(s *scene.Scene) {
	s.Send(scene.M(scene.TheUser, requestRequest).On(r.Name))
	s.Allow(1, scene.M(scene.TheUser, requestConfirm).On(r.Name).Where(result, "rejected"))
	s.Forbid(s.ResponseTime(), scene.M(scene.TheSwMI, flowRequest))
}

// end sends CANCELLED: in that PDU of a completing call, or alone.
func (r *request) end(s *scene.Scene, carrier string) {
	if carrier == "" {
		r.send(s, scene.TheSwMI, flowCancelled, elements{reason: "duration timer"})
		s.Await(s.ResponseTime(), r.message(s, scene.TheUser, cancelledIndication, nil))
		return
	}
	call := freshCall(s)
	r.takeUp(s, call)
	s.Send(r.outgoing(s, scene.M(scene.TheSwMI, carrier).On(call).With(flowCancelled), flowCancelled, elements{reason: "completed"}))
	if carrier == "D-CONNECT" {
		s.Expect(scene.M(scene.TheUser, "TNCC-SETUP confirm").On(call))
	}
	s.Await(s.ResponseTime(), r.message(s, scene.TheUser, cancelledIndication, nil))
	release(s, call)
}
