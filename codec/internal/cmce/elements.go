package cmce

import (
	"strconv"

	"github.com/tetratester/tetratester/codec/internal/layout"
)

// Elements that SS PDUs use too.
var (
	// CallIdentifier is table 14.36.
	CallIdentifier = layout.Number("call identifier", 14).Naming(layout.Values{0: "dummy"})
	// AreaSelection is table 14.34.
	AreaSelection = layout.Number("area selection", 4).Naming(layout.Values{0: "no area"})
	// Digit is table 14.59.
	Digit = layout.Number("external subscriber number digit", 4).Within(0, 12).
		Naming(layout.Values{10: "star", 11: "hash", 12: "plus"})
)

// MaxDigits is the longest external subscriber number (14.8.20).
const MaxDigits = 24

// The elements of clause 14.8.
var (
	basicService    = layout.Enum("basic service information", 8, basicServices(""))
	callOwnership   = layout.Enum("call ownership", 1, layout.Values{0: "not owner", 1: "owner"})
	callPriority    = layout.Number("call priority", 4).Naming(layout.Values{0: "undefined", 15: "emergency"})
	callQueued      = layout.Enum("call queued", 1, layout.Values{0: "not queued", 1: "queued"})
	clirControl     = layout.Enum("clir control", 2, layout.Values{0: "default", 2: "not restricted", 3: "restricted"})
	continues       = layout.Enum("continue", 1, layout.Values{0: "not continue", 1: "continue"})
	demandPriority  = layout.Enum("tx demand priority", 2, layout.Values{0: "low", 1: "high", 2: "pre-emptive", 3: "emergency"})
	duplex          = layout.Enum("simplex/duplex selection", 1, layout.Values{0: "simplex", 1: "duplex"})
	encryption      = layout.Enum("encryption control", 1, layout.Values{0: "clear", 1: "end-to-end"})
	hook            = layout.Enum("hook method selection", 1, layout.Values{0: "direct", 1: "hook signalling"})
	modify          = layout.Enum("modify", 9, append(basicServices("simplex "), basicServices("duplex ")...))
	newCall         = CallIdentifier.As("new call identifier")
	permission      = layout.Enum("transmission request permission", 1, layout.Values{0: "allowed", 1: "not allowed"})
	pollNumber      = layout.Number("poll response number", 6)
	pollPercentage  = layout.Number("poll response percentage", 6)
	pollRequest     = layout.Enum("poll request", 1, layout.Values{0: "no poll", 1: "poll"}).OrElse(0)
	pollResponse    = layout.Enum("poll response", 1, layout.Values{0: "no response", 1: "response"}).OrElse(0)
	requestTransmit = layout.Enum("request to transmit/send data", 1, layout.Values{0: "requested", 1: "not requested"})
	reservedOne     = layout.Fixed("reserved", 1, 1)
	reservedZero    = layout.Fixed("reserved", 1, 0)
	resetTimer      = layout.Enum("reset call time-out timer", 1, layout.Values{0: "no reset", 1: "reset"}).OrElse(0)
	temporary       = layout.Number("temporary address", 24)

	callStatus = layout.Enum("call status", 3, layout.Values{
		0: "proceeding", 1: "queued", 2: "called party paged", 3: "continue", 4: "hang time expired",
	})
	callTimeout = layout.Enum("call time-out", 4, layout.Values{
		0: "infinite", 1: "30 s", 2: "45 s", 3: "60 s", 4: "2 min", 5: "3 min", 6: "4 min", 7: "5 min",
		8: "6 min", 9: "8 min", 10: "10 min", 11: "12 min", 12: "15 min", 13: "20 min", 14: "30 min",
	})
	setupTimeout = layout.Enum("call time-out set-up phase", 3, layout.Values{
		0: "predefined", 1: "1 s", 2: "2 s", 3: "5 s", 4: "10 s", 5: "20 s", 6: "30 s", 7: "60 s",
	})
	grant = layout.Enum("transmission grant", 2, layout.Values{
		0: "granted", 1: "not granted", 2: "queued", 3: "granted to another user",
	})
	disconnectCause = layout.Enum("disconnect cause", 5, layout.Values{
		0: "unknown", 1: "user requested", 2: "called party busy", 3: "called party not reachable",
		4: "called party lacks encryption", 5: "congestion", 6: "traffic case not allowed",
		7: "incompatible traffic case", 8: "service not available", 9: "pre-emption",
		10: "invalid call identifier", 11: "rejected by called party", 12: "no idle cc entity",
		13: "timer expiry", 14: "swmi requested", 15: "acknowledged service not completed",
		16: "unknown tetra identity", 17: "ss-specific", 18: "unknown external identity",
		19: "restoration of other user failed", 20: "called party requires encryption",
		21: "concurrent set-up not supported", 22: "called party under same dm-gate", 23: "non-owner requested",
	})
	// EN 300 392-9 table 3.
	notification = layout.Enum("notification indicator", 6, layout.Values{
		0: "late entry 0", 1: "late entry 1", 2: "late entry 2", 3: "ambience listening",
		4: "barred by bic", 5: "barred by boc", 6: "forwarded", 7: "forwarding activated",
		8: "identity restricted", 9: "restriction overridden",
		10: "call waiting", 11: "put on hold", 12: "retrieved",
		13: "include call", 14: "multiparty", 15: "list search call", 16: "area selection 16", 17: "area selection 17",
		18: "called user alerted", 19: "called user connected", 20: "call proceeding",
		21: "cfu", 22: "cfb", 23: "cfnry", 24: "cfnrc",
		25: "ambience listening call", 26: "imminent disconnection", 27: "limited group coverage",
	})

	callingParty      = party("calling party", "")
	transmittingParty = party("transmitting party", "")
	calledParty       = party("called party", "short number")
	otherParty        = party("other party", "short number")
)

// The type 3 elements, table 14.86.
var (
	dtmfType = layout.Enum("dtmf type", 3, layout.Values{
		0: "tone start", 1: "tone end", 2: "not supported", 3: "not subscribed",
	})
	dtmfDigit = layout.Number("dtmf digit", 4).
			Naming(layout.Values{10: "star", 11: "hash", 12: "key a", 13: "key b", 14: "key c", 15: "key d"})
	proprietaryOwner = layout.Number("proprietary element owner", 8)

	dtmf           = layout.Tagged(1, dtmfType, layout.If(dtmfType.Is(0), &layout.Fill{Element: dtmfDigit}))
	externalNumber = layout.Tagged(2, &layout.Fill{Element: Digit})
	facility       = layout.Tagged(3, layout.Facility{})
	pollAddresses  = layout.Tagged(4, &layout.Fill{Element: layout.Number("poll response address", 48)})
	temporaryType3 = layout.Tagged(5, temporary)
	dmAddress      = layout.Unparsed(6, "dm-ms address")

	// Proprietary is table 14.73. MM PDUs have it too.
	Proprietary = layout.Tagged(15, proprietaryOwner, &layout.Rest{Element: layout.Opaque("proprietary information")})
)

// party declares a type identifier and the address that it announces (tables
// 14.39, 14.43 and 14.82). Type 0 is reserved unless it has a meaning.
func party(name, type0 string) layout.Group {
	kind := layout.Enum(name+" type identifier", 2, layout.Values{0: type0, 1: "ssi", 2: "tsi"})
	address := layout.Group{kind}
	if type0 != "" {
		address = append(address, layout.If(kind.Is(0), layout.Number(name+" short number address", 8)))
	}
	return append(address,
		layout.If(kind.Is(1, 2), layout.Number(name+" ssi", 24)),
		layout.If(kind.Is(2), layout.Number(name+" extension", 24)),
	)
}

// basicServices names the values of table 14.35: circuit mode:3, encryption:1,
// communication type:2, then the speech service or the slots per frame:2.
func basicServices(prefix string) layout.Values {
	modes := []string{"speech", "7.2 kbit/s", "4.8 kbit/s n=1", "4.8 kbit/s n=4", "4.8 kbit/s n=8",
		"2.4 kbit/s n=1", "2.4 kbit/s n=4", "2.4 kbit/s n=8"}
	ciphers := []string{"clear", "encrypted"}
	kinds := []string{"individual", "group", "acknowledged group", "broadcast"}
	values := make(layout.Values, 256)
	for v := range values {
		mode, last := v>>5, v&3
		name := prefix + ciphers[v>>4&1] + " " + kinds[v>>2&3] + " " + modes[mode]
		switch {
		case mode != 0:
			values[v] = name + " " + strconv.Itoa(last+1) + "-slot"
		case last == 0:
			values[v] = name
		case last == 3:
			values[v] = name + " proprietary"
		}
	}
	return values
}
