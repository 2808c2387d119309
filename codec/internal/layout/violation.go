package layout

import (
	"fmt"
	"slices"
)

// Violation is something that decodes, but that the PDU's table forbids.
type Violation struct {
	Field Field  // its offset is -1 if the fault is that it is absent
	Text  string // a full statement, which names the PDU and the element
}

// String returns the text, with the field's place if it has one.
func (v Violation) String() string {
	if v.Field.Offset == unplaced {
		return v.Text
	}
	return fmt.Sprintf("%s, at bit %d", v.Text, v.Field.Offset)
}

// Violated returns one violation of p, about f, for a Rule to return.
func Violated(p *PDU, f Field, format string, args ...any) []Violation {
	return []Violation{{f, p.Name + ": " + fmt.Sprintf(format, args...)}}
}

// Violations checks p, its SS PDUs and its SDU against their tables.
func (p *PDU) Violations() []Violation {
	if p == nil || p.table == nil || p.Broken {
		return nil
	}
	var all []Violation
	for _, f := range p.Fields {
		all = append(all, p.checkField(f)...)
	}
	all = append(all, p.checkOrder()...)
	for _, rule := range p.table.Rules {
		all = append(all, rule(p)...)
	}
	for _, ss := range p.SS {
		all = append(all, p.checkDirection(ss)...)
		all = append(all, ss.Violations()...)
	}
	return append(all, p.SDU.Violations()...)
}

func (p *PDU) checkField(f Field) []Violation {
	switch e := f.element(); {
	case e == nil:
	case e == emptyOBit:
		return Violated(p, f, "the o-bit is 1, but no optional element follows")
	case f.Reserved() && e.Min == e.Max:
		return Violated(p, f, "%s = %d, but must be %d", f.Name, f.Value, e.Min)
	case f.Reserved():
		return Violated(p, f, "%s = %d is a reserved value", f.Name, f.Value)
	case e.Width == 0 && f.Width > 0:
		if id := f.unknownID(); id >= 0 && p.table.options.find(uint64(id)) >= 0 {
			return Violated(p, f, "the %s of %s do not fit that element's table", bitCount(f.Width), f.Name)
		}
	}
	return nil
}

// checkOrder wants type 3 and 4 elements by ascending identifier, or as the
// table has them where that differs (EN 300 392-2 table 16.11).
func (p *PDU) checkOrder() []Violation {
	var (
		found       []Violation
		lastID      uint64
		lastRow     int
		asInItsRows = true
	)
	for _, f := range p.Fields {
		if f.element() != Identifier {
			continue
		}
		if f.Value < lastID && found == nil {
			found = Violated(p, f, "element identifier %d comes after %d", f.Value, lastID)
		}
		lastID = f.Value
		if row := p.table.options.find(f.Value); row >= 0 {
			asInItsRows = asInItsRows && row >= lastRow
			lastRow = row
		}
	}
	if found != nil && asInItsRows && !p.table.options.ascends() {
		return nil
	}
	return found
}

func (o *Options) ascends() bool {
	return slices.IsSortedFunc(o.Type3, func(a, b Type3) int { return int(a.ID) - int(b.ID) })
}

func (p *PDU) checkDirection(ss *PDU) []Violation {
	if ss == nil || ss.table == nil || ss.table.Selector.Type == nil || slices.ContainsFunc(p.table.Directions, ss.table.goes) {
		return nil
	}
	f, _ := ss.Field(ss.table.Selector.Type.Element.Name)
	return Violated(p, f, "%s is not sent on the %slink", ss.Name, p.table.Directions[0])
}
