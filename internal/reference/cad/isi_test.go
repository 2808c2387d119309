package cad_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	toNina        = " destination_extension=200 destination_ssi=4]"
	remoteRequest = "CAD REQUEST 700 1 2 1 100 2 2 100 100 1"
)

func fromNina(b *rt.Bench, pdu *codec.PDU) *rt.Bench {
	return b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 9, pdu, "source_ssi", rt.Nina, "source_extension", rt.North))
}

func TestDispatcherInAnotherSwMI(t *testing.T) {
	asked := func() *rt.Bench { return calling(t, settings{rt.Alice: restricted(outgoing, rt.Nina)}) }
	told := "1 D-INFO id=700 [CAD DIVERTED 1 2 4 200]"
	asked().Expect(proceeding, "1 D-INFO id=700 [CAD INTERCEPTED 1 2 4 200]", "north - FACILITY/ [invoke 1 "+remoteRequest+toNina)
	fromNina(asked(), about("ACCEPT", 700)).Expect(accepted, offered)
	fromNina(asked(), about("DIVERT", 700)).Expect(told, "north r1 SETUP/SETUP to=4 forward=true")
	asked().Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "north - FACILITY/ [invoke 2 CAD CANCEL 700"+toNina)

	b := calling(t, settings{rt.Alice: immediate(outgoing, rt.Nina)})
	b.Expect(proceeding, told, "north r1 SETUP/SETUP to=4 [invoke 1 "+remoteRequest+"]")
	b.ISI("north r1 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", 1), b.APDU(adapters.Invoke, 9, about("ACCEPT", 700))).Expect(accepted, offered)
}

func TestCallerInAnotherSwMI(t *testing.T) {
	const started = "north t1 CALL PROCEEDING/CALL PROCEEDING"
	called := func(ssi int, p adapters.Params, profile ...string) *rt.Bench {
		return network(t, settings{uint32(ssi): p}, profile...).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, ssi, rt.Home))
	}
	b := called(rt.Bob, restricted(incoming, rt.Carol))
	b.Expect(started, "north t1 PROGRESS/CALL PROCEEDING [invoke 1 CAD INTERCEPTED 1 2 3 100]", "3 D-FACILITY [CAD REQUEST 1 1 2 4 200 1 2 1]")
	b.Air(rt.Carol, up(about("ACCEPT", 1))).Expect("north t1 PROGRESS/CALL PROCEEDING [invoke 2 CAD ACCEPTED]", "2 D-SETUP id=700 grant=1 from=4")
	called(rt.Bob, restricted(incoming, rt.Carol), "swmi.cad.remote_caller=no").
		Expect(started, "north t1 DISCONNECT/DISCONNECT cause=17 [invoke 1 CAD REJECTED 1 2 3 100]")

	// Tom is registered in a third SwMI.
	b = called(rt.Tom, immediate(incoming, rt.Carol))
	b.Air(rt.Carol, rt.PDU("U-CONNECT", 700)).Expect("north t1 CONNECT/CONNECT diverted=true", "3 D-CONNECT ACKNOWLEDGE id=700 grant=1")
	b.Air(rt.Carol, rt.PDU("U-INFO", 700, about("ACCEPT", 1))).
		Expect("3 D-RELEASE id=700 cause=14", "north t1 FACILITY/INFO DEMAND [invoke 2 CAD ACCEPTED]", "south r1 SETUP/SETUP to=6 forward=true")
	b.ISI("south r1 CONNECT/CONNECT", nil).Expect("south r1 FACILITY/CONNECT ACKNOWLEDGE grant=1", "north t1 FACILITY/THROUGH CONNECT")
}

func TestSwMIOfTheCallerOrTheDispatcherPassesOn(t *testing.T) {
	b := network(t, nil).Air(rt.Alice, rt.Dial(rt.Nina))
	b.ISI("north r1 PROGRESS/", nil, b.APDU(adapters.Invoke, 9, codec.Make("CAD DIVERTED").Set("interception cause", 1))).
		Expect("1 D-INFO id=700 [CAD DIVERTED 1]")
	b.ISI("north r1 CONNECT/CONNECT", nil).ISI("north r1 FACILITY/THROUGH CONNECT", nil).Expect("north r1 FACILITY/THROUGH CONNECT ACKNOWLEDGE")

	question := about("REQUEST", 55).Set("interception cause", 1).Set("mni", rt.North)
	b = network(t, nil)
	b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 8, question, "destination_ssi", rt.Carol)).Expect("3 D-FACILITY [CAD REQUEST 55 1 200]")
	b.Air(rt.Carol, up(about("ACCEPT", 55)).Set("routeing", 3).Set("mni", rt.North)).
		Expect("north - FACILITY/ [invoke 1 CAD ACCEPT 55 source_extension=100 source_ssi=3]")
	b.ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Carol, rt.Home), b.APDU(adapters.Invoke, 9, question)).
		Expect("north t1 CALL PROCEEDING/CALL PROCEEDING", "3 D-SETUP id=700 grant=1 from=4 [CAD REQUEST 55 1 200]")
	b.Air(rt.Carol, rt.PDU("U-CONNECT", 700)).Air(rt.Carol, rt.PDU("U-INFO", 700, about("ACCEPT", 55).Set("routeing", 3).Set("mni", rt.North))).
		Expect("north t1 FACILITY/INFO DEMAND [invoke 2 CAD ACCEPT 55]")
}

func TestAnswersToAnotherSwMIHaveFullIdentities(t *testing.T) {
	fromNina(network(t, nil), naming("DEACTIVATE", rt.Alice, 99)).Expect(
		"north - FACILITY/ [return result 9 CAD DEACTIVATE ACK 2 2 1 100 2 99 100 1 1 1"+toNina,
		"north - FACILITY/ [invoke 1 CAD DEACTIVATE ACK 2 2 1 100 2 99 100 1 2 0 2"+toNina)
}

func TestProfileFollowsAMigrationAndAChange(t *testing.T) {
	migrated := func(profile ...string) *rt.Bench {
		return network(t, settings{rt.Alice: restricted(outgoing, rt.Carol)}, profile...).Control("migrate", "ssi", rt.Alice, "mni", rt.North).
			ISI("north - /PROFILE RESPONSE", rt.Params("ssi", rt.Alice, "extension", rt.Home, "basic_migration_profile_info", 0, "services", []any{"cad"}))
	}
	migrated("swmi.cad.profile=no").Expect()
	migrated().Expect("north - /CAD PROFILE [CAD PROFILE 2 1 100 1 1 0 1 1 2 3 100]")
	migrated().Air(olga, up(naming("DEACTIVATE", rt.Alice))).
		Expect("north - /CAD PROFILE [CAD PROFILE 2 1 100 0 1 0 1 1 2 3 100]", "9 D-FACILITY [CAD DEACTIVATE ACK 1 1 1 0 1]")
}

func TestVisitedSwMIAppliesAProfile(t *testing.T) {
	profile := with(codec.Make("CAD PROFILE"), 1).
		Set("restricted user address type", 2).Set("restricted user ssi", rt.Vera).Set("restricted user extension", rt.North).
		Set("dispatcher address type", 2).Set("dispatcher ssi", 77).Set("dispatcher extension", rt.North)
	b := network(t, nil, "cad-terse")
	b.Element("south", profile).Expect()
	b.Element("north", profile).Expect("north - /CAD PROFILE ACK [CAD PROFILE ACK 2 7 200 1 1 0 1]")
	b.Air(rt.Vera, rt.Dial(rt.Bob)).Expect("7 D-CALL PROCEEDING id=700", "7 D-INFO id=700 [CAD INTERCEPTED 1]",
		"north - FACILITY/ [invoke 1 CAD REQUEST 700 1 100 destination_extension=200 destination_ssi=77]")
}
