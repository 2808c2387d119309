//go:build unix

package bench_test

import (
	"context"
	"fmt"
	"io"
	"net"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference/radio"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

var profile = must.Get(must.Get(proforma.Load("reference")).With("pixit.response_time", "200ms"))

// simulate serves a radio for as long as the test runs, and returns its bench.
func simulate(t *testing.T, fault string, quirks ...string) (bench.Bench, *bench.Radio) {
	r := must.Get(bench.Bench{Profile: profile, Fault: fault}.Radio(quirks...))
	listener := must.Get(net.Listen("tcp", "127.0.0.1:0"))
	var served sync.WaitGroup
	served.Go(func() { _ = r.Serve(t.Context(), listener) })
	t.Cleanup(served.Wait)
	return bench.Bench{IUT: r.URL() + "?baud=38400", Air: "tcp://" + listener.Addr().String(), Profile: profile}, r
}

func open(t *testing.T, b bench.Bench, selectors ...string) *campaign.Campaign {
	t.Helper()
	c, err := campaign.Open(t.Context(), campaign.Plan{
		Catalog: must.Get(shipped.Catalog()), Selectors: selectors, Profile: profile, URL: b.IUT, Air: b.Air, Dial: must.Get(b.Dialer()),
		StandIn: must.Get(bench.Bench{IUT: bench.Reference, Profile: profile}.Dialer()),
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return c
}

// expect runs a campaign. A machine that stalls may leave a case inconclusive.
func expect(t *testing.T, c *campaign.Campaign, want results.Verdict) {
	t.Helper()
	c.Run(t.Context(), func(k results.Case, _ *trace.Trace) error {
		if k.Verdict != want && (k.Verdict != results.Inconclusive || !strings.Contains(k.Reason, "stalled")) {
			t.Errorf("%s: %s: %s", k.ID, k.Verdict, k.Reason)
		}
		return nil
	})
	if c.Results.Stopped != "" || len(c.Results.Cases) == 0 {
		t.Errorf("%d cases ran: %s", len(c.Results.Cases), c.Results.Stopped)
	}
}

// quickCases returns three terminal cases of each service that wait for no timer.
func quickCases(t *testing.T) (ids []string) {
	reference := bench.Bench{IUT: bench.Reference, Profile: profile}
	c := open(t, reference, "*-MS-*")
	estimate, seen := must.Get(c.Estimate(t.Context())), map[string][]*catalog.Case{}
	for _, k := range c.Cases {
		if d, runs := estimate.Cases[k.ID]; runs && d < time.Second {
			seen[k.Service] = append(seen[k.Service], k)
		}
	}
	for _, cases := range seen {
		ids = append(ids, cases[0].ID, cases[len(cases)/2].ID, cases[len(cases)-1].ID)
	}
	return ids
}

func TestTerminalCasesPassOverAPseudoTerminal(t *testing.T) {
	ids := quickCases(t)
	for name, quirks := range map[string][]string{"plain": nil, "quirks": {"all"}} {
		t.Run(name, func(t *testing.T) {
			b, _ := simulate(t, "", quirks...)
			c := open(t, b, ids...)
			t.Parallel()
			expect(t, c, results.Pass)
			if iut := c.Results.IUT; iut.Maker != "tetratester" || iut.Model != "reference" || iut.Version == "" || iut.ITSI != "901-100-1001" {
				t.Errorf("got %+v", iut)
			}
		})
	}
}

func TestSeededFaultsFailOnEitherSide(t *testing.T) {
	for fault, id := range map[string]string{"hold-invoke-in-tx-demand": "HOLD-MS-01.1", "hold-invoke-unconfirmed": "HOLD-MS-02.1"} {
		b, _ := simulate(t, fault, "all")
		expect(t, open(t, b, id), results.Fail)
	}
}

func TestAPulledCableIsAnErrorAndKeepsTheEarlierResults(t *testing.T) {
	b, r := simulate(t, "")
	// The second case waits for a timer of 5 s, and the cable goes in its midst.
	c := open(t, b, "HOLD-MS-01.1", "HOLD-MS-05.1", "HOLD-MS-08.1")
	c.Run(t.Context(), func(results.Case, *trace.Trace) error {
		time.AfterFunc(200*time.Millisecond, func() { r.Cable.Close() })
		return nil
	})
	got := c.Results
	if len(got.Cases) != 2 || got.Cases[0].Verdict != results.Pass || got.Cases[1].Verdict != results.Error ||
		!strings.Contains(got.Cases[1].Reason, "cable pulled") || fmt.Sprint(got.Missing) != "[HOLD-MS-08.1]" {
		t.Errorf("got %+v, missing %v: %s", got.Cases, got.Missing, got.Stopped)
	}
}

// board is a development board whose test port speaks that version.
func board(t *testing.T, protocol int) string {
	cable := must.Get(radio.NewCable())
	t.Cleanup(func() { cable.Close() })
	iut := must.Get(bench.Bench{Profile: profile}.Simulator())()
	go func() { _ = link.Serve(link.Lines(cable), chatty{iut, cable, protocol, new(sync.Once)}) }()
	return "serial://" + cable.Device()
}

type chatty struct {
	adapters.IUT
	console  io.Writer
	protocol int
	boot     *sync.Once
}

func (c chatty) Handle(m adapters.Message) []adapters.Message {
	c.boot.Do(func() { fmt.Fprint(c.console, "U-Boot 2026.01\r\nStarting {stack} ...") })
	out := c.IUT.Handle(m)
	if m.Op == adapters.OpHello {
		out[0].Protocol = c.protocol
	}
	return out
}

func TestTheTestPortRunsOnASerialLine(t *testing.T) {
	expect(t, open(t, bench.Bench{IUT: board(t, adapters.Protocol), Profile: profile}, "HOLD-MS-01", "HOLD-SWMI-04.1"), results.Pass)
}

func probe(t *testing.T, b bench.Bench) (report string) {
	if b.Profile == nil {
		b.Profile = profile
	}
	err := b.Probe(t.Context(), true, func(c bench.Check) { report += fmt.Sprintf("%s %s: %s\n", c.Grade, c.Subject, c.Text) })
	return report + fmt.Sprint(err)
}

func TestAProbeNamesTheProblem(t *testing.T) {
	good, _ := simulate(t, "", "all")
	if report := probe(t, good); strings.Contains(report, "PROBLEM") || !strings.Contains(report, "ITSI 901-100-1001") {
		t.Errorf("a good bench:\n%s", report)
	}
	mute, _ := simulate(t, "", "programming-cable")
	mute.Profile = must.Get(profile.With("pixit.link_timeout", "50ms"))
	lost, _ := simulate(t, "", "unregistered")
	other := good
	other.Profile = must.Get(must.Get(profile.With("pixit.parties.alice", "77")).With("pixit.pei.commands", "{}"))
	closed := must.Get(net.Listen("tcp", "127.0.0.1:0"))
	closed.Close()
	for want, b := range map[string]bench.Bench{
		"no such port":                    {IUT: "pei://" + filepath.Join(t.TempDir(), "tty")},
		"is not a serial port":            {IUT: "serial://" + t.TempDir()},
		"has no CTS line":                 {IUT: good.IUT + "&flow=rtscts"},
		"silence in answer to AT":         mute,
		"not registered: it finds no":     lost,
		"the terminal's SSI is 1001":      other,
		"TNSS-HOLD-INVOKE request":        other,
		"speaks version 2 of the test":    {IUT: board(t, 2)},
		"nothing listens there":           {IUT: bench.Operator, Air: "tcp://" + closed.Addr().String()},
		`--air "pei://x" is neither tcp:`: {IUT: bench.Operator, Air: "pei://x"},
	} {
		if report := probe(t, b); !strings.Contains(report, want) {
			t.Errorf("no %q in\n%s", want, report)
		}
	}
	if runtime.GOOS == "linux" {
		held, _ := simulate(t, "")
		open(t, held, "HOLD-MS-01.1")
		if report := probe(t, bench.Bench{IUT: held.IUT}); !strings.Contains(report, "is busy") {
			t.Errorf("a port in use:\n%s", report)
		}
	}
}

func TestABenchThatCannotWorkIsBadUsage(t *testing.T) {
	for want, b := range map[string]bench.Bench{
		"give its air interface too": {IUT: "pei:///dev/x"},
		"takes no --air":             {IUT: bench.Reference, Air: "tcp://127.0.0.1:1"},
		"needs no --air":             {IUT: "serial:///dev/x", Air: "serial:///dev/x"},
		`baud is "1"`:                {IUT: "pei:///dev/x?baud=1", Air: "tcp://127.0.0.1:1"},
		`has no role "ms"`:           {IUT: bench.Operator, Air: "tcp://127.0.0.1:1", Profile: must.Get(proforma.Load("swmi"))},
	} {
		if b.Profile == nil {
			b.Profile = profile
		}
		if _, err := b.Dialer(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", want, err)
		}
	}
}

func TestAResetCommandThatFailsShowsItsOutput(t *testing.T) {
	if err := bench.Restart(context.Background(), "true"); err != nil {
		t.Error(err)
	}
	if err := bench.Restart(context.Background(), "echo no relay; exit 7"); err == nil || !strings.Contains(err.Error(), `status 7: "no relay"`) {
		t.Errorf("got %v", err)
	}
}
