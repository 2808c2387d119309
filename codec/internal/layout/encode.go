package layout

import (
	"errors"
	"fmt"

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
