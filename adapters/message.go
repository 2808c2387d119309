// Package adapters defines the test port: the messages that pass between the
// tester and an implementation under test (IUT), and the two ends that they
// pass through. docs/test-port.md is the protocol's reference.
package adapters

import (
	"math"
	"time"
)

// Protocol is the version of the test port.
const Protocol = 1

// The values of Message.Op.
const (
	OpHello       = "hello"
	OpReset       = "reset"
	OpControl     = "control"
	OpPing        = "ping"
	OpAdvance     = "advance"
	OpOK          = "ok"
	OpUnsupported = "unsupported"
	OpRefused     = "refused"
	OpIdle        = "idle"
	OpAir         = "air"
	OpFlow        = "flow"
	OpPrimitive   = "primitive"
	OpISI         = "isi"
)

// The clocks and the roles that a reset can name.
const (
	ClockVirtual = "virtual"
	ClockReal    = "real"
	RoleMS       = "ms"
	RoleSwMI     = "swmi"
)

// Message is one line of the test port. Op says which other fields apply.
// A message is not changed once it has been sent.
type Message struct {
	Op string `json:"op"`

	Protocol int      `json:"protocol,omitempty"`
	Name     string   `json:"name,omitempty"`
	Version  string   `json:"version,omitempty"`
	Clocks   []string `json:"clocks,omitempty"`

	Role   string `json:"role,omitempty"`
	Clock  string `json:"clock,omitempty"`
	Setup  *Setup `json:"setup,omitempty"`
	Reason string `json:"reason,omitempty"`

	ToMS  *float64 `json:"to_ms,omitempty"`
	NowMS *float64 `json:"now_ms,omitempty"`

	SSI  uint32 `json:"ssi,omitempty"`
	Bits int    `json:"bits,omitempty"`
	Hex  string `json:"hex,omitempty"`

	Peer     string `json:"peer,omitempty"`
	Link     string `json:"link,omitempty"`
	PSS1     string `json:"pss1,omitempty"`
	ROSE     []APDU `json:"rose,omitempty"`
	Facility Params `json:"facility,omitempty"`

	Params Params `json:"params,omitempty"`
	Flows  []Flow `json:"flows,omitempty"`
}

// Flow is a stage 2 information flow, which has a name but no bits.
type Flow struct {
	Name   string `json:"name"`
	Params Params `json:"params,omitempty"`
}

// APDU is a ROSE APDU of ANF-ISISS, with the SS PDU that it carries, if any.
type APDU struct {
	Type     string `json:"apdu"`
	InvokeID int    `json:"invoke_id"`
	Bits     int    `json:"bits,omitempty"`
	Hex      string `json:"hex,omitempty"`
	Params   Params `json:"params,omitempty"`
}

// The values of APDU.Type.
const (
	Invoke       = "invoke"
	ReturnResult = "return result"
	ReturnError  = "return error"
	Reject       = "reject"
)

// Advance asks for virtual time to run until to.
func Advance(to time.Duration) Message { return Message{Op: OpAdvance, ToMS: millis(to)} }

// Idle answers Advance with the time reached.
func Idle(now time.Duration) Message { return Message{Op: OpIdle, NowMS: millis(now)} }

// Time returns the time in an advance or an idle, or -1 if it has none.
func (m Message) Time() time.Duration {
	ms := m.NowMS
	if m.Op == OpAdvance {
		ms = m.ToMS
	}
	if ms == nil {
		return -1
	}
	const limit = 1e12 // A time far beyond it would overflow, and could pass for a valid one.
	return time.Duration(math.Round(max(-limit, min(*ms, limit))*1000)) * time.Microsecond
}

func millis(d time.Duration) *float64 {
	ms := float64(d.Microseconds()) / 1000
	return &ms
}
