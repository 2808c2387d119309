package ccbs

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// request is what the tester knows of one invocation. It goes by the name of
// the call that met busy, whose caller is user A and whose called party is B.
type request struct {
	*scene.Call
	parameters

	// id is the CCBSI, once numbered is set.
	id       int
	numbered bool
	// open is set while the request holds its CCBSI.
	open bool
	// kept is what the last refusal of its completing call said of it.
	kept bool
	// started has the message with which each timer started, by its name.
	started map[string]*tester.Event
}

// parameters are those of a call that table 2 retains.
type parameters struct {
	service, priority, area int
	clir                    bool
}

// circuitMode is the first part of the basic service information.
func (p parameters) circuitMode() int { return p.service / circuitData }

// ledger holds a case's requests, oldest first.
type ledger struct{ requests []*request }

func requests(s *scene.Scene) []*request { return scene.State[ledger](s).requests }

// newRequest names a call that is to meet busy. Its parameters are not the
// defaults, and not the previous call's, so that a mix-up shows.
func newRequest(s *scene.Scene, name, caller, called string) *request {
	const ordinaryPriorities, definedAreas, firstCCBSI = 11, 14, 7
	n := len(requests(s))
	r := &request{Call: s.Between(name, caller, called), started: map[string]*tester.Event{}}
	r.priority, r.area = 1+(n+4)%ordinaryPriorities, 1+(n+2)%definedAreas
	if r.Group() {
		r.service = groupSpeech
	}
	if s.Terminal() || r.Caller.At != "" {
		// The tester is FE21. Each peer counts for itself, so North's CCBSIs are also South's.
		r.id, r.numbered = firstCCBSI, true
		for _, earlier := range requests(s) {
			if earlier.Caller.At == r.Caller.At {
				r.id++
			}
		}
	}
	scene.State[ledger](s).requests = append(requests(s), r)
	return r
}

// nthRequest is newRequest under a name of its own.
func nthRequest(s *scene.Scene, caller, called string) *request {
	return newRequest(s, fmt.Sprint("R", len(requests(s))+1), caller, called)
}

func named(s *scene.Scene, name string) *request {
	i := slices.IndexFunc(requests(s), func(r *request) bool { return r.Name == name })
	if i < 0 {
		s.Errorf("the case is faulty: no step has made call %s meet busy", name)
	}
	return requests(s)[i]
}

// inUse reports whether another open request of the caller, or towards the
// same peer, has the CCBSI.
func (r *request) inUse(s *scene.Scene, id int) bool {
	return slices.ContainsFunc(requests(s), func(other *request) bool {
		related := other.Caller == r.Caller || r.Called.At != "" && other.Called.At == r.Called.At
		return other != r && other.open && related && other.id == id
	})
}

// note follows the request through a flow of either side.
func (r *request) note(s *scene.Scene, e *tester.Event, flow *tester.Part) {
	refused := flow.Text(rejectCause) != ""
	if id, ok := flow.Int(ccbsi); ok && !r.numbered && e.FromIUT {
		r.id, r.numbered = id, true
	}
	switch flow.Name {
	case flowRetention:
		r.start(s, retentionTimer, e)
	case flowRequest:
		if !e.FromIUT {
			r.allow(s, r.Caller.Name, flowRelease, nil) // B20
		}
	case flowMonitor:
		r.open = true
	case flowRequestAck, flowMonitorAck:
		if r.open = !refused; e.FromIUT && r.started[durationTimer.Name] == nil {
			r.start(s, durationTimer, e)
		}
	case flowRecall:
		r.start(s, recallTimer, e)
	case flowFailed:
		r.kept = flow.Text(maintained) == "true"
	case flowCancelAck, flowCancelled, flowCancellation:
		r.open = r.open && refused
	}
}

func (r *request) start(s *scene.Scene, timer scene.Timer, e *tester.Event) {
	r.started[timer.Name] = e
	s.Start(timer, e)
}

// time makes this request's run of a timer the one that the scene judges.
func (r *request) time(s *scene.Scene, timer scene.Timer) scene.Timer {
	e := r.started[timer.Name]
	if timer == durationTimer && r.Caller.At != "" && s.Declared(monitoringTimer) > 0 {
		timer = monitoringTimer
	}
	if e != nil {
		s.Start(timer, e)
	}
	return timer
}

// noted has the request follow the flows of a match, which may be nil.
func (r *request) noted(s *scene.Scene, m *tester.Match) *tester.Match {
	if m != nil {
		for _, flow := range m.Parts {
			r.note(s, m.Event, flow)
		}
	}
	return m
}

// sent has the request follow the flows of a message of the tester's.
func (r *request) sent(s *scene.Scene, e *tester.Event) {
	for _, flow := range e.Riders {
		r.note(s, e, flow)
	}
}

// send sends a flow or a primitive of the request, as a stimulus.
func (r *request) send(s *scene.Scene, party, name string, given elements) {
	r.sent(s, s.Send(r.outgoing(s, scene.M(party, name), name, given)))
}

// answer is send in the middle of an exchange.
func (r *request) answer(s *scene.Scene, party, name string, given elements) {
	r.sent(s, s.Answer(r.outgoing(s, scene.M(party, name), name, given)))
}

// message describes a flow or a primitive of the request, from the IUT.
func (r *request) message(s *scene.Scene, party, name string, given elements) scene.Msg {
	return r.incoming(s, scene.M(party, name), name, given)
}

func (r *request) expect(s *scene.Scene, party, name string, given elements) *tester.Match {
	return r.noted(s, s.Expect(r.message(s, party, name, given)))
}

func (r *request) allow(s *scene.Scene, party, name string, given elements) {
	s.Allow(1, r.message(s, party, name, given))
}
