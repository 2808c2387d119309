package ccbs_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// These tests play FE25 or FE22 at north, where Nina is user B.

func forNina(more ...any) []any { return between(1, rt.Alice, rt.Home, rt.Nina, rt.North, more...) }

var aliceAndNina = []any{"ccbsi", 1, "user_a_ssi", rt.Alice, "user_b_ssi", rt.Nina, "user_b_extension", rt.North}

func stopMonitor(reason string) string {
	return line("CANCELLATION", append([]any{"cancellation_reason", reason}, aliceAndNina...)...)
}

func toldNorth(reason string) string { return on("north - FACILITY/", stopMonitor(reason)) }

// requestNina makes Alice's call 700 to Nina meet busy, and asks for CCBS.
func requestNina(t *testing.T, settings ...string) bench {
	b := newBench(t, "swmi", settings...)
	b.Air(rt.Alice, rt.Dial(rt.Nina)).ISI("north r1 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", 2))
	b.flow(rt.Alice, "REQUEST", "call_identifier", 700, "user_b_ssi", rt.Nina)
	return b
}

func waitForNina(t *testing.T, settings ...string) bench {
	b := requestNina(t, settings...)
	b.north("MONITOR-ACK", forNina("result", "accepted")...)
	return b
}

// callNina goes on until the completing call, 701, is on the link r2.
func callNina(t *testing.T, settings ...string) bench {
	b := waitForNina(t, settings...)
	b.north("FREE-NOTIFICATION", "ccbsi", 1)
	b.with(rt.Dial(rt.Nina), "RECALL-ACCEPTED", "ccbsi", 1)
	return b
}

func TestInvocationAndCompletion(t *testing.T) {
	b := newBench(t, "swmi")
	call := []any{"basic_service_information", 0x11, "call_priority", 5, "area_selection", 2, "user_b_ssi", rt.Nina, "user_b_extension", rt.North}
	b.Air(rt.Alice, rt.Dial(rt.Nina).Set("basic service information", 0x11).Set("call priority", 5).Set("area selection", 2).Set("clir control", 3))
	b.ISI("north r1 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", 2)).
		Expect(on("1 D-DISCONNECT id=700 cause=2", line("CALL-INFORMATION-RETENTION", append(call, "call_identifier", 700, "clir", true)...)))
	b.flow(rt.Alice, "REQUEST", "call_identifier", 700, "user_b_ssi", rt.Nina).Expect(toNorth("MONITOR", forNina(call...)...))
	b.north("MONITOR-ACK", forNina("result", "accepted")...).
		Expect(line("REQUEST-ACK", append(call, "call_identifier", 700, "ccbsi", 1, "result", "accepted")...))
	b.north("FREE-NOTIFICATION", "ccbsi", 1).Expect("CCBS-RECALL ccbsi=1")
	b.with(rt.Dial(rt.Nina), "RECALL-ACCEPTED", "ccbsi", 1).
		Expect("1 D-CALL PROCEEDING id=701", "north r2 SETUP/SETUP to=4 {CCBS-CCBSI ccbsi=1}")
	b.Wait(20 * time.Second).Expect()
	b.ISI("north r2 ALERTING/ALERTING", nil).Expect(on("1 D-ALERT id=701", cancelled(1, "completed")))
	b.hangUp(rt.Alice, 701).Wait(time.Hour).Expect()
}

func TestRemoteRejection(t *testing.T) {
	for far, near := range map[string]string{"limit reached": "remote limit reached", "not provided": "not provided"} {
		b := requestNina(t)
		b.north("MONITOR-ACK", forNina("result", "rejected", "reject_cause", far)...).Expect(line("REQUEST-ACK",
			speech("call_identifier", 700, "user_b_ssi", rt.Nina, "user_b_extension", rt.North, "result", "rejected", "reject_cause", near)...))
		b.Wait(time.Hour).Expect()
	}
}

func TestCancelAndList(t *testing.T) {
	b := waitForNina(t)
	b.flow(rt.Alice, "LIST").Expect("CCBS-LIST-ACK requests=[map[ccbsi:1 user_b_extension:200 user_b_ssi:4]]")
	b.flow(rt.Alice, "LIST", "ccbsi", 2).Expect("CCBS-LIST-ACK reject_cause=no such request")
	b.flow(rt.Bob, "CANCEL", "ccbsi", 1).Expect("CCBS-CANCEL-ACK ccbsi=1 reject_cause=no requests")
	b.flow(rt.Alice, "CANCEL", "ccbsi", 2).Expect("CCBS-CANCEL-ACK ccbsi=2 reject_cause=no such request")
	b.flow(rt.Alice, "CANCEL", "ccbsi", 1).Expect("CCBS-CANCEL-ACK ccbsi=1", toldNorth("user request"))
	b.flow(rt.Alice, "LIST").Expect("CCBS-LIST-ACK reject_cause=no requests")
	b.Wait(time.Hour).Expect()
	newBench(t, "swmi", "ccbs-empty-list").flow(rt.Alice, "LIST").Expect("CCBS-LIST-ACK requests=[]")
}

func TestTimersOfARequest(t *testing.T) {
	b := requestNina(t, "swmi.ccbs.duration_timer=20min")
	b.Wait(time.Second)
	b.north("MONITOR-ACK", forNina("result", "accepted")...).Wait(20*time.Minute).
		Expect(cancelled(1, "duration timer"), toldNorth("duration timer"))

	b = waitForNina(t, "swmi.ccbs.recall_timer=11s")
	b.north("FREE-NOTIFICATION", "ccbsi", 1).Wait(11*time.Second).Expect(cancelled(1, "recall timer"), toldNorth("recall timer"))
	b.with(rt.Dial(rt.Nina), "RECALL-ACCEPTED", "ccbsi", 1).
		Expect("1 D-CALL PROCEEDING id=701", on("1 D-RELEASE id=701 cause=17", failed("other", false)))
}

func TestCancellationFromTheFarEnd(t *testing.T) {
	b := waitForNina(t)
	b.north("CANCELLATION", "ccbsi", 1, "user_b_ssi", rt.Bob, "cancellation_reason", "other").Expect()
	b.north("CANCELLATION", "ccbsi", 1, "user_b_ssi", rt.Nina, "cancellation_reason", "other").Expect(cancelled(1, "other"))
	b.north("FREE-NOTIFICATION", "ccbsi", 1).Expect()
}

func TestSuspensionWhileAIsBusy(t *testing.T) {
	for variant, resumption := range map[string]string{
		"swmi.isi=yes":           toNorth("RESUME-COMPLETION", aliceAndNina...),
		"ccbs-resume-by-monitor": toNorth("MONITOR", forNina()...),
	} {
		b := waitForNina(t, variant)
		b.Connect(rt.Alice, rt.Bob, 702)
		b.north("FREE-NOTIFICATION", "ccbsi", 1).Expect("CCBS-USER-B-FREE ccbsi=1", toNorth("SUSPEND-COMPLETION", aliceAndNina...))
		b.Wait(time.Minute).Expect()
		b.hangUp(rt.Alice, 701).Expect("1 D-RELEASE id=701 cause=1", "2 D-RELEASE id=702 cause=1", resumption)
		b.north("FREE-NOTIFICATION", "ccbsi", 1).Expect("CCBS-RECALL ccbsi=1")
	}
}

func TestABecomesBusyDuringARecall(t *testing.T) {
	for variant, news := range map[string][]string{
		"swmi.isi=yes":              {"CCBS-USER-B-FREE ccbsi=1", toNorth("SUSPEND-COMPLETION", aliceAndNina...)},
		"ccbs-no-optional-suspend":  {"CCBS-USER-B-FREE ccbsi=1"},
		"ccbs-recall-timer-runs-on": nil,
	} {
		waitForNina(t, variant).north("FREE-NOTIFICATION", "ccbsi", 1).Air(rt.Alice, rt.Dial(rt.Bob)).
			Expect(append([]string{"1 D-CALL PROCEEDING id=701", "2 D-SETUP id=702 grant=1 from=1"}, news...)...)
	}
}

func TestFailedRecall(t *testing.T) {
	const busy, congestion = "1 D-RELEASE id=701 cause=2", "1 D-RELEASE id=701 cause=5"
	monitor := toNorth("MONITOR", forNina()...)
	for _, test := range []struct {
		variant    string
		cause      int
		maintained any
		want       []string
	}{
		{"swmi.isi=yes", 2, true, []string{on(busy, failed("user busy", true))}},
		{"swmi.isi=yes", 2, false, []string{toldNorth("recall failed"), on(busy, failed("user busy", false))}},
		{"swmi.isi=yes", 5, nil, []string{monitor, on(congestion, failed("congestion", true))}},
		{"ccbs-failed-recall-cancels", 2, true, []string{toldNorth("recall failed"), on(busy, failed("user busy", false))}},
		{"ccbs-failed-recall-registers-again", 2, false, []string{monitor, on(busy, failed("user busy", false))}},
	} {
		callNina(t, test.variant).
			ISI("north r2 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", test.cause, "request_maintained", test.maintained)).
			Expect(test.want...)
	}
	callNina(t).Send(adapters.Message{
		Op: adapters.OpISI, Peer: "north", Link: "r2", PSS1: "DISCONNECT", Name: "DISCONNECT", Params: rt.Params("disconnect_cause", 2),
		Flows: flows("CANCELLATION", "ccbsi", 1, "user_b_ssi", rt.Nina, "cancellation_reason", "other"),
	}).Expect(toldNorth("recall failed"), on(busy, failed("user busy", false)))
}

func TestAClearsTheCompletingCall(t *testing.T) {
	callNina(t).hangUp(rt.Alice, 701).Expect("1 D-RELEASE id=701 cause=1", cancelled(1, "user request"),
		on("north r2 DISCONNECT/DISCONNECT cause=1", stopMonitor("user request")))
}

func TestGroupOfAPeer(t *testing.T) {
	b := newBench(t, "swmi")
	dial := rt.Dial(farGroup).Set("basic service information", groupCall)
	monitor := between(1, rt.Alice, rt.Home, farGroup, rt.Home, "basic_service_information", groupCall)
	b.Air(rt.Alice, dial).ISI("north r1 DISCONNECT/DISCONNECT", rt.Params("disconnect_cause", 2))
	b.flow(rt.Alice, "REQUEST", "call_identifier", 700, "user_b_ssi", farGroup).Expect(toNorth("MONITOR", monitor...))
	b.north("MONITOR-ACK", append(monitor, "result", "accepted")...)
	b.north("FREE-NOTIFICATION", "ccbsi", 1).Expect("CCBS-RECALL ccbsi=1")
	b.with(dial, "RECALL-ACCEPTED", "ccbsi", 1).
		Expect("1 D-CALL PROCEEDING id=701", "north r2 SETUP/SETUP to=21 {CCBS-CCBSI ccbsi=1}")
}
