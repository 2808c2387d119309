package layout

// missingMBit gives the rule, as no PDU's own table shows that bit.
const missingMBit = "truncated: after an O-bit of 1 a PDU ends in an M-bit of 0, " +
	"even if its table has no type 3 element (EN 300 392-2, E.1.1 note 2)"

// options reads the O-bit and what it announces.
func (d *decoder) options(o *Options) *Error {
	if d.omits(d.pdu.table, o) {
		return nil
	}
	oBit := len(d.stack)
	if v, err := d.read(OBit); v == 0 {
		return err
	}
	empty := true
	for _, group := range o.Type2 {
		present, err := d.read(PBit)
		if present == 1 {
			empty, err = false, d.nodes(group)
		}
		if err != nil {
			return err
		}
	}
	for more := !o.NoMBit; more; {
		if d.at == d.end {
			return &Error{d.pdu.Name, MBit.Name, d.at, missingMBit}
		}
		v, err := d.read(MBit)
		if more = v == 1; more {
			empty, err = false, d.type3(o)
		}
		if err != nil {
			return err
		}
	}
	if empty {
		d.stack[oBit].id = emptyOBit.id
	}
	return nil
}

// type3 reads a type 3 or 4 element. Its length keeps the PDU readable even if
// the contents are unknown or unsound; they are then kept whole.
func (d *decoder) type3(o *Options) *Error {
	id, err := d.read(Identifier)
	if err != nil {
		return err
	}
	length, err := d.read(Type3Size)
	if err != nil {
		return err
	}
	i, width := o.find(id), int(length)
	switch {
	case i < 0:
	case o.Type3[i].isFacility():
		return d.contained("facility", width, d.dir == Up && !d.NoFacilityRouteing)
	case width > d.end-d.at:
		return d.short(leader(o.Type3[i].Body[0]).Name, width)
	case width > 0 && d.fits(o.Type3[i].Body, width):
		return nil
	}
	return d.span(unknown[id], width)
}

// fits reads a body of exactly that width, or else reads nothing.
func (d *decoder) fits(body []Node, width int) bool {
	at, end, height := d.at, d.end, len(d.stack)
	d.end = at + width
	ok := d.exactly(body) == nil
	if d.end = end; !ok {
		d.at, d.stack = at, d.stack[:height]
	}
	return ok
}

func (d *decoder) ssList() *Error {
	count, err := d.read(SSCount)
	for ; count > 0 && err == nil; count-- {
		var length uint64
		if length, err = d.read(SSLength); err == nil {
			err = d.contained("ss pdu", int(length), false)
		}
	}
	return err
}

// contained reads an SS PDU of known width into the carrier.
func (d *decoder) contained(container string, width int, routed bool) *Error {
	if width > d.end-d.at {
		return d.short(container, width)
	}
	ss := d.ss(d.at+width, routed)
	d.pdu.SS = append(d.pdu.SS, ss)
	return nil
}

// ss reads an SS PDU that ends at the given offset. If it is broken, the error
// is put aside, so that the carrier can be read on.
func (d *decoder) ss(end int, routed bool) *PDU {
	outerEnd := d.end
	d.end = end
	outer, base := d.open(d.anySS())
	var err *Error
	if routed {
		err = d.nodes(Routeing)
	}
	header := d.at
	if err == nil {
		if end-d.at >= ssTypeWidth {
			t := d.choose(SS, d.dir, d.in.uint(d.at, ssTypeWidth), d.in, d.at+ssTypeWidth, end)
			d.pdu.Name, d.pdu.table = t.Name, t
		}
		err = d.exactly(d.pdu.table.Body)
	}
	if err != nil {
		d.abandon(header+ssHeaderWidth, err)
	}
	d.end = outerEnd
	return d.close(outer, base)
}

// anySS returns the table of an SS PDU whose header has not been read.
func (d *decoder) anySS() *Table {
	candidates := d.index[SS][Up][0]
	return candidates[len(candidates)-1].table
}

// abandon marks the PDU as broken, and keeps all after its header as contents.
func (d *decoder) abandon(headerEnd int, err *Error) {
	for len(d.stack) > d.base && d.stack[len(d.stack)-1].offset >= headerEnd {
		d.at, d.stack = d.stack[len(d.stack)-1].offset, d.stack[:len(d.stack)-1]
	}
	_ = d.span(Contents, d.end-d.at) // what is left cannot be short
	d.pdu.Broken = true
	if d.ssError == nil {
		d.ssError = err
	}
}
