package referencetest

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Failer is the part of a test that a Transcriber needs.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Transcriber checks the reference's messages against the tables and the
// vocabulary, and writes each as a line.
type Transcriber struct {
	Codec *codec.Codec
	t     Failer
	dir   codec.Direction
}

// NewTranscriber returns one for a reference with that profile, in that role.
func NewTranscriber(t Failer, profile *proforma.Profile, role string) *Transcriber {
	c, err := codec.New(profile.Dialect())
	if err != nil {
		t.Fatalf("%v", err)
	}
	if role == adapters.RoleMS {
		return &Transcriber{c, t, codec.Up}
	}
	return &Transcriber{c, t, codec.Down}
}

// shown are the carriers' elements and the ISI's parameters that lines give.
var shown = map[string]string{
	"call identifier": "id", "new call identifier": "new", "disconnect cause": "cause",
	"notification indicator": "ni", "transmission grant": "grant", "location update type": "type",
	"calling party ssi": "from", "called party ssi": "to", "proprietary element owner": "owner",

	"call_identifier": "id", "disconnect_cause": "cause", "notification_indicator": "ni",
	"transmission_grant": "grant", "call_status": "status", "original_link": "original",
	"called_party_ssi": "to", "services": "services", "basic_migration_profile_info": "info",
	"forward_switching": "forward", "call_diverted_to_dispatcher": "diverted", "continued": "continued",
}

// Line writes a message. An SS PDU has the values of all its elements, in order:
//
//	1 D-INFO id=700 [HOLD INVOKE ACK 0 3]
//	TNCC-RELEASE indication call=101 disconnect_cause=1
//	north r1 FACILITY/INFO DEMAND status=on hold ni=11
//	north t1 CONNECT/CALL RESTORE PREPARED [return result 9 HOLD MIGRATION ACK]
func (w *Transcriber) Line(m adapters.Message) string {
	w.t.Helper()
	var line string
	switch m.Op {
	case adapters.OpAir:
		line = fmt.Sprint(m.SSI, " ", carrier(w.Decode(m)))
	case adapters.OpISI:
		line = w.isi(m)
	case adapters.OpPrimitive, adapters.OpFlow:
		w.check(m.Op, m.Name, m.Params)
		line = m.Name + parameters(m.Params, nil)
	default:
		if strings.HasPrefix(m.Reason, "cannot encode") {
			w.t.Fatalf("%s", m.Reason)
		}
		line = m.Op
	}
	for _, flow := range m.Flows {
		w.check(adapters.OpFlow, flow.Name, flow.Params)
		w.checkRoute(m, flow.Name)
		line += " {" + flow.Name + parameters(flow.Params, nil) + "}"
	}
	return line
}

// Decode returns the PDU of an air message, which must be sound.
func (w *Transcriber) Decode(m adapters.Message) *codec.PDU {
	w.t.Helper()
	return w.decode(m.Hex, m.Bits, func(b codec.Bits) (*codec.PDU, error) { return w.Codec.Decode(w.dir, b) })
}

func (w *Transcriber) decode(hex string, n int, read func(codec.Bits) (*codec.PDU, error)) *codec.PDU {
	w.t.Helper()
	bits, err := codec.FromHex(hex, n)
	if err != nil {
		w.t.Fatalf("%v", err)
	}
	pdu, err := read(bits)
	if err != nil {
		w.t.Fatalf("%v", err)
	}
	if violations := pdu.Violations(); len(violations) > 0 {
		w.t.Fatalf("%s", violations[0].Text)
	}
	return pdu
}

func (w *Transcriber) check(kind, name string, params adapters.Params) {
	w.t.Helper()
	signal := vocabulary.Lookup(kind, name)
	if signal == nil {
		w.t.Fatalf("the vocabulary has no %s %q", kind, name)
	} else if _, faults := signal.Read(params); len(faults) > 0 {
		w.t.Fatalf("%s: %v", name, faults)
	}
}

// checkRoute checks that a flow may ride on the message.
func (w *Transcriber) checkRoute(m adapters.Message, flow string) {
	w.t.Helper()
	carrier := m.Name
	if m.Op == adapters.OpAir {
		carrier = w.Decode(m).Name
	}
	if fault := vocabulary.Lookup(adapters.OpFlow, flow).Route.Fault(m.Op == adapters.OpISI, carrier); fault != "" {
		w.t.Fatalf("%s: %s", flow, fault)
	}
}

func (w *Transcriber) isi(m adapters.Message) string {
	w.t.Helper()
	if m.Name != "" {
		w.check(m.Op, m.Name, m.Params)
		if carriers := vocabulary.Lookup(m.Op, m.Name).PSS1; carriers != nil && !slices.Contains(carriers, m.PSS1) {
			w.t.Fatalf("%s cannot ride in %s", m.Name, m.PSS1)
		}
	}
	link := m.Link
	if link == "" {
		link = "-"
	}
	line := fmt.Sprintf("%s %s %s/%s%s", m.Peer, link, m.PSS1, m.Name, parameters(m.Params, shown))
	if m.Bits > 0 {
		line += " [" + ss(w.decode(m.Hex, m.Bits, func(b codec.Bits) (*codec.PDU, error) { return w.Codec.DecodeElement(m.Name, b) })) + "]"
	}
	for _, apdu := range m.ROSE {
		w.check(vocabulary.KindAPDU, apdu.Type, apdu.Params)
		line += fmt.Sprint(" [", apdu.Type, " ", apdu.InvokeID)
		if apdu.Bits > 0 {
			line += " " + ss(w.decode(apdu.Hex, apdu.Bits, func(b codec.Bits) (*codec.PDU, error) { return w.Codec.DecodeSS(codec.Up, b) }))
		}
		line += parameters(apdu.Params, nil) + "]"
	}
	return line
}

// parameters writes those that have a label, or all if there are no labels.
func parameters(params adapters.Params, labels map[string]string) (text string) {
	for _, name := range slices.Sorted(maps.Keys(params)) {
		label, ok := labels[name]
		if labels == nil {
			label, ok = name, true
		}
		if ok {
			text += fmt.Sprintf(" %s=%v", label, params[name])
		}
	}
	return text
}

func carrier(pdu *codec.PDU) string {
	text := pdu.Name
	for _, f := range pdu.Fields {
		if label, ok := shown[f.Name]; ok {
			text += fmt.Sprintf(" %s=%d", label, f.Value)
		}
	}
	for _, inner := range pdu.SS {
		text += " [" + ss(inner) + "]"
	}
	if pdu.SDU != nil {
		text += " " + carrier(pdu.SDU)
	}
	return text
}

func ss(pdu *codec.PDU) string {
	text := pdu.Name
	for _, f := range pdu.Fields {
		if !f.Framing() && f.Name != "routeing" {
			text += fmt.Sprint(" ", f.Value)
		}
	}
	return text
}
