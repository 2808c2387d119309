package layout

import (
	"errors"
	"fmt"
	"math/bits"

	"github.com/tetratester/tetratester/internal/suggest"
)

// encoder writes one PDU. It keeps the first error and then goes on harmlessly.
type encoder struct {
	*Engine
	pdu     *PDU
	table   *Table
	out     writer
	used    []bool  // of pdu.Fields
	written []entry // for conditions and counts
	ssDone  bool
	sduDone bool
	err     error
}

// usualEntries is enough for most PDUs, framing included.
const usualEntries = 24

// place is where a PDU stands, which decides how it starts.
type place uint8

const (
	alone            place = iota
	inMLE                  // a CMCE PDU, without its discriminator
	inCarrier              // an SS PDU
	inUplinkFacility       // an SS PDU, after its routeing
)

// Encode writes a carrier, a bare SS PDU or a headerless element.
func (e *Engine) Encode(p *PDU) (Bits, error) { return e.encode(p, alone) }

func (e *Engine) encode(p *PDU, where place) (Bits, error) {
	if p == nil {
		return Bits{}, errors.New("no PDU to encode")
	}
	t, err := e.Table(p.Name)
	if err != nil {
		return Bits{}, err
	}
	c := encoder{Engine: e, pdu: p, table: t, used: make([]bool, len(p.Fields))}
	c.written = make([]entry, 0, usualEntries)
	if p.Broken {
		c.verbatim(where)
	} else {
		c.checkNames()
		c.nodes(c.begin(where))
		c.checkAllUsed()
	}
	if c.err != nil {
		return Bits{}, fmt.Errorf("%s: %w", p.Name, c.err)
	}
	return c.out.bits(), nil
}

func (c *encoder) fail(format string, args ...any) {
	if c.err == nil {
		c.err = fmt.Errorf(format, args...)
	}
}

// misfit is a value that is missing, or that has no place.
type misfit struct {
	error
	element string
	missing bool
}

// Misfit lets whoever edits a PDU add or drop what the edit entails.
func (m misfit) Misfit() (element string, missing bool) { return m.element, m.missing }

func (c *encoder) lacks(e *Element) {
	c.fail("%w", misfit{errors.New(e.Name + " is missing"), e.Name, true})
}

// begin deals with what comes before the table, and returns the rest.
func (c *encoder) begin(where place) []Node {
	t := c.table
	switch {
	case where == inMLE && (t.Kind != Carrier || t.Selector.Protocols[0] != CMCE):
		c.fail("only a CMCE PDU can be an SDU")
	case where == inMLE:
		return t.Body[1:]
	case where != alone && t.Kind != SS:
		c.fail("is not an SS PDU")
	case where == inUplinkFacility && !c.NoFacilityRouteing:
		c.nodes(Routeing)
	case t.Kind == SS:
		// Routeing belongs to the Facility element that the PDU came in.
		for i, f := range c.pdu.Fields {
			c.used[i] = f.isRouteing() && (f.Offset != unplaced || where == inUplinkFacility)
		}
	}
	return t.Body
}

// verbatim writes a broken PDU as it came.
func (c *encoder) verbatim(where place) {
	for _, f := range c.pdu.Fields {
		if !f.isRouteing() || where == inUplinkFacility {
			c.out.append(f.Bits())
		}
	}
}

func (c *encoder) checkNames() {
	for _, f := range c.pdu.Fields {
		if c.table.Element(f.Name) != nil || f.derivable() {
			continue
		}
		var names []string
		for _, e := range c.table.elements {
			names = append(names, e.Name)
		}
		c.fail("unknown element %q%s", f.Name, suggest.Hint(f.Name, names))
	}
}

// derivable reports whether f is decoded framing, which is derived again.
func (f Field) derivable() bool { return f.Framing() && f.Offset != unplaced }

func (c *encoder) checkAllUsed() {
	for i, f := range c.pdu.Fields {
		if !c.used[i] && !f.derivable() {
			c.fail("%w", misfit{fmt.Errorf("%v is left unused: the other values give it no place", f), f.Name, false})
		}
	}
	if len(c.pdu.SS) > 0 && !c.ssDone {
		c.fail("cannot carry an SS PDU")
	}
	if c.pdu.SDU != nil && !c.sduDone {
		c.fail("cannot carry an SDU")
	}
}

func (c *encoder) nodes(nodes []Node) {
	for _, n := range nodes {
		if c.err == nil {
			c.node(n)
		}
	}
}

func (c *encoder) node(n Node) {
	switch n := n.(type) {
	case *Element:
		c.element(n)
	case *Const:
		c.frame(n.Element, c.number(n))
	case Group:
		c.nodes(n)
	case *Conditional:
		if n.When.holds(c.written) {
			c.nodes(n.Body)
		}
	case *Repeated:
		for range latest(c.written, n.Count) {
			c.nodes(n.Body)
		}
	case *Sized:
		c.span(n.Element, int(latest(c.written, n.Length)))
	case *Mask:
		c.mask(n)
	case *Fill:
		for range max(1, c.measure(Run, n.Element)) {
			c.element(n.Element)
		}
	case *Rest:
		c.rest(n.Element)
	case *Options:
		c.options(n)
	case SSList:
		c.ssList()
	case SDU:
		if c.sduDone = true; c.pdu.SDU != nil {
			c.out.append(c.inner(c.pdu.SDU, inMLE))
		}
	}
}

// next returns the index of the first unused value of e, or -1.
func (c *encoder) next(e *Element) int {
	for i := range c.pdu.Fields {
		if !c.used[i] && c.pdu.Fields[i].Name == e.Name {
			return i
		}
	}
	return -1
}

func (c *encoder) take(e *Element) (Field, bool) {
	i := c.next(e)
	if i < 0 {
		return Field{}, false
	}
	c.used[i] = true
	return c.pdu.Fields[i], true
}

func (c *encoder) element(e *Element) {
	f, given := c.take(e)
	switch {
	case given && f.wide != nil:
		c.fail("%s has %s, not %d", e.Name, bitCount(e.Width), f.Width)
	case given:
		c.put(e, f.Value, e.Width)
	case e.HasDefault:
		c.put(e, e.Default, e.Width)
	case e.Derived.From != nil:
		c.derive(e)
	default:
		c.lacks(e)
	}
}

func (c *encoder) derive(e *Element) {
	from := e.Derived.From
	n := c.measure(e.Derived.By, from)
	switch {
	case n > e.Derived.Max:
		c.fail("%s can count up to %d, and %s needs %d", e.Name, e.Derived.Max, from.Name, n)
	case n == 0 && e.Derived.By == Run:
		c.lacks(from)
	}
	c.put(e, n, e.Width)
}

// measure counts the unused values of e.
func (c *encoder) measure(by Measure, e *Element) (n uint64) {
	first := c.next(e)
	if first < 0 {
		return 0
	}
	if by == Length {
		return uint64(c.pdu.Fields[first].Width)
	}
	for _, f := range c.pdu.Fields[first:] {
		if f.Name == e.Name {
			n++
		} else if by == Run {
			break
		}
	}
	return n
}

// frame writes framing: the derived value, unless another was set on purpose.
func (c *encoder) frame(e *Element, derived uint64) uint64 {
	if f, ok := c.take(e); ok && f.Offset == unplaced {
		derived = f.Value
	}
	c.put(e, derived, e.Width)
	return derived
}

func (c *encoder) put(e *Element, v uint64, width int) {
	if bits.Len64(v) > width {
		c.fail("%s = %d does not fit in %s", e.Name, v, bitCount(width))
		return
	}
	c.out.uint(v, width)
	c.written = append(c.written, entry{id: e.id, value: v})
}

// span writes an element whose width varies.
func (c *encoder) span(e *Element, width int) {
	f, given := c.take(e)
	switch {
	case !given:
		c.lacks(e)
	case f.wide == nil:
		c.put(e, f.Value, width)
	case f.Width != width:
		c.fail("%s needs %s, has %d", e.Name, bitCount(width), f.Width)
	default:
		c.out.append(f.Bits())
	}
}

func (c *encoder) mask(m *Mask) {
	width, err := m.width(c.written)
	switch {
	case err != nil:
		c.fail("%s %w", m.Element.Name, err)
	case width > MaxLength:
		c.fail("%s would need %d bits, and an SS PDU has at most %d", m.Element.Name, width, MaxLength)
	default:
		c.span(m.Element, width)
	}
}

func (c *encoder) rest(e *Element) {
	i := c.next(e)
	switch {
	case i >= 0 && c.pdu.Fields[i].Width == 0 && c.pdu.Fields[i].Value != 0:
		c.fail("%s has no fixed width: give it as bits", e.Name)
	case i >= 0:
		c.span(e, c.pdu.Fields[i].Width)
	case e == Contents && c.table.Kind == SS && !c.NoSSOBit:
		c.out.uint(0, OBit.Width) // the shortest well-formed SS PDU
	}
}

// inner encodes a PDU within this one.
func (c *encoder) inner(p *PDU, where place) Bits {
	b, err := c.encode(p, where)
	if err != nil {
		c.fail("%w", err)
	}
	return b
}
