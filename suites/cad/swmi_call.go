package cad

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// This file is a call's two ends: its set-up, the guard on its called party,
// and how it goes on or ends.

const (
	callIdentifier  = "call identifier"
	basicService    = "basic service information"
	hookMethod      = "hook method selection"
	duplexSelection = "simplex/duplex selection"
	// dataService is the circuit mode 7.2 kbit/s, in one slot (EN 300 392-2, table 14.35).
	dataService, groupService = 1 << 5, 1 << 2
)

// watchedCall is a call that may need authorization.
type watchedCall struct {
	*scene.Call
	s      *scene.Scene
	medium string
	setup  *tester.Event
	// guarded is set while the called party must hear nothing.
	guarded bool
	// connected is set once the caller is, if only to a dispatcher.
	connected bool
	// asked holds the authorizations so far; the last is the present one.
	asked []*authorization
}

type watchedCalls []*watchedCall

func watched(s *scene.Scene, name string) *watchedCall {
	for _, c := range *scene.State[watchedCalls](s) {
		if c.Name == name {
			return c
		}
	}
	s.Errorf("the case is faulty: call %s was not made by a step of CAD", name)
	return nil
}

// guard is the safety check of every restricted call. It fails a case even in
// its preamble, since nothing is left to prove after such a breach.
func guard(s *scene.Scene, e *tester.Event) {
	if !e.FromIUT || s.Terminal() || e.Phase == trace.Postamble {
		return
	}
	for _, c := range *scene.State[watchedCalls](s) {
		if c.guarded && c.reaches(e) {
			s.Body()
			s.Breach(results.Finding{
				Expected: []string{fmt.Sprintf("nothing to %s while call %s is not authorized", c.Called.Name, c.Name)},
				Received: e.Describe(), Event: e.Number,
			})
		}
	}
}

// reaches reports whether a message is for the call's called party.
func (c *watchedCall) reaches(e *tester.Event) bool {
	switch {
	case c.Called.At != "" && e.Head.Is("SETUP"):
		ssi, _ := e.Head.Int("called party ssi")
		return uint32(ssi) == c.Called.SSI
	case c.Group():
		return e.Party != c.Caller.Name && (e.Party == scene.TheGroup || slices.Contains(scene.Users[:3], e.Party))
	}
	return e.Party == c.Called.Name && (e.Head.Is("D-SETUP") || !c.inOwnCall())
}

// inOwnCall reports whether the called party has made a call, and is still in it.
func (c *watchedCall) inOwnCall() bool {
	return slices.ContainsFunc(c.s.Calls(), func(own *scene.Call) bool {
		return own.Caller == c.Called && own.Leg(c.Called.Name).Known() && !own.Leg(c.Called.Name).Cleared
	})
}

// guardExternal is the guard on an external user, to whom the test port shows
// no message. That user hangs up, which can end the call only if it has come.
func (c *watchedCall) guardExternal() {
	if s := c.s; c.Called.Number != "" && s.Profile.Bool("swmi.controls.idle_external") {
		s.External(c.Called.Name, "release")
		s.Forbid(s.ResponseTime(), c.toCaller("D-RELEASE", "D-DISCONNECT"))
	}
}

// makeCall sends a set-up, with the elements in a table.
func makeCall(s *scene.Scene, caller, kind, name, called string, table gherkin.Table) *watchedCall {
	c := &watchedCall{Call: s.Between(name, caller, called), s: s, guarded: true}
	c.medium, c.Duplex = cmp.Or(scene.State[arrangement](s).medium, speech), kind == "duplex"
	if kind == speech || kind == data {
		c.medium = kind
	}
	c.Hook = c.Hook && kind != "direct"
	m := s.SetupOf(c.Call)
	switch {
	case c.medium == data && c.Caller.At != "":
		m = m.Where("circuit mode", 1)
	case c.medium == data:
		m = m.Where(basicService, c.service())
	}
	m, _ = steps.Apply(m, table) // The table has been checked.
	all := scene.State[watchedCalls](s)
	if len(*all) > 0 {
		s.Quiet(s.ResponseTime()) // The last word on an earlier call must not meet this one's guard.
	}
	*all = append(*all, c)
	c.setup = s.Send(m)
	return c
}

// service returns the call's basic service information.
func (c *watchedCall) service() (service int) {
	if c.medium == data {
		service |= dataService
	}
	if c.Group() {
		service |= groupService
	}
	return service
}

// requested returns a number in the caller's set-up, or 0.
func (c *watchedCall) requested(element string) int {
	value, _ := c.setup.Head.Int(element)
	return value
}

// toCaller describes a message on the caller's side of the call.
func (c *watchedCall) toCaller(names ...string) scene.Msg {
	if c.Caller.At != "" {
		return scene.M(c.Caller.At, names...).Under(scene.OriginalLink, c.Name)
	}
	return scene.M(c.Caller.Name, names...).On(c.Name)
}

// expectOffer expects the set-up that the caller asked for. It returns nil
// where the test port does not show one, or shows several.
func (c *watchedCall) expectOffer() *tester.Match {
	s := c.s
	c.guarded = false
	switch {
	case c.Called.Number != "":
		return nil
	case c.Group() && c.Called.At == "":
		s.ExpectOffer(c.Call)
		c.judgeOffer(sight(s, s.Expect(scene.M(scene.TheGroup, "D-SETUP"), scene.M("Bob", "D-SETUP"))))
		return nil
	}
	return c.offered(s.Expect(s.Offer(c.Call)))
}

// offered judges the one set-up of a call, and notes how it is to be answered.
func (c *watchedCall) offered(offer *tester.Match) *tester.Match {
	c.Hook = offer.Head.Text(hookMethod) == "1" || offer.Head.Text("hook method") == "hook"
	c.judgeOffer(sighting{c.s, offer.Event, offer.Head})
	return offer
}

func (c *watchedCall) judgeOffer(v sighting) {
	const restricted = 3
	withheld := c.requested("clir control") == restricted
	if priority := c.requested("call priority"); priority != 0 {
		got, _ := v.Int("call priority")
		v.require(got == priority, "call priority", priority)
	}
	if v.Message.Op == adapters.OpISI {
		c.judgeParams(v)
		v.names("called party", c.Called)
		v.require(!withheld || v.Text("clir") == "true", "clir", true)
	} else {
		v.pin(basicService, c.service())
		c.judgeDuplex(v)
		v.require(!withheld || !v.has("calling party ssi"), "calling party ssi", "absent, under CLIR")
	}
	if v.has("calling party ssi") {
		v.names("calling party", c.Caller)
	}
}

func (c *watchedCall) judgeDuplex(v sighting) {
	v.pin(duplexSelection, map[bool]int{true: 1}[c.Duplex])
}

// judgeParams is judgeOffer for the ISI's SETUP.
func (c *watchedCall) judgeParams(v sighting) {
	mode, _ := v.Int("circuit mode")
	v.require(mode == c.service()/dataService, "circuit mode", c.service()/dataService)
	kind := map[bool]string{false: "individual", true: "group"}[c.Group()]
	v.require(v.Text("communication type") == kind, "communication type", kind)
	v.require((v.Text("simplex duplex") == "duplex") == c.Duplex, "simplex duplex", "as the caller asked")
}

// complete has the called party answer. A caller who has talked to a
// dispatcher is connected already, and need not be told again.
func (c *watchedCall) complete() {
	s := c.s
	if !c.connected {
		if c.Hook && c.Called.Number == "" {
			s.Alert(c.Call)
		}
		s.Accept(c.Call)
		for _, e := range s.Events()[c.setup.Number:] {
			switch v := (sighting{s, e, e.Head}); {
			case e.FromIUT && e.Party == c.Caller.Name && e.Head.Is("D-CONNECT"):
				c.judgeDuplex(v)
			case e.FromIUT && e.Message.Op == adapters.OpISI && e.Party == c.Caller.At && e.Head.Is("CONNECT"):
				v.require(v.Text(divertedFlag) != "true", divertedFlag, "false or absent, as the called party has answered")
			}
		}
		return
	}
	c.expectCallerConnected()
	switch {
	case c.Called.At != "":
		s.Answer(scene.M(c.Called.At, "CONNECT").On(c.Name))
	case c.Called.Number != "":
		s.External(c.Called.Name, "answer")
	case !c.Group():
		s.Answer(scene.M(c.Called.Name, "U-CONNECT").On(c.Name))
		s.Expect(scene.M(c.Called.Name, "D-CONNECT ACKNOWLEDGE").On(c.Name))
	}
}

// expectCallerConnected returns the message that first connects the caller.
// Later it only allows another, and returns nil.
func (c *watchedCall) expectCallerConnected() *tester.Match {
	again, remote := c.connected, c.Caller.At != ""
	c.connected = true
	switch {
	case again && remote:
		c.s.Allow(1, c.toCaller("THROUGH CONNECT", "CONNECT"))
	case again:
		c.s.Allow(1, c.toCaller("D-CONNECT"))
	case remote:
		m := c.s.Expect(c.toCaller("CONNECT").In("CONNECT"))
		c.s.Answer(c.toCaller("CONNECT ACKNOWLEDGE"))
		return m
	default:
		return c.s.Expect(c.toCaller("D-CONNECT"))
	}
	return nil
}

// goThrough takes the call from its offer to its end.
func (c *watchedCall) goThrough() {
	c.expectOffer()
	c.complete()
	c.s.Clear(c.Caller.Name, c.Name)
	if c.Group() && c.Called.At != "" {
		c.s.Expect(c.s.Clearing(c.Called.Name, c.Name))
	}
}

// abandon has the caller clear, under the dummy identifier if the SwMI has
// given none (EN 300 392-2, 14.5.1.3.1).
func (c *watchedCall) abandon() {
	s := c.s
	s.Quiet(s.ResponseTime())
	if c.Caller.At != "" || c.Leg(c.Caller.Name).Known() {
		s.Hangup(c.Caller.Name, c.Name)
		return
	}
	s.Send(scene.M(c.Caller.Name, "U-DISCONNECT"))
	s.Expect(scene.M(c.Caller.Name, "D-RELEASE", "D-DISCONNECT"))
}

// expectCallerCleared expects the end of the call's first leg.
func (c *watchedCall) expectCallerCleared() {
	if c.Caller.At != "" {
		c.s.Expect(c.toCaller("DISCONNECT"))
	} else {
		c.s.Expect(c.toCaller("D-DISCONNECT", "D-RELEASE"))
	}
}
