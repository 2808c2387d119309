package tester

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/results"
)

// timeline is a link to an IUT that sends its messages at fixed times, whatever it is sent.
type timeline struct {
	due []Stamped
	now time.Duration
	// uncertainty, if it is set, puts the link on the real clock.
	uncertainty time.Duration
	broken      error
}

func (l *timeline) Clock() string {
	if l.uncertainty > 0 {
		return adapters.ClockReal
	}
	return adapters.ClockVirtual
}

func (*timeline) Reset(adapters.Message) (adapters.Message, error) {
	return adapters.Message{Op: adapters.OpOK}, nil
}

func (l *timeline) Send(adapters.Message) (time.Duration, error) { return l.now, nil }

func (l *timeline) Uncertainty() (time.Duration, error) { return l.uncertainty, nil }

func (l *timeline) Wait(until time.Duration) (got []Stamped, err error) {
	if l.now = max(l.now, until); len(l.due) > 0 {
		l.now = min(l.now, l.due[0].At)
	}
	for len(l.due) > 0 && l.due[0].At <= l.now {
		got, l.due = append(got, l.due[0]), l.due[1:]
	}
	return got, l.broken
}

// The primitives that the IUT sends. To plainWorld the last three are special.
const (
	held      = "TNSS-HOLD-INFORM 1 indication"
	retrieved = "TNSS-HOLD-INFORM 2 indication"
	unseen    = "TNSS-HOLD-INFORM 3 indication"
	idleTalk  = "TNCC-PROCEED indication"
	outlawed  = "TNCC-ALERT indication"
)

// plainWorld has one party.
type plainWorld struct{ t **T }

func (plainWorld) Setup() *adapters.Setup          { return nil }
func (plainWorld) Party(adapters.Message) string   { return "the user" }
func (plainWorld) Harmless(_ *Event, p *Part) bool { return p.Name == idleTalk }
func (plainWorld) Hidden(name string) bool         { return name == unseen }
func (plainWorld) Tolerates(codec.Violation) bool  { return false }
func (w plainWorld) Postamble()                    { (*w.t).Quiet(time.Minute) }

func (w plainWorld) Observe(e *Event) {
	if e.Head != nil && e.Head.Is(outlawed) {
		(*w.t).Breach(results.Finding{Expected: []string{"a lawful message"}})
	}
}

func at(ms time.Duration, names ...string) (messages []Stamped) {
	for _, name := range names {
		m := adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: adapters.Params{"call": 1}}
		messages = append(messages, Stamped{m, ms * time.Millisecond})
	}
	return messages
}

func named(names ...string) Pattern { return Pattern{Heads: names} }

// body is a case with no preamble.
func body(steps ...func(*T)) func(*T) {
	return func(t *T) {
		t.Body()
		for _, step := range steps {
			step(t)
		}
	}
}

func expect(names ...string) func(*T) { return func(t *T) { t.Expect(named(names...)) } }

func allow(times int, name string) func(*T) { return func(t *T) { t.Allow(times, named(name)) } }

func forbid(d time.Duration, name string) func(*T) { return func(t *T) { t.Forbid(d, named(name)) } }

func should(step func(*T)) func(*T) { return func(t *T) { t.Should(func() { step(t) }) } }

func decisive(step func(*T)) func(*T) { return func(t *T) { t.Decisive(func() { step(t) }) } }

var stimulus = adapters.Message{Op: adapters.OpPrimitive, Name: "TNCC-RELEASE request", Params: adapters.Params{"call": 1}}

func send(t *T) { t.Send(stimulus) }

// trial is a case, what the IUT sends in it, and its verdict.
type trial struct {
	play    func(*T)
	link    timeline
	verdict results.Verdict
	reason  string
}

func sending(batches ...[]Stamped) (l timeline) {
	for _, batch := range batches {
		l.due = append(l.due, batch...)
	}
	return l
}

func (l timeline) within(ms time.Duration) timeline {
	l.uncertainty = ms * time.Millisecond
	return l
}

func judge(t *testing.T, trials map[string]trial) {
	t.Helper()
	for name, c := range trials {
		var k *T
		k = New("TRIAL-01.1", &c.link, Config{Role: adapters.RoleMS, Codec: codec.Standard(), ResponseTime: 2 * time.Second, World: plainWorld{&k}})
		if got := k.Run(func() { c.play(k) }); got.Verdict != c.verdict || !strings.Contains(got.Reason, c.reason) {
			t.Errorf("%s: got %s (%s), want %s (%s)", name, got.Verdict, got.Reason, c.verdict, c.reason)
		}
	}
}

func TestExpectations(t *testing.T) {
	both := body(expect(held), expect(retrieved))
	judge(t, map[string]trial{
		"in order":                {both, sending(at(0, held, retrieved)), results.Pass, ""},
		"reversed":                {both, sending(at(0, retrieved, held)), results.Pass, ""},
		"reversed and apart":      {both, sending(at(0, retrieved), at(1500, held)), results.Pass, ""},
		"one for two steps":       {body(expect(held), expect(held)), sending(at(0, held)), results.Fail, "nothing within 2.000 s"},
		"at the response time":    {body(expect(held)), sending(at(2000, held)), results.Pass, ""},
		"a millisecond late":      {body(expect(held)), sending(at(2001, held)), results.Fail, "nothing within"},
		"late by the uncertainty": {body(expect(held)), sending(at(2100, held)).within(100), results.Pass, ""},
		"a miss during a stall":   {body(expect(held)), sending().within(1001), results.Inconclusive, "stalled"},
		"forbidden to the end":    {body(forbid(5*time.Second, held)), sending(at(5000, held)), results.Fail, "expected no " + held},
		"forbidden, perhaps":      {body(forbid(5*time.Second, held)), sending(at(4950, held)).within(100), results.Inconclusive, "too close"},
		"a broken link":           {body(forbid(time.Second, held)), timeline{broken: errors.New("cut")}, results.Error, "the link broke: cut"},
	})
}

func TestLeftovers(t *testing.T) {
	revoked := func(t *T) { t.Allow(Unlimited, named(retrieved)).Revoke() }
	answer := func(t *T) { t.Answer(stimulus) }
	judge(t, map[string]trial{
		"at the end":             {body(expect(held)), sending(at(0, held), at(2000, retrieved)), results.Fail, "nothing more"},
		"in the postamble":       {body(expect(held)), sending(at(0, held), at(2001, outlawed)), results.Pass, ""},
		"before a stimulus":      {body(expect(held), send, expect(retrieved)), sending(at(0, held, retrieved)), results.Fail, "nothing more"},
		"before an answer":       {body(expect(held), answer, expect(retrieved)), sending(at(0, held, retrieved)), results.Pass, ""},
		"harmless or hidden":     {body(expect(held)), sending(at(0, idleTalk, held, unseen)), results.Pass, ""},
		"as often as allowed":    {body(allow(1, held), expect(held)), sending(at(0, held, held)), results.Pass, ""},
		"more than allowed":      {body(allow(1, held), expect(held)), sending(at(0, held, held, held)), results.Fail, "nothing more"},
		"allowed without limit":  {body(allow(Unlimited, held), expect(held)), sending(at(0, held, held, held)), results.Pass, ""},
		"before it was revoked":  {body(expect(held), revoked), sending(at(0, held, retrieved)), results.Pass, ""},
		"after it was revoked":   {body(expect(held), revoked), sending(at(0, held), at(1, retrieved)), results.Fail, "nothing more"},
		"an allowance, no check": {body(allow(1, retrieved)), sending(at(0, retrieved)), results.Error, "checks nothing"},
	})
}

func TestTheGravityOfABreach(t *testing.T) {
	recommend := func(t *T) { t.Recommend(named(retrieved)) }
	judge(t, map[string]trial{
		"in the preamble":          {expect(held), sending(), results.Inconclusive, "in the preamble"},
		"decisive":                 {decisive(expect(held)), sending(), results.Fail, "nothing within"},
		"decisive, but in a stall": {decisive(expect(held)), sending().within(1001), results.Inconclusive, "stalled"},
		"after a decisive step": {
			func(t *T) { decisive(expect(held))(t); expect(retrieved)(t) }, sending(at(0, held)), results.Inconclusive, "in the preamble",
		},
		"a check only in the preamble": {expect(held), sending(at(0, held)), results.Error, "checks nothing"},
		"a should":                     {body(should(expect(held))), sending(), results.Warn, "nothing within"},
		"after a should":               {body(should(expect(held)), expect(retrieved)), sending(at(0, held)), results.Fail, retrieved},
		"the world's rule in a should": {body(should(expect(held))), sending(at(0, outlawed, held)), results.Fail, "lawful"},
		"a warning, and then a pass":   {body(recommend, expect(held)), sending(at(0, held)), results.Warn, retrieved},
		"a warning, and then a fail":   {body(recommend, expect(held)), sending(), results.Fail, held},
		"a bug in the case":            {body(func(*T) { panic("oops") }), sending(), results.Error, "the case is faulty: oops"},
	})
}

func TestHiddenPrimitives(t *testing.T) {
	warn := func(t *T) { t.Warn(results.Finding{Expected: []string{"better"}}) }
	judge(t, map[string]trial{
		"nothing else":           {body(expect(unseen)), sending(), results.NotApplicable, "nothing to observe"},
		"nothing but a warning":  {body(warn, expect(unseen)), sending(), results.Warn, "better"},
		"a visible name, seen":   {body(expect(unseen, held)), sending(at(0, held)), results.Pass, ""},
		"a visible name, unseen": {body(expect(unseen, held)), sending(), results.NotApplicable, "nothing to observe"},
		"time passes":            {body(forbid(5*time.Second, unseen), expect(held)), sending(at(6000, held)), results.Pass, ""},
	})
}

func TestTimersInACase(t *testing.T) {
	timer := Timer{Name: "timer", Min: 5 * time.Second, Declared: 5 * time.Second}
	expiry := func(t *T) { t.Measure(timer, 0, t.ExpectWithin(time.Minute, named(held)).Event) }
	approach := body(func(t *T) { t.Approach(timer, 0) }, send, expect(retrieved))
	judge(t, map[string]trial{
		"short, even in a should":      {body(should(expiry)), sending(at(4999, held)), results.Fail, "at least 5.000 s"},
		"short within the uncertainty": {body(expiry), sending(at(4900, held)).within(100), results.Inconclusive, "too close"},
		"short beyond the uncertainty": {body(expiry), sending(at(4899, held)).within(100), results.Fail, "at least 5.000 s"},
		"answered in its last instant": {approach, sending(at(5000, retrieved)), results.Pass, ""},
		"expired before the answer":    {approach, sending(at(4999, held), at(5000, retrieved)), results.Fail, "to run at least 5.000 s"},
		"approached from too far":      {approach, sending(at(5000, retrieved)).within(400), results.Inconclusive, "too far"},
		"expired, even seen from afar": {approach, sending(at(4000, held)).within(400), results.Fail, "to run at least"},
	})
}
