package layout

import "math/bits"

// This file writes the nodes of a table, each from the values not yet used.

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
