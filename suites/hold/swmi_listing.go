package hold

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// The address types of table 16: bit 0 adds the extension, bit 1 a number.
const (
	withExtension     = 1
	withNumber        = 2
	restrictedAddress = 7
)

// listedName is a call as a step lists it.
var listedName = regexp.MustCompile(`[A-Z]\d*(?: \(restricted\))?`)

// dialledDigits has the digits in the order of their codes.
const dialledDigits = "0123456789*#+"

// ackEntry is one repeated set of table 8.
type ackEntry struct {
	id, addressType, ssi, extension uint64
	number                          string
}

func (c ackEntry) String() string {
	text := fmt.Sprintf("call identifier %d with address type %d", c.id, c.addressType)
	if c.addressType == restrictedAddress {
		return text + " (restricted)"
	}
	text += fmt.Sprintf(", SSI %d", c.ssi)
	if c.addressType&withExtension != 0 {
		text += fmt.Sprintf(", extension %d", c.extension)
	}
	if c.addressType&withNumber != 0 {
		text += ", number " + c.number
	}
	return text
}

func readListing(ack *codec.PDU) (calls []ackEntry) {
	for _, f := range ack.Fields {
		if f.Name == "call identifier" {
			calls = append(calls, ackEntry{id: f.Value})
		}
		if len(calls) == 0 {
			continue
		}
		switch c := &calls[len(calls)-1]; f.Name {
		case "address type of affected user":
			c.addressType = f.Value
		case "affected user ssi":
			c.ssi = f.Value
		case "affected user extension":
			c.extension = f.Value
		case "external subscriber number digit":
			c.number += dialledDigits[f.Value : f.Value+1] // A reserved digit has already failed the case.
		}
	}
	return calls
}

// listings returns the ways to list a user's call, written as "A" or as
// "A (restricted)". The extension may be left out only if the two parties
// share it (table 8, note 5).
func listings(s *scene.Scene, user, call string) []ackEntry {
	call, restricted := strings.CutSuffix(call, " (restricted)")
	id := uint64(s.Identifier(call, user))
	if restricted {
		return []ackEntry{{id: id, addressType: restrictedAddress}}
	}
	other := s.Call(call).Other(user)
	short := ackEntry{id: id, ssi: uint64(other.SSI), number: other.Number}
	if other.Number != "" {
		short.addressType = withNumber
	}
	full := short
	full.addressType, full.extension = short.addressType|withExtension, uint64(other.MNI)
	if other.MNI != s.Party(user).MNI {
		return []ackEntry{full}
	}
	return []ackEntry{short, full}
}

// expectListing expects an INTERROGATE ACK with just those calls, in any order.
func expectListing(s *scene.Scene, user string, calls []string) {
	ack := s.Expect(scene.M(user, "D-FACILITY").With("HOLD INTERROGATE ACK").
		Where("interrogation result", "successful").Where("number of calls on hold", len(calls)))
	listed := readListing(ack.Parts[0].PDU)
	for _, call := range calls {
		ways := listings(s, user, call)
		if slices.ContainsFunc(listed, func(c ackEntry) bool { return slices.Contains(ways, c) }) {
			continue
		}
		report := s.Breach
		if slices.ContainsFunc(listed, func(c ackEntry) bool { return onlyGatewayDiffers(c, ways) }) {
			report = s.Warn
		}
		report(listingFinding(ack.Event, ways, listed))
	}
}

// onlyGatewayDiffers reports whether c has the right external number beside an
// SSI other than the gateway's, which table 16 only recommends.
func onlyGatewayDiffers(c ackEntry, ways []ackEntry) bool {
	c.ssi = ways[0].ssi
	return c.number != "" && slices.Contains(ways, c)
}

func listingFinding(ack *tester.Event, ways, listed []ackEntry) results.Finding {
	finding := results.Finding{Event: ack.Number}
	for _, way := range ways {
		finding.Expected = append(finding.Expected, way.String())
	}
	for _, c := range listed {
		finding.Received += c.String() + "; "
	}
	finding.Received += "in " + ack.Describe()
	return finding
}
