package swmi_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func TestIndividualCall(t *testing.T) {
	b := rt.New(t, "swmi")
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Expect("1 D-CALL PROCEEDING id=700", "2 D-SETUP id=701 grant=1 from=1")
	b.Air(rt.Bob, rt.PDU("U-ALERT", 701)).Expect("1 D-ALERT id=700")
	b.Air(rt.Bob, rt.PDU("U-CONNECT", 701)).Expect("1 D-CONNECT id=700 grant=1", "2 D-CONNECT ACKNOWLEDGE id=701 grant=1")
	b.Air(rt.Bob, rt.PDU("U-TX DEMAND", 701)).Expect("2 D-TX GRANTED id=701 grant=0", "1 D-TX GRANTED id=700 grant=3")
	b.Air(rt.Alice, rt.PDU("U-TX DEMAND", 700)).Expect("1 D-TX GRANTED id=700 grant=3")
	b.Air(rt.Bob, rt.PDU("U-TX CEASED", 701)).Expect("1 D-TX CEASED id=700", "2 D-TX CEASED id=701")
	b.Air(rt.Carol, rt.Dial(rt.Bob)).Expect("3 D-CALL PROCEEDING id=702", "3 D-RELEASE id=702 cause=2")
	b.Wait(time.Hour).Expect()
	b.Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "2 D-RELEASE id=701 cause=1")
	b.Air(rt.Alice, rt.PDU("U-INFO", 700)).Expect("1 D-RELEASE id=700 cause=10")
}

func TestCallsThatFail(t *testing.T) {
	const proceeding = "1 D-CALL PROCEEDING id=700"
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(99)).Expect(proceeding, "1 D-RELEASE id=700 cause=16")
	rt.New(t, "swmi", "swmi.isi=no").Air(rt.Alice, rt.Dial(rt.Nina)).Expect(proceeding, "1 D-RELEASE id=700 cause=3")
	rt.New(t, "swmi").Control("congestion", "on", true).Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, "1 D-RELEASE id=700 cause=5")
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(rt.Bob)).Wait(time.Minute).Expect("1 D-RELEASE id=700 cause=13", "2 D-RELEASE id=701 cause=13")
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(rt.Bob)).Air(rt.Alice, rt.PDU("U-DISCONNECT", 0)).
		Expect("1 D-RELEASE id=700 cause=1", "2 D-RELEASE id=701 cause=1")
}

func TestBasicCallVariants(t *testing.T) {
	b := rt.New(t, "swmi", "no-call-proceeding", "one-call-identifier", "high-call-identifiers", "disconnect-for-release")
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Expect("2 D-SETUP id=16382 grant=1 from=1")
	b.Air(rt.Bob, rt.PDU("U-DISCONNECT", 16382)).Expect("2 D-RELEASE id=16382 cause=1",
		"1 D-CALL PROCEEDING id=16382", "1 D-DISCONNECT id=16382 cause=1")
	b.Air(rt.Alice, rt.PDU("U-RELEASE", 16382)).Expect()
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Air(rt.Vera, rt.Dial(rt.Carol)).Expect("3 D-SETUP id=1 grant=1 from=7")

	rt.New(t, "swmi", "extra-progress").Connect(rt.Alice, rt.Bob, 701).Expect("1 D-CONNECT id=700 grant=1", "1 D-INFO id=700",
		"2 D-CONNECT ACKNOWLEDGE id=701 grant=1", "2 D-INFO id=701")
}

func TestCLIR(t *testing.T) {
	const proceeding = "1 D-CALL PROCEEDING id=700"
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(rt.Bob).Set("clir control", 3)).Expect(proceeding, "2 D-SETUP id=701 grant=1")
	rt.New(t, "swmi", "swmi.clir=no").Air(rt.Alice, rt.Dial(rt.Bob).Set("clir control", 3)).Expect(proceeding, "2 D-SETUP id=701 grant=1 from=1")
}

func TestGroupCall(t *testing.T) {
	setup := func() *codec.PDU { return rt.Dial(rt.Group).Set("basic service information", 4) }
	b := rt.New(t, "swmi")
	b.Air(rt.Alice, setup()).Expect("1 D-CALL PROCEEDING id=700", "20 D-SETUP id=700 grant=1 from=1", "1 D-CONNECT id=700 grant=1")
	b.Air(rt.Bob, rt.PDU("U-TX DEMAND", 700)).
		Expect("2 D-TX GRANTED id=700 grant=0", "1 D-TX GRANTED id=700 grant=3", "20 D-TX GRANTED id=700 grant=3")
	b.Air(rt.Vera, setup()).Expect("7 D-CALL PROCEEDING id=701", "7 D-RELEASE id=701 cause=2")
	b.Air(rt.Carol, rt.PDU("U-DISCONNECT", 700)).Expect("3 D-RELEASE id=700 cause=1")
	b.Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "20 D-RELEASE id=700 cause=1")
}

func TestGateway(t *testing.T) {
	b := rt.New(t, "swmi")
	b.Air(rt.Alice, rt.Dial(rt.Gateway).Add("external subscriber number digit", 1, 1, 2)).Expect("1 D-CALL PROCEEDING id=700")
	b.Control("external", "number", "113", "event", "answer").Expect("unsupported")
	b.Control("external", "number", "112", "event", "answer").Expect("1 D-CONNECT id=700 grant=1")
	b.Control("external", "number", "112", "event", "release").Expect("1 D-RELEASE id=700 cause=1")
}

func TestRestoration(t *testing.T) {
	b := rt.New(t, "swmi").Connect(rt.Alice, rt.Bob, 701).Register(rt.Alice, 4)
	b.Expect("1 D-LOCATION UPDATE ACCEPT")
	b.Air(rt.Alice, rt.Restore(700)).Expect("1 D-RESTORE-ACK D-CALL RESTORE id=700 grant=1 new=702")
	b.Air(rt.Alice, rt.Restore(700)).Expect("1 D-RESTORE-FAIL")
	rt.New(t, "swmi", "identifiers-kept").Connect(rt.Alice, rt.Bob, 701).Register(rt.Alice, 4).
		Air(rt.Alice, rt.Restore(700)).Expect("1 D-RESTORE-ACK D-CALL RESTORE id=700 grant=1")
}

func TestOutgoingISICall(t *testing.T) {
	b := rt.New(t, "swmi")
	b.Air(rt.Alice, rt.Dial(rt.Nina)).Expect("1 D-CALL PROCEEDING id=700", "north r1 SETUP/SETUP to=4")
	b.ISI("north r1 ALERTING/ALERTING", rt.Params("notification_indicator", 10)).Expect("1 D-ALERT id=700 ni=10")
	b.ISI("north r1 CONNECT/CONNECT", nil).Expect("1 D-CONNECT id=700 grant=1", "north r1 FACILITY/CONNECT ACKNOWLEDGE grant=1")
	b.ISI("north r1 FACILITY/TX DEMAND", nil).Expect("north r1 FACILITY/TX GRANTED grant=0", "1 D-TX GRANTED id=700 grant=3")
	b.ISI("north r1 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", 1)).Expect("1 D-RELEASE id=700 cause=1")
	b.ISI("north r1 RELEASE COMPLETE/", nil).Expect()
}

func TestIncomingISICall(t *testing.T) {
	b := rt.New(t, "swmi", "pss1-release")
	b.ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Alice, rt.Home)).
		Expect("north t1 CALL PROCEEDING/CALL PROCEEDING", "1 D-SETUP id=700 grant=1 from=4")
	b.Air(rt.Alice, rt.PDU("U-CONNECT", 700)).Expect("north t1 CONNECT/CONNECT", "1 D-CONNECT ACKNOWLEDGE id=700 grant=1")
	b.Air(rt.Alice, rt.PDU("U-TX DEMAND", 700)).Expect("1 D-TX GRANTED id=700 grant=2", "north t1 FACILITY/TX DEMAND")
	b.ISI("north t1 FACILITY/TX GRANTED", rt.Params("transmission_grant", 0)).Expect("1 D-TX GRANTED id=700 grant=0")
	b.Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "north t1 RELEASE/DISCONNECT cause=1")
}

func TestTransit(t *testing.T) {
	const proceeding = "north t1 CALL PROCEEDING/CALL PROCEEDING"
	setup := rt.ISISetup(rt.Nina, rt.North, rt.Tom, rt.Home)
	b := rt.New(t, "swmi")
	b.ISI("north t1 SETUP/SETUP", setup).Expect(proceeding, "south r1 SETUP/SETUP to=6")
	b.ISI("south r1 CONNECT/CONNECT", nil).Expect("north t1 CONNECT/CONNECT", "south r1 FACILITY/CONNECT ACKNOWLEDGE grant=1")
	b.ISI("south r1 FACILITY/INFO DEMAND", rt.Params("notification_indicator", 11, "call_status", "on hold")).
		Expect("north t1 FACILITY/INFO DEMAND status=on hold ni=11")
	rt.New(t, "swmi", "swmi.transit=no").ISI("north t1 SETUP/SETUP", setup).Expect(proceeding, "north t1 DISCONNECT/DISCONNECT cause=3")
}

func TestActiveCallMigrates(t *testing.T) {
	b := rt.New(t, "swmi").Connect(rt.Alice, rt.Bob, 701)
	b.Control("migrate", "ssi", rt.Alice, "mni", rt.North).
		Expect("north - /PROFILE services=[hold]", "north r1 SETUP/CALL RESTORE PREPARE id=700")
	b.ISI("north r1 CONNECT/CALL RESTORE PREPARED", nil).Expect()
	b.Air(rt.Bob, rt.PDU("U-DISCONNECT", 701)).Expect("2 D-RELEASE id=701 cause=1", "north r1 DISCONNECT/DISCONNECT cause=1")

	b.ISI("north t1 SETUP/CALL RESTORE PREPARE",
		rt.Params("ssi", rt.Nina, "extension", rt.North, "call_identifier", 9, "calling", true, "simplex_duplex", "simplex")).
		Expect("north t1 CONNECT/CALL RESTORE PREPARED")
	b.Register(rt.Nina, 5).Air(rt.Nina, rt.Restore(9)).
		Expect("4 D-RESTORE-ACK D-CALL RESTORE id=9 grant=1 new=702", "north t1 FACILITY/CALL RESTORATION")
}

func TestProfileOfAVisitor(t *testing.T) {
	profile := rt.Params("ssi", rt.Nina, "extension", rt.North, "profile_type", "individual", "services", []string{"hold"})
	rt.New(t, "swmi").ISI("north - /PROFILE", profile).Expect("north - /PROFILE RESPONSE info=0 services=[hold]")
	rt.New(t, "swmi", "swmi.hold.supported=no").ISI("north - /PROFILE", profile).Expect("north - /PROFILE RESPONSE info=1 services=[]")
	rt.New(t, "swmi", "swmi.isimm=no").ISI("north - /PROFILE", profile).Expect()
}

func TestFacilityRoutedHome(t *testing.T) {
	ask := func(settings ...string) *rt.Bench {
		return rt.New(t, "swmi", settings...).Air(rt.Vera, rt.PDU("U-FACILITY", 0, codec.Make("HOLD INTERROGATE")).Set("routeing", 1))
	}
	b := ask()
	b.Expect("north - FACILITY/ [invoke 1 HOLD INTERROGATE source_extension=200 source_ssi=7]")
	ack := codec.Make("HOLD INTERROGATE ACK").Set("interrogation result", 1)
	b.ISI("north - FACILITY/", nil, b.APDU(adapters.ReturnResult, 1, ack, "destination_ssi", rt.Vera)).
		Expect("7 D-FACILITY [HOLD INTERROGATE ACK 1 0]")

	for want, apdu := range map[string]adapters.APDU{
		"NOT SUPPORTED":          {Type: adapters.Reject},
		"ACTION NOT SUPPORTED 5": {Type: adapters.ReturnError, Params: rt.Params("error", "requestNotSupported", "not_supported", "pdu")},
		"ISI PROBLEM":            {Type: adapters.ReturnError, Params: rt.Params("error", "unspecified")},
	} {
		apdu.InvokeID = 1
		ask().ISI("north - FACILITY/", nil, apdu).Expect("7 D-FACILITY [HOLD " + want + "]")
	}
	ask("swmi.isiss=no").Expect("7 D-FACILITY [HOLD ISI PROBLEM]")
}

func TestUnsupportedInvoke(t *testing.T) {
	dgna := codec.Make("SS PDU").Set("ss type", 22).Set("ss pdu type", 7)
	b := rt.New(t, "swmi")
	b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 4, dgna)).
		Expect("north - FACILITY/ [return error 4 error=requestNotSupported not_supported=service]")
	b = rt.New(t, "swmi", "swmi.isiss=no")
	b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 4, dgna)).Expect("north - FACILITY/ [reject 4]")
}
