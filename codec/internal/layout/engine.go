package layout

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tetratester/tetratester/internal/suggest"
)

// Engine decodes and encodes the PDUs of a set of tables.
type Engine struct {
	NoSSOBit           bool // an SS PDU without type 2 elements has no O-bit
	NoFacilityRouteing bool // an uplink Facility element is only its SS PDU

	tables  []*Table
	byName  map[string]*Table
	numbers map[*Const]uint64 // PDU types that differ from the table's
	index   *index
}

// index lists the tables to try, by kind, direction and protocol.
type index [2][2][1 << ssTypeWidth][]candidate

type candidate struct {
	table     *Table
	typeWidth int
	pduType   uint64
	minLength int
}

// NewEngine returns an engine. Of two tables for a header, the first wins.
func NewEngine(tables []*Table) Engine {
	e := Engine{tables: tables, byName: map[string]*Table{rawTable.Name: rawTable}}
	for _, t := range tables {
		e.byName[t.Name] = t
	}
	e.buildIndex()
	return e
}

func (e *Engine) buildIndex() {
	e.index = new(index)
	for _, dir := range BothWays {
		e.enter(dir, func(t *Table) bool { return !t.Selector.Fallback && t.goes(dir) })
		// An SS PDU that goes the wrong way is still known by its number.
		e.enter(dir, func(t *Table) bool { return t.Kind == SS && !t.goes(dir) })
		e.enter(dir, func(t *Table) bool { return t.Selector.Fallback })
	}
}

func (e *Engine) enter(dir Direction, wanted func(*Table) bool) {
	for _, t := range e.tables {
		if t.Kind == Headerless || !wanted(t) {
			continue
		}
		c := candidate{table: t, minLength: t.Selector.MinLength}
		if pduType := t.Selector.Type; pduType != nil {
			c.typeWidth, c.pduType = pduType.Element.Width, e.number(pduType)
			c.minLength = c.typeWidth
		}
		lists := &e.index[t.Kind][dir]
		for protocol := range lists {
			if t.Selector.Protocols == nil || slices.Contains(t.Selector.Protocols, uint64(protocol)) {
				lists[protocol] = append(lists[protocol], c)
			}
		}
	}
}

// choose finds the table for the bits that follow a protocol, or returns nil.
func (e *Engine) choose(kind Kind, dir Direction, protocol uint64, in Bits, at, end int) *Table {
	width, pduType := 0, uint64(0)
	for _, c := range e.index[kind][dir][protocol] {
		if end-at < c.minLength {
			continue
		}
		if c.typeWidth != width {
			width, pduType = c.typeWidth, in.uint(at, c.typeWidth)
		}
		if c.pduType == pduType {
			return c.table
		}
	}
	return nil
}

func (e *Engine) number(c *Const) uint64 {
	if n, ok := e.numbers[c]; ok {
		return n
	}
	return c.Value
}

// firstServiceType is the first PDU type that no edition of part 9 takes for
// its own.
const firstServiceType = 2

// Renumber gives SS PDUs, by name, other PDU types.
func (e *Engine) Renumber(types map[string]int) error {
	if len(types) == 0 {
		return nil
	}
	names := slices.Sorted(maps.Keys(types))
	e.numbers = map[*Const]uint64{}
	for _, name := range names {
		t, err := e.Table(name)
		switch n := types[name]; {
		case err != nil:
			return err
		case !t.ofOneService():
			return fmt.Errorf("%s cannot be renumbered: only a service's own PDUs can", name)
		case n < firstServiceType || n >= 1<<t.Selector.Type.Element.Width:
			return fmt.Errorf("%s cannot have PDU type %d: it must be %d to 31", name, n, firstServiceType)
		}
		e.numbers[t.Selector.Type] = uint64(types[name])
	}
	for _, name := range names {
		if rival := e.rival(e.byName[name]); rival != nil {
			return fmt.Errorf("%s and %s both have PDU type %d", name, rival.Name, types[name])
		}
	}
	e.buildIndex()
	return nil
}

func (t *Table) ofOneService() bool {
	return t.Kind == SS && len(t.Selector.Protocols) == 1 && !t.Generic
}

// rival returns another PDU of t's service with t's number, or nil.
func (e *Engine) rival(t *Table) *Table {
	for _, other := range e.tables {
		if other != t && other.ofOneService() && other.Selector.Protocols[0] == t.Selector.Protocols[0] &&
			e.number(other.Selector.Type) == e.number(t.Selector.Type) {
			return other
		}
	}
	return nil
}

// Find returns the table of that name, or nil.
func (e *Engine) Find(name string) *Table { return e.byName[name] }

// Table is Find with an error that suggests a name.
func (e *Engine) Table(name string) (*Table, error) {
	if t := e.Find(name); t != nil {
		return t, nil
	}
	return nil, fmt.Errorf("unknown PDU %q%s", name, suggest.Hint(name, e.Names()))
}

// Names returns the names of the tables, in order.
func (e *Engine) Names() []string {
	names := make([]string, len(e.tables))
	for i, t := range e.tables {
		names[i] = t.Name
	}
	return names
}

// omits reports whether the dialect leaves out the O-bit of this table.
func (e *Engine) omits(t *Table, o *Options) bool {
	return e.NoSSOBit && t.Kind == SS && len(o.Type2) == 0
}
