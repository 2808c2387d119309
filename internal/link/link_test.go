package link

import (
	"encoding/json"
	"errors"
	"io"
	"net"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

type stream struct {
	io.Reader
	io.Writer
}

func (stream) Close() error { return nil }

// drain returns the ops that a port delivers, and the error that ends it.
func drain(port adapters.Port) (string, error) {
	var ops []string
	for {
		arrival, err := port.Receive(time.Now().Add(time.Minute))
		for _, m := range arrival.Messages {
			ops = append(ops, m.Op)
		}
		if err != nil {
			return strings.Join(ops, " "), err
		}
	}
}

func TestLinesReadsWhatShimsSend(t *testing.T) {
	const text = "\ufeff{\"op\":\"ok\"}\r\n\n  {\"op\":\"idle\",\"now_ms\":5000.0,\"new_key\":[1],\"OP\":7}\n"
	for _, r := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
		if ops, err := drain(Lines(stream{r, io.Discard})); ops != "ok idle" || !errors.Is(err, ErrHungUp) {
			t.Errorf("got %q, then %v", ops, err)
		}
	}
}

func TestLinesNamesWhatIsWrongAndKeepsWhatCameBefore(t *testing.T) {
	for line, want := range map[string]string{
		"Traceback (most recent call last):":                        "not a JSON object",
		`{"ssi":1001}`:                                              `no "op"`,
		`{"op":"air","ssi":"1001"}`:                                 `"ssi" cannot hold a JSON string`,
		strings.Repeat("x", MaxLine+1):                              "longer than the limit",
		`{"op":"ok"} {"op":"ok"}`:                                   "not a JSON object",
		`{"op":"ok","params":{"a":` + strings.Repeat("[", maxDepth): "nests deeper than the limit",
	} {
		ops, err := drain(Lines(stream{strings.NewReader("{\"op\":\"ok\"}\n" + line + "\n"), io.Discard}))
		if ops != "ok" || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %q, then %v; want %q", line, ops, err, want)
		}
	}
}

func TestAnAdvanceToZeroKeepsItsTime(t *testing.T) {
	var out strings.Builder
	if err := Lines(stream{strings.NewReader(""), &out}).Send(adapters.Advance(0)); err != nil {
		t.Fatal(err)
	}
	if want := `{"op":"advance","to_ms":0}` + "\n"; out.String() != want {
		t.Errorf("sent %q, want %q", out.String(), want)
	}
}

// alarm sends a primitive 5 s after each reset, and panics on a ping.
type alarm struct{ rung bool }

func (a *alarm) Handle(m adapters.Message) []adapters.Message {
	switch {
	case m.Op == adapters.OpPing:
		panic("out of memory")
	case m.Op != adapters.OpAdvance:
		return []adapters.Message{{Op: adapters.OpOK}}
	case !a.rung && m.Time() >= 5*time.Second:
		a.rung = true
		return []adapters.Message{{Op: adapters.OpPrimitive}, adapters.Idle(5 * time.Second)}
	}
	return []adapters.Message{adapters.Idle(m.Time())}
}

func TestServeRunsTimersOnTheRealClock(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a, b := net.Pipe()
		near, far := Lines(a), Lines(b)
		defer near.Close()
		go func() { _ = Serve(far, &alarm{}) }()
		start := time.Now()
		if err := near.Send(adapters.Message{Op: adapters.OpReset, Clock: adapters.ClockReal}); err != nil {
			t.Fatal(err)
		}
		_, _ = near.Receive(start.Add(time.Second))
		rung, err := near.Receive(start.Add(time.Minute))
		if after := rung.At.Sub(start); err != nil || after < 5*time.Second || after > 5*time.Second+tick {
			t.Errorf("the timer rang after %v: %v", after, err)
		}
	})
}

func TestServeTurnsAPanicIntoAnError(t *testing.T) {
	near, far := Pipe()
	go func() { far.Break(Serve(far, &alarm{})) }()
	if err := near.Send(adapters.Message{Op: adapters.OpPing}); err != nil {
		t.Fatal(err)
	}
	if _, err := drain(near); !strings.Contains(err.Error(), "the IUT panicked: out of memory") {
		t.Errorf("got %v", err)
	}
}

func FuzzParseLine(f *testing.F) {
	f.Add(`{"op":"air","ssi":1001,"bits":24,"hex":"45048c"}`)
	f.Add(`{"op":"idle","now_ms":1e300}`)
	f.Add(`{"op":"isi","rose":[{"apdu":"invoke","invoke_id":1}],"params":{"a":["[\"\u00e9",null,true,{"b":1.5}]}}`)
	f.Fuzz(func(t *testing.T, line string) {
		m, err := ParseLine([]byte(line))
		if err != nil {
			return
		}
		written, err := appendLine(nil, &m)
		if want, _ := json.Marshal(m); err != nil || m.Op == "" || !sameJSON(written, want) {
			t.Errorf("%q is written as %s, and by the standard library as %s: %v", line, written, want, err)
		}
	})
}

func sameJSON(a, b []byte) bool {
	var x, y any
	return json.Unmarshal(a, &x) == nil && json.Unmarshal(b, &y) == nil && reflect.DeepEqual(x, y)
}
