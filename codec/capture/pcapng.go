package capture

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"slices"
	"time"

	"github.com/google/gopacket/layers"
)

var sectionMagic = []byte{0x0a, 0x0d, 0x0d, 0x0a}

// The blocks that matter here, and our limits.
const (
	sectionBlock   = 0x0a0d0d0a
	interfaceBlock = 1
	simpleBlock    = 3
	enhancedBlock  = 6

	maxBlock      = 2 * maxPacket
	maxInterfaces = 4096
)

// ngReader reads pcapng. gopacket's reader is not used, since it allocates
// whatever length a file states, and panics on some options.
type ngReader struct {
	in         *bufio.Reader
	order      binary.ByteOrder
	interfaces []ngInterface
	buffer     []byte
}

type ngInterface struct {
	link           layers.LinkType
	ticksPerSecond uint64
}

func (r *ngReader) next() (packet, error) {
	for {
		kind, body, err := r.block()
		if err != nil {
			return packet{}, err
		}
		switch kind {
		case sectionBlock:
			r.interfaces = r.interfaces[:0]
		case interfaceBlock:
			if err := r.addInterface(body); err != nil {
				return packet{}, err
			}
		case simpleBlock, enhancedBlock:
			return r.packet(kind, body)
		}
	}
}

// block reads one block. It passes over the body of a kind that does not matter.
func (r *ngReader) block() (kind uint32, body []byte, err error) {
	const head, frame = 8, 12
	start, err := r.in.Peek(frame)
	if err != nil {
		if len(start) > 0 {
			err = unexpected(err)
		}
		return 0, nil, err
	}
	if bytes.HasPrefix(start, sectionMagic) {
		if r.order = binary.LittleEndian; start[head] == 0x1a {
			r.order = binary.BigEndian
		}
	}
	kind, length := r.order.Uint32(start), r.order.Uint32(start[4:])
	wanted := kind == interfaceBlock || kind == simpleBlock || kind == enhancedBlock
	if length < frame || length%4 != 0 || wanted && length > maxBlock {
		return 0, nil, fmt.Errorf("a block claims %d bytes", length)
	}
	if !wanted {
		_, err = io.CopyN(io.Discard, r.in, int64(length))
		return kind, nil, unexpected(err)
	}
	r.buffer = slices.Grow(r.buffer[:0], int(length))[:length]
	if _, err := io.ReadFull(r.in, r.buffer); err != nil {
		return 0, nil, unexpected(err)
	}
	if r.order.Uint32(r.buffer[length-4:]) != length {
		return 0, nil, errors.New("a block's two lengths differ")
	}
	return kind, r.buffer[head : length-4], nil
}

func unexpected(err error) error {
	if errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}

func (r *ngReader) addInterface(body []byte) error {
	const fixed, resolution = 8, 9
	switch {
	case len(body) < fixed:
		return errors.New("an interface's block is too short")
	case len(r.interfaces) == maxInterfaces:
		return fmt.Errorf("more interfaces than our limit of %d", maxInterfaces)
	}
	i := ngInterface{layers.LinkType(r.order.Uint16(body)), 1e6}
	for options := body[fixed:]; len(options) > 4; {
		if r.order.Uint16(options) == resolution {
			i.ticksPerSecond = ticks(options[4])
		}
		padded := (int(r.order.Uint16(options[2:])) + 3) &^ 3
		options = options[min(4+padded, len(options)):]
	}
	r.interfaces = append(r.interfaces, i)
	return nil
}

// ticks reads a resolution: a power of 2 if its top bit is set, else of 10.
func ticks(resolution byte) uint64 {
	if resolution&0x80 != 0 {
		return 1 << min(resolution&0x7f, 63)
	}
	n := uint64(1)
	for range min(resolution, 19) {
		n *= 10
	}
	return n
}

func (r *ngReader) packet(kind uint32, body []byte) (packet, error) {
	const simpleFixed, enhancedFixed = 4, 20
	if kind == simpleBlock && len(body) >= simpleFixed && len(r.interfaces) > 0 {
		return packet{data: body[simpleFixed:], link: r.interfaces[0].link}, nil
	}
	if kind == simpleBlock || len(body) < enhancedFixed {
		return packet{}, errors.New("a packet's block is too short, or has no interface")
	}
	word := func(i int) uint64 { return uint64(r.order.Uint32(body[4*i:])) }
	id, stamp, length, data := word(0), word(1)<<32|word(2), word(3), body[enhancedFixed:]
	if id >= uint64(len(r.interfaces)) || length > uint64(len(data)) {
		return packet{}, errors.New("a packet is longer than its block, or has no interface")
	}
	i := r.interfaces[id]
	high, low := bits.Mul64(stamp%i.ticksPerSecond, uint64(time.Second))
	nanoseconds, _ := bits.Div64(high, low, i.ticksPerSecond)
	return packet{data[:length], i.link, time.Unix(int64(stamp/i.ticksPerSecond), int64(nanoseconds)).UTC()}, nil
}
