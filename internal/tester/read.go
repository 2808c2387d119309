package tester

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Read decodes a message to or from an IUT in that role, and notes each way
// in which it departs from its tables and declarations.
func Read(c *codec.Codec, role string, m adapters.Message, fromIUT bool) *Event {
	r := reader{Event: &Event{Message: m, FromIUT: fromIUT}, codec: c, sender: vocabulary.Tester, direction: codec.Down}
	if fromIUT == (role == adapters.RoleMS) {
		r.direction = codec.Up
	}
	if fromIUT && role == adapters.RoleMS {
		r.sender = vocabulary.MS
	} else if fromIUT {
		r.sender = vocabulary.SwMI
	}
	switch m.Op {
	case adapters.OpAir:
		r.air()
	case adapters.OpPrimitive:
		r.Head = r.signal(m.Op, m.Name, m.Params, &r.portFault)
	case adapters.OpISI:
		r.isi()
	case adapters.OpFlow:
		r.Head = &Part{Name: FlowAlone}
		r.flow(adapters.Flow{Name: m.Name, Params: m.Params})
	case adapters.OpOK, adapters.OpUnsupported, adapters.OpRefused:
	default:
		r.faultf("the op %q is not one that an IUT sends in a case", m.Op)
	}
	for _, flow := range m.Flows {
		r.flow(flow)
	}
	return r.Event
}

type reader struct {
	*Event
	codec     *codec.Codec
	sender    vocabulary.Sender
	direction codec.Direction
}

func (r *reader) faultf(format string, args ...any) {
	r.portFault = cmp.Or(r.portFault, fmt.Sprintf(format, args...))
}

func (r *reader) air() {
	r.Head = &Part{Name: "undecodable PDU"}
	bits, err := codec.FromHex(r.Message.Hex, r.Message.Bits)
	if err != nil || bits.Len() == 0 {
		r.faultf(`an air message's "bits" and "hex" give no PDU: %v`, cmp.Or[any](err, "both are empty"))
		return
	}
	pdu, err := r.codec.Decode(r.direction, bits)
	if r.undecodable = err; pdu == nil {
		return
	}
	r.Head.Name, r.Head.PDU, r.violations = pdu.Name, pdu, pdu.Violations()
	if pdu.SDU != nil {
		pdu = pdu.SDU
		r.Head.Alias = pdu.Name
	}
	for _, ss := range pdu.SS {
		if part := (&Part{Name: ss.Name, PDU: ss}); !r.translated(part) {
			r.Riders = append(r.Riders, part)
		}
	}
	r.notification()
}

// translated reports whether an SS PDU is the IUT's own coding of the flows
// beside it. They are judged in its place, as we have no table for it (B1).
func (r *reader) translated(ss *Part) bool {
	const ccbs = 13 // EN 300 392-9, table 5.
	ssType, _ := ss.Int("ss type")
	return len(r.Message.Flows) > 0 && ss.Name == "SS PDU" && ssType == ccbs
}

// notification shows the head's notification indicator as a rider too, so
// that it is claimed apart from its carrier.
func (r *reader) notification() {
	if len(r.Head.Fields(NotificationIndicator)) > 0 {
		r.Riders = append(r.Riders, &Part{Name: Notification, PDU: r.Head.PDU, named: r.Head.named})
	}
}

// signal reads a named message, and puts its first fault in fault.
func (r *reader) signal(kind, name string, params adapters.Params, fault *string) *Part {
	part := &Part{Name: name, Params: params}
	signal := vocabulary.Lookup(kind, name)
	if signal == nil {
		r.faultf("there is no %s %q%s", kind, name, suggest.Hint(name, vocabulary.Names(kind)))
		return part
	}
	var faults []string
	if part.named, faults = signal.Read(params); signal.From&r.sender == 0 {
		faults = append(faults, "it does not run in this direction")
	}
	if len(faults) > 0 {
		if signal.Mistyped(params) {
			fault = &r.portFault // How a value is written in JSON is the shim's doing, even in a flow.
		}
		*fault = cmp.Or(*fault, name+": "+strings.Join(faults, "; "))
	}
	return part
}

// flow reads a flow, whose elements and route are the standard's and not the port's.
func (r *reader) flow(flow adapters.Flow) {
	r.Riders = append(r.Riders, r.signal(adapters.OpFlow, flow.Name, flow.Params, &r.flowFault))
	signal := vocabulary.Lookup(adapters.OpFlow, flow.Name)
	if signal == nil || r.Head == nil {
		return
	}
	if fault := signal.Route.Fault(r.Message.Op == adapters.OpISI, r.carrier()); fault != "" {
		r.flowFault = cmp.Or(r.flowFault, flow.Name+": "+fault)
	}
}

// carrier names the message that flows ride on, or is "" if it is call unrelated.
func (r *reader) carrier() string {
	switch name := r.Head.Name; {
	case name == FlowAlone, name == "U-FACILITY", name == "D-FACILITY":
		return ""
	case name == PSS1+"FACILITY" && r.Message.Link == "":
		return ""
	}
	return r.Head.Name
}

func (r *reader) isi() {
	m := r.Message
	r.Head = &Part{Name: PSS1 + m.PSS1}
	if m.Name != "" {
		r.Head = r.signal(m.Op, m.Name, m.Params, &r.portFault)
	}
	signal := vocabulary.Lookup(m.Op, m.Name)
	switch {
	case signal != nil && signal.PSS1 == nil:
		r.element()
	case !slices.Contains(vocabulary.PSS1Messages, m.PSS1):
		r.faultf("an isi message has the pss1 %q%s", m.PSS1, suggest.Hint(m.PSS1, vocabulary.PSS1Messages))
	case signal != nil:
		r.Head.Alias = PSS1 + m.PSS1
		if !slices.Contains(signal.PSS1, m.PSS1) {
			r.flowFault = fmt.Sprintf("%s rides in PSS1 %s, not %s", m.Name, strings.Join(signal.PSS1, " or "), m.PSS1)
		}
	}
	facility := r.signal(vocabulary.KindFacility, vocabulary.Facility.Name, m.Facility, &r.portFault)
	r.Head.named = slices.Concat(r.Head.named, facility.named, []vocabulary.Value{{Label: PSS1Message, Text: m.PSS1}, {Label: LinkID, Text: m.Link}})
	for _, apdu := range m.ROSE {
		r.apdu(apdu)
	}
	r.notification()
}

// element reads the bits of an ISI message that is named after a service's
// profile element.
func (r *reader) element() {
	m := r.Message
	if table, _ := codec.Lookup(m.Name); !table.Headerless {
		return
	}
	bits, err := codec.FromHex(m.Hex, m.Bits)
	if err != nil || bits.Len() == 0 {
		r.faultf(`the "bits" and "hex" of %s give no element: %v`, m.Name, cmp.Or[any](err, "both are empty"))
		return
	}
	pdu, err := r.codec.DecodeElement(m.Name, bits)
	if r.undecodable = err; err == nil {
		r.Head.PDU, r.violations = pdu, pdu.Violations()
	}
}

func (r *reader) apdu(apdu adapters.APDU) {
	part := r.signal(vocabulary.KindAPDU, apdu.Type, apdu.Params, &r.portFault)
	part.Name = ROSE + apdu.Type
	part.named = append(part.named,
		vocabulary.Value{Label: APDUType, Text: apdu.Type}, vocabulary.Value{Label: InvokeID, Text: strconv.Itoa(apdu.InvokeID)})
	r.Riders = append(r.Riders, part)
	bits, err := codec.FromHex(apdu.Hex, apdu.Bits)
	if err != nil {
		r.faultf(`an APDU's "bits" and "hex" give no PDU: %v`, err)
	}
	if bits.Len() == 0 {
		return
	}
	// On the ISI the direction only settles D1, where an ISI problem is no answer.
	pdu, err := r.codec.DecodeSS(codec.Up, bits)
	if r.undecodable = cmp.Or(r.undecodable, err); pdu != nil {
		part.Name, part.Alias, part.PDU = pdu.Name, part.Name, pdu
		r.violations = append(r.violations, pdu.Violations()...)
	}
}
