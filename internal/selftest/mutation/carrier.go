package mutation

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tamper"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// vehicles are the messages that change no call's state, and so can take
// another's riders: on the downlink, on the uplink and on the ISI.
var vehicles = [][]string{
	{"D-INFO", "D-TX GRANTED", "D-FACILITY"},
	{"U-INFO", "U-TX DEMAND", "U-FACILITY"},
	{"INFO DEMAND", "INFO REPLY", "TX DEMAND", "TX GRANTED"},
}

// twins are the messages that do one job.
var twins = map[string]string{
	"D-RELEASE": "D-DISCONNECT", "D-DISCONNECT": "D-RELEASE",
	"TNCC-RELEASE indication": "TNCC-RELEASE confirm", "TNCC-RELEASE confirm": "TNCC-RELEASE indication",
}

func (b *breeder) recarry() {
	message := b.parent.message
	name := message.Head.Name
	if twin, ok := twins[name]; ok {
		b.swap(twin)
	}
	b.changePSS1()
	for i, rider := range message.Riders {
		if rider.IsFlow() && b.wire.Op == adapters.OpAir {
			bare := message.Clone()
			bare.Riders = slices.Delete(bare.Riders, i, i+1)
			b.seal(Mutant{kind: carried, part: rider, from: name, to: "no PDU"}, bare, message.Detach(rider))
		}
	}
	if !laden(message) {
		return
	}
	others := b.vehicles()
	for _, other := range others {
		if !slices.Contains(others, name) {
			b.transfer(other)
		} else if other != name {
			b.swap(other)
		}
	}
}

func (b *breeder) vehicles() []string {
	switch {
	case b.wire.Link != "":
		return vehicles[2]
	case b.wire.Op != adapters.OpAir:
		return nil
	case b.parent.ofTerminal():
		return vehicles[1]
	}
	return vehicles[0]
}

// laden reports whether a message has a rider or a notification.
func laden(m *tamper.Message) bool {
	return len(m.Riders) > 0 || m.Head.Get(tamper.Notification) != tamper.Absent
}

// swap sends another message, with the same riders.
func (b *breeder) swap(name string) {
	if other := b.parent.message.Clone(); other.Recarry(name) == nil && laden(other) == laden(b.parent.message) {
		b.seal(Mutant{kind: carried, from: b.parent.message.Head.Name, to: name}, other)
	}
}

// transfer moves the riders to a message of their own, just ahead of the bare carrier.
func (b *breeder) transfer(name string) {
	bare, other := b.parent.message.Clone(), b.parent.message.Clone()
	bare.Riders = nil
	if bare.Head.Set(tamper.Notification, tamper.Absent) == nil && other.Recarry(name) == nil && laden(other) {
		b.seal(Mutant{kind: carried, from: bare.Head.String(), to: name}, other, bare)
	}
}

// changePSS1 tries each other PSS1 message that the ANF PDU can ride in. A bare
// PSS1 message, or a PDU with one carrier, tries a single one.
func (b *breeder) changePSS1() {
	if b.wire.PSS1 == "" {
		return
	}
	others := []string{"FACILITY", "DISCONNECT"}
	if signal := vocabulary.Lookup(adapters.OpISI, b.wire.Name); signal != nil && len(signal.PSS1) > 1 {
		others = signal.PSS1
	} else if b.wire.PSS1 != others[0] {
		others = others[:1]
	}
	for _, pss1 := range others {
		if other := b.parent.message.Clone(); other.Head.Set(tamper.PSS1, pss1) == nil {
			b.seal(Mutant{kind: carried, from: "PSS1 " + b.wire.PSS1, to: "PSS1 " + pss1}, other)
		}
	}
}
