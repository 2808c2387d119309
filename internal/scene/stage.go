// Package scene is the world of one case, in the words that cases use:
// parties and calls by name, messages by the standards' names, and the basic
// call procedures. Gherkin steps and Ginkgo specs both act on a Scene.
package scene

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// Action is a case, or one step of it.
type Action func(*Scene)

// Traits is what every case must know of a service.
type Traits struct {
	// Subscription is what a subscriber has in the set-up, in the service's
	// own cases. In other services' cases nobody is subscribed.
	Subscription adapters.Params
	// Notifications are the notification indicator values that belong to the
	// service, and CallStatuses those of the ISI. Neither may come unexpected.
	Notifications []int
	CallStatuses  []string
	Timers        []Timer
	// Observe, if set, sees every message of every case as it passes.
	Observe func(*Scene, *tester.Event)
	// Harmless, if set, names more that the IUT may always send.
	Harmless func(*Scene, *tester.Event, *tester.Part) bool
}

// Services has the traits of each service, by name.
type Services map[string]Traits

// Stage is what the cases of a campaign share. It is safe for concurrent use.
type Stage struct {
	Profile  *proforma.Profile
	Codec    *codec.Codec
	services Services
	// traits is services in a fixed order.
	traits []Traits
	cast   cast
	hidden []string
	brief  bool
}

// NewStage prepares cases to run against a profile.
func NewStage(profile *proforma.Profile, services Services) (*Stage, error) {
	c, err := codec.New(profile.Dialect())
	return &Stage{
		Profile: profile, Codec: c, services: services, traits: services.ordered(),
		cast: newCast(profile), hidden: profile.List("ms.hidden_indications"),
	}, err
}

// Brief returns a stage whose runs are only for their verdict; see tester.Config.
func (st *Stage) Brief() *Stage {
	brief := *st
	brief.brief = true
	return &brief
}

// Play runs one case on a link.
func (st *Stage) Play(id results.Identity, link tester.Link, play Action) tester.Outcome {
	s := newScene(st, id.Role, id.Service)
	s.T = tester.New(id.ID, link, tester.Config{
		Role:         id.Role,
		Codec:        st.Codec,
		ResponseTime: s.ResponseTime(),
		Tolerance:    st.Profile.Duration("pixit.timer_tolerance." + link.Clock()),
		Patience:     st.Patience(),
		World:        world{s},
		Brief:        st.brief,
	})
	return s.Run(func() { play(s) })
}

// ResponseTime is how long an answer may take (G6).
func (st *Stage) ResponseTime() time.Duration { return st.Profile.Duration("pixit.response_time") }

// Patience is how much wall time the IUT may take to answer on the port.
func (st *Stage) Patience() time.Duration { return st.Profile.Duration("pixit.link_timeout") }
