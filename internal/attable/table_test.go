package attable

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

func mustTable(t testing.TB, commands, results map[string]string) Table {
	t.Helper()
	table, err := New(commands, results)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestCommands(t *testing.T) {
	table := mustTable(t, map[string]string{
		"TNCC-TX request":                     "AT+XPTT={call},{transmission|demand=1}",
		"TNCC-TX request; transmission=cease": "keys 0/up, 101",
		"roam":                                "AT+XCELL={location_area}",
		"external":                            `AT+X={number},"{event}"`,
	}, nil)
	for _, c := range []struct {
		name   string
		params adapters.Params
		want   string
	}{
		{"TNCC-TX request", adapters.Params{"call": 12, "transmission": "demand"}, "[AT+XPTT=12,1] <nil>"},
		{"TNCC-TX request", adapters.Params{"call": 12, "transmission": "cease"}, "[AT+CTKST=0,0 AT+CTKST=101,2] <nil>"},
		{"TNCC-TX request", adapters.Params{"transmission": "shout"}, "the table has no code"},
		{"roam", adapters.Params{"location_area": 16383.0}, "[AT+XCELL=16383] <nil>"},
		{"roam", adapters.Params{"location_area": 1, "ssi": 2}, "no row"},
		{"external", adapters.Params{"number": "+44*#", "event": "hold"}, `[AT+X=+44*#,"hold"] <nil>`},
		{"external", adapters.Params{"number": "1;+CFUN=0"}, "only in quotes"},
		{"external", adapters.Params{"number": "1Z"}, "only in quotes"},
		{"external", adapters.Params{"event": "a\rATZ"}, "only printable ASCII"},
		{"external", adapters.Params{"event": `";Z`}, `[AT+X=,"\22\3BZ"] <nil>`},
	} {
		got := "no row"
		if rules := table.Commands.For(adapters.Message{Name: c.name, Params: c.params}); len(rules) > 0 {
			got = fmt.Sprintln(rules[0].Write(c.params))
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s %v: got %s", c.name, c.params, got)
		}
	}
}

func TestResults(t *testing.T) {
	table := mustTable(t, nil, map[string]string{
		"+XH: {call},0": "TNSS-HOLD-INVOKE confirm; invocation_result=successful",
		"+XH: {call},1,{*},{invocation_failure_cause|any reason=0|not subscribed=1}": "TNSS-HOLD-INVOKE confirm; invocation_result=unsuccessful",
		"+XN: {call},{notification_indicator}":                                       "TNCC-NOTIFY indication",
	})
	for line, want := range map[string]string{
		"+XH: 12,0":          "map[call:12 invocation_result:successful]",
		"+xh:12 , 0,extra":   "map[call:12 invocation_result:successful]",
		`+XH: 3,1,"a,b",1`:   "map[call:3 invocation_failure_cause:not subscribed invocation_result:unsuccessful]",
		"+XH: 3,1,,7":        "map[]",
		"+XH: 12,01":         "map[]",
		"+XN: 4":             "map[call:4]",
		"+XN: 4,unheard of!": "map[call:4 notification_indicator:unheard of!]",
	} {
		if m, _ := table.Results.Read(line); fmt.Sprint(m.Params) != want {
			t.Errorf("%s: got %v", line, m.Params)
		}
	}
}

func TestABadRowNamesItsFault(t *testing.T) {
	const hold, held = "TNSS-HOLD-INVOKE request", "TNSS-HOLD-INFORM 1 indication"
	for _, c := range []struct {
		parse            func(string, string) (*Rule, error)
		key, value, want string
	}{
		{ParseCommand, "TNSS-HOLD-INVOK request", "AT", `did you mean "` + hold},
		{ParseCommand, held, "AT", "no request or control"},
		{ParseCommand, hold, "+XHOLD", "starts with AT"},
		{ParseCommand, hold, "AT+X={cal}", `did you mean "call"`},
		{ParseCommand, hold, "AT+X={call", "no partner"},
		{ParseCommand, hold, "keys 200", "not a key"},
		{ParseCommand, hold + "; call=1", "AT", "cannot be stated"},
		{ParseCommand, "TNCC-TX request; transmission=push", "AT", `one of "demand"`},
		{ParseCommand, "TNCC-TX request", "AT+X={transmission|demand=1;Z}", "not VALUE=CODE"},
		{ParseCommand, "reset", "AT+X={services}", "needs quotes"},
		{ParseResult, "{call}", held, "would match any line"},
		{ParseResult, "+X: {call}", "TNSS-HOLD-INVOKE confirm", "needs invocation_result"},
		{ParseResult, "+X", "TNSS-HOLD-INVOKE confirm; invocation_result=unsuccessful", "needs invocation_failure_cause"},
	} {
		if _, err := c.parse(c.key, c.value); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %s: got %v", c.key, c.value, err)
		}
	}
}

func drawParams(t *rapid.T, declared []vocabulary.Param) adapters.Params {
	params := adapters.Params{}
	for _, p := range declared {
		switch {
		case p.Optional && rapid.Bool().Draw(t, "absent"):
		case p.Repeated:
			params[p.Name] = []any{drawValue(t, p), drawValue(t, p)}
		default:
			params[p.Name] = drawValue(t, p)
		}
	}
	return params
}

func drawValue(t *rapid.T, p vocabulary.Param) any {
	switch p.Type {
	case vocabulary.Number:
		return rapid.IntRange(0, p.Max).Draw(t, p.Name)
	case vocabulary.Word:
		return rapid.SampledFrom(p.Words).Draw(t, p.Name)
	case vocabulary.Flag:
		return rapid.Bool().Draw(t, p.Name)
	case vocabulary.Text:
		return rapid.StringMatching(`[ ",;\\2a-c{}]{0,8}`).Draw(t, p.Name)
	}
	return drawParams(t, p.Members)
}

func TestTheSimulatorsRowsCarryEveryPrimitiveInOneCommand(t *testing.T) {
	commands, results := Simulator()
	table := mustTable(t, commands, results)
	rapid.Check(t, func(t *rapid.T) {
		for _, s := range Signals(vocabulary.Tester | vocabulary.MS) {
			rules := table.Commands
			if s.Kind == adapters.OpControl {
				continue
			} else if s.From == vocabulary.MS {
				rules = table.Results
			}
			m := adapters.Message{Op: s.Kind, Name: s.Name, Params: drawParams(t, s.Params)}
			lines, err := rules.For(m)[0].Write(m.Params)
			if err != nil || strings.Contains(lines[0], ";") || len(at.Fields(lines[0])) != 1+len(s.Params) {
				t.Fatalf("%v is written as %q, %v", m, lines, err)
			}
			again, _ := rules.Read(lines[0])
			want, _ := json.Marshal(m)
			if got, _ := json.Marshal(again); string(got) != string(want) {
				t.Fatalf("%s is written as %s, and read as %s", want, lines[0], got)
			}
		}
	})
}
