// Package parked is what a SwMI does alike for held and for waiting calls when
// their user moves: it reports what became of each, hands them to a new SwMI,
// takes them from an old one, and clears the paths that this leaves spare.
// Clauses are those of EN 300 392-12-12; Call Waiting has the same procedures.
package parked

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

// Service is what differs between the services that park calls.
type Service struct {
	// Name starts the names of its PDUs, as in "HOLD MIGRATION".
	Name string
	// Report is the PDU that lists the changed and the lost calls.
	Report string
	// Request is the PDU with which the user asks for the report, if there is
	// one. It starts Tloc_change, and is answered even when nothing has changed.
	Request string
	// Count is the element of MIGRATION that counts the user's calls.
	Count string
	// Timer is Tloc_change.
	Timer scene.Timer
	// Delay is the profile's item for how long CALL RESTORE PREPARED is held back.
	Delay string
}

func (v Service) migration() string { return v.Name + " MIGRATION" }

func (v Service) migrationAck() string { return v.Name + " MIGRATION ACK" }

// Steps returns the service's own phrases. Each names one of its PDUs.
func (v Service) Steps() []gherkin.Step {
	const calls = ` of {number} calls?`
	return forSwMI([]gherkin.Step{
		{
			Phrase: v.Report + ` tells {user}`, Example: v.Report + " tells Alice",
			Doc: "Judges the reports of the user's last move by what they mean, and learns the new identifiers. " +
				"A table gives each call's fate: " + strings.Join(fateNames(), "; ") + ".",
			Do: v.tells,
		},
		{
			Phrase:  `{user}'s call {call} is offered to {peer} with ` + v.migration() + calls,
			Example: "Alice's call A is offered to North with " + v.migration() + " of 2 calls",
			Doc:     "Expects the old SwMI to send a PREPARE PDU that suits the call's path, with MIGRATION.",
			Do:      v.ExpectHandOver,
		},
		{
			Phrase:  `{peer} accepts call {call} with ` + v.migrationAck(),
			Example: "North accepts call A with " + v.migrationAck(),
			Doc:     "Answers the old SwMI with CALL RESTORE PREPARED, and MIGRATION ACK in a return result.",
			Do:      v.AcceptHandOver,
		},
		{
			Phrase:  `{peer} answers call {call} with ` + v.migrationAck() + ` under another invoke identifier`,
			Example: "North answers call A with " + v.migrationAck() + " under another invoke identifier",
			Doc:     "Sends CALL RESTORE PREPARED with a return result that answers no invoke. The SwMI may send a ROSE reject.",
			Do:      v.misanswerHandOver,
		},
		{
			Phrase:  `{peer} offers {user}'s call {call} in (` + strings.Join(prepares, "|") + `) with ` + v.migration() + calls,
			Example: "North offers Alice's call A in CALL RESTORE PREPARE with " + v.migration() + " of 1 call",
			Doc:     "Hands a call to the SwMI under test, as its user's old SwMI.",
			Do:      v.HandIn,
		},
		{
			Phrase:  `call {call} is accepted from {peer} with ` + v.migrationAck(),
			Example: "call A is accepted from North with " + v.migrationAck(),
			Doc:     "Expects CALL RESTORE PREPARED in CONNECT, and MIGRATION ACK in a return result, after any declared delay.",
			Do:      v.ExpectPrepared,
		},
	})
}

// Shared lists the phrases that name no service.
var Shared = forSwMI([]gherkin.Step{
	{
		Phrase: `{user} and {user} are in call {call} elsewhere`, Example: "Alice and Bob are in call A elsewhere",
		Doc: "The first user has called the second, on a path that avoids the SwMI under test.",
		Do:  func(s *scene.Scene, caller, called, call string) { s.Between(call, caller, called) },
	},
	{
		Phrase: `{user} migrates to {peer} and restores call {call}`, Example: "Bob migrates to South and restores call A",
		Doc: "The other party of a held or waiting call migrates, and its side of the call follows it.", Do: moveOtherParty,
	},
	{
		Phrase: `{user} migrates into the SwMI and restores call {call}`, Example: "Bob migrates into the SwMI and restores call A",
		Doc: "The other party of a held or waiting call migrates into the SwMI, which was in transit.", Do: takeOtherParty,
	},
	{
		Phrase: `{user}'s migration profile goes to {peer}, if one is due`, Example: "Alice's migration profile goes to North, if one is due",
		Doc: "Expects PROFILE with the user's subscriptions, from a home SwMI that declares swmi.isimm.",
		Do:  func(s *scene.Scene, user, peer string) { ExpectProfile(s, user, peer) },
	},
	{
		Phrase:  `the path of call {call} to {peer} is cleared in (DISCONNECT|DISCONNECT or RELEASE)`,
		Example: "the path of call A to North is cleared in DISCONNECT",
		Doc: "Expects PATH CLEARING on one of the call's links with that SwMI. The others may be cleared too. " +
			"RELEASE for DISCONNECT is a warning.",
		Do: expectPathClearing,
	},
	{
		Phrase:  `the path of call {call} to {peer} stays, if the SwMI saw that {user} moved onto it`,
		Example: "the path of call A to North stays, if the SwMI saw that Bob moved onto it",
		Doc:     "Forbids PATH CLEARING if the SwMI handed that user over with END or PATH CALL RESTORE PREPARE, and else expects it.",
		Do:      expectPathKept,
	},
})

func forSwMI(steps []gherkin.Step) []gherkin.Step {
	steps = slices.Clone(steps)
	for i := range steps {
		steps[i].Role = adapters.RoleSwMI
	}
	return steps
}
