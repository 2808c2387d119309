package ccbs

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
)

// Groups for a step's phrase.
var (
	userOrGroup = "(" + strings.Join(scene.Users, "|") + "|" + scene.TheGroup + ")"
	requestList = `([A-Z]\d*(?:(?:, | and )[A-Z]\d*)*)`
)

var requestSteps = []gherkin.Step{
	{
		Phrase: `for request {call}, {party} (sends|answers with) (.+?)`, Example: "for request A, Dave sends CCBS-REQUEST",
		Doc: "Sends a CCBS flow or primitive with the request's CCBSI, identities and call parameters. " +
			"A request has the name of the call that met busy. A table gives other elements.",
		Do: sendFor,
	},
	{
		Phrase:  `for request {call}, {party} (receives|should receive|may receive) (.+?)(?: when the (.+ timer) expires)?`,
		Example: "for request A, North receives CCBS-MONITOR",
		Doc: "Expects a CCBS flow or primitive, and checks every element that the request fixes. " +
			"A new CCBSI must not be in use. The flows that start a timer start it here.",
		Do: receiveFor,
	},
}

var (
	signalName  = regexp.MustCompile(`(?:TNSS-)?CCBS-[A-Z-]+(?: request| confirm| indication)?`)
	requestName = regexp.MustCompile(`[A-Z]\d*`)
)

// listed returns the requests that a requestList names.
func listed(s *scene.Scene, list string) (all []*request) {
	for _, name := range requestName.FindAllString(list, -1) {
		all = append(all, named(s, name))
	}
	return all
}

// written is a step's message, with the rows that belong to its flow or
// primitive set apart.
type written struct {
	scene.Msg
	name  string
	given elements
}

func parse(c gherkin.Context, call, party, text string, table gherkin.Table, sending bool) (written, error) {
	if _, err := steps.Parse(c, party, text, table, sending); err != nil {
		return written{}, err
	}
	w := written{name: signalName.FindString(text), given: elements{}}
	declared := signal(w.name)
	if declared == nil {
		return w, fmt.Errorf("%q has no flow or primitive of CCBS", text)
	}
	var others gherkin.Table
	for _, row := range table {
		if _, ok := declared.Leaf(row[0]); ok {
			w.given[row[0]] = row[1]
		} else {
			others = append(others, row)
		}
	}
	if _, ok := declared.Leaf("call"); ok && text == w.name {
		text += " on call " + call
	}
	var err error
	w.Msg, err = steps.Parse(c, party, text, others, sending)
	return w, err
}

func sendFor(c gherkin.Context, call, party, verb, text string, table gherkin.Table) (scene.Action, error) {
	w, err := parse(c, call, party, text, table, true)
	return func(s *scene.Scene) {
		r, send := named(s, call), s.Send
		if verb != "sends" {
			send = s.Answer
		}
		r.sent(s, send(r.outgoing(s, w.Msg, w.name, w.given)))
	}, err
}

func receiveFor(c gherkin.Context, call, party, verb, text, timerName string, table gherkin.Table) (scene.Action, error) {
	w, err := parse(c, call, party, text, table, false)
	var timer scene.Timer
	if err == nil && timerName != "" {
		timer, err = c.Services.Timer(timerName)
	}
	receive := func(s *scene.Scene) {
		r := named(s, call)
		switch m, optional := r.incoming(s, w.Msg, w.name, w.given), verb == "may receive"; {
		case optional && timerName == "":
			s.Allow(1, m)
		case optional:
			r.noted(s, s.AwaitExpiry(r.time(s, timer), m))
		case timerName == "":
			r.noted(s, s.Expect(m))
		default:
			r.noted(s, s.ExpectExpiry(r.time(s, timer), m))
		}
	}
	if verb == "should receive" {
		return func(s *scene.Scene) { s.Should(func() { receive(s) }) }, err
	}
	return receive, err
}
