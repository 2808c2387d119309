package cad

import (
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// The bits of a basic service restriction (table 35).
const (
	speech = 1
	data   = 2
)

// listKinds are the lists of tables 21, 27 and 28, in order.
var listKinds = []kind{dispatchers, sources, destinations, areas}

// settings are the four mandatory elements of a definition.
type settings struct {
	active, immediate  bool
	incoming, outgoing uint64
}

// restrictions are what one DEFINE, INTERROGATE ACK or PROFILE says of its users.
type restrictions struct {
	settings
	lists map[kind]list
}

func readRestrictions(pdu *codec.PDU) restrictions {
	r := restrictions{lists: map[kind]list{}, settings: settings{
		active: pdu.Value("activation type") == 1, immediate: pdu.Value("interception type") == 0,
		incoming: pdu.Value(incomingService), outgoing: pdu.Value(outgoingService),
	}}
	for _, k := range listKinds {
		r.lists[k] = k.read(pdu)
	}
	return r
}

// write adds the restrictions to a PDU, with each list as present gives it.
func (r restrictions) write(pdu *codec.PDU, present func(list) list) *codec.PDU {
	pdu.Set("activation type", sim.Bit(r.active)).Set("interception type", sim.Bit(!r.immediate)).
		Set(incomingService, r.incoming).Set(outgoingService, r.outgoing)
	for _, k := range listKinds {
		if l := r.lists[k]; len(l.entries) > 0 {
			k.write(pdu, present(l))
		}
	}
	return pdu
}

// basicServices names the values of table 35.
var basicServices = element(defining.request(), incomingService)

func basicService(name string) uint64 {
	value, _ := basicServices.Value(name)
	return value
}

func restrictionsFromParams(p adapters.Params) restrictions {
	r := restrictions{lists: map[kind]list{}, settings: settings{
		active: p.Text("activate_deactivate") == "activate", immediate: p.Text("interception_type") == "immediate",
		incoming: basicService(p.Text("restricted_basic_service_incoming")),
		outgoing: basicService(p.Text("restricted_basic_service_outgoing")),
	}}
	for _, k := range listKinds {
		r.lists[k] = k.fromParams(p)
	}
	return r
}

func (r restrictions) toParams(p adapters.Params) {
	p["interception_type"] = sim.Either(r.immediate, "immediate", "dispatcher requested")
	p["restricted_basic_service_incoming"] = basicServices.Meaning(r.incoming)
	p["restricted_basic_service_outgoing"] = basicServices.Meaning(r.outgoing)
	for _, k := range listKinds {
		k.toParams(p, r.lists[k])
	}
}

// check says why one of the lists is unsound.
func (r restrictions) check(serving uint32) error {
	for _, k := range listKinds {
		if err := r.lists[k].check(serving); err != nil {
			return fmt.Errorf("%ss: %w", k.parameter(), err)
		}
	}
	return nil
}

func (r restrictions) hasRange() bool {
	for _, l := range r.lists {
		if l.isRange {
			return true
		}
	}
	return false
}
