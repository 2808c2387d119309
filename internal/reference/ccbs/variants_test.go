package ccbs_test

import (
	"testing"
	"time"

	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func TestMomentsOfCompletion(t *testing.T) {
	setup := []string{"1 D-CALL PROCEEDING id=703", "2 D-SETUP id=704 grant=1 from=1"}
	for variant, want := range map[string]struct{ onSetup, onAlert []string }{
		"ccbs-cancelled-alone":   {setup, []string{cancelled(1, "completed"), "1 D-ALERT id=703"}},
		"ccbs-complete-on-offer": {[]string{setup[0], cancelled(1, "completed"), setup[1]}, []string{"1 D-ALERT id=703"}},
	} {
		b := busyBob(t, variant)
		b.request(rt.Alice, rt.Bob, 702)
		b.hangUp(rt.Bob, 701)
		b.with(rt.Dial(rt.Bob), "RECALL-ACCEPTED", "ccbsi", 1).Expect(want.onSetup...)
		b.Air(rt.Bob, rt.PDU("U-ALERT", 704)).Expect(want.onAlert...)
	}
}

func TestChoicesOfCCBSI(t *testing.T) {
	for variant, ccbsis := range map[string][]int{"ccbs-ccbsi-reused": {0, 0}, "ccbs-high-ccbsi": {1<<31 - 1, 0}} {
		b := busyBob(t, variant)
		for i, ccbsi := range ccbsis {
			b.request(rt.Alice, rt.Bob, 702+i)
			b.flow(rt.Alice, "CANCEL", "ccbsi", ccbsi).Expect(line("CANCEL-ACK", "ccbsi", ccbsi))
		}
	}
}

func TestRetentionTimerRunsOn(t *testing.T) {
	busyBob(t, "ccbs-retention-timer-runs-on").request(rt.Alice, rt.Bob, 702).
		Wait(20 * time.Second).Expect("CCBS-CALL-INFORMATION-RELEASE call_identifier=702")
}

func TestCancellationWithoutUserA(t *testing.T) {
	waitForNina(t, "ccbs-cancellation-without-user-a").flow(rt.Alice, "CANCEL", "ccbsi", 1).Expect("CCBS-CANCEL-ACK ccbsi=1",
		toNorth("CANCELLATION", "ccbsi", 1, "user_b_ssi", rt.Nina, "user_b_extension", rt.North, "cancellation_reason", "user request"))
}

func TestUnknownCCBSI(t *testing.T) {
	newBench(t, "ms").flow(rt.Alice, "RECALL", "ccbsi", 5).Expect("TNSS-CCBS-RECALL indication ccbsi=5")
	newBench(t, "ms", "ccbs-unknown-ccbsi-ignored").flow(rt.Alice, "RECALL", "ccbsi", 5).Expect()
}
