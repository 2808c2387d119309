package layout

import (
	"math"
	"slices"
	"strings"
)

// Values names an element's values by index; "" names none.
type Values []string

// Element is an information element: a row of a PDU's table.
type Element struct {
	Name  string
	Width int // 0 if it varies

	Values   Values
	Closed   bool   // a value without a name is reserved
	Flags    Values // of a bit map: the name of each bit, from the right
	Label    string // the meaning of every value
	Min, Max uint64 // values outside are reserved
	Framing  bool   // it structures the PDU, and tells the service nothing

	// What the encoder does when no value is given.
	HasDefault bool
	Default    uint64
	Derived    Derivation

	id elementID
}

// elementID stands for an element in each decoded field. A pointer there would
// make the garbage collector's work a large part of the time to decode.
type elementID uint32

// declared holds the elements by ID, and nil for 0. It only grows while packages
// are initialized, which is when elements must be declared.
var declared = []*Element{nil}

func register(e Element) *Element {
	e.id = elementID(len(declared))
	declared = append(declared, &e)
	return &e
}

// Derivation says how a count or length follows from another element.
type Derivation struct {
	From *Element
	By   Measure
	Max  uint64
}

// Measure is what a count counts.
type Measure uint8

// The measures.
const (
	Occurrences Measure = iota // all the values given
	Run                        // the next values given in a row, as one number's digits are
	Length                     // the bits of the next value
)

// flagSeparator joins the meanings of a bit map's bits.
const flagSeparator = " and "

// Number declares an element that may have any value.
func Number(name string, width int) *Element {
	return register(Element{Name: name, Width: width, Max: math.MaxUint64})
}

// Opaque declares an element whose width varies.
func Opaque(name string) *Element { return Number(name, 0) }

// Enum declares an element whose unnamed values are reserved.
func Enum(name string, width int, values Values) *Element {
	e := Number(name, width).Naming(values)
	e.Closed = true
	return e
}

// BitMap declares an element whose bits combine. Unnamed bits are reserved.
func BitMap(name string, width int, none string, flags Values) *Element {
	e := Number(name, width).Naming(Values{none})
	e.Flags, e.Max = flags, 1<<len(flags)-1
	return e
}

// Fixed declares an element with one legal value, which need not be given.
func Fixed(name string, width int, v uint64) *Element {
	return Number(name, width).Within(v, v).OrElse(v)
}

func (e *Element) with(change func(*Element)) *Element {
	c := *e
	change(&c)
	return register(c)
}

// As returns an element that is coded like e.
func (e *Element) As(name string) *Element {
	return e.with(func(c *Element) { c.Name = name })
}

// Naming returns e with names for some of its values.
func (e *Element) Naming(values Values) *Element {
	return e.with(func(c *Element) { c.Values = values })
}

// Within returns e with all values outside lo to hi reserved.
func (e *Element) Within(lo, hi uint64) *Element {
	return e.with(func(c *Element) { c.Min, c.Max = lo, hi })
}

// OrElse returns e with a value to encode when none is given.
func (e *Element) OrElse(v uint64) *Element {
	return e.with(func(c *Element) { c.HasDefault, c.Default = true, v })
}

// Counting returns e as a count that the encoder can derive.
func (e *Element) Counting(by Measure, of *Element) *Element {
	return e.CountingUpTo(1<<e.Width-1, by, of)
}

// CountingUpTo is Counting for an element whose higher values are no counts.
func (e *Element) CountingUpTo(most uint64, by Measure, of *Element) *Element {
	return e.with(func(c *Element) { c.Derived = Derivation{of, by, most} })
}

// Frame returns e marked as framing.
func (e *Element) Frame() *Element {
	return e.with(func(c *Element) { c.Framing = true })
}

// Reserved reports whether the element's table forbids v.
func (e *Element) Reserved(v uint64) bool {
	return v < e.Min || v > e.Max || e.Closed && e.named(v) == ""
}

func (e *Element) named(v uint64) string {
	if v < uint64(len(e.Values)) {
		return e.Values[v]
	}
	return ""
}

// Meaning returns what v stands for: "reserved" if it is, "" if only itself.
func (e *Element) Meaning(v uint64) string {
	switch {
	case e.Reserved(v):
		return "reserved"
	case e.Label != "":
		return e.Label
	case e.Flags == nil || v == 0:
		return e.named(v)
	}
	var set []string
	for bit, name := range e.Flags {
		if v>>bit&1 == 1 {
			set = append(set, name)
		}
	}
	return strings.Join(set, flagSeparator)
}

// Value is the inverse of Meaning. A bit map's bits may come in any order.
func (e *Element) Value(meaning string) (uint64, bool) {
	if v := slices.Index(e.Values, meaning); v >= 0 && meaning != "" {
		return uint64(v), true
	}
	var v uint64
	for name := range strings.SplitSeq(meaning, flagSeparator) {
		bit := slices.Index(e.Flags, name)
		if bit < 0 {
			return 0, false
		}
		v |= 1 << bit
	}
	return v, true
}
