package layout

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// Bits is an immutable string of bits. Equal strings compare equal with ==.
type Bits struct {
	octets string // the last is padded with zeros
	n      int
}

// Len returns the number of bits.
func (b Bits) Len() int { return b.n }

// Hex returns the bits in hex, padded with zeros to whole octets.
func (b Bits) Hex() string { return hex.EncodeToString([]byte(b.octets)) }

// String returns the bits in binary.
func (b Bits) String() string {
	text := make([]byte, b.n)
	for i := range text {
		text[i] = '0' + byte(b.uint(i, 1))
	}
	return string(text)
}

// Slice returns the bits from offset from up to offset to. Like a Go slice
// expression, it panics if they are out of range.
func (b Bits) Slice(from, to int) Bits {
	if from < 0 || to < from || to > b.n {
		panic(fmt.Sprintf("codec: slice [%d:%d] of %d bits", from, to, b.n))
	}
	var w writer
	w.copy(b, from, to)
	return w.bits()
}

// Append returns b followed by more.
func (b Bits) Append(more Bits) Bits {
	w := writer{octets: []byte(b.octets), n: b.n}
	w.append(more)
	return w.bits()
}

// Flip returns b with bit i inverted. It panics if there is no such bit.
func (b Bits) Flip(i int) Bits {
	if i < 0 || i >= b.n {
		panic(fmt.Sprintf("codec: bit %d of %d bits", i, b.n))
	}
	octets := []byte(b.octets)
	octets[i/8] ^= 0x80 >> (i % 8)
	return Bits{string(octets), b.n}
}

// uint reads up to 64 bits, which must exist.
func (b Bits) uint(at, width int) uint64 {
	if width == 0 {
		return 0
	}
	i, left := at>>3, 8-at&7
	v := uint64(b.octets[i] & (0xff >> (at & 7)))
	if width <= left {
		return v >> ((left - width) & 7)
	}
	for width -= left; width > 8; width -= 8 {
		i++
		v = v<<8 | uint64(b.octets[i])
	}
	return v<<(width&15) | uint64(b.octets[i+1]>>((8-width)&7))
}

// ParseBits reads binary or hex as people paste them.
func ParseBits(text string) (Bits, error) {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(":,-_\ufeff", r)
	})
	digits := strings.Join(words, "")
	if digits == "" {
		return Bits{}, errors.New("no bits given")
	}
	if binary := strings.TrimPrefix(digits, "0b"); binary != "" && strings.Trim(binary, "01") == "" {
		return parseDigits(binary, 1)
	}
	for i, word := range words {
		words[i] = strings.TrimPrefix(word, "0x")
		if len(words) > 1 && len(word) == len("0x0") && len(words[i]) == 1 {
			words[i] = "0" + words[i] // an octet of a C array
		}
	}
	if digits = strings.Join(words, ""); digits == "" {
		return Bits{}, errors.New("no bits given")
	}
	return parseDigits(digits, 4)
}

func parseDigits(digits string, width int) (Bits, error) {
	var w writer
	for _, r := range digits {
		v := strings.IndexRune("0123456789abcdef", r)
		if v < 0 {
			return Bits{}, fmt.Errorf("%q is neither a binary nor a hex digit", r)
		}
		w.uint(uint64(v), width)
	}
	return w.bits(), nil
}

// FromHex reads n bits that are padded with zeros to whole octets.
func FromHex(text string, n int) (Bits, error) {
	octets, err := hex.DecodeString(text)
	if err != nil {
		return Bits{}, fmt.Errorf("bad hex: %w", err)
	}
	padding := 8*len(octets) - n
	if n < 0 || padding < 0 || padding > 7 {
		return Bits{}, fmt.Errorf("%d bits are announced, but the hex has %d octets", n, len(octets))
	}
	if padding > 0 && octets[len(octets)-1]&(1<<padding-1) != 0 {
		return Bits{}, fmt.Errorf("the padding after bit %d is not zero", n-1)
	}
	return Bits{string(octets), n}, nil
}

// writer builds a Bits.
type writer struct {
	octets []byte
	n      int
}

// uint writes v, with leading zeros to any width.
func (w *writer) uint(v uint64, width int) {
	for width > 0 {
		if w.n&7 == 0 {
			w.octets = append(w.octets, 0)
		}
		room := 8 - w.n&7
		take := min(room, width)
		width -= take
		w.octets[w.n>>3] |= byte(v>>width&(1<<take-1)) << (room - take)
		w.n += take
	}
}

func (w *writer) copy(b Bits, from, to int) {
	for ; from < to; from += 64 {
		width := min(64, to-from)
		w.uint(b.uint(from, width), width)
	}
}

func (w *writer) append(b Bits) { w.copy(b, 0, b.n) }

func (w *writer) bits() Bits { return Bits{string(w.octets), w.n} }
