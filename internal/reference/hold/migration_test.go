package hold_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	noProfiles = "swmi.isimm=no"
	delayed    = "swmi.hold.prepared_delay=3s"
	preparedT9 = "north t9 CONNECT/CALL RESTORE PREPARED [return result 9 HOLD MIGRATION ACK]"
	restored   = "/CALL RESTORATION status=retrieved ni=12"
	pathClear  = " DISCONNECT/PATH CLEARING"
)

func moveTo(b *rt.Bench, ssi, mni int) *rt.Bench { return b.Control("migrate", "ssi", ssi, "mni", mni) }

func TestOldSwMI(t *testing.T) {
	const cleared = "2 D-RELEASE id=701 cause=17"
	b := moveTo(heldTwice(t, noProfiles), rt.Alice, rt.North)
	b.Expect("north r1 SETUP/CALL RESTORE PREPARE id=700 [invoke 1 HOLD MIGRATION 2]",
		"north r2 SETUP/CALL RESTORE PREPARE id=702 [invoke 2 HOLD MIGRATION 2]")
	b.ISI("north r2 CONNECT/CALL RESTORE PREPARED", nil, b.APDU(adapters.ReturnResult, 2, codec.Make("HOLD MIGRATION ACK"))).Expect()
	b.ISI("north r1 CONNECT/CALL RESTORE PREPARED", nil).Expect("north r1 DISCONNECT/DISCONNECT cause=17", cleared)
	b.ISI("north r2 FACILITY/CALL RESTORATION", rt.Params("notification_indicator", 12)).Expect("3 D-INFO id=703 ni=12")

	refusal := adapters.APDU{Type: adapters.ReturnError, InvokeID: 1, Params: rt.Params("error", "requestNotSupported", "not_supported", "pdu")}
	moveTo(held(t), rt.Alice, rt.North).ISI("north r1 RELEASE/", nil, refusal).Expect(cleared)
	moveTo(held(t), rt.Alice, rt.North).ISI("north r1 CONNECT/CALL RESTORATION", rt.Params("notification_indicator", 12)).
		Expect("2 D-INFO id=701 ni=12")
	moveTo(held(t, noProfiles, "swmi.hold.migration=no"), rt.Alice, rt.North).Expect(cleared)
}

func TestOldSwMIFindsTheNewOneOnThePath(t *testing.T) {
	b := moveTo(callingNina(t, noProfiles).Air(rt.Alice, invokeIn(700)), rt.Alice, rt.North)
	b.Expect("north r2 SETUP/END CALL RESTORE PREPARE id=700 original=r1 [invoke 1 HOLD MIGRATION 1]")
	b.ISI("north r2"+pathClear, nil).Expect()
	b.ISI("north r1 FACILITY/TX DEMAND", nil).Expect()

	b = rt.New(t, "swmi", noProfiles).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Sam, rt.South, rt.Alice, rt.Home))
	moveTo(b.Air(rt.Alice, rt.PDU("U-CONNECT", 700)).Air(rt.Alice, invokeIn(700)), rt.Alice, rt.North).
		Expect("north r1 SETUP/PATH CALL RESTORE PREPARE id=700 original=t1 [invoke 1 HOLD MIGRATION 1]")
}

// prepare hands over one of Nina's held calls from north. Its identifier, its
// link's number and its invoke identifier are all n.
func prepare(b *rt.Bench, kind string, n, calls int) *rt.Bench {
	params := rt.Params("ssi", rt.Nina, "extension", rt.North, "call_identifier", n, "calling", true, "simplex_duplex", "simplex")
	if kind != "" {
		params["original_link"] = "t1"
	}
	migration := codec.Make("HOLD MIGRATION").Set("number of calls on hold", uint64(calls))
	return b.ISI("north t"+string(rune('0'+n))+" SETUP/"+kind+"CALL RESTORE PREPARE", params, b.APDU(adapters.Invoke, n, migration))
}

func TestNewSwMI(t *testing.T) {
	const accept, preparedT8 = "4 D-LOCATION UPDATE ACCEPT", "north t8 CONNECT/CALL RESTORE PREPARED [return result 8 HOLD MIGRATION ACK]"
	b := rt.New(t, "swmi")
	prepare(b, "", 9, 2).Expect(preparedT9)
	b.Register(rt.Nina, 5).Expect(accept)
	prepare(b, "", 8, 2).Expect(preparedT8, "4 D-FACILITY [HOLD LOCATION CHANGE 1 2 9 700 8 701]")
	b.Wait(time.Hour).Air(rt.Nina, retrieveIn(700)).Expect("north t9 FACILITY"+restored, "4 D-INFO id=700 [HOLD RETRIEVE ACK 1]")
	b.Air(rt.Nina, invokeIn(700)).Air(rt.Nina, retrieveIn(700)).
		Expect("4 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "north t9 FACILITY/INFO DEMAND status=retrieved ni=12")

	const report = "4 D-FACILITY [HOLD LOCATION CHANGE 1 1 9 700]"
	prepare(rt.New(t, "swmi"), "", 9, 1).Register(rt.Nina, 5).Expect(accept, report)
	prepare(rt.New(t, "swmi").Register(rt.Nina, 5), "", 9, 2).Wait(10 * time.Second).Expect(report)
	prepare(rt.New(t, "swmi", "partial-location-change").Register(rt.Nina, 5), "", 9, 2).Expect(preparedT9, report)
	prepare(rt.New(t, "swmi", delayed).Register(rt.Nina, 5), "", 9, 1).Wait(3 * time.Second).Expect(preparedT9)
	prepare(foretell(rt.New(t, "swmi"), rt.Nina, 9, "stalled").Register(rt.Nina, 5), "", 9, 1).Wait(10*time.Second).
		Expect("north t9 DISCONNECT/DISCONNECT cause=17", "4 D-FACILITY [HOLD LOCATION CHANGE 2 1 9]")
}

func TestNewSwMIWithoutTheProcedure(t *testing.T) {
	const refusal = "north t9 DISCONNECT/DISCONNECT cause=17 [return error 9 error=requestNotSupported not_supported="
	prepare(rt.New(t, "swmi", "swmi.hold.migration=no"), "", 9, 1).Expect(refusal + "pdu]")
	prepare(rt.New(t, "swmi", "swmi.hold.supported=no"), "", 9, 1).Expect(refusal + "service]")
}

// arrivedAtEnd is the SwMI of Alice (700), whom Nina called over t1. Nina has
// migrated here with the call (701) on hold.
func arrivedAtEnd(t *testing.T, settings ...string) *rt.Bench {
	b := rt.New(t, "swmi", append(settings, noProfiles)...).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Alice, rt.Home))
	return prepare(b.Air(rt.Alice, rt.PDU("U-CONNECT", 700)), "END ", 9, 1).Register(rt.Nina, 5)
}

// arrivedOnPath is the SwMI through which Nina called Tom: t1, then r1 to south.
// Nina has migrated here with the call (700) on hold.
func arrivedOnPath(t *testing.T, settings ...string) *rt.Bench {
	b := rt.New(t, "swmi", append(settings, noProfiles)...).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Tom, rt.Home))
	return prepare(b.ISI("south r1 CONNECT/CONNECT", nil), "PATH ", 9, 1).Register(rt.Nina, 5)
}

// The branches of 5.4.2.1.1.4, and with a delayed answer those of 5.4.3.1.
func TestPathClearingOnRetrieval(t *testing.T) {
	const ack700, ack701 = "4 D-INFO id=700 [HOLD RETRIEVE ACK 1]", "4 D-INFO id=701 [HOLD RETRIEVE ACK 1]"
	for setting, carrier := range map[string]string{noProfiles: "FACILITY", delayed: "CONNECT"} {
		prepare(rt.New(t, "swmi", setting), "", 9, 1).Register(rt.Nina, 5).Air(rt.Nina, retrieveIn(700)).
			Expect("north t9 "+carrier+restored, ack700)

		b := arrivedAtEnd(t, setting)
		b.Air(rt.Nina, retrieveIn(701)).Expect("north t9"+pathClear, ack701, "1 D-INFO id=700 ni=12")
		b.Wait(time.Hour).Expect()
		moveTo(arrivedAtEnd(t, setting), rt.Alice, rt.South).Air(rt.Nina, retrieveIn(701)).
			Expect("north t9"+pathClear, "south r1 FACILITY"+restored, ack701)
		moveTo(arrivedAtEnd(t, setting), rt.Alice, rt.North).Air(rt.Nina, retrieveIn(701)).Expect("north r1 FACILITY"+restored, ack701)

		arrivedOnPath(t, setting).Air(rt.Nina, retrieveIn(700)).Expect("north t9"+pathClear, "south r1 FACILITY"+restored, ack700)
		moveTo(arrivedOnPath(t, setting), rt.Tom, rt.North).Air(rt.Nina, retrieveIn(700)).
			Expect("south r1"+pathClear, "north t9 "+carrier+restored, ack700)
	}
}

// The branches of 5.4.2.1.1.3.
func TestPathClearingOnASecondMigration(t *testing.T) {
	const migration = " [invoke 1 HOLD MIGRATION 1]"
	moveTo(arrivedAtEnd(t, "pss1-release"), rt.Nina, rt.South).
		Expect("north t9"+pathClear, "south r1 SETUP/CALL RESTORE PREPARE id=701"+migration)
	moveTo(moveTo(arrivedAtEnd(t), rt.Alice, rt.North), rt.Nina, rt.South).Expect("south r2 SETUP/CALL RESTORE PREPARE id=701" + migration)
	moveTo(arrivedOnPath(t), rt.Nina, rt.South).
		Expect("north t9"+pathClear, "south r2 SETUP/END CALL RESTORE PREPARE id=700 original=r1"+migration)
	moveTo(moveTo(arrivedOnPath(t), rt.Tom, rt.North), rt.Nina, rt.South).
		Expect("south r1"+pathClear, "south r2 SETUP/CALL RESTORE PREPARE id=700"+migration)
}

func TestClearingEndsADetour(t *testing.T) {
	arrivedAtEnd(t).Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "4 D-RELEASE id=701 cause=1",
		"north t1 DISCONNECT/DISCONNECT cause=1", "north t9 DISCONNECT/DISCONNECT cause=1")
}
