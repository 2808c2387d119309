package cw_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func toHome(names ...string) *codec.PDU {
	pdu := facility(1)
	for _, name := range names {
		pdu.With(codec.Make("CW " + name))
	}
	return pdu
}

func activated() *codec.PDU {
	return codec.Make("CW ACTIVATE ACK").Set("activation/deactivation result", 1).Set("activation state", 1)
}

func TestHomeSwMIActivates(t *testing.T) {
	b := network(t, "no-futile-offers")
	b.Air(rt.Alice, toHome("ACTIVATE", "DEACTIVATE")).Expect("1 D-FACILITY [CW ACTIVATE ACK 1 1]", "1 D-FACILITY [CW DEACTIVATE ACK 1 0]")
	calledWhileBusy(b).Expect(proceeding, busy)
	calledWhileBusy(b.Reset(worldWith(deactivated)).Air(rt.Alice, toHome("ACTIVATE"))).Expect(proceeding, offerToAlice)

	b.Air(rt.Carol, toHome("ACTIVATE", "DEACTIVATE")).Expect("3 D-FACILITY [CW ACTIVATE ACK 0 1]", "3 D-FACILITY [CW DEACTIVATE ACK 0 1]")
	b.Air(rt.Vera, facility(0, codec.Make("CW ACTIVATE"))).Expect("7 D-FACILITY [CW ACTIVATE ACK 0 0]")
	network(t, "repeated-activation-refused").Air(rt.Alice, toHome("ACTIVATE")).Expect("1 D-FACILITY [CW ACTIVATE ACK 0 0]")
	network(t, "swmi.cw.activation=no").Air(rt.Alice, toHome("DEACTIVATE")).Expect("1 D-FACILITY [CW ACTION NOT SUPPORTED 7]")
}

func TestVisitedSwMIRelaysActivation(t *testing.T) {
	b := network(t).Air(rt.Vera, toHome("ACTIVATE"))
	b.Expect("north - FACILITY/ [invoke 1 CW ACTIVATE source_extension=200 source_ssi=7]")
	b.Wait(20 * time.Second).Expect("7 D-FACILITY [CW ISI PROBLEM]")

	for _, kind := range []string{adapters.ReturnResult, adapters.Invoke} {
		b = network(t).Air(rt.Vera, toHome("ACTIVATE"))
		b.ISI("north - FACILITY/", nil, b.APDU(kind, 1, activated(), "destination_ssi", rt.Vera)).Expect("7 D-FACILITY [CW ACTIVATE ACK 1 1]")
		b.Wait(time.Hour).Expect()
	}
}

func TestHomeSwMISendsTheProfile(t *testing.T) {
	const ack = " CW DEACTIVATE ACK 1 0 destination_extension=100 destination_ssi=1]"
	visiting := func(supported []any, settings ...string) *rt.Bench {
		return goNorth(network(t, settings...), rt.Alice).ISI("north - /PROFILE RESPONSE",
			rt.Params("ssi", rt.Alice, "extension", rt.Home, "basic_migration_profile_info", 0, "services", supported))
	}
	deactivate := func(b *rt.Bench) *rt.Bench {
		return b.ISI("north - FACILITY/", nil, b.APDU(adapters.Invoke, 9, codec.Make("CW DEACTIVATE"), "source_ssi", rt.Alice))
	}
	b := visiting([]any{"cw"})
	b.Expect("north - /CW-ISI-PROFILE [CW-ISI-PROFILE 1]")
	deactivate(b).Expect("north - FACILITY/ [return result 9"+ack, "north - /CW-ISI-PROFILE [CW-ISI-PROFILE 0]")
	deactivate(visiting([]any{"cw"}, "swmi.cw.profile_update=no")).Expect("north - FACILITY/ [return result 9" + ack)
	deactivate(visiting(nil, "activation-ack-in-invoke")).Expect("north - FACILITY/ [invoke 1" + ack)
}

func TestVisitedSwMITakesTheProfile(t *testing.T) {
	b := network(t).Element("north", codec.Make("CW-ISI-PROFILE").Set("activation state", 0),
		"ssi", rt.Vera, "extension", rt.North, "profile_status", "replacement")
	b.Expect("north - /CW-ISI-PROFILE ACK")
	b.Air(rt.Carol, rt.Dial(rt.Vera)).Air(rt.Vera, invokeIn(701)).Expect("7 D-INFO id=701 [CW INVOCATION FAILURE 2]", "3 D-ALERT id=700")
}
