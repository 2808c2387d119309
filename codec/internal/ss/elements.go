package ss

import (
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

// Result declares the bit that says whether a HOLD or CW request succeeded.
func Result(name string) *layout.Element {
	return layout.Enum(name, 1, layout.Values{0: "unsuccessful", 1: "successful"})
}

// ExternalNumber declares a count of digits, then the digits (tables 19, 20).
func ExternalNumber(lengthName string, fewest uint64) layout.Node {
	length := layout.Number(lengthName, 5).Within(fewest, cmce.MaxDigits).Counting(layout.Run, cmce.Digit)
	return layout.Group{length, layout.Repeat(length, cmce.Digit)}
}

// CallChanges declares the calls that got a new identifier, or were lost, in a
// location change: HOLD table 11 and CW table 13. Both tables call a lost call's
// identifier "old"; it has a name of its own here to tell the two lists apart.
// A list is announced only if it has an entry, so its count is never 0.
func CallChanges(changeName, lostCountName string) layout.Node {
	var (
		change       = layout.BitMap(changeName, 2, "no change", layout.Values{0: "changed", 1: "lost"})
		old          = cmce.CallIdentifier.As("old call identifier")
		lost         = cmce.CallIdentifier.As("lost call identifier")
		count        = layout.Number("number of call identifiers changed", 3).Within(1, 7)
		changedCount = count.Counting(layout.Occurrences, old)
		lostCount    = count.As(lostCountName).Counting(layout.Occurrences, lost)
	)
	return layout.Group{
		change,
		layout.If(change.Is(1, 3), changedCount, layout.Repeat(changedCount, old, cmce.CallIdentifier.As("new call identifier"))),
		layout.If(change.Is(2, 3), lostCount, layout.Repeat(lostCount, lost)),
	}
}
