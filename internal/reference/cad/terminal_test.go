package cad_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	cad   = "TNSS-CAD-"
	users = "restricted_users"
	user  = "restricted_user_ssi"
)

func dialling(t *testing.T, settings ...string) *rt.Bench {
	t.Helper()
	return rt.New(t, "ms", settings...).Primitive("TNCC-SETUP request", "call", 101, "called_party_ssi", rt.Bob,
		"communication_type", "individual", "hook_method", "hook", "simplex_duplex", "simplex").Air(rt.Alice, rt.PDU("D-CALL PROCEEDING", 5))
}

func TestCallingUser(t *testing.T) {
	info := func(pdu *codec.PDU) *codec.PDU { return rt.PDU("D-INFO", 5, pdu) }
	interception := codec.Make("CAD INTERCEPTED").Set("interception cause", 6)
	rejection := codec.Make("CAD REJECTED").Set("rejection cause", 8)
	const refusal = cad + "REJECTED indication call=101 rejection_cause=restricted area"

	b := dialling(t)
	b.Air(rt.Alice, info(interception)).Expect(cad + "INTERCEPTED indication call=101 interception_cause=restricted destination")
	b.Air(rt.Alice, rt.PDU("D-CONNECT", 5, listing(codec.Make("CAD DIVERTED").Set("interception cause", 0), "dispatcher", 3))).
		Expect(cad+"DIVERTED indication call=101 dispatcher_ssi=3 interception_cause=undefined", "TNCC-SETUP confirm call=101")
	b.Air(rt.Alice, info(codec.Make("CAD ACCEPTED"))).Expect(cad + "ACCEPTED indication call=101")
	b.Air(rt.Alice, info(rejection)).Expect(refusal, "1 U-DISCONNECT id=5 cause=17")
	dialling(t).Air(rt.Alice, rt.PDU("D-RELEASE", 5, rejection)).Expect(refusal, "TNCC-RELEASE indication call=101 disconnect_cause=1")
	dialling(t, "cad-awaits-release").Air(rt.Alice, info(rejection)).Expect(refusal)
	dialling(t, "cad-last-cause").Air(rt.Alice, info(interception)).Expect(cad + "INTERCEPTED indication call=101 interception_cause=restricted source")
	dialling(t, "ms.cad.roles=dispatcher").Air(rt.Alice, info(interception)).Expect("1 U-INFO id=5 [CAD ACTION NOT SUPPORTED 10]")
}

func TestTerminalSendsRequests(t *testing.T) {
	b := rt.New(t, "ms")
	b.Primitive(cad+"ACTIVATE request", users, entries(user, 2, 9), "restricted_user_range", true,
		"dispatchers", []any{rt.Params("dispatcher_ssi", 4, "dispatcher_extension", 200)}).Expect("1 U-FACILITY [CAD ACTIVATE 15 1 2 1 9 1 2 4 200]")
	b.Primitive(cad+"DEACTIVATE request", users, entries(user, 9, 2)).Expect("1 U-FACILITY [CAD DEACTIVATE 2 1 9 1 2]")
	b.Primitive(cad+"INTERROGATE request", user, 2).Expect("1 U-FACILITY [CAD INTERROGATE 1 2]")
	b.Primitive(cad+"DEFINE request", users, entries(user, 2), "activate_deactivate", "activate", incoming, "speech", outgoing, "data",
		"restricted_sources", entries("restricted_source_ssi", 7), "restricted_areas", entries("restricted_area", 3),
		"restricted_destinations", []any{
			rt.Params("external_number_restriction", "prefix barred", "external_number", "0#"),
			rt.Params("external_number_restriction", "emergency only"), rt.Params("restricted_destination_ssi", 8),
		}).Expect("1 U-FACILITY [CAD DEFINE 1 1 2 3 1 1 1 2 1 1 7 3 3 4 2 0 11 3 2 1 8 1 3]")
	rt.New(t, "ms", "cad-full-identities").Primitive(cad+"INTERROGATE request", user, 2).Expect("1 U-FACILITY [CAD INTERROGATE 2 2 100]")
}

func TestTerminalRefusesRequests(t *testing.T) {
	const deactivate = cad + "DEACTIVATE request"
	rt.New(t, "ms").Primitive(deactivate).Expect("refused")
	rt.New(t, "ms").Primitive(deactivate, users, entries(user, 9, 2), "restricted_user_range", true).Expect("refused")
	rt.New(t, "ms", "ms.cad.ranges=no").Primitive(deactivate, users, entries(user, 2, 9), "restricted_user_range", true).Expect("refused")
	rt.New(t, "ms", "ms.cad.lists=no").Primitive(deactivate, users, entries(user, 2, 9)).Expect("refused")
	rt.New(t, "ms", "ms.cad.roles=calling_user").Primitive(deactivate, users, entries(user, 2)).Expect("refused")
	rt.New(t, "ms", "ms.cad.roles=dispatcher", "ms.cad.dispatcher_defines=no").
		Primitive(cad+"DEFINE request", users, entries(user, 2), "activate_deactivate", "activate").Expect("refused")

	b := rt.New(t, "ms", "ms.cad.concurrent=no").Primitive(deactivate, users, entries(user, 2))
	b.Primitive(deactivate, users, entries(user, 3)).Expect("refused")
	b.Air(rt.Alice, down(codec.Make("CAD ACTION NOT SUPPORTED").Set("requested ss pdu type", 4))).
		Expect(cad + "DEACTIVATE indication deactivation_result=undefined restricted_users=[map[restricted_user_ssi:2]]")
	b.Primitive(deactivate, users, entries(user, 3)).Expect("1 U-FACILITY [CAD DEACTIVATE 1 1 3]")
}

func TestTerminalReadsAcks(t *testing.T) {
	const mask, two = "multiple user mask", "restricted_users=[map[restricted_user_ssi:10] map[restricted_user_ssi:11]]"
	for want, ack := range map[string]*codec.PDU{
		"ACTIVATE indication activation_result=accepted " + two: naming("ACTIVATE ACK", 10, 11, 12).Set(mask, 0b011).Set("activation result", 1),
		"DEFINE indication definition_result=area not valid " + two: ranging(naming("DEFINE ACK"), "restricted user", 9, 13).
			Set(mask, 0b00110).Set("definition result", 0).Set("definition failure reason", 4),
		"DEACTIVATE indication deactivation_result=accepted restricted_user_range=true " + two: ranging(naming("DEACTIVATE ACK"), "restricted user", 10, 11).
			Set("deactivation result", 1),
		"INTERROGATE indication interrogation_result=unknown identity " + two: naming("INTERROGATE ACK", 10, 11).
			Set("interrogation result", 0).Set("interrogation failure reason", 2),
		"INTERROGATE indication dispatchers=[map[dispatcher_ssi:3]] interception_type=dispatcher requested interrogation_result=activated " +
			incoming + "=none " + outgoing + "=data " + two: with(listing(naming("INTERROGATE ACK", 10, 11), "dispatcher", 3), 2).Set("interrogation result", 1),
	} {
		rt.New(t, "ms").Air(rt.Alice, down(ack)).Expect(cad + want)
	}
}

func TestInterrogationGivesEveryKindOfEntry(t *testing.T) {
	ack := with(naming("INTERROGATE ACK", 10), 1).Set("interrogation result", 1).Set("activation type", 0).
		Set("restricted source address type", 2).Set("restricted source ssi", 4).Set("restricted source extension", rt.North).
		Add(destination+" address type", 3, 3).Add("external number restriction", 1, 3).Add("external subscriber number digit", 12, 4).
		Set("range type for restricted area", 15).Add("restricted area", 2, 6)
	rt.New(t, "ms").Air(rt.Alice, down(ack)).Expect(cad + "INTERROGATE indication interception_type=dispatcher requested " +
		"interrogation_result=not activated restricted_area_range=true restricted_areas=[map[restricted_area:2] map[restricted_area:6]] " +
		incoming + "=none " + outgoing + "=speech restricted_destinations=[map[external_number_restriction:international barred] " +
		"map[external_number:+4 external_number_restriction:number barred]] " +
		"restricted_sources=[map[restricted_source_extension:200 restricted_source_ssi:4]] restricted_users=[map[restricted_user_ssi:10]]")
}

// TestTerminalRoutesItsPDUs reads the routeing, which a bench's lines leave out.
func TestTerminalRoutesItsPDUs(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	last := func(variants []string, messages ...adapters.Message) *codec.PDU {
		iut, _ := reference.New(profile, variants...)
		out := iut.Handle(adapters.Message{Op: adapters.OpReset, Role: "ms", Setup: rt.Setup()})
		for _, m := range messages {
			out = iut.Handle(m)
		}
		return rt.NewTranscriber(t, profile, "ms").Decode(out[0])
	}
	primitive := func(name string, params ...any) adapters.Message {
		return adapters.Message{Op: adapters.OpPrimitive, Name: cad + name, Params: rt.Params(params...)}
	}
	bits, _ := codec.Standard().Encode(down(about("REQUEST", 70).Set("interception cause", 1).Set("mni", rt.North)))
	question := adapters.Message{Op: adapters.OpAir, SSI: rt.Alice, Bits: bits.Len(), Hex: bits.Hex()}
	if pdu := last(nil, question, primitive("ACCEPT response", "request", 1)); pdu.Value("routeing") != 3 || pdu.Value("mni") != rt.North {
		t.Errorf("the answer to another SwMI has %v", pdu.Fields)
	}
	for want, variants := range [][]string{nil, {"cad-home-routeing"}} {
		if got := last(variants, primitive("INTERROGATE request", user, 2)).Value("routeing"); int(got) != want {
			t.Errorf("with %v the routeing is %d, want %d", variants, got, want)
		}
	}
}

func TestDispatcher(t *testing.T) {
	question := func(id uint64) *codec.PDU { return about("REQUEST", id).Set("interception cause", 1) }
	b := rt.New(t, "ms")
	b.Air(rt.Alice, down(listing(question(70), "calling party", 2).Set("called party address type", 3).Add("external subscriber number digit", 4, 2).
		Set("restricted area - calling user", 3).Set("basic service restriction - calling party", 1))).
		Expect(cad + "REQUEST indication called_external_number=42 calling_party_ssi=2 interception_cause=restricted basic service " +
			"request=1 restricted_area_calling_user=3 " + outgoing + "=speech")
	b.Air(rt.Alice, down(question(71), question(72)))
	b.Primitive(cad+"DIVERT response", "request", 1).Expect("1 U-FACILITY [CAD DIVERT 70]")
	b.Primitive(cad+"REJECT response", "request", 3, "rejection_cause", "restricted source").Expect("1 U-FACILITY [CAD REJECT 72 4]")
	b.Air(rt.Alice, down(about("CANCEL", 71))).Expect(cad + "CANCEL indication request=2")
	b.Primitive(cad+"ACCEPT response", "request", 2).Expect("refused")
	b.Primitive(cad+"ACCEPT response", "request", 1).Expect("1 U-FACILITY [CAD ACCEPT 70]")

	setup := rt.PDU("D-SETUP", 5, question(70).Set("mni", rt.North))
	rt.New(t, "ms").Air(rt.Alice, setup).Primitive(cad+"ACCEPT response", "request", 1).Expect("1 U-INFO id=5 [CAD ACCEPT 200 70]")
	rt.New(t, "ms", "cad-answer-in-u-facility").Air(rt.Alice, setup).Primitive(cad+"ACCEPT response", "request", 1).Expect("1 U-FACILITY [CAD ACCEPT 70]")
}
