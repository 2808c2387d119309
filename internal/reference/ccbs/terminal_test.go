package ccbs_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// meetBusy ends the terminal's call with that handle, and the identifier 9, in retention.
func (b bench) meetBusy(handle int, more ...any) *rt.Bench {
	b.Primitive("TNCC-SETUP request", "call", handle, "called_party_ssi", rt.Bob,
		"communication_type", "individual", "hook_method", "hook", "simplex_duplex", "duplex")
	return b.with(rt.PDU("D-DISCONNECT", 9).Set("disconnect cause", 2), "CALL-INFORMATION-RETENTION",
		append(speech("call_identifier", 9, "user_b_ssi", rt.Bob, "clir", false), more...)...)
}

func (b bench) ask(handle int) *rt.Bench {
	return b.Primitive("TNSS-CCBS-REQUEST request", "call", handle)
}

func (b bench) answer(more ...any) *rt.Bench {
	return b.flow(rt.Alice, "REQUEST-ACK", append(speech("call_identifier", 9, "user_b_ssi", rt.Bob), more...)...)
}

// register gives the terminal request 5.
func (b bench) register(retained ...any) {
	b.meetBusy(101, retained...)
	b.ask(101)
	b.answer("result", "accepted", "ccbsi", 5)
}

// expectDetails checks whether the terminal can still complete request 5.
func (b bench) expectDetails(kept bool) {
	b.t.Helper()
	want := "TNCC-RELEASE indication call=200"
	if kept {
		want = "1 U-SETUP to=2 {CCBS-RECALL-ACCEPTED ccbsi=5}"
	}
	b.Primitive("TNSS-CCBS-RECALL-ACCEPTED request", "call", 200, "ccbsi", 5).Expect(want)
}

const unretained = "TNSS-CCBS-REQUEST confirm call=101 reject_cause=other result=rejected"

func TestTerminalInvokes(t *testing.T) {
	b := newBench(t, "ms")
	b.meetBusy(101).Expect("TNSS-CCBS-CALL-INFORMATION-RETENTION indication call=101",
		"1 U-RELEASE id=9 cause=2", "TNCC-RELEASE indication call=101 disconnect_cause=2")
	b.ask(101).Expect("CCBS-REQUEST call_identifier=9 user_b_ssi=2")
	b.answer("result", "accepted", "ccbsi", 5).Expect("TNSS-CCBS-REQUEST confirm call=101 ccbsi=5 result=accepted")
	b.flow(rt.Alice, "USER-B-FREE", "ccbsi", 5).Expect("TNSS-CCBS-USER-B-FREE indication ccbsi=5")
	b.flow(rt.Alice, "RECALL", "ccbsi", 5).Expect("TNSS-CCBS-RECALL indication ccbsi=5")
	b.expectDetails(true)
	b.with(rt.PDU("D-ALERT", 10), "CANCELLED", "ccbsi", 5, "cancellation_reason", "completed").
		Expect("TNSS-CCBS-CANCELLED indication cancellation_reason=completed ccbsi=5", "TNCC-ALERT indication call=200")
	b.expectDetails(false)
}

func TestTerminalDropsARetainedCall(t *testing.T) {
	b := newBench(t, "ms")
	b.meetBusy(101)
	b.flow(rt.Alice, "CALL-INFORMATION-RELEASE", "call_identifier", 9).Expect("TNSS-CCBS-CALL-INFORMATION-RELEASE indication call=101")
	b.ask(101).Expect(unretained)

	b.meetBusy(101)
	b.ask(101)
	b.answer("result", "rejected", "reject_cause", "not provided").
		Expect("TNSS-CCBS-REQUEST confirm call=101 reject_cause=not provided result=rejected")
	b.ask(101).Expect(unretained)
}

func TestTerminalKeepsItsLimit(t *testing.T) {
	b := newBench(t, "ms", "ms.ccbs.max_requests=1")
	b.register()
	b.meetBusy(102)
	b.ask(102).Expect("TNSS-CCBS-REQUEST confirm call=102 reject_cause=local limit reached result=rejected")
}

func TestTerminalCancelsAndLists(t *testing.T) {
	b := newBench(t, "ms")
	b.register()
	b.Primitive("TNSS-CCBS-LIST request").Expect("CCBS-LIST")
	b.flow(rt.Alice, "LIST-ACK", "requests", []any{rt.Params("ccbsi", 5, "user_b_ssi", 2)}).
		Expect("TNSS-CCBS-LIST confirm requests=[map[ccbsi:5 user_b_ssi:2]]")
	b.Primitive("TNSS-CCBS-CANCEL request", "ccbsi", 5).Expect("CCBS-CANCEL ccbsi=5")
	b.flow(rt.Alice, "CANCEL-ACK", "ccbsi", 5, "reject_cause", "other").Expect("TNSS-CCBS-CANCEL confirm ccbsi=5 reject_cause=other")
	b.expectDetails(true)
	b.flow(rt.Alice, "CANCEL-ACK", "ccbsi", 5).Expect("TNSS-CCBS-CANCEL confirm ccbsi=5")
	b.expectDetails(false)
}

func TestTerminalAfterAFailedRecall(t *testing.T) {
	for _, test := range []struct {
		maintained any
		variants   []string
		kept       bool
	}{{true, nil, true}, {false, nil, false}, {nil, nil, false}, {true, []string{"ccbs-failed-drops-details"}, false}} {
		b := newBench(t, "ms", test.variants...)
		b.register()
		b.expectDetails(true)
		elements := []any{"ccbsi", 5, "failure_cause", "congestion"}
		if test.maintained != nil {
			elements = append(elements, "request_maintained", test.maintained)
		}
		b.with(rt.PDU("D-RELEASE", 10), "FAILED", elements...).
			Expect("TNSS-"+line("FAILED indication", elements...), "TNCC-RELEASE indication call=200 disconnect_cause=1")
		b.expectDetails(test.kept)
	}
}

func TestCompletingSetupRepeatsTheRetainedCall(t *testing.T) {
	b := newBench(t, "ms")
	b.register("basic_service_information", 0x31, "call_priority", 7, "area_selection", 3, "clir", true, "user_b_extension", rt.North)
	b.Primitive("TNSS-CCBS-RECALL-ACCEPTED request", "call", 200, "ccbsi", 5)
	setup := b.lastPDU()
	for element, want := range map[string]uint64{
		"basic service information": 0x31, "call priority": 7, "area selection": 3, "clir control": 3,
		"called party extension": rt.North, "hook method selection": 1, "simplex/duplex selection": 1,
	} {
		if got := setup.Value(element); got != want {
			t.Errorf("%s is %d, not %d", element, got, want)
		}
	}
}

func (b bench) lastPDU() *codec.PDU {
	b.t.Helper()
	for _, m := range b.Sent() {
		if m.Op == adapters.OpAir {
			return b.Decode(m)
		}
	}
	b.t.Fatal("the reference sent no PDU")
	return nil
}
