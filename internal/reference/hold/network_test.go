package hold_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func invokeIn(id uint64) *codec.PDU   { return rt.PDU("U-INFO", id, codec.Make("HOLD INVOKE")) }
func retrieveIn(id uint64) *codec.PDU { return rt.PDU("U-INFO", id, codec.Make("HOLD RETRIEVE")) }
func demand() *codec.PDU              { return rt.PDU("U-TX DEMAND", 700, codec.Make("HOLD RETRIEVE")) }

// held is a SwMI in which Alice (700) has her call with Bob (701) on hold.
func held(t *testing.T, settings ...string) *rt.Bench {
	return rt.New(t, "swmi", settings...).Connect(rt.Alice, rt.Bob, 701).Air(rt.Alice, invokeIn(700))
}

// heldTwice adds her call (702) with Carol (703).
func heldTwice(t *testing.T, settings ...string) *rt.Bench {
	return held(t, settings...).Connect(rt.Alice, rt.Carol, 703).Air(rt.Alice, invokeIn(702))
}

// callingNina is a SwMI in which Alice (700) has called Nina over link r1.
func callingNina(t *testing.T, settings ...string) *rt.Bench {
	return rt.New(t, "swmi", settings...).Air(rt.Alice, rt.Dial(rt.Nina)).ISI("north r1 CONNECT/CONNECT", nil)
}

func foretell(b *rt.Bench, ssi, id int, outcome string) *rt.Bench {
	return b.Control("location-change-outcome", "ssi", ssi, "call_identifier", id, "outcome", outcome)
}

func TestSwMIHoldsAndRetrieves(t *testing.T) {
	b := held(t)
	b.Expect("1 D-INFO id=700 [HOLD INVOKE ACK 1]", "2 D-INFO id=701 ni=11")
	b.Air(rt.Alice, invokeIn(700)).Expect("1 D-INFO id=700 [HOLD INVOKE ACK 1]")
	b.Air(rt.Bob, rt.PDU("U-TX DEMAND", 701)).Expect("2 D-TX GRANTED id=701 grant=1")
	b.Air(rt.Alice, retrieveIn(700)).Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "2 D-INFO id=701 ni=12")
	held(t).Air(rt.Alice, demand()).
		Expect("1 D-TX GRANTED id=700 grant=0 [HOLD RETRIEVE ACK 1]", "2 D-TX GRANTED id=701 grant=3 ni=12")
	held(t, "ack-in-d-info").Air(rt.Alice, demand()).
		Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "1 D-TX GRANTED id=700 grant=0", "2 D-TX GRANTED id=701 grant=3 ni=12")
	held(t, "notification-before-ack").Expect("2 D-INFO id=701 ni=11", "1 D-INFO id=700 [HOLD INVOKE ACK 1]")
}

func TestSwMIRefusesToHold(t *testing.T) {
	rt.New(t, "swmi").Connect(rt.Carol, rt.Bob, 701).Air(rt.Carol, invokeIn(700)).Expect("3 D-INFO id=700 [HOLD INVOKE ACK 0 1]")
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(rt.Group).Set("basic service information", 4)).Air(rt.Alice, invokeIn(700)).
		Expect("1 D-INFO id=700 [HOLD INVOKE ACK 0 0]")
	held(t, "swmi.hold.supported=no").Expect("1 D-INFO id=700 [HOLD NOT SUPPORTED]")

	b := heldTwice(t, "swmi.hold.max_calls=1")
	b.Expect("1 D-INFO id=702 [HOLD INVOKE ACK 0 3]")
	b.Air(rt.Bob, rt.PDU("U-DISCONNECT", 701)).Expect("2 D-RELEASE id=701 cause=1", "1 D-RELEASE id=700 cause=1")
	b.Air(rt.Alice, invokeIn(702)).Expect("1 D-INFO id=702 [HOLD INVOKE ACK 1]", "3 D-INFO id=703 ni=11")
}

func TestSwMIRefusesToRetrieve(t *testing.T) {
	held(t).Air(rt.Alice, retrieveIn(5)).Expect("1 D-RELEASE id=5 cause=10 [HOLD RETRIEVE ACK 0 5]")
	held(t).Air(rt.Bob, retrieveIn(701)).Expect("2 D-RELEASE id=701 cause=17 [HOLD RETRIEVE ACK 0 5]", "1 D-RELEASE id=700 cause=17")
	held(t, "disconnect-for-release").Air(rt.Bob, rt.PDU("U-DISCONNECT", 701)).Air(rt.Alice, retrieveIn(700)).
		Expect("1 D-DISCONNECT id=700 cause=10 [HOLD RETRIEVE ACK 0 4]")

	b := held(t).Control("congestion", "on", true)
	b.Air(rt.Alice, demand()).Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 0 2]")
	b.Control("congestion", "on", false).Air(rt.Alice, retrieveIn(700)).
		Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "2 D-INFO id=701 ni=12")
	held(t, "congestion-final").Control("congestion", "on", true).Air(rt.Alice, retrieveIn(700)).
		Expect("1 D-RELEASE id=700 cause=5 [HOLD RETRIEVE ACK 0 2]", "2 D-RELEASE id=701 cause=5")
}

func TestUnsupportedAndMalformedPDUs(t *testing.T) {
	truncated, _ := codec.ParseBits("001100 011")
	b := held(t, "swmi.hold.interrogation=no")
	b.Air(rt.Alice, rt.PDU("U-FACILITY", 0, codec.Make("HOLD INTERROGATE"))).Expect("1 D-FACILITY [HOLD ACTION NOT SUPPORTED 5]")
	b.Air(rt.Alice, rt.PDU("U-INFO", 700, codec.Make("SS PDU").Set("ss type", 12).Set("ss pdu type", 20))).
		Expect("1 D-INFO id=700 [HOLD ACTION NOT SUPPORTED 20]")
	b.Air(rt.Alice, rt.PDU("U-INFO", 700, codec.Raw(truncated))).Expect()
	b.Air(rt.Alice, retrieveIn(700)).Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "2 D-INFO id=701 ni=12")
}

func TestHoldOverTheISI(t *testing.T) {
	b := callingNina(t)
	b.Air(rt.Alice, invokeIn(700)).Expect("1 D-INFO id=700 [HOLD INVOKE ACK 1]", "north r1 FACILITY/INFO DEMAND status=on hold ni=11")
	b.Air(rt.Alice, retrieveIn(700)).Expect("1 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "north r1 FACILITY/INFO DEMAND status=retrieved ni=12")
	b.Air(rt.Alice, invokeIn(700)).Air(rt.Alice, demand()).
		Expect("1 D-TX GRANTED id=700 grant=0 [HOLD RETRIEVE ACK 1]", "north r1 FACILITY/TX GRANTED status=retrieved ni=12 grant=3")

	b = rt.New(t, "swmi").ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Alice, rt.Home)).Air(rt.Alice, rt.PDU("U-CONNECT", 700))
	b.Air(rt.Alice, invokeIn(700)).Air(rt.Alice, demand()).
		Expect("1 D-TX GRANTED id=700 grant=2 [HOLD RETRIEVE ACK 1]", "north t1 FACILITY/TX DEMAND status=retrieved ni=12")
}

func TestAffectedSwMI(t *testing.T) {
	b := callingNina(t, "swmi.hold.supported=no")
	b.ISI("north r1 FACILITY/INFO DEMAND", rt.Params("notification_indicator", 11)).Expect("1 D-INFO id=700 ni=11")
	b.ISI("north r1 FACILITY/CALL RESTORATION", rt.Params("notification_indicator", 12)).Expect("1 D-INFO id=700 ni=12")
	b.ISI("north r1 FACILITY/TX DEMAND", rt.Params("notification_indicator", 12)).
		Expect("north r1 FACILITY/TX GRANTED grant=0", "1 D-TX GRANTED id=700 grant=3 ni=12")
}

func callingOutside(b *rt.Bench) *rt.Bench {
	return b.Air(rt.Alice, rt.Dial(rt.Gateway).Add("external subscriber number digit", 4, 2)).Control("external", "number", "42", "event", "answer")
}

func TestExternalUserHolds(t *testing.T) {
	b := callingOutside(rt.New(t, "swmi"))
	b.Control("external", "number", "42", "event", "hold").Expect("1 D-INFO id=700 ni=11")
	b.Control("external", "number", "42", "event", "retrieve").Expect("1 D-INFO id=700 ni=12")
	callingOutside(rt.New(t, "swmi", "swmi.hold.gateway_notification=no")).Control("external", "number", "42", "event", "hold").Expect()
}

func TestSwMIIsInterrogated(t *testing.T) {
	ask := rt.PDU("U-FACILITY", 0, codec.Make("HOLD INTERROGATE"))
	b := held(t).Connect(rt.Alice, rt.Vera, 703).Air(rt.Alice, invokeIn(702))
	callingOutside(b).Air(rt.Alice, invokeIn(704))
	b.Air(rt.Carol, rt.Dial(rt.Alice).Set("clir control", 3)).Air(rt.Alice, rt.PDU("U-CONNECT", 706)).Air(rt.Alice, invokeIn(706))
	b.Air(rt.Alice, ask).Expect("1 D-FACILITY [HOLD INTERROGATE ACK 1 4 700 0 2 702 1 7 200 704 2 30 2 4 2 706 7]")
	b.Air(rt.Bob, ask).Expect("2 D-FACILITY [HOLD INTERROGATE ACK 1 0]")
	b.Air(rt.Carol, ask).Expect("3 D-FACILITY [HOLD INTERROGATE ACK 0 1 0]")
}

func TestServedUserRoams(t *testing.T) {
	const accept = "1 D-LOCATION UPDATE ACCEPT"
	b := heldTwice(t, "disconnect-for-release")
	b.Register(rt.Alice, 4).Expect(accept, "1 D-FACILITY [HOLD LOCATION CHANGE 1 2 700 704 702 705]")
	b.Air(rt.Alice, retrieveIn(700)).
		Expect("1 D-RELEASE id=700 cause=10 [HOLD RETRIEVE ACK 0 3]", "1 D-FACILITY [HOLD LOCATION CHANGE 1 1 700 704]")
	b.Air(rt.Alice, retrieveIn(704)).Expect("1 D-INFO id=704 [HOLD RETRIEVE ACK 1]", "2 D-INFO id=701 ni=12")

	held(t, "identifiers-kept").Register(rt.Alice, 4).Expect(accept)
	foretell(foretell(heldTwice(t), rt.Alice, 700, "kept"), rt.Alice, 702, "lost").Register(rt.Alice, 4).
		Expect(accept, "3 D-RELEASE id=703 cause=17", "1 D-FACILITY [HOLD LOCATION CHANGE 2 1 702]")
	foretell(heldTwice(t), rt.Alice, 700, "stalled").Register(rt.Alice, 4).Wait(10*time.Second).
		Expect("2 D-RELEASE id=701 cause=17", "1 D-FACILITY [HOLD LOCATION CHANGE 3 1 702 704 1 700]")
	foretell(held(t, "swmi.controls.stall_call=no"), rt.Alice, 700, "stalled").Expect("unsupported")
	held(t, "swmi.hold.location_change=no", "pixit.roaming_cause=14").Register(rt.Alice, 4).
		Expect(accept, "1 D-RELEASE id=700 cause=14", "2 D-RELEASE id=701 cause=14")
}
