package campaign_test

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// delay says how long a message is held up that sets out at a time since the dial.
type delay func(at time.Duration) time.Duration

func prompt(time.Duration) time.Duration { return 0 }

func jitter(seed uint64) delay {
	r := rand.New(rand.NewPCG(seed, 0))
	return func(time.Duration) time.Duration { return time.Duration(r.Int64N(int64(50 * time.Millisecond))) }
}

func stall(from, length time.Duration) delay {
	return func(at time.Duration) time.Duration {
		if at < from {
			return 0
		}
		return from + length - at
	}
}

// delayed puts a slow link, which keeps the order, in front of an IUT.
func delayed(dial adapters.Dialer, down, up delay) adapters.Dialer {
	return func(ctx context.Context) (adapters.Port, error) {
		near, middle := link.Pipe()
		far, began := must.Get(dial(ctx)), time.Now()
		relay := func(from, to adapters.Port, d delay) {
			defer to.Close()
			for {
				a, err := from.Receive(time.Now().Add(time.Hour))
				if err != nil {
					return
				}
				time.Sleep(time.Until(a.At.Add(d(a.At.Sub(began)))))
				_ = to.Send(a.Messages...)
			}
		}
		go relay(middle, far, down)
		go relay(far, middle, up)
		return near, nil
	}
}

// overLink runs a case on the real clock, and checks that its trace replays.
func overLink(t *testing.T, plan campaign.Plan, down, up delay) (result results.Case) {
	t.Helper()
	plan.Clock, plan.Dial = adapters.ClockReal, delayed(plan.Dial, down, up)
	synctest.Test(t, func(t *testing.T) {
		c, traces := run(plan)
		result = c.Results.Cases[0]
		replay := tester.NewReplay(traces[0])
		again := c.Cases[0].Run(must.Get(plan.Catalog.Stage(plan.Profile)), replay)
		if again.Verdict != result.Verdict || again.Reason != result.Reason || replay.Diverged() != nil {
			t.Errorf("%s: %s replays as %s: %s (%v)", result.Verdict, result.Reason, again.Verdict, again.Reason, replay.Diverged())
		}
		time.Sleep(time.Hour) // The relays end.
	})
	return result
}

const justInTime = `
	Given Alice and Bob are in call A
	When the user sends TNSS-HOLD-INVOKE request on call A
	Then the SwMI receives U-INFO on call A with HOLD INVOKE
	And the HOLD invocation timer starts
	When the HOLD invocation timer is about to expire
	And the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
	  | invocation result | successful |
	Then the user receives TNSS-HOLD-INVOKE confirm on call A:
	  | invocation result | successful |
`

func TestJitterFailsOnlyATimerThatIsShort(t *testing.T) {
	strict := []string{"pixit.timer_tolerance.real", "0s", "pixit.response_time", "100ms"}
	for _, steps := range []string{unanswered, justInTime} {
		conforming := trial{tags: "@ms", steps: steps, judged: strict}.plan()
		short := trial{tags: "@ms", steps: steps, actual: []string{"ms.hold.invocation_timer", "4s"}}.plan()
		for seed := range uint64(10) {
			if r := overLink(t, conforming, jitter(seed), jitter(^seed)); r.Verdict != results.Pass && r.Verdict != results.Inconclusive {
				t.Errorf("seed %d, conforming: %s: %s", seed, r.Verdict, r.Reason)
			}
			if r := overLink(t, short, jitter(seed), jitter(^seed)); r.Verdict != results.Fail {
				t.Errorf("seed %d, 1 s short: %s: %s", seed, r.Verdict, r.Reason)
			}
		}
	}
}

func TestNoStallFailsAConformingIUT(t *testing.T) {
	const ms = time.Millisecond
	slow := func(time.Duration) time.Duration { return 10 * ms }
	for _, steps := range []string{unanswered, justInTime} {
		plan := trial{tags: "@ms", steps: steps}.plan()
		for _, from := range []time.Duration{20 * ms, 40 * ms, 60 * ms, 80 * ms, 100 * ms, 2000 * ms, 4600 * ms, 4750 * ms, 5000 * ms} {
			for _, length := range []time.Duration{400 * ms, 6000 * ms} {
				for _, link := range [][2]delay{{stall(from, length), slow}, {slow, stall(from, length)}} {
					if r := overLink(t, plan, link[0], link[1]); r.Verdict != results.Pass && r.Verdict != results.Inconclusive {
						t.Errorf("a stall of %v from %v: %s: %s", length, from, r.Verdict, r.Reason)
					}
				}
			}
		}
	}
}

func TestAStallWhileNothingPassesCostsNoCertainty(t *testing.T) {
	plan := trial{tags: "@ms", steps: unanswered, actual: []string{"ms.hold.invocation_timer", "4s"}}.plan()
	if r := overLink(t, plan, prompt, stall(time.Second, 2*time.Second)); r.Verdict != results.Fail {
		t.Errorf("%s: %s", r.Verdict, r.Reason)
	}
}

func TestADeadLinkIsNotTakenForSilence(t *testing.T) {
	plan := trial{tags: "@ms", steps: informed}.plan()
	r := overLink(t, plan, prompt, stall(time.Second, time.Minute))
	if r.Verdict != results.Error || !strings.Contains(r.Reason, `did not answer "ping"`) {
		t.Errorf("%s: %s", r.Verdict, r.Reason)
	}
}

func TestASlowLinkCannotPassATimerThatIsShort(t *testing.T) {
	slow := func(time.Duration) time.Duration { return 150 * time.Millisecond }
	plan := trial{tags: "@ms", steps: justInTime, actual: []string{"ms.hold.invocation_timer", "4s"}}.plan()
	if r := overLink(t, plan, slow, slow); r.Verdict == results.Pass {
		t.Error("it passed")
	}
}
