package scene

import (
	"slices"
	"time"
)

// A terminal that has moved may restore each of its calls in turn, held ones
// too, and take the response time over each (EN 300 392-2, 14.5.1.2.4).

const (
	// leastRestoration is granted even if a timer is about to expire.
	leastRestoration = 500 * time.Millisecond
	// mostRestoration stays inside the shortest wait for LOCATION CHANGE, 10 s.
	mostRestoration = 8 * time.Second
	// timerLead is left before a running timer's expiry.
	timerLead = time.Second
)

// RestorationEnd returns the time by which the terminal must have followed the
// last step of its move with the next, or else have finished.
func (s *Scene) RestorationEnd() time.Duration {
	return s.lastSent("D-LOCATION UPDATE ACCEPT", "D-RESTORE-ACK") + s.ResponseTime()
}

// Registered returns when the tester last accepted a registration.
func (s *Scene) Registered() time.Duration { return s.lastSent("D-LOCATION UPDATE ACCEPT") }

// AwaitRestoration lets a terminal that has just registered restore its calls,
// so that U-RESTORE crosses no news of their identifiers.
func (s *Scene) AwaitRestoration() {
	registered := s.Registered()
	limit := registered + mostRestoration
	for _, r := range s.started {
		if r.earliestExpiry > s.Now() {
			limit = min(limit, r.earliestExpiry-timerLead)
		}
	}
	limit = max(limit, registered+leastRestoration)
	for s.Quiet(0); s.Now() < min(s.RestorationEnd(), limit); {
		s.Quiet(min(s.RestorationEnd(), limit) - s.Now())
	}
}

// lastSent returns when the tester last sent one of those PDUs, or 0.
func (s *Scene) lastSent(names ...string) time.Duration {
	for _, e := range slices.Backward(s.Events()) {
		if !e.FromIUT && e.Head != nil && slices.ContainsFunc(names, e.Head.Is) {
			return e.At
		}
	}
	return 0
}
