//go:build linux

package speed

import (
	"path/filepath"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/results"
)

const holdAck = "45048c801301a62200"

func BenchmarkStart(b *testing.B) {
	tetratester := build(b)
	b.Run("list", func(b *testing.B) { tetratester.measure(b, "list") })
	b.Run("decode", func(b *testing.B) { tetratester.measure(b, "decode", "--dir", "down", holdAck) })
}

func BenchmarkRun(b *testing.B) {
	tetratester := build(b)
	b.Run("default", func(b *testing.B) { tetratester.run(b) })
	b.Run("hold", func(b *testing.B) { tetratester.run(b, "hold") })
	b.Run("junit", func(b *testing.B) { tetratester.run(b, "--format", "junit") })
	b.Run("junit-tcp", func(b *testing.B) { tetratester.run(b, "--format", "junit", "--iut", tetratester.simulate(b)) })
}

func BenchmarkSelftest(b *testing.B) { build(b).measure(b, "selftest") }

// run measures a campaign. A case's cost is the whole process's time, start-up
// and reports included, over the cases that were played.
func (path binary) run(b *testing.B, args ...string) {
	b.Helper()
	dir := path.measure(b, append([]string{"run"}, args...)...)
	played := 0
	campaign, err := store.ReadResults(filepath.Join(dir, string(store.Default)))
	reporttest.Must(b, err)
	for _, k := range campaign.Cases {
		if k.Verdict != results.NotApplicable {
			played++
		}
	}
	b.ReportMetric(float64(played), "cases")
	b.ReportMetric(millis(b.Elapsed())/float64(b.N*played), "ms/case")
}
