package parked

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

const pathClearing = "PATH CLEARING"

// moveOtherParty has the party that did not park a call migrate. A SwMI in
// transit only learns of that; the party's own hands it over.
func moveOtherParty(s *scene.Scene, user, peer, call string) {
	local := s.Party(user).At == ""
	s.Migrate(user, peer)
	if local {
		s.Expect(preparation(s, user, call, peer))
		s.Answer(scene.M(peer, prepared).On(call))
		s.Answer(scene.M(peer, "CALL RESTORATION").On(call))
	}
}

// takeOtherParty has that party migrate into a SwMI in transit. How the SwMI
// answers the party's old one is the basic service's affair. The answer may
// still be on its way when the call gets another link.
func takeOtherParty(s *scene.Scene, user, call string) {
	peer := s.Party(user).At
	s.Answer(offering(s, peer, user, call, PathPrepare))
	s.Allow(2, scene.M(peer, prepared, "CALL RESTORATION").Under(scene.AnyLink, call))
	s.Arrive(user)
	s.Answer(scene.M(user, "U-RESTORE").On(call))
	s.Expect(scene.M(user, "D-RESTORE-ACK"))
}

// expectPathClearing only warns of the wrong clearing message, as notes alone
// name it (reading H25).
func expectPathClearing(s *scene.Scene, call, peer, carriers string) {
	e := s.Expect(scene.M(peer, pathClearing).Under(scene.AnyLink, call)).Event
	if !slices.Contains(strings.Split(carriers, " or "), e.Message.PSS1) {
		s.Warn(results.Finding{Expected: []string{pathClearing + " in " + carriers}, Received: e.Describe(), Event: e.Number})
	}
	s.Allow(len(s.Links(call, peer))-1, scene.M(peer, "PSS1 DISCONNECT", "PSS1 RELEASE").Under(scene.AnyLink, call))
}

// expectPathKept judges the branch that turns on what the SwMI has identified,
// which shows in the PDU with which it handed the other party over.
func expectPathKept(s *scene.Scene, call, peer, user string) {
	identified := slices.ContainsFunc(s.Events(), func(e *tester.Event) bool {
		if !e.FromIUT || e.Party != peer || (!e.Head.Is(EndPrepare) && !e.Head.Is(PathPrepare)) {
			return false
		}
		ssi, _ := e.Head.Int("ssi")
		return uint32(ssi) == s.Party(user).SSI
	})
	if identified {
		s.Forbid(s.ResponseTime(), scene.M(peer, pathClearing))
	} else {
		expectPathClearing(s, call, peer, "DISCONNECT or RELEASE")
	}
}
