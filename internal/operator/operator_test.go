package operator

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

func TestAnswers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keys := io.Pipe()
		var screen strings.Builder
		o := New(in, &screen, time.Minute)
		ask := func(typed string, want bool, wantErr error) {
			t.Helper()
			typist := time.AfterFunc(time.Second, func() { _, _ = io.WriteString(keys, typed) })
			defer typist.Stop()
			if got, err := o.Ask(t.Context(), "Well?"); got != want || !errors.Is(err, wantErr) {
				t.Errorf("%q: got %v, %v", typed, got, err)
			}
			synctest.Wait()
		}
		ask("\nperhaps\n Yes \r\ny\n", true, nil)
		if n := strings.Count(screen.String(), "Well? [y/n]"); n != 3 {
			t.Errorf("asked %d times", n)
		}
		ask("n\n", false, nil) // The y that was typed ahead does not count.
		ask("s\n", false, ErrSkipped)
		ask("", false, ErrAway)
		ask("y\n", false, ErrAway) // It does not wait a second time.
		_, _ = io.WriteString(keys, "\n")
		synctest.Wait()
		ask("y\n", true, nil)
		keys.Close()
		ask("", false, ErrAbsent)
	})
}

func TestAScriptIsNoOperator(t *testing.T) {
	if err := At(strings.NewReader("\n"), io.Discard, time.Minute).Instruct(t.Context(), "Jump"); !errors.Is(err, ErrAbsent) {
		t.Errorf("got %v", err)
	}
}

func scriptWithCall() *Script {
	s := &Script{}
	s.Observe(adapters.Message{Op: adapters.OpReset}, true)
	s.Observe(adapters.Message{Op: adapters.OpPrimitive, Name: "TNCC-SETUP request", Params: adapters.Params{"call": 101, "called_party_ssi": 1002}}, true)
	return s
}

func TestWording(t *testing.T) {
	primitive := func(name string, params adapters.Params) adapters.Message {
		return adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: params}
	}
	for want, m := range map[string]adapters.Message{
		"Put the call to 1002 on hold":                primitive("TNSS-HOLD-INVOKE request", adapters.Params{"call": 101}),
		"Release the talk button in the call to 1002": primitive("TNCC-TX request", adapters.Params{"call": 101, "transmission": "cease"}),
		"Call the group 901-1-7 (communication type: group)": primitive("TNCC-SETUP request",
			adapters.Params{"called_party_ssi": 7, "called_party_extension": 901<<14 | 1, "communication_type": "group"}),
		"Bring about the event congestion (on: true)": {Op: adapters.OpControl, Name: "congestion", Params: adapters.Params{"on": true}},
		`Set the terminal's CW to {"on":true}`: {
			Op: adapters.OpReset, Setup: &adapters.Setup{Services: map[string]adapters.Params{"cw": {"on": true}, "hold": {}}},
		},
	} {
		if got := scriptWithCall().Instruction(m); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEveryIndicationHasAQuestionThatNamesItsCall(t *testing.T) {
	for _, signal := range attable.Signals(vocabulary.MS) {
		m := adapters.Message{Name: signal.Name, Params: adapters.Params{}}
		_, related := signal.Leaf("call")
		if related {
			m.Params["call"] = "101 (call A)"
		}
		question, handle := scriptWithCall().Question(m)
		if strings.Contains(question, "{") || related != strings.Contains(question, "the call to 1002") || related != (handle == 101) {
			t.Errorf("%s: %q, on call %d", signal.Name, question, handle)
		}
	}
	for name := range wording {
		if vocabulary.Lookup(adapters.OpPrimitive, name) == nil && vocabulary.Lookup(adapters.OpControl, name) == nil {
			t.Errorf("%s is worded, but not declared", name)
		}
	}
}
