package meaning

import (
	"cmp"
	"slices"
)

// Span is the numbers from Low to High, both included.
type Span struct{ Low, High uint64 }

// Set is ascending spans that do not touch. Its cost is that of its spans,
// however many numbers they hold.
type Set []Span

// Of returns the set of some spans. One whose bounds are reversed is empty.
func Of(spans ...Span) (set Set) {
	for _, span := range slices.SortedFunc(slices.Values(spans), func(a, b Span) int { return cmp.Compare(a.Low, b.Low) }) {
		switch last := len(set) - 1; {
		case span.Low > span.High:
		case last >= 0 && span.Low <= set[last].High+1:
			set[last].High = max(set[last].High, span.High)
		default:
			set = append(set, span)
		}
	}
	return set
}

// One returns the set of one number.
func One(n uint64) Set { return Set{{n, n}} }

// Plus returns what is in either set.
func (s Set) Plus(other Set) Set { return Of(slices.Concat(s, other)...) }

// Minus returns what is in s alone.
func (s Set) Minus(other Set) (rest Set) {
	for _, span := range s {
		for _, cut := range other {
			if cut.High < span.Low || cut.Low > span.High {
				continue
			}
			if cut.Low > span.Low {
				rest = append(rest, Span{span.Low, cut.Low - 1})
			}
			span.Low = cut.High + 1
		}
		if span.Low <= span.High {
			rest = append(rest, span)
		}
	}
	return rest
}

// Within returns what is in both sets.
func (s Set) Within(other Set) Set { return s.Minus(s.Minus(other)) }
