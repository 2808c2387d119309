package cad

import (
	"fmt"
	"slices"
	"strings"

	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

// This file spells PDUs out in bits, apart from the codec's tables.

// wire has the SS type of CAD (part 9, table 5).
var wire = raw.Service{Name: "CAD", Type: 6}

// pduType returns the profile's number for a PDU (D1).
func pduType(s *scene.Scene, name string) int { return s.Profile.Int(proforma.CADPDUType(name)) }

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

// expectBits requires an SS PDU on the air to have one of the spellings of its elements.
func expectBits(g Gomega, v sighting, alternatives ...string) {
	for i, elements := range alternatives {
		alternatives[i] = raw.Whole(v.s, elements)
	}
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
