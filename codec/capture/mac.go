package capture

import (
	"github.com/tetratester/tetratester/codec"
)

// The sizes of MAC blocks on a phase modulation channel, in bits.
const (
	fullSlot       = 268
	halfSlot       = 124
	uplinkHalfSlot = 92

	fullSlotOctets = (fullSlot + 7) / 8
)

const (
	ssiWidth        = 24
	eventLabelWidth = 10
	// shortestPDU is the null PDU; less than that at a block's end is filling.
	shortestPDU = 16

	// The values of a length indication that are no lengths.
	restOfBlock   = 62 // the second half slot is stolen
	firstFragment = 63
)

// block is a MAC block, and a place in it.
type block struct {
	data      []byte
	direction codec.Direction
	size      int
	// oversize marks a block that grew to hold a whole PDU; see PDU.frame.
	oversize bool
	at       int
}

// header is what a MAC header says (EN 300 392-2, 21.4.2 and 21.4.3).
type header struct {
	fill   bool
	ssi    uint32
	length int // in octets
	null   bool
	skip   skip
}

// take reads a field. Beyond the data it reads zeros, and the place tells.
func (b *block) take(width int) (v int) {
	for end := b.at + width; b.at < end; b.at++ {
		if v <<= 1; b.bit(b.at) {
			v++
		}
	}
	return v
}

func (b *block) bit(i int) bool { return i/8 < len(b.data) && b.data[i/8]>>(7-i%8)&1 == 1 }

func (b *block) flag() bool { return b.take(1) == 1 }

// optional passes a flag, and the field that it announces.
func (b *block) optional(width int) {
	if b.flag() {
		b.at += width
	}
}

// pdus returns the layer 3 PDU of each MAC PDU in the block.
func (b *block) pdus(skipped func(skip)) (pdus []*PDU) {
	for first := true; first || b.at+shortestPDU <= min(b.size, 8*len(b.data)); first = false {
		start := b.at
		h := b.header()
		if h.null {
			if first {
				skipped(noLayer3)
			}
			break
		}
		end, next := b.extent(start, &h)
		if h.skip == "" {
			end, h.skip = b.basicLink(end)
		}
		if h.skip == "" {
			pdus = append(pdus, &PDU{Direction: b.direction, SSI: h.ssi, Bits: bitsOf(b.data).Slice(b.at, end)})
		} else {
			skipped(h.skip)
		}
		b.at = next
	}
	return pdus
}

// extent finds where the TM-SDU ends, and where the next MAC PDU starts.
func (b *block) extent(start int, h *header) (end, next int) {
	have := 8 * len(b.data)
	next = start + 8*h.length
	switch {
	case h.skip != "":
		return next, next
	case h.length == firstFragment && !b.oversize:
		h.skip = fragment
		return next, next
	case h.length == firstFragment:
		end, next = have, max(have, b.size)
	case h.length == restOfBlock && h.fill:
		end = min(b.size, have)
	case h.length == restOfBlock, !h.fill && next < b.size+8:
		end = min(next, b.size)
	default:
		end = next
	}
	if end > have {
		h.skip = cutShort
	} else if h.fill {
		for end--; end >= b.at && !b.bit(end); {
			end--
		}
	}
	return end, next
}

// basicLink passes the LLC header (21.2.2), and returns the end of the TL-SDU.
func (b *block) basicLink(end int) (int, skip) {
	const withFCS, lastBasic, fcsWidth = 4, 7, 32
	if b.at == end {
		return end, noLayer3
	}
	kind := b.take(4)
	if kind > lastBasic {
		return end, advancedLink
	}
	// The sequence numbers of BL-ADATA, BL-DATA, BL-UDATA and BL-ACK.
	b.at += []int{2, 1, 0, 1}[kind%withFCS]
	if kind >= withFCS {
		end -= fcsWidth
	}
	switch {
	case b.at > end:
		return end, cutShort
	case b.at == end:
		return end, noLayer3
	}
	return end, ""
}

func (b *block) header() header {
	const fragmentOrEnd = 1
	access := b.size == uplinkHalfSlot
	typeWidth := 2
	if access {
		typeWidth = 1
	}
	switch kind := b.take(typeWidth); {
	case kind == fragmentOrEnd:
		return header{length: restOfBlock, skip: fragment}
	case kind != 0:
		return header{length: restOfBlock, skip: noLayer3}
	case b.direction == codec.Down:
		return b.resource()
	}
	return b.uplink(access)
}

// resource reads MAC-RESOURCE after its type.
func (b *block) resource() (h header) {
	h.fill = b.flag()
	b.at++ // position of grant
	secret := b.take(2) != 0
	b.at++ // random access flag
	h.length = b.take(6)
	kind := b.take(3)
	h.null = kind == 0 || h.length == 0
	// An SSI, a USSI or an SMI; then an event label or a usage marker.
	h.ssi = uint32(b.take([]int{0, ssiWidth, 0, ssiWidth, ssiWidth, ssiWidth, ssiWidth, ssiWidth}[kind]))
	b.at += []int{0, 0, eventLabelWidth, 0, 0, eventLabelWidth, 6, eventLabelWidth}[kind]
	b.optional(4) // power control
	b.optional(8) // slot granting
	if secret {
		h.skip = encrypted
	} else if b.flag() {
		h.skip = b.channelAllocation()
	}
	return h
}

// channelAllocation passes that element (21.5.2).
func (b *block) channelAllocation() skip {
	b.at += 2 + 4 // allocation type, timeslots
	if b.take(2) == 0 {
		return augmented
	}
	b.at += 1 + 1 + 12 // CLCH permission, cell change, carrier number
	b.optional(10)     // extended carrier numbering
	if b.take(2) == 0 {
		b.at += 2 // with no monitoring pattern, that of frame 18
	}
	return ""
}

// uplink reads MAC-ACCESS or MAC-DATA after its type.
func (b *block) uplink(access bool) (h header) {
	const eventLabel = 1
	h.fill, h.length = b.flag(), restOfBlock
	if b.flag() {
		h.skip = encrypted
	}
	if b.take(2) == eventLabel {
		b.at += eventLabelWidth
	} else {
		h.ssi = uint32(b.take(ssiWidth))
	}
	width := 6
	if access {
		if width = 5; !b.flag() {
			return h
		}
	}
	capacityRequest, value := b.flag(), b.take(width)
	switch {
	case !capacityRequest:
		h.length, h.null = value, value == 0
	case value>>(width-1) == 1:
		h.skip = fragment
	}
	return h
}
