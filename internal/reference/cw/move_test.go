package cw_test

import (
	"strconv"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	noProfiles = "swmi.isimm=no"
	delayed    = "swmi.cw.prepared_delay=3s"
	preparedT9 = "north t9 CONNECT/CALL RESTORE PREPARED [return result 9 CW MIGRATION ACK]"
	pathClear  = " DISCONNECT/PATH CLEARING"
	callerLost = "3 D-RELEASE id=702 cause=17"
)

func goNorth(b *rt.Bench, ssi int) *rt.Bench {
	return b.Control("migrate", "ssi", ssi, "mni", rt.North)
}

func locationChange(calls uint64) *codec.PDU {
	return facility(0, codec.Make("CW LOCATION CHANGE").Set("number of waiting calls", calls))
}

func TestSwMIFollowsARoamingUser(t *testing.T) {
	const ack = "1 D-FACILITY [CW LOCATION CHANGE ACK "
	roamed := func(outcome string, settings ...string) *rt.Bench {
		return waiting(t, settings...).Control("location-change-outcome", "ssi", rt.Alice, "call_identifier", 703, "outcome", outcome).
			Register(rt.Alice, 4)
	}
	b := roamed("changed")
	b.Expect("1 D-LOCATION UPDATE ACCEPT")
	b.Air(rt.Alice, locationChange(1)).Expect(ack + "1 1 703 704]")
	b.Air(rt.Alice, rt.PDU("U-CONNECT", 704)).Expect("3 D-CONNECT id=702 grant=1", "1 D-CONNECT ACKNOWLEDGE id=704 grant=1")
	roamed("lost").Air(rt.Alice, locationChange(1)).Expect(ack + "2 1 703]")
	roamed("stalled").Wait(5*time.Second).Air(rt.Alice, locationChange(1)).Wait(10*time.Second).Expect(callerLost, ack+"2 1 703]")

	restore := codec.Make("U-RESTORE").Carrying(locationChange(1))
	roamed("kept").Air(rt.Alice, restore).Expect("1 D-RESTORE-ACK", ack+"0]")
	roamed("kept", "answer-in-restore-ack").Air(rt.Alice, restore).Expect("1 D-RESTORE-ACK D-FACILITY [CW LOCATION CHANGE ACK 0]")

	b = roamed("kept", "swmi.cw.location_change=no")
	b.Expect("1 D-LOCATION UPDATE ACCEPT", callerLost, "1 D-RELEASE id=703 cause=17")
	b.Air(rt.Alice, locationChange(1)).Expect("1 D-FACILITY [CW ACTION NOT SUPPORTED 12]")
}

func TestOldSwMI(t *testing.T) {
	migrated := func(settings ...string) *rt.Bench {
		return goNorth(waiting(t, append(settings, noProfiles)...).Air(rt.Bob, rt.PDU("U-DISCONNECT", 701)), rt.Alice)
	}
	b := migrated()
	b.Expect("north r1 SETUP/CALL RESTORE PREPARE id=703 [invoke 1 CW MIGRATION 1]")
	b.ISI("north r1 CONNECT/CALL RESTORE PREPARED", nil, b.APDU(adapters.ReturnResult, 1, codec.Make("CW MIGRATION ACK"))).Expect()
	connected := []string{"3 D-CONNECT id=702 grant=1", "north r1 FACILITY/CONNECT ACKNOWLEDGE grant=1"}
	b.ISI("north r1 FACILITY/CONNECT", nil).Expect(connected...)
	migrated().ISI("north r1 CONNECT/CONNECT", nil).Expect(connected...)

	migrated().ISI("north r1 CONNECT/CALL RESTORE PREPARED", nil).Expect(callerLost, "north r1 DISCONNECT/DISCONNECT cause=17")
	migrated().ISI("north r1 RELEASE/", nil, adapters.APDU{Type: adapters.Reject, InvokeID: 1}).Expect(callerLost)
	migrated("swmi.cw.migration=no").Expect(callerLost)
}

// prepare hands over a call that waits for that user, from north. Its
// identifier, its link's number and its invoke identifier are all n.
func prepare(b *rt.Bench, kind, original string, ssi, mni, n, calls int) *rt.Bench {
	params := rt.Params("ssi", ssi, "extension", mni, "call_identifier", n, "calling", false, "simplex_duplex", "simplex")
	if kind != "" {
		params["original_link"] = original
	}
	migration := codec.Make("CW MIGRATION").Set("number of waiting calls", uint64(calls))
	return b.ISI("north t"+strconv.Itoa(n)+" SETUP/"+kind+"CALL RESTORE PREPARE", params, b.APDU(adapters.Invoke, n, migration))
}

func ninaArrives(b *rt.Bench, n, calls int) *rt.Bench {
	return prepare(b, "", "", rt.Nina, rt.North, n, calls)
}

func asks(b *rt.Bench, ssi uint32, calls uint64) *rt.Bench {
	return b.Register(ssi, 5).Air(ssi, locationChange(calls))
}

func TestNewSwMI(t *testing.T) {
	const ack = "4 D-FACILITY [CW LOCATION CHANGE ACK "
	b := ninaArrives(network(t), 9, 1)
	b.Expect(preparedT9)
	asks(b, rt.Nina, 1).Expect(ack + "1 1 9 700]")
	b.Wait(45*time.Second).Expect("north t9 DISCONNECT/DISCONNECT cause=13", "4 D-RELEASE id=700 cause=13")

	b = ninaArrives(asks(network(t), rt.Nina, 2), 8, 2)
	ninaArrives(b, 9, 2).Expect(preparedT9, ack+"1 2 8 700 9 701]")
	ninaArrives(asks(network(t), rt.Nina, 2), 9, 2).Wait(10 * time.Second).Expect(ack + "1 1 9 700]")
	asks(network(t), rt.Nina, 1).Wait(10 * time.Second).Expect(ack + "0]")
	asks(ninaArrives(network(t, delayed), 9, 1), rt.Nina, 1).Wait(3 * time.Second).Expect(preparedT9)

	b = ninaArrives(asks(network(t, "partial-location-change"), rt.Nina, 2), 9, 2)
	b.Expect(preparedT9, ack+"1 1 9 700]")
	b.Wait(20 * time.Second).Expect()

	ninaArrives(network(t, "swmi.cw.migration=no"), 9, 1).
		Expect("north t9 DISCONNECT/DISCONNECT cause=17 [return error 9 error=requestNotSupported not_supported=pdu]")
}

// The branches of 5.4.2.1.2.3, and with a delayed answer those of 5.4.3.1.
func TestAcceptanceAfterAMigration(t *testing.T) {
	waits := rt.Params("notification_indicator", 10, "call_status", "waiting")
	for setting, carrier := range map[string]string{noProfiles: "FACILITY", delayed: "CONNECT"} {
		asks(ninaArrives(network(t, setting), 9, 1), rt.Nina, 1).Air(rt.Nina, rt.PDU("U-CONNECT", 700)).
			Expect("north t9 "+carrier+"/CONNECT", "4 D-CONNECT ACKNOWLEDGE id=700 grant=1")

		// Alice (700) has called Nina (701) over r1.
		atEnd := func() *rt.Bench {
			b := network(t, setting).Air(rt.Alice, rt.Dial(rt.Nina)).ISI("north r1 ALERTING/ALERTING", waits)
			return asks(prepare(b, "END ", "r1", rt.Nina, rt.North, 9, 1), rt.Nina, 1)
		}
		accept, acknowledged := rt.PDU("U-CONNECT", 701), "4 D-CONNECT ACKNOWLEDGE id=701 grant=1"
		atEnd().Air(rt.Nina, accept).Expect("north t9"+pathClear, "1 D-CONNECT id=700 grant=1", acknowledged)
		goNorth(atEnd(), rt.Alice).Air(rt.Nina, accept).Expect("north r2 FACILITY/CONNECT", acknowledged)

		// Sam has called Tom (700), who was visiting north: t1, then r1.
		onPath := func() *rt.Bench {
			b := goNorth(network(t, setting), rt.Tom).ISI("south t1 SETUP/SETUP", rt.ISISetup(rt.Sam, rt.South, rt.Tom, rt.Home))
			return asks(prepare(b.ISI("north r1 ALERTING/ALERTING", waits), "PATH ", "r1", rt.Tom, rt.Home, 9, 1), rt.Tom, 1)
		}
		accept, acknowledged = rt.PDU("U-CONNECT", 700), "6 D-CONNECT ACKNOWLEDGE id=700 grant=1"
		onPath().Air(rt.Tom, accept).Expect("north t9"+pathClear, "south t1 CONNECT/CONNECT", acknowledged)
		goNorth(onPath(), rt.Sam).Air(rt.Tom, accept).Expect("south t1"+pathClear, "north t9 "+carrier+"/CONNECT", acknowledged)

		onPath().ISI("south t2 SETUP/PATH CALL RESTORE PREPARE", rt.Params("ssi", rt.Sam, "extension", rt.South,
			"call_identifier", 5, "calling", true, "simplex_duplex", "simplex", "original_link", "t1")).
			Register(rt.Sam, 5).Air(rt.Sam, rt.Restore(5)).Air(rt.Tom, accept).
			Expect("north t9"+pathClear, "south t2"+pathClear, "5 D-CONNECT id=701 grant=1", acknowledged)
	}
}
