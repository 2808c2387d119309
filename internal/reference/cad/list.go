package cad

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// The address types of table 40, and one for the entries of a list of areas.
const (
	shortNumber = iota
	bareSSI
	fullTSI
	externalNumber
	areaSelection
)

// The range types (EN 300 392-9, table 8).
const (
	maxList = 14
	bounded = 15
)

const numberRestriction = "external number restriction"

// address is one entry of a list, as a PDU or a primitive gives it.
type address struct {
	form   uint64
	value  uint32 // an SSI, a short number or an area
	mni    uint32
	rule   uint64 // how an external number is restricted
	number string
}

// key orders identities by network, then by SSI. An area is its own key.
type key uint64

const ssiBits = 24

func keyOf(ssi, mni uint32) key { return key(mni)<<ssiBits | key(ssi) }

func (k key) ssi() uint32 { return uint32(k) & (1<<ssiBits - 1) }

func (k key) mni() uint32 { return uint32(k >> ssiBits) }

// tsi returns the address of an identity.
func (k key) tsi() address { return address{form: fullTSI, value: k.ssi(), mni: k.mni()} }

// key takes a bare SSI for one of the serving SwMI (EN 300 392-9, 8.4.1).
func (a address) key(serving uint32) key {
	return keyOf(a.value, sim.Either(a.form == bareSSI, serving, a.mni))
}

func (a address) identity() bool { return a.form == bareSSI || a.form == fullTSI }

// list is the entries that follow a range type.
type list struct {
	entries []address
	isRange bool
}

func single(a address) list { return list{entries: []address{a}} }

// written returns the list with its identities all in full, or else as short
// as the serving SwMI allows.
func (l list) written(serving uint32, full bool) list {
	l.entries = slices.Clone(l.entries)
	for i, a := range l.entries {
		if k := a.key(serving); a.identity() {
			l.entries[i] = k.tsi()
			if !full && k.mni() == serving {
				l.entries[i] = address{form: bareSSI, value: a.value}
			}
		}
	}
	return l
}

func (l list) has(form uint64) bool {
	return slices.ContainsFunc(l.entries, func(a address) bool { return a.form == form })
}

// check says why a list cannot stand in a PDU, or has no meaning there.
func (l list) check(serving uint32) error {
	switch {
	case len(l.entries) > maxList:
		return fmt.Errorf("a list has at most %d entries", maxList)
	case slices.ContainsFunc(l.entries, func(a address) bool { return sim.Dialled(a.number) != a.number }):
		return errors.New("an external number has up to 24 digits")
	case !l.isRange:
		return nil
	case len(l.entries) != 2 || l.has(externalNumber) || l.entries[0].identity() != l.entries[1].identity():
		return errors.New("a range has two bounds, which are not external numbers")
	}
	if low, high := l.entries[0].key(serving), l.entries[1].key(serving); low > high || low.mni() != high.mni() {
		return errors.New("a range runs upwards, within one network")
	}
	return nil
}

// kind is what an address or a list is of. It starts the names of its elements.
type kind string

const (
	users        kind = "restricted user"
	dispatchers  kind = "dispatcher"
	sources      kind = "restricted source"
	destinations kind = "restricted destination"
	areas        kind = "restricted area"
	callingParty kind = "calling party"
	calledParty  kind = "called party"
)

// read returns a PDU's addresses of this kind, less those of a reserved type.
func (k kind) read(pdu *codec.PDU) list {
	l := list{isRange: pdu.Value("range type for "+string(k)) == bounded}
	var a *address // nil within an address of another kind
	for _, f := range pdu.Fields {
		part, ours := strings.CutPrefix(f.Name, string(k))
		switch {
		case ours && part == "":
			l.entries = append(l.entries, address{form: areaSelection, value: uint32(f.Value)})
		case ours && part == " address type" && !f.Reserved():
			l.entries = append(l.entries, address{form: f.Value})
			a = &l.entries[len(l.entries)-1]
		case strings.HasSuffix(f.Name, " address type"):
			a = nil
		case a == nil:
		case ours && (part == " ssi" || part == " short number"):
			a.value = uint32(f.Value)
		case ours && part == " extension":
			a.mni = uint32(f.Value)
		case f.Name == numberRestriction:
			a.rule = f.Value
		case f.Name == "external subscriber number digit":
			a.number = sim.Dialled(a.number + sim.Number(f.Value))
		}
	}
	return l
}

// write adds a list to a PDU, with its range type.
func (k kind) write(pdu *codec.PDU, l list) *codec.PDU {
	pdu.Set("range type for "+string(k), sim.Either(l.isRange, bounded, uint64(len(l.entries))))
	return k.writeAddresses(pdu, l)
}

// writeAddresses is write for a PDU that has no range type.
func (k kind) writeAddresses(pdu *codec.PDU, l list) *codec.PDU {
	name := string(k)
	for _, a := range l.entries {
		if a.form == areaSelection {
			pdu.Add(name, uint64(a.value))
			continue
		}
		pdu.Add(name+" address type", a.form)
		switch a.form {
		case shortNumber:
			pdu.Add(name+" short number", uint64(a.value))
		case bareSSI:
			pdu.Add(name+" ssi", uint64(a.value))
		case fullTSI:
			pdu.Add(name+" ssi", uint64(a.value)).Add(name+" extension", uint64(a.mni))
		case externalNumber:
			k.writeNumber(pdu, a)
		}
	}
	return pdu
}

func (k kind) writeNumber(pdu *codec.PDU, a address) {
	if k == destinations {
		if pdu.Add(numberRestriction, a.rule); a.rule < numberBarred {
			return
		}
		pdu.Add("external number length indicator", uint64(len(a.number)))
	}
	sim.AddNumber(pdu, a.number)
}

// parameter is the kind's name on the test port.
func (k kind) parameter() string { return underscored(string(k)) }

func underscored(name string) string { return strings.ReplaceAll(name, " ", "_") }

// fromParams returns the list that a primitive or the set-up holds.
func (k kind) fromParams(p adapters.Params) list {
	l := list{isRange: p.Bool(k.parameter() + "_range")}
	for _, entry := range p.Objects(k.parameter() + "s") {
		l.entries = append(l.entries, k.addressFromParams(entry))
	}
	return l
}

func (k kind) addressFromParams(p adapters.Params) address {
	name := k.parameter()
	switch {
	case k == areas:
		return address{form: areaSelection, value: uint32(p.Int(name))}
	case p.Has(name + "_ssi"):
		form := sim.Either[uint64](p.Has(name+"_extension"), fullTSI, bareSSI)
		return address{form: form, value: uint32(p.Int(name + "_ssi")), mni: uint32(p.Int(name + "_extension"))}
	}
	restriction := cmp.Or(p.Text("external_number_restriction"), "number barred")
	rule, _ := element(defining.request(), numberRestriction).Value(restriction)
	return address{form: externalNumber, rule: rule, number: sim.Either(rule < numberBarred, "", p.Text("external_number"))}
}

// toParams adds a list to a primitive, less the short numbers (D2).
func (k kind) toParams(p adapters.Params, l list) adapters.Params {
	var entries []any
	for _, a := range l.entries {
		if entry := k.addressToParams(adapters.Params{}, single(a)); len(entry) > 0 {
			entries = append(entries, entry)
		}
	}
	if len(entries) > 0 {
		p[k.parameter()+"s"] = entries
	}
	if l.isRange && len(entries) == 2 {
		p[k.parameter()+"_range"] = true
	}
	return p
}

// addressToParams adds the one address of a list, if it has one.
func (k kind) addressToParams(p adapters.Params, l list) adapters.Params {
	name := k.parameter()
	for _, a := range l.entries {
		switch {
		case a.form == areaSelection:
			p[name] = int(a.value)
		case a.form == bareSSI:
			p[name+"_ssi"] = int(a.value)
		case a.form == fullTSI:
			p[name+"_ssi"], p[name+"_extension"] = int(a.value), int(a.mni)
		case a.form == externalNumber && k != destinations:
			p[strings.TrimSuffix(name, "party")+"external_number"] = a.number
		case a.form == externalNumber && a.rule <= prefixAllowed:
			p["external_number_restriction"] = element(defining.request(), numberRestriction).Meaning(a.rule)
			if a.rule >= numberBarred {
				p["external_number"] = a.number
			}
		}
	}
	return p
}
