package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// retainsForAnyone reports whether p is a SwMI's retention of a call that met
// busy, or the end of that, for a caller without CCBS. Action 211 retains any
// such call, and only 212 looks at the subscription (B15), so this can happen
// in the cases of every service.
func retainsForAnyone(s *scene.Scene, e *tester.Event, p *tester.Part) bool {
	if !p.Is(flowRetention) && !p.Is(flowRelease) {
		return false
	}
	if !s.Profile.Bool("swmi.ccbs.supported") || !slices.Contains(scene.Users, e.Party) {
		return false
	}
	if _, subscribed := s.Party(e.Party).Services["ccbs"]; subscribed {
		return false
	}
	if p.Is(flowRetention) {
		cause, _ := e.Head.Int(disconnectCause)
		return cause == calledPartyBusy
	}
	retained := func(r *tester.Part) bool {
		return r.Is(flowRetention) && r.Text("call identifier") == p.Text("call identifier")
	}
	return slices.ContainsFunc(s.Events()[:e.Number-1], func(before *tester.Event) bool {
		return before.Party == e.Party && slices.ContainsFunc(before.Riders, retained)
	})
}
