package cad

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/tetratester/tetratester/codec"
)

// TestSetAgreesWithAMap also checks that its lists name each member once.
func TestSetAgreesWithAMap(t *testing.T) {
	const keys = 40
	rapid.Check(t, func(t *rapid.T) {
		var s, listed set
		var model [keys]bool
		for range rapid.IntRange(1, 30).Draw(t, "changes") {
			low := rapid.IntRange(0, keys-1).Draw(t, "low")
			high, adds := rapid.IntRange(low, keys-1).Draw(t, "high"), rapid.Bool().Draw(t, "adds")
			if l := (span{key(low), key(high)}).list(sources); adds {
				s.add(l, 0)
			} else {
				s.remove(l, 0)
			}
			for k := low; k <= high; k++ {
				model[k] = adds
			}
		}
		named := 0
		for _, l := range s.lists(sources) {
			listed.add(l, 0)
			for _, part := range l.spans(0) {
				named += part.size()
			}
		}
		for k, want := range model {
			if s.has(key(k)) != want || listed.has(key(k)) != want {
				t.Fatalf("%v is wrong about %d", s.spans, k)
			}
			if want {
				named--
			}
		}
		if named != 0 {
			t.Fatalf("the lists of %v overlap", s.spans)
		}
	})
}

func TestExternalNumberRestrictions(t *testing.T) {
	for rule, want := range map[uint64][3]bool{
		allCalls: {true, true, true}, internationalBarred: {false, true, false}, emergencyOnly: {false, true, true},
		numberBarred: {false, false, true}, prefixBarred: {false, true, true}, prefixAllowed: {},
	} {
		s := set{numbers: []address{{form: externalNumber, rule: rule, number: "0"}}}
		if got := [3]bool{s.bars("112"), s.bars("0049"), s.bars("0")}; got != want {
			t.Errorf("restriction %d bars %v, want %v", rule, got, want)
		}
	}
}

func TestLargeDefinitionFitsItsPDUs(t *testing.T) {
	const each = 30
	var d definition
	for i := range key(each) {
		d.dispatchers.add(single(i.tsi()), 0)
		d.sources.add(single(i.tsi()), 0)
		d.destinations.add(single(address{form: externalNumber, rule: numberBarred, number: "1234567890123456789012" + string('0'+rune(i/10)) + string('0'+rune(i%10))}), 0)
	}
	entries := 0
	for _, page := range d.pages() {
		ack := users.write(codec.Make(interrogation.ack()), single(key(1).tsi())).Set(interrogation.result, 1)
		if bits, err := codec.Standard().Encode(page.write(ack, func(l list) list { return l })); err != nil || bits.Len() > maxPDU {
			t.Errorf("a page has %d bits: %v", bits.Len(), err)
		}
		for _, l := range page.lists {
			entries += len(l.entries)
		}
	}
	if entries != 3*each {
		t.Errorf("the pages hold %d entries, want %d", entries, 3*each)
	}
}
