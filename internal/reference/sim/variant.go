package sim

// Habit is a choice that the standards leave open, named after its variant.
type Habit = string

// Variant is one way in which a conforming implementation may differ from the
// plain reference. Any combination of variants conforms too.
type Variant struct {
	// Name is also the habit that the state machines ask for, if they do.
	Name        Habit
	Description string
	// Clause permits it.
	Clause string
	// Role and Service are those that it bears on; "" is all.
	Role, Service string
	// Profile holds the items that it changes, with values as in YAML.
	Profile map[string]string
}

// The habits of both roles.
const (
	// OptionalElements is to send harmless type 2 elements.
	OptionalElements Habit = "optional-elements"

	proprietary    Habit = "proprietary-elements"
	slow           Habit = "slow-answers"
	slowISI        Habit = "slow-isi"
	primitiveFirst Habit = "primitive-before-pdu"
)

// slowShare is the part of the response time that a slow answer takes.
const slowShare = 8

// Variants are the legal variants that belong to no state machine.
var Variants = []Variant{
	{
		Name: OptionalElements, Clause: "EN 300 392-2, 14.7, 16.9",
		Description: "sends optional elements that only repeat what is known",
	},
	{
		Name: proprietary, Clause: "EN 300 392-2, 14.8.35",
		Description: "adds a proprietary element to every PDU that can have one",
	},
	{
		Name: slow, Clause: "reading G6",
		Description: "takes an eighth of the response time over each answer that starts no timer",
	},
	{
		Name: slowISI, Role: "swmi", Clause: "reading G6",
		Description: "is slow in that way on the ISI alone, so that the air interface overtakes it",
	},
	{
		Name: primitiveFirst, Role: "ms", Clause: "EN 300 392-2, 11.3",
		Description: "tells its user before it sends the PDU of the same instant",
	},
	{
		Name: "other-identities", Clause: "EN 300 392-1, 7.2",
		Description: "has identities, networks and location areas near the ends of their ranges",
		Profile: map[string]string{
			"pixit.parties.alice": "16777214", "pixit.parties.bob": "1", "pixit.parties.carol": "8388608",
			"pixit.parties.dave": "8388607", "pixit.parties.erin": "65536", "pixit.parties.frank": "255",
			"pixit.parties.grace": "11184810", "pixit.parties.heidi": "5592405", "pixit.parties.ivan": "16383",
			"pixit.parties.group": "16777213", "pixit.parties.gateway": "16777184",
			"pixit.parties.external_number": `"009876543210012345678909"`,
			"pixit.network.mcc":             "1023", "pixit.network.mnc": "16382",
			"pixit.network.location_area": "16383", "pixit.network.other_location_area": "1",
			"pixit.peers.north.mcc": "1", "pixit.peers.north.mnc": "1",
			"pixit.peers.south.mcc": "1023", "pixit.peers.south.mnc": "1",
		},
	},
}
