package cad

import (
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

// The elements of clause 6.2.
var (
	acceptance          = layout.Enum("result", 1, layout.Values{0: "not accepted", 1: "accepted"})
	interrogationResult = acceptance.As("interrogation result")
	activationType      = layout.Enum("activation type", 1, layout.Values{0: "not activated", 1: "activated"})
	interceptionType    = layout.Enum("interception type", 1, layout.Values{0: "immediate", 1: "dispatcher requested"})
	interceptedCall     = cmce.CallIdentifier.As("ss-cad intercepting swmi call identifier")
	area                = cmce.AreaSelection.As("restricted area")
	mask                = layout.Opaque("multiple user mask")
	maskPresent         = layout.Enum("multiple user mask present", 1, layout.Values{0: "not present", 1: "present"}).
				Counting(layout.Occurrences, mask)

	calledRestriction = layout.Enum("basic service restriction - called party", 2, layout.Values{
		0: "none", 1: "speech", 2: "data", 3: "speech and data",
	})
	callingRestriction = calledRestriction.As("basic service restriction - calling party")

	restrictionChange = layout.Enum("type of restriction change", 4, layout.Values{
		0: "no modification", 1: "delete", 2: "delete all", 3: "add", 4: "add to all",
	})

	// Causes and reasons combine (reading D10).
	interceptionCause = layout.BitMap("interception cause", 5, "undefined", layout.Values{
		0: "restricted basic service", 1: "restricted destination", 2: "restricted source", 3: "restricted area",
	})
	rejectionCause    = interceptionCause.As("rejection cause")
	activationFailure = layout.BitMap("failure reason", 7, "undefined", layout.Values{
		0: "user not authorized", 1: "user not valid", 2: "dispatcher not authorized", 3: "dispatcher not valid",
		4: "no dispatcher available", 5: "undecodable pdu", 6: "range not supported",
	})
	definitionFailure = layout.BitMap("definition failure reason", 6, "undefined", layout.Values{
		0: "identity not authorized", 1: "identity not valid", 2: "area not valid",
		3: "basic service not authorized", 4: "undecodable pdu", 5: "range not supported",
	})

	// EN 300 392-9 table 23.
	interrogationFailure = layout.Enum("interrogation failure reason", 3, layout.Values{
		0: "any reason", 1: "not authorized", 2: "unknown identity", 3: "range not supported",
		4: "invalid pdu contents", 5: "not subscribed",
	})
)
