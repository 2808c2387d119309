package proforma

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

const cleanTerminal = `format: 1
identification:
  product: Funkgerät
  version: "1.10"
roles: [ms]
ms:
  hold:
    supported: yes
    max_calls: 2
    invocation_timer: 5s
    retrieval_timer: 5s
pixit:
  parties:
    alice: 123
    external_number: "0123"
`

// edited parses cleanTerminal after replacing pairs of old and new text.
func edited(t *testing.T, pairs ...string) (*Profile, error) {
	t.Helper()
	source := strings.NewReplacer(pairs...).Replace(cleanTerminal)
	if source == cleanTerminal {
		t.Fatalf("%q changes nothing", pairs)
	}
	return Parse("p.yaml", []byte(source))
}

func TestParseReadsValuesAndDefaults(t *testing.T) {
	p := must(Parse("p.yaml", []byte(cleanTerminal)))
	got := fmt.Sprintln(p.Name(), p.Text("identification.version"), p.List("roles"), p.Int("ms.hold.max_calls"),
		p.Duration("ms.hold.invocation_timer"), p.Int("pixit.parties.alice"), p.Text("pixit.parties.external_number"),
		p.Bool("ms.hold.interrogation"), p.Bool("swmi.hold.supported"), p.Bool("pixit.ss_o_bit"), p.Int("pixit.parties.bob"))
	if want := "p.yaml 1.10 [ms] 2 5s 123 0123 false false true 1002\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestProfilesAsPeopleSaveThemReadLikeCleanOnes(t *testing.T) {
	want := must(Parse("p.yaml", []byte(cleanTerminal))).Digest()
	for _, pairs := range [][]string{
		{"format", "\ufeffformat"},
		{"\n", "\r\n"},
		{"ä", "\xe4"},
		{": ", ":\u00a0"},
		{"yes", "Yes"},
		{"yes", "TRUE"},
		{"yes", `"yes"`},
		{"5s", "5 s"},
		{"5s", "5000ms"},
		{"5s", "5.0 Seconds"},
		{"alice: 123", "alice: 0000123"},
		{"alice: 123", "alice: 0x7B"},
		{`"`, ""},
		{"[ms]", "MS"},
		{"[ms]", "\n  - ms\n  - ms"},
		{"format: 1", "---\nformat: 1", "\"0123\"\n", "\"0123\"\n---\n"},
		{"invocation_timer: 5s", "invocation_timer: &t 5s", "retrieval_timer: 5s", "retrieval_timer: *t"},
		{"    max_calls: 2\n", "", "pixit:", "ms.hold.max_calls: 2\nswmi:\npixit:"},
	} {
		if p, err := edited(t, pairs...); err != nil {
			t.Errorf("%q: %v", pairs, err)
		} else if p.Digest() != want {
			t.Errorf("%q reads as\n%s", pairs, p.YAML())
		}
	}
}

func TestBrokenProfileGetsOneLineWithItsCause(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"max_calls", "max_cals", `:9: unknown key "ms.hold.max_cals"; did you mean "ms.hold.max_calls"?`},
		{"pixit", "PIXIT", `:12: unknown key "PIXIT"; did you mean "pixit"?`},
		{"    retrieval", "  retrieval", `:11: unknown key "ms.retrieval_timer"; did you mean "ms.hold.retrieval_timer"? Check the indentation`},
		{"product", "zzzzzzzzz", `:3: unknown key "identification.zzzzzzzzz"; the keys here are product, version`},
		{"retrieval", "invocation", `:11: duplicate key "ms.hold.invocation_timer", first on line 10`},
		{"pixit:", "ms:", `:12: duplicate key "ms", first on line 6`},
		{"pixit:", "ms.hold.max_calls: 3\npixit:", `:12: duplicate key "ms.hold.max_calls", first on line 9`},
		{"5s", "5.000 ms", `:10: ms.hold.invocation_timer: "5.000 ms" is ambiguous; write 5s or 5ms`},
		{"[ms]", strings.Repeat("[", 20000), ":5: nested deeper than our limit of 8"},
		{"5s", "5", ":10: ms.hold.invocation_timer: 5 has no unit; write 5s or 5ms"},
		{"5s", "1,5 s", `:10: ms.hold.invocation_timer: "1,5 s" is not a duration`},
		{"yes", "maybe", `:8: ms.hold.supported: "maybe" is neither yes nor no`},
		{"yes", "", ":8: ms.hold.supported: has no value; write yes or no"},
		{"yes", "[yes]", ":8: ms.hold.supported: takes yes or no, not a list"},
		{"alice: 123", "alice: 1.234", `:14: pixit.parties.alice: "1.234" is not a whole number`},
		{"alice: 123", "alice: 99999999999", `:14: pixit.parties.alice: "99999999999" is out of range`},
		{"0123", "+44 20", `:15: pixit.parties.external_number: "+44 20" is not 1 to 24 digits`},
		{"[ms]", "[swim]", `:5: roles: "swim" is not one of ms, swmi; did you mean "swmi"?`},
		{"[ms]", "[[ms]]", ":5: roles: takes a plain list"},
		{"1.10", `\e[31m`, `:4: identification.version: "\x1b[31m" has a control character`},
		{"ms:\n", "ms:\n  hidden_indications: [INFORM]\n", `:7: ms.hidden_indications: "INFORM" matches no TNSS primitive`},
		{"pixit:", "swmi: {hold: yes}\npixit:", `:12: swmi.hold takes keys, not a value; put "supported:" under it`},
		{"format: 1", "format: 2\nnovel: 1", `:1: format is "2", but this tetratester reads only format 1`},
		{"format: 1\n", "", `:1: the key "format" is missing`},
		{cleanTerminal, "# nothing\n", ": not a profile"},
		{"pixit:", "---\npixit:", ":12: a second YAML document"},
		{"pixit:", "<<: {}\npixit:", ":12: a key must be a plain name"},
		{"ms:\n", "ms: &ms\n  controls: *ms\n", `:7: unknown key "ms.controls"`},
		{"  hold", "\thold", ":7: indented with a tab"},
		{"format", "```yaml\nformat", ":1: a Markdown fence"},
		{"calls: 2", "calls:2", ":9: a space must follow the colon"},
		{"calls: 2", "calls = 2", `:9: write "key: value"`},
		{"Funkgerät", "Radio: big", `:3: a text with ": " in it needs quotes`},
		{"ms:\n", "ms:\n  hidden_indications: [*INFORM*]\n", `:7: a glob that starts with "*" needs quotes`},
		{"    max_calls", "     max_calls", ":9: not valid YAML"},

		{"[ms]", strings.Repeat("[", maxDepth) + "ms" + strings.Repeat("]", maxDepth), ":5: nested deeper than our limit of 8"},
		{"[ms]", "[&a ms" + strings.Repeat(", *a", maxAliases+1) + "]", ":5: more aliases than our limit of 64"},
		{"[ms]", strings.Repeat("ms,", maxMembers+1), ":5: roles: has more than our limit of 100"},
		{"1.10", strings.Repeat("1", maxText+1), ":4: identification.version: is longer than our limit of 200"},
		{"pixit:", strings.Repeat("#", maxSize), ": larger than our limit of 256 KiB"},
	} {
		_, err := edited(t, c.old, c.new)
		if err == nil || !strings.HasPrefix(err.Error(), "p.yaml"+c.want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%.40q:\n got %v\nwant p.yaml%s", c.new, err, c.want)
		}
	}
}

func TestDurations(t *testing.T) {
	for source, want := range map[string]time.Duration{
		"0": 0, "4.9s": 4900 * time.Millisecond, "45 min": 45 * time.Minute, "1 min 30 s": 90 * time.Second, "2h": 2 * time.Hour,
	} {
		v, err := parseDuration(source)
		if err != nil || time.Duration(v.number) != want || must(parseDuration(v.text)).number != v.number {
			t.Errorf("%q: got %v, %v", source, v, err)
		}
	}
	for _, source := range []string{"", "s", "-5s", "1 5s", "1.5ms", "25h", "5 parsecs"} {
		if v, err := parseDuration(source); err == nil {
			t.Errorf("%q reads as %s", source, v.text)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(cleanTerminal))
	f.Add([]byte("format: 1\nroles: &r [ms, swmi]\nms: &m {hidden_indications: ['TNSS-*'], hold: *m}\n"))
	f.Add(builtinOf(f, "reference").YAML())
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := Parse("fuzz", data)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "fuzz:") || strings.Contains(err.Error(), "\n") {
				t.Fatalf("not one line that names the file: %q", err)
			}
			return
		}
		p.Review()
		again, err := Parse("again", p.YAML())
		if err != nil || again.Digest() != p.Digest() {
			t.Fatalf("does not load back (%v):\n%s", err, p.YAML())
		}
	})
}
