package mutation

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/trace"
)

func TestRulesAreWellDeclared(t *testing.T) {
	for _, r := range Rules() {
		for _, s := range r.scopes {
			if err := slices.Concat(s.on, s.answering, s.after).Check(); err != nil || r.Clause == "" {
				t.Errorf("%s has a wrong name, or no clause: %v", r.Name, err)
			}
			if s.on == nil && s.element == "" && s.part == "" {
				t.Errorf("%s covers any message", r.Name)
			}
		}
	}
}

// mutantsOf returns the mutants of one message of a SwMI, sent at that time.
func mutantsOf(t *testing.T, m adapters.Message, at time.Duration) map[string]*Mutant {
	t.Helper()
	profile, _ := proforma.Builtin("reference")
	stage, err := scene.NewStage(profile, nil)
	if err != nil {
		t.Fatal(err)
	}
	setup := &adapters.Setup{
		Subscribers: []adapters.Subscriber{{SSI: 1001}, {SSI: 1002}}, Peers: []adapters.Peer{{Name: "north"}, {Name: "south"}},
	}
	subject := Subject{
		Stage:  stage,
		Timers: []scene.Timer{{Name: "timer", Item: "swmi.hold.location_change_timer", Min: 8 * time.Second, Max: 15 * time.Second}},
		Trace: &trace.Trace{Role: adapters.RoleSwMI, Steps: []trace.Step{{Phase: trace.Body}}, Events: []trace.Event{
			{Message: adapters.Message{Op: adapters.OpReset, Setup: setup}},
			{Message: adapters.Message{Op: adapters.OpOK}, FromIUT: true},
			{Message: m, FromIUT: true, Party: "Alice", At: at},
		}},
	}
	mutants := map[string]*Mutant{}
	for _, mutant := range subject.Mutants() {
		mutants[mutant.String()] = mutant
	}
	return mutants
}

func TestEveryOpIsMutated(t *testing.T) {
	ack := adapters.Message{Op: adapters.OpAir, SSI: 1001, Bits: 65, Hex: "45048C801301A62200"}
	flow := adapters.Flow{Name: "CCBS-CANCELLED", Params: adapters.Params{"ccbsi": 4, "cancellation_reason": "completed"}}
	ridden := ack
	ridden.Flows = []adapters.Flow{flow}
	for _, test := range []struct {
		message adapters.Message
		at      time.Duration
		want    []string
	}{
		{ack, 0, []string{
			"without it", "with it twice", "with it 2.100 s late", "without HOLD INVOKE ACK", "with HOLD INVOKE ACK twice",
			"with invocation result = 0, for 1, in HOLD INVOKE ACK", "with call identifier = 290, for 291, in D-INFO",
			"with party = 1002, for 1001, in D-INFO", "with D-FACILITY as the carrier, for D-INFO",
		}},
		{ack, 10 * time.Second, []string{"with the timer 2.100 s short", "with the timer 5.100 s long"}},
		{ridden, 0, []string{"without CCBS-CANCELLED", "with ccbsi = 5, for 4, in CCBS-CANCELLED", "with no PDU as the carrier, for D-INFO"}},
		{adapters.Message{Op: adapters.OpFlow, SSI: 1001, Name: flow.Name, Params: flow.Params}, 0, []string{
			"with cancellation reason = recall timer, for completed, in CCBS-CANCELLED", "with party = 1002, for 1001, in CCBS-CANCELLED",
		}},
		{adapters.Message{
			Op: adapters.OpISI, Peer: "north", Link: "t1", PSS1: "FACILITY", Name: "INFO DEMAND",
			Params: adapters.Params{"notification_indicator": 11, "call_status": "on hold"},
		}, 0, []string{
			"with party = south, for north, in INFO DEMAND", "without notification indicator (11) in INFO DEMAND",
			"with call status = queued, for on hold, in INFO DEMAND", "with TX DEMAND as the carrier, for INFO DEMAND",
		}},
	} {
		mutants := mutantsOf(t, test.message, test.at)
		for _, want := range test.want {
			if m := mutants[want]; m == nil {
				t.Errorf("no mutant %q", want)
			} else if rule := m.AllowedBy(); rule != nil {
				t.Errorf("%s allows the mutant %q", rule.Name, want)
			}
		}
	}
}

// ticker is an IUT that sends its count of seconds, every second.
type ticker struct {
	tester.Link
	now time.Duration
}

func (l *ticker) Wait(until time.Duration) ([]tester.Stamped, error) {
	next := l.now.Truncate(time.Second) + time.Second
	if l.now = max(l.now, min(next, until)); next > until {
		return nil, nil
	}
	return []tester.Stamped{{Message: adapters.Message{Name: fmt.Sprint(next.Seconds())}, At: next}}, nil
}

func TestLinks(t *testing.T) {
	other := adapters.Message{Name: "x"}
	for want, m := range map[string]Mutant{
		"1@1 3@3":         {ordinal: 1},
		"1@1 x@2 x@2 3@3": {ordinal: 1, instead: []adapters.Message{other, other}},
		"2@2 x@2.5 3@3":   {ordinal: 0, instead: []adapters.Message{other}, shift: 1500 * time.Millisecond},
		"1@1 2@1.9 3@2.9": {timer: "t", at: 2 * time.Second, shift: -margin},
		"1@1 2@2.1 3@3.1": {timer: "t", at: 2 * time.Second, shift: margin},
	} {
		link := m.Link(&ticker{})
		var got []string
		for until := time.Duration(0); until < 3500*time.Millisecond; until += margin / 2 {
			for sent, _ := link.Wait(until); len(sent) > 0; sent, _ = link.Wait(until) {
				for _, s := range sent {
					got = append(got, fmt.Sprintf("%s@%g", s.Name, s.At.Seconds()))
				}
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}
