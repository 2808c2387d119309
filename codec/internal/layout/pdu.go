package layout

import (
	"fmt"
	"slices"
)

// PDU is a decoded PDU, or one to encode. The methods that change it return
// it, so that calls can be chained; mistakes are reported when it is encoded.
type PDU struct {
	Name   string
	Fields []Field // its own, in order
	SS     []*PDU  // the SS PDUs in a carrier
	SDU    *PDU    // the CMCE PDU in an MLE PDU

	// Broken marks an SS PDU that did not decode. Its fields are its header,
	// as far as there is one, then "contents".
	Broken bool

	table *Table
}

// Field is one occurrence of an element.
type Field struct {
	Name   string
	Offset int // from the first bit decoded; -1 if the value was set
	Width  int
	Value  uint64 // 0 if it is wider than 64 bits

	id   elementID
	wide *Bits
}

// unplaced is the offset of a field that was set, not decoded.
const unplaced = -1

// Meaning returns what the value stands for: "reserved" if it is, and "" if
// it is only a number.
func (f Field) Meaning() string {
	if f.id == 0 {
		return ""
	}
	return f.element().Meaning(f.Value)
}

// Reserved reports whether the element's table forbids the value.
func (f Field) Reserved() bool { return f.id != 0 && f.element().Reserved(f.Value) }

// Framing reports whether the field only structures the PDU.
func (f Field) Framing() bool { return f.id != 0 && f.element().Framing }

// Bits returns the field's bits, however many.
func (f Field) Bits() Bits {
	if f.wide != nil {
		return *f.wide
	}
	var w writer
	w.uint(f.Value, f.Width)
	return w.bits()
}

// String returns the field as in "disconnect cause = 2 (called party busy)".
func (f Field) String() string {
	if f.Width > 0 && (f.wide != nil || f.id != 0 && f.element().Width == 0) {
		return fmt.Sprintf("%s = 0b%s", f.Name, f.Bits())
	}
	if meaning := f.Meaning(); meaning != "" {
		return fmt.Sprintf("%s = %d (%s)", f.Name, f.Value, meaning)
	}
	return fmt.Sprintf("%s = %d", f.Name, f.Value)
}

// element returns nil if the PDU has no element of the field's name.
func (f Field) element() *Element { return declared[f.id] }

// fill gives a field without a value the bits from offset from up to offset to.
func (f *Field) fill(b Bits, from, to int) {
	f.Width = to - from
	if f.Width <= 64 {
		f.Value = b.uint(from, f.Width)
		return
	}
	f.wide = new(b.Slice(from, to))
}

// Make returns an empty PDU.
func (e *Engine) Make(name string) *PDU { return &PDU{Name: name, table: e.Find(name)} }

var rawTable = Declare(Table{Name: "RAW", Kind: SS, Directions: BothWays, Body: []Node{&Rest{Contents}}})

// Raw returns an SS PDU of any bits.
func Raw(b Bits) *PDU { return (&PDU{Name: rawTable.Name, table: rawTable}).SetBits(Contents.Name, b) }

func (p *PDU) index(name string) int {
	for i := range p.Fields {
		if p.Fields[i].Name == name {
			return i
		}
	}
	return -1
}

// first empties and returns the first field of that name, or a new one.
func (p *PDU) first(name string) *Field {
	i := p.index(name)
	if i < 0 {
		i = len(p.Fields)
		p.Add(name, 0)
	}
	f := &p.Fields[i]
	f.Offset, f.Value, f.wide = unplaced, 0, nil
	return f
}

// Set replaces the first value of an element, or adds one.
func (p *PDU) Set(name string, v uint64) *PDU {
	p.first(name).Value = v
	return p
}

// SetBits is Set for an element whose width varies.
func (p *PDU) SetBits(name string, b Bits) *PDU {
	p.first(name).fill(b, 0, b.n)
	return p
}

// Add adds occurrences of a repeated element.
func (p *PDU) Add(name string, values ...uint64) *PDU {
	f := Field{Name: name, Offset: unplaced}
	if e := p.table.Element(name); e != nil {
		f.id, f.Width = e.id, e.Width
	}
	for _, f.Value = range values {
		p.Fields = append(p.Fields, f)
	}
	return p
}

// AddBits is Add for an element whose width varies.
func (p *PDU) AddBits(name string, b Bits) *PDU {
	p.Add(name, 0)
	p.Fields[len(p.Fields)-1].fill(b, 0, b.n)
	return p
}

// Delete removes every occurrence of an element.
func (p *PDU) Delete(name string) *PDU {
	p.Fields = slices.DeleteFunc(p.Fields, func(f Field) bool { return f.Name == name })
	return p
}

// With adds SS PDUs to a carrier.
func (p *PDU) With(ss ...*PDU) *PDU {
	p.SS = append(p.SS, ss...)
	return p
}

// Carrying puts a CMCE PDU in an MLE PDU.
func (p *PDU) Carrying(sdu *PDU) *PDU {
	p.SDU = sdu
	return p
}

// Clone returns a deep copy.
func (p *PDU) Clone() *PDU {
	if p == nil {
		return nil
	}
	c := *p
	c.Fields, c.SS, c.SDU = slices.Clone(p.Fields), slices.Clone(p.SS), p.SDU.Clone()
	for i, ss := range c.SS {
		c.SS[i] = ss.Clone()
	}
	return &c
}

// Field returns the first of p's own fields with that name.
func (p *PDU) Field(name string) (Field, bool) {
	if i := p.index(name); i >= 0 {
		return p.Fields[i], true
	}
	return Field{Name: name, Offset: unplaced}, false
}

// Get returns the first value of one of p's own elements.
func (p *PDU) Get(name string) (uint64, bool) {
	f, ok := p.Field(name)
	return f.Value, ok
}

// Value is Get with 0 for an absent element.
func (p *PDU) Value(name string) uint64 {
	v, _ := p.Get(name)
	return v
}

// All returns every value of one of p's own elements.
func (p *PDU) All(name string) []uint64 {
	var values []uint64
	for _, f := range p.Fields {
		if f.Name == name {
			values = append(values, f.Value)
		}
	}
	return values
}
