package split_test

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/fstest"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/operator"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/split"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

var profile = must.Get(proforma.Load("reference"))

// terminal is the reference, shared by its two sides.
type terminal struct {
	caller *link.Caller
	turn   chan struct{}
	sinks  []link.Sink
}

func newTerminal() *terminal {
	t := &terminal{turn: make(chan struct{}, 1)}
	dial := inproc.Dialer(func() adapters.IUT { return must.Get(reference.New(profile, "automatic-response")) })
	t.caller = link.NewCaller(must.Get(dial(context.Background())), time.Minute, t)
	return t
}

func (t *terminal) Put(messages ...adapters.Message) error {
	for _, sink := range t.sinks {
		_ = sink.Put(messages...)
	}
	return nil
}

func (*terminal) End(error) {}

func (t *terminal) Close() error { return t.caller.Close() }

func (t *terminal) Call(m adapters.Message) (adapters.Message, error) {
	t.turn <- struct{}{}
	defer func() { <-t.turn }()
	return t.caller.Call(m)
}

// slow is a side whose messages take a while to reach the terminal.
type slow struct {
	*terminal
	latency time.Duration
}

func (s slow) Call(m adapters.Message) (adapters.Message, error) {
	time.Sleep(s.latency)
	return s.terminal.Call(m)
}

func (t *terminal) side(latency time.Duration) split.Opener {
	return func(_ context.Context, sink link.Sink) (split.Side, error) {
		t.sinks = append(t.sinks, sink)
		return slow{t, latency}, nil
	}
}

// play runs one scenario on a bench, and checks that its trace replays.
func play(t *testing.T, steps string, build func(*terminal) split.Bench) (result results.Case) {
	t.Helper()
	all := must.Get(shipped.Catalog())
	feature := "Feature: f\n@TRIAL-01.1 @hold @ms\nScenario: s\n" + steps
	if err := all.AddFeatures(fstest.MapFS{"f.feature": {Data: []byte(feature)}}, "own", nil); err != nil {
		t.Fatal(err)
	}
	synctest.Test(t, func(t *testing.T) {
		bench := build(newTerminal())
		bench.Codec, bench.Owns = must.Get(codec.New(profile.Dialect())), func(adapters.Message) bool { return false }
		c := must.Get(campaign.Open(t.Context(), campaign.Plan{Catalog: all, Selectors: []string{"TRIAL-01"}, Profile: profile, Dial: bench.Dial}))
		c.Run(t.Context(), func(k results.Case, record *trace.Trace) error {
			replay := tester.NewReplay(record)
			again := c.Cases[0].Run(must.Get(all.Stage(profile)), replay)
			if result = k; again.Reason != k.Reason || fmt.Sprint(again.Operator) != fmt.Sprint(k.Operator) || replay.Diverged() != nil {
				t.Errorf("%s: %s replays as %s: %s (%v)", k.Verdict, k.Reason, again.Verdict, again.Reason, replay.Diverged())
			}
			return nil
		})
		c.Close()
		time.Sleep(time.Hour) // The person goes home.
	})
	return result
}

const invoked = `
	Given Bob and Alice are in call A
	When the user sends TNSS-HOLD-INVOKE request on call A
	Then the SwMI receives U-INFO on call A with HOLD INVOKE
`

const held = invoked + `
	When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
	  | invocation result | successful |
	Then the user receives TNSS-HOLD-INVOKE confirm on call A:
	  | invocation result | successful |
`

func TestNeitherSideOvertakesTheOther(t *testing.T) {
	const slower = 150 * time.Millisecond
	for _, latency := range [][2]time.Duration{{0, slower}, {slower, 0}} {
		r := play(t, held, func(term *terminal) split.Bench {
			return split.Bench{User: term.side(latency[0]), Air: term.side(latency[1])}
		})
		if r.Verdict != results.Pass || len(r.Operator) > 0 {
			t.Errorf("latencies %v: %s: %s", latency, r.Verdict, r.Reason)
		}
	}
}

// person answers the prompts on a screen.
type person struct {
	terminal *terminal
	keys     *io.PipeWriter
	// think passes before an action or an answer, and linger before Enter.
	think, linger time.Duration
	// lazy is a word in the prompts that are confirmed, but not acted on, and
	// blind one in the questions that get a no.
	lazy, blind string
}

func (p person) Write(text []byte) (int, error) {
	prompt := string(text)
	go func() {
		time.Sleep(p.think)
		for word, name := range map[string]string{"Answer": "TNCC-COMPLETE request", "Put": "TNSS-HOLD-INVOKE request"} {
			if strings.Contains(prompt, word) && word != p.lazy {
				_, _ = p.terminal.Call(adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: adapters.Params{"call": 1}})
			}
		}
		switch {
		case strings.Contains(prompt, "Enter (s"):
			time.Sleep(p.linger)
			fmt.Fprintln(p.keys)
		case p.blind != "" && strings.Contains(prompt, p.blind):
			fmt.Fprintln(p.keys, "n")
		case strings.Contains(prompt, "[y/n]"):
			fmt.Fprintln(p.keys, "y")
		}
	}()
	return len(text), nil
}

func (p person) bench(term *terminal) split.Bench {
	in, keys := io.Pipe()
	p.terminal, p.keys = term, keys
	time.AfterFunc(30*time.Minute, func() { keys.Close() })
	return split.Bench{Air: term.side(0), Operator: operator.New(in, p, time.Minute)}
}

func TestASlowOperatorPassesATerminalAndIsOnRecord(t *testing.T) {
	r := play(t, held, person{think: 20 * time.Second, linger: 10 * time.Second}.bench)
	const want = "[Does the terminal show the call from 1002 coming in? (yes) Answer the call from 1002 (done) " +
		"Put the call from 1002 on hold (done) " +
		"Does the terminal show the outcome of putting the call from 1002 on hold (invocation result: successful)? (yes)]"
	if r.Verdict != results.Pass || fmt.Sprint(r.Operator) != want {
		t.Errorf("%s: %s\n%v", r.Verdict, r.Reason, r.Operator)
	}
}

func TestVerdictsWithAnOperator(t *testing.T) {
	const timed = invoked + "And the HOLD invocation timer starts\n"
	for name, c := range map[string]struct {
		person
		steps   string
		verdict results.Verdict
		reason  string
	}{
		"a no":             {person{think: time.Second, blind: "outcome"}, held, results.Fail, "a no from the operator"},
		"no PDU":           {person{think: time.Second, lazy: "Put"}, held, results.Fail, "expected U-INFO"},
		"a no after delay": {person{think: 9 * time.Second, blind: "outcome"}, held, results.Inconclusive, "the operator took"},
		"nobody answers":   {person{think: 5 * time.Minute}, held, results.Inconclusive, "did not answer in time: Does the"},
		"a timer on the air": {
			person{think: 20 * time.Second, linger: 3 * time.Second},
			timed + "And the SwMI receives U-INFO on call A with HOLD INVOKE when the HOLD invocation timer expires", results.Pass, "",
		},
		"a timer on the display": {
			person{think: time.Second},
			timed + "And the user receives TNSS-HOLD-INVOKE confirm on call A when the HOLD invocation timer expires",
			results.Inconclusive, "cannot be timed by an operator",
		},
	} {
		if r := play(t, c.steps, c.bench); r.Verdict != c.verdict || !strings.Contains(r.Reason, c.reason) {
			t.Errorf("%s: %s: %s", name, r.Verdict, r.Reason)
		}
	}
}

func TestWithNobodyThereACaseIsInconclusive(t *testing.T) {
	r := play(t, held, func(term *terminal) split.Bench { return split.Bench{Air: term.side(0)} })
	if r.Verdict != results.Inconclusive || !strings.Contains(r.Reason, "no terminal is attached") || r.ClockMS > 1000 {
		t.Errorf("%s after %v ms: %s", r.Verdict, r.ClockMS, r.Reason)
	}
}
