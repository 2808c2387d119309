package known

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/results"
)

func read(t *testing.T, text string) (List, error) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("k", []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Read("k")
}

func TestAnEntryReadsAsPeopleWriteIt(t *testing.T) {
	for _, text := range []string{
		"A-1.* café, 7", "\ufeffA-1.*\tcafé, 7\r\n", "A-1.*: caf\xe9, 7", " A-1.*  # café, 7 ", `"A-1.*","café, 7",,`,
		"- 'A-1.*': café, 7", "A\u20111.*\u00a0café, 7", "A-1.*;café, 7\n;;\n\n# B-1.1 later",
	} {
		if list, err := read(t, text); err != nil || len(list) != 1 || list[0] != (entry{"A-1.*", "café, 7", "k:1"}) {
			t.Errorf("%q: %v, %v", text, list, err)
		}
	}
}

func TestASpreadsheetsHeaderIsNoEntry(t *testing.T) {
	if list, err := read(t, "ID;Reason\r\nA-1.1;why\r\n"); err != nil || len(list) != 1 || list[0] != (entry{"A-1.1", "why", "k:2"}) {
		t.Errorf("%v, %v", list, err)
	}
}

func TestAMistakeGetsItsLine(t *testing.T) {
	var many strings.Builder
	for i := range maxEntries + 1 {
		fmt.Fprintln(&many, i, "why")
	}
	for text, want := range map[string]string{
		"# ours\nA-1.1  #":         "k:2: A-1.1 has no reason",
		"A-1.1 why\n\na-1.1 again": "k:3: a-1.1 is already listed at k:1",
		"A-[1 why":                 `k:1: "A-[1" is not a valid glob`,
		": why":                    "k:1: the line must start",
		strings.Repeat("a ", 600):  "k:1: the line is longer",
		many.String():              "k:2001: more entries",
	} {
		if _, err := read(t, text); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestAnEntryIsStaleIfItPassesOrCanMatchNothing(t *testing.T) {
	all, err := shipped.Catalog()
	if err != nil {
		t.Fatal(err)
	}
	profile, _ := proforma.Builtin("terminal")
	var ran []results.Case
	for id, verdict := range map[string]results.Verdict{"HOLD-MS-01.1": results.Pass, "HOLD-MS-01.2": results.Fail, "HOLD-MS-02.1": results.Warn} {
		ran = append(ran, results.Case{Identity: results.Identity{ID: id}, Verdict: verdict})
	}
	for selector, want := range map[string]string{
		"HOLD-MS-01.2": "", "HOLD-MS-02.1": "", "HOLD-MS-03.1": "",
		"hold-ms-01.1":   "passed; take it off the list",
		"HOLD-MS-01":     "takes in HOLD-MS-01.1, which passed; narrow it",
		"HOLD-SWMI-04.1": "matches no case that the profile selects",
		"HOLD-MS-O1.2":   `matches no case; did you mean "HOLD-MS-01.2"?`,
	} {
		got := ""
		for _, s := range (List{{selector: selector}}).Stale(all, profile, ran) {
			got += s.Problem
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", selector, got, want)
		}
	}
}
