package cw

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

var interworkingSteps = []gherkin.Step{
	{
		Phrase:  `{user}'s call {call} has alerted {user}, and been forwarded to {user}`,
		Example: "Carol's call B has alerted Bob, and been forwarded to Alice", Role: adapters.RoleSwMI,
		Doc: "Sets up forwarding on no reply, and takes a call through it as far as the new called user's D-SETUP.", Do: forwardOnNoReply,
	},
	{
		Phrase:  `{user}'s call {call} to {user} has been diverted to the dispatcher {user}, who has authorized it`,
		Example: "Carol's call B to Alice has been diverted to the dispatcher Dave, who has authorized it", Role: adapters.RoleSwMI,
		Doc: "Restricts the called user's incoming calls by CAD, and takes one through its dispatcher as far as that user's D-SETUP.",
		Do:  passDispatcher,
	},
	{
		Phrase: `{user} lets the call wait in the external network`, Example: "Bob lets the call wait in the external network",
		Role: adapters.RoleSwMI, Doc: "The external network notifies the gateway that its user has invoked call waiting.",
		Do: func(s *scene.Scene, user string) { s.External(user, "wait") },
	},
}

func forwardOnNoReply(s *scene.Scene, caller, call, first, second string) {
	s.Control("cfnr", adapters.Params{"ssi": s.Party(first).SSI, "forwarded_to_ssi": s.Party(second).SSI})
	c := s.Between(call, caller, first)
	s.Ring(c)
	s.Alert(c)
	alerting := "D-ALERT"
	if c.Caller.At != "" {
		alerting = "ALERTING"
	}
	s.Expect(scene.M(c.Caller.Via(), alerting).On(call))

	c.Called = s.Party(second)
	s.ExpectWithin(s.Profile.Duration("swmi.cw.cfnr_timer")+s.ResponseTime(), s.Offer(c))
	s.Allow(1, s.Clearing(first, call)) // CFNR may keep that user until the other is alerted, or answers.
}

// passDispatcher judges nothing of CAD, which has its own suite: it takes
// whichever diversion the SwMI declares, and lets the caller be told anything of it.
func passDispatcher(s *scene.Scene, caller, call, user, dispatcher string) {
	interception := "dispatcher requested"
	if slices.Contains(s.Profile.List("swmi.cad.interception_types"), "immediate") {
		interception = "immediate"
	}
	s.Subscribe(user, "cad", adapters.Params{
		"restricted_basic_service_incoming": "speech", "interception_type": interception,
		"dispatchers": []any{adapters.Params{"dispatcher_ssi": s.Party(dispatcher).SSI}},
	})
	c := s.Between(call, caller, user)
	s.Send(s.SetupOf(c))
	for _, news := range []string{"CAD INTERCEPTED", "CAD DIVERTED", "CAD ACCEPTED"} {
		s.Allow(1, scene.M(c.Caller.Via(), news))
	}
	s.Allow(tester.Unlimited, scene.M(c.Caller.Via()).Notifying("anything but 10"))

	const intercepted = "ss-cad intercepting swmi call identifier"
	request := scene.M(dispatcher, "CAD REQUEST").Where(intercepted, "$intercepted")
	if interception != "immediate" {
		s.Expect(request)
		s.Answer(scene.M(dispatcher, "U-FACILITY").With("CAD DIVERT").Where(intercepted, "$intercepted"))
		s.Expect(scene.M(dispatcher, "D-SETUP").On(call))
		s.Allow(1, request)
	} else {
		s.Expect(scene.M(dispatcher, "D-SETUP").On(call).With("CAD REQUEST").Where(intercepted, "$intercepted"))
	}
	s.Answer(scene.M(dispatcher, "U-CONNECT").On(call))
	s.ExpectConnected(c)
	s.Expect(scene.M(dispatcher, "D-CONNECT ACKNOWLEDGE").On(call))

	s.Answer(scene.M(dispatcher, "U-INFO").On(call).With("CAD ACCEPT").Where(intercepted, "$intercepted"))
	s.Allow(1, s.Clearing(dispatcher, call))
	s.ExpectOffer(c)
}
