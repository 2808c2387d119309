package tester

import (
	"cmp"
	"fmt"
	"time"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Timer is what a standard and a profile say of one timer. A zero bound is
// no bound.
type Timer struct {
	Name, Clause string
	Min, Max     time.Duration
	// Should is set when the bounds are only recommended.
	Should   bool
	Declared time.Duration
}

// Judge is the timer oracle. It passes an interval within the tolerance,
// and finds a breach only beyond the tolerance and the uncertainty together.
// It returns the bound that decided anything but a pass.
func (timer Timer) Judge(measured, tolerance, uncertainty time.Duration) (results.Verdict, string) {
	breach, bound := time.Duration(0), ""
	if measured < timer.Min {
		breach, bound = timer.Min-measured, "at least "+Seconds(timer.Min)
	} else if timer.Max > 0 && measured > timer.Max {
		breach, bound = measured-timer.Max, "at most "+Seconds(timer.Max)
	}
	doubt := tolerance + uncertainty
	switch {
	case breach > doubt && timer.Should:
		return results.Warn, bound
	case breach > doubt:
		return results.Fail, bound
	case breach > tolerance:
		return results.Inconclusive, bound
	case timer.Declared > 0 && (measured-timer.Declared).Abs() > doubt:
		return results.Warn, Seconds(timer.Declared) + ", as declared"
	}
	return results.Pass, ""
}

// Measure judges a timer that started at start and whose expiry caused end.
// The case goes on after a warning.
func (t *T) Measure(timer Timer, start time.Duration, end *Event) {
	t.checkTimeable(timer, start, end.At)
	measured, uncertainty := end.At-start, t.Uncertainty()
	verdict, bound := timer.Judge(measured, t.config.Tolerance, uncertainty)
	t.recordTimer(timer, verdict, start, measured, uncertainty)
	if verdict == results.Pass {
		return
	}
	finding := results.Finding{
		Expected: []string{fmt.Sprintf("the %s to run %s (%s)", timer.Name, bound, timer.Clause)},
		Received: fmt.Sprintf("%s after %s (tolerance %s, uncertainty %s), at %s",
			end, Seconds(measured), Seconds(t.config.Tolerance), Seconds(uncertainty), Seconds(end.At)),
		Event: end.Number,
	}
	switch verdict {
	case results.Warn:
		t.record(verdict, "", finding)
	case results.Inconclusive:
		t.stop(verdict, "too close to call: ", finding)
	default:
		// A bound of the standard holds whatever the step itself asks.
		t.stop(verdict, "", finding)
	}
}

func (t *T) recordTimer(timer Timer, verdict results.Verdict, start, measured, uncertainty time.Duration) {
	t.outcome.Timers = append(t.outcome.Timers, results.Timer{
		Name: timer.Name, Clause: timer.Clause, Verdict: verdict,
		StartMS: trace.Millis(start), MeasuredMS: trace.Millis(measured),
		MinMS: trace.Millis(timer.Min), MaxMS: trace.Millis(timer.Max), DeclaredMS: trace.Millis(timer.Declared),
		ToleranceMS: trace.Millis(t.config.Tolerance), UncertaintyMS: trace.Millis(uncertainty),
	})
}

// approach is a wait inside a timer that is to run for length from start.
type approach struct {
	timer                      Timer
	start, length, uncertainty time.Duration
}

// cutShort ends the case at a message that came before the timer was to expire,
// and records the interval under the verdict that this gives.
func (t *T) cutShort(a *approach, e *Event) {
	defer func() { t.recordTimer(a.timer, t.outcome.Verdict, a.start, e.At-a.start, a.uncertainty) }()
	expected := fmt.Sprintf("the %s to run at least %s from %s (%s)", a.timer.Name, Seconds(a.length), Seconds(a.start), a.timer.Clause)
	t.Breach(results.Finding{Expected: []string{expected}, Received: e.Detail(), Event: e.Number})
}

// Approach lets time pass so that the next message reaches the IUT just inside
// the timer's minimum or, if it has none, its declared value. If the tester is
// too late to be sure of that, the case is inconclusive.
func (t *T) Approach(timer Timer, start time.Duration) {
	length := cmp.Or(timer.Min, timer.Declared)
	deadline, margin := start+length, time.Millisecond
	t.running = &approach{timer: timer, start: start, length: length}
	if timer.Min == 0 {
		t.AsDeclared()
	}
	if !t.Virtual() {
		u := t.Uncertainty()
		t.running.uncertainty = u
		if margin = realMargin + u; margin+u > maxShortfall {
			// The case goes on, for a breach would still be one.
			t.record(results.Inconclusive, fmt.Sprintf("an uncertainty of %s keeps the tester too far from the timer's end", Seconds(u)), results.Finding{})
		}
	}
	t.Quiet(deadline - t.config.Tolerance - margin - t.now)
	t.sendBy = deadline - t.config.Tolerance
}

const (
	// realMargin allows for the scheduling of a busy machine.
	realMargin = 200 * time.Millisecond
	// maxShortfall is the most by which a timer that passes may be short,
	// beyond the tolerance.
	maxShortfall = 850 * time.Millisecond
)

// checkPunctual follows the message for which Approach waited.
func (t *T) checkPunctual() {
	deadline := t.sendBy
	t.sendBy, t.running = 0, nil
	if deadline > 0 && t.now+t.Uncertainty() >= deadline {
		t.Inconclusivef("the tester could not be sure to answer by %s", Seconds(deadline))
	}
}

// Seconds writes a time as reports do.
func Seconds(d time.Duration) string { return fmt.Sprintf("%.3f s", d.Seconds()) }
