package codec_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

// Feature files list alternatives with commas and "or", so no meaning has them.
func TestMeaningsAreUniqueAndPlain(t *testing.T) {
	for _, name := range codec.Names() {
		table, _ := codec.Lookup(name)
		for _, e := range table.Elements() {
			meanings := e.Meanings()
			if len(slices.Compact(slices.Sorted(slices.Values(meanings)))) != len(meanings) {
				t.Errorf("%s: %s has a meaning twice", name, e.Name)
			}
			for _, m := range meanings {
				v, ok := e.Value(m)
				if !ok || e.Meaning(v) != m || v >= 1<<e.Width {
					t.Errorf("%s: %s: %q has the value %d, which means %q", name, e.Name, m, v, e.Meaning(v))
				}
				if m != strings.ToLower(m) || strings.Contains(m, ",") || slices.Contains(strings.Fields(m), "or") {
					t.Errorf("%s: %s: %q is not plain", name, e.Name, m)
				}
			}
		}
	}
}

func TestBitMapMeanings(t *testing.T) {
	table, _ := codec.Lookup("CAD REJECT")
	cause, _ := table.Element("rejection cause")
	if got := cause.Meaning(0b1010); got != "restricted destination and restricted area" {
		t.Errorf("meaning %q", got)
	}
	if v, ok := cause.Value("restricted area and restricted basic service"); !ok || v != 0b1001 {
		t.Errorf("value %d, %t", v, ok)
	}
	if _, ok := cause.Value("restricted area and more"); ok {
		t.Error("an unknown bit has a value")
	}
}

func TestLookup(t *testing.T) {
	table, ok := codec.Lookup("HOLD INVOKE ACK")
	if !ok || !table.SS || table.Source != "EN 300 392-12-12 table 10" || !slices.Equal(table.Directions, []codec.Direction{codec.Down}) {
		t.Errorf("%+v, %t", table, ok)
	}
	if table, ok := codec.Lookup("HOLD"); ok || table.Elements() != nil {
		t.Errorf("HOLD is %+v", table)
	}
}
