package console

import (
	"fmt"
	"time"

	"github.com/tetratester/tetratester/results"
)

// forecast follows a run on the real clock against its estimate.
type forecast struct {
	cases       map[string]time.Duration
	connections int
	// left is the estimate for the cases to come. Due is that for those that
	// have run, and spent what they took.
	left, due, spent time.Duration
}

// Estimate announces how long the run will take, given the time of each case,
// how many run at once, and the share of those tagged long. From then on the
// time left is shown.
func (c *Console) Estimate(cases map[string]time.Duration, connections, longCases int, long time.Duration) {
	c.forecast = &forecast{cases: cases, connections: connections}
	var longest time.Duration
	for _, d := range cases {
		c.forecast.left, longest = c.forecast.left+d, max(longest, d)
	}
	c.Printf("It will take about %s, and more with a slow link or an operator.\n",
		roughly(max(c.forecast.left/time.Duration(connections), longest)))
	if longCases > 0 {
		c.Printf("Of that, %s is for %s, which --skip-long leaves out.\n", roughly(long/time.Duration(connections)), Count(longCases, "long case"))
	}
}

// after takes a case off the forecast, and words the time left. The bench's
// pace so far counts for more as the run goes on.
func (f *forecast) after(k results.Case) string {
	if f == nil {
		return ""
	}
	const prior = time.Minute
	f.left -= f.cases[k.ID]
	f.due += f.cases[k.ID]
	f.spent += time.Duration(k.WallMS * float64(time.Millisecond))
	pace := float64(f.spent+prior) / float64(f.due+prior)
	return fmt.Sprintf("  (%s left)", roughly(time.Duration(pace*float64(f.left)/float64(f.connections))))
}

func roughly(d time.Duration) string {
	switch minutes := int(d.Round(time.Minute).Minutes()); {
	case d < 90*time.Second:
		return fmt.Sprintf("%.0f s", d.Seconds())
	case minutes < 60:
		return fmt.Sprintf("%d min", minutes)
	default:
		return fmt.Sprintf("%d h %d min", minutes/60, minutes%60)
	}
}
