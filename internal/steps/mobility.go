package steps

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

var mobilitySteps = []gherkin.Step{
	{
		Phrase: `the terminal (?:roams|migrates to {peer})`, Example: "the terminal migrates to North", Role: adapters.RoleMS,
		Doc: "The terminal selects a cell of another area or SwMI and registers, and the tester accepts.",
		Do:  (*scene.Scene).MoveTerminal,
	},
	{
		Phrase: `the terminal selects a cell of (?:another area|{peer})`, Example: "the terminal selects a cell of another area",
		Role: adapters.RoleMS, Doc: "Only moves the terminal, so that the next step can expect its registration.",
		Do: (*scene.Scene).SelectCell,
	},
	{
		Phrase: `the SwMI accepts the registration`, Example: "the SwMI accepts the registration", Role: adapters.RoleMS,
		Doc: "Answers the terminal's last U-LOCATION UPDATE DEMAND.",
		Do:  func(s *scene.Scene) { s.AcceptRegistration() },
	},
	{
		Phrase: `the terminal has had time to restore its calls`, Example: "the terminal has had time to restore its calls",
		Role: adapters.RoleMS, Doc: "Follows a move, so that the next message crosses no U-RESTORE.",
		Do: (*scene.Scene).AwaitRestoration,
	},
	{
		Phrase: `{user} roams`, Example: "Alice roams", Role: adapters.RoleSwMI,
		Doc: "The user registers in the other location area, with update type 4, and must be accepted.",
		Do:  func(s *scene.Scene, user string) { s.Roam(user) },
	},
	{
		Phrase: `{user} migrates to {peer}`, Example: "Alice migrates to North", Role: adapters.RoleSwMI,
		Doc: "Tells the SwMI that the user has registered there.", Do: (*scene.Scene).Migrate,
	},
	{
		Phrase: `{user} migrates into the SwMI`, Example: "Alice migrates into the SwMI", Role: adapters.RoleSwMI,
		Doc: "The user, who was at a peer, registers with update type 5, and must be accepted.",
		Do:  func(s *scene.Scene, user string) { s.Arrive(user) },
	},
	{
		Phrase:  `at {user}'s next move, call {call} is to be (changed|kept|lost|stalled)`,
		Example: "at Alice's next move, call A is to be lost", Role: adapters.RoleSwMI,
		Doc: "Tells the SwMI how a held or waiting call is to fare.",
		Do:  (*scene.Scene).Destine,
	},
}
