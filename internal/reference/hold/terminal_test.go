package hold_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	invokeRequest   = "TNSS-HOLD-INVOKE request"
	retrieveRequest = "TNSS-HOLD-RETRIEVE request"
	invokeFailed    = "TNSS-HOLD-INVOKE confirm call=101 invocation_failure_cause="
	retrieveFailed  = "TNSS-HOLD-RETRIEVE confirm call=101 retrieval_failure_cause="
	retrieveDone    = "TNSS-HOLD-RETRIEVE confirm call=101 retrieval_result=successful"
	unsuccessful    = "_result=unsuccessful"
	lost101         = "TNCC-RELEASE indication call=101"
)

func invokeAck() *codec.PDU   { return codec.Make("HOLD INVOKE ACK").Set("invocation result", 1) }
func retrieveAck() *codec.PDU { return codec.Make("HOLD RETRIEVE ACK").Set("retrieval result", 1) }

func retrieveNak(cause uint64) *codec.PDU {
	return codec.Make("HOLD RETRIEVE ACK").Set("retrieval result", 0).Set("retrieval failure cause", cause)
}

// changeOf is a LOCATION CHANGE with old and new identifiers in turn.
func changeOf(ids ...uint64) *codec.PDU {
	pdu := codec.Make("HOLD LOCATION CHANGE").Set("call on hold change", 1)
	for i := 0; i < len(ids); i += 2 {
		pdu.Add("old call identifier", ids[i]).Add("new call identifier", ids[i+1])
	}
	return rt.PDU("D-FACILITY", 0, pdu)
}

func holdCall(b *rt.Bench, handle int, id uint64) *rt.Bench {
	return b.Call(handle, id).Primitive(invokeRequest, "call", handle).Air(rt.Alice, rt.PDU("D-INFO", id, invokeAck()))
}

// holding is a terminal that has call 101 on hold, under the identifier 9.
func holding(t *testing.T, settings ...string) *rt.Bench {
	return holdCall(rt.New(t, "ms", settings...), 101, 9)
}

func retrieve(b *rt.Bench) *rt.Bench { return b.Primitive(retrieveRequest, "call", 101) }
func roam(b *rt.Bench) *rt.Bench     { return b.Control("roam", "location_area", 20).Accept() }
func migrate(b *rt.Bench) *rt.Bench {
	return b.Control("migrate", "mni", rt.North, "location_area", 20).Accept()
}

func TestHoldAndRetrieve(t *testing.T) {
	b := rt.New(t, "ms").Call(101, 9)
	retrieve(b).Expect("refused")
	b.Primitive(invokeRequest, "call", 101).Expect("1 U-INFO id=9 [HOLD INVOKE]")
	b.Air(rt.Alice, rt.PDU("D-INFO", 9, invokeAck())).Expect("TNSS-HOLD-INVOKE confirm call=101 invocation_result=successful")
	retrieve(b.Wait(time.Hour)).Expect("1 U-INFO id=9 [HOLD RETRIEVE]")
	b.Air(rt.Alice, rt.PDU("D-INFO", 9, retrieveAck())).Expect(retrieveDone)
	b.Wait(time.Hour).Expect()

	b = holding(t, "retrieve-in-tx-demand")
	retrieve(b).Expect("1 U-TX DEMAND id=9 [HOLD RETRIEVE]")
	b.Air(rt.Alice, rt.PDU("D-TX GRANTED", 9, retrieveAck())).Expect(retrieveDone, "TNCC-TX indication call=101 transmission_grant=1")
}

func TestInvocationFails(t *testing.T) {
	nak := func(cause uint64) *codec.PDU {
		return invokeAck().Set("invocation result", 0).Set("invocation failure cause", cause)
	}
	for cause, answer := range map[string]*codec.PDU{
		"any reason": nak(0), "not subscribed": nak(1), "maximum reached": nak(3),
		"not supported": codec.Make("HOLD NOT SUPPORTED"), "protocol problem": codec.Make("HOLD ISI PROBLEM"),
	} {
		b := rt.New(t, "ms").Call(101, 9).Primitive(invokeRequest, "call", 101)
		b.Air(rt.Alice, rt.PDU("D-INFO", 9, answer)).Expect(invokeFailed + cause + " invocation" + unsuccessful)
		b.Wait(time.Hour).Expect()
	}
	holdCall(rt.New(t, "ms", "ms.hold.max_calls=1"), 102, 8).Call(101, 9).Primitive(invokeRequest, "call", 101).
		Expect(invokeFailed + "maximum reached invocation" + unsuccessful)
}

func TestInvocationTimerIsAsDeclaredEvenIfTooShort(t *testing.T) {
	const timer = 4900 * time.Millisecond
	b := rt.New(t, "ms", "ms.hold.invocation_timer=4.9s").Call(101, 9).Primitive(invokeRequest, "call", 101)
	b.Wait(timer).Expect("1 U-INFO id=9 [HOLD INVOKE]")
	b.Wait(timer).Wait(timer).Expect(invokeFailed + "protocol problem invocation" + unsuccessful)
}

func TestClearingEndsTheWait(t *testing.T) {
	retrieve(roam(holding(t))).Air(rt.Alice, rt.PDU("D-RELEASE", 9)).Wait(time.Hour).Expect()
	b := rt.New(t, "ms").Call(101, 9).Primitive(invokeRequest, "call", 101).Primitive("TNCC-RELEASE request", "call", 101)
	b.Wait(10 * time.Second).Expect("TNCC-RELEASE confirm call=101 disconnect_cause=1")
}

func TestRetrievalTimer(t *testing.T) {
	const again = "1 U-INFO id=9 [HOLD RETRIEVE]"
	retrieve(holding(t)).Wait(5 * time.Second).Expect(retrieveFailed + "protocol problem retrieval" + unsuccessful)
	retrieve(holding(t, "automatic-retries")).Wait(5 * time.Second).Expect(again)
	retrieve(roam(holding(t))).Wait(5 * time.Second).Expect(again)
	b := roam(retrieve(holding(t))).Air(rt.Alice, changeOf(9, 12))
	b.Wait(5 * time.Second).Expect("1 U-INFO id=12 [HOLD RETRIEVE]")
	b.Wait(5 * time.Second).Expect("1 U-INFO id=12 [HOLD RETRIEVE]")
}

func TestRetrievalFails(t *testing.T) {
	const anyReason = retrieveFailed + "any reason retrieval" + unsuccessful
	temporary := rt.PDU("D-INFO", 9, retrieveNak(2))
	retrieve(holding(t)).Air(rt.Alice, temporary).Wait(5 * time.Second).Expect("1 U-INFO id=9 [HOLD RETRIEVE]")
	retrieve(holding(t, "confirm-before-retry")).Air(rt.Alice, temporary).Expect(anyReason)
	b := retrieve(holding(t, "no-optional-retries"))
	b.Air(rt.Alice, temporary).Expect(anyReason)
	retrieve(b.Wait(time.Hour)).Expect("1 U-INFO id=9 [HOLD RETRIEVE]")

	for cause, word := range map[uint64]string{1: "any reason", 2: "any reason", 4: "call already cleared", 5: "protocol problem"} {
		retrieve(holding(t)).Air(rt.Alice, rt.PDU("D-RELEASE", 9, retrieveNak(cause))).
			Expect(retrieveFailed+word+" retrieval"+unsuccessful, lost101+" disconnect_cause=1")
	}
	retrieve(roam(holding(t))).Air(rt.Alice, rt.PDU("D-INFO", 9, codec.Make("HOLD NOT SUPPORTED"))).
		Expect(retrieveFailed+"protocol problem retrieval"+unsuccessful, lost101)
}

func TestOutdatedIdentifier(t *testing.T) {
	refused := func(settings ...string) *rt.Bench {
		return retrieve(roam(holding(t, settings...))).Air(rt.Alice, rt.PDU("D-RELEASE", 9, retrieveNak(3)))
	}
	b := refused()
	b.Expect(retrieveFailed + "any reason retrieval" + unsuccessful)
	retrieve(b).Expect()
	b.Air(rt.Alice, changeOf(9, 12)).Expect("1 U-INFO id=12 [HOLD RETRIEVE]")
	refused("automatic-retries").Air(rt.Alice, changeOf(9, 12)).Expect("1 U-INFO id=12 [HOLD RETRIEVE]")
	refused().Wait(10 * time.Second).Expect(lost101)
}

func TestRoamingWithHeldCalls(t *testing.T) {
	b := holdCall(holding(t), 102, 10)
	b.Control("roam", "location_area", 20).Expect("1 U-LOCATION UPDATE DEMAND type=4")
	b.Accept().Expect()
	b.Air(rt.Alice, changeOf(9, 10, 10, 9)).Expect()
	b.Air(rt.Alice, rt.PDU("D-FACILITY", 0, codec.Make("HOLD LOCATION CHANGE").Set("call on hold change", 2).Add("lost call identifier", 9))).
		Expect("TNCC-RELEASE indication call=102")
	retrieve(b).Expect("1 U-INFO id=10 [HOLD RETRIEVE]")

	retrieve(roam(holding(t, "retrieval-awaits-roaming-timer"))).Wait(10 * time.Second).Expect("1 U-INFO id=9 [HOLD RETRIEVE]")
	roam(holding(t, "held-calls-restored")).Expect("1 U-RESTORE U-CALL RESTORE id=9")
	holding(t, "ms.hold.location_change=no").Air(rt.Alice, changeOf(9, 12)).Expect("1 U-FACILITY [HOLD ACTION NOT SUPPORTED 9]")
}

func TestMigratingWithHeldCalls(t *testing.T) {
	b := migrate(holding(t))
	retrieve(b).Expect()
	b.Wait(14*time.Second).Air(rt.Alice, changeOf(9, 12)).Expect("1 U-INFO id=12 [HOLD RETRIEVE]")
	migrate(holdCall(holding(t), 102, 10)).Wait(15*time.Second).Expect(lost101, "TNCC-RELEASE indication call=102")
	holding(t, "ms.hold.migration=no").Control("migrate", "mni", rt.North).Expect("1 U-LOCATION UPDATE DEMAND type=5", lost101)
}

func TestTerminalInterrogates(t *testing.T) {
	const request, indication = "TNSS-HOLD-INTERROGATE request", "TNSS-HOLD-INTERROGATE ACK indication "
	b := rt.New(t, "ms")
	b.Primitive(request).Expect("1 U-FACILITY [HOLD INTERROGATE]")
	b.Air(rt.Alice, rt.PDU("D-FACILITY", 0, codec.Make("HOLD INTERROGATE ACK").Set("interrogation result", 1).
		Add("call identifier", 9, 10).Add("address type of affected user", 3, 7).
		Add("affected user ssi", 30).Add("affected user extension", 200).Add("external subscriber number digit", 12, 4))).
		Expect(indication + "calls=[map[call_identifier:9 external_number:+4 other_party_extension:200 other_party_ssi:30] " +
			"map[call_identifier:10]] interrogation_result=successful number_of_calls_on_hold=2")
	b.Primitive(request).Air(rt.Alice, rt.PDU("D-FACILITY", 0, codec.Make("HOLD NOT SUPPORTED"))).
		Expect(indication + "interrogation_failure_cause=not supported interrogation" + unsuccessful + " number_of_calls_on_hold=0")
	rt.New(t, "ms", "ms.hold.interrogation=no").Primitive(request).Expect("refused")
}

func TestAffectedTerminal(t *testing.T) {
	notify := func(b *rt.Bench, n uint64) *rt.Bench {
		return b.Air(rt.Alice, rt.PDU("D-INFO", 9).Set("notification indicator", n))
	}
	moved := rt.PDU("D-RELEASE", 9).Set("disconnect cause", 17)
	b := rt.New(t, "ms").Call(101, 9)
	notify(b, 11).Expect("TNSS-HOLD-INFORM 1 indication call=101")
	notify(b, 12).Expect("TNSS-HOLD-INFORM 2 indication call=101")
	b.Air(rt.Alice, moved).Expect(lost101 + " disconnect_cause=17")
	notify(b.Call(101, 9), 11).Air(rt.Alice, moved).Expect(lost101+" disconnect_cause=17", "TNSS-HOLD-INFORM 3 indication call=101")

	notify(rt.New(t, "ms", "ms.hold.inform_1=no").Call(101, 9), 11).Expect()
	notify(rt.New(t, "ms", `ms.hidden_indications="*"`, "tncc-notify").Call(101, 9), 11).
		Expect("TNCC-NOTIFY indication call=101 notification_indicator=11")
}

func TestTerminalWithoutHold(t *testing.T) {
	b := rt.New(t, "ms", "ms.hold.supported=no").Call(101, 9)
	b.Primitive(invokeRequest, "call", 101).Expect("refused")
	b.Air(rt.Alice, rt.PDU("D-INFO", 9, invokeAck())).Expect("1 U-INFO id=9 [HOLD NOT SUPPORTED]")
}
