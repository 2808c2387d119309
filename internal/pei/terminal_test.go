package pei

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
)

// script gives a command's answers in turn, the last for ever. Lines are
// separated by "|", and a command that is not listed gets OK.
type script map[string][]string

// rig is a Terminal with a scripted radio. It lives in a synctest bubble.
type rig struct {
	*testing.T
	terminal *Terminal
	err      error
	radio    net.Conn
	inbox    *link.Inbox
	// piece is the size of the radio's writes.
	piece    int
	commands []string
}

// withRig runs f with whole lines, and again a byte at a time.
func withRig(t *testing.T, answers script, commands, results map[string]string, f func(*rig)) {
	t.Helper()
	table, err := attable.New(commands, results)
	if err != nil {
		t.Fatal(err)
	}
	for _, piece := range []int{4096, 1} {
		synctest.Test(t, func(t *testing.T) {
			near, far := net.Pipe()
			defer far.Close()
			r := &rig{T: t, radio: far, inbox: link.NewInbox(), piece: piece}
			go r.serve(answers)
			r.terminal, r.err = Open(context.Background(), near, Config{Table: table, Patience: 10 * time.Second}, r.inbox)
			f(r)
		})
	}
}

func (r *rig) serve(answers script) {
	asked := map[string]int{}
	for lines := at.Lines(r.radio); lines.Scan(); {
		command, answer := lines.Text(), "OK"
		if list := answers[command]; list != nil {
			answer = list[min(asked[command], len(list)-1)]
		}
		asked[command]++
		r.commands = append(r.commands, command)
		r.write(answer)
	}
}

func (r *rig) write(lines string) {
	for piece := range slices.Chunk([]byte("\r\n"+strings.ReplaceAll(lines, "|", "\r\n\r\n")+"\r\n"), r.piece) {
		_, _ = r.radio.Write(piece)
	}
}

// heard returns what the adapter has given the tester since the last call.
func (r *rig) heard() string {
	synctest.Wait()
	var all []string
	for {
		arrival, _ := r.inbox.Receive(time.Now())
		if len(arrival.Messages) == 0 {
			return strings.Join(all, "|")
		}
		m := arrival.Messages[0]
		all = append(all, cmp.Or(m.Reason, m.Name+" "+strings.TrimPrefix(fmt.Sprint(m.Params), "map")))
	}
}

// says has the radio send lines, and checks the primitives.
func (r *rig) says(lines, want string) {
	r.Helper()
	r.write(lines)
	if got := r.heard(); got != want {
		r.Errorf("%s\ngot  %s\nwant %s", lines, got, want)
	}
}

// asks sends a message, and checks the commands and the start of the answer.
func (r *rig) asks(m adapters.Message, want string) {
	r.Helper()
	synctest.Wait()
	r.commands = nil
	answer, err := r.terminal.Call(m)
	if err != nil {
		answer = adapters.Message{Op: "error", Reason: err.Error()}
	}
	synctest.Wait()
	if got := strings.Join(slices.Compact(r.commands), " ") + " => " + answer.Op + " " + answer.Reason; !strings.HasPrefix(got, want) {
		r.Errorf("%s %s\ngot  %s\nwant %s", m.Op, m.Name, got, want)
	}
}

func primitive(name string, handle int, more ...any) adapters.Message {
	params := adapters.Params{"call": handle}
	for pair := range slices.Chunk(more, 2) {
		params[pair[0].(string)] = pair[1]
	}
	return adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: params}
}

func setup(handle int, more ...any) adapters.Message {
	return primitive(setupRequest, handle, append([]any{
		"called_party_ssi", 1002, "communication_type", "individual", "hook_method", "hook", "simplex_duplex", "simplex",
	}, more...)...)
}

const (
	dialled = "AT+CTSDC=0,0,0,0,1,0,0,1,0,0 ATD1002 => "
	offer   = "+CTICN: 7,0,0,0,1003,0,0,0,0,1"
	offered = "TNCC-SETUP indication [call:1 calling_party_ssi:1003 communication_type:individual hook_method:hook simplex_duplex:duplex]"
)

var reset = adapters.Message{Op: adapters.OpReset, Setup: &adapters.Setup{SSI: 1001}}

func TestStartUpSurvivesLostAndRefusedCommandsAndNeverSendsATZ(t *testing.T) {
	withRig(t, script{
		"AT":        {"+MCCFG: 0", "+CME ERROR: 35", "AT|OK"},
		"ATV1":      {"ERROR"},
		"AT+GMI":    {"+CME ERROR: 35"},
		"AT+GMI?":   {"+GMI: Acme|OK"},
		"AT+GMM":    {"R|+CME ERROR: 28", "R1, mark 2|OK"},
		"AT+GMR":    {`+GMR: "7.1"|OK`},
		"AT+CNUMF?": {"+CNUMF: 2,3001|0,901010000001001 ,Own|OK"},
	}, nil, nil, func(r *rig) {
		const want = "AT AT AT ATE0 ATV1 AT+CMEE=1 AT+CTSP=2,0,0 AT+GMI AT+GMI? AT+GMM AT+GMM AT+GMR AT+CNUMF?"
		if got := strings.Join(r.commands, " "); r.err != nil || got != want {
			r.Fatalf("sent %s: %v", got, r.err)
		}
		if got := fmt.Sprint(r.terminal.Equipment); got != "{Acme R1, mark 2 7.1 901-100-1001}" {
			r.Errorf("got %s", got)
		}
	})
}

func TestOldFirmwareNeedNotNameItself(t *testing.T) {
	old := script{}
	for _, query := range strings.Fields("AT+GMI AT+GMI? AT+GMM AT+GMM? AT+GMR AT+GMR? AT+CNUMF? AT+CNUM? ATI AT+CREG? AT+CTOM?") {
		old[query] = []string{"+CME ERROR: 4"}
	}
	withRig(t, old, nil, nil, func(r *rig) {
		if r.err != nil || r.terminal.hello().Name == "" {
			r.Fatal(r.err)
		}
		r.asks(reset, "AT ATH AT+CTOM? AT+CREG? => ok")
	})
}

func TestAFailedStartUpNamesItsCause(t *testing.T) {
	for want, answers := range map[string]script{
		"not one for programming":    {"AT": {""}},
		"baud rate is probably":      {"AT": {"\xf8\x80\x1e"}},
		"(syntax error)":             {"AT": {"+CME ERROR: 35"}},
		"no call would be reported":  {"AT+CTSP=2,0,0": {"ERROR"}},
		"no answer to AT+GMM within": {"AT+GMM": {""}},
	} {
		withRig(t, answers, nil, nil, func(r *rig) {
			if r.err == nil || !strings.Contains(r.err.Error(), want) {
				r.Errorf("got %v, want %s", r.err, want)
			}
		})
	}
}

func TestAnOutgoingCall(t *testing.T) {
	withRig(t, script{"ATH": {"+CTCR: 123,1|OK"}}, nil, nil, func(r *rig) {
		r.asks(setup(101), dialled+"ok")
		r.says("+CTOCP: 123,0,0|+CTOCP: 123,2,0|+CTCC: 123,0,1|+CTXG: 123,0,0,0",
			"TNCC-PROCEED indication [call:101]|TNCC-ALERT indication [call:101]|TNCC-SETUP confirm [call:101]|"+
				"TNCC-TX confirm [call:101 transmission_grant:0]")
		r.asks(primitive("TNCC-TX request", 101, "transmission", "cease"), "AT+CUTXC=123 => ok")
		r.asks(primitive("TNCC-TX request", 101, "transmission", "demand"), "AT+CTXD=123,0 => ok")
		r.asks(primitive(releaseRequest, 101), "ATH => ok")
		r.says("", "TNCC-RELEASE confirm [call:101 disconnect_cause:1]")

		// The instance is used again, and the talker vanishes with no +CDTXC.
		r.asks(setup(102), dialled+"ok")
		r.says("+CTXG: 123,3,0,0|+CTCR: 123,40", "TNCC-TX indication [call:102 transmission_grant:3]|TNCC-RELEASE indication [call:102]")
	})
}

func TestDialling(t *testing.T) {
	for want, more := range map[string][]any{
		"AT+CTSDC=0,0,0,1,0,0,1,1,0,5 ATD1002 =>":              {"hook_method", "direct", "simplex_duplex", "duplex", "communication_type", "group", "call_priority", 5},
		"AT+CTSDC=0,1,0,0,1,0,0,1,0,0 ATD901020000001002 =>":   {"called_party_extension", 901<<14 | 200},
		"AT+CTSDC=0,5,0,0,1,0,0,1,0,0 ATD10231638300001002 =>": {"called_party_extension", 1<<24 - 1},
		"AT+CTSDC=0,4,0,0,1,0,0,1,0,0 ATD+44*1# =>":            {"external_number", "+44*1#"},
		" => unsupported":  {"external_number", "1;+CFUN=0"},
		" => unsupported ": {"clir", true},
	} {
		withRig(t, nil, nil, nil, func(r *rig) { r.asks(setup(101, more...), want) })
	}
}

func TestATAAndATHServeOnlyACallThatIsAlone(t *testing.T) {
	table := map[string]string{releaseRequest + "; fallback": "AT+XEND={call}", "TNSS-HOLD-INVOKE request": "keys 101"}
	withRig(t, nil, table, nil, func(r *rig) {
		r.says(offer+"|"+offer, offered)
		r.asks(primitive("TNCC-SETUP response", 1), " => ok")
		r.asks(primitive("TNCC-COMPLETE request", 1), "ATA => ok")
		r.says("+CTCC: 7,0,0", "TNCC-COMPLETE confirm [call:1]")
		r.asks(primitive("TNSS-HOLD-INVOKE request", 1), "AT+CTKST=101,2 => ok")
		r.asks(primitive("TNSS-HOLD-RETRIEVE request", 1), " => unsupported")

		r.says("+CTICN: 8,0,0", "TNCC-SETUP indication [call:2 communication_type:individual hook_method:hook]")
		r.asks(primitive("TNCC-COMPLETE request", 2), " => unsupported")
		r.asks(primitive("TNSS-HOLD-INVOKE request", 1), " => unsupported")
		r.asks(primitive(releaseRequest, 1), "AT+XEND=7 => ok")
		r.says("+CTCR: 7,1", "TNCC-RELEASE confirm [call:1 disconnect_cause:1]")
		r.asks(primitive(releaseRequest, 2), "ATH => ok")
	})
}

func TestAVendorResultNamesItsCall(t *testing.T) {
	results := map[string]string{"+XLOST: {call}": "TNSS-HOLD-INFORM 3 indication", "+XHELD": "TNSS-HOLD-INFORM 1 indication"}
	withRig(t, nil, nil, results, func(r *rig) {
		r.says(offer+"|+XHELD", offered+"|TNSS-HOLD-INFORM 1 indication [call:1]")
		r.says("+CTCR: 7,17|+XLOST: 7", "TNCC-RELEASE indication [call:1 disconnect_cause:17]|TNSS-HOLD-INFORM 3 indication [call:1]")
		r.says("+XHELD", "the result for TNSS-HOLD-INFORM 1 indication names no call, and there is not just one")
		if unseen := r.terminal.unseen(); slices.Contains(unseen, "TNSS-HOLD-INFORM 1 indication") || !slices.Contains(unseen, "TNSS-HOLD-INFORM 2 indication") {
			r.Errorf("unseen: %v", unseen)
		}
	})
}

func TestALateErrorBelongsToTheCommandBefore(t *testing.T) {
	withRig(t, script{"ATD1002": {"+CME ERROR: 42|OK", "+CME ERROR: 30"}, "AT": {"OK", "+CME ERROR: 42|OK"}}, nil, nil, func(r *rig) {
		r.asks(setup(101), dialled+"ok")
		r.says("", "")
		r.asks(adapters.Message{Op: adapters.OpPing}, "AT => ok")
		r.says("", "the terminal answered ATD1002 with +CME ERROR: 42 (busy signalling), after its OK")
		r.asks(setup(102), dialled+"refused the terminal answered ATD1002 with +CME ERROR: 30 (no service)")
	})
}

func TestAResetLeavesTheTerminalIdleOrSaysWhyNot(t *testing.T) {
	withRig(t, script{"ATH": {"OK", "OK|+CTCR: 7,1", "OK"}, "AT+CREG?": {"+CREG: 0|OK", "+CREG: 5|OK"}}, nil, nil, func(r *rig) {
		r.asks(reset, "AT ATH AT+CTOM? AT+CREG? AT+CTOM? AT+CREG? => ok")
		r.asks(reset, "AT AT+CTOM? AT+CREG? => ok")
		r.says(offer, offered)
		r.asks(reset, "AT ATH AT+CTOM? AT+CREG? => ok")
		r.heard()
		r.says(offer, offered)
		r.asks(reset, "AT ATH => error the terminal is not idle")
	})
	withRig(t, script{"AT+CNUMF?": {"+CNUMF: 0,77|OK"}, "AT+CTOM?": {"+CTOM: 1|OK"}}, nil, nil, func(r *rig) {
		r.asks(reset, " => unsupported the terminal's SSI is 77")
		if _, err := r.terminal.Registration(); err == nil || !strings.Contains(err.Error(), "direct mode") {
			r.Errorf("got %v", err)
		}
	})
}

func TestAPulledCableEndsTheSink(t *testing.T) {
	withRig(t, nil, nil, nil, func(r *rig) {
		r.radio.Close()
		if _, err := r.inbox.Receive(time.Now().Add(time.Second)); err != io.EOF { //nolint:errorlint // It is not wrapped.
			r.Errorf("got %v", err)
		}
	})
}
