package scene

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// followAir keeps each leg's identifier and state as the basic call changes them.
func (s *Scene) followAir(e *tester.Event) {
	if own := s.parties[0].SSI; s.Terminal() && e.FromIUT && e.Party == TheSwMI && e.Message.SSI != own {
		s.Breach(results.Finding{
			Expected: []string{fmt.Sprintf("the terminal's own SSI, %d, on the uplink", own)},
			Received: fmt.Sprintf("the group's, in %s", e.Describe()),
			Event:    e.Number,
		})
	}
	id, related := e.Head.Int(callIdentifier)
	if !related {
		return
	}
	if s.offersAgain(e) {
		s.repeats[e] = true
		return
	}
	_, leg := s.legWith(e.Party, id)
	if e.FromIUT && (leg == nil || leg.Cleared) {
		leg = s.assign(e, id, leg)
	}
	if leg == nil {
		s.warnOfStranger(e, id)
		return
	}
	switch e.Head.Name {
	case "D-RELEASE", "D-DISCONNECT":
		s.repeats[e] = leg.Cleared
		leg.Cleared = true
	case "D-SETUP":
		s.repeats[e] = !leg.Cleared
	}
	if next, ok := e.Head.Int("new call identifier"); ok {
		leg.Renumber(next, e)
	}
}

// offersAgain reports whether e is a D-SETUP that is the same as its party's
// last message. It can come before a step has learnt the call's identifier.
func (s *Scene) offersAgain(e *tester.Event) bool {
	if !e.FromIUT || e.Head.Name != "D-SETUP" {
		return false
	}
	for _, before := range slices.Backward(s.Events()[:e.Number-1]) {
		if before.Party == e.Party {
			return before.FromIUT && before.Message.Hex == e.Message.Hex
		}
	}
	return false
}

// warnOfStranger looks at a PDU that would pass as harmless, but belongs to no
// call. Its receiver would answer by clearing (EN 300 392-2, 14.5.6.5.2; G9).
func (s *Scene) warnOfStranger(e *tester.Event, id int) {
	if !e.FromIUT || id == 0 || len(e.Riders) > 0 || !incidental[e.Head.Name] {
		return
	}
	names := func(p *tester.Part) bool {
		return p != nil && slices.Contains(slices.Concat(p.Ints(callIdentifier), p.Ints("new call identifier")), id)
	}
	for _, earlier := range s.Events()[:e.Number-1] {
		if names(earlier.Head) || slices.ContainsFunc(earlier.Riders, names) {
			return
		}
	}
	s.Warn(results.Finding{
		Expected: []string{"the identifier of a call"},
		Received: fmt.Sprintf("call identifier = %d, which no call has had, in %s", id, e.Describe()),
		Event:    e.Number,
	})
}

// assign gives a U-SETUP the identifier of its first answer (EN 300 392-2,
// 14.5.1.1.2), and returns that leg; or else the cleared one that had it.
func (s *Scene) assign(e *tester.Event, id int, cleared *Leg) *Leg {
	answers := []string{"D-CALL PROCEEDING", "D-ALERT", "D-CONNECT"}
	if cleared == nil {
		answers = append(answers, "D-RELEASE", "D-DISCONNECT")
	}
	for _, call := range s.calls {
		for _, leg := range call.legs {
			if leg.dialling && leg.Party == e.Party && slices.Contains(answers, e.Head.Name) {
				leg.Renumber(id, nil)
				return leg
			}
		}
	}
	return cleared
}

// invoke is a ROSE invoke APDU.
type invoke struct {
	peer, link string
	id         int
	fromIUT    bool
}

// followISI keeps the links and the invokes, and holds the IUT to answering
// only an invoke that was made.
func (s *Scene) followISI(e *tester.Event) {
	m := e.Message
	if m.Link != "" {
		link := s.link(e.Party, m.Link)
		if slices.Contains([]string{"DISCONNECT", "RELEASE", "RELEASE COMPLETE"}, m.PSS1) {
			s.repeats[e] = link.ended
			link.ended = true
		}
	}
	for _, apdu := range m.ROSE {
		answered := invoke{m.Peer, m.Link, apdu.InvokeID, !e.FromIUT}
		switch {
		case apdu.Type == adapters.Invoke:
			s.invokes = append(s.invokes, invoke{m.Peer, m.Link, apdu.InvokeID, e.FromIUT})
		case !e.FromIUT:
			s.answers = append(s.answers, invoke{m.Peer, m.Link, apdu.InvokeID, false})
		case apdu.Type == adapters.Reject && slices.Contains(s.answers, answered):
			// ROSE lets a result or an error be rejected too.
		case !slices.Contains(s.invokes, answered):
			s.Breach(results.Finding{
				Expected: []string{fmt.Sprintf("a %s with the invoke id of its invoke", apdu.Type)},
				Received: fmt.Sprintf("invoke id = %d, in %s", apdu.InvokeID, e.Describe()),
				Event:    e.Number,
			})
		}
	}
}

// invokeID numbers an APDU that out is to carry: anew for an invoke, and
// otherwise as the IUT's last invoke on that link.
func (s *Scene) invokeID(apduType string, out *adapters.Message) int {
	// The tester's start high, so that an IUT that answers with a count of its own is caught.
	const first = 41
	if apduType == adapters.Invoke {
		return first + len(s.invokes) + len(out.ROSE)
	}
	for _, v := range slices.Backward(s.invokes) {
		if v.fromIUT && v.peer == out.Peer && v.link == out.Link {
			return v.id
		}
	}
	s.check(fmt.Errorf("the IUT has sent no invoke for a %s to answer", apduType))
	return 0
}
