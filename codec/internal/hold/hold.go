// Package hold declares the PDUs of Call Hold, EN 300 392-12-12 clause 5.2.
package hold

import (
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/ss"
)

// Tables holds the PDUs, numbered as in table 18 (reading H3).
var Tables = []*layout.Table{
	ss.Hold.Define(5, "INTERROGATE", "7", layout.Uplink),
	ss.Hold.Define(6, "INTERROGATE ACK", "8", layout.Downlink,
		interrogationResult,
		layout.If(interrogationResult.Is(0), interrogationFailureCause),
		callsListed,
		layout.Repeat(callsListed,
			cmce.CallIdentifier,
			addressType,
			layout.If(addressType.Is(0, 1, 2, 3), layout.Number("affected user ssi", 24)),
			layout.If(addressType.Is(1, 3), layout.Number("affected user extension", 24)),
			layout.If(addressType.Is(2, 3), ss.ExternalNumber("external number length indicator", 1)),
		),
	).Checking(noCallsOnFailure),
	ss.Hold.Define(7, "INVOKE", "9", layout.Uplink),
	ss.Hold.Define(8, "INVOKE ACK", "10", layout.Downlink,
		invocationResult,
		layout.If(invocationResult.Is(0), invocationFailureCause),
	),
	ss.Hold.Define(9, "LOCATION CHANGE", "11", layout.Downlink,
		ss.CallChanges("call on hold change", "number of calls on hold lost"),
	),
	ss.Hold.Define(10, "MIGRATION", "12", layout.ISIOnly, callsOnHold),
	ss.Hold.Define(11, "MIGRATION ACK", "13", layout.ISIOnly),
	ss.Hold.Define(14, "RETRIEVE", "14", layout.Uplink),
	ss.Hold.Define(15, "RETRIEVE ACK", "15", layout.Downlink,
		retrievalResult,
		layout.If(retrievalResult.Is(0), retrievalFailureCause),
	),
}

// The elements of tables 16 to 25.
var (
	interrogationResult = ss.Result("interrogation result")
	invocationResult    = ss.Result("invocation result")
	retrievalResult     = ss.Result("retrieval result")
	callsOnHold         = layout.Number("number of calls on hold", 3)
	callsListed         = callsOnHold.Counting(layout.Occurrences, cmce.CallIdentifier)

	addressType = layout.Enum("address type of affected user", 3, layout.Values{
		0: "ssi", 1: "itsi", 2: "ssi with external number", 3: "itsi with external number", 7: "restricted",
	})
	interrogationFailureCause = layout.Enum("interrogation failure cause", 1, layout.Values{
		0: "any reason", 1: "not subscribed",
	})
	invocationFailureCause = layout.Enum("invocation failure cause", 2, layout.Values{
		0: "any reason", 1: "not subscribed", 3: "maximum reached",
	})
	retrievalFailureCause = layout.Enum("retrieval failure cause", 3, layout.Values{
		0: "retrievable", 1: "not retrievable", 2: "congestion", 3: "location change",
		4: "already cleared", 5: "unknown call identifier",
	})
)

// noCallsOnFailure is note 2 of table 8 (reading H7).
func noCallsOnFailure(p *layout.PDU) []layout.Violation {
	if f, _ := p.Field(callsOnHold.Name); f.Value != 0 && p.Value(interrogationResult.Name) == 0 {
		return layout.Violated(p, f, "%v, but must be 0 when the interrogation is unsuccessful", f)
	}
	return nil
}
