package tester

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// stopped unwinds a case whose verdict is settled.
type stopped struct{}

var gravity = []results.Verdict{results.Pass, results.Warn, results.Inconclusive, results.Error, results.Fail}

// Graver orders the verdicts; a case keeps its gravest.
func Graver(a, b results.Verdict) bool { return slices.Index(gravity, a) > slices.Index(gravity, b) }

// Should makes each breach in f a warning. The case still ends there, as the
// IUT's state is no longer known.
func (t *T) Should(f func()) {
	defer func(was bool) { t.should = was }(t.should)
	t.should = true
	f()
}

// AsDeclared makes each breach a warning, through the next stimulus and its
// answers. It is for a wait that only a timer's declared value justifies.
func (t *T) AsDeclared() { t.declaredFor = 2 }

// Decisive makes each breach in f a fail, even in the preamble. It is for steps
// that other cases examine, and that only this one repeats up to a limit.
func (t *T) Decisive(f func()) {
	defer func(was bool) { t.decisive = was }(t.decisive)
	t.decisive = true
	f()
}

// Breach ends the case because the IUT did not do what the step asks: a fail
// in the body, a warning under Should, and inconclusive in the preamble.
func (t *T) Breach(finding results.Finding) {
	switch doubt := t.doubt(finding); {
	case doubt != "":
		t.stop(results.Inconclusive, doubt, finding)
	case t.phase == trace.Preamble && !t.decisive:
		t.stop(results.Inconclusive, "in the preamble: ", finding)
	case t.should:
		t.stop(results.Warn, "", finding)
	case t.declaredFor > 0:
		t.stop(results.Warn, "the timer may be shorter than declared: ", finding)
	}
	t.stop(results.Fail, "", finding)
}

// Warn notes a broken recommendation that leaves the IUT's state known, so
// that the case goes on to its "shall" checks.
func (t *T) Warn(finding results.Finding) { t.record(results.Warn, "", finding) }

// Inconclusivef ends a case whose purpose cannot be reached.
func (t *T) Inconclusivef(format string, args ...any) {
	t.stop(results.Inconclusive, fmt.Sprintf(format, args...), results.Finding{})
}

// Errorf ends a case that is itself at fault.
func (t *T) Errorf(format string, args ...any) {
	t.stop(results.Error, fmt.Sprintf(format, args...), results.Finding{})
}

func (t *T) stop(verdict results.Verdict, reason string, finding results.Finding) {
	t.record(verdict, reason, finding)
	panic(stopped{})
}

// record sets the verdict, if it is graver than the one that stands.
func (t *T) record(verdict results.Verdict, reason string, finding results.Finding) {
	if t.phase == trace.Postamble || !Graver(verdict, t.outcome.Verdict) {
		return
	}
	if steps := t.outcome.Trace.Steps; len(steps) > 0 {
		last := steps[len(steps)-1]
		finding.Step, finding.Source = last.Text, last.Source
	}
	if len(finding.Expected) > 0 {
		reason += "expected " + strings.Join(finding.Expected, ", or ") + "; received " + finding.Received
	}
	t.outcome.Verdict, t.outcome.Reason, t.outcome.Finding = verdict, reason, &finding
}
