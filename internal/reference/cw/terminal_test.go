package cw_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	failed  = "TNSS-CW-INVOCATION FAILURE indication call=1 invocation_failure_cause="
	lost    = "TNCC-RELEASE indication call=1"
	offered = "TNCC-SETUP indication call=1 communication_type=individual hook_method=hook simplex_duplex=simplex"
)

func down(b *rt.Bench, name string, id uint64, ss ...*codec.PDU) *rt.Bench {
	return b.Air(rt.Alice, rt.PDU(name, id, ss...))
}

// busyTerminal is in call 101, whose identifier is 50.
func busyTerminal(t *testing.T, settings ...string) *rt.Bench {
	return rt.New(t, "ms", settings...).Reset(world()).Call(101, 50)
}

func letWait(b *rt.Bench, handle int, id uint64) *rt.Bench {
	return down(b, "D-SETUP", id).Primitive("TNSS-CW-INVOKE request", "call", handle)
}

// waitingTerminal also has call 1 waiting, whose identifier is 61.
func waitingTerminal(t *testing.T, settings ...string) *rt.Bench {
	return letWait(busyTerminal(t, settings...), 1, 61)
}

// onlyWaiting has no active call any more.
func onlyWaiting(t *testing.T, settings ...string) *rt.Bench {
	return down(waitingTerminal(t, settings...), "D-RELEASE", 50)
}

func complete(b *rt.Bench, handle int) *rt.Bench {
	return b.Primitive("TNCC-COMPLETE request", "call", handle)
}

func roam(b *rt.Bench) *rt.Bench { return b.Control("roam", "location_area", 20) }

func migrate(b *rt.Bench) *rt.Bench {
	return b.Control("migrate", "mni", rt.North, "location_area", 20)
}

func renumbered(old, updated uint64) *codec.PDU {
	return codec.Make("CW LOCATION CHANGE ACK").Set("waiting call change", 1).
		Set("old call identifier", old).Set("new call identifier", updated)
}

func unsupportedType(pduType uint64) *codec.PDU {
	return codec.Make("CW ACTION NOT SUPPORTED").Set("requested ss pdu type", pduType)
}

func TestTerminalLetsCallsWait(t *testing.T) {
	b := busyTerminal(t, "ms.cw.max_calls=2")
	down(b, "D-SETUP", 61).Expect(offered)
	b.Primitive("TNSS-CW-INVOKE request", "call", 1).Expect("1 U-ALERT id=61 [CW INVOKE]")
	down(letWait(b, 2, 62), "D-SETUP", 63).Expect("1 U-DISCONNECT id=63 cause=2")
	b.Primitive("TNSS-CW-INVOKE request", "call", 101).Expect("refused")
	b.Primitive("TNSS-HOLD-INVOKE request", "call", 101)
	down(b, "D-INFO", 50, codec.Make("HOLD INVOKE ACK").Set("invocation result", 1))
	complete(b, 2).Expect("1 U-CONNECT id=62")
	down(b, "D-CONNECT ACKNOWLEDGE", 62).Wait(45*time.Second).Expect("1 U-DISCONNECT id=61 cause=13", lost+" disconnect_cause=13")
	b.Wait(time.Hour).Expect()

	waitingTerminal(t, "ms.cw.waiting_timer=0s").Wait(time.Hour).Expect()
	down(rt.New(t, "ms").Call(101, 50), "D-SETUP", 61).Expect("1 U-DISCONNECT id=61 cause=2")
}

func TestTerminalInAGroupCall(t *testing.T) {
	for option, want := range map[string]string{
		"yes": "TNCC-SETUP indication call=2 communication_type=individual hook_method=hook simplex_duplex=simplex",
		"no":  "1 U-DISCONNECT id=61 cause=2",
	} {
		b := rt.New(t, "ms", "ms.cw.group_calls="+option).Reset(world())
		down(b.Air(rt.Group, rt.PDU("D-SETUP", 50).Set("basic service information", 4)), "D-SETUP", 61).Expect(want)
	}
}

func TestTerminalReportsAFailedInvocation(t *testing.T) {
	for cause, words := range []string{"any reason", "not subscribed", "not activated", "maximum reached"} {
		failure := codec.Make("CW INVOCATION FAILURE").Set("invocation failure cause", uint64(cause))
		b := down(waitingTerminal(t), "D-INFO", 61, failure)
		b.Expect(failed + words)
		complete(b, 1).Expect("1 U-CONNECT id=61")
		down(waitingTerminal(t), "D-RELEASE", 61, failure).Expect(failed+words, lost+" disconnect_cause=1")
	}
	down(waitingTerminal(t), "D-INFO", 61, unsupportedType(3)).Expect()
	down(waitingTerminal(t), "D-INFO", 61, codec.Make("CW ISI PROBLEM")).Expect(failed + "protocol problem")
	down(waitingTerminal(t, "clear-after-invocation-failure"), "D-INFO", 61, codec.Make("CW NOT SUPPORTED")).
		Expect(failed+"not supported", "1 U-DISCONNECT id=61 cause=2", lost+" disconnect_cause=2")
}

func TestTerminalRoams(t *testing.T) {
	const change, restore = "1 U-FACILITY [CW LOCATION CHANGE 1]", "1 U-RESTORE U-CALL RESTORE id=50"
	roam(waitingTerminal(t)).Accept().Expect(change, restore)
	b := roam(waitingTerminal(t, "restoration-before-location-change")).Accept()
	b.Expect(restore)
	b.Air(rt.Alice, codec.Make("D-RESTORE-ACK").Carrying(rt.PDU("D-CALL RESTORE", 50))).Expect(change)

	b = roam(letWait(onlyWaiting(t), 2, 62))
	b.Expect("1 U-LOCATION UPDATE DEMAND type=4")
	b.Accept().Expect("1 U-RESTORE U-FACILITY [CW LOCATION CHANGE 2]")
	ack := renumbered(62, 72).Set("waiting call change", 3).Set("lost call identifier", 61)
	b.Air(rt.Alice, codec.Make("D-RESTORE-ACK").Carrying(rt.PDU("D-FACILITY", 0, ack))).Expect(lost)
	roam(b).Accept().Expect("1 U-RESTORE U-FACILITY [CW LOCATION CHANGE 1]")
	complete(down(b, "D-FACILITY", 0, renumbered(72, 82)), 2).Expect("1 U-CONNECT id=82")

	complete(roam(onlyWaiting(t)).Accept(), 1).Expect("1 U-CONNECT id=61")
	complete(roam(onlyWaiting(t, "acceptance-awaits-ack")).Accept(), 1).Expect()
	roam(onlyWaiting(t, "ms.cw.location_change=no")).Expect("1 U-LOCATION UPDATE DEMAND type=4", lost)
}

func TestTerminalMigrates(t *testing.T) {
	b := migrate(onlyWaiting(t))
	b.Expect("1 U-LOCATION UPDATE DEMAND type=5")
	complete(b, 1).Accept().Expect("1 U-FACILITY [CW LOCATION CHANGE 1]")
	down(b, "D-FACILITY", 0, renumbered(61, 71)).Expect("1 U-CONNECT id=71")

	for _, reject := range []*codec.PDU{codec.Make("CW NOT SUPPORTED"), unsupportedType(12)} {
		down(complete(migrate(onlyWaiting(t)).Accept(), 1), "D-FACILITY", 0, reject).Expect(lost)
	}
}

func TestTerminalActivates(t *testing.T) {
	const (
		activation   = "TNSS-CW-ACTIVATE ACK indication activation_"
		deactivation = "TNSS-CW-DEACTIVATE ACK indication deactivation_"
	)
	b := rt.New(t, "ms")
	b.Primitive("TNSS-CW-ACTIVATE request").Expect("1 U-FACILITY [CW ACTIVATE]")
	b.Primitive("TNSS-CW-DEACTIVATE request").Expect("1 U-FACILITY [CW DEACTIVATE]")
	down(b, "D-FACILITY", 0, unsupportedType(7)).Expect(deactivation + "failure_cause=not supported deactivation_result=unsuccessful")
	down(b, "D-FACILITY", 0, activated()).Expect(activation + "result=successful")
	down(b, "D-FACILITY", 0, activated()).Expect()

	refusal := codec.Make("CW ACTIVATE ACK").Set("activation/deactivation result", 0).Set("activation/deactivation failure cause", 1)
	down(b.Primitive("TNSS-CW-ACTIVATE request"), "D-FACILITY", 0, refusal).
		Expect(activation + "failure_cause=not subscribed activation_result=unsuccessful")
	rt.New(t, "ms", "ms.cw.activation=no").Primitive("TNSS-CW-ACTIVATE request").Expect("refused")
}

func TestCallingTerminal(t *testing.T) {
	const inform1, released = "TNSS-CW-INFORM 1 indication call=101", "TNCC-RELEASE indication call=101 disconnect_cause=17"
	alerted := func(settings ...string) *rt.Bench {
		return rt.New(t, "ms", settings...).Primitive("TNCC-SETUP request", "call", 101, "called_party_ssi", rt.Bob,
			"communication_type", "individual", "hook_method", "hook", "simplex_duplex", "simplex").
			Air(rt.Alice, rt.PDU("D-ALERT", 50).Set("notification indicator", 10))
	}
	moved := rt.PDU("D-RELEASE", 50).Set("disconnect cause", 17)
	alerted().Expect(inform1, "TNCC-ALERT indication call=101")
	alerted().Air(rt.Alice, moved).Expect(released, "TNSS-CW-INFORM 2 indication call=101")
	alerted("ms.cw.inform_2=no").Air(rt.Alice, moved).Expect(released)
	down(alerted(), "D-CONNECT", 50).Air(rt.Alice, moved).Expect(released)
	busyTerminal(t).Air(rt.Alice, rt.PDU("D-INFO", 50).Set("notification indicator", 10)).Expect(inform1)
}
