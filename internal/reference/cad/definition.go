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

// match is how a call fares against one direction of a definition.
type match struct {
	service  bool   // its basic service is restricted
	hasLists bool   // there are addresses or areas
	listed   uint64 // the causes of those that name it
}

// outgoingMatch is for a call from the user.
func (d *definition) outgoingMatch(r swmi.Request) match {
	barred := d.destinations.has(partyKey(r.Called)) || r.Called.Number != "" && d.destinations.bars(r.Called.Number)
	return match{
		service: d.outgoing&serviceOf(r) != 0, hasLists: !d.destinations.empty() || !d.areas.empty(),
		listed: causeDestination*sim.Bit(barred) | causeArea*sim.Bit(d.areas.has(key(r.AreaSelection))),
	}
}

// incomingMatch is for a call to the user or group.
func (d *definition) incomingMatch(r swmi.Request) match {
	return match{
		service: d.incoming&serviceOf(r) != 0, hasLists: !d.sources.empty(),
		listed: causeSource * sim.Bit(d.sources.has(partyKey(r.Calling))),
	}
}

// cause returns why the call is restricted, or 0. The lists narrow the
// restricted services, unless they are to widen them (D14, D27).
func (m match) cause(widen bool) uint64 {
	switch {
	case m.service && (widen || !m.hasLists):
		return causeService
	case m.service || widen:
		return m.listed
	}
	return 0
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
