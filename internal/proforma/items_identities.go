package proforma

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// The widths of EN 300 392-2.
const (
	ssiBits          = 24
	mccBits          = 10
	mncBits          = 14
	locationAreaBits = 14
)

func init() {
	parties := []item{party("alice", 1001, "Which SSI does Alice have? When a terminal is tested, she is that terminal.")}
	for i, name := range []string{"Bob", "Carol", "Dave", "Erin", "Frank", "Grace", "Heidi", "Ivan"} {
		parties = append(parties, party(strings.ToLower(name), 1002+i, "Which SSI does "+name+" have?"))
	}
	parties = append(parties,
		party("group", 2001, "Which SSI does the group have?"),
		party("stranger", 4001, "Which SSI does the SwMI not know?"),
		party("gateway", 3001, "Which SSI does the gateway to the external network have?"))
	var identities [][]string
	for _, it := range parties {
		identities = append(identities, []string{it.id})
	}

	sections = append(sections, section{
		rank:  1,
		items: append(parties, networkItems...),
		distinct: []distinct{
			{"the parties' identities", identities},
			{"the location areas", [][]string{{"pixit.network.location_area"}, {"pixit.network.other_location_area"}}},
			{"the networks", [][]string{
				{"pixit.network.mcc", "pixit.network.mnc"},
				{"pixit.peers.north.mcc", "pixit.peers.north.mnc"},
				{"pixit.peers.south.mcc", "pixit.peers.south.mnc"},
			}},
		},
	})
}

var networkItems = []item{
	{
		id: "pixit.parties.external_number", question: "Which number does the external user have? Give up to 24 digits.",
		pixit: true, kind: text, valid: externalNumber, fallback: "02079460123",
		draw: oneOf("02079460123", "7", "112233", "009876543210012345678909"),
	},
	field("pixit.network.mcc", mccBits, 901, "Which country code does the home network have?"),
	field("pixit.network.mnc", mncBits, 100, "Which network code does it have?"),
	field("pixit.network.location_area", locationAreaBits, 10, "In which location area do the parties start?"),
	field("pixit.network.other_location_area", locationAreaBits, 20, "To which location area do they roam?"),
	field("pixit.peers.north.mcc", mccBits, 901, "Which country code does the other SwMI, North, have?"),
	field("pixit.peers.north.mnc", mncBits, 200, "Which network code does North have?"),
	field("pixit.peers.south.mcc", mccBits, 902, "Which country code does the third SwMI, South, have?"),
	field("pixit.peers.south.mnc", mncBits, 300, "Which network code does South have?"),
}

func party(name string, ssi int, question string) item {
	const highest = 1<<ssiBits - 2
	return item{
		id: "pixit.parties." + name, question: question, pixit: true, kind: integer, fallback: strconv.Itoa(ssi),
		bounds: []bound{
			ours(">=1", ""),
			ours(fmt.Sprint("<=", highest), "an SSI has 24 bits, and all ones is the broadcast address"),
		},
		draw: between(1, highest),
	}
}

// field declares a number that goes into an element of some bits.
func field(id string, bits, fallback int, question string) item {
	return item{
		id: id, question: question, pixit: true, kind: integer, fallback: strconv.Itoa(fallback),
		bounds: fitsIn(bits), draw: between(1, 1<<bits-2),
	}
}

func fitsIn(bits int) []bound {
	return []bound{ours(">=0", ""), ours(fmt.Sprint("<=", 1<<bits-1), fmt.Sprintf("its element has %d bits", bits))}
}

var upTo24Digits = regexp.MustCompile(`^[0-9]{1,24}$`)

func externalNumber(s string) error {
	if !upTo24Digits.MatchString(s) {
		return errors.New("is not 1 to 24 digits, which is our limit")
	}
	return nil
}
