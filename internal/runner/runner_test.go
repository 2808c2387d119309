package runner_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/runner"
	"github.com/tetratester/tetratester/internal/store"
)

// Under wrongCause only the last of three fails.
const wrongCause = "hold-wrong-refusal-cause"

func TestAKnownFailureKeepsItsVerdictButNotTheExitStatus(t *testing.T) {
	t.Parallel()
	run := newTrial(t)
	run.Bench.Fault = wrongCause
	run.knows("HOLD-SWMI-04.* ticket 7\nHOLD-MS-01.1 not in this run\n")
	if r := run.expect(0, "FAIL HOLD-SWMI-04.1", "known     ticket 7"); verdicts(r) != "pass pass fail" {
		t.Errorf("got %s", verdicts(r))
	}
	run.expectFile("junit.xml", `failures="0"`, "excused fail: ticket 7")
	run.expectFile("report.html", "which the user excused: ticket 7")

	run.Bench.Fault = ""
	run.expect(1, "known.txt:1: the known failure HOLD-SWMI-04.* takes in HOLD-SWMI-04.1, which passed")
	run.expectFile("junit.xml", `<failure message="`+run.KnownFailures+":1")
	run.expectFile("report.html", "list is out of date")
}

func TestOneListServesWithAndWithoutStrict(t *testing.T) {
	t.Parallel()
	run := newTrial(t)
	run.Selectors, run.Bench.Fault = []string{"HOLD-MS-06.2"}, "hold-invoke-not-repeated"
	run.knows("HOLD-MS-06.2 we never retry")
	if k := run.expect(0, "WARN").Cases[0]; k.Excused != "" {
		t.Errorf("a warning is excused: %s", k.Excused)
	}
	run.Strict = true
	run.expect(0, "FAIL", "reason    --strict makes this warning a fail\n", "known     we never retry")
}

func TestRepeatKeepsTheGravestRunAndMarksWhatVaries(t *testing.T) {
	t.Parallel()
	url, resets := scripted(t, hangsUpIf(func(x exchange) bool { return x.in(5) }))
	run := newTrial(t, url)
	run.Repeat = 3
	r := run.expect(3, "The verdict of "+three[1]+" varied: 1 error, 2 pass", "--repeat 3")
	if verdicts(r) != "pass error pass" || r.Cases[0].Varied != nil || resets.Load() != 9 {
		t.Errorf("after %d resets: %+v", resets.Load(), r.Cases)
	}
	run.expectFile("junit.xml", "varied    1 error, 2 pass")
	run.expectFile("report.html", "was run 3 times, and gave 1 error, 2 pass")
}

func TestResumeRefusesAnotherCampaign(t *testing.T) {
	t.Parallel()
	type O = *runner.Options
	run := newTrial(t)
	run.Resume = true
	first := run.expect(0, "no run to resume")
	same := run.Options
	another, _ := scripted(t, greetsAs("2.0"))
	for want, change := range map[string]func(O){
		`the profile differs: pixit.link_timeout is "10s", and then "3s"`: func(o O) { o.Bench.Profile = brisk },
		"and then 2 cases of": func(o O) { o.Selectors = three[:2] },
		"and then 3 cases of": func(o O) { o.Selectors = []string{three[0], three[1], "HOLD-MS-01.1"} },
		"and then shard 1/1":  func(o O) { o.Shard = "1/1" },
		"the IUT differs":     func(o O) { o.IUTs = []string{another} },
		"the clock differs":   func(o O) { o.Clock = adapters.ClockReal },
		"--strict differs":    func(o O) { o.Strict = true },
		"--repeat differs":    func(o O) { o.Repeat = 2 },
	} {
		run.Options = same
		change(&run.Options)
		run.refuses(want)
	}
	run.Options = same
	if again := run.expect(0, "0 are left"); fmt.Sprint(again) != fmt.Sprint(first) {
		t.Error("resuming a whole run changed its results")
	}

	dir := store.Dir(run.Out)
	must.Get(0, dir.WriteFile("traces/"+three[0]+".json", []byte("{}")))
	run.refuses("is not as its run left it")
	must.Get(0, run.suite.AddOwnFeatures(os.DirFS("../../examples/own-features"), "own"))
	run.refuses("the suite differs")
}

func TestAFullDiskLosesNoCaseThatWasSaved(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("there is no /dev/full")
	}
	t.Parallel()
	out := t.TempDir()
	url, resets := scripted(t, func(x exchange) bool {
		if x.Op == adapters.OpReset && x.Case == 2 {
			must.Get(0, os.Symlink("/dev/full", filepath.Join(out, "traces", three[1]+".json")))
			must.Get(0, os.MkdirAll(filepath.Join(out, "results.json.tmp", "in the way"), 0o700))
		}
		return false
	})
	run := newTrial(t, url)
	run.Out = out
	if _, err := run.Run(t.Context(), run.suite); !errors.Is(err, runner.ErrUnsaved) || !strings.Contains(err.Error(), "--resume") {
		t.Errorf("got %v", err)
	}
	expectTexts(t, run.screen.String(), "cannot save a result", "no space left on device")

	must.Get(0, os.RemoveAll(filepath.Join(out, "results.json.tmp")))
	run.Resume = true
	if r := run.expect(0); verdicts(r) != "pass pass pass" || resets.Load() != 4 {
		t.Errorf("%s after %d resets", verdicts(r), resets.Load())
	}
}

func TestASecondRunKeepsTheFirstWhole(t *testing.T) {
	t.Parallel()
	run := newTrial(t)
	run.expect(0)
	unlock := must.Get(store.Dir(run.Out).Lock())
	run.refuses("another run is writing")
	unlock()

	run.Selectors = three[:1]
	earlier := filepath.Join(run.Out, "earlier", "1")
	if r := run.expect(0, earlier); len(r.Cases) != 1 || len(verified(t, earlier).Cases) != 3 {
		t.Error("the runs are mixed")
	}
}
