package layout

import (
	"fmt"
	"sync"
)

// Error says where and why bits do not decode.
type Error struct {
	PDU     string
	Element string
	Offset  int
	Reason  string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s: %s at bit %d: %s", e.PDU, e.Element, e.Offset, e.Reason)
}

// decoder reads one input. Fields gather on a stack that is used again, so
// that each PDU costs one allocation of the right size for them.
type decoder struct {
	*Engine
	dir     Direction
	in      Bits
	at, end int
	pdu     *PDU // the innermost
	stack   []entry
	base    int    // where the fields of pdu start
	ssError *Error // of the first broken SS PDU
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

func (e *Engine) decode(dir Direction, in Bits, read func(*decoder) (*PDU, *Error)) (*PDU, error) {
	if dir > Down {
		return nil, fmt.Errorf("unknown direction %d", dir)
	}
	d := decoders.Get().(*decoder)
	defer decoders.Put(d)
	*d = decoder{Engine: e, dir: dir, in: in, end: in.n, stack: d.stack[:0]}
	p, err := read(d)
	switch {
	case err != nil:
		return nil, err
	case d.ssError != nil:
		return p, d.ssError
	}
	return p, nil
}

// Decode reads a PDU from its MLE discriminator on.
func (e *Engine) Decode(dir Direction, in Bits) (*PDU, error) {
	return e.decode(dir, in, (*decoder).carrier)
}

// DecodeSS reads a bare SS PDU.
func (e *Engine) DecodeSS(dir Direction, in Bits) (*PDU, error) {
	return e.decode(dir, in, func(d *decoder) (*PDU, *Error) { return d.ss(d.end, false), nil })
}

// DecodeElement reads a headerless element.
func (e *Engine) DecodeElement(name string, in Bits) (*PDU, error) {
	t, err := e.Table(name)
	if err != nil {
		return nil, err
	}
	if t.Kind != Headerless {
		return nil, fmt.Errorf("%s is a PDU with a header, not an element", name)
	}
	return e.decode(Up, in, func(d *decoder) (*PDU, *Error) { return d.whole(t, t.Body) })
}

func (d *decoder) carrier() (*PDU, *Error) {
	if d.end < discriminatorWidth {
		return nil, &Error{"PDU", Discriminator, 0, shortage(discriminatorWidth, d.end)}
	}
	protocol := d.in.uint(0, discriminatorWidth)
	t := d.choose(Carrier, d.dir, protocol, d.in, discriminatorWidth, d.end)
	if t == nil {
		return nil, &Error{"PDU", Discriminator, 0, fmt.Sprintf("%d is reserved", protocol)}
	}
	return d.whole(t, t.Body)
}

// whole reads a PDU that must take all the bits left.
func (d *decoder) whole(t *Table, body []Node) (*PDU, *Error) {
	outer, base := d.open(t)
	err := d.exactly(body)
	return d.close(outer, base), err
}

func (d *decoder) open(t *Table) (outer *PDU, base int) {
	outer, base = d.pdu, d.base
	d.pdu, d.base = &PDU{Name: t.Name, table: t}, len(d.stack)
	return outer, base
}

func (d *decoder) close(outer *PDU, base int) *PDU {
	p := d.pdu
	past := d.past()
	fields := make([]Field, len(past))
	for i := range past {
		f, e := &fields[i], &past[i]
		f.Name, f.Offset, f.Width, f.Value, f.id = declared[e.id].Name, e.offset, e.width, e.value, e.id
		if e.width > 64 {
			f.fill(d.in, e.offset, e.offset+e.width)
		}
	}
	p.Fields = fields
	d.stack = d.stack[:d.base]
	d.pdu, d.base = outer, base
	return p
}

func (d *decoder) past() []entry { return d.stack[d.base:] }

func (d *decoder) exactly(body []Node) *Error {
	if err := d.nodes(body); err != nil {
		return err
	}
	if d.at < d.end {
		last := declared[d.stack[len(d.stack)-1].id].Name
		return &Error{d.pdu.Name, "end", d.at, fmt.Sprintf("%s left over after the %s", bitCount(d.end-d.at), last)}
	}
	return nil
}

func (d *decoder) nodes(nodes []Node) *Error {
	for _, n := range nodes {
		var err *Error
		if e, ok := n.(*Element); ok { // by far the most common
			_, err = d.read(e)
		} else {
			err = d.node(n)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) node(n Node) (err *Error) {
	switch n := n.(type) {
	case *Const:
		_, err = d.read(n.Element)
	case Group:
		err = d.nodes(n)
	case *Conditional:
		if n.When.holds(d.past()) {
			err = d.nodes(n.Body)
		}
	case *Repeated:
		for i := latest(d.past(), n.Count); i > 0 && err == nil; i-- {
			err = d.nodes(n.Body)
		}
	case *Sized:
		err = d.span(n.Element, int(latest(d.past(), n.Length)))
	case *Mask:
		err = d.mask(n)
	case *Fill:
		for more := true; more; more = err == nil && d.at < d.end {
			_, err = d.read(n.Element)
		}
	case *Rest:
		err = d.span(n.Element, d.end-d.at)
	case *Options:
		err = d.options(n)
	case SSList:
		err = d.ssList()
	case SDU:
		err = d.sdu()
	}
	return err
}

// read reads an element of fixed width.
func (d *decoder) read(e *Element) (uint64, *Error) {
	if e.Width > d.end-d.at {
		return 0, d.short(e.Name, e.Width)
	}
	v := d.in.uint(d.at, e.Width)
	d.stack = append(d.stack, entry{e.id, v, d.at, e.Width})
	d.at += e.Width
	return v, nil
}

// span reads an element whose width varies.
func (d *decoder) span(e *Element, width int) *Error {
	if width > d.end-d.at {
		return d.short(e.Name, width)
	}
	var v uint64
	if width <= 64 {
		v = d.in.uint(d.at, width)
	}
	d.stack = append(d.stack, entry{e.id, v, d.at, width})
	d.at += width
	return nil
}

func (d *decoder) mask(m *Mask) *Error {
	width, err := m.width(d.past())
	if err != nil {
		return &Error{d.pdu.Name, m.Element.Name, d.at, err.Error()}
	}
	return d.span(m.Element, width)
}

func (d *decoder) sdu() (err *Error) {
	if d.at < d.end {
		t := d.choose(Carrier, d.dir, CMCE, d.in, d.at, d.end)
		p := d.pdu
		p.SDU, err = d.whole(t, t.Body[1:])
	}
	return err
}

func (d *decoder) short(element string, width int) *Error {
	return &Error{d.pdu.Name, element, d.at, shortage(width, d.end-d.at)}
}

func shortage(width, left int) string {
	return fmt.Sprintf("truncated: needs %s, has %d", bitCount(width), left)
}

func bitCount(n int) string {
	if n == 1 {
		return "1 bit"
	}
	return fmt.Sprintf("%d bits", n)
}
