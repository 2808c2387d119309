package runner_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/publish"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/runner"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify"
	"github.com/tetratester/tetratester/results"
)

var (
	three   = []string{"HOLD-SWMI-01.1", "HOLD-SWMI-02.1", "HOLD-SWMI-04.1"}
	profile = must.Get(proforma.Load("reference"))
	// brisk gives up on a link soon, but not so soon that a busy machine trips it.
	brisk = must.Get(profile.With("pixit.link_timeout", "3s"))
)

// trial is a run of the cases three on the reference, until it is changed.
type trial struct {
	*runner.Runner
	t      *testing.T
	screen *strings.Builder
	suite  *catalog.Catalog
}

func newTrial(t *testing.T, iuts ...string) trial {
	if len(iuts) == 0 {
		iuts = []string{"reference"}
	}
	screen := &strings.Builder{}
	r := &runner.Runner{
		Options:   runner.Options{Selectors: three, IUTs: iuts, Jobs: len(iuts), Repeat: 1, Out: t.TempDir()},
		Publisher: publish.Publisher{Formats: must.Get(reports.Choose([]string{"junit", "html"})), Out: screen, Err: screen},
	}
	r.Bench.Profile = profile
	return trial{r, t, screen, must.Get(shipped.Catalog())}
}

// expect runs the trial, and wants its exit status, a folder that verifies,
// and each text on the screen.
func (c trial) expect(status int, texts ...string) *results.Campaign {
	c.t.Helper()
	c.screen.Reset()
	if _, err := c.Run(c.t.Context(), c.suite); err != nil {
		c.t.Fatal(err)
	}
	r := verified(c.t, c.Out)
	if r.ExitStatus() != status {
		c.t.Errorf("exit status %d, want %d:\n%s", r.ExitStatus(), status, c.screen)
	}
	expectTexts(c.t, c.screen.String(), texts...)
	return r
}

// refuses wants an error with that text, and the folder as it was.
func (c trial) refuses(text string) {
	c.t.Helper()
	before := must.Get(store.Dir(c.Out).Files("."))
	_, err := c.Run(c.t.Context(), c.suite)
	expectTexts(c.t, fmt.Sprint(err), text)
	if after := must.Get(store.Dir(c.Out).Files(".")); fmt.Sprint(before) != fmt.Sprint(after) {
		c.t.Errorf("the folder had %v, and has %v", before, after)
	}
}

func (c trial) expectFile(name string, texts ...string) {
	c.t.Helper()
	expectTexts(c.t, string(must.Get(os.ReadFile(filepath.Join(c.Out, name)))), texts...)
}

func (c trial) knows(list string) {
	c.KnownFailures = filepath.Join(c.t.TempDir(), "known.txt")
	must.Get(0, os.WriteFile(c.KnownFailures, []byte(list), 0o600))
}

func verified(t *testing.T, dir string) *results.Campaign {
	t.Helper()
	if audit := must.Get(verify.Folder(store.Dir(dir), must.Get(shipped.Catalog()), nil)); !audit.Passed() {
		t.Errorf("%s does not verify: %+v", dir, audit)
	}
	return must.Get(store.Dir(dir).Results())
}

func expectTexts(t *testing.T, got string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(got, text) {
			t.Errorf("no %q in:\n%.3000s", text, got)
		}
	}
}

func verdicts(r *results.Campaign) string {
	var all []string
	for _, k := range r.Cases {
		all = append(all, string(k.Verdict))
	}
	return strings.Join(all, " ")
}

// exchange is one message to a scripted IUT. Case counts the resets on all its
// connections, up to the last on this one.
type exchange struct {
	adapters.Message
	Case int
	net.Conn
	listener net.Listener
}

// in reports whether the message is an advance within case number n.
func (x exchange) in(n int) bool { return x.Case == n && x.Op == adapters.OpAdvance }

func (x exchange) say(m adapters.Message) { _ = json.NewEncoder(x).Encode(m) }

// forever writes text until the tester hangs up.
func (x exchange) forever(text string) {
	for err := error(nil); err == nil; {
		_, err = io.WriteString(x, text)
	}
}

// scripted serves the reference on loopback. It leaves to script each message
// for which that returns true.
func scripted(t *testing.T, script func(exchange) bool) (url string, resets *atomic.Int64) {
	listener := must.Get(net.Listen("tcp", "127.0.0.1:0"))
	t.Cleanup(func() { listener.Close() })
	resets = &atomic.Int64{}
	serve := func(x exchange) {
		defer x.Close()
		iut := must.Get(reference.New(profile))
		for lines := bufio.NewScanner(x); lines.Scan(); {
			x.Message = adapters.Message{}
			must.Get(0, json.Unmarshal(lines.Bytes(), &x.Message))
			if x.Op == adapters.OpReset {
				x.Case = int(resets.Add(1))
			}
			if !script(x) {
				for _, m := range iut.Handle(x.Message) {
					x.say(m)
				}
			}
		}
	}
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			go serve(exchange{Conn: conn, listener: listener})
		}
	}()
	return "tcp://" + listener.Addr().String(), resets
}

func behaves(exchange) bool { return false }

// diesIn is an IUT that goes away for good within case number n.
func diesIn(n int) func(exchange) bool {
	return func(x exchange) bool {
		if x.in(n) {
			x.listener.Close()
			x.Close()
		}
		return x.in(n)
	}
}

func hangsUpIf(wrong func(exchange) bool) func(exchange) bool {
	return func(x exchange) bool { return wrong(x) && x.Close() == nil }
}

// greetsAs gives the IUT another version.
func greetsAs(version string) func(exchange) bool {
	return func(x exchange) bool {
		if x.Op == adapters.OpHello {
			x.say(adapters.Message{Op: x.Op, Protocol: 1, Name: "radio", Version: version, Clocks: []string{adapters.ClockVirtual}})
		}
		return x.Op == adapters.OpHello
	}
}
