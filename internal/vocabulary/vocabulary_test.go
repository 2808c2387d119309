package vocabulary

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/testenv"
)

func TestReadNamesEachFault(t *testing.T) {
	confirm := Lookup(adapters.OpPrimitive, "TNSS-HOLD-INVOKE confirm")
	for want, params := range map[string]adapters.Params{
		"":                                    {"call": 101.0, "invocation_result": "successful", "vendor_key": 1},
		"call is missing":                     {"call": nil, "invocation_result": "successful"},
		"not a whole number":                  {"call": 1.5, "invocation_result": "successful"},
		`not one of "successful"`:             {"call": 1, "invocation_result": 1},
		"invocation_failure_cause is missing": {"call": 1, "invocation_result": "unsuccessful"},
		"invocation_failure_cause is present": {"call": 1, "invocation_result": "successful", "invocation_failure_cause": "any reason"},
	} {
		_, faults := confirm.Read(params)
		if got := strings.Join(faults, "; "); !strings.Contains(got, want) || (want == "") != (got == "") {
			t.Errorf("%v: got %q, want %q", params, got, want)
		}
	}
}

func TestBuildMakesAnObjectOfEachColumn(t *testing.T) {
	ack := Lookup(adapters.OpPrimitive, "TNSS-HOLD-INTERROGATE ACK indication")
	params, err := ack.Build(map[string][]string{
		"interrogation result": {"successful"}, "number of calls on hold": {"2"},
		"call identifier": {"7", "8"}, "other party ssi": {Absent, "1002"},
	})
	values, faults := ack.Read(params)
	want := []Value{
		{"interrogation result", "successful"}, {"number of calls on hold", "2"},
		{"call identifier", "7"}, {"call identifier", "8"}, {"other party ssi", "1002"},
	}
	if err != nil || faults != nil || !slices.Equal(values, want) {
		t.Errorf("got %v, %v, %v", values, faults, err)
	}
}

func TestTheDocsNameEverySignalParameterAndWord(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(testenv.Root(), "docs", "test-port*.md"))
	var docs string
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		docs += string(text)
	}
	var names func(params []Param) []string
	names = func(params []Param) (all []string) {
		for _, p := range params {
			all = slices.Concat(all, []string{p.Name}, p.Words, names(p.Members))
		}
		return all
	}
	for _, signal := range All() {
		for _, name := range append(names(signal.Params), signal.Name) {
			if !strings.Contains(docs, "`"+name+"`") {
				t.Errorf("%s: the docs lack `%s`", signal.Name, name)
			}
		}
	}
}
