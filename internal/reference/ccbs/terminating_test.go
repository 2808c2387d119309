package ccbs_test

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// These tests play FE21 at north, where Nina is user A.

func fromNina(ccbsi, b int, more ...any) []any {
	return between(ccbsi, rt.Nina, rt.North, b, rt.Home, more...)
}

func ninaAndBob(ccbsi int, more ...any) []any {
	return append([]any{"ccbsi", ccbsi, "user_a_ssi", rt.Nina, "user_b_ssi", rt.Bob, "user_b_extension", rt.Home}, more...)
}

func free(ccbsi int) string { return toNorth("FREE-NOTIFICATION", "ccbsi", ccbsi) }

func (b bench) ninaCallsBob(link string, ccbsi int) *rt.Bench {
	return b.Send(adapters.Message{
		Op: adapters.OpISI, Peer: "north", Link: link, PSS1: "SETUP", Name: "SETUP",
		Params: rt.ISISetup(rt.Nina, rt.North, rt.Bob, rt.Home), Flows: flows("CCBSI", "ccbsi", ccbsi),
	})
}

// expectMaintained checks what the last message, a DISCONNECT, says of the request.
func (b bench) expectMaintained(want bool) {
	b.t.Helper()
	if m := b.Sent()[len(b.Sent())-1]; m.Name != "DISCONNECT" || m.Params["request_maintained"] != want {
		b.t.Fatalf("the refusal is %+v, and not one with request_maintained %v", m, want)
	}
}

// bobHangsUp is what follows when Bob ends call 701 with Carol.
func bobHangsUp(more ...string) []string {
	return append([]string{"2 D-RELEASE id=701 cause=1", "3 D-RELEASE id=700 cause=1"}, more...)
}

func TestMonitoringOfABusyUser(t *testing.T) {
	b := newBench(t, "swmi", "swmi.ccbs.max_queue=2")
	b.Connect(rt.Carol, rt.Bob, 701)
	b.north("MONITOR", fromNina(7, rt.Bob, "call_priority", 3)...).
		Expect(toNorth("MONITOR-ACK", fromNina(7, rt.Bob, "call_priority", 3, "result", "accepted")...))
	b.north("MONITOR", fromNina(8, rt.Bob)...)
	b.north("MONITOR", fromNina(9, rt.Bob)...).
		Expect(toNorth("MONITOR-ACK", fromNina(9, rt.Bob, "result", "rejected", "reject_cause", "limit reached")...))
	b.hangUp(rt.Bob, 701).Expect(bobHangsUp(free(7))...)
	b.north("SUSPEND-COMPLETION", ninaAndBob(7)...).Expect(free(8))
	b.north("CANCELLATION", ninaAndBob(8, "cancellation_reason", "other")...).Expect()
	b.north("RESUME-COMPLETION", ninaAndBob(7)...).Expect(free(7))
	b.ninaCallsBob("t1", 7).Expect("north t1 CALL PROCEEDING/CALL PROCEEDING", "2 D-SETUP id=702 grant=1 from=4")
	b.hangUp(rt.Bob, 702)
	b.expectMaintained(false)
	b.Wait(time.Hour).Expect()
}

func TestOrderOfTheQueue(t *testing.T) {
	for variant, want := range map[string][]string{"ccbs-newest-first": {free(8)}, "ccbs-whole-queue-notified": {free(7), free(8)}} {
		b := newBench(t, "swmi", variant)
		b.Connect(rt.Carol, rt.Bob, 701)
		b.north("MONITOR", fromNina(7, rt.Bob)...)
		b.north("MONITOR", fromNina(8, rt.Bob)...)
		b.hangUp(rt.Bob, 701).Expect(bobHangsUp(want...)...)
	}
}

func TestBIsBusyAgain(t *testing.T) {
	b := newBench(t, "swmi")
	b.north("MONITOR", fromNina(7, rt.Bob)...).Expect(toNorth("MONITOR-ACK", fromNina(7, rt.Bob, "result", "accepted")...), free(7))
	b.Connect(rt.Carol, rt.Bob, 701)
	b.ninaCallsBob("t1", 7).Expect("north t1 CALL PROCEEDING/CALL PROCEEDING", "north t1 DISCONNECT/DISCONNECT cause=2")
	b.expectMaintained(true)
	b.hangUp(rt.Bob, 701).Expect(bobHangsUp(free(7))...)
}

func TestDurationTimerEndsASuspension(t *testing.T) {
	b := newBench(t, "swmi")
	b.north("MONITOR", fromNina(7, rt.Bob)...)
	b.north("SUSPEND-COMPLETION", ninaAndBob(7)...).Wait(30 * time.Minute).
		Expect(toNorth("CANCELLATION", ninaAndBob(7, "cancellation_reason", "duration timer")...))
	b.north("RESUME-COMPLETION", ninaAndBob(7)...).Expect()
}

func TestMonitoringIsNotProvided(t *testing.T) {
	b := newBench(t, "swmi", "swmi.ccbs.group_calls=no")
	for _, monitor := range [][]any{
		fromNina(7, 99), fromNina(7, rt.Tom), fromNina(7, rt.Vera, "user_b_extension", rt.North),
		fromNina(7, rt.Group, "basic_service_information", groupCall),
	} {
		b.north("MONITOR", monitor...).Expect(toNorth("MONITOR-ACK", append(monitor, "result", "rejected", "reject_cause", "not provided")...))
	}
}

func TestGateway(t *testing.T) {
	for network, answer := range map[string][]any{
		"public isdn":      {"result", "accepted", "reservation", "not supported"},
		"path reservation": {"result", "accepted", "reservation", "supported"},
		"no ccbs":          {"result", "rejected", "reject_cause", "interworking not supported"},
	} {
		b := newBench(t, "swmi")
		monitor := fromNina(7, rt.Gateway, "external_number", "12")
		b.Control("ccbs-external", "number", "12", "network", network, "busy", true)
		b.north("MONITOR", monitor...).Expect(toNorth("MONITOR-ACK", append(monitor, answer...)...))
		if b.Control("ccbs-external", "number", "12", "network", network, "busy", false); network != "no ccbs" {
			b.Expect(free(7))
		}
	}
}
