package codec

import (
	"slices"

	"github.com/tetratester/tetratester/codec/internal/layout"
)

// Table describes a PDU.
type Table struct {
	Name       string
	Source     string      // as in "EN 300 392-12-12 table 10"
	Directions []Direction // none if it crosses only the ISI
	SS         bool        // it is an SS PDU
	Headerless bool        // it is an element, for DecodeElement

	table *layout.Table
}

// Element describes an element of a PDU.
type Element struct {
	Name    string
	Width   int  // 0 if it varies
	Framing bool // see Field

	element *layout.Element
}

// Names returns the name of every table.
func Names() []string { return standard.engine.Names() }

// Lookup returns the table of that name.
func Lookup(name string) (Table, bool) {
	t := standard.engine.Find(name)
	if t == nil {
		return Table{}, false
	}
	return Table{t.Name, t.Source, slices.Clone(t.Directions), t.Kind == layout.SS, t.Kind == layout.Headerless, t}, true
}

// Elements returns the table's elements in order, each name once.
func (t Table) Elements() []Element {
	if t.table == nil {
		return nil
	}
	var elements []Element
	for _, e := range t.table.Elements() {
		elements = append(elements, describe(e))
	}
	return elements
}

// Element finds an element by name. It also knows those that the encoding rules
// add, such as the "routeing" of an SS PDU.
func (t Table) Element(name string) (Element, bool) {
	e := t.table.Element(name)
	if e == nil {
		return Element{}, false
	}
	return describe(e), true
}

func describe(e *layout.Element) Element { return Element{e.Name, e.Width, e.Framing, e} }

// Meaning returns what a value stands for: "reserved" if it is, and "" if it is
// only a number. The bits of a bit map are joined by "and".
func (e Element) Meaning(v uint64) string { return e.element.Meaning(v) }

// Reserved reports whether the element's table forbids a value.
func (e Element) Reserved(v uint64) bool { return e.element.Reserved(v) }

// Value is the inverse of Meaning.
func (e Element) Value(meaning string) (uint64, bool) { return e.element.Value(meaning) }

// Meanings returns the names of the values, in order. For a bit map they are
// those of zero and of each bit.
func (e Element) Meanings() []string {
	return slices.DeleteFunc(slices.Concat(e.element.Values, e.element.Flags), func(name string) bool { return name == "" })
}
