// Package raw writes SS PDUs bit by bit, for the specs on coding and on
// malformed PDUs. What it writes owes nothing to the codec's tables.
package raw

import (
	"fmt"

	"github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// Service is a supplementary service, by the name that starts its PDUs' names
// and by its SS type (EN 300 392-9, table 5).
type Service struct {
	Name string
	Type int
}

// Header starts one of the service's PDUs, in binary.
func (v Service) Header(pduType int) string { return fmt.Sprintf("%06b%05b", v.Type, pduType) }

// ExpectHeader holds the first rider of a match to the standard's own numbers,
// whatever the codec calls them.
func (v Service) ExpectHeader(g gomega.Gomega, m *tester.Match, pduType int) {
	g.Expect(m.Parts[0].Ints("ss type")).To(gomega.HaveExactElements(v.Type), "the SS type of "+v.Name)
	g.Expect(m.Parts[0].Ints("ss pdu type")).To(gomega.HaveExactElements(pduType), "the "+v.Name+" PDU type")
}

// AllowOneReject lets a terminal object to a PDU that it cannot use.
func (v Service) AllowOneReject(s *scene.Scene) {
	var rejects []scene.Msg
	for _, name := range []string{v.Name + " ACTION NOT SUPPORTED", "SS NOT SUPPORTED", "SS ACTION NOT SUPPORTED", "FUNCTION NOT SUPPORTED"} {
		rejects = append(rejects, scene.M(scene.TheSwMI, name))
	}
	s.Allow(1, rejects...)
}

// Whole adds to an SS PDU's elements the O-bit, if the profile has one (G1).
func Whole(s *scene.Scene, elements string) string {
	if s.Profile.Bool("pixit.ss_o_bit") {
		return elements + "0"
	}
	return elements
}

// PDU is an SS PDU of any bits, written in binary.
func PDU(s *scene.Scene, binary string) *codec.PDU {
	bits, err := codec.ParseBits("0b" + binary)
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	return codec.Raw(bits)
}

// Proprietary is a manufacturer's own SS PDU.
func Proprietary() *codec.PDU {
	contents, _ := codec.ParseBits("0b1011001") // A constant that parses.
	return codec.Make("PROPRIETARY SS PDU").Set("ss type", 63).Set("manufacturer identifier", 255).SetBits("contents", contents)
}

// SendCutShort sends a message without the last of its whole octets.
func SendCutShort(s *scene.Scene, m scene.Msg) {
	cut := s.Build(m)
	octets := cut.Bits/8 - 1
	cut.Bits, cut.Hex = 8*octets, cut.Hex[:2*octets]
	s.T.Send(cut)
}

// ExpectCodedAs holds an SS PDU from the IUT to its elements, written in binary.
func ExpectCodedAs(s *scene.Scene, g gomega.Gomega, pdu *codec.PDU, elements string) {
	bits, err := s.Codec.Encode(pdu)
	g.Expect(err).NotTo(gomega.HaveOccurred(), "a PDU that fits its table")
	g.Expect(bits.String()).To(gomega.Equal(Whole(s, elements)), "the bits of "+pdu.Name)
}
