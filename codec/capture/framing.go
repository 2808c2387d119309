package capture

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/codec"
)

const (
	wiresharkPort = 7074
	gsmtapPort    = 4729
)

// A skip says why a packet, or a MAC PDU in it, gave no layer 3 PDU.
type skip string

const (
	notTETRA     skip = "not TETRA"
	otherChannel skip = "not a signalling channel"
	noLayer3     skip = "no layer 3 PDU"
	encrypted    skip = "encrypted"
	fragment     skip = "a fragment"
	advancedLink skip = "not on the basic link"
	augmented    skip = "an augmented channel allocation"
	cutShort     skip = "cut short or malformed"
)

// A framing finds the MAC block in a UDP payload.
type framing func(payload []byte) (block, skip)

// wiresharkHeaders has a type, a carrier, a TDMA time, and then the registers
// that announce one block of SCH/F.
var wiresharkHeaders = map[codec.Direction][]byte{
	codec.Down: {1, 0, 0x41, 8, 0, 0, 8, 0, 0, 0},
	codec.Up:   {2, 0, 0x41, 8, 0, 0, 0, 0, 0, 0, 0x21, 0, 0, 0},
}

func openWireshark(payload []byte) (block, skip) {
	const register = 4
	for direction, header := range wiresharkHeaders {
		switch n := len(header); {
		case len(payload) == 0 || payload[0] != header[0]:
		case len(payload) < n:
			return block{}, cutShort
		case !bytes.Equal(payload[n-register:n], header[n-register:]):
			return block{}, otherChannel
		default:
			return block{data: payload[n:], direction: direction, size: fullSlot, oversize: len(payload)-n > fullSlotOctets}, ""
		}
	}
	return block{}, otherChannel
}

// gsmtapSizes gives the size of a block by its GSMTAP subtype: SCH/HU, SCH/HD,
// SCH/F, BNCH and STCH.
var gsmtapSizes = map[byte]int{3: uplinkHalfSlot, 4: halfSlot, 5: fullSlot, 6: halfSlot, 7: halfSlot}

func openGSMTAP(payload []byte) (block, skip) {
	const version, tetra, uplink, shortest = 2, 5, 0x40, 16
	if len(payload) < shortest || payload[0] != version || payload[2] != tetra {
		return block{}, notTETRA
	}
	header, size := 4*int(payload[1]), gsmtapSizes[payload[12]]
	switch {
	case header < shortest || header > len(payload):
		return block{}, cutShort
	case size == 0:
		return block{}, otherChannel
	}
	b := block{data: payload[header:], direction: codec.Down, size: size}
	if payload[4]&uplink != 0 || size == uplinkHalfSlot {
		b.direction = codec.Up
	}
	return b, ""
}

// frame puts the PDU in BL-DATA, in MAC-RESOURCE or MAC-DATA, after Wireshark's
// header. One that a block has no room for is not fragmented, which Wireshark
// would not undo: its block grows, and has the length of a first fragment.
func (p *PDU) frame() []byte {
	const blData = "00010"
	used := len(p.macHeader(0, 0)) + len(blData) + p.Bits.Len()
	length, octets, fill := (used+7)/8, fullSlotOctets, 0
	if used > fullSlot {
		length, octets = firstFragment, max(used/8, fullSlotOctets)+1
	}
	if used%8 != 0 && used != fullSlot || used > fullSlot {
		fill = 1
	}
	block := make([]byte, octets)
	for i, bit := range p.macHeader(fill, length) + blData + p.Bits.String() + strings.Repeat("1", fill) {
		block[i/8] |= byte(bit-'0') << (7 - i%8)
	}
	return slices.Concat(wiresharkHeaders[p.Direction], block)
}

func (p *PDU) macHeader(fill, length int) string {
	if p.Direction == codec.Down {
		return fmt.Sprintf("00%b0000%06b001%024b000", fill, length, p.SSI)
	}
	return fmt.Sprintf("00%b000%024b0%06b", fill, p.SSI, length)
}

func bitsOf(data []byte) codec.Bits {
	bits, _ := codec.FromHex(hex.EncodeToString(data), 8*len(data)) // Whole octets are always valid.
	return bits
}
