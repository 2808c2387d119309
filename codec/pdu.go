package codec

import "github.com/tetratester/tetratester/codec/internal/layout"

// Direction is the way that a PDU crosses the air interface. It prints as "up"
// or "down".
type Direction = layout.Direction

// The directions.
const (
	Up   = layout.Up   // from the MS
	Down = layout.Down // to the MS
)

// Bits is an immutable string of bits, comparable with ==.
//
//	Len() int
//	Hex() string               padded with zeros to whole octets
//	String() string            binary
//	Slice(from, to int) Bits
//	Append(Bits) Bits
//	Flip(i int) Bits
type Bits = layout.Bits

// PDU is a decoded PDU, or one to encode. It has a Name, its own Fields, the SS
// PDUs that it carries in SS, and in an MLE PDU the CMCE PDU in SDU. Broken
// marks an SS PDU of which only the header decoded.
//
// These change the PDU and return it; [Codec.Encode] reports their mistakes:
//
//	Set(name, value)       replace the first value, or add one
//	Add(name, values...)   add occurrences of a repeated element
//	SetBits, AddBits       the same for an element whose width varies
//	Delete(name)           remove every occurrence
//	With(ss...)            add SS PDUs
//	Carrying(sdu)          set the SDU
//
// These read its own fields:
//
//	Field(name) (Field, bool)   the first
//	Get(name) (uint64, bool)    its value
//	Value(name) uint64          or 0
//	All(name) []uint64
//
// Clone returns a deep copy. Violations returns all that the tables forbid in
// the PDU, its SS PDUs and its SDU.
type PDU = layout.PDU

// Field is one occurrence of an element: its Name, Offset, Width and Value. The
// offset counts from the first bit decoded, and is -1 for a value that was set.
//
//	Meaning() string   "reserved" if it is; "" for a plain number
//	Reserved() bool
//	Framing() bool     a header, an O-, P- or M-bit, an identifier or a length
//	Bits() Bits        the only form of a value wider than 64 bits
//	String() string    as in "disconnect cause = 2 (called party busy)"
type Field = layout.Field

// Violation is something that decodes, but that a table forbids: the Field at
// fault, and a Text that names it and its PDU.
type Violation = layout.Violation

// Error says why bits do not decode: the names of the PDU and the Element, the
// bit Offset, and the Reason. Bits left over belong to the element "end".
type Error = layout.Error

// ParseBits reads binary or hex as people paste them: in either case, with 0x
// or 0b, and with spaces, colons, commas, hyphens or underscores. Text of only
// zeros and ones is binary unless it has 0x.
func ParseBits(text string) (Bits, error) { return layout.ParseBits(text) }

// FromHex reads the test port's form: that many bits, padded with zeros to
// whole octets.
func FromHex(hex string, bits int) (Bits, error) { return layout.FromHex(hex, bits) }

// Make returns an empty PDU to fill in and encode.
func Make(name string) *PDU { return standard.engine.Make(name) }

// Raw returns an SS PDU of any bits, to send in a well-formed carrier.
func Raw(b Bits) *PDU { return layout.Raw(b) }
