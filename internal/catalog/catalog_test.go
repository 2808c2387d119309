package catalog

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tetratester/tetratester/results"
)

// withCases returns a catalogue with one scenario for each line of tags.
func withCases(tags ...string) (*Catalog, error) {
	text := "@ms\nFeature: f\n"
	for _, line := range tags {
		text += line + "\nScenario: s\nWhen 1 s passes\n"
	}
	c := New(nil, &Service{Service: results.Service{Name: "hold"}}, &Service{Service: results.Service{Name: "cw"}})
	return c, c.AddOwnFeatures(fstest.MapFS{"f.feature": {Data: []byte(text)}}, "own")
}

func TestAnIDIsUsedOnce(t *testing.T) {
	for _, tags := range [][]string{
		{"@ACME-01.1", "@ACME-01.1"},
		{"@ACME-01.1", "@ACME-01.01", "@ACME-01.1"},
		{"@ACME-01.1 @hold", "@ACME-02.1 @hold", "@ACME-01.1 @cw"},
	} {
		if _, err := withCases(tags...); err == nil || !strings.Contains(err.Error(), "ACME-01.1 is already used at own/f.feature:4") {
			t.Errorf("%q: got %v", tags, err)
		}
	}
}

func TestSelectorsPickCasesInOrder(t *testing.T) {
	c, err := withCases("@B-1.1 @cw @clause:5.4", "@A-1.10 @hold @clause:5.42", "@A-1.2 @hold @clause:5.4.2", "@A-2.1 @hold @swmi")
	if err != nil {
		t.Fatal(err)
	}
	for selector, want := range map[string][]string{
		"*":         {"A-1.2", "A-1.10", "A-2.1", "B-1.1"},
		"HOLD/swmi": {"A-2.1"},
		"hold:5.4":  {"A-1.2"},
		"a-1":       {"A-1.2", "A-1.10"},
		"A-1.1":     nil,
		"[":         nil,
	} {
		cases, err := c.Select(selector)
		var got []string
		for _, k := range cases {
			got = append(got, k.ID)
		}
		if !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s: got %q, %v; want %q", selector, got, err, want)
		}
	}
}
