package tamper

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// owner finds the part that an element belongs to: the first rider that can
// have it, or else the head. "D-SETUP: call identifier" names the part.
func (m *Message) owner(element string) (*Part, string) {
	name, bare, named := strings.Cut(element, ": ")
	if !named {
		name, bare = "*", element
	}
	for _, p := range m.Parts() {
		if p.Is(name) && p.Declares(bare) {
			return p, bare
		}
	}
	return nil, bare
}

// All returns every occurrence of an element in the part that it belongs to.
func (m *Message) All(element string) []Field {
	if p, bare := m.owner(element); p != nil {
		return p.All(bare)
	}
	return nil
}

// Get returns an element's first value, or Absent.
func (m *Message) Get(element string) string {
	if p, bare := m.owner(element); p != nil {
		return p.Get(bare)
	}
	return Absent
}

// Set is Part.Set on the part that the element belongs to.
func (m *Message) Set(element, value string) error {
	p, bare := m.owner(element)
	switch {
	case p != nil:
		return p.Set(bare, value)
	case value == Absent:
		return nil
	}
	return fmt.Errorf("%s has no %s", m, element)
}

// Strip removes the riders that go by one of the names.
func (m *Message) Strip(names string) {
	m.Riders = slices.DeleteFunc(m.Riders, func(r *Part) bool { return r.Is(names) })
}

// Attach adds an empty rider: an SS PDU, a flow, or an APDU such as "ROSE
// reject". On the ISI an SS PDU goes in an invoke.
func (m *Message) Attach(name string) error {
	table, isPDU := codec.Lookup(name)
	apdu, isAPDU := strings.CutPrefix(name, rosePrefix)
	rider := &Part{Name: name}
	switch {
	case isPDU && table.SS:
		if m.Op() == adapters.OpISI {
			rider = apduPart(adapters.APDU{Type: adapters.Invoke})
		}
		rider.Name, rider.pdu = name, codec.Make(name)
	case isAPDU:
		rider = apduPart(adapters.APDU{Type: apdu})
	case vocabulary.Lookup(adapters.OpFlow, name) != nil:
		rider = signalPart(adapters.OpFlow, name, nil)
	default:
		return fmt.Errorf("there is no rider %q", name)
	}
	m.Riders = append(m.Riders, rider)
	return nil
}

// Recarry replaces the head with the PDU, primitive, control, flow or ANF PDU
// of that name, or a bare "PSS1 RELEASE". The riders stay, as do the elements
// that both heads have. An ANF PDU goes in its usual PSS1 message.
func (m *Message) Recarry(name string) error {
	head, pss1 := newHead(name)
	if head == nil {
		return fmt.Errorf("there is no message %q", name)
	}
	head.address(adapters.Message{PSS1: pss1})
	for _, f := range m.Head.Fields() {
		if f.Name != PSS1 && head.Declares(f.Name) {
			_ = head.Set(f.Name, f.Value) // A value that does not fit the new head is left behind.
		}
	}
	m.Head = head
	return nil
}

func newHead(name string) (head *Part, pss1 string) {
	if table, ok := codec.Lookup(name); ok && !table.SS {
		return &Part{Name: name, op: adapters.OpAir, pdu: codec.Make(name)}, ""
	}
	if pss1, ok := strings.CutPrefix(name, pss1Prefix); ok {
		return signalPart(adapters.OpISI, "", nil), pss1
	}
	for _, op := range []string{adapters.OpPrimitive, adapters.OpISI, adapters.OpFlow, adapters.OpControl} {
		if signal := vocabulary.Lookup(op, name); signal != nil {
			return signalPart(op, name, nil), cmp.Or(signal.PSS1...)
		}
	}
	return nil, ""
}

// Detach returns a flow that rides on the message as a message of its own.
func (m *Message) Detach(flow *Part) *Message {
	alone := &Message{Head: flow.Clone(), codec: m.codec}
	alone.Head.address(adapters.Message{SSI: uint32(m.Head.sheets[envelope].values.Int(Party))})
	return alone
}

// IsFlow reports whether the part is an information flow.
func (p *Part) IsFlow() bool { return p.op == adapters.OpFlow }
