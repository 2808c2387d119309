package at

import (
	"errors"
	"io"
	"net"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"
)

func TestParse(t *testing.T) {
	for text, want := range map[string][]string{
		`+CTCR: 12,3`:             {"+CTCR", "12", "3"},
		`+ctxg:1, 3 ,,`:           {"+CTXG", "1", "3", "", ""},
		`2,700 ,"Fire, ""B"" 1:"`: {"", "2", "700", `Fire, "B" 1:`},
		`+CME ERROR: 515`:         {"+CME ERROR", "515"},
		"\x00OK ":                 {"", "OK"},
		`+X: "open,1`:             {"+X", `"open,1`},
	} {
		if l := Parse(text); !slices.Equal(append([]string{l.Name}, l.Fields...), want) {
			t.Errorf("%q: got %q %q", text, l.Name, l.Fields)
		}
	}
}

func TestIdentitiesAreReadByTheirLength(t *testing.T) {
	for digits, want := range map[string]string{
		"7": "7", "16777215": "16777215",
		"262100100000042": "262-1001-42", "2620100100000042": "262-1001-42", "02620100100000042": "262-1001-42",
		"262100142": "262-1001-42",
		"":          "", "16777216": "", "+42": "", "99990100100000042": "", "262010010000004200": "",
	} {
		got := ""
		if id, ok := ParseIdentity(digits, TypeExtendedTSI); ok {
			got = id.String()
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", digits, got, want)
		}
	}
	if id, _ := ParseIdentity("26210014", TypeTSI); id.String() != "262-1001-4" {
		t.Errorf("a TSI of eight digits: got %v", id)
	}
}

func split(r io.Reader) (lines []string) {
	for scanner := Lines(r); scanner.Scan(); {
		lines = append(lines, scanner.Text())
	}
	return lines
}

func FuzzLines(f *testing.F) {
	for _, seed := range []string{"\r\n+CTICN: 1,0,0,5,02620100100000042,1\r\n\r\nOK\r\n", "0\r", `+X: "a,""b" , 1` + "\n", "\xff\x00:\r"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		lines := split(strings.NewReader(input))
		if bytewise := split(iotest.OneByteReader(strings.NewReader(input))); !slices.Equal(lines, bytewise) {
			t.Fatalf("whole: %q\nbytewise: %q", lines, bytewise)
		}
		for _, text := range lines {
			l := Parse(text)
			if strings.ContainsAny(text, "\r\n") || len(text) > maxLine || !reflect.DeepEqual(l, Parse(l.Text)) {
				t.Fatalf("%q reads as %+v", text, l)
			}
			for _, field := range l.Fields {
				id, ok := ParseIdentity(field, TypeSSI)
				if again, _ := ParseIdentity(id.Digits()); ok && again != id {
					t.Fatalf("%q is %v, and then %v", field, id, again)
				}
			}
		}
	})
}

// recorder takes the results of calls.
type recorder struct{ heard []string }

func (r *recorder) Unsolicited(l Line) bool {
	if l.Name == "+CTCR" {
		r.heard = append(r.heard, l.Text)
	}
	return l.Name == "+CTCR"
}

func (r *recorder) LateError(e *Refusal) { r.heard = append(r.heard, "late "+e.Result) }

func (*recorder) Ended(error) {}

func TestACommandGetsItsOwnAnswer(t *testing.T) {
	for name, c := range map[string]struct{ answer, reply, heard, err string }{
		"plain":              {answer: "\r\n+GMI: X\r\n\r\nOK\r\n", reply: "+GMI: X"},
		"echo":               {answer: "AT+GMI\r\r\nX\r\nOK\r\n", reply: "X"},
		"numeric":            {answer: "X\r\n0\r", reply: "X"},
		"numeric error":      {answer: "4\r", err: "answered AT+GMI with 4"},
		"continuation":       {answer: "+GMI: X\r\n\r\nY\r\nOK\r\n", reply: "+GMI: X|Y"},
		"nested result":      {answer: "X\r\n+CTCR: 1,2\r\nY\r\nOK\r\n", reply: "X|Y", heard: "+CTCR: 1,2"},
		"unasked":            {answer: "+MCCFG: 0\r\nX\r\nOK\r\n", reply: "X"},
		"short message":      {answer: "+CTSDSR: 12,1,0,2,0,4\r\n4\r\nX\r\nOK\r\n", reply: "X"},
		"late error":         {answer: "+CME ERROR: 42\r\nX\r\nOK\r\n", reply: "X", heard: "late +CME ERROR: 42"},
		"busy":               {answer: "+CME ERROR: 42\r\n", err: "(busy signalling)"},
		"late error and own": {answer: "+CME ERROR: 42\r\n+CME ERROR: 4\r\n", heard: "late +CME ERROR: 42", err: "(not supported)"},
		"unknown number":     {answer: "+CME ERROR: 515\r\n", err: "with +CME ERROR: 515"},
		"error in words":     {answer: "+CME ERROR: no service\r\n", err: "no service"},
		"no carrier":         {answer: "NO CARRIER\r\n", err: "NO CARRIER"},
		"silence":            {answer: "X\r\n", err: "no answer to AT+GMI within 5s"},
	} {
		for _, size := range []int{1, 1000} {
			synctest.Test(t, func(t *testing.T) {
				near, far := net.Pipe()
				defer near.Close()
				go func() {
					Lines(far).Scan()
					for piece := range slices.Chunk([]byte(c.answer), size) {
						_, _ = far.Write(piece)
					}
				}()
				var r recorder
				lines, err := NewSession(near, &r).Command("AT+GMI", 5*time.Second)
				var reply []string
				for _, l := range lines {
					reply = append(reply, l.Text)
				}
				if strings.Join(reply, "|") != c.reply || strings.Join(r.heard, "|") != c.heard ||
					(err == nil) != (c.err == "") || err != nil && !strings.Contains(err.Error(), c.err) {
					t.Errorf("%s, in pieces of %d: reply %q, heard %q, error %v", name, size, reply, r.heard, err)
				}
			})
		}
	}
}

func TestABrokenLineIsNoRefusal(t *testing.T) {
	near, far := net.Pipe()
	go func() {
		Lines(far).Scan()
		far.Close()
	}()
	s := NewSession(near, &recorder{})
	if _, err := s.Command("AT\rATZ", time.Minute); err == nil || !strings.Contains(err.Error(), "control character") {
		t.Errorf("two commands in one: %v", err)
	}
	if _, err := s.Command("AT", time.Minute); !errors.Is(err, io.EOF) {
		t.Errorf("got %v", err)
	}
}
