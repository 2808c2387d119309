package layout

import "slices"

// Direction is the way that a PDU crosses the air interface.
type Direction uint8

// The directions.
const (
	Up   Direction = iota // from the MS
	Down                  // to the MS
)

// String returns "up" or "down".
func (d Direction) String() string {
	if d == Up {
		return "up"
	}
	return "down"
}

// The directions in which a table's PDU may go.
var (
	Uplink   = []Direction{Up}
	Downlink = []Direction{Down}
	BothWays = []Direction{Up, Down}
	ISIOnly  []Direction
)

// Kind tells how a PDU starts.
type Kind uint8

// The kinds.
const (
	Carrier    Kind = iota // with the MLE discriminator
	SS                     // with the SS type
	Headerless             // with nothing that identifies it
)

// The widths and values that the engine needs to find a table.
const (
	discriminatorWidth = 3
	ssTypeWidth        = 6
	ssHeaderWidth      = 11

	// Discriminator is the name of a carrier's first element.
	Discriminator = "protocol discriminator"

	// CMCE is the discriminator that an SDU goes without.
	CMCE = 2
)

// Selector says which headers a table is for.
type Selector struct {
	Protocols []uint64 // discriminators or SS types; none means all
	Type      *Const   // nil means any
	MinLength int      // the fewest bits after the protocol
	Fallback  bool     // only if no other table is for the header
}

// Rule checks a note of a table that no single element can.
type Rule func(*PDU) []Violation

// Table declares a PDU.
type Table struct {
	Name       string
	Source     string // the standard and its table
	Kind       Kind
	Generic    bool // part 9 defines it, for every service
	Directions []Direction
	Selector   Selector
	Body       []Node
	Rules      []Rule

	elements []*Element
	options  *Options
}

// Declare completes a table.
func Declare(t Table) *Table {
	Walk(t.Body, func(n Node) {
		switch n := n.(type) {
		case *Element:
			if named(t.elements, n.Name) == nil {
				t.elements = append(t.elements, n)
			}
		case *Options:
			t.options = n
		}
	})
	return &t
}

// Checking adds rules to a table under declaration.
func (t *Table) Checking(rules ...Rule) *Table {
	t.Rules = append(t.Rules, rules...)
	return t
}

// Elements returns the table's elements in order, each name once.
func (t *Table) Elements() []*Element { return t.elements }

// Element finds an element that the PDU may have, or returns nil.
func (t *Table) Element(name string) *Element {
	if t == nil {
		return nil
	}
	if e := named(t.elements, name); e != nil {
		return e
	}
	if e := named([]*Element{routeing, MNI}, name); e != nil && t.Kind == SS {
		return e
	}
	if t.options == nil {
		return nil
	}
	return named(implied, name)
}

func named(elements []*Element, name string) *Element {
	for _, e := range elements {
		if e.Name == name {
			return e
		}
	}
	return nil
}

func (t *Table) goes(d Direction) bool { return slices.Contains(t.Directions, d) }

// Header declares the header element that has value v in the named PDU.
func Header(name string, width int, v uint64, meaning string) *Const {
	e := Number(name, width).Frame()
	e.Label = meaning
	return &Const{e, v}
}
