package cad

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/reference/sim"
)

// The restrictions of an external number (EN 300 392-9, table 22).
const (
	allCalls = iota
	internationalBarred
	emergencyOnly
	numberBarred
	prefixBarred
	numberAllowed
	prefixAllowed
)

// The numbering plan of the external network is ours.
const (
	emergencyNumber     = "112"
	internationalPrefix = "00"
)

// span is the keys from low to high. It costs the same however many those are.
type span struct{ low, high key }

func (s span) has(k key) bool { return s.low <= k && k <= s.high }

func (s span) size() int { return int(s.high-s.low) + 1 }

// spans returns the identities or areas of a sound list.
func (l list) spans(serving uint32) []span {
	if l.isRange {
		return []span{{l.entries[0].key(serving), l.entries[1].key(serving)}}
	}
	var spans []span
	for _, a := range l.entries {
		if a.form != externalNumber {
			spans = append(spans, span{a.key(serving), a.key(serving)})
		}
	}
	return spans
}

// list returns a span as one address, or as a range.
func (s span) list(of kind) list {
	entry := func(k key) address {
		return sim.Either(of == areas, address{form: areaSelection, value: uint32(k)}, k.tsi())
	}
	if s.low == s.high {
		return single(entry(s.low))
	}
	return list{entries: []address{entry(s.low), entry(s.high)}, isRange: true}
}

// set holds identities or areas, and external numbers, in the order of their definition.
type set struct {
	spans   []span // no two overlap
	numbers []address
}

func (s *set) empty() bool { return len(s.spans) == 0 && len(s.numbers) == 0 }

func (s *set) has(k key) bool { return s.covers(span{k, k}) }

// covers reports whether the set has every key of a span.
func (s *set) covers(wanted span) bool {
	missing := wanted.size()
	for _, held := range s.spans {
		if low, high := max(held.low, wanted.low), min(held.high, wanted.high); low <= high {
			missing -= span{low, high}.size()
		}
	}
	return missing == 0
}

func (s *set) add(l list, serving uint32) {
	for _, added := range l.spans(serving) {
		if !s.covers(added) {
			s.cut(added)
			s.spans = append(s.spans, added)
		}
	}
	for _, a := range l.entries {
		if a.form == externalNumber && !slices.Contains(s.numbers, a) {
			s.numbers = append(s.numbers, a)
		}
	}
}

func (s *set) remove(l list, serving uint32) {
	for _, removed := range l.spans(serving) {
		s.cut(removed)
	}
	s.numbers = slices.DeleteFunc(s.numbers, func(a address) bool { return slices.Contains(l.entries, a) })
}

// cut takes a span out, which may leave two parts of one that it lay within.
func (s *set) cut(out span) {
	var left []span
	for _, held := range s.spans {
		if held.low < out.low {
			left = append(left, span{held.low, min(held.high, out.low-1)})
		}
		if held.high > out.high {
			left = append(left, span{max(held.low, out.high+1), held.high})
		}
	}
	s.spans = left
}

// bars reports whether an entry restricts an external number, and none allows it.
func (s *set) bars(number string) bool {
	barred := false
	for _, a := range s.numbers {
		switch {
		case !a.matches(number):
		case a.rule >= numberAllowed:
			return false
		default:
			barred = true
		}
	}
	return barred
}

func (a address) matches(number string) bool {
	switch a.rule {
	case allCalls:
		return true
	case internationalBarred:
		return strings.HasPrefix(number, internationalPrefix) || strings.HasPrefix(number, "+")
	case emergencyOnly:
		return number != emergencyNumber
	case prefixBarred, prefixAllowed:
		return strings.HasPrefix(number, a.number)
	}
	return number == a.number
}

// lists returns the set as the fewest lists that hold it.
func (s *set) lists(of kind) []list {
	var parts []list
	for _, held := range s.spans {
		parts = append(parts, held.list(of))
	}
	return join(append(parts, list{entries: s.numbers}))
}

// join puts the single entries of some lists into full lists, followed by the ranges.
func join(parts []list) []list {
	var singles []address
	var joined, ranges []list
	for _, l := range parts {
		if l.isRange {
			ranges = append(ranges, l)
		} else {
			singles = append(singles, l.entries...)
		}
	}
	for entries := range slices.Chunk(singles, maxList) {
		joined = append(joined, list{entries: entries})
	}
	return append(joined, ranges...)
}
