package main

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
)

func TestDiffFindsARegressionBetweenTwoRunsInOneFolder(t *testing.T) {
	out := failedRun(t, "--format", "json")
	expectCLI(t, []string{"run", reporttest.Failing, "--format", "json", "--out", out}, 0)
	failed := filepath.Join(out, "earlier", "1")
	expectCLI(t, []string{"diff", failed, out}, 0, "0 regressed, 1 fixed")
	expectCLI(t, []string{"diff", out, filepath.Join(failed, "results.json"), "--json"}, exitFail, `"new": "fail"`, `"gone": []`)
	expectCLI(t, []string{"diff", out, filepath.Join(out, "traces", reporttest.Failing+".json")}, exitUsage, "not the results of a run")
}

func TestMergedShardsAreTheWholeRun(t *testing.T) {
	run := []string{"run", "HOLD-SWMI-0[1-4]", "--fault", reporttest.Fault, "--format", "json", "--out"}
	whole, merged := t.TempDir(), t.TempDir()
	expectCLI(t, append(run, whole), exitFail)
	var shards []string
	for _, shard := range []string{"3/3", "1/3", "2/3"} {
		shards = append(shards, t.TempDir())
		cli("", append(run, shards[len(shards)-1], "--shard", shard)...)
	}
	report := []string{"report", "--out", merged}
	expectCLI(t, slices.Concat(report, shards), 0, "Merged 3 shards", "FAIL: ", "report.pdf")
	expectCLI(t, []string{"verify", merged}, 0)
	expectCLI(t, []string{"diff", whole, merged}, 0, "0 regressed, 0 fixed", "0 new, 0 gone")

	expectCLI(t, append(report, shards[0]), exitIncomplete, "shard 1/3 is missing; shard 2/3 is missing")
	expectCLI(t, []string{"verify", merged}, 0)
	cli("", append(run, shards[2], "--shard", "2/3", "--pics", "minimal")...)
	expectCLI(t, slices.Concat(report, shards), exitUsage, "the profile differs")
}
