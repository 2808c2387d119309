package runner_test

import (
	"io"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/results"
)

func TestAMisbehavingIUTCostsOneCase(t *testing.T) {
	t.Parallel()
	const ok = `{"op":"ok"}` + "\n"
	var crept time.Duration
	for name, c := range map[string]struct {
		do     func(exchange)
		reason string
	}{
		"hangs up":            {func(x exchange) { x.Close() }, "the link broke"},
		"hangs":               {func(exchange) {}, `did not answer "advance" within 3s`},
		"floods":              {func(x exchange) { x.forever(strings.Repeat(ok, 100)) }, "limit of 2000 messages"},
		"floods, blank":       {func(x exchange) { time.Sleep(time.Millisecond); x.forever("\n") }, "did not answer"},
		"garbage":             {func(x exchange) { _, _ = io.WriteString(x, "\x00\xff\x1b[2J\n") }, "not a JSON object"},
		"half a line":         {func(x exchange) { _, _ = io.WriteString(x, `{"op":"id`) }, "did not answer"},
		"an endless line":     {func(x exchange) { x.forever(strings.Repeat("a", 4096)) }, "limit of 65536 bytes"},
		"stops time":          {func(x exchange) { x.say(adapters.Idle(0)) }, "does not let virtual time advance"},
		"stops time, talking": {func(x exchange) { _, _ = io.WriteString(x, ok); x.say(adapters.Idle(0)) }, "limit of 2000 messages"},
		"lets time creep": {func(x exchange) {
			crept = min(crept+time.Microsecond, x.Time())
			x.say(adapters.Idle(crept))
		}, "did not let virtual time advance"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			url, _ := scripted(t, func(x exchange) bool {
				if x.in(2) {
					c.do(x)
				}
				return x.in(2)
			})
			run := newTrial(t, url)
			run.Bench.Profile = brisk
			if r := run.expect(3, c.reason); verdicts(r) != "pass error pass" {
				t.Errorf("got %s", verdicts(r))
			}
		})
	}
}

func TestARunStopsWhenTheIUTStaysAwayAndResumesWhenItIsBack(t *testing.T) {
	t.Parallel()
	url, _ := scripted(t, diesIn(2))
	run := newTrial(t, url)
	run.Bench.Profile = brisk
	run.expect(3, "Stopped with 1 case not run: the IUT stayed away for 3s", "--resume")
	run.expectFile("junit.xml", "not run: the IUT stayed away")

	back, resets := scripted(t, behaves)
	run.IUTs, run.Resume = []string{back}, true
	r := run.expect(3, "Resuming: 2 have their results, and 1 are left", "ERROR "+three[1])
	if verdicts(r) != "pass error pass" || resets.Load() != 1 || r.Stopped != "" || r.Cases[0].Bench != url || r.Cases[2].Bench != back {
		t.Errorf("after %d resets: %+v", resets.Load(), r.Cases)
	}
	run.expectFile("report.html", "resumed at")
}

func TestARunStopsWhenTheIUTComesBackAsAnother(t *testing.T) {
	t.Parallel()
	var updated atomic.Bool
	url, _ := scripted(t, func(x exchange) bool {
		if x.in(1) {
			updated.Store(true)
			x.Close()
		}
		return updated.Load() && greetsAs("2.0")(x)
	})
	newTrial(t, url).expect(3, `has come back as "radio 2.0"`)
}

func TestARunStopsOnlyIfEveryCaseBreaksTheLink(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		breaks  func(exchange) bool
		stopped bool
	}{
		"always":             {func(x exchange) bool { return x.Op == adapters.OpReset }, true},
		"from the third on":  {func(x exchange) bool { return x.Case > 2 }, true},
		"only as a terminal": {func(x exchange) bool { return x.Role == adapters.RoleMS }, false},
	} {
		t.Run(name, func(t *testing.T) {
			url, _ := scripted(t, hangsUpIf(c.breaks))
			run := newTrial(t, url)
			run.Selectors = append([]string{"HOLD-MS-0[1-4]"}, three...)
			r := run.expect(3)
			if c.stopped && (r.Count(results.Error) != 10 || !strings.Contains(r.Stopped, "every case breaks the link")) ||
				!c.stopped && (r.Count(results.Error) <= 10 || r.Count(results.Pass) != 3 || r.Stopped != "") {
				t.Errorf("%s, stopped: %s", verdicts(r), r.Stopped)
			}
		})
	}
}
