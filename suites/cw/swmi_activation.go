package cw

import (
	"reflect"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/internal/steps/parked"
	"github.com/tetratester/tetratester/internal/tester"
)

const (
	isiProfile      = "CW-ISI-PROFILE"
	isiProfileAck   = "CW-ISI-PROFILE ACK"
	activationState = "activation state"
)

var activationSteps = []gherkin.Step{
	{
		Phrase: `{user} has Call Waiting deactivated`, Example: "Alice has Call Waiting deactivated", Role: adapters.RoleSwMI,
		Doc: "The user's subscription is deactivated in the set-up.",
		Do:  func(s *scene.Scene, user string) { s.Subscribe(user, "cw", adapters.Params{"activated": false}) },
	},
	{
		Phrase: `{user} (?:has )?(de)?activate[ds] Call Waiting`, Example: "Alice has deactivated Call Waiting", Role: adapters.RoleSwMI,
		Doc: "The user sends ACTIVATE or DEACTIVATE, and the SwMI must confirm the new state.",
		Do:  func(s *scene.Scene, user, de string) { switchService(s, user, de == "") },
	},
	{
		Phrase: `{user}'s (ACTIVATE|DEACTIVATE) has gone to {peer}`, Example: "Alice's ACTIVATE has gone to North", Role: adapters.RoleSwMI,
		Doc: "A visitor sends the request, and the SwMI must pass it on to the home SwMI.",
		Do: func(s *scene.Scene, user, request, peer string) {
			s.Send(towardsHome(user, request))
			s.Expect(scene.M(peer, "PSS1 FACILITY").With("CW "+request).Where("source ssi", user))
		},
	},
	{
		Phrase: `{peer} gets (CW (?:DE)?ACTIVATE ACK) for {user}`, Example: "North gets CW ACTIVATE ACK for Alice", Role: adapters.RoleSwMI,
		Doc: "Expects the home SwMI's answer, endPINX to endPINX, in a return result or an invoke. A table gives its elements.",
		Do:  expectAnswerFromHome,
	},
	{
		Phrase: `{user}'s CW profile goes to {peer}, if one is due`, Example: "Alice's CW profile goes to North, if one is due",
		Role: adapters.RoleSwMI, Doc: "Expects PROFILE, and then CW-ISI-PROFILE with the state of the set-up, from a home SwMI that declares swmi.isimm.",
		Do: expectProfile,
	},
	{
		Phrase:  `{peer} (?:has replaced|replaces|can replace) {user}'s activation state with (activated|not activated)`,
		Example: "North replaces Alice's activation state with activated", Role: adapters.RoleSwMI,
		Doc: "The home SwMI sends CW-ISI-PROFILE, which must be acknowledged.",
		Do: func(s *scene.Scene, peer, user, state string) {
			s.Send(replacement(s, peer, user, state))
			s.Expect(about(s, scene.M(peer, isiProfileAck), user))
		},
	},
}

// towardsHome describes ACTIVATE or DEACTIVATE on the air (5.4.1.1.2).
func towardsHome(party, request string) scene.Msg {
	const senderHome = 1
	return scene.M(party, "U-FACILITY").With("CW "+request).Where("U-FACILITY: routeing", senderHome)
}

func stateName(activated bool) string {
	if activated {
		return "activated"
	}
	return "not activated"
}

func switchService(s *scene.Scene, user string, activated bool) {
	request := "DEACTIVATE"
	if activated {
		request = "ACTIVATE"
	}
	s.Send(towardsHome(user, request))
	s.Expect(scene.M(user, "D-FACILITY").With("CW "+request+" ACK").Where(activationState, stateName(activated)))
}

// expectAnswerFromHome lets a home SwMI that has changed the state pass it on,
// which 5.6.2.2.2 leaves it to decide.
func expectAnswerFromHome(c gherkin.Context, peer, pdu, user string, table gherkin.Table) (scene.Action, error) {
	ack, err := steps.Apply(scene.M(peer, "PSS1 FACILITY").With(pdu).
		Where("destination ssi", user).Where("destination extension", "MNI of "+user).
		Where("source entity", "endPINX").Where("destination entity", "endPINX").Where("interpretation apdu", "absent"), table)
	if err != nil {
		return nil, err
	}
	return func(s *scene.Scene) {
		if state, changed := s.Expect(ack).Parts[0].Int(activationState); changed {
			s.Allow(1, replacement(s, peer, user, stateName(state == 1)))
		}
	}, ack.Check(c.Role, false)
}

// about names the user in a message of ANF-ISIMM.
func about(s *scene.Scene, m scene.Msg, user string) scene.Msg {
	return m.Where("ssi", user).Where("extension", s.MNI(user))
}

func replacement(s *scene.Scene, peer, user, state string) scene.Msg {
	return about(s, scene.M(peer, isiProfile), user).Where("profile status", "replacement").Where(activationState, state)
}

func expectProfile(s *scene.Scene, user, peer string) {
	settings, subscribed := s.Party(user).Services["cw"]
	if parked.ExpectProfile(s, user, peer) && subscribed {
		s.Expect(replacement(s, peer, user, stateName(!settings.Has("activated") || settings.Bool("activated"))))
	}
}

// acknowledgeProfile answers as a visited SwMI must. A step must still claim the profile.
func acknowledgeProfile(s *scene.Scene, e *tester.Event) {
	if e.FromIUT && e.Head.Is(isiProfile) && slices.Contains(scene.Peers, e.Party) {
		params := e.Message.Params
		s.Answer(scene.M(e.Party, isiProfileAck).WithParams(adapters.Params{"ssi": params.Int("ssi"), "extension": params.Int("extension")}))
	}
}

// repeatsProfile reports whether a CW-ISI-PROFILE says what the last one did.
func repeatsProfile(s *scene.Scene, e *tester.Event, p *tester.Part) bool {
	if !p.Is(isiProfile) {
		return false
	}
	for _, before := range slices.Backward(s.Events()) {
		if before.Number < e.Number && before.Head != nil && before.Head.Is(isiProfile) {
			return reflect.DeepEqual(before.Message, e.Message)
		}
	}
	return false
}
