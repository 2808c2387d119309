package tester

import (
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/results"
)

const (
	// maxUncertainty is how far off its schedule a case may run and still
	// fail an IUT. Beyond it, a timer may have expired that was to be met.
	maxUncertainty = time.Second
	// maxOperatorDelay is the same for a person. It stays under the 5 s of
	// the services' shortest timers.
	maxOperatorDelay = 4 * time.Second
)

// doubt says why a breach may be the bench's doing and not the IUT's, or "".
func (t *T) doubt(finding results.Finding) string {
	if t.Virtual() || !t.started() {
		return ""
	}
	switch o := &t.operator; {
	case o.slowest > maxOperatorDelay:
		return fmt.Sprintf("the operator took %s, in which a timer may have expired: ", Seconds(o.slowest))
	case o.vouched && finding.Event == 0:
		return "the case checks more than the operator was asked: "
	}
	switch u := t.Uncertainty(); {
	case u > maxUncertainty:
		return fmt.Sprintf("the link or the tester stalled for %s: ", Seconds(u))
	case t.sendBy > 0 && t.now+u >= t.sendBy:
		return fmt.Sprintf("the tester could not be sure to answer by %s: ", Seconds(t.sendBy))
	}
	return ""
}

// checkTimeable ends a case in which a person started or saw the end of a timer.
func (t *T) checkTimeable(timer Timer, start, end time.Duration) {
	if slices.Contains(t.operator.moments, start) || slices.Contains(t.operator.moments, end) {
		t.Inconclusivef("the %s cannot be timed by an operator", timer.Name)
	}
}
