package mutation

import (
	"reflect"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tamper"
)

// breeder makes the mutants of one message.
type breeder struct {
	// parent has what they all share.
	parent Mutant
	wire   adapters.Message
	// unchanged is wire, opened and sealed again, to compare edits with.
	unchanged []adapters.Message
	mutants   []*Mutant
}

func (b *breeder) breed() {
	b.add(Mutant{kind: dropped})
	b.add(Mutant{kind: repeated, instead: []adapters.Message{b.wire, b.wire}})
	message := b.parent.message
	if sealed, err := message.Clone().Seal(); err == nil {
		b.unchanged = []adapters.Message{sealed}
	}
	for i, rider := range message.Riders {
		without, twice := message.Clone(), message.Clone()
		without.Riders = slices.Delete(without.Riders, i, i+1)
		twice.Riders = append(twice.Riders, rider.Clone())
		b.seal(Mutant{kind: dropped, part: rider}, without)
		b.seal(Mutant{kind: repeated, part: rider}, twice)
	}
	for i, part := range message.Parts() {
		for j, f := range part.Fields() {
			for _, value := range append(b.values(part, f), tamper.Absent) {
				b.change(i, j, f, value)
			}
		}
	}
	b.recarry()
}

func (b *breeder) add(m Mutant) {
	p := b.parent
	m.Event, m.message, m.past, m.profile, m.ordinal, m.at = p.Event, p.message, p.past, p.profile, p.ordinal, p.at
	b.mutants = append(b.mutants, &m)
}

// seal adds a mutant that sends those messages, unless they cannot be encoded,
// or are the original or another mutant again.
func (b *breeder) seal(m Mutant, messages ...*tamper.Message) {
	for _, message := range messages {
		sealed, err := message.Seal()
		if err != nil {
			return
		}
		m.instead = append(m.instead, sealed)
	}
	same := func(other *Mutant) bool { return slices.EqualFunc(other.instead, m.instead, alike) }
	if !slices.EqualFunc(b.unchanged, m.instead, alike) && !slices.ContainsFunc(b.mutants, same) {
		b.add(m)
	}
}

func alike(a, b adapters.Message) bool { return a.Hex == b.Hex && reflect.DeepEqual(a, b) }

// change sets field j of part i.
func (b *breeder) change(i, j int, f tamper.Field, value string) {
	message := b.parent.message.Clone()
	part := message.Parts()[i]
	before := len(part.All(f.Name))
	if part.Fields()[j].Set(value) != nil {
		return
	}
	m := Mutant{kind: changed, part: b.parent.message.Parts()[i], element: f.Name, from: f.Value, to: value}
	if value == tamper.Absent {
		// Sealing puts back what cannot be left out.
		if _, err := message.Seal(); err != nil || len(part.All(f.Name)) == before || part == message.Head && addresses(f.Name) {
			return
		}
		m.kind = omitted
	}
	b.seal(m, message)
}

func addresses(element string) bool { return element == tamper.Party || element == tamper.PSS1 }

// values returns what to try in a field. An identifier is also given the value
// that it last had for another call or party, as a mix-up would.
func (b *breeder) values(part *tamper.Part, f tamper.Field) []string {
	switch f.Name {
	case tamper.PSS1:
		return nil // See recarry.
	case tamper.Party:
		return b.otherParty(f)
	case "call identifier", "call", tamper.Link:
		return append(b.earlier(f), f.Others()...)
	}
	others := f.Others()
	if part == b.parent.message.Head && b.wire.Op == adapters.OpAir && f.Name != tamper.Notification {
		return others[:min(len(others), 1)] // A basic call element gets one try.
	}
	return others
}

func (b *breeder) earlier(f tamper.Field) []string {
	for _, p := range slices.Backward(b.parent.past) {
		if value := p.Get(f.Name); value != f.Value && value != tamper.Absent && (p.Op() == adapters.OpISI) == (b.wire.Op == adapters.OpISI) {
			return []string{value}
		}
	}
	return nil
}

// otherParty returns the last other party to be heard of, or else one from the set-up.
func (b *breeder) otherParty(f tamper.Field) []string {
	others, setup := b.earlier(f), b.parent.past[0].Setup
	if b.wire.Op == adapters.OpISI {
		for _, peer := range setup.Peers {
			others = append(others, peer.Name)
		}
	} else {
		for _, subscriber := range setup.Subscribers {
			others = append(others, strconv.Itoa(int(subscriber.SSI)))
		}
	}
	others = append(others, f.Others()...)
	return []string{others[slices.IndexFunc(others, func(party string) bool { return party != f.Value })]}
}
