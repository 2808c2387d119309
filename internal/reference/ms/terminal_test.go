package ms_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func dial(b *rt.Bench, kind string, to int) *rt.Bench {
	return b.Primitive("TNCC-SETUP request", "call", 101, "called_party_ssi", to,
		"communication_type", kind, "hook_method", "hook", "simplex_duplex", "simplex")
}

const offered = "TNCC-SETUP indication call=1 communication_type=individual hook_method=hook simplex_duplex=simplex"

func TestOutgoingCall(t *testing.T) {
	b := rt.New(t, "ms")
	dial(b, "individual", rt.Bob).Expect("1 U-SETUP to=2")
	b.Air(rt.Alice, rt.PDU("D-CALL PROCEEDING", 9)).Expect("TNCC-PROCEED indication call=101")
	b.Air(rt.Alice, rt.PDU("D-ALERT", 9)).Expect("TNCC-ALERT indication call=101")
	b.Air(rt.Alice, rt.PDU("D-CONNECT", 9)).Expect("TNCC-SETUP confirm call=101")
	b.Primitive("TNCC-TX request", "call", 101, "transmission", "demand").Expect("1 U-TX DEMAND id=9")
	b.Air(rt.Alice, rt.PDU("D-TX GRANTED", 9).Set("transmission grant", 0)).Expect("TNCC-TX confirm call=101 transmission_grant=0")
	b.Wait(300 * time.Second).Expect("1 U-TX CEASED id=9")
	b.Primitive("TNCC-RELEASE request", "call", 101).Expect("1 U-DISCONNECT id=9 cause=1")
	b.Air(rt.Alice, rt.PDU("D-RELEASE", 9)).Expect("TNCC-RELEASE confirm call=101 disconnect_cause=1")
	b.Wait(time.Hour).Expect()
}

func TestIncomingCall(t *testing.T) {
	b := rt.New(t, "ms")
	b.Air(rt.Alice, rt.PDU("D-SETUP", 9)).Expect(offered)
	b.Primitive("TNCC-SETUP response", "call", 1).Expect("1 U-ALERT id=9")
	b.Primitive("TNCC-COMPLETE request", "call", 1).Expect("1 U-CONNECT id=9")
	b.Air(rt.Alice, rt.PDU("D-CONNECT ACKNOWLEDGE", 9)).Expect("TNCC-COMPLETE confirm call=1")
	b.Air(rt.Alice, rt.PDU("D-SETUP", 10)).Expect("1 U-DISCONNECT id=10 cause=2")
	b.Air(rt.Alice, rt.PDU("D-DISCONNECT", 9)).Expect("1 U-RELEASE id=9 cause=1", "TNCC-RELEASE indication call=1 disconnect_cause=1")
}

func TestSignallingVariants(t *testing.T) {
	direct := rt.PDU("D-SETUP", 9).Set("hook method selection", 0)
	rt.New(t, "ms").Air(rt.Alice, direct).Primitive("TNCC-SETUP response", "call", 1).Expect("1 U-CONNECT id=9")
	rt.New(t, "ms", "hook-signalling").Air(rt.Alice, direct).Primitive("TNCC-SETUP response", "call", 1).
		Expect("1 U-ALERT id=9", "1 U-CONNECT id=9")
	b := rt.New(t, "ms", "direct-signalling", "automatic-response")
	b.Air(rt.Alice, rt.PDU("D-SETUP", 9)).Expect(offered, "1 U-CONNECT id=9")
	b.Primitive("TNCC-SETUP response", "call", 1).Expect()
	b.Primitive("TNCC-COMPLETE request", "call", 1).Expect()
}

func TestCallTimers(t *testing.T) {
	b := rt.New(t, "ms")
	dial(b, "individual", rt.Bob).Wait(60 * time.Second).Expect("1 U-DISCONNECT id=0 cause=13") // T303
	b.Wait(10 * time.Second).Expect("TNCC-RELEASE indication call=101 disconnect_cause=13")     // T308

	dial(rt.New(t, "ms"), "individual", rt.Bob).Air(rt.Alice, rt.PDU("D-ALERT", 9).Set("call time-out set-up phase", 4)).
		Wait(10 * time.Second).Expect("1 U-DISCONNECT id=9 cause=13") // T302
	dial(rt.New(t, "ms"), "individual", rt.Bob).Air(rt.Alice, rt.PDU("D-CONNECT", 9).Set("call time-out", 2)).
		Wait(45 * time.Second).Expect("1 U-DISCONNECT id=9 cause=13") // T310
	rt.New(t, "ms").Air(rt.Alice, rt.PDU("D-SETUP", 9)).Primitive("TNCC-COMPLETE request", "call", 1).
		Wait(30 * time.Second).Expect("1 U-DISCONNECT id=9 cause=13") // T301
}

func TestGroupCall(t *testing.T) {
	setup := rt.PDU("D-SETUP", 9).Set("basic service information", 4)
	b := rt.New(t, "ms")
	b.Air(rt.Group, setup).Expect("TNCC-SETUP indication call=1 communication_type=group hook_method=hook simplex_duplex=simplex")
	b.Primitive("TNCC-SETUP response", "call", 1).Expect()
	b.Primitive("TNCC-RELEASE request", "call", 1).Expect("TNCC-RELEASE confirm call=1 disconnect_cause=1")

	dial(b, "group", rt.Group).Air(rt.Alice, rt.PDU("D-CONNECT", 9).Set("call ownership", 1))
	b.Air(rt.Group, setup).Expect()
	b.Primitive("TNCC-RELEASE request", "call", 101).Expect("1 U-DISCONNECT id=9 cause=1")

	rt.New(t, "ms", "ms.group_calls=no").Air(rt.Group, setup).Expect()
	dial(rt.New(t, "ms", "ms.group_calls=no"), "group", rt.Group).Expect("refused")
}

func TestUnknownCallIdentifier(t *testing.T) {
	b := rt.New(t, "ms")
	b.Air(rt.Alice, rt.PDU("D-INFO", 77)).Expect("1 U-DISCONNECT id=77 cause=10")
	b.Air(rt.Alice, rt.PDU("D-RELEASE", 77)).Expect()
	b.Air(rt.Group, rt.PDU("D-INFO", 77)).Expect()
	dial(b, "individual", rt.Bob).Air(rt.Alice, rt.PDU("D-RELEASE", 0).Set("disconnect cause", 16)).
		Expect("TNCC-RELEASE indication call=101 disconnect_cause=16")
}

func TestGenericRejects(t *testing.T) {
	dgna := codec.Make("SS PDU").Set("ss type", 22).Set("ss pdu type", 7)
	b := rt.New(t, "ms").Call(101, 9)
	b.Air(rt.Alice, rt.PDU("D-INFO", 9, dgna)).Expect("1 U-INFO id=9 [SS NOT SUPPORTED]")
	b.Air(rt.Alice, rt.PDU("D-FACILITY", 0, dgna)).Expect("1 U-FACILITY [SS NOT SUPPORTED]")
	b.Air(rt.Group, rt.PDU("D-FACILITY", 0, dgna)).Expect()
	b.Air(rt.Alice, rt.PDU("D-FACILITY", 0, codec.Make("SS NOT SUPPORTED").Set("ss type", 22))).Expect()
}

func TestRoamingRestoresEachCallInTurn(t *testing.T) {
	b := rt.New(t, "ms")
	b.Control("roam", "location_area", 20).Expect("1 U-LOCATION UPDATE DEMAND type=0")
	b.Accept().Expect()
	b.Call(101, 9).Call(102, 10)
	b.Control("roam", "location_area", 30).Expect("1 U-LOCATION UPDATE DEMAND type=4")
	b.Primitive("TNCC-RELEASE request", "call", 101).Expect()
	b.Accept().Expect("1 U-RESTORE U-CALL RESTORE id=9")
	b.Air(rt.Alice, codec.Make("D-RESTORE-ACK").Carrying(rt.PDU("D-CALL RESTORE", 9).Set("new call identifier", 11))).
		Expect("1 U-RESTORE U-CALL RESTORE id=10")
	b.Wait(6*time.Second).Expect("TNCC-RELEASE indication call=102", "1 U-DISCONNECT id=11 cause=1")
}

func TestMigration(t *testing.T) {
	b := rt.New(t, "ms")
	b.Control("migrate", "mni", rt.North, "location_area", 20).Expect("1 U-LOCATION UPDATE DEMAND type=1")
	b.Accept().Call(101, 9)
	b.Control("migrate", "mni", rt.South, "location_area", 20).Expect("1 U-LOCATION UPDATE DEMAND type=5")
	b.Accept().Air(rt.Alice, codec.Make("D-RESTORE-FAIL").Set("fail cause", 3)).Expect("TNCC-RELEASE indication call=101")
	rt.New(t, "ms", "ms.migration=no").Control("migrate", "mni", rt.North).Expect("unsupported")
}
