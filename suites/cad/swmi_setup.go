package cad

import (
	"cmp"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// These steps shape the reset, so they come before any message.
var setupSteps = []gherkin.Step{
	{
		Phrase: `{party} has the CAD definition`, Example: "Alice has the CAD definition", Role: adapters.RoleSwMI,
		Doc: "Gives a user or the group the restrictions in a table.",
		Do: func(_ gherkin.Context, party string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) { preload(s, party, c) })
		},
	},
	{
		Phrase: `calls from {user} to {user} need the authorization of {user}(, by immediate diversion)?`, Role: adapters.RoleSwMI,
		Example: "calls from Alice to Bob need the authorization of Dave",
		Doc:     "Restricts the caller or the called user, in a basic service that the profile declares: speech if it can.",
		Do:      restrictPair,
	},
	{
		Phrase: `{user} is (an authorized user|a dispatcher)(?: for {user} alone| for (speech|data) alone)?`, Role: adapters.RoleSwMI,
		Example: "Frank is an authorized user", Doc: "Gives a user that authority in CAD, perhaps a limited one.", Do: authorize,
	},
	{
		Phrase: `nobody else has CAD`, Example: "nobody else has CAD", Role: adapters.RoleSwMI,
		Doc: "Takes the subscription from all who have been given no definition and no authority.",
		Do: func(s *scene.Scene) {
			for _, name := range everyParty {
				if p := s.Arrange(name); len(p.Services["cad"]) == 0 {
					delete(p.Services, "cad")
				}
			}
		},
	},
}

var everyParty = append(slices.Clip(scene.Users), scene.TheGroup)

// The interception types, and the media of the basic services.
const (
	immediate = "immediate"
	onRequest = "dispatcher requested"
	speech    = "speech"
	data      = "data"
)

// arrangement is what a case has told the SwMI of restrictions.
type arrangement struct {
	// interception is the type of the last definition.
	interception string
	// medium is that of a call whose step names none; "" is speech.
	medium string
	// services has each party's basic services that have ever been restricted,
	// by direction, as table 35 codes them.
	services map[[2]string]uint64
	// dispatchers has those that have ever been defined for each party.
	dispatchers map[string]meaning.Set
}

// declared picks a basic service that the SwMI can restrict in one of the directions.
func declared(s *scene.Scene, directions ...string) (direction, medium string) {
	for _, medium := range []string{speech, data} {
		for _, direction := range directions {
			if slices.Contains(s.Profile.List("swmi.cad.basic_services"), direction+"_"+medium) {
				return direction, medium
			}
		}
	}
	s.Errorf("the case is faulty: it does not say that it needs a restriction of %v calls", directions)
	return "", ""
}

// usualInterception is the type of a definition that names none.
func usualInterception(s *scene.Scene) string {
	if slices.Contains(s.Profile.List("swmi.cad.interception_types"), "dispatcher_requested") {
		return onRequest
	}
	return immediate
}

// note completes a definition that the SwMI is about to get, and remembers it.
func note(s *scene.Scene, c meaning.Content, parties ...string) {
	a := scene.State[arrangement](s)
	a.interception = cmp.Or(c.Settings[meaning.Interception], usualInterception(s))
	c.Settings[meaning.Interception] = a.interception
	if a.services == nil {
		a.services, a.dispatchers = map[[2]string]uint64{}, map[string]meaning.Set{}
	}
	for _, party := range parties {
		a.dispatchers[party] = a.dispatchers[party].Plus(c.Lists[meaning.Dispatchers].Set(home(s)))
	}
	for _, direction := range []string{meaning.Incoming, meaning.Outgoing} {
		value, _ := meaning.Value(direction, c.Settings[direction]) // None is 0.
		for _, party := range parties {
			a.services[[2]string{party, direction}] |= value
		}
		if c.Settings[direction] == data {
			a.medium = data
		}
	}
}

func preload(s *scene.Scene, party string, c meaning.Content) {
	note(s, c, party)
	s.Subscribe(party, "cad", c.Params())
}

// restrictPair leaves a user of another SwMI unrestricted.
func restrictPair(s *scene.Scene, caller, called, dispatcher, diversion string) {
	parties := map[string]string{meaning.Outgoing: caller, meaning.Incoming: called}
	direction, medium := declared(s, slices.DeleteFunc([]string{meaning.Outgoing, meaning.Incoming},
		func(direction string) bool { return s.Party(parties[direction]).At != "" })...)
	c := meaning.New()
	c.Settings[direction] = medium
	c.Lists[meaning.Dispatchers] = meaning.List{Entries: []meaning.Entry{named(s, dispatcher)}}
	if diversion != "" {
		c.Settings[meaning.Interception] = immediate
	}
	preload(s, parties[direction], c)
}

func authorize(s *scene.Scene, user, authority, ward, medium string) {
	settings := adapters.Params{"authorized_user": true}
	if authority == "a dispatcher" {
		settings = adapters.Params{"dispatcher": true}
	}
	if ward != "" {
		settings["responsible_for"] = []any{int(s.Party(ward).SSI)}
	}
	if medium != "" {
		settings["authorized_basic_service"] = medium
	}
	s.Subscribe(user, "cad", settings)
}
