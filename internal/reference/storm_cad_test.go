package reference_test

import (
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// FuzzRestrictedStorm is FuzzStorm for a SwMI in which most calls need
// authorization, and dispatchers and authorized users are at work.
func FuzzRestrictedStorm(f *testing.F) {
	for seed := range uint64(30) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		s := &storm{Rand: rand.New(rand.NewPCG(seed, 1)), role: adapters.RoleSwMI}
		_, variants := s.equipment(seed)
		profile, _ := proforma.Builtin(pick(s, "reference", "cad-renumbered"))
		s.run(t, profile, variants, s.restrict(world()), func() adapters.Message {
			return pick(s, s.next, s.next, s.next, s.dispatch, s.dispatch, s.manage)()
		})
	})
}

// restrict makes everyone an authorized user, with Carol or Nina as dispatcher.
func (s *storm) restrict(setup *adapters.Setup) *adapters.Setup {
	restricted := func(services map[string]adapters.Params) map[string]adapters.Params {
		all := map[string]adapters.Params{}
		maps.Copy(all, services)
		all["cad"] = rt.Params("authorized_user", true, "dispatcher", true,
			pick(s, "restricted_basic_service_incoming", "restricted_basic_service_outgoing"), "speech",
			"interception_type", pick(s, "immediate", "dispatcher requested"),
			"dispatchers", []any{pick(s, rt.Params("dispatcher_ssi", rt.Carol), rt.Params("dispatcher_ssi", rt.Nina, "dispatcher_extension", rt.North))})
		return all
	}
	for i, subscriber := range setup.Subscribers {
		setup.Subscribers[i].Services = restricted(subscriber.Services)
	}
	setup.Groups[0].Services = restricted(nil)
	return setup
}

// dispatch is a dispatcher's answer about a recent call, or one from another SwMI.
func (s *storm) dispatch() adapters.Message {
	id := pick(s, s.recent(s.calls, address{}).id, s.recent(s.calls, address{}).id, s.Uint64N(8))
	pdu := pick(s, codec.Make("CAD ACCEPT"), codec.Make("CAD ACCEPT"), codec.Make("CAD DIVERT"), codec.Make("CAD REJECT").Set("rejection cause", s.Uint64N(32)))
	return s.from(pick[uint32](s, rt.Carol, rt.Nina), pdu.Set("ss-cad intercepting swmi call identifier", id))
}

// manage is a request for a list or a range, of any addresses.
func (s *storm) manage() adapters.Message {
	pdu := codec.Make(pick(s, "CAD ACTIVATE", "CAD DEACTIVATE", "CAD DEFINE", "CAD DEFINE", "CAD INTERROGATE"))
	switch pdu.Name {
	case "CAD INTERROGATE":
		return s.from(s.user(), s.address(pdu, "restricted user"))
	case "CAD DEFINE":
		pdu.Set("type of restriction change", s.Uint64N(6)).Set("activation type", 1).Set("interception type", s.Uint64N(2)).
			Set("basic service restriction - called party", s.Uint64N(4)).Set("basic service restriction - calling party", s.Uint64N(4))
		s.list(pdu, pick(s, "dispatcher", "restricted source", "restricted destination"))
	}
	return s.from(s.user(), s.list(pdu, "restricted user"))
}

func (s *storm) list(pdu *codec.PDU, of string) *codec.PDU {
	s.address(pdu, of)
	if s.IntN(3) > 0 {
		s.address(pdu, of).Set("range type for "+of, pick[uint64](s, 2, 15))
	}
	return pdu
}

func (s *storm) address(pdu *codec.PDU, of string) *codec.PDU {
	form, ssi := pick[uint64](s, 0, 1, 1, 1, 1, 1, 2, 2), pick(s, uint64(s.user()), uint64(s.user()), 0, 1000, 1<<24-1)
	switch pdu.Add(of+" address type", form); form {
	case 0:
		return pdu.Add(of+" short number", ssi%256)
	case 1:
		return pdu.Add(of+" ssi", ssi)
	}
	return pdu.Add(of+" ssi", ssi).Add(of+" extension", pick[uint64](s, rt.Home, rt.North, 0))
}

// from sends a call unrelated SS PDU from a user, who if she is Nina is in another SwMI.
func (s *storm) from(ssi uint32, pdu *codec.PDU) adapters.Message {
	if ssi != rt.Nina {
		bits, _ := s.lines.Codec.Encode(codec.Make("U-FACILITY").With(pdu))
		return adapters.Message{Op: adapters.OpAir, SSI: ssi, Bits: bits.Len(), Hex: bits.Hex()}
	}
	bits, _ := s.lines.Codec.Encode(pdu)
	return adapters.Message{Op: adapters.OpISI, Peer: "north", PSS1: "FACILITY", ROSE: []adapters.APDU{{
		Type: adapters.Invoke, Bits: bits.Len(), Hex: bits.Hex(), Params: rt.Params("source_ssi", rt.Nina),
	}}}
}
