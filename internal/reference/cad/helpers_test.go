package cad_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// Dave is a second dispatcher, and Olga an authorized user. Both are at home.
const (
	dave = 8
	olga = 9
)

const (
	identifier = "ss-cad intercepting swmi call identifier"
	outgoing   = "restricted_basic_service_outgoing"
	incoming   = "restricted_basic_service_incoming"
)

// settings are the CAD keys of the set-up, by SSI.
type settings map[uint32]adapters.Params

// entries makes the array of a list, with one member in each object.
func entries(member string, values ...any) []any {
	var list []any
	for _, v := range values {
		list = append(list, rt.Params(member, v))
	}
	return list
}

// restricted has speech restricted in one direction, with that dispatcher and more keys.
func restricted(direction string, dispatcher int, more ...any) adapters.Params {
	entry := rt.Params("dispatcher_ssi", dispatcher)
	if dispatcher == rt.Nina {
		entry["dispatcher_extension"] = rt.North
	}
	return rt.Params(append([]any{direction, "speech", "dispatchers", []any{entry}}, more...)...)
}

func immediate(direction string, dispatcher int) adapters.Params {
	return restricted(direction, dispatcher, "interception_type", "immediate")
}

// world is a set-up in which all but Vera have CAD, and Carol, Dave and Nina are dispatchers.
func world(given settings) *adapters.Setup {
	setup := rt.Setup()
	setup.Subscribers = append(setup.Subscribers, adapters.Subscriber{SSI: dave, MNI: rt.Home}, adapters.Subscriber{SSI: olga, MNI: rt.Home})
	all := settings{
		rt.Carol: {"dispatcher": true}, dave: {"dispatcher": true}, rt.Nina: {"dispatcher": true}, olga: {"authorized_user": true},
	}
	for ssi, p := range given {
		all[ssi] = p
	}
	for i, s := range setup.Subscribers {
		if s.SSI != rt.Vera {
			setup.Subscribers[i].Services = map[string]adapters.Params{"cad": all[s.SSI]}
		}
	}
	setup.Groups[0].Services = map[string]adapters.Params{"cad": all[rt.Group]}
	return setup
}

func network(t *testing.T, given settings, profile ...string) *rt.Bench {
	t.Helper()
	b := rt.New(t, "swmi", profile...).Reset(world(given))
	b.Expect()
	return b
}

func up(pdus ...*codec.PDU) *codec.PDU { return codec.Make("U-FACILITY").With(pdus...) }

func down(pdus ...*codec.PDU) *codec.PDU { return codec.Make("D-FACILITY").With(pdus...) }

func about(name string, id uint64) *codec.PDU { return codec.Make("CAD "+name).Set(identifier, id) }

func reject() *codec.PDU { return about("REJECT", 700).Set("rejection cause", 2) }

// listing adds a list of bare SSIs to a PDU.
func listing(pdu *codec.PDU, of string, ssis ...uint64) *codec.PDU {
	for _, ssi := range ssis {
		pdu.Add(of+" address type", 1).Add(of+" ssi", ssi)
	}
	return pdu
}

func ranging(pdu *codec.PDU, of string, low, high uint64) *codec.PDU {
	return listing(pdu, of, low, high).Set("range type for "+of, 15)
}

func naming(name string, users ...uint64) *codec.PDU {
	return listing(codec.Make("CAD "+name), "restricted user", users...)
}

// with sets the activation, "dispatcher requested", and the outgoing services.
func with(pdu *codec.PDU, services uint64) *codec.PDU {
	return pdu.Set("activation type", 1).Set("interception type", 1).
		Set("basic service restriction - called party", 0).Set("basic service restriction - calling party", services)
}

func define(change, services uint64, users ...uint64) *codec.PDU {
	return with(naming("DEFINE", users...).Set("type of restriction change", change), services)
}
