package layout

import (
	"cmp"
	"slices"
)

// tagged is an encoded type 3 or 4 element.
type tagged struct {
	id    uint64
	order int // among those of one identifier
	value Bits
}

// options writes the O-bit and what it announces.
func (c *encoder) options(o *Options) {
	if c.omits(c.table, o) {
		return
	}
	type3 := c.type3(o)
	present := len(type3) > 0 || slices.ContainsFunc(o.Type2, c.given)
	if i := c.next(OBit); i >= 0 && c.pdu.Fields[i].element() == emptyOBit {
		present = true
	}
	if c.frame(OBit, bit(present)) == 0 && !present {
		return
	}
	for _, group := range o.Type2 {
		given := c.given(group)
		if c.frame(PBit, bit(given)); given {
			c.nodes(group)
		}
	}
	if o.NoMBit {
		return
	}
	for _, t := range type3 {
		c.frame(MBit, 1)
		c.put(Identifier, t.id, Identifier.Width)
		c.frame(Type3Size, uint64(t.value.n))
		c.out.append(t.value)
	}
	c.frame(MBit, 0)
}

func bit(set bool) uint64 {
	if set {
		return 1
	}
	return 0
}

// given reports whether an optional part has a value waiting.
func (c *encoder) given(body []Node) bool {
	e := leader(body[0])
	return c.next(e) >= 0 || e.Derived.From != nil && c.next(e.Derived.From) >= 0
}

// type3 encodes the type 3 and 4 elements, in the order to send them.
func (c *encoder) type3(o *Options) (all []tagged) {
	if o.NoMBit {
		return nil
	}
	for _, t := range o.Type3 {
		if t.isFacility() {
			all = append(all, c.facilities(t.ID)...)
		} else {
			all = append(all, c.occurrences(t.ID, t.Body)...)
		}
	}
	for _, f := range c.pdu.Fields {
		if id := f.unknownID(); id >= 0 {
			all = append(all, c.occurrences(uint64(id), []Node{&Rest{unknown[id]}})...)
		}
	}
	slices.SortStableFunc(all, func(a, b tagged) int {
		return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.order, b.order))
	})
	return c.reorder(all)
}

func (c *encoder) facilities(id uint64) (all []tagged) {
	where := inCarrier
	if c.table.goes(Up) {
		where = inUplinkFacility
	}
	for _, ss := range c.pdu.SS {
		all = append(all, tagged{id: id, value: c.inner(ss, where)})
	}
	c.ssDone = true
	return all
}

func (c *encoder) occurrences(id uint64, body []Node) (all []tagged) {
	out := c.out
	for c.err == nil && c.given(body) {
		c.out = writer{}
		order := c.next(leader(body[0]))
		c.nodes(body)
		all = append(all, tagged{id, order, c.out.bits()})
	}
	c.out = out
	return all
}

// reorder follows the PDU's identifier fields if they name exactly these
// elements, so that a decoded PDU keeps its order. Else it stays ascending.
func (c *encoder) reorder(ascending []tagged) []tagged {
	var ids []uint64
	for f, ok := c.take(Identifier); ok; f, ok = c.take(Identifier) {
		ids = append(ids, f.Value)
	}
	if len(ids) != len(ascending) || slices.IsSorted(ids) {
		return ascending
	}
	var ordered []tagged
	left := slices.Clone(ascending)
	for _, id := range ids {
		i := slices.IndexFunc(left, func(t tagged) bool { return t.id == id })
		if i < 0 {
			return ascending
		}
		ordered = append(ordered, left[i])
		left = slices.Delete(left, i, i+1)
	}
	return ordered
}

func (c *encoder) ssList() {
	c.ssDone = true
	c.frame(SSCount, uint64(len(c.pdu.SS)))
	for _, ss := range c.pdu.SS {
		b := c.inner(ss, inCarrier)
		c.frame(SSLength, uint64(b.n))
		c.out.append(b)
	}
}
