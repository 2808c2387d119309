// Package codec turns TETRA layer 3 PDUs into bits and back: the CMCE, MM and
// MLE carriers of EN 300 392-2, and the PDUs of the supplementary services
// HOLD, CW and CAD.
//
// PDUs and elements go by the standards' names, as in "D-INFO", "HOLD INVOKE
// ACK" and "call identifier"; [Names] and [Lookup] list them.
package codec

import (
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/tables"
)

// Dialect holds the readings on which equipment differs. Its zero value is the
// standard's.
type Dialect struct {
	// NoSSOBit drops the O-bit of SS PDUs that have no type 2 element (G1).
	NoSSOBit bool
	// NoFacilityRouteing drops the routeing of uplink Facility elements (G2).
	NoFacilityRouteing bool
	// PDUTypes renumbers SS PDUs by name, such as "CAD ACTIVATE" (D1).
	PDUTypes map[string]int
}

// Codec decodes and encodes in one dialect. It is safe for concurrent use.
type Codec struct{ engine layout.Engine }

var standard = &Codec{layout.NewEngine(tables.All)}

// Standard returns the codec of the zero [Dialect].
func Standard() *Codec { return standard }

// New returns the codec of a dialect. It fails if PDUTypes has an unknown name
// or a number out of range, or leaves two PDUs of a service with one number.
func New(d Dialect) (*Codec, error) {
	engine := standard.engine
	engine.NoSSOBit, engine.NoFacilityRouteing = d.NoSSOBit, d.NoFacilityRouteing
	if err := engine.Renumber(d.PDUTypes); err != nil {
		return nil, err
	}
	return &Codec{engine}, nil
}

// Decode reads a PDU from its MLE discriminator to its last bit. Bits that do
// not decode give an [*Error]. If only SS PDUs in a sound carrier are at fault,
// the carrier is returned too, with those SS PDUs marked Broken.
func (c *Codec) Decode(dir Direction, b Bits) (*PDU, error) { return c.engine.Decode(dir, b) }

// DecodeSS reads a bare SS PDU, as on the ISI. The direction only tells CAD
// ACTIVATE from CAD ISI PROBLEM (D1). A broken PDU is returned with its error.
func (c *Codec) DecodeSS(dir Direction, b Bits) (*PDU, error) { return c.engine.DecodeSS(dir, b) }

// DecodeElement reads an element without a header, such as "CAD PROFILE".
func (c *Codec) DecodeElement(name string, b Bits) (*PDU, error) {
	return c.engine.DecodeElement(name, b)
}

// Encode writes a carrier, a bare SS PDU or a headerless element.
//
// It takes the values of each element in the order given, and derives the
// framing, fixed bits, counts and lengths that were not set. An optional element
// is present if it has a value. A missing value, an unknown name, a value too
// wide and a value left unused are errors; a reserved value is not.
func (c *Codec) Encode(p *PDU) (Bits, error) { return c.engine.Encode(p) }
