// Package referencetest drives the reference through port messages, for the
// unit tests of its packages. What it sends back is compared as lines of text.
package referencetest

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// The world of a bench. Every user subscribes to HOLD, except Carol.
const (
	Alice   = 1 // at home, as are Bob and Carol; the terminal is Alice
	Bob     = 2
	Carol   = 3
	Nina    = 4  // a subscriber of north, registered there
	Sam     = 5  // a subscriber of south, registered there
	Tom     = 6  // a subscriber of this SwMI, registered at south
	Vera    = 7  // a subscriber of north, registered here
	Group   = 20 // of Alice, Bob and Carol
	Gateway = 30

	Home  = 100 // an MNI, as are North and South
	North = 200
	South = 300
)

// Setup returns that world.
func Setup() *adapters.Setup {
	hold := map[string]adapters.Params{"hold": {}}
	return &adapters.Setup{
		MNI: Home, LocationArea: 10, GatewaySSI: Gateway, SSI: Alice,
		Groups: []adapters.Group{{GSSI: Group, Members: []uint32{Alice, Bob, Carol}}},
		Peers:  []adapters.Peer{{Name: "north", MNI: North}, {Name: "south", MNI: South}},
		Subscribers: []adapters.Subscriber{
			{SSI: Alice, MNI: Home, Services: hold},
			{SSI: Bob, MNI: Home, Services: hold},
			{SSI: Carol, MNI: Home},
			{SSI: Nina, MNI: North, Peer: "north", Services: hold},
			{SSI: Sam, MNI: South, Peer: "south", Services: hold},
			{SSI: Tom, MNI: Home, Peer: "south", Services: hold},
			{SSI: Vera, MNI: North, Services: hold},
		},
	}
}

// Bench is one reference under test. Each stimulus returns the bench, and
// forgets what the reference sent before, so that Expect can follow it.
type Bench struct {
	t     testing.TB
	iut   adapters.IUT
	role  string
	lines *Transcriber
	now   time.Duration
	got   []string
	sent  []adapters.Message
}

// New resets a reference with the built-in profile "reference". Each setting is
// a variant's name, or a change to the profile as in "swmi.isi=no".
func New(t testing.TB, role string, settings ...string) *Bench {
	t.Helper()
	profile, _ := proforma.Builtin("reference")
	var variants []string
	var err error
	for _, setting := range settings {
		if item, value, ok := strings.Cut(setting, "="); !ok {
			variants = append(variants, setting)
		} else if profile, err = profile.With(item, value); err != nil {
			t.Fatal(err)
		}
	}
	b := &Bench{t: t, role: role, lines: NewTranscriber(t, profile, role)}
	if b.iut, err = reference.New(profile, variants...); err != nil {
		t.Fatal(err)
	}
	return b.Reset(Setup())
}

// Plug returns a bench on a terminal or SwMI that the test builds, with the
// profile "reference". It cannot be reset.
func Plug(t testing.TB, role string, build func(*sim.Env) reference.Role) *Bench {
	profile, _ := proforma.Builtin("reference")
	env := &sim.Env{Config: &sim.Config{Profile: profile, Codec: codec.Standard()}, Setup: Setup()}
	return &Bench{t: t, role: role, lines: NewTranscriber(t, profile, role), iut: plugged{env, build(env)}}
}

type plugged struct {
	env  *sim.Env
	role reference.Role
}

func (p plugged) Handle(m adapters.Message) []adapters.Message {
	return reference.Run(p.env, p.role, m)
}

// Reset starts again, in that world.
func (b *Bench) Reset(setup *adapters.Setup) *Bench {
	b.now = 0
	return b.Send(adapters.Message{Op: adapters.OpReset, Role: b.role, Setup: setup})
}

// Send sends any message.
func (b *Bench) Send(m adapters.Message) *Bench {
	b.t.Helper()
	b.got, b.sent = nil, nil
	for _, answer := range b.iut.Handle(m) {
		if answer.Op == adapters.OpIdle {
			b.now = answer.Time()
		} else if answer.Op != adapters.OpOK {
			b.got, b.sent = append(b.got, b.lines.Line(answer)), append(b.sent, answer)
		}
	}
	return b
}

// Air sends a PDU from or to that subscriber.
func (b *Bench) Air(ssi uint32, pdu *codec.PDU) *Bench {
	b.t.Helper()
	bits := b.encode(pdu)
	return b.Send(adapters.Message{Op: adapters.OpAir, SSI: ssi, Bits: bits.Len(), Hex: bits.Hex()})
}

// Primitive sends a primitive, with parameters as names and values in turn.
func (b *Bench) Primitive(name string, params ...any) *Bench {
	b.t.Helper()
	return b.Send(adapters.Message{Op: adapters.OpPrimitive, Name: name, Params: Params(params...)})
}

// Control sends a control in the same way.
func (b *Bench) Control(name string, params ...any) *Bench {
	b.t.Helper()
	return b.Send(adapters.Message{Op: adapters.OpControl, Name: name, Params: Params(params...)})
}

// ISI sends a message whose head is "peer link PSS1/ANF PDU", as Line writes it.
func (b *Bench) ISI(head string, params adapters.Params, rose ...adapters.APDU) *Bench {
	b.t.Helper()
	words := strings.SplitN(head, " ", 3)
	m := adapters.Message{Op: adapters.OpISI, Peer: words[0], Link: strings.Trim(words[1], "-"), Params: params, ROSE: rose}
	m.PSS1, m.Name, _ = strings.Cut(words[2], "/")
	return b.Send(m)
}

// Element sends a service's profile element from a peer.
func (b *Bench) Element(peer string, element *codec.PDU, params ...any) *Bench {
	b.t.Helper()
	bits := b.encode(element)
	return b.Send(adapters.Message{
		Op: adapters.OpISI, Peer: peer, Name: element.Name, Params: Params(params...), Bits: bits.Len(), Hex: bits.Hex(),
	})
}

// APDU returns a ROSE APDU with an SS PDU.
func (b *Bench) APDU(kind string, invokeID int, pdu *codec.PDU, params ...any) adapters.APDU {
	b.t.Helper()
	bits := b.encode(pdu)
	return adapters.APDU{Type: kind, InvokeID: invokeID, Bits: bits.Len(), Hex: bits.Hex(), Params: Params(params...)}
}

func (b *Bench) encode(pdu *codec.PDU) codec.Bits {
	b.t.Helper()
	bits, err := b.lines.Codec.Encode(pdu)
	if err != nil {
		b.t.Fatal(err)
	}
	return bits
}

// Wait lets time pass. The reference must send nothing before the end of it.
func (b *Bench) Wait(d time.Duration) *Bench {
	b.t.Helper()
	to := b.now + d
	if b.Send(adapters.Advance(to)); b.now != to {
		b.t.Fatalf("%v early: %q", to-b.now, b.got)
	}
	return b
}

// Expect checks all that the last stimulus caused, in order.
func (b *Bench) Expect(lines ...string) {
	b.t.Helper()
	if !slices.Equal(b.got, lines) {
		b.t.Fatalf("the reference sent\n\t%s\nand not\n\t%s", strings.Join(b.got, "\n\t"), strings.Join(lines, "\n\t"))
	}
}

// Sent returns what the last stimulus caused, for a check that no line allows.
func (b *Bench) Sent() []adapters.Message { return b.sent }

// Decode returns the PDU of an air message that the reference sent.
func (b *Bench) Decode(m adapters.Message) *codec.PDU {
	b.t.Helper()
	return b.lines.Decode(m)
}

// Params makes parameters of names and values in turn.
func Params(pairs ...any) adapters.Params {
	params := adapters.Params{}
	for pair := range slices.Chunk(pairs, 2) {
		params[pair[0].(string)] = pair[1]
	}
	return params
}
