package tester

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/results"
)

func TestOracle(t *testing.T) {
	const ms = time.Millisecond
	invocation := Timer{Min: 5000 * ms, Declared: 5000 * ms}
	longer := Timer{Min: 5000 * ms, Declared: 8000 * ms}
	locChange := Timer{Max: 15000 * ms, Should: true, Declared: 15000 * ms}
	for _, c := range []struct {
		name                             string
		timer                            Timer
		measured, tolerance, uncertainty time.Duration
		want                             results.Verdict
	}{
		{"a 5.0 s invocation timer", invocation, 5000 * ms, 0, 0, results.Pass},
		{"a 4.9 s invocation timer", invocation, 4900 * ms, 0, 0, results.Fail},
		{"a millisecond short", invocation, 4999 * ms, 0, 0, results.Fail},
		{"short by the tolerance", invocation, 4900 * ms, 100 * ms, 50 * ms, results.Pass},
		{"short by more, within the uncertainty", invocation, 4850 * ms, 100 * ms, 50 * ms, results.Inconclusive},
		{"short by more than both", invocation, 4849 * ms, 100 * ms, 50 * ms, results.Fail},
		{"legal, but shorter than declared", longer, 6000 * ms, 0, 0, results.Warn},
		{"legal, but longer than declared", invocation, 6000 * ms, 0, 0, results.Warn},
		{"as declared, for all we can tell", longer, 8150 * ms, 100 * ms, 50 * ms, results.Pass},
		{"over a recommended maximum", locChange, 16000 * ms, 0, 0, results.Warn},
		{"over a required maximum", Timer{Max: time.Second}, 1001 * ms, 0, 0, results.Fail},
	} {
		if got, _ := c.timer.Judge(c.measured, c.tolerance, c.uncertainty); got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
}
