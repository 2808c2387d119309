package cad

import (
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/ss"
)

// address holds the elements of one address of table 40 (reading D2).
type address struct {
	kind, shortNumber, ssi, extension *layout.Element
	external                          layout.Node // nil if type 3 is reserved
}

var (
	user        = newAddress("restricted user", nil)
	dispatcher  = newAddress("dispatcher", nil)
	source      = newAddress("restricted source", nil)
	destination = newAddress("restricted destination", layout.Group{
		numberRestriction,
		layout.If(numberRestriction.Is(3, 4, 5, 6), ss.ExternalNumber("external number length indicator", 0)),
	})

	userRange        = rangeType("restricted user", user.kind)
	dispatcherRange  = rangeType("dispatcher", dispatcher.kind)
	sourceRange      = rangeType("restricted source", source.kind)
	destinationRange = rangeType("restricted destination", destination.kind)
	areaRange        = rangeType("restricted area", area)

	// EN 300 392-9 table 22.
	numberRestriction = layout.Enum("external number restriction", 3, layout.Values{
		0: "all calls", 1: "international barred", 2: "emergency only",
		3: "number barred", 4: "prefix barred", 5: "number allowed", 6: "prefix allowed",
	})
)

func newAddress(name string, external layout.Node) address {
	kinds := layout.Values{0: "short number", 1: "ssi", 2: "tsi"}
	if external != nil {
		kinds = append(kinds, "external number")
	}
	return address{
		kind:        layout.Enum(name+" address type", 2, kinds),
		shortNumber: layout.Number(name+" short number", 8),
		ssi:         layout.Number(name+" ssi", 24),
		extension:   layout.Number(name+" extension", 24),
		external:    external,
	}
}

// nodes declares the address. Only its type can have a P-bit (reading D4).
func (a address) nodes() layout.Node {
	nodes := layout.Group{
		a.kind,
		layout.If(a.kind.Is(0), a.shortNumber),
		layout.If(a.kind.Is(1, 2), a.ssi),
		layout.If(a.kind.Is(2), a.extension),
	}
	if a.external != nil {
		nodes = append(nodes, layout.If(a.kind.Is(3), a.external))
	}
	return nodes
}

// party declares the calling or called party of REQUEST.
func party(role string) layout.Node {
	return newAddress(role+" party", ss.ExternalNumber(role+" external subscriber number length", 0)).nodes()
}

// rangeType is EN 300 392-9 table 8. Left out, it is the length of the list.
func rangeType(of string, entry *layout.Element) *layout.Element {
	return layout.Number("range type for "+of, 4).
		Naming(layout.Values{0: "none", layout.Bounds: "range"}).
		CountingUpTo(layout.Bounds-1, layout.Occurrences, entry)
}

// list declares a range type, then that many entries, or the two bounds.
func list(rangeType *layout.Element, entry layout.Node) layout.Node {
	return layout.Group{
		rangeType,
		layout.If(rangeType.IsNot(layout.Bounds), layout.Repeat(rangeType, entry)),
		layout.If(rangeType.Is(layout.Bounds), entry, entry),
	}
}
