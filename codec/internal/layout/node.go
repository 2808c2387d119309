// Package layout is the language in which PDUs are declared, and the engine
// that decodes, encodes and checks them by the rules of EN 300 392-2 annex E.
//
// A declaration is plain data, a tree of the node types in this file, so other
// programs can walk it too.
package layout

import (
	"fmt"
	"slices"
)

// Node is a part of a PDU's layout. An *Element is a node of fixed width.
type Node interface {
	// children returns the nodes within, elements included.
	children() []Node
}

// Const is a header element whose value selects the table.
type Const struct {
	Element *Element
	Value   uint64
}

// Condition tests the latest value of an element.
type Condition struct {
	Element *Element
	Values  []uint64
	Negated bool
}

// Conditional is a part that is present, with no flag, when a condition holds.
type Conditional struct {
	When Condition
	Body []Node
}

// Repeated is a part that occurs as often as the latest value of Count says.
type Repeated struct {
	Count *Element
	Body  []Node
}

// Sized is an element with as many bits as the latest value of Length says.
type Sized struct{ Element, Length *Element }

// Mask is an element with a bit for each identity in the list or range before
// it (EN 300 392-9 table 9). A range's bounds are the last two Identities.
type Mask struct {
	Element, RangeType *Element
	Identities         []*Element
}

// Bounds is the range type that announces a lower and an upper bound.
const Bounds = 15

// Fill is an element that repeats, once or more, to the end of its container.
type Fill struct{ Element *Element }

// Rest is an element that takes all the bits left in its container.
type Rest struct{ Element *Element }

// Options is the O-bit and all that it announces.
type Options struct {
	Type2  [][]Node // each follows a P-bit, and starts with an element
	Type3  []Type3  // and type 4, in the order of the table
	NoMBit bool     // as in MLE PDUs and within elements
}

// Type3 is a type 3 or 4 element. Its body starts with an element, a Fill or
// a Rest, or is a Facility.
type Type3 struct {
	ID   uint64
	Body []Node
}

// Facility is one SS PDU, after Routeing if it goes uplink.
type Facility struct{}

// SSList is the number of SS PDUs, then each with its length.
type SSList struct{}

// SDU is a CMCE PDU without its discriminator, if any bits are left.
type SDU struct{}

// Is returns the condition that e has one of the values.
func (e *Element) Is(values ...uint64) Condition { return Condition{Element: e, Values: values} }

// IsNot returns the condition that e has none of the values.
func (e *Element) IsNot(values ...uint64) Condition { return Condition{e, values, true} }

// If declares a conditional part.
func If(when Condition, body ...Node) Node { return &Conditional{when, body} }

// Repeat declares a repeated set of elements.
func Repeat(count *Element, body ...Node) Node { return &Repeated{count, body} }

// Group is several nodes in a row. Among type 2 elements it has one P-bit.
type Group []Node

// Optional declares the O-bit and the type 2 elements.
func Optional(type2 ...Node) *Options {
	o := &Options{}
	for _, n := range type2 {
		group, ok := n.(Group)
		if !ok {
			group = Group{n}
		}
		o.Type2 = append(o.Type2, group)
	}
	return o
}

// Then returns o with type 3 and 4 elements.
func (o *Options) Then(type3 ...Type3) *Options { return &Options{Type2: o.Type2, Type3: type3} }

// WithoutMBit returns o as it is coded where type 3 elements cannot occur.
func (o *Options) WithoutMBit() *Options { return &Options{Type2: o.Type2, NoMBit: true} }

// Tagged declares a type 3 or 4 element.
func Tagged(id uint64, body ...Node) Type3 { return Type3{id, body} }

// Unparsed declares a type 3 or 4 element that is carried but not looked into.
func Unparsed(id uint64, name string) Type3 { return Tagged(id, &Rest{Opaque(name)}) }

func (o *Options) find(id uint64) int {
	return slices.IndexFunc(o.Type3, func(t Type3) bool { return t.ID == id })
}

func (t Type3) isFacility() bool {
	_, ok := t.Body[0].(Facility)
	return ok
}

func (*Element) children() []Node       { return nil }
func (g Group) children() []Node        { return g }
func (n *Const) children() []Node       { return []Node{n.Element} }
func (n *Conditional) children() []Node { return n.Body }
func (n *Repeated) children() []Node    { return n.Body }
func (n *Sized) children() []Node       { return []Node{n.Element} }
func (m *Mask) children() []Node        { return []Node{m.Element} }
func (n *Fill) children() []Node        { return []Node{n.Element} }
func (n *Rest) children() []Node        { return []Node{n.Element} }
func (Facility) children() []Node       { return nil }
func (SSList) children() []Node         { return []Node{SSCount, SSLength} }
func (SDU) children() []Node            { return nil }

func (o *Options) children() []Node {
	nodes := append([]Node{OBit}, slices.Concat(o.Type2...)...)
	for _, t := range o.Type3 {
		nodes = append(nodes, t.Body...)
	}
	return nodes
}

// Walk visits each node, then those within it.
func Walk(nodes []Node, visit func(Node)) {
	for _, n := range nodes {
		visit(n)
		Walk(n.children(), visit)
	}
}

// leader returns the first element of a part.
func leader(n Node) *Element {
	if e, ok := n.(*Element); ok {
		return e
	}
	return leader(n.children()[0])
}

// entry is a value that was read or written. Later nodes depend on these.
type entry struct {
	id            elementID
	value         uint64 // 0 if it is wider than 64 bits
	offset, width int
}

// latest returns the last value of e so far.
func latest(past []entry, e *Element) uint64 {
	for i := len(past) - 1; i >= 0; i-- {
		if past[i].id == e.id {
			return past[i].value
		}
	}
	return 0
}

func (c Condition) holds(past []entry) bool {
	return slices.Contains(c.Values, latest(past, c.Element)) != c.Negated
}

// width returns the number of identities that the mask covers.
func (m *Mask) width(past []entry) (int, error) {
	if n := latest(past, m.RangeType); n != Bounds {
		return int(n), nil
	}
	var bounds []uint64
	for _, f := range past {
		if slices.Contains(m.Identities, declared[f.id]) {
			bounds = append(bounds, f.value)
		}
	}
	if len(bounds) != 2 || bounds[0] > bounds[1] {
		return 0, fmt.Errorf("has no length, as its range has the bounds %v", bounds)
	}
	return int(bounds[1]-bounds[0]) + 1, nil
}
