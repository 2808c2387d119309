package sim

import (
	"strings"

	"github.com/tetratester/tetratester/codec"
)

// The generic rejects, by SS PDU type (EN 300 392-9, 8.2).
const (
	NotSupported       = 0
	ActionNotSupported = 1
	ISIProblem         = 2
)

// SSType returns the service of an SS PDU, or -1 if the PDU is too short for one.
func SSType(pdu *codec.PDU) int {
	v, ok := pdu.Get("ss type")
	return Either(ok, int(v), -1)
}

// IsReject reports whether an SS PDU is a generic reject, which is never answered.
func IsReject(pdu *codec.PDU) bool {
	return strings.HasSuffix(pdu.Name, " NOT SUPPORTED") || strings.HasSuffix(pdu.Name, " ISI PROBLEM")
}

// Reject returns a generic reject of an SS PDU.
func Reject(kind int, refused *codec.PDU) *codec.PDU {
	names := [...]string{"SS NOT SUPPORTED", "SS ACTION NOT SUPPORTED", "SS ISI PROBLEM"}
	reject := codec.Make(names[kind]).Set("ss type", refused.Value("ss type"))
	if kind == ActionNotSupported {
		reject.Set("requested ss pdu type", refused.Value("ss pdu type"))
	}
	return reject
}

// MaxListed is the most calls that an SS PDU can count, in its 3 bits.
const MaxListed = 7

// Change is a call's identifier before and after a location change.
type Change struct{ Old, New int }

// Changes is how parked calls have fared in a location change: what HOLD's
// LOCATION CHANGE and CW's LOCATION CHANGE ACK report.
type Changes struct {
	Changed []Change
	Lost    []int
}

// ReadChanges takes the changes from a PDU.
func ReadChanges(pdu *codec.PDU) Changes {
	var c Changes
	updated := pdu.All("new call identifier")
	for i, old := range pdu.All("old call identifier") {
		c.Changed = append(c.Changed, Change{int(old), int(updated[i])})
	}
	for _, id := range pdu.All("lost call identifier") {
		c.Lost = append(c.Lost, int(id))
	}
	return c
}

// Write puts the changes in a PDU, whose bit map element has that name.
func (c Changes) Write(pdu *codec.PDU, bitMap string) *codec.PDU {
	pdu.Set(bitMap, Bit(len(c.Changed) > 0)|Bit(len(c.Lost) > 0)<<1)
	for _, change := range c.Changed {
		pdu.Add("old call identifier", uint64(change.Old)).Add("new call identifier", uint64(change.New))
	}
	for _, id := range c.Lost {
		pdu.Add("lost call identifier", uint64(id))
	}
	return pdu
}
