package campaign_test

import (
	"context"
	"encoding/json"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

func profileWith(pairs ...string) *proforma.Profile {
	p := must.Get(proforma.Load("reference"))
	for i := 0; i < len(pairs); i += 2 {
		p = must.Get(p.With(pairs[i], pairs[i+1]))
	}
	return p
}

// filtered is an IUT whose answers pass through a function.
type filtered struct {
	adapters.IUT
	filter func(in adapters.Message, out []adapters.Message) []adapters.Message
}

func (f filtered) Handle(m adapters.Message) []adapters.Message { return f.filter(m, f.IUT.Handle(m)) }

// trial is one scenario against the reference.
type trial struct {
	name, tags, steps string
	// judged and actual change the tester's profile and the IUT's.
	judged, actual []string
	filter         func(in adapters.Message, out []adapters.Message) []adapters.Message
	verdict        results.Verdict
	reason         string
}

func (c trial) plan() campaign.Plan {
	all := must.Get(shipped.Catalog())
	feature := "Feature: f\n@TRIAL-01.1 @hold " + c.tags + "\nScenario: s\n" + c.steps
	if err := all.AddFeatures(fstest.MapFS{"f.feature": {Data: []byte(feature)}}, "own", nil); err != nil {
		panic(err)
	}
	return campaign.Plan{
		Catalog: all, Selectors: []string{"TRIAL-01"}, Profile: profileWith(c.judged...),
		Dial: inproc.Dialer(func() adapters.IUT {
			iut := must.Get(reference.New(profileWith(c.actual...)))
			if c.filter != nil {
				return filtered{iut, c.filter}
			}
			return iut
		}),
	}
}

func run(plan campaign.Plan) (*campaign.Campaign, []*trace.Trace) {
	c := must.Get(campaign.Open(context.Background(), plan))
	defer c.Close()
	var traces []*trace.Trace
	c.Run(context.Background(), func(_ results.Case, t *trace.Trace) error {
		traces = append(traces, t)
		return nil
	})
	return c, traces
}

const (
	invoked = `
		Given Alice and Bob are in call A
		When Alice sends U-INFO on call A with HOLD INVOKE
	`
	acknowledged = "Then Alice receives D-INFO on call A with HOLD INVOKE ACK\n"
	notified     = "Then Bob receives D-INFO on call A with notification 11\n"
	result       = "| invocation result | $result |\n"
	unanswered   = `
		Given Alice and Bob are in call A
		When the user sends TNSS-HOLD-INVOKE request on call A
		Then the SwMI receives U-INFO on call A with HOLD INVOKE
		And the HOLD invocation timer starts
		And the SwMI receives U-INFO on call A with HOLD INVOKE when the HOLD invocation timer expires
		And the user may receive TNSS-HOLD-INVOKE confirm on call A
	`
	informed = `
		Given Alice and Bob are in call A
		When the SwMI sends D-INFO on call A with notification 11
		Then the user receives TNSS-HOLD-INFORM 1 indication on call A
	`
)

// adding has the IUT send extra after each message with that op.
func adding(op string, extra adapters.Message) func(adapters.Message, []adapters.Message) []adapters.Message {
	return func(in adapters.Message, out []adapters.Message) []adapters.Message {
		if in.Op == op {
			return append(out, extra)
		}
		return out
	}
}

var hidden = []string{"ms.hidden_indications", `["TNSS-HOLD-INFORM*"]`}

var allHidden = []string{"ms.hidden_indications", `["TNSS-*"]`}

var trials = []trial{
	{name: "in one order", tags: "@swmi", steps: invoked + acknowledged + notified, verdict: results.Pass},
	{name: "in the other", tags: "@swmi", steps: invoked + notified + acknowledged, verdict: results.Pass},
	{
		name: "a leftover", tags: "@swmi", steps: invoked + acknowledged,
		verdict: results.Fail, reason: "nothing more; received D-INFO with notification 11 to Bob",
	},
	{name: "an allowed one", tags: "@swmi", steps: invoked + acknowledged + "And Bob may receive notification 11", verdict: results.Pass},
	{
		name: "a stale message meets no later step", tags: "@swmi",
		steps:   invoked + acknowledged + "When Bob sends U-INFO on call A\n" + notified,
		verdict: results.Fail, reason: "nothing more",
	},
	{
		name: "one message meets one step", tags: "@swmi", steps: invoked + acknowledged + notified + notified,
		verdict: results.Fail, reason: "nothing within 2.000 s",
	},
	{
		name: "a wrong element", tags: "@swmi", steps: invoked + acknowledged + "| invocation result | unsuccessful |",
		verdict: results.Fail, reason: "expected invocation result = 0 (unsuccessful); received invocation result = 1 (successful), bit 62",
	},
	{
		name: "alternatives, and an absent element", tags: "@swmi", verdict: results.Pass,
		steps: invoked + notified + "Then Alice receives D-RELEASE or D-INFO with HOLD INVOKE ACK:\n" +
			"| invocation result | 0 or 1 |\n| invocation failure cause | absent |\n| call identifier | anything but 0 |",
	},
	{
		name: "the wrong addressee", tags: "@swmi", steps: invoked + acknowledged + "And Carol receives notification 11",
		verdict: results.Fail, reason: "no such message within 2.000 s, up to 2.000 s; only D-INFO with notification 11 to Bob",
	},
	{
		name: "a forbidden message", tags: "@swmi", steps: invoked + acknowledged + "And Bob receives no notification",
		verdict: results.Fail, reason: "expected no notification to Bob",
	},
	{name: "a should", tags: "@swmi", steps: invoked + "Then Bob should receive notification 12", verdict: results.Warn},
	{
		name: "silence in the preamble", tags: "@swmi", steps: "Given Bob receives D-SETUP\n" + acknowledged,
		verdict: results.Inconclusive, reason: "in the preamble",
	},
	{
		name: "only a hidden indication is forbidden", tags: "@ms", judged: hidden,
		steps:   "Given Alice and Bob are in call A\nThen the user receives no TNSS-HOLD-INFORM 1 indication",
		verdict: results.NotApplicable, reason: "nothing to observe",
	},
	{name: "no check", tags: "@swmi", steps: invoked, verdict: results.Error, reason: "checks nothing"},
	{
		name: "a deselected case", tags: "@swmi @needs:!swmi.isi", steps: invoked,
		verdict: results.NotApplicable, reason: "swmi.isi",
	},
	{
		name: "a truncated PDU, even in the preamble", tags: "@swmi", steps: invoked + acknowledged + notified,
		filter:  adding(adapters.OpAir, adapters.Message{Op: adapters.OpAir, SSI: 1001, Bits: 16, Hex: "4504"}),
		verdict: results.Fail, reason: "call identifier",
	},
	{
		name: "a harmless D-INFO", tags: "@swmi", steps: invoked + acknowledged + notified, verdict: results.Pass,
		filter: adding(adapters.OpAir, adapters.Message{Op: adapters.OpAir, SSI: 1001, Bits: 25, Hex: "45000000"}),
	},
	{
		name: "a misspelt primitive", tags: "@ms", steps: informed,
		filter:  adding(adapters.OpAir, adapters.Message{Op: adapters.OpPrimitive, Name: "TNCC-NOTIFY indicaton"}),
		verdict: results.Error, reason: `did you mean "TNCC-NOTIFY indication"`,
	},
	{
		name: "a refusal", tags: "@ms", steps: informed,
		filter:  adding(adapters.OpPrimitive, adapters.Message{Op: adapters.OpRefused, Reason: "keypad locked"}),
		verdict: results.Inconclusive, reason: "keypad locked",
	},
	{name: "nothing to observe", tags: "@ms", steps: informed, judged: hidden, actual: hidden, verdict: results.NotApplicable},
	{name: "something to observe", tags: "@ms", steps: informed + "And Bob can clear call A", judged: hidden, actual: hidden, verdict: results.Pass},
	{
		name: "a timer runs out, though its expiry is hidden", tags: "@ms", judged: allHidden, actual: allHidden, verdict: results.Pass,
		steps: `Given Alice and Bob are in call A
			When the user sends TNSS-HOLD-INVOKE request on call A
			Then the SwMI receives U-INFO on call A with HOLD INVOKE
			And the HOLD invocation timer starts
			And the user receives TNSS-HOLD-INVOKE confirm on call A when the HOLD invocation timer expires
			And the SwMI receives U-INFO on call A with HOLD INVOKE`,
	},
	{
		name: "anything but a variable leaves it as it is", tags: "@swmi", verdict: results.Pass,
		steps: invoked + acknowledged + result + notified + "| notification indicator | anything but $result |\n" +
			"When Alice sends U-INFO on call A with HOLD RETRIEVE\nThen Bob may receive notification\n" +
			"And Alice receives HOLD RETRIEVE ACK:\n| retrieval result | $result |",
	},
	{
		name: "a variable twice in a message", tags: "@swmi", steps: invoked + notified + acknowledged + result + "| D-INFO: poll request | $result |",
		verdict: results.Fail, reason: "= 1 ($result)",
	},
	{
		name: "a variable with no value is no wildcard", tags: "@swmi", steps: invoked + notified + acknowledged + "| invocation result | 0 or $slip |",
		verdict: results.Error, reason: "$slip has no value yet",
	},
	{
		name: "nothing more than the carrier of a rider", tags: "@swmi", verdict: results.Pass,
		steps: invoked + acknowledged + "And Bob receives notification 11\nAnd Bob receives nothing",
	},
	{name: "an answer to no call", tags: "@ms", steps: "When call B is answered", verdict: results.Error, reason: "call B was never set up"},
	{name: "a timer with no start", tags: "@ms", steps: "When the HOLD invocation timer starts", verdict: results.Error, reason: "no message has passed"},
	{name: "a 5.0 s invocation timer", tags: "@ms", steps: unanswered, verdict: results.Pass},
	{
		name: "a 4.9 s invocation timer", tags: "@ms", steps: unanswered, actual: []string{"ms.hold.invocation_timer", "4900ms"},
		verdict: results.Fail, reason: "at least 5.000 s",
	},
	{
		name: "a 6 s one declared as 5 s", tags: "@ms", steps: unanswered, actual: []string{"ms.hold.invocation_timer", "6s"},
		verdict: results.Warn, reason: "as declared",
	},
}

func TestVerdicts(t *testing.T) {
	for _, trial := range trials {
		c, _ := run(trial.plan())
		if got := c.Results.Cases[0]; got.Verdict != trial.verdict || !strings.Contains(got.Reason, trial.reason) {
			t.Errorf("%s: got %s (%s), want %s (%s)", trial.name, got.Verdict, got.Reason, trial.verdict, trial.reason)
		}
	}
}

func TestAStoredTraceGivesItsVerdictAgain(t *testing.T) {
	for _, trial := range trials {
		plan := trial.plan()
		c, traces := run(plan)
		if traces[0] == nil {
			continue
		}
		var stored trace.Trace
		if err := json.Unmarshal(must.Get(json.Marshal(traces[0])), &stored); err != nil {
			t.Fatal(err)
		}
		replay := tester.NewReplay(&stored)
		again := c.Cases[0].Run(must.Get(plan.Catalog.Stage(plan.Profile)), replay)
		if first := c.Results.Cases[0]; again.Verdict != first.Verdict || again.Reason != first.Reason || replay.Diverged() != nil {
			t.Errorf("%s: %s (%s), then %s (%s): %v", trial.name, first.Verdict, first.Reason, again.Verdict, again.Reason, replay.Diverged())
		}
	}
}

func TestStrictMakesAWarningAFail(t *testing.T) {
	plan := trial{tags: "@swmi", steps: invoked + "Then Bob should receive notification 12"}.plan()
	plan.Strict = true
	if c, _ := run(plan); c.Results.Cases[0].Verdict != results.Fail || c.Results.ExitStatus() != 1 {
		t.Errorf("got %+v", c.Results.Cases[0])
	}
}

func TestABadStepIsFoundBeforeTheIUTIsTouched(t *testing.T) {
	for steps, want := range map[string]string{
		"When Alice snds U-INFO on call A with HOLD INVOKE":      `own/f.feature:4: undefined step "Alice snds`,
		"When Alice sends U-INFOO":                               `did you mean "U-INFO"`,
		"Then Alice receives D-INFO within 0 s":                  "from 1 ms",
		"When 0.0001 ms pass":                                    "a whole number of milliseconds",
		"When 150000000 min pass":                                "our limit of 1440 min",
		"Given the tester leaves U-RESTOR unanswered":            `does not answer "U-RESTOR" by itself`,
		"When Alice sends D-INFO":                                "runs the other way",
		"When the user sends TNCC-RELEASE request":               "a SwMI's parties are",
		"When the terminal roams":                                "for the role ms",
		"When Alice roams:\n| a | b |":                           "takes no table",
		"When the HOLD invokation timer starts":                  `did you mean "HOLD invocation timer"`,
		acknowledged + "| invokation result | 1 |":               `did you mean "invocation result"`,
		acknowledged + "| invocation result | sucessful |":       `did you mean "successful"`, //nolint:misspell // On purpose.
		acknowledged + "| invocation result | 2 |":               "neither a number of 1 bits",
		"When Alice sends U-INFO:\n| call identifier | 1 or 2 |": "must be definite",
	} {
		plan := trial{tags: "@swmi", steps: steps}.plan()
		plan.Dial = nil
		if _, err := campaign.Open(context.Background(), plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", steps, err, want)
		}
	}
}

func TestAnAmbiguousStepIsAnError(t *testing.T) {
	plan := trial{tags: "@swmi", steps: invoked}.plan()
	plan.Catalog.Steps = append(plan.Catalog.Steps, plan.Catalog.Steps[0])
	err := plan.Catalog.Bind(must.Get[[]*catalog.Case](plan.Catalog.Select("TRIAL-01")))
	if err == nil || !strings.Contains(err.Error(), "own/f.feature:6: ambiguous step") {
		t.Errorf("got %v", err)
	}
}
