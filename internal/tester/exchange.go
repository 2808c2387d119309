package tester

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Send sends a stimulus. If the case has looked for answers to the one
// before, it first judges what they left over, so that nothing stale can
// meet a later expectation.
func (t *T) Send(m adapters.Message) *Event {
	if t.looked {
		t.judgeLeftovers()
		t.looked = false
	}
	t.declaredFor = max(t.declaredFor-1, 0)
	e := t.Answer(m)
	t.checkPunctual()
	return e
}

// Answer sends a message in the middle of an exchange, and leaves the inbox
// as it is.
func (t *T) Answer(m adapters.Message) *Event {
	e := t.transmit(m)
	t.awaitAction(e)
	return e
}

func (t *T) transmit(m adapters.Message) *Event {
	t.start()
	at, err := t.link.Send(m)
	t.endTurn(err)
	e := t.log(Stamped{m, at}, false)
	t.last = e
	t.config.World.Observe(e)
	return e
}

// Control sends a control, and waits until the IUT has carried it out.
func (t *T) Control(name string, params adapters.Params) {
	sent := t.Send(adapters.Message{Op: adapters.OpControl, Name: name, Params: params})
	deadline := t.now
	if !t.Virtual() {
		deadline += t.config.Patience
	}
	for !slices.ContainsFunc(t.Events()[sent.Number:], func(e *Event) bool { return e.FromIUT && e.Head == nil }) {
		if !t.poll(deadline) {
			t.outcome.Broken = true
			t.Errorf("the IUT did not answer the control %q", name)
		}
	}
}

// Uncertainty measures how far the link and the tester may have blurred the
// times of this case.
func (t *T) Uncertainty() time.Duration {
	u, err := t.link.Uncertainty()
	t.endTurn(err)
	t.outcome.Trace.Uncertainties = append(t.outcome.Trace.Uncertainties, u)
	return u
}

// start resets the IUT. It waits for the first message, so that the steps
// before it can shape the set-up.
func (t *T) start() {
	if t.started() {
		return
	}
	reset := adapters.Message{Op: adapters.OpReset, Role: t.config.Role, Clock: t.link.Clock(), Setup: t.config.World.Setup()}
	answer, err := t.link.Reset(reset)
	t.endTurn(err)
	t.log(Stamped{Message: reset}, false)
	t.admit(t.log(Stamped{Message: answer}, true))
	t.meetOperator(answer)
}

// poll takes in the IUT's next messages, and reports whether any came by until.
func (t *T) poll(until time.Duration) bool {
	t.start()
	got, err := t.link.Wait(until)
	t.endTurn(err)
	if len(got) == 0 {
		t.now = max(t.now, until)
		return false
	}
	// All are logged first, so that the trace is whole even if one ends the case.
	events := make([]*Event, len(got))
	for i, m := range got {
		events[i] = t.log(m, true)
	}
	if len(t.Events()) > maxMessages {
		t.outcome.Broken = true
		t.Errorf("%v", errFlood)
	}
	for _, e := range events {
		t.admit(e)
	}
	return true
}

// endTurn ends one use of the link.
func (t *T) endTurn(err error) {
	t.turn++
	if err != nil {
		t.outcome.Broken = true
		t.outcome.Trace.Break = &trace.Break{Turn: t.turn, Cause: err.Error()}
		t.Errorf("the link broke: %v", err)
	}
}

func (t *T) log(m Stamped, fromIUT bool) *Event {
	t.now = max(t.now, m.At)
	e := Read(t.config.Codec, t.config.Role, m.Message, fromIUT)
	e.Number, e.At, e.Phase = len(t.Events())+1, m.At, t.phase
	if e.Head != nil {
		e.Party = t.config.World.Party(m.Message)
	}
	t.outcome.Events = append(t.outcome.Events, e)
	if t.config.Brief {
		return e
	}
	record := t.outcome.Trace
	if record.Events == nil {
		const usual = 32 // Events are large, and growing their slice is a cost worth saving.
		record.Events = make([]trace.Event, 0, usual)
	}
	record.Events = append(record.Events, trace.Event{
		At: m.At, Step: max(len(record.Steps)-1, 0), Party: e.Party, FromIUT: fromIUT,
		Turn: t.turn, Summary: e.Summary(), Message: m.Message,
	})
	return e
}

// admit checks a message from the IUT, and puts it in the inbox.
func (t *T) admit(e *Event) {
	judged := t.phase != trace.Postamble
	at := results.Finding{Event: e.Number}
	switch op := e.Message.Op; {
	case op == adapters.OpOK, t.hear(e):
		return
	case op == adapters.OpUnsupported:
		t.stop(results.Inconclusive, "the IUT cannot be put in the state needed: "+e.Message.Reason, at)
	case op == adapters.OpRefused && judged:
		t.stop(results.Inconclusive, "the IUT refused a primitive: "+e.Message.Reason, at)
	case e.portFault != "" && judged:
		t.stop(results.Error, "the IUT broke the test port's rules: "+e.portFault, at)
	case e.Head == nil:
		return
	case judged:
		t.checkCoding(e)
	}
	t.inbox = append(t.inbox, e)
	// The world's own answers are not the case's, and its rules are "shall" in any step.
	defer func(last *Event, should bool) { t.last, t.should = last, should }(t.last, t.should)
	t.should = false
	t.config.World.Observe(e)
}
