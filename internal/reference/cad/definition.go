package cad

import (
	"slices"

	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// The types of restriction change (table 46).
const (
	noModification = iota
	deleteSome
	deleteAll
	addSome
	addToAll
)

// definition is all that the SwMI holds on one restricted user or group.
type definition struct {
	settings
	dispatchers, sources, destinations, areas set
	// chosen are the dispatchers that ACTIVATE named; none stands for all.
	chosen set
}

func (d *definition) set(of kind) *set {
	switch of {
	case dispatchers:
		return &d.dispatchers
	case sources:
		return &d.sources
	case destinations:
		return &d.destinations
	}
	return &d.areas
}

// serving returns the dispatchers that the service is activated against.
func (d *definition) serving() *set { return sim.Either(d.chosen.empty(), &d.dispatchers, &d.chosen) }

// change applies a DEFINE (D17). The standard does not say what addToAll
// adds (D13), so it adds what the PDU holds.
func (d *definition) change(how uint64, r restrictions, serving uint32) {
	d.active, d.immediate = r.active, r.immediate
	switch how {
	case deleteSome:
		d.incoming, d.outgoing = d.incoming&^r.incoming, d.outgoing&^r.outgoing
		d.chosen.remove(r.lists[dispatchers], serving)
		for _, k := range listKinds {
			d.set(k).remove(r.lists[k], serving)
		}
	case deleteAll:
		d.incoming, d.outgoing, d.sources, d.destinations, d.areas = 0, 0, set{}, set{}, set{}
	case addSome, addToAll:
		d.incoming, d.outgoing = d.incoming|r.incoming, d.outgoing|r.outgoing
		for _, k := range listKinds {
			d.set(k).add(r.lists[k], serving)
		}
	}
}

// serviceOf returns the bit of table 35 that a call falls under.
func serviceOf(r swmi.Request) uint64 { return sim.Either[uint64](r.CircuitMode == 0, speech, data) }

func partyKey(p swmi.Party) key { return keyOf(p.SSI, p.MNI) }

// outgoingCause returns why a call from the user is restricted, or 0 (D14).
func (d *definition) outgoingCause(r swmi.Request) (cause uint64) {
	switch {
	case !d.active || d.outgoing&serviceOf(r) == 0:
		return 0
	case d.destinations.empty() && d.areas.empty():
		return causeService
	}
	if d.destinations.has(partyKey(r.Called)) || r.Called.Number != "" && d.destinations.bars(r.Called.Number) {
		cause |= causeDestination
	}
	if d.areas.has(key(r.AreaSelection)) {
		cause |= causeArea
	}
	return cause
}

// incomingCause is the same for a call to the user or group.
func (d *definition) incomingCause(r swmi.Request) uint64 {
	switch {
	case !d.active || d.incoming&serviceOf(r) == 0:
		return 0
	case d.sources.empty():
		return causeService
	}
	return causeSource * sim.Bit(d.sources.has(partyKey(r.Calling)))
}

// pages returns the definition in as many parts as it needs PDUs (D20).
func (d *definition) pages() []restrictions {
	pages := []restrictions{{d.settings, map[kind]list{}}}
	for _, k := range listKinds {
		for _, l := range d.set(k).lists(k) {
			i := slices.IndexFunc(pages, func(page restrictions) bool { return page.hasRoom(k, l) })
			if i < 0 {
				i, pages = len(pages), append(pages, restrictions{d.settings, map[kind]list{}})
			}
			pages[i].lists[k] = l
		}
	}
	return pages
}

// hasRoom reports whether one PDU can hold another list too, whichever way its
// identities are written.
func (r restrictions) hasRoom(k kind, l list) bool {
	const otherElements, tsiBits, numberBits, digitBits = 128, 50, 10, 4
	bits := otherElements
	for _, other := range listKinds {
		for _, a := range sim.Either(other == k, l, r.lists[other]).entries {
			switch a.form {
			case areaSelection:
				bits += digitBits
			case externalNumber:
				bits += numberBits + digitBits*len(a.number)
			default:
				bits += tsiBits
			}
		}
	}
	return len(r.lists[k].entries) == 0 && bits <= maxPDU
}
