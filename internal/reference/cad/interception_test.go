package cad_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// What Alice's call to Bob causes, when Carol is her dispatcher.
const (
	proceeding  = "1 D-CALL PROCEEDING id=700"
	intercepted = "1 D-INFO id=700 [CAD INTERCEPTED 1 1 3]"
	diverted    = "1 D-INFO id=700 [CAD DIVERTED 1 1 3]"
	accepted    = "1 D-INFO id=700 [CAD ACCEPTED]"
	rejected    = "1 D-RELEASE id=700 cause=17 [CAD REJECTED 2 1 3]"
	request     = "[CAD REQUEST 700 1 1 1 1 2 1]"
	offered     = "2 D-SETUP id=701 grant=1 from=1"
)

func calling(t *testing.T, given settings, profile ...string) *rt.Bench {
	t.Helper()
	return network(t, given, profile...).Air(rt.Alice, rt.Dial(rt.Bob))
}

func waiting(t *testing.T, profile ...string) *rt.Bench {
	t.Helper()
	return calling(t, settings{rt.Alice: restricted(outgoing, rt.Carol)}, profile...)
}

// talking has Alice (700) connected to Carol (701).
func talking(t *testing.T, profile ...string) *rt.Bench {
	t.Helper()
	return calling(t, settings{rt.Alice: immediate(outgoing, rt.Carol)}, profile...).Air(rt.Carol, rt.PDU("U-CONNECT", 701))
}

func TestInterceptedCallIsAcceptedRejectedOrCancelled(t *testing.T) {
	waiting(t).Expect(proceeding, intercepted, "3 D-FACILITY "+request)
	waiting(t).Air(rt.Carol, up(about("ACCEPT", 700))).Expect(accepted, offered)
	waiting(t).Air(rt.Carol, up(reject())).Expect(rejected)
	waiting(t).Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "3 D-FACILITY [CAD CANCEL 700]")
	waiting(t, "cad-silent").Air(rt.Carol, up(about("ACCEPT", 700))).Expect(offered)
	waiting(t, "pixit.cad.pdu_types.accept=31").Air(rt.Carol, up(about("ACCEPT", 700))).Expect(accepted, offered)
}

func TestOnlyTheDispatcherLetsACallThrough(t *testing.T) {
	b := waiting(t)
	b.Air(rt.Alice, rt.PDU("U-INFO", 700, about("ACCEPT", 700))).Expect()
	b.Air(dave, up(about("ACCEPT", 700))).Expect()
	b.Air(rt.Carol, up(about("ACCEPT", 701))).Expect()
	b.Wait(time.Hour).Expect()
	b.Air(rt.Carol, up(reject())).Air(rt.Carol, up(about("ACCEPT", 700))).Expect()

	calling(t, settings{rt.Alice: rt.Params(outgoing, "speech")}).Expect(proceeding, "1 D-RELEASE id=700 cause=17 [CAD REJECTED 1]")
}

func TestRestrictionsMatch(t *testing.T) {
	dataCall := rt.Dial(rt.Bob).Set("basic service information", 1<<5)
	external := rt.Dial(rt.Gateway).Add("external subscriber number digit", 0, 0, 4)
	destination := func(list ...any) adapters.Params {
		return restricted(outgoing, rt.Carol, "restricted_destinations", list)
	}
	number := func(rule, digits string) any {
		return rt.Params("external_number_restriction", rule, "external_number", digits)
	}
	everyone := destination(entries("restricted_destination_ssi", 0, 1<<24-1)...)
	everyone["restricted_destination_range"] = true
	area := restricted(outgoing, rt.Carol, "restricted_areas", entries("restricted_area", 3))
	source := func(ssi int) adapters.Params {
		return restricted(incoming, rt.Carol, "restricted_sources", entries("restricted_source_ssi", ssi))
	}
	asked := func(cause, parties string) []string {
		return []string{"1 D-INFO id=700 [CAD INTERCEPTED " + cause + " 1 3]", "3 D-FACILITY [CAD REQUEST 700 " + cause + " 1 1 " + parties + "]"}
	}
	passes := []string{offered}
	for name, test := range map[string]struct {
		given settings
		dial  *codec.PDU
		want  []string
	}{
		"other service":     {settings{rt.Alice: restricted(outgoing, rt.Carol)}, dataCall, passes},
		"data":              {settings{rt.Alice: restricted(outgoing, rt.Carol, outgoing, "data")}, dataCall, asked("1", "1 2 2")},
		"other direction":   {settings{rt.Alice: restricted(incoming, rt.Carol)}, rt.Dial(rt.Bob), passes},
		"deactivated":       {settings{rt.Alice: restricted(outgoing, rt.Carol, "activate_deactivate", "deactivate")}, rt.Dial(rt.Bob), passes},
		"pre-emptive":       {settings{rt.Alice: restricted(outgoing, rt.Carol)}, rt.Dial(rt.Bob).Set("call priority", 12), passes},
		"other destination": {settings{rt.Alice: destination(entries("restricted_destination_ssi", dave)...)}, rt.Dial(rt.Bob), passes},
		"range":             {settings{rt.Alice: everyone}, rt.Dial(rt.Bob), asked("2", "1 2 1")},
		"prefix":            {settings{rt.Alice: destination(number("prefix barred", "00"))}, external, asked("2", "3 3 0 0 4 1")},
		"number allowed":    {settings{rt.Alice: destination(number("prefix barred", "00"), number("number allowed", "004"))}, external, nil},
		"area":              {settings{rt.Alice: area}, rt.Dial(rt.Bob).Set("area selection", 3), asked("8", "1 2 3 1")},
		"other area":        {settings{rt.Alice: area}, rt.Dial(rt.Bob).Set("area selection", 4), passes},
		"source under CLIR": {settings{rt.Bob: source(rt.Alice)}, rt.Dial(rt.Bob).Set("clir control", 3), asked("4", "1 2 1")},
		"other source":      {settings{rt.Bob: source(dave)}, rt.Dial(rt.Bob), passes},
	} {
		t.Run(name, func(t *testing.T) {
			network(t, test.given).Air(rt.Alice, test.dial).Expect(append([]string{proceeding}, test.want...)...)
		})
	}
}

func TestDiversion(t *testing.T) {
	calling(t, settings{rt.Alice: immediate(outgoing, rt.Carol)}).Expect(proceeding, diverted, "3 D-SETUP id=701 grant=1 from=1 "+request)
	talking(t).Expect("1 D-CONNECT id=700 grant=1", "3 D-CONNECT ACKNOWLEDGE id=701 grant=1")
	// Alice has the floor when her talk with Carol ends, though she did not ask for it in U-SETUP.
	talking(t).Air(rt.Alice, rt.PDU("U-TX DEMAND", 700)).Air(rt.Carol, rt.PDU("U-INFO", 701, about("ACCEPT", 700))).
		Expect("3 D-RELEASE id=701 cause=14", accepted, "2 D-SETUP id=702 grant=3 from=1")
	talking(t).Air(rt.Carol, up(reject())).Expect(rejected, "3 D-RELEASE id=701 cause=17")
	talking(t).Air(rt.Carol, up(about("DIVERT", 700))).Expect()
	talking(t).Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "3 D-RELEASE id=701 cause=1 [CAD CANCEL 700]")
	talking(t).Air(rt.Carol, rt.PDU("U-DISCONNECT", 701)).Expect("3 D-RELEASE id=701 cause=1", "1 D-RELEASE id=700 cause=1")
	waiting(t).Air(rt.Carol, up(about("DIVERT", 700))).Expect(diverted, "3 D-SETUP id=701 grant=1 from=1")
}

func TestDiversionToABusyDispatcher(t *testing.T) {
	setup := world(settings{rt.Alice: immediate(outgoing, rt.Carol)})
	dial := func() *rt.Bench {
		return rt.New(t, "swmi").Reset(setup).Connect(dave, rt.Carol, 701).Air(rt.Alice, rt.Dial(rt.Bob))
	}
	start := []string{"1 D-CALL PROCEEDING id=702", "1 D-INFO id=702 [CAD DIVERTED 1 1 3]"}
	dial().Expect(append(start, "1 D-RELEASE id=702 cause=2")...)

	setup.Subscribers[rt.Carol-1].Services["cw"] = adapters.Params{}
	b := dial()
	b.Expect(append(start, "3 D-SETUP id=703 grant=1 from=1 [CAD REQUEST 702 1 1 1 1 2 1]")...)
	b.Air(rt.Carol, rt.PDU("U-ALERT", 703, codec.Make("CW INVOKE"))).Expect("1 D-INFO id=702 ni=10")
}

func TestAuthorizedCallWaitsAfterADiversion(t *testing.T) {
	setup := world(settings{rt.Alice: immediate(outgoing, rt.Carol)})
	setup.Subscribers[rt.Bob-1].Services["cw"] = adapters.Params{}
	b := rt.New(t, "swmi").Reset(setup).Connect(dave, rt.Bob, 701).Air(rt.Alice, rt.Dial(rt.Bob))
	b.Air(rt.Carol, rt.PDU("U-CONNECT", 703, about("ACCEPT", 702)))
	b.Air(rt.Bob, rt.PDU("U-ALERT", 704, codec.Make("CW INVOKE"))).Expect("1 D-INFO id=702 ni=10")
}

func TestTwoDispatchersInTurn(t *testing.T) {
	both := settings{rt.Alice: restricted(outgoing, rt.Carol), rt.Bob: restricted(incoming, dave)}
	second := func() *rt.Bench { return calling(t, both).Air(rt.Carol, up(about("ACCEPT", 700))) }
	second().Expect(accepted, "1 D-INFO id=700 [CAD INTERCEPTED 1 1 8]", "8 D-FACILITY "+request)
	second().Air(rt.Carol, up(about("ACCEPT", 700))).Expect()
	second().Air(dave, up(about("ACCEPT", 700))).Expect(accepted, offered)
	second().Air(dave, up(reject())).Expect("1 D-RELEASE id=700 cause=17 [CAD REJECTED 2 1 8]")
	second().Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).Expect("1 D-RELEASE id=700 cause=1", "8 D-FACILITY [CAD CANCEL 700]")
	calling(t, both, "swmi.cad.second_dispatcher=no").Air(rt.Carol, up(about("ACCEPT", 700))).Expect(accepted, offered)
	calling(t, both, "cad-called-party-first").Expect(proceeding, "1 D-INFO id=700 [CAD INTERCEPTED 1 1 8]", "8 D-FACILITY "+request)
}

func TestGroupCall(t *testing.T) {
	call := rt.Dial(rt.Group).Set("basic service information", 4)
	b := network(t, settings{rt.Group: immediate(incoming, dave)}).Air(rt.Alice, call)
	b.Expect(proceeding, "1 D-INFO id=700 [CAD DIVERTED 1 1 8]", "8 D-SETUP id=701 grant=1 from=1 [CAD REQUEST 700 1 1 1 1 20 1]")
	b.Air(dave, rt.PDU("U-CONNECT", 701)).Expect("1 D-CONNECT id=700 grant=1", "8 D-CONNECT ACKNOWLEDGE id=701 grant=1")
	b.Air(dave, up(about("ACCEPT", 700))).Expect("8 D-RELEASE id=701 cause=14", accepted, "20 D-SETUP id=700 grant=1 from=1")
}

func TestInterceptionVariants(t *testing.T) {
	waiting(t, "cad-terse").Expect(proceeding, "1 D-INFO id=700 [CAD INTERCEPTED 1]", "3 D-FACILITY [CAD REQUEST 700 1]")
	waiting(t, "cad-full-identities", "cad-own-identifiers", "cad-in-call-proceeding").
		Expect(proceeding, proceeding+" [CAD INTERCEPTED 1 2 3 100]", "3 D-FACILITY [CAD REQUEST 1 1 2 1 100 2 2 100 1]")
	waiting(t, "cad-request-repeated").Air(rt.Carol, up(about("DIVERT", 700))).Expect(diverted, "3 D-SETUP id=701 grant=1 from=1 "+request)
	waiting(t, "cad-request-expires").Wait(45*time.Second).Expect("1 D-RELEASE id=700 cause=13", "3 D-FACILITY [CAD CANCEL 700]")
	waiting(t, "cad-apart-from-release").Air(rt.Carol, up(reject())).Expect("1 D-INFO id=700 [CAD REJECTED 2 1 3]", "1 D-RELEASE id=700 cause=17")
	talking(t, "cad-apart-from-release").Air(rt.Alice, rt.PDU("U-DISCONNECT", 700)).
		Expect("1 D-RELEASE id=700 cause=1", "3 D-FACILITY [CAD CANCEL 700]", "3 D-RELEASE id=701 cause=1")
	source := restricted(incoming, rt.Carol, "restricted_sources", entries("restricted_source_ssi", rt.Alice))
	calling(t, settings{rt.Bob: source}, "cad-combined-causes", "cad-silent").Expect(proceeding, "3 D-FACILITY [CAD REQUEST 700 5 1 1 1 2 1]")
}

func TestSetUpMustFitTheProfile(t *testing.T) {
	for item, given := range map[string]settings{
		"swmi.cad.interception_types=dispatcher_requested": {rt.Alice: immediate(outgoing, rt.Carol)},
		"swmi.cad.basic_services=outgoing_speech":          {rt.Bob: restricted(incoming, rt.Carol)},
		"swmi.cad.remote_dispatcher=no":                    {rt.Alice: restricted(outgoing, rt.Nina)},
		"swmi.cad.group_calls=no":                          {rt.Group: restricted(incoming, dave)},
		"swmi.cad.limited_authority=no":                    {olga: rt.Params("responsible_for", []any{1})},
		"swmi.cad.supported=yes":                           {rt.Alice: rt.Params(outgoing, "song")},
	} {
		rt.New(t, "swmi", item).Reset(world(given)).Expect("unsupported")
	}
}
