package scene

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/tester"
)

// Msg describes a message between the IUT and one party. To send, what it
// leaves out takes a default; to expect, it is a wildcard. Its methods return
// a changed copy.
type Msg struct {
	party  string
	heads  []string
	pss1   []string
	riders []string
	call   string
	which  Which
	rows   []row
	pdus   []*codec.PDU
	params adapters.Params
}

// Which picks among a call's identifiers or ISI links.
type Which int

// The choices. The present link is the newest that the call has with the peer.
const (
	Present Which = iota
	OldIdentifier
	OriginalLink
	AnyLink
)

type row struct {
	element string
	value   expression
	want    tester.Want
}

// M describes a message by its name, or several alternatives: a PDU, a
// primitive, an ANF PDU, or "PSS1 DISCONNECT" for whatever rides in that. The
// name of an SS PDU or a flow, or no name, stands for any carrier.
func M(party string, names ...string) Msg {
	if len(names) == 1 && isRider(names[0]) {
		return Msg{party: party, riders: names}
	}
	return Msg{party: party, heads: names}
}

// On makes the message part of a call.
func (m Msg) On(call string) Msg { return m.Under(Present, call) }

// Under is On with a choice of identifier or link.
func (m Msg) Under(which Which, call string) Msg {
	m.which, m.call = which, call
	return m
}

// In names the PSS1 message, or alternatives, that carries an ANF PDU.
func (m Msg) In(pss1 ...string) Msg {
	m.pss1 = pss1
	return m
}

// With adds riders by name: SS PDUs, flows, "notification", or an APDU such
// as "ROSE return error".
func (m Msg) With(riders ...string) Msg {
	m.riders = append(slices.Clip(m.riders), riders...)
	return m
}

// Notifying adds a notification indicator.
func (m Msg) Notifying(value any) Msg {
	return m.With(tester.Notification).Where(tester.NotificationIndicator, value)
}

// WithPDU adds ready-made SS PDUs to a message to send.
func (m Msg) WithPDU(pdus ...*codec.PDU) Msg {
	m.pdus = append(slices.Clip(m.pdus), pdus...)
	return m
}

// WithParams adds ready-made parameters to a primitive or an ANF PDU to send.
func (m Msg) WithParams(params adapters.Params) Msg {
	m.params = params
	return m
}

// Where gives an element of the first rider that has it, or else of the
// message; "D-SETUP: call identifier" names the part. The value is text as
// in a Gherkin table (docs/writing-cases.md), a number, a slice for a
// repeated element, or, to expect, a tester.Want.
func (m Msg) Where(element string, value any) Msg {
	r := row{element: element}
	if want, ok := value.(tester.Want); ok {
		r.want = want
	} else {
		r.value = parseExpression(text(value))
	}
	m.rows = append(slices.Clip(m.rows), r)
	return m
}

func text(value any) string {
	if s, ok := value.(string); ok {
		return s
	}
	v := reflect.ValueOf(value)
	if v.Kind() != reflect.Slice {
		return fmt.Sprint(value)
	}
	if v.Len() == 0 {
		return absent
	}
	members := make([]string, v.Len())
	for i := range members {
		members[i] = text(v.Index(i).Interface())
	}
	return strings.Join(members, ", ")
}

// Check finds, without playing it, what is wrong in a message that the party
// is to send or to receive, with an IUT in that role.
func (m Msg) Check(role string, sending bool) error {
	_, err := m.resolve(role, sending)
	return err
}
