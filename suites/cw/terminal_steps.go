package cw

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/internal/tester"
)

var terminalSteps = []gherkin.Step{
	{
		Phrase: `the user is busy, with ` + steps.SeveralCalls + ` waiting`, Example: "the user is busy, with calls B and C waiting",
		Role: adapters.RoleMS, Doc: "The user is in call A with Bob, and lets calls from Carol, Dave and so on wait.",
		Do: func(s *scene.Scene, calls string) { busyWithWaiting(s, steps.Calls(calls)...) },
	},
	{
		Phrase: `the user has ` + steps.SeveralCalls + ` waiting, and no active call`, Example: "the user has call B waiting, and no active call",
		Role: adapters.RoleMS, Doc: "The same, and then the SwMI clears call A.",
		Do: func(s *scene.Scene, calls string) { freeWithWaiting(s, steps.Calls(calls)...) },
	},
	{
		Phrase: `the terminal announces {number} waiting calls?`, Example: "the terminal announces 2 waiting calls", Role: adapters.RoleMS,
		Doc: "Expects CW LOCATION CHANGE with that count, in a U-FACILITY that is alone or in U-RESTORE. Other calls may be restored first.",
		Do:  func(s *scene.Scene, count int) { expectAnnouncement(s, count) },
	},
	{
		Phrase:  `U-CONNECT on call {call} comes at once, or when LOCATION CHANGE ACK says that nothing has changed`,
		Example: "U-CONNECT on call B comes at once, or when LOCATION CHANGE ACK says that nothing has changed", Role: adapters.RoleMS,
		Doc: "Follows an acceptance just after roaming (W10). The SwMI sends the ACK, and connects the call.", Do: connectAfterRoaming,
	},
	{
		Phrase: `the terminal keeps call {call} alerting, or clears it`, Example: "the terminal keeps call B alerting, or clears it",
		Role: adapters.RoleMS, Doc: "Follows a failed invocation (W12). If the terminal does not clear the call, the SwMI must be able to.",
		Do: keepOrClear,
	},
	{
		Phrase: `the terminal has sent (ACTIVATE|DEACTIVATE)`, Example: "the terminal has sent ACTIVATE", Role: adapters.RoleMS,
		Doc: "The user makes the request, and the SwMI receives its PDU.",
		Do:  func(s *scene.Scene, request string) { requestInTerminal(s, request) },
	},
	{
		Phrase: `the user (gets|should get) CW INFORM ([12]) on call {call}, if the profile declares it`, Role: adapters.RoleMS,
		Example: "the user gets CW INFORM 1 on call A, if the profile declares it",
		Doc:     "Expects that optional indication. Where it is not declared, it may still come once.",
		Do: func(s *scene.Scene, verb, number, call string) {
			asStrongAs(s, verb, func() {
				s.ExpectIfDeclared("ms.cw.inform_"+number, scene.M(scene.TheUser, "TNSS-CW-INFORM "+number+" indication").On(call))
			})
		},
	},
}

func invokeInTerminal(s *scene.Scene, call string) *tester.Match {
	s.Send(scene.M(scene.TheUser, "TNSS-CW-INVOKE request").On(call))
	return s.Expect(invocation(scene.TheSwMI, call))
}

func acceptInTerminal(s *scene.Scene, call string) *tester.Match {
	s.Send(scene.M(scene.TheUser, "TNCC-COMPLETE request").On(call))
	connect := s.Expect(scene.M(scene.TheSwMI, "U-CONNECT").On(call))
	s.Answer(scene.M(scene.TheSwMI, "D-CONNECT ACKNOWLEDGE").On(call))
	return connect
}

func busyWithWaiting(s *scene.Scene, calls ...string) {
	s.Connect(s.Between("A", "Alice", "Bob"))
	callers := scene.Users[2:]
	for i, call := range calls {
		letWait(s, "Alice", callers[i%len(callers)], call)
	}
}

func freeWithWaiting(s *scene.Scene, calls ...string) {
	busyWithWaiting(s, calls...)
	s.Clear(scene.TheSwMI, "A")
}

// expectAnnouncement expects LOCATION CHANGE. A terminal may first restore its
// other calls, and take the response time over each step (G6).
func expectAnnouncement(s *scene.Scene, count int) *tester.Match {
	announcement := scene.M(scene.TheSwMI, "U-FACILITY").With(locationChange).Where(waitingCount, count)
	for {
		if got := s.Expect(announcement, scene.M(scene.TheSwMI, "U-CALL RESTORE")); !got.Head.Is("U-CALL RESTORE") {
			return got
		}
	}
}

func connectAfterRoaming(s *scene.Scene, call string) {
	connect := scene.M(scene.TheSwMI, "U-CONNECT").On(call)
	atOnce := s.Await(s.ResponseTime(), connect) != nil
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").With(locationChangeAck).Where("waiting call change", "no change"))
	if !atOnce {
		s.Expect(connect)
	}
	s.Answer(scene.M(scene.TheSwMI, "D-CONNECT ACKNOWLEDGE").On(call))
	s.Clear(scene.TheSwMI, call)
}

func keepOrClear(s *scene.Scene, call string) {
	if s.Await(s.ResponseTime(), scene.M(scene.TheSwMI, "U-DISCONNECT").On(call)) == nil {
		s.Clear(scene.TheSwMI, call)
		return
	}
	s.Expect(scene.M(scene.TheUser, "TNCC-RELEASE indication", "TNCC-RELEASE confirm").On(call))
}

func requestInTerminal(s *scene.Scene, request string) *tester.Match {
	s.Send(scene.M(scene.TheUser, "TNSS-CW-"+request+" request"))
	return s.Expect(towardsHome(scene.TheSwMI, request))
}
