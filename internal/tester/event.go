package tester

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// The names of parts and elements that no table or signal declares.
const (
	// Notification is a notification indicator, seen as a rider.
	Notification = "notification"
	// FlowAlone is the head of a flow that rides on nothing.
	FlowAlone = "flow"
	// PSS1 starts the name of an ISI message by its carrier, and ROSE that
	// of an APDU by its type.
	PSS1 = "PSS1 "
	ROSE = "ROSE "

	NotificationIndicator = "notification indicator"
	LinkID                = "link"
	PSS1Message           = "pss1 message"
	APDUType              = "apdu"
	InvokeID              = "invoke id"
)

// Event is one message of a case, decoded.
type Event struct {
	// Number counts the case's messages from 1.
	Number  int
	At      time.Duration
	Phase   trace.Phase
	Party   string
	FromIUT bool
	Message adapters.Message
	// Head is the PDU, primitive or ISI message itself; nil for a reset, a
	// control and their answers.
	Head *Part
	// Riders are its SS PDUs, ROSE APDUs, flows and notification.
	Riders []*Part

	// portFault says how the message breaks the test port's rules.
	portFault string
	// undecodable and violations say how it breaks the standard's.
	undecodable error
	violations  []codec.Violation
	flowFault   string
}

// Part is a message, or one thing that rides on it.
type Part struct {
	// Alias is a second name: the PDU in an MLE PDU, the PSS1 message of an
	// ANF PDU, or the APDU of an SS PDU.
	Name, Alias string
	PDU         *codec.PDU
	Params      adapters.Params
	// Expected is set once an expectation, and not an allowance, has claimed it.
	Expected bool

	named   []vocabulary.Value
	claimed bool
}

// Field is one occurrence of an element or a parameter.
type Field struct {
	// Value is a decimal number, or a parameter's text.
	Value, Meaning string
	// Width is 0 unless the field is bits of a PDU.
	Offset, Width int
}

func (f Field) String() string {
	if f.Meaning == "" {
		return f.Value
	}
	return f.Value + " (" + f.Meaning + ")"
}

// Is reports whether the part goes by that name.
func (p *Part) Is(name string) bool { return p.Name == name || p.Alias == name }

// Fields returns every occurrence of an element, in order.
func (p *Part) Fields(element string) (fields []Field) {
	for pdu := p.PDU; pdu != nil; pdu = pdu.SDU {
		for _, f := range pdu.Fields {
			if f.Name == element {
				fields = append(fields, Field{strconv.FormatUint(f.Value, 10), f.Meaning(), f.Offset, f.Width})
			}
		}
	}
	for _, v := range p.named {
		if v.Label == element {
			fields = append(fields, Field{Value: v.Text})
		}
	}
	return fields
}

// Text returns an element's first value, or "".
func (p *Part) Text(element string) string {
	if fields := p.Fields(element); len(fields) > 0 {
		return fields[0].Value
	}
	return ""
}

// Ints returns every value of a numeric element.
func (p *Part) Ints(element string) (values []int) {
	for _, f := range p.Fields(element) {
		if n, err := strconv.Atoi(f.Value); err == nil {
			values = append(values, n)
		}
	}
	return values
}

// Int returns a numeric element's first value, and whether it has one.
func (p *Part) Int(element string) (int, bool) {
	if values := p.Ints(element); len(values) > 0 {
		return values[0], true
	}
	return 0, false
}

// Rider returns the first rider of that name, or nil.
func (e *Event) Rider(name string) *Part {
	for _, r := range e.Riders {
		if r.Is(name) {
			return r
		}
	}
	return nil
}

// Summary names the message and its riders.
func (e *Event) Summary() string {
	if e.Head == nil {
		return strings.TrimSpace(e.Message.Op + " " + e.Message.Name)
	}
	names := make([]string, len(e.Riders))
	for i, r := range e.Riders {
		if names[i] = r.Name; r.Name == Notification {
			names[i] += " " + r.Text(NotificationIndicator)
		}
	}
	head := e.Head.Name
	if e.Message.Op == adapters.OpISI && e.Head.Alias != "" && head != e.Message.PSS1 {
		head += " in " + e.Message.PSS1
	}
	switch riders := strings.Join(names, " and "); {
	case head == FlowAlone:
		return riders
	case riders != "":
		return head + " with " + riders
	}
	return head
}

func (e *Event) String() string {
	if e.FromIUT {
		return e.Summary() + " to " + e.Party
	}
	return e.Summary() + " from " + e.Party
}

// Describe is the event in a finding.
func (e *Event) Describe() string { return fmt.Sprintf("%s, at %s", e, Seconds(e.At)) }
