package tester

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/results"
)

// operator is the state of a case on a bench that may call on a person.
type operator struct {
	present bool
	// unseen lists the primitives that only the operator can see.
	unseen []any
	// open counts the prompts that have no answer yet.
	open int
	// answer is the last one.
	answer *Event
	// moments are the times of all that the operator did or saw.
	moments []time.Duration
	// slowest is the longest that the operator kept the terminal waiting. A
	// "no" is first kept in declined: its delay cannot be the cause of itself.
	slowest, declined time.Duration
	// vouched is set while the case acts on a "yes".
	vouched bool
}

// meetOperator reads the answer to the reset.
func (t *T) meetOperator(answer adapters.Message) {
	t.operator.present, t.operator.unseen = answer.Params.Has(link.Unseen), answer.Params.List(link.Unseen)
	t.awaitAction(t.Events()[0])
}

// hear takes in a prompt or its answer, and reports whether e is one.
func (t *T) hear(e *Event) bool {
	o, m, steps := &t.operator, e.Message, &t.outcome.Operator
	switch {
	case o.present && m.Op == link.OpPrompt:
		o.open++
		*steps = append(*steps, results.OperatorStep{Prompt: m.Name, Answer: "unconfirmed"})
	case o.open == 0 || m.Op != link.OpDone:
		return false
	case m.Reason != "":
		*steps, o.open = (*steps)[:len(*steps)-o.open], 0
		t.stop(results.Inconclusive, m.Reason+": "+m.Name, results.Finding{Event: e.Number})
	default:
		(*steps)[len(*steps)-o.open].Answer = answerOf(m)
		o.open, o.answer = o.open-1, e
	}
	return true
}

func answerOf(done adapters.Message) string {
	switch {
	case !done.Params.Has(link.Shown):
		return "done"
	case done.Params.Bool(link.Shown):
		return "yes"
	}
	return "no"
}

// awaitAction follows a message that the bench may have passed to the
// operator. The case goes on as soon as the terminal reacts on the air, for
// that may have started a timer.
func (t *T) awaitAction(sent *Event) {
	o := &t.operator
	if !o.present || sent.Message.Op == adapters.OpAir || sent.Message.Op == adapters.OpFlow {
		return
	}
	o.goOn()
	t.catchUp()
	since := func(op string) bool {
		return slices.ContainsFunc(t.Events()[sent.Number:], func(e *Event) bool { return e.Message.Op == op })
	}
	if since(link.OpPrompt) {
		o.moments = append(o.moments, sent.At)
		o.slowest = max(o.slowest, t.awaitOperator(func() bool { return since(adapters.OpAir) }))
	}
}

// catchUp takes in all that the IUT has sent so far.
func (t *T) catchUp() {
	t.Uncertainty()
	t.poll(t.now)
}

// awaitOperator waits until every prompt is answered, or enough holds, and
// returns how long a terminal that has begun to signal was kept waiting. The
// bench ends a prompt that nobody answers.
func (t *T) awaitOperator(enough func() bool) time.Duration {
	began := t.now
	signalling := slices.ContainsFunc(t.Events(), func(e *Event) bool { return e.Message.Op == adapters.OpAir })
	for t.operator.open > 0 && !enough() {
		t.poll(t.now + time.Minute)
	}
	if !signalling {
		return 0
	}
	return t.now - began
}

func (o *operator) goOn() { o.slowest, o.declined, o.vouched = max(o.slowest, o.declined), 0, false }

// searchAttended is searchInTime where a person takes part. The limit starts
// anew when the operator has acted, and then the questions are asked.
func (t *T) searchAttended(limit time.Duration, alternatives []Pattern) (m *Match) {
	o := &t.operator
	o.goOn()
	found := func() bool {
		m = t.find(0, alternatives)
		return m != nil
	}
	if slices.ContainsFunc(alternatives, func(p Pattern) bool { return len(o.toAsk(p)) == 0 }) || limit > t.config.ResponseTime {
		if o.open > 0 {
			o.slowest = max(o.slowest, t.awaitOperator(found))
		}
		if m = t.searchInTime(limit, alternatives); m != nil {
			return m
		}
	}
	for i, p := range alternatives {
		for _, name := range o.toAsk(p) {
			if !t.config.World.Hidden(name) && t.ask(name, p) {
				return &Match{Event: o.answer, Alternative: i, named: true}
			}
		}
	}
	return nil
}

// toAsk returns the messages of a pattern that only the operator can see.
func (o *operator) toAsk(p Pattern) []string {
	return slices.DeleteFunc(slices.Clone(p.Heads), func(name string) bool { return !slices.Contains(o.unseen, any(name)) })
}

// ask has the operator look for a primitive. After a yes, the answer stands
// for it, with no parameter but its call.
func (t *T) ask(name string, p Pattern) bool {
	o := &t.operator
	defer func(last *Event) { t.last = last }(t.last) // A question starts no timer.
	wanted := adapters.Params{}
	for _, rule := range p.Rules {
		wanted[rule.Element] = rule.Want.String()
	}
	t.transmit(adapters.Message{Op: link.OpAsk, Name: name, Params: wanted})
	t.catchUp()
	delay := t.awaitOperator(func() bool { return false })
	e := o.answer
	if e == nil || !e.Message.Params.Bool(link.Shown) {
		o.declined += delay
		return false
	}
	e.Head, e.Party = &Part{Name: name, Params: e.Message.Params}, p.Party
	o.slowest, o.moments, o.vouched = max(o.slowest, delay), append(o.moments, e.At), true
	return true
}
