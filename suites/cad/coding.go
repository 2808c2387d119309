package cad

import (
	"fmt"
	"slices"
	"strings"

	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
)

// This file spells PDUs out in bits, apart from the codec's tables.

// ssType is CAD's (part 9, table 5).
const ssType = 6

// pduType returns the profile's number for a PDU (D1).
func pduType(s *scene.Scene, name string) int { return s.Profile.Int(proforma.CADPDUType(name)) }

func header(pduType int) string { return fmt.Sprintf("%06b%05b", ssType, pduType) }

// oBit ends a PDU that has no optional element, if the profile says so (G1).
func oBit(s *scene.Scene) string {
	if s.Profile.Bool("pixit.ss_o_bit") {
		return "0"
	}
	return ""
}

// addresses returns both ways to code a party's address (table 40).
func addresses(p *scene.Party) []string {
	return []string{fmt.Sprintf("01%024b", p.SSI), fmt.Sprintf("10%024b%024b", p.SSI, p.MNI)}
}

// unassignedType returns the highest PDU type that the profile gives to no PDU.
func unassignedType(s *scene.Scene) int {
	var assigned []int
	for _, name := range codec.Names() {
		if item := proforma.CADPDUType(name); strings.HasPrefix(name, "CAD ") && proforma.Known(item) {
			assigned = append(assigned, s.Profile.Int(item))
		}
	}
	number := 31
	for slices.Contains(assigned, number) {
		number--
	}
	return number
}

// raw makes an SS PDU of any bits.
func raw(s *scene.Scene, binary string) *codec.PDU {
	bits, err := codec.ParseBits("0b" + binary)
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	return codec.Raw(bits)
}

// expectBits requires an SS PDU on the air to be one of the bit strings.
func expectBits(g Gomega, v sighting, alternatives ...string) {
	whole, _ := codec.FromHex(v.Message.Hex, v.Message.Bits) // It has been decoded.
	first, _ := v.PDU.Field("ss type")
	last := v.PDU.Fields[len(v.PDU.Fields)-1]
	g.Expect(whole.Slice(first.Offset, last.Offset+last.Width).String()).To(BeElementOf(alternatives), "the bits of %s", v.Name)
}

// spellings puts each of the middles between a start and an end.
func spellings(start string, middles []string, end string) (all []string) {
	for _, middle := range middles {
		all = append(all, start+middle+end)
	}
	return all
}
