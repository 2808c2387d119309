package ccbs

import "github.com/tetratester/tetratester/internal/reference/sim"

// The habits that bear on CCBS.
const (
	forgetsFailed        sim.Habit = "ccbs-failed-drops-details"
	checksCCBSI          sim.Habit = "ccbs-unknown-ccbsi-ignored"
	cancelsFailed        sim.Habit = "ccbs-failed-recall-cancels"
	registersAgain       sim.Habit = "ccbs-failed-recall-registers-again"
	plainCongestion      sim.Habit = "ccbs-plain-congestion"
	omitsFate            sim.Habit = "ccbs-external-failure-unqualified"
	cancelsAfterClearing sim.Habit = "ccbs-cancellation-after-clearing"
	resumesByMonitor     sim.Habit = "ccbs-resume-by-monitor"
	recallRunsOn         sim.Habit = "ccbs-recall-timer-runs-on"
	omitsSuspend         sim.Habit = "ccbs-no-optional-suspend"
	cancelledAlone       sim.Habit = "ccbs-cancelled-alone"
	completesOnOffer     sim.Habit = "ccbs-complete-on-offer"
	notifiesAll          sim.Habit = "ccbs-whole-queue-notified"
	newestFirst          sim.Habit = "ccbs-newest-first"
	retentionRunsOn      sim.Habit = "ccbs-retention-timer-runs-on"
	retainsForAll        sim.Habit = "ccbs-retention-for-all"
	listsNothing         sim.Habit = "ccbs-empty-list"
	omitsUserA           sim.Habit = "ccbs-cancellation-without-user-a"
	reusesCCBSIs         sim.Habit = "ccbs-ccbsi-reused"
	highCCBSIs           sim.Habit = "ccbs-high-ccbsi"
)

const standard = "prETS 300 392-11-13, "

func variant(name sim.Habit, role, clause, description string) sim.Variant {
	return sim.Variant{Name: name, Role: role, Service: identity{}.Name(), Clause: clause, Description: description}
}

// Variants are the legal variants of CCBS.
var Variants = []sim.Variant{
	variant(forgetsFailed, "ms", standard+"4.4.1 (10E)", "drops a request's details on FAILED, even if the SwMI maintains it"),
	variant(checksCCBSI, "ms", standard+"4.4.1", "keeps RECALL, USER-B-FREE, CANCELLED and FAILED from its user if it does not know the CCBSI"),
	variant(cancelsFailed, "swmi", "reading B10", "cancels every request whose completing call fails"),
	variant(registersAgain, "swmi", "reading B10", "reports such a request as cancelled, and registers it again with MONITOR"),
	variant(plainCongestion, "swmi", "reading B13", "refuses a completing call for congestion as it would any call"),
	variant(omitsFate, "swmi", standard+"table 8, note 2", "does not say in FAILED whether a request for an external user is maintained"),
	variant(cancelsAfterClearing, "swmi", "reading B12", "sends CANCELLATION alone when the caller clears the completing call"),
	variant(resumesByMonitor, "swmi", "reading B4", "resumes monitoring with MONITOR"),
	variant(recallRunsOn, "swmi", "reading B17", "lets a recall stand when the caller becomes busy"),
	variant(omitsSuspend, "swmi", "reading B5", "sends no SUSPEND-COMPLETION when the caller becomes busy during a recall"),
	variant(cancelledAlone, "swmi", standard+"table 19", "reports completion in a CANCELLED that goes alone"),
	variant(completesOnOffer, "swmi", standard+"figure 8, note 1", "takes a request as completed once its own user has D-SETUP"),
	variant(notifiesAll, "swmi", "reading B16", "notifies every waiting caller at once"),
	variant(newestFirst, "swmi", "reading B16", "serves and lists the newest request first"),
	variant(retentionRunsOn, "swmi", standard+"4.3.1.1", "sends CALL-INFORMATION-RELEASE also for a call on which CCBS was requested"),
	variant(listsNothing, "swmi", "reading B18", "answers LIST with an empty list when there is no request"),
	variant(omitsUserA, "swmi", "reading B7", "leaves user A out of CANCELLATION"),
	variant(reusesCCBSIs, "swmi", "reading B1", "assigns the lowest free CCBSI, from 0"),
	variant(highCCBSIs, "swmi", "reading B1", "assigns CCBSIs from the highest that the test port takes, and wraps round"),
	{ // It has no Service, as it shows in the cases of the others.
		Name: retainsForAll, Role: "swmi", Clause: standard + "4.4.2 (211, 212)",
		Description: "retains a call that met busy even if its caller has no CCBS",
	},
	{
		Name: "ccbs-other-timers-and-limits", Service: "ccbs", Clause: "readings B1, B9",
		Description: "has a recall timer longer than its retention timer, a longer duration timer as B's SwMI, and other limits",
		Profile: map[string]string{
			"swmi.ccbs.retention_timer": "12.5s", "swmi.ccbs.recall_timer": "28s", "swmi.ccbs.duration_timer": "17min",
			"swmi.ccbs.monitoring_timer": "25min",
			"swmi.ccbs.max_requests":     "2", "swmi.ccbs.max_queue": "4", "ms.ccbs.max_requests": "2",
		},
	},
}
