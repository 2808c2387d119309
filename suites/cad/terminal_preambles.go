package cad

import (
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

const anIdentifier = `with the identifier {number}(?:, from {peer})?`

var terminalPreambles = forRole(adapters.RoleMS, []gherkin.Step{
	{
		Phrase: `call {call} has been (intercepted|diverted|accepted)`, Example: "call A has been intercepted",
		Doc: "Sends that news in D-INFO, and expects the user to be told.",
		Do: func(s *scene.Scene, call, news string) {
			name := strings.ToUpper(news)
			m := scene.M(scene.TheSwMI, "D-INFO").On(call).With("CAD " + name)
			if news != accepted {
				m = m.Where(interceptionCause, byService)
			}
			s.Send(m)
			s.Expect(scene.M(scene.TheUser, "TNSS-CAD-"+name+" indication").On(call))
		},
	},
	{
		Phrase: `the user has been shown request {call}, ` + anIdentifier, Example: "the user has been shown request R1, with the identifier 77",
		Doc: "Sends REQUEST in D-FACILITY. The indication's handle becomes the variable of that name, as $R1.", Do: showRequest,
	},
	{
		Phrase: `{user}'s call {call} is diverted to the terminal ` + anIdentifier, Example: "Bob's call A is diverted to the terminal with the identifier 77",
		Doc: "Sends D-SETUP with REQUEST, and no more.", Do: divertToTerminal,
	},
	{
		Phrase:  `the user is talking to {user} in diverted call {call}, ` + anIdentifier,
		Example: "the user is talking to Bob in diverted call A, with the identifier 77",
		Doc:     "Sends D-SETUP with REQUEST, and the user answers. The request's handle becomes the variable of the call's name, as $A.",
		Do: func(s *scene.Scene, caller, call string, id int, peer string) {
			divertToTerminal(s, caller, call, id, peer)
			expectHandle(s, call)
			s.Expect(scene.M(scene.TheUser, "TNCC-SETUP indication").On(call))
			s.Accept(s.Call(call))
		},
	},
})

func withRequest(s *scene.Scene, carrier scene.Msg, id int, peer string) scene.Msg {
	m := carrier.With(request).Where(interceptedCall, id).Where(interceptionCause, byService)
	if peer != "" {
		m = m.Where("mni", s.MNI(peer))
	}
	return m
}

func showRequest(s *scene.Scene, name string, id int, peer string) {
	s.Send(withRequest(s, scene.M(scene.TheSwMI, "D-FACILITY"), id, peer))
	expectHandle(s, name)
}

func divertToTerminal(s *scene.Scene, caller, call string, id int, peer string) {
	setup := scene.M(scene.TheSwMI, "D-SETUP").On(s.Between(call, caller, "Alice").Name).
		Where("calling party type identifier", "ssi").Where("D-SETUP: calling party ssi", caller)
	s.Send(withRequest(s, setup, id, peer))
}

func expectHandle(s *scene.Scene, name string) {
	if s.Expect(scene.M(scene.TheUser, "TNSS-CAD-REQUEST indication").Where("request", "$"+name)) == nil {
		s.Inconclusivef("the test port does not show the request, so the user has no handle for it")
	}
}
