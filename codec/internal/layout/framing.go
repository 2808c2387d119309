package layout

import (
	"fmt"
	"slices"
)

// The elements that the encoding rules add to every table (annex E.1.1), and
// those that carry SS PDUs (EN 300 392-9 tables 2 and 4).
var (
	OBit       = Number("o-bit", 1).Frame()
	PBit       = Number("p-bit", 1).Frame()
	MBit       = Number("m-bit", 1).Frame()
	Identifier = Number("element identifier", 4).Frame()
	Type3Size  = Number("length indicator", 11).Within(1, MaxLength).Frame()
	SSCount    = Number("number of ss pdus", 4).Frame()
	SSLength   = Number("ss pdu length", 11).Frame()

	// Contents holds what follows a header that we have no table for.
	Contents = Opaque("contents")

	// MNI is where routeing 3 leads.
	MNI      = Number("mni", 24).OrElse(0)
	routeing = Enum("routeing", 2, Values{0: "same swmi", 1: "end swmi", 2: "called home swmi", 3: "by mni"}).OrElse(0)

	// Routeing opens an uplink Facility element.
	Routeing = []Node{routeing, If(routeing.Is(3), MNI)}
)

// MaxLength is the most bits that a type 3 element or an SS PDU can have.
const MaxLength = 1<<11 - 1

// emptyOBit stands for an O-bit of 1 that no element follows. It is the one
// piece of decoded framing that the encoder could not derive again.
var emptyOBit = OBit.As(OBit.Name)

// unknown holds, by identifier, the contents of a type 3 or 4 element that the
// table lacks or that does not fit it.
var unknown = func() (elements [16]*Element) {
	for id := range elements {
		elements[id] = Opaque(fmt.Sprintf("type 3 element %d", id))
	}
	return elements
}()

// implied lists the elements that a PDU may have without its table naming them.
var implied = append([]*Element{PBit, MBit, Identifier, Type3Size}, unknown[:]...)

// unknownID returns the identifier of a field that is kept whole, or -1.
func (f Field) unknownID() int {
	return slices.IndexFunc(unknown[:], func(e *Element) bool { return e.Name == f.Name })
}

func (f Field) isRouteing() bool { return f.element() == routeing || f.element() == MNI }
