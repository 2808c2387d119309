package ccbs_test

import (
	"testing"
	"time"

	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

// These tests have both users in one SwMI.

// busyBob has Bob in call 701 with Carol.
func busyBob(t *testing.T, settings ...string) bench {
	b := newBench(t, "swmi", settings...)
	b.Connect(rt.Carol, rt.Bob, 701)
	return b
}

// request makes a call, which is to have that identifier, and asks for CCBS on it.
func (b bench) request(caller uint32, called, id int) *rt.Bench {
	b.Air(caller, rt.Dial(uint64(called)))
	return b.flow(caller, "REQUEST", "call_identifier", id, "user_b_ssi", called)
}

func rejection(id int, cause string) string {
	return line("REQUEST-ACK", speech("call_identifier", id, "user_b_ssi", rt.Bob, "result", "rejected", "reject_cause", cause)...)
}

func TestSeveralCallersForOneUser(t *testing.T) {
	b := busyBob(t)
	b.request(rt.Alice, rt.Bob, 702).
		Expect(line("REQUEST-ACK", speech("call_identifier", 702, "user_b_ssi", rt.Bob, "result", "accepted", "ccbsi", 1)...))
	b.request(rt.Vera, rt.Bob, 703)
	b.hangUp(rt.Bob, 701).Expect(bobHangsUp("CCBS-RECALL ccbsi=1")...)
	b.with(rt.Dial(rt.Bob), "RECALL-ACCEPTED", "ccbsi", 1).Expect("1 D-CALL PROCEEDING id=704", "2 D-SETUP id=705 grant=1 from=1")
	b.Air(rt.Bob, rt.PDU("U-ALERT", 705)).Expect(on("1 D-ALERT id=704", cancelled(1, "completed")))
	b.hangUp(rt.Bob, 705).Expect("2 D-RELEASE id=705 cause=1", "1 D-RELEASE id=704 cause=1", "CCBS-RECALL ccbsi=2")
	b.Wait(15 * time.Second).Expect(cancelled(2, "recall timer"))
	b.Wait(time.Hour).Expect()
}

func TestOneCallerForSeveralUsers(t *testing.T) {
	b := busyBob(t)
	b.request(rt.Alice, rt.Bob, 702)
	b.request(rt.Alice, rt.Carol, 703)
	b.hangUp(rt.Bob, 701).Expect(bobHangsUp("CCBS-RECALL ccbsi=1", "CCBS-RECALL ccbsi=2")...)
	b.with(rt.Dial(rt.Bob), "RECALL-ACCEPTED", "ccbsi", 1).
		Expect("1 D-CALL PROCEEDING id=704", "2 D-SETUP id=705 grant=1 from=1", "CCBS-USER-B-FREE ccbsi=2")
	b.Air(rt.Bob, rt.PDU("U-CONNECT", 705))
	b.hangUp(rt.Bob, 705).Expect("2 D-RELEASE id=705 cause=1", "1 D-RELEASE id=704 cause=1", "CCBS-RECALL ccbsi=2")
}

func TestRetentionTimer(t *testing.T) {
	b := busyBob(t, "swmi.ccbs.retention_timer=17s")
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Wait(17 * time.Second).Expect("CCBS-CALL-INFORMATION-RELEASE call_identifier=702")
	b.flow(rt.Alice, "REQUEST", "call_identifier", 702, "user_b_ssi", rt.Bob).Expect(rejection(702, "other"))
}

func TestNoRetention(t *testing.T) {
	busyBob(t).Air(dave, rt.Dial(rt.Bob)).Expect("8 D-CALL PROCEEDING id=702", "8 D-RELEASE id=702 cause=2")
	// A user's own refusal is not network determined busy.
	newBench(t, "swmi").Air(rt.Alice, rt.Dial(rt.Bob)).Air(rt.Bob, rt.PDU("U-DISCONNECT", 701).Set("disconnect cause", 2)).
		Expect("2 D-RELEASE id=701 cause=2", "1 D-RELEASE id=700 cause=2")
}

func TestRejections(t *testing.T) {
	b := busyBob(t, "swmi.ccbs.max_requests=1", "swmi.ccbs.max_queue=1")
	b.request(dave, rt.Bob, 702).Expect(rejection(702, "not provided"))
	b.request(rt.Alice, rt.Bob, 703)
	b.request(rt.Alice, rt.Bob, 704).Expect(rejection(704, "local limit reached"))
	b.request(rt.Vera, rt.Bob, 705).Expect(rejection(705, "remote limit reached"))
}

func TestNoPathKeepsTheRequest(t *testing.T) {
	b := busyBob(t)
	b.request(rt.Alice, rt.Bob, 702)
	b.hangUp(rt.Bob, 701).Control("congestion", "on", true)
	b.with(rt.Dial(rt.Bob), "RECALL-ACCEPTED", "ccbsi", 1).
		Expect("1 D-CALL PROCEEDING id=703", on("1 D-RELEASE id=703 cause=5", failed("congestion", true)))
	b.Control("congestion", "on", false).Expect("CCBS-RECALL ccbsi=1")
}

func TestDurationTimerTellsAOnce(t *testing.T) {
	b := busyBob(t)
	b.request(rt.Alice, rt.Bob, 702).Wait(30 * time.Minute).Expect(cancelled(1, "duration timer"))
	b.hangUp(rt.Bob, 701).Expect(bobHangsUp()...)
}

func TestBusyGroup(t *testing.T) {
	b := newBench(t, "swmi")
	dial := rt.Dial(rt.Group).Set("basic service information", groupCall)
	b.Air(rt.Carol, dial).Air(rt.Alice, dial)
	b.flow(rt.Alice, "REQUEST", "call_identifier", 701, "user_b_ssi", rt.Group)
	b.hangUp(rt.Carol, 700).Expect("3 D-RELEASE id=700 cause=1", "20 D-RELEASE id=700 cause=1", "CCBS-RECALL ccbsi=1")
	b.with(dial, "RECALL-ACCEPTED", "ccbsi", 1).Expect("1 D-CALL PROCEEDING id=702",
		"20 D-SETUP id=702 grant=1 from=1", on("1 D-CONNECT id=702 grant=1", cancelled(1, "completed")))
}

func TestBusyExternalUser(t *testing.T) {
	b := newBench(t, "swmi")
	b.Control("ccbs-external", "number", "1", "network", "public isdn", "busy", true).
		Air(rt.Alice, rt.Dial(rt.Gateway).Add("external subscriber number digit", 1))
	b.flow(rt.Alice, "REQUEST", "call_identifier", 700, "user_b_ssi", rt.Gateway).Expect(line("REQUEST-ACK", speech("call_identifier", 700,
		"user_b_ssi", rt.Gateway, "external_number", "1", "result", "accepted", "ccbsi", 1, "reservation", "not supported")...))
	b.Control("ccbs-external", "number", "1", "network", "public isdn", "busy", false).Expect("CCBS-RECALL ccbsi=1")
}
