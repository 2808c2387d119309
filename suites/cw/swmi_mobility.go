package cw

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps/parked"
)

const (
	locationChange    = "CW LOCATION CHANGE"
	locationChangeAck = "CW LOCATION CHANGE ACK"
)

// waitingCalls gives the shared steps for roaming and migration the names of CW.
var waitingCalls = parked.Service{
	Name: "CW", Request: locationChange, Report: locationChangeAck, Count: waitingCount,
	Timer: locationChangeTimer, Delay: "swmi.cw.prepared_delay",
}

var mobilitySteps = slices.Concat(waitingCalls.Steps(), []gherkin.Step{
	{
		Phrase: `{user} announces {number} waiting calls? in (U-FACILITY|U-RESTORE)`, Example: "Alice announces 2 waiting calls in U-RESTORE",
		Role: adapters.RoleSwMI, Doc: "Sends CW LOCATION CHANGE with that count, in a U-FACILITY that is alone or in U-RESTORE (W4).", Do: announce,
	},
	{
		Phrase: `{user}'s call {call} waits for {user} in {peer}`, Example: "Carol's call B waits for Alice in North", Role: adapters.RoleSwMI,
		Doc: "Both users belong to that SwMI, and the one under test knows nothing of the call.", Do: waitElsewhere,
	},
	{
		Phrase: `call {call} is connected towards {peer} on either of its links`, Example: "call B is connected towards North on either of its links",
		Role: adapters.RoleSwMI, Doc: "Expects CONNECT, in the PSS1 message that suits the link, and acknowledges it.",
		Do: func(s *scene.Scene, call, peer string) {
			s.Expect(s.Connection(peer).Under(scene.AnyLink, call))
			s.Answer(scene.M(peer, "CONNECT ACKNOWLEDGE").On(call))
		},
	},
	{
		Phrase: `{user} has arrived with call {call} waiting`, Example: "Alice has arrived with call B waiting", Role: adapters.RoleSwMI,
		Doc: "The user migrates into the SwMI, announces one waiting call, and learns its identifier.",
		Do: func(s *scene.Scene, user, call string) {
			s.Arrive(user)
			announce(s, user, 1, "U-FACILITY")
			waitingCalls.ExpectReports(s, user, []parked.Outlook{{Call: call, Fate: parked.Survives}})
		},
	},
	{
		Phrase: `{user} gives up call {call}`, Example: "Carol gives up call B", Role: adapters.RoleSwMI,
		Doc: "The caller clears a waiting call. What the called user is told waits for the steps that follow.",
		Do:  (*scene.Scene).Hangup,
	},
	{
		Phrase: `{user} is answered, and learns that call {call} has ended`, Example: "Alice is answered, and learns that call B has ended",
		Role: adapters.RoleSwMI, Doc: "Expects CW LOCATION CHANGE ACK. Either that names the call as lost, or the call is cleared, or both.",
		Do: expectEndReported,
	},
})

// expectEndReported allows for a SwMI that waits out Tloc_change for the call
// that it no longer has.
func expectEndReported(s *scene.Scene, user, call string) {
	ack := scene.M(user, "D-FACILITY").With(locationChangeAck)
	lost := ack.Where("waiting call change", "lost").Where("lost call identifier", s.Identifier(call, user))
	patience := s.Declared(locationChangeTimer) + s.ResponseTime()
	if s.ExpectWithin(patience, lost, ack.Where("waiting call change", "no change")).Alternative == 0 {
		s.Allow(1, s.Clearing(user, call))
	} else {
		s.Expect(s.Clearing(user, call))
	}
}

// announce leaves unjudged what has come so far, since the SwMI may have
// begun to clear a call that it has lost.
func announce(s *scene.Scene, user string, count int, carrier string) {
	s.Answer(scene.M(user, carrier).With(locationChange).Where(waitingCount, count))
	if carrier == "U-RESTORE" {
		s.Allow(1, scene.M(user, "D-RESTORE-ACK"))
	}
}

func waitElsewhere(s *scene.Scene, caller, call, user, peer string) {
	for _, name := range []string{caller, user} {
		p := s.Arrange(name)
		p.MNI, p.At = s.MNI(peer), peer
	}
	s.Between(call, caller, user)
}
