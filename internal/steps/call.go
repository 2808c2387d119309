package steps

import (
	"regexp"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

// SeveralCalls is the part of a phrase that takes "call A", "calls A and B" or
// "calls A, B and C".
const SeveralCalls = `calls? ([A-Z]\d*(?:(?:, | and )[A-Z]\d*)*)`

var callInList = regexp.MustCompile(`[A-Z]\d*`)

// Calls returns the names in what SeveralCalls took.
func Calls(list string) []string { return callInList.FindAllString(list, -1) }

// When a terminal is tested, one party of each call is Alice.
var callSteps = []gherkin.Step{
	{
		Phrase: `{user} and {user} are in (?:(simplex|duplex) )?call {call}`, Example: "Alice and Bob are in call A",
		Doc: "The first user calls the second, who answers. A terminal under test is Alice.",
		Do: func(s *scene.Scene, caller, called, mode, call string) {
			c := s.Between(call, caller, called)
			c.Duplex = mode == "duplex"
			s.Connect(c)
		},
	},
	{
		Phrase: `{user} has made group call {call}`, Example: "Alice has made group call G",
		Doc: "The user calls the group, whose members are Alice, Bob and Carol.",
		Do:  func(s *scene.Scene, caller, call string) { s.Connect(s.Between(call, caller, scene.TheGroup)) },
	},
	{
		Phrase: `{user} dials {party} as call {call}`, Example: "Carol dials Alice as call B",
		Doc: "Sends the set-up and no more. A table adds elements to it.", Do: dial,
	},
	{
		Phrase: `call {call} reaches its called party`, Example: "call B reaches its called party", Role: adapters.RoleSwMI,
		Doc: "Expects D-SETUP, or SETUP over the ISI.",
		Do:  func(s *scene.Scene, call string) { s.ExpectOffer(s.Dialled(call)) },
	},
	{
		Phrase: `{user} rings {user} as (duplex )?call {call}`, Example: "Carol rings Alice as call B",
		Doc: "Takes a call as far as its called party, who has not yet responded.",
		Do: func(s *scene.Scene, caller, called, duplex, call string) {
			c := s.Between(call, caller, called)
			c.Duplex = duplex != ""
			s.Ring(c)
		},
	},
	{
		Phrase: `call {call} is answered`, Example: "call B is answered",
		Doc: "The called party of a ringing call answers, and the IUT must connect it.",
		Do:  func(s *scene.Scene, call string) { s.Accept(s.Dialled(call)) },
	},
	{
		Phrase: `{party} (clears|can clear|should be able to clear) call {call}`, Example: "Bob can clear call A",
		Doc: "The party clears the call, and the IUT must end it for both. That shows that it still had the call.",
		Do: func(_ gherkin.Context, party, verb, call string) (scene.Action, error) {
			return strength(verb, func(s *scene.Scene) { s.Clear(party, call) }), nil
		},
	},
	{
		Phrase: `the terminal may finish clearing call {call}`, Example: "the terminal may finish clearing call A", Role: adapters.RoleMS,
		Doc: "For a clearing that the SwMI leaves unanswered: allows U-DISCONNECT, before and after a change of identifier, and the news to the user.",
		Do: func(s *scene.Scene, call string) {
			disconnect := scene.M(scene.TheSwMI, "U-DISCONNECT")
			s.Allow(2, disconnect.On(call), disconnect.Under(scene.OldIdentifier, call))
			s.Allow(1, scene.M(scene.TheUser, "TNCC-RELEASE confirm", "TNCC-RELEASE indication").On(call))
		},
	},
	{
		Phrase: `call {call} (is|should be) cleared towards {user}`, Example: "call A is cleared towards Bob", Role: adapters.RoleSwMI,
		Doc: "Expects D-DISCONNECT or D-RELEASE, or DISCONNECT over the ISI. A table may give the disconnect cause.",
		Do:  clearedTowards,
	},
	{
		Phrase: `{user} (answers|releases|holds|retrieves) in the external network`, Example: "Bob holds in the external network",
		Role: adapters.RoleSwMI, Doc: "An external user acts on its call.",
		Do: func(s *scene.Scene, user, verb string) { s.External(user, verb[:len(verb)-1]) },
	},
	{
		Phrase: `the SwMI is (no longer )?congested`, Example: "the SwMI is congested", Role: adapters.RoleSwMI,
		Doc: "Turns the congestion control on or off.",
		Do:  func(s *scene.Scene, off string) { s.Control("congestion", adapters.Params{"on": off == ""}) },
	},
}

func dial(_ gherkin.Context, caller, called, call string, table gherkin.Table) (scene.Action, error) {
	_, err := Apply(scene.Msg{}, table)
	return func(s *scene.Scene) {
		m, _ := Apply(s.SetupOf(s.Between(call, caller, called)), table) // The table has been checked.
		s.Send(m)
	}, err
}

func clearedTowards(_ gherkin.Context, call, verb, user string, table gherkin.Table) (scene.Action, error) {
	_, err := Apply(scene.Msg{}, table)
	return strength(verb, func(s *scene.Scene) {
		m, _ := Apply(s.Clearing(user, call), table) // The table has been checked.
		s.Expect(m)
	}), err
}
