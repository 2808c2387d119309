package hold

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file judges what a terminal does when the SwMI does not answer. The
// standard leaves it much room: it may tell its user, repeat the request, or
// do both in either order.

// invocationTimesOut expects the invocation to fail when its timer expires,
// and refuses a repeat, so that the call is left active.
func invocationTimesOut(s *scene.Scene, call string) {
	const cause, refusal = "invocation failure cause", "not subscribed"
	r := userInvocation
	first := s.ExpectExpiry(r.timer, r.pdu(call), r.failure(call))
	if first == nil {
		return
	}
	told := first.Alternative == 1
	if !told {
		// The wait is kept short, as the timer is running again.
		told = s.Await(min(s.ResponseTime(), 2*time.Second), r.failure(call)) != nil
	} else if s.Await(s.ResponseTime(), r.pdu(call)) == nil {
		s.Allow(1, r.pdu(call)) // No time is set for the second attempt.
		return
	}
	s.Send(r.ack("D-INFO", call, "unsuccessful").Where(cause, refusal))
	if refused := r.failure(call).Where(cause, refusal); told {
		s.Allow(1, refused)
	} else {
		s.Expect(refused)
	}
}

// retrievalTimesOut judges the timer by whatever its expiry causes, and
// grants a repeat. Unless the expiry must show, silence passes.
func retrievalTimesOut(s *scene.Scene, call string, mustShow bool) {
	r := userRetrieval
	wait := s.AwaitExpiry
	if mustShow {
		wait = s.ExpectExpiry
	}
	switch first := wait(r.timer, r.pdu(call), r.failure(call)); {
	case first == nil:
		s.Allow(1, r.failure(call)) // The request is still open, until the call is cleared.
	case first.Alternative == 0:
		s.Allow(1, r.failure(call))
		r.grant(s, call)
	case s.Await(s.ResponseTime(), r.pdu(call)) != nil:
		r.grant(s, call)
	default:
		s.Allow(1, r.pdu(call)) // It may still try again.
	}
}

// shouldInvokeAgain expects the recommended second attempt. No time is set for
// it, so only the timer's minimum is judged.
func shouldInvokeAgain(s *scene.Scene, call string) {
	r := userInvocation
	sent := r.lastSent(s)
	s.Allow(1, r.failure(call))
	s.Should(func() {
		repeat := s.ExpectWithin(2*s.Declared(r.timer)+longestPause(s), r.pdu(call))
		s.Measure(tester.Timer{Name: r.timer.Name, Clause: r.timer.Clause, Min: r.timer.Min}, sent, repeat.Event)
	})
}

// mostRepeats is how often the tester lets a terminal repeat a request before
// it answers after all. The standard sets no limit.
const mostRepeats = 3

// repeated returns the terminal's next attempt, which must wait for the timer's
// minimum from start, or nil if it has given up.
func (r userRequest) repeated(s *scene.Scene, call string, timer scene.Timer, start time.Duration) *tester.Match {
	s.Allow(1, r.failure(call))
	repeat := s.Await(2*s.Declared(timer)+longestPause(s), r.pdu(call))
	if repeat != nil {
		s.Measure(tester.Timer{Name: timer.Name, Clause: timer.Clause, Min: timer.Min}, start, repeat.Event)
	}
	return repeat
}

// ignoreInvocations leaves the call active, with no invocation open.
func ignoreInvocations(s *scene.Scene, call string) {
	r := userInvocation
	for range mostRepeats {
		if r.repeated(s, call, r.timer, r.lastSent(s)) == nil {
			return
		}
	}
	s.Send(r.ack("D-INFO", call, "unsuccessful").Where("invocation failure cause", "not subscribed"))
	s.Allow(1, r.failure(call))
	s.Quiet(s.ResponseTime())
}

// putOffRetrievals leaves the call on hold, with no retrieval open.
func putOffRetrievals(s *scene.Scene, call string) {
	r := userRetrieval
	for range mostRepeats {
		s.Send(r.ack("D-INFO", call, "unsuccessful").Where("retrieval failure cause", "retrievable"))
		if r.repeated(s, call, repeatTimer, s.Last().At) == nil {
			return
		}
	}
	r.grant(s, call)
	userInvocation.complete(s, call)
}

// lostAfterMigration judges the migration timer from the case's first migration.
func lostAfterMigration(s *scene.Scene, call string) {
	timer := migrationTimer
	i := slices.IndexFunc(s.Events(), func(e *tester.Event) bool { return e.Message.Name == "migrate" })
	if i < 0 {
		s.Errorf("the terminal has not migrated")
	}
	if lost := s.ExpectWithin(2*s.Declared(timer)+longestPause(s), scene.Released(call)); lost != nil {
		s.Measure(tester.Timer{Name: timer.Name, Clause: timer.Clause, Min: timer.Min}, s.Events()[i].At, lost.Event)
	}
}

// shouldRetrieveAgain follows roaming. Only when the roaming timer expires does
// the terminal know that the identifier stands (H17).
func shouldRetrieveAgain(s *scene.Scene, call string) {
	r := userRetrieval
	expiry, settled := r.lastSent(s)+s.Declared(r.timer), s.Registered()+s.Declared(roamingTimer)
	s.Should(func() {
		repeat := s.ExpectWithin(max(expiry, settled)+s.ResponseTime()-s.Now(), r.pdu(call))
		if waited := settled > expiry && repeat.At > expiry && repeat.At >= settled-s.ResponseTime(); !waited {
			s.Judge(r.timer, repeat)
		}
	})
}

// longestPause is how long a terminal may put off a request that it means to
// repeat: until it knows that the identifier stands, or for its repeat timer.
func longestPause(s *scene.Scene) time.Duration {
	return max(s.Declared(roamingTimer), roamingTimer.Min, s.Declared(repeatTimer)) + s.ResponseTime()
}

// lastSent returns when the terminal last sent the request, as a step expected.
func (r userRequest) lastSent(s *scene.Scene) (at time.Duration) {
	for _, e := range s.Events() {
		if pdu := e.Rider("HOLD " + r.name); pdu != nil && pdu.Expected {
			at = e.At
		}
	}
	return at
}

// retrieveAtOnceOrAtExpiry expects RETRIEVE as the answer to the last
// stimulus, once the terminal has restored its calls; or else when the timer expires.
func retrieveAtOnceOrAtExpiry(s *scene.Scene, call string, timer scene.Timer) {
	sent := s.Await(s.ResponseTime(), userRetrieval.pdu(call))
	for sent == nil && s.Now() < s.RestorationEnd() {
		sent = s.Await(s.RestorationEnd()-s.Now(), userRetrieval.pdu(call))
	}
	if sent == nil {
		sent = s.ExpectExpiry(timer, userRetrieval.pdu(call))
	}
	s.Start(retrievalTimer, sent.Event)
}

// repeatUnderNewIdentifier follows a LOCATION CHANGE that overtook RETRIEVE
// ACK. If the timer expires before a slow terminal has taken it in, one more
// RETRIEVE may still go under the old identifier.
func repeatUnderNewIdentifier(s *scene.Scene, call string) {
	r := userRetrieval
	if r.lastSent(s)+s.Declared(r.timer) <= s.Now()+s.ResponseTime() {
		if crossed := s.Judge(r.timer, s.Await(s.ResponseTime(), r.pdu(call).Under(scene.OldIdentifier, call))); crossed != nil {
			s.Start(r.timer, crossed.Event)
			s.Allow(1, r.failure(call))
		}
	}
	retrieveAtOnceOrAtExpiry(s, call, r.timer)
}

// retrievalTimesOutAgain expects a repeated RETRIEVE to time out in its turn.
// A terminal that has already told its user may give up in silence.
func retrievalTimesOutAgain(s *scene.Scene, call string) {
	told := s.Await(s.ResponseTime(), userRetrieval.failure(call)) != nil
	retrievalTimesOut(s, call, !told)
}

// resumeRetrieval follows failure cause 3 and LOCATION CHANGE. The terminal
// tries again by itself, or reports the failure and leaves that to its user.
func resumeRetrieval(s *scene.Scene, call string) {
	r := userRetrieval
	told := slices.ContainsFunc(s.Events(), func(e *tester.Event) bool {
		return e.Head != nil && e.Head.Is("TNSS-HOLD-RETRIEVE confirm")
	})
	var first *tester.Match
	if !told {
		first = s.ExpectWithin(s.Declared(r.timer)+longestPause(s), r.pdu(call), r.failure(call))
	}
	if (first == nil || first.Alternative == 1) && s.Await(s.ResponseTime(), r.pdu(call)) == nil {
		r.ask(s, call)
	}
	r.grant(s, call)
}
