package cad

import (
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// This file is how a list of addresses or areas combines with the restricted
// service. The standard leaves that open (D14), but a list must count (D27).

// trial is a definition with one list, and a call that it names and one that it does not.
type trial struct {
	user, direction, list, entry, cause string
	listed, unlisted                    attempt
}

// attempt is a speech call. Its area is an item of the profile, if it selects one.
type attempt struct{ caller, called, area string }

func swmiListSpecs() {
	destination := trial{"Alice", meaning.Outgoing, "destinations", "Bob", byDestination, attempt{"Alice", "Bob", ""}, attempt{"Alice", "Carol", ""}}
	source := trial{"Bob", meaning.Incoming, "sources", "Alice", bySource, attempt{"Alice", "Bob", ""}, attempt{"Carol", "Bob", ""}}
	area := trial{"Alice", meaning.Outgoing, "areas", "the area", byArea, attempt{"Alice", "Bob", "area"}, attempt{"Alice", "Bob", "other_area"}}
	const outgoing, incoming = "swmi.cad.basic_services=outgoing_speech", "swmi.cad.basic_services=incoming_speech"

	DescribeTable("It makes a difference to a call whether DEFINE has listed its", listCounts,
		Entry("destination", Label("CAD-SWMI-02.31"), spec.Needs("swmi.cad.destination", outgoing), destination),
		Entry("source", Label("CAD-SWMI-02.32"), spec.Needs("swmi.cad.source", incoming), source),
		Entry("area", Label("CAD-SWMI-02.33"), spec.Needs("swmi.cad.area", outgoing), area),
	)
	DescribeTable("Whichever cause it gives, REQUEST names both parties of a call that is halted only for its", partiesAreNamed,
		Entry("destination", Label("CAD-SWMI-05.11"), spec.Needs("swmi.cad.destination", outgoing), destination),
		Entry("source", Label("CAD-SWMI-05.12"), spec.Needs("swmi.cad.source", incoming), source),
	)
}

func (t attempt) make(s *scene.Scene, name string) *watchedCall {
	s.When("%s makes speech call %s to %s", t.caller, name, t.called)
	var cells []string
	if t.area != "" {
		cells = []string{"area selection", "{pixit.cad." + t.area + "}"}
	}
	return makeCall(s, t.caller, speech, name, t.called, pairs(cells))
}

// define has the trial's basic service added or deleted, with any further rows.
func (t trial) define(s *scene.Scene, change string, cells ...string) {
	manage(s, "Frank", define, rows(s, append(cells, "users", t.user, "change", change, t.direction, speech)...))
	expectAcks(s, "Frank", define, outcomes(s, define, t.user, accepted))
}

// play makes both calls. It returns the authorization of the listed one, still
// open, and whether the other was halted too.
func (t trial) play(s *scene.Scene) (listed *authorization, haltsAll bool) {
	s.Given("Frank has restricted %s's %s speech, with the %s %s", t.user, t.direction, t.list, t.entry)
	authorize(s, "Frank", "an authorized user", "", "")
	authorize(s, "Dave", "a dispatcher", "", "")
	t.define(s, "add", t.list, t.entry, "dispatchers", "Dave")

	unlisted := t.unlisted.make(s, "A")
	s.Then("call A, which is not listed, goes through, or is halted for Dave for its basic service alone")
	haltsAll = unlisted.eitherReading("Dave")

	call := t.listed.make(s, "B")
	s.Then("call B, which is listed, is halted for Dave")
	return call.halt([]string{"Dave"}, t.cause), haltsAll
}

// listCounts takes any of three effects: only the listed call is halted, or it
// has a cause of its own, or the list halts it with no service restricted.
func listCounts(t trial) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		a, haltsAll := t.play(s)
		a.reject()
		if !haltsAll || strings.Contains(a.request.Fields(interceptionCause)[0].Meaning, t.cause) {
			return
		}
		s.When("Frank deletes the basic service, as the %s have made no difference so far", t.list)
		t.define(s, "delete")
		clear(scene.State[arrangement](s).services)
		call := t.listed.make(s, "C")
		s.Then("the %s alone halt call C", t.list)
		call.halt([]string{"Dave"}, t.cause).reject()
	})
}

func partiesAreNamed(t trial) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		a, haltsAll := t.play(s)
		s.Then("REQUEST has named both parties, unless the basic service is reason enough")
		for _, kind := range []string{"calling party address type", "called party address type"} {
			a.request.require(haltsAll || a.request.has(kind), kind, "present, as the call is halted for an address")
		}
		a.reject()
	})
}

// eitherReading lifts the guard to see which reading the SwMI takes. A call
// that is halted must still not have reached its called party.
func (c *watchedCall) eitherReading(dispatcher string) (halted bool) {
	s := c.s
	c.guarded = false
	diverted := scene.State[arrangement](s).interception == immediate
	_, requests := c.requests([]string{dispatcher}, diverted)
	m := s.Expect(append(requests, s.Offer(c.Call))...)
	if m.Alternative == len(requests) {
		c.offered(m)
		c.complete()
		s.Clear(c.Caller.Name, c.Name)
		return false
	}
	c.guarded = true
	for _, e := range slices.Clone(s.Events()[c.setup.Number:]) {
		guard(s, e)
	}
	a := c.judgeRequest(m, dispatcher, diverted, "")
	a.settle()
	a.accept()
	return true
}
