// Package tester runs one case: it sends, expects, keeps time, judges and
// records. It knows no service.
//
// What the IUT sends waits in an inbox, in no binding order, until an
// expectation claims it. Whatever is unclaimed when the case sends its next
// stimulus, or ends, is a leftover, and fails the case unless it is harmless.
package tester

import (
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Config is what the tester needs to know of the IUT and the profile.
type Config struct {
	Role  string
	Codec *codec.Codec
	// ResponseTime is how long an answer may take (G6).
	ResponseTime time.Duration
	Tolerance    time.Duration
	// Patience is how long a control may take on the real clock.
	Patience time.Duration
	World    World
	// Brief leaves out the postamble and the trace's events, on which no verdict depends.
	Brief bool
}

// World is what surrounds the IUT in one case.
type World interface {
	// Setup is asked for once, just before the first message.
	Setup() *adapters.Setup
	// Party names the tester's side of a message.
	Party(adapters.Message) string
	// Observe sees every message of either side as it passes.
	Observe(*Event)
	// Harmless reports whether the IUT may send a part that nobody expected.
	Harmless(*Event, *Part) bool
	// Hidden reports whether the test port cannot show a primitive (G8).
	Hidden(name string) bool
	// Tolerates reports whether the profile gives a meaning to what the
	// tables forbid.
	Tolerates(codec.Violation) bool
	// Postamble returns the IUT to idle. Nothing in it is judged.
	Postamble()
}

// Outcome is all that one run of a case gives.
type Outcome struct {
	Verdict     results.Verdict
	Reason      string
	Finding     *results.Finding
	Timers      []results.Timer
	NotObserved []string
	Operator    []results.OperatorStep
	Elapsed     time.Duration
	Trace       *trace.Trace
	// Events is the trace's messages, decoded.
	Events []*Event
	// Broken is set when the link must not be used again.
	Broken bool
}

// T is one run of one case. A method that ends the case does not return.
type T struct {
	config  Config
	link    Link
	outcome Outcome

	phase  trace.Phase
	should bool
	// decisive is set while a breach in the preamble is a fail.
	decisive bool
	now      time.Duration
	turn     int
	// sendBy and running are set while the case waits inside a timer.
	sendBy  time.Duration
	running *approach
	// declaredFor counts the stimuli until AsDeclared ends.
	declaredFor int

	// last is the last message that the case sent or expected.
	last *Event

	inbox      []*Event
	allowances []*Allowance
	// looked is set once the case has looked for answers to its last stimulus.
	looked bool
	// checks counts the body's observations.
	checks int

	operator operator
}

// New prepares a case.
func New(id string, link Link, config Config) *T {
	return &T{config: config, link: link, phase: trace.Preamble, outcome: Outcome{
		Verdict: results.Pass,
		Trace:   &trace.Trace{Format: trace.Format, Case: id, Role: config.Role, Clock: link.Clock()},
	}}
}

// Run plays the preamble and the body, makes sure that nothing is left
// over, and plays the postamble.
func (t *T) Run(play func()) Outcome {
	t.guard(func() {
		play()
		t.conclude()
	})
	if t.started() && !t.outcome.Broken && !t.config.Brief {
		t.phase = trace.Postamble
		t.Step("Return to idle", "")
		t.guard(t.config.World.Postamble)
	}
	t.outcome.Elapsed = t.now
	return t.outcome
}

func (t *T) conclude() {
	if t.checks == 0 && len(t.outcome.NotObserved) == 0 {
		t.Errorf("the case checks nothing")
	}
	t.Step("Nothing is left over", "")
	t.Quiet(t.config.ResponseTime)
	t.judgeLeftovers()
	if t.checks == 0 && t.outcome.Verdict != results.Warn {
		t.outcome.Verdict, t.outcome.Finding = results.NotApplicable, nil
		t.outcome.Reason = "ms.hidden_indications leaves nothing to observe"
	}
}

// guard runs f up to its end or a verdict. A bug in a case is an error.
func (t *T) guard(f func()) {
	defer func() {
		if r := recover(); r != nil && r != (stopped{}) {
			t.record(results.Error, fmt.Sprintf("the case is faulty: %v", r), results.Finding{})
		}
	}()
	f()
}

// Step starts a step; source is the file and line that define it.
func (t *T) Step(text, source string) {
	steps := &t.outcome.Trace.Steps
	*steps = append(*steps, trace.Step{Text: text, Source: source, Phase: t.phase, At: t.now})
}

// Body ends the preamble: from here on, a breach is a fail.
func (t *T) Body() { t.phase = trace.Body }

// Now returns the time since the reset.
func (t *T) Now() time.Duration { return t.now }

// Virtual reports whether the clock is.
func (t *T) Virtual() bool { return t.link.Clock() == adapters.ClockVirtual }

// Events returns every message so far, of either side.
func (t *T) Events() []*Event { return t.outcome.Events }

// Last returns the last message that the case sent or expected.
func (t *T) Last() *Event { return t.last }

func (t *T) started() bool { return len(t.outcome.Events) > 0 }
