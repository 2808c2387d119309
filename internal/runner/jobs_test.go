package runner_test

import (
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/runner"
)

func TestJobsRunAtOnceAndEndInTheCataloguesOrder(t *testing.T) {
	t.Parallel()
	var started sync.WaitGroup
	started.Add(len(three))
	url, _ := scripted(t, func(x exchange) bool {
		if x.Op == adapters.OpReset {
			started.Done()
			started.Wait()
		}
		return false
	})
	run := newTrial(t, url)
	run.Jobs = len(three)
	for i, k := range run.expect(0).Cases {
		if k.ID != three[i] {
			t.Errorf("case %d is %s", i, k.ID)
		}
	}
}

func TestABenchThatIsLostLeavesItsCasesToTheOthers(t *testing.T) {
	t.Parallel()
	lost := make(chan struct{})
	dying, _ := scripted(t, func(x exchange) bool {
		if x.Op == adapters.OpReset {
			x.listener.Close()
			x.Close()
			close(lost)
		}
		return false
	})
	sound, _ := scripted(t, func(x exchange) bool {
		if x.Op == adapters.OpReset {
			<-lost
		}
		return false
	})
	run := newTrial(t, sound, dying)
	run.Selectors, run.Bench.Profile = []string{"HOLD-SWMI-0[1-4]"}, brisk
	r := run.expect(3, "2 benches share the cases", "--iut "+dying)
	for i, k := range r.Cases {
		if (k.Verdict == "pass") != (k.Bench == sound) || (k.Bench == dying) != (i == 1) {
			t.Errorf("%s is %s on %s", k.ID, k.Verdict, k.Bench)
		}
	}
	if r.Stopped != "" {
		t.Error(r.Stopped)
	}
	run.expect(0, "Going on with one connection fewer: cannot reach the IUT at "+dying)
}

func TestBenchesMustHaveOneProduct(t *testing.T) {
	t.Parallel()
	one, _ := scripted(t, greetsAs("1.0"))
	other, _ := scripted(t, greetsAs("1.1"))
	newTrial(t, one, other).refuses(`is "radio 1.1"`)
}

func TestTheResetCommandIsToldWhichBench(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the command is for sh")
	}
	t.Parallel()
	url, _ := scripted(t, hangsUpIf(func(x exchange) bool { return x.in(1) }))
	run, log := newTrial(t, url), filepath.Join(t.TempDir(), "log")
	run.ResetCommand = `echo "$TETRATESTER_IUT" > ` + log
	run.expect(3, "Restarting the equipment")
	expectTexts(t, string(must.Get(os.ReadFile(log))), url)
}

func TestOptionsThatCannotWorkAreRefused(t *testing.T) {
	t.Parallel()
	type O = *runner.Options
	a, _ := scripted(t, behaves)
	b, _ := scripted(t, behaves)
	run := newTrial(t, a)
	sound := run.Options
	for want, change := range map[string]func(O){
		"--jobs is from 1 to 64":      func(o O) { o.Jobs = 0 },
		"--repeat is from 1 to 10000": func(o O) { o.Repeat = -1 },
		"benches idle":                func(o O) { o.IUTs = []string{a, b} },
		"its own --air":               func(o O) { o.IUTs, o.Airs, o.Jobs = []string{a, b}, []string{a}, 2 },
		"is given twice":              func(o O) { o.IUTs, o.Jobs = []string{a, a}, 2 },
		"cannot share a run":          func(o O) { o.IUTs, o.Jobs = []string{a, "operator"}, 2 },
		"takes one connection":        func(o O) { o.Airs, o.Jobs = []string{b}, 2 },
		"under the other jobs":        func(o O) { o.ResetCommand, o.Jobs = "true", 2 },
		`--shard: "0/2" is not I/N`:   func(o O) { o.Shard = "0/2" },
		`--shard: "3/2" is not I/N`:   func(o O) { o.Shard = "3/2" },
		"--known-failures: absent":    func(o O) { o.KnownFailures = "absent" },
	} {
		run.Options = sound
		change(&run.Options)
		run.refuses(want)
	}
}
