package scene

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// shape is a Msg checked against the tables and the vocabulary.
type shape struct {
	Msg
	// op is air, primitive or isi.
	op         string
	headForms  []form
	riderForms []form
	cells      []cell
}

// cell is a row, and the part and the element that it belongs to.
type cell struct {
	row
	part int
	element
}

func (m Msg) resolve(role string, sending bool) (*shape, error) {
	op, err := channel(role, m.party)
	if err != nil {
		return nil, err
	}
	sh := &shape{Msg: m, op: op}
	if sending && (len(m.heads) > 1 || len(m.pss1) > 1) {
		return nil, errors.New("a message to send can have no alternatives")
	}
	for _, name := range m.heads {
		f, err := headForm(op, name)
		if err == nil {
			err = f.runs(role, sending)
		}
		if err != nil {
			return nil, err
		}
		sh.headForms = append(sh.headForms, f)
	}
	for _, name := range m.riders {
		f, err := riderForm(op, name)
		if err != nil {
			return nil, err
		}
		sh.riderForms = append(sh.riderForms, f)
	}
	for _, name := range m.pss1 {
		if op != adapters.OpISI || !slices.Contains(vocabulary.PSS1Messages, name) {
			return nil, fmt.Errorf("%q is not a PSS1 message to a peer%s", name, suggest.Hint(name, vocabulary.PSS1Messages))
		}
	}
	return sh, sh.placeRows(sending)
}

// channel says how a party and an IUT in that role reach each other.
func channel(role, party string) (string, error) {
	terminal := role == adapters.RoleMS
	switch {
	case terminal && party == TheUser:
		return adapters.OpPrimitive, nil
	case terminal && party == TheSwMI, !terminal && (party == TheGroup || slices.Contains(Users, party)):
		return adapters.OpAir, nil
	case terminal:
		return "", fmt.Errorf("a terminal's parties are %q and %q, not %q", TheUser, TheSwMI, party)
	case slices.Contains(Peers, party):
		return adapters.OpISI, nil
	}
	return "", fmt.Errorf("a SwMI's parties are the users and the peers, not %q", party)
}

func (sh *shape) placeRows(sending bool) error {
	for _, r := range sh.rows {
		c, err := sh.place(r)
		if err != nil {
			return err
		}
		if err := r.value.check(c.element, sending); err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		sh.cells = append(sh.cells, c)
	}
	return nil
}

func (sh *shape) place(r row) (cell, error) {
	only, name, qualified := strings.Cut(r.element, ": ")
	if !qualified {
		name = only
	}
	forms := slices.Concat(sh.riderForms, sh.headForms)
	for i, f := range forms {
		if e, ok := f.element(name); ok && (!qualified || f.name == only) {
			if i >= len(sh.riderForms) {
				i = tester.OnHead
			}
			return cell{r, i, e}, nil
		}
	}
	var parts, known []string
	for _, f := range forms {
		parts, known = append(parts, f.name), append(known, f.elementNames()...)
	}
	return cell{}, fmt.Errorf("%s has no element %q%s", strings.Join(parts, " with "), r.element, suggest.Hint(name, known))
}

// form is the declaration of one part: tables, signals, or both.
type form struct {
	name    string
	tables  []codec.Table
	signals []*vocabulary.Signal
}

// sdus gives the CMCE PDU inside an MLE PDU.
var sdus = map[string]string{"U-RESTORE": "U-CALL RESTORE", "D-RESTORE-ACK": "D-CALL RESTORE"}

// Signals for the elements that tester.Read adds to an ISI message.
var (
	pss1Signal = &vocabulary.Signal{Params: []vocabulary.Param{
		{Name: tester.PSS1Message, Type: vocabulary.Word, Words: vocabulary.PSS1Messages},
	}}
	apduSignal = &vocabulary.Signal{Params: []vocabulary.Param{
		{Name: tester.APDUType, Type: vocabulary.Word, Words: vocabulary.Names(vocabulary.KindAPDU)},
		{Name: tester.InvokeID, Max: 1<<15 - 1},
	}}
)

func headForm(op, name string) (form, error) {
	f := form{name: name}
	if op == adapters.OpAir {
		table, ok := codec.Lookup(name)
		if !ok || table.SS {
			return f, fmt.Errorf("%q is not a carrier PDU%s", name, suggest.Hint(name, append(codec.Names(), vocabulary.Names(adapters.OpFlow)...)))
		}
		f.tables = []codec.Table{table}
		if sdu, ok := codec.Lookup(sdus[name]); ok {
			f.tables = append(f.tables, sdu)
		}
		return f, nil
	}
	pss1, bare := strings.CutPrefix(name, tester.PSS1)
	if signal := vocabulary.Lookup(op, name); signal != nil {
		f.signals = []*vocabulary.Signal{signal}
	} else if op != adapters.OpISI || !bare || !slices.Contains(vocabulary.PSS1Messages, pss1) {
		return f, fmt.Errorf("there is no %s %q%s", op, name, suggest.Hint(name, vocabulary.Names(op)))
	}
	if op == adapters.OpISI {
		f.signals = append(f.signals, vocabulary.Facility, pss1Signal)
		if table, _ := codec.Lookup(name); table.Headerless {
			f.tables = []codec.Table{table}
		}
	}
	return f, nil
}

// runs checks the direction of a head that the tester sends or receives.
func (f form) runs(role string, sending bool) error {
	right := true
	if len(f.signals) == 0 {
		way := codec.Down
		if sending == (role == adapters.RoleSwMI) {
			way = codec.Up
		}
		right = slices.Contains(f.tables[0].Directions, way)
	} else if signal := f.signals[0]; signal.Kind == adapters.OpPrimitive {
		right = sending == (signal.From == vocabulary.Tester)
	}
	if !right {
		return fmt.Errorf("%s runs the other way", f.name)
	}
	return nil
}

func isRider(name string) bool {
	table, _ := codec.Lookup(name)
	return table.SS || vocabulary.Lookup(adapters.OpFlow, name) != nil
}

func riderForm(op, name string) (form, error) {
	f := form{name: name}
	table, _ := codec.Lookup(name)
	flow := vocabulary.Lookup(adapters.OpFlow, name)
	apdu := vocabulary.Lookup(vocabulary.KindAPDU, strings.TrimPrefix(name, tester.ROSE))
	switch {
	case op == adapters.OpPrimitive:
		return f, fmt.Errorf("nothing rides on a primitive, as %s would", name)
	case name == tester.Notification:
		f.tables = []codec.Table{notifier}
	case flow != nil:
		f.signals = []*vocabulary.Signal{flow}
	case table.SS && op == adapters.OpISI:
		f.tables, f.signals = []codec.Table{table}, []*vocabulary.Signal{vocabulary.Lookup(vocabulary.KindAPDU, adapters.Invoke), apduSignal}
	case table.SS:
		f.tables = []codec.Table{table}
	case apdu != nil && op == adapters.OpISI:
		f.signals = []*vocabulary.Signal{apdu, apduSignal}
	default:
		return f, fmt.Errorf("%q is no SS PDU, flow or APDU%s", name, suggest.Hint(name, append(codec.Names(), vocabulary.Names(adapters.OpFlow)...)))
	}
	return f, nil
}

// notifier is a table that has the notification indicator.
var notifier, _ = codec.Lookup("D-INFO")

func (f form) element(name string) (element, bool) {
	if f.name == tester.Notification && name != tester.NotificationIndicator {
		return element{}, false
	}
	for _, table := range f.tables {
		if e, ok := table.Element(name); ok {
			return element{name: name, bits: &e, table: table.Name}, true
		}
	}
	for _, signal := range f.signals {
		if p, ok := signal.Leaf(name); ok {
			return element{name: name, param: &p}, true
		}
	}
	return element{}, false
}

func (f form) elementNames() (names []string) {
	for _, table := range f.tables {
		for _, e := range table.Elements() {
			names = append(names, e.Name)
		}
	}
	for _, signal := range f.signals {
		for _, p := range signal.Leaves() {
			names = append(names, p.Label())
		}
	}
	return names
}
