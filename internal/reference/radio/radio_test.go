package radio_test

import (
	"context"
	"flag"
	"net"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/pei"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/radio"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/split"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

var (
	stride = flag.Int("stride", 12, "run every Nth terminal case over the PEI")
	pics   = flag.String("pics", "reference", "the profile for those cases")
)

// pipes is a listener in memory.
type pipes struct {
	net.Listener
	conns chan net.Conn
}

func (p pipes) Accept() (net.Conn, error) {
	if conn, ok := <-p.conns; ok {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (p pipes) Close() error {
	close(p.conns)
	return nil
}

func (p pipes) dial(context.Context) (adapters.Port, error) {
	near, far := net.Pipe()
	p.conns <- far
	return link.Lines(near), nil
}

// switchOn returns both sides of a radio, for as long as the test runs.
func switchOn(t *testing.T, profile *proforma.Profile, quirks ...string) (line net.Conn, air adapters.Dialer) {
	setup := adapters.Setup{SSI: uint32(profile.Int("pixit.parties.alice")), MNI: 901<<14 | 100, LocationArea: 10, GatewaySSI: 3001}
	r := must.Get(radio.New(must.Get(reference.New(profile)), setup, quirks...))
	near, far := net.Pipe()
	listener := pipes{conns: make(chan net.Conn)}
	go r.ServePEI(far)
	go func() { _ = r.ServeAir(t.Context(), listener, func() {}) }()
	t.Cleanup(func() {
		far.Close()
		r.Close()
		time.Sleep(time.Second) // What is being written runs out.
	})
	return near, listener.dial
}

func TestTerminalCasesPassOverThePEI(t *testing.T) {
	all, profile := must.Get(shipped.Catalog()), must.Get(proforma.Load(*pics))
	var sample []string
	for i, k := range all.Cases {
		if k.Role == adapters.RoleMS && k.Deselected(profile) == "" && i%*stride == 0 && (!k.Long || *stride == 1) {
			sample = append(sample, k.ID)
		}
	}
	for _, quirks := range [][]string{nil, {"all"}} {
		synctest.Test(t, func(t *testing.T) {
			line, air := switchOn(t, profile, quirks...)
			bench := split.Bench{
				User: func(ctx context.Context, sink link.Sink) (split.Side, error) {
					return pei.Open(ctx, line, pei.Config{Table: profile.VendorTable(), Patience: 10 * time.Second}, sink)
				},
				Air: split.Port(air, time.Second), Codec: must.Get(codec.New(profile.Dialect())),
				Owns: func(adapters.Message) bool { return false },
			}
			c := must.Get(campaign.Open(t.Context(), campaign.Plan{Catalog: all, Selectors: sample, Profile: profile, Dial: bench.Dial}))
			defer c.Close()
			c.Run(t.Context(), func(k results.Case, _ *trace.Trace) error {
				if k.Verdict != results.Pass {
					t.Errorf("quirks %v: %s: %s: %s", quirks, k.ID, k.Verdict, k.Reason)
				}
				return nil
			})
			if iut := c.Results.IUT; c.Results.Stopped != "" || iut.ITSI == "" || !iut.Reference {
				t.Errorf("quirks %v: %+v stopped: %s", quirks, iut, c.Results.Stopped)
			}
		})
	}
}

// transcript gives a radio some commands, and returns all that it says.
func transcript(t *testing.T, commands string, quirks ...string) (said string) {
	synctest.Test(t, func(t *testing.T) {
		line, _ := switchOn(t, must.Get(proforma.Load("reference")), quirks...)
		var lines []string
		go func() {
			for scanner := at.Lines(line); scanner.Scan(); {
				lines = append(lines, scanner.Text())
			}
		}()
		for command := range strings.SplitSeq(commands, "|") {
			must.Get(line.Write([]byte(command + "\r")))
			time.Sleep(time.Second)
		}
		synctest.Wait()
		said = strings.Join(slices.DeleteFunc(lines, func(l string) bool { return l == "" }), "|")
	})
	return said
}

func TestEachQuirkShows(t *testing.T) {
	for _, c := range []struct{ quirk, commands, want string }{
		{"reboots-on-atz", "AT|ATZ|AT", "OK"},
		{"slow-to-wake", "AT|AT|AT", "+MCCFG: 0|+CME ERROR: 35|OK"},
		{"echo", "ATE0|AT", "ATE0|OK|OK"},
		{"late-error", "AT+CTSDC=0,0|AT", "OK|+CME ERROR: 42|OK"},
		{"old-firmware", "AT+CMEE=1|AT+GMI|AT+GMI?|ATH", "OK|+CME ERROR: 4|+GMI: tetratester|OK|+CME ERROR: 515"},
		{"long-numbers", "AT+CNUMF?", "+CNUMF: 0,09010010000001001|2,3001|OK"},
		{"spaces", "AT+CREG?", "+CREG: 1 , 10 , 90100100|OK"},
		{"short-messages", "AT+CTOM?", "+CTOM: 0|+CTSDSR: 13,9999,0,1001,0,16|8004|OK"},
		{"programming-cable", "AT|AT", ""},
		{"unregistered", "AT+CREG?", "+CREG: 2,10,90100100|OK"},
	} {
		if got := transcript(t, c.commands, c.quirk); got != c.want || got == transcript(t, c.commands) {
			t.Errorf("%s: got %s", c.quirk, got)
		}
	}
}

func TestAnUnknownQuirkIsRefused(t *testing.T) {
	if _, err := radio.New(nil, adapters.Setup{}, "ecko"); err == nil || !strings.Contains(err.Error(), `did you mean "echo"`) {
		t.Errorf("got %v", err)
	}
}
