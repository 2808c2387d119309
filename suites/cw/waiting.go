package cw

import (
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

// This file lets a call wait and accepts it, in either role. A terminal under
// test is Alice.

var waitingSteps = []gherkin.Step{
	{
		Phrase: `{user} (?:has let|can let) {user}'s call {call} wait`, Example: "Alice has let Carol's call B wait",
		Doc: "The second user calls the first, who invokes Call Waiting. A SwMI must notify the caller.", Do: letWait,
	},
	{
		Phrase:  `{user} cannot let {user}'s call {call} wait, being (not subscribed|not activated)`,
		Example: "Alice cannot let Carol's call B wait, being not activated", Role: adapters.RoleSwMI,
		Doc: "The second user calls the first, who is idle and invokes Call Waiting. The SwMI must refuse in D-INFO, with that cause.",
		Do: func(s *scene.Scene, user, caller, call, cause string) {
			s.Ring(s.Between(call, caller, user))
			s.Send(invocation(user, call))
			s.Expect(invocationFailure(user, "D-INFO", call, cause))
		},
	},
	{
		Phrase: `{user} (accepts|has accepted|can accept|should be able to accept) call {call}`, Example: "Alice can accept call B",
		Doc: "The user accepts a waiting call, which must be connected. That shows that it was waiting, under its present identifier.",
		Do: func(s *scene.Scene, user, verb, call string) {
			asStrongAs(s, verb, func() { accept(s, user, call) })
		},
	},
}

// asStrongAs runs checks whose miss is a warning if the step's verb is "should".
func asStrongAs(s *scene.Scene, verb string, checks func()) {
	if strings.HasPrefix(verb, "should") {
		s.Should(checks)
	} else {
		checks()
	}
}

func invocation(party, call string) scene.Msg {
	return scene.M(party, "U-ALERT").On(call).With("CW INVOKE")
}

func invocationFailure(party, carrier, call, cause string) scene.Msg {
	return scene.M(party, carrier).On(call).With("CW INVOCATION FAILURE").Where("invocation failure cause", cause)
}

// notification describes the news that a call is waiting, to or from a user
// or its SwMI.
func notification(p *scene.Party, call string) scene.Msg {
	if p.At != "" {
		return scene.M(p.At, "ALERTING").In("ALERTING").On(call).Notifying(callWaiting).Where("call status", statusWaiting)
	}
	return scene.M(p.Name, "D-ALERT").On(call).Notifying(callWaiting)
}

func letWait(s *scene.Scene, user, caller, call string) {
	c := s.Between(call, caller, user)
	s.Ring(c)
	switch {
	case s.Terminal():
		invokeInTerminal(s, call)
		return
	case c.Called.At != "":
		s.Send(notification(c.Called, call))
	default:
		s.Send(invocation(user, call))
	}
	s.Expect(notification(c.Caller, call))
}

func accept(s *scene.Scene, user, call string) {
	if s.Terminal() {
		acceptInTerminal(s, call)
		return
	}
	s.Send(scene.M(user, "U-CONNECT").On(call))
	s.ExpectConnected(s.Call(call))
	s.Expect(scene.M(user, "D-CONNECT ACKNOWLEDGE").On(call))
}
