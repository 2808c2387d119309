package steps

import (
	"fmt"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

// These steps shape the reset, so they come before any message.
var setupSteps = []gherkin.Step{
	{
		Phrase: `{user} has (a|no) ([A-Z]+) subscription`, Example: "Alice has no HOLD subscription",
		Doc: "By default every user has the case's own service, and no other.", Do: subscription,
	},
	{
		Phrase: `{party} belongs to {peer}`, Example: "Bob belongs to North", Role: adapters.RoleSwMI,
		Doc: "The user is a subscriber of that SwMI, and is registered there; or that SwMI controls the group.",
		Do: func(s *scene.Scene, user, peer string) {
			p := s.Arrange(user)
			p.MNI, p.At = s.MNI(peer), peer
		},
	},
	{
		Phrase: `{user} is visiting {peer}`, Example: "Bob is visiting South", Role: adapters.RoleSwMI,
		Doc: "The user is registered in that SwMI.",
		Do:  func(s *scene.Scene, user, peer string) { s.Arrange(user).At = peer },
	},
	{
		Phrase: `{user} is a visitor from {peer}`, Example: "Alice is a visitor from North", Role: adapters.RoleSwMI,
		Doc: "The user is a subscriber of that SwMI, and is registered in the IUT.",
		Do:  func(s *scene.Scene, user, peer string) { s.Arrange(user).MNI = s.MNI(peer) },
	},
	{
		Phrase: `{user} is an external user`, Example: "Bob is an external user",
		Doc: "The user has the profile's external number, and is called through the gateway.",
		Do:  (*scene.Scene).MakeExternal,
	},
}

func subscription(c gherkin.Context, user, article, name string) (scene.Action, error) {
	service := strings.ToLower(name)
	if _, ok := c.Services[service]; !ok {
		return nil, fmt.Errorf("there is no service %s", name)
	}
	if article == "no" {
		return func(s *scene.Scene) { delete(s.Arrange(user).Services, service) }, nil
	}
	return func(s *scene.Scene) { s.Subscribe(user, service, nil) }, nil
}
