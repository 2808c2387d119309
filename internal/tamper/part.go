package tamper

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// The prefixes of an ISI message's name by its carrier, and an APDU's by its type.
const (
	pss1Prefix = "PSS1 "
	rosePrefix = "ROSE "
)

// Part is a message, or one thing that rides on it.
type Part struct {
	// Name is "" for an ISI message without an ANF PDU, and an APDU without an SS PDU.
	Name string

	// op is a port op, vocabulary.KindAPDU, or "" for an SS PDU on the air.
	op string
	// outer is the MLE PDU around pdu, if there is one.
	pdu, outer *codec.PDU
	sheets     [3]sheet
}

// The sheets of a part: its signal's parameters, its address, and the
// addressing of its APDUs.
const (
	own = iota
	envelope
	facility
)

// Field is one occurrence of an element or a parameter.
type Field struct {
	Name, Value string
	// Meaning is the name of the value, if it has one.
	Meaning string
	// Set changes this occurrence, or with Absent removes it.
	Set func(value string) error
	// Others returns other legal values: all, if they have names and are few,
	// and otherwise a neighbour.
	Others func() []string
}

// fewValues is the most that Field.Others lists in full.
const fewValues = 8

var (
	bySSI  = []vocabulary.Param{{Name: Party, Max: 1<<24 - 1}}
	byPeer = []vocabulary.Param{
		{Name: Party, Type: vocabulary.Text},
		{Name: Link, Type: vocabulary.Text, Optional: true},
		{Name: key(PSS1), Type: vocabulary.Word, Words: vocabulary.PSS1Messages, Optional: true},
	}
	byInvoke = []vocabulary.Param{
		{Name: APDU, Type: vocabulary.Word, Words: []string{adapters.Invoke, adapters.ReturnResult, adapters.ReturnError, adapters.Reject}},
		{Name: key(InvokeID), Max: 1<<31 - 1},
	}
)

// key is the inverse of vocabulary.Param.Label.
func key(label string) string { return strings.ReplaceAll(label, " ", "_") }

func signalPart(kind, name string, params adapters.Params) *Part {
	p := &Part{Name: name, op: kind}
	p.sheets[own] = sheet{declared(kind, name), cloneParams(params)}
	return p
}

func declared(kind, name string) []vocabulary.Param {
	if signal := vocabulary.Lookup(kind, name); signal != nil {
		return signal.Params
	}
	return nil
}

func apduPart(apdu adapters.APDU) *Part {
	p := signalPart(vocabulary.KindAPDU, apdu.Type, apdu.Params)
	p.Name = ""
	p.sheets[envelope] = sheet{byInvoke, adapters.Params{APDU: apdu.Type, key(InvokeID): apdu.InvokeID}}
	return p
}

// address gives a head the envelope that its op has.
func (p *Part) address(m adapters.Message) {
	switch p.op {
	case adapters.OpAir, adapters.OpFlow:
		p.sheets[envelope] = sheet{bySSI, adapters.Params{Party: int(m.SSI)}}
	case adapters.OpISI:
		values := adapters.Params{}
		for name, value := range map[string]string{Party: m.Peer, Link: m.Link, key(PSS1): m.PSS1} {
			if value != "" {
				values[name] = value
			}
		}
		p.sheets[envelope] = sheet{byPeer, values}
		p.sheets[facility] = sheet{vocabulary.Facility.Params, cloneParams(m.Facility)}
	}
}

// Clone returns a copy that can be edited apart.
func (p *Part) Clone() *Part {
	c := *p
	c.pdu, c.outer = p.pdu.Clone(), p.outer.Clone()
	for i, s := range p.sheets {
		if s.values != nil {
			c.sheets[i].values = cloneParams(s.values)
		}
	}
	return &c
}

// alias is a second name: the MLE PDU, the PSS1 message or the APDU that the
// part is in.
func (p *Part) alias() string {
	switch {
	case p.outer != nil:
		return p.outer.Name
	case p.op == adapters.OpISI:
		return pss1Prefix + p.sheets[envelope].values.Text(key(PSS1))
	case p.op == vocabulary.KindAPDU:
		return rosePrefix + p.sheets[envelope].values.Text(APDU)
	}
	return p.Name
}

func (p *Part) String() string {
	if p.Name == "" {
		return p.alias()
	}
	return p.Name
}

// Is reports whether the part goes by one of the names, as Among reads them.
func (p *Part) Is(names string) bool { return Among(p.Name, names) || Among(p.alias(), names) }

// Among reports whether a word is one of the alternatives, which are joined by
// " or " and may be globs.
func Among(word, alternatives string) bool {
	for glob := range strings.SplitSeq(alternatives, " or ") {
		if matched, _ := path.Match(glob, word); matched { // A bad glob matches nothing.
			return true
		}
	}
	return false
}

// Fields returns every element and parameter that is present, but no framing.
func (p *Part) Fields() []Field {
	fields := slices.Concat(pduFields(p.pdu), pduFields(p.outer))
	for _, s := range p.sheets {
		fields = s.appendFields(fields)
	}
	return fields
}

// All returns every occurrence of an element.
func (p *Part) All(element string) []Field {
	return slices.DeleteFunc(p.Fields(), func(f Field) bool { return f.Name != element })
}

// Get returns an element's first value, or Absent.
func (p *Part) Get(element string) string {
	if all := p.All(element); len(all) > 0 {
		return all[0].Value
	}
	return Absent
}

// Declares reports whether the part can have the element.
func (p *Part) Declares(element string) bool {
	return p.pduWith(element) != nil || slices.ContainsFunc(p.sheets[:], func(s sheet) bool { return s.declares(element) })
}

func (p *Part) pduWith(element string) *codec.PDU {
	for _, pdu := range []*codec.PDU{p.pdu, p.outer} {
		if _, ok := elementOf(pdu, element); ok {
			return pdu
		}
	}
	return nil
}

// Set gives every occurrence of an element the value, or adds one. A value is a
// number, a meaning or a word; Absent removes the element.
func (p *Part) Set(element, value string) error {
	all := p.All(element)
	for _, f := range slices.Backward(all) {
		if err := f.Set(value); err != nil {
			return err
		}
	}
	if len(all) > 0 || value == Absent {
		return nil
	}
	if pdu := p.pduWith(element); pdu != nil {
		return setField(pdu.Add(element, 0), len(pdu.Fields)-1, value)
	}
	for _, s := range p.sheets {
		if s.declares(element) {
			return s.add(element, value)
		}
	}
	return fmt.Errorf("%s has no %s", p, element)
}

func (p *Part) fitSheets() {
	if p.op == vocabulary.KindAPDU {
		p.sheets[own].declared = declared(p.op, p.Get(APDU))
	}
	p.sheets[own].fit()
}
