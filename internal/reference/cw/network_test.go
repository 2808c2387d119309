package cw_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	offerToAlice = "1 D-SETUP id=703 grant=1 from=3"
	proceeding   = "3 D-CALL PROCEEDING id=702"
	busy         = "3 D-RELEASE id=702 cause=2"
)

// world has everyone but Carol subscribe to CW and HOLD, and the terminal too.
func world() *adapters.Setup {
	setup := rt.Setup()
	setup.Services = map[string]adapters.Params{"hold": {}, "cw": {}}
	for i, s := range setup.Subscribers {
		if s.SSI != rt.Carol {
			setup.Subscribers[i].Services = setup.Services
		}
	}
	return setup
}

// worldWith gives Alice those subscriptions.
func worldWith(services map[string]adapters.Params) *adapters.Setup {
	setup := world()
	setup.Subscribers[0].Services = services
	return setup
}

var deactivated = map[string]adapters.Params{"cw": {"activated": false}}

func network(t *testing.T, settings ...string) *rt.Bench {
	return rt.New(t, "swmi", settings...).Reset(world())
}

func invokeIn(id uint64) *codec.PDU { return rt.PDU("U-ALERT", id, codec.Make("CW INVOKE")) }

func facility(routeing uint64, ss ...*codec.PDU) *codec.PDU {
	return rt.PDU("U-FACILITY", 0, ss...).Set("routeing", routeing)
}

// calledWhileBusy has Alice (700) talk to Bob (701), and Carol (702) call her (703).
func calledWhileBusy(b *rt.Bench) *rt.Bench {
	return b.Connect(rt.Alice, rt.Bob, 701).Air(rt.Carol, rt.Dial(rt.Alice))
}

func waiting(t *testing.T, settings ...string) *rt.Bench {
	return calledWhileBusy(network(t, settings...)).Air(rt.Alice, invokeIn(703))
}

func TestSwMILetsACallWait(t *testing.T) {
	b := calledWhileBusy(network(t))
	b.Expect(proceeding, offerToAlice)
	b.Air(rt.Alice, invokeIn(703)).Expect("3 D-ALERT id=702 ni=10")
	b.Air(rt.Alice, invokeIn(703)).Expect()
	b.Air(rt.Alice, rt.PDU("U-INFO", 700, codec.Make("HOLD INVOKE"))).Expect("1 D-INFO id=700 [HOLD INVOKE ACK 1]", "2 D-INFO id=701 ni=11")
	b.Air(rt.Alice, rt.PDU("U-CONNECT", 703)).Expect("3 D-CONNECT id=702 grant=1", "1 D-CONNECT ACKNOWLEDGE id=703 grant=1")
	b.Wait(time.Hour).Expect()

	waiting(t, "swmi.cw.waiting_timer=70s").Wait(70*time.Second).Expect("3 D-RELEASE id=702 cause=13", "1 D-RELEASE id=703 cause=13")
	waiting(t).Air(rt.Alice, rt.PDU("U-INFO", 703, codec.Make("CW INVOKE"))).Expect("1 D-INFO id=703 [CW ACTION NOT SUPPORTED 10]")
	waiting(t).Air(rt.Alice, invokeIn(700)).Expect("1 D-INFO id=700 [CW INVOCATION FAILURE 0]")
}

func TestSwMIRefusesAnInvocation(t *testing.T) {
	for cause, services := range map[string]map[string]adapters.Params{"1": nil, "2": deactivated} {
		failure := " [CW INVOCATION FAILURE " + cause + "]"
		network(t).Reset(worldWith(services)).Air(rt.Carol, rt.Dial(rt.Alice)).Air(rt.Alice, invokeIn(701)).
			Expect("1 D-INFO id=701"+failure, "3 D-ALERT id=700")
		calledWhileBusy(network(t, "disconnect-for-release", "offers-to-busy").Reset(worldWith(services))).Air(rt.Alice, invokeIn(703)).
			Expect("1 D-RELEASE id=703 cause=2"+failure, "3 D-DISCONNECT id=702 cause=2")
		calledWhileBusy(network(t, "no-futile-offers").Reset(worldWith(services))).Expect(proceeding, busy)
	}
	waiting(t, "swmi.cw.max_calls=1").Air(rt.Vera, rt.Dial(rt.Alice)).Air(rt.Alice, invokeIn(705)).
		Expect("1 D-RELEASE id=705 cause=2 [CW INVOCATION FAILURE 3]", "7 D-RELEASE id=704 cause=2")
	waiting(t, "swmi.cw.max_calls=1", "no-futile-offers").Air(rt.Vera, rt.Dial(rt.Alice)).
		Expect("7 D-CALL PROCEEDING id=704", "7 D-RELEASE id=704 cause=2")
	calledWhileBusy(rt.New(t, "swmi")).Expect(proceeding, busy)
}

func TestSwMINotifiesOverTheISIAndTheGateway(t *testing.T) {
	network(t).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Alice, rt.Home)).Air(rt.Alice, invokeIn(700)).
		Expect("north t1 ALERTING/ALERTING status=waiting ni=10")
	network(t).Air(rt.Alice, rt.Dial(rt.Nina)).
		ISI("north r1 ALERTING/ALERTING", rt.Params("notification_indicator", 10, "call_status", "waiting")).Expect("1 D-ALERT id=700 ni=10")
	for option, news := range map[string]string{"yes": " ni=10", "no": ""} {
		network(t, "swmi.cw.gateway_notification="+option).Air(rt.Alice, rt.Dial(rt.Gateway).Add("external subscriber number digit", 1)).
			Control("external", "number", "1", "event", "wait").Expect("1 D-ALERT id=700" + news)
	}
}

func TestSwMINotifiesAfterForwarding(t *testing.T) {
	forwarding := func() *rt.Bench {
		return network(t).Connect(rt.Alice, rt.Vera, 701).Control("cfnr", "ssi", rt.Bob, "forwarded_to_ssi", rt.Alice)
	}
	b := forwarding().Air(rt.Carol, rt.Dial(rt.Bob)).Air(rt.Bob, rt.PDU("U-ALERT", 703)).Wait(10 * time.Second)
	b.Expect("2 D-RELEASE id=703 cause=17", "1 D-SETUP id=704 grant=1 from=3")
	b.Air(rt.Alice, invokeIn(704)).Expect("3 D-INFO id=702 ni=10")

	b = forwarding().ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Bob, rt.Home)).Air(rt.Bob, rt.PDU("U-ALERT", 702))
	b.Wait(10*time.Second).Air(rt.Alice, invokeIn(703)).Expect("north t1 FACILITY/INFO DEMAND status=waiting ni=10")
	b.Air(rt.Alice, rt.PDU("U-CONNECT", 703)).Expect("north t1 CONNECT/CONNECT", "1 D-CONNECT ACKNOWLEDGE id=703 grant=1")

	network(t, "swmi.cw.cfnr=no").Control("cfnr", "ssi", rt.Bob, "forwarded_to_ssi", rt.Alice).Expect("unsupported")
}

// The dispatcher, Carol, authorizes Nina's call to Alice with or without answering it.
func TestSwMINotifiesAfterADispatcher(t *testing.T) {
	for _, carrier := range []string{"U-CONNECT", "U-INFO"} {
		b := network(t).Reset(worldWith(map[string]adapters.Params{"cw": {}, "cad": {
			"restricted_basic_service_incoming": "speech", "interception_type": "immediate",
			"dispatchers": []any{rt.Params("dispatcher_ssi", rt.Carol)},
		}}))
		b.Connect(rt.Alice, rt.Bob, 701).ISI("north t1 SETUP/SETUP", rt.ISISetup(rt.Nina, rt.North, rt.Alice, rt.Home))
		b.Air(rt.Carol, rt.PDU(carrier, 702, codec.Make("CAD ACCEPT").Set("ss-cad intercepting swmi call identifier", 1)))
		b.Air(rt.Alice, invokeIn(703)).Expect("north t1 FACILITY/INFO DEMAND status=waiting ni=10")
	}
}
