// Package tamper opens a test port message, so that seeded faults and mutants
// can match and edit it by the names that cases use, and seals it again. It
// works from the codec's and the vocabulary's declarations, and knows no service.
package tamper

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// The elements that a message has beside those of its table or signal.
const (
	// Party is the SSI of an air message or a flow, or the peer of an ISI message.
	Party = "party"
	// Link and PSS1 are those of an ISI message.
	Link = "link"
	PSS1 = "pss1 message"
	// APDU and InvokeID are those of a ROSE APDU.
	APDU     = "apdu"
	InvokeID = "invoke id"
)

// Notification is the element that carries a service's news.
const Notification = "notification indicator"

// Absent is the value of an element that is not there.
const Absent = vocabulary.Absent

// Message is a port message, opened.
type Message struct {
	// Head is the PDU, primitive, flow, control or ISI message itself.
	Head *Part
	// Riders are its SS PDUs, ROSE APDUs and flows.
	Riders []*Part
	// Setup is that of a reset. It is shared: replace it, and do not change it.
	Setup *adapters.Setup

	codec *codec.Codec
	// wire is the message as it came.
	wire adapters.Message
}

// Open decodes a message that goes to or comes from an IUT in that role. What
// does not decode has only its op for a name, and is sealed as it came.
func Open(c *codec.Codec, role string, m adapters.Message, fromIUT bool) *Message {
	o := &Message{Head: &Part{Name: m.Op, op: m.Op}, Setup: m.Setup, codec: c, wire: m}
	switch m.Op {
	case adapters.OpAir:
		direction := codec.Down
		if fromIUT == (role == adapters.RoleMS) {
			direction = codec.Up
		}
		o.openAir(direction)
	case adapters.OpISI:
		o.openISI()
	case adapters.OpPrimitive, adapters.OpControl, adapters.OpFlow:
		o.Head = signalPart(m.Op, m.Name, m.Params)
	}
	o.Head.address(m)
	for _, flow := range m.Flows {
		o.Riders = append(o.Riders, signalPart(adapters.OpFlow, flow.Name, flow.Params))
	}
	return o
}

func (m *Message) openAir(direction codec.Direction) {
	bits, _ := codec.FromHex(m.wire.Hex, m.wire.Bits) // Bad hex gives no bits, and so no PDU.
	pdu, _ := m.codec.Decode(direction, bits)
	if pdu == nil {
		return
	}
	m.Head = &Part{Name: pdu.Name, op: adapters.OpAir, pdu: pdu}
	if pdu.SDU != nil {
		m.Head = &Part{Name: pdu.SDU.Name, op: adapters.OpAir, pdu: pdu.SDU, outer: pdu}
	}
	for _, ss := range m.Head.pdu.SS {
		m.Riders = append(m.Riders, &Part{Name: ss.Name, pdu: ss})
	}
	m.Head.pdu.SS = nil
}

func (m *Message) openISI() {
	m.Head = signalPart(adapters.OpISI, m.wire.Name, m.wire.Params)
	if table, _ := codec.Lookup(m.wire.Name); table.Headerless {
		bits, _ := codec.FromHex(m.wire.Hex, m.wire.Bits)
		m.Head.pdu, _ = m.codec.DecodeElement(m.wire.Name, bits) // If it is bad, it has no fields.
	}
	for _, apdu := range m.wire.ROSE {
		part := apduPart(apdu)
		if bits, _ := codec.FromHex(apdu.Hex, apdu.Bits); bits.Len() > 0 {
			if part.pdu, _ = m.codec.DecodeSS(codec.Up, bits); part.pdu == nil {
				part.pdu = codec.Raw(bits)
			}
			part.Name = part.pdu.Name
		}
		m.Riders = append(m.Riders, part)
	}
}

// Op returns the op that the message will be sealed with.
func (m *Message) Op() string { return m.Head.op }

// Parts returns the riders, and then the head.
func (m *Message) Parts() []*Part { return append(slices.Clip(m.Riders), m.Head) }

// Clone returns a copy that can be edited apart.
func (m *Message) Clone() *Message {
	c := *m
	c.Head, c.Riders = m.Head.Clone(), slices.Clone(m.Riders)
	for i, r := range c.Riders {
		c.Riders[i] = r.Clone()
	}
	return &c
}

// String names the message and its riders.
func (m *Message) String() string {
	var riders []string
	for _, r := range m.Riders {
		riders = append(riders, r.String())
	}
	if value := m.Get(Notification); value != Absent {
		riders = append(riders, "notification "+value)
	}
	if len(riders) == 0 {
		return m.Head.String()
	}
	return m.Head.String() + " with " + strings.Join(riders, " and ")
}

// Seal encodes the message. Where an edit calls for an element, that gets its
// lowest legal value; where it leaves one no place, that goes.
func (m *Message) Seal() (out adapters.Message, err error) {
	head := m.Head
	if head.pdu == nil && head.sheets[own].values == nil {
		out = m.wire
		out.Setup = m.Setup
		return out, nil
	}
	head.fitSheets()
	out = adapters.Message{Op: head.op, Params: head.sheets[own].params(), Facility: head.sheets[facility].params()}
	envelope := head.sheets[envelope].values
	out.SSI, out.Peer = uint32(envelope.Int(Party)), envelope.Text(Party)
	out.Link, out.PSS1 = envelope.Text(Link), envelope.Text(key(PSS1))
	var ss []*codec.PDU
	for _, r := range m.Riders {
		if ss, err = m.sealRider(r, &out, ss); err != nil {
			return out, err
		}
	}
	if head.op != adapters.OpAir {
		out.Name = head.Name
	}
	if head.pdu == nil {
		return out, nil
	}
	bits, err := m.sealPDU(ss)
	out.Bits, out.Hex = bits.Len(), bits.Hex()
	return out, err
}

// sealRider adds a flow or an APDU to out, and an SS PDU for the air to ss.
func (m *Message) sealRider(r *Part, out *adapters.Message, ss []*codec.PDU) ([]*codec.PDU, error) {
	r.fitSheets()
	bits, err := fit(m.codec, r.pdu)
	switch {
	case err != nil:
	case r.op == adapters.OpFlow && (out.Op == adapters.OpAir || out.Op == adapters.OpISI):
		out.Flows = append(out.Flows, adapters.Flow{Name: r.Name, Params: r.sheets[own].params()})
	case out.Op == adapters.OpAir && r.pdu != nil:
		ss = append(ss, r.pdu)
	case out.Op == adapters.OpISI && r.op == vocabulary.KindAPDU:
		id, _ := strconv.Atoi(r.Get(InvokeID))
		out.ROSE = append(out.ROSE, adapters.APDU{
			Type: r.Get(APDU), InvokeID: id, Bits: bits.Len(), Hex: bits.Hex(), Params: r.sheets[own].params(),
		})
	default:
		err = fmt.Errorf("%s cannot carry %s", m.Head, r)
	}
	return ss, err
}

func (m *Message) sealPDU(ss []*codec.PDU) (codec.Bits, error) {
	m.Head.pdu.SS = ss
	defer func() { m.Head.pdu.SS = nil }()
	bits, err := fit(m.codec, m.Head.pdu)
	if err != nil || m.Head.outer == nil {
		return bits, err
	}
	return fit(m.codec, m.Head.outer.Carrying(m.Head.pdu))
}
