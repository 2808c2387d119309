package faults

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// The faults of a SwMI in Call Completion to Busy Subscriber, prETS 300 392-11-13.

func init() {
	seedCCBSInvocation()
	seedCCBSManagement()
	seedCCBSRecall()
	seedCCBSMonitoring()
}

var (
	ccbsMonitor   = in("CCBS-MONITOR")
	ccbsCancel    = in("CCBS-CANCEL")
	ccbsAccepted  = in("CCBS-RECALL-ACCEPTED")
	ccbsCompleted = out("CCBS-CANCELLED", ccbsReason+" = completed")
)

func seedCCBSInvocation() {
	seed("CCBS-SWMI-01", "ccbs-no-retention", "clears a call that meets busy without the call information",
		out(ccbsRetention).do(strip(ccbsRetention)))
	seed("CCBS-SWMI-01", "ccbs-retention-in-release", "sends the call information in D-RELEASE", out(ccbsRetention).do(recarry("D-RELEASE")))
	seed("CCBS-SWMI-01", "ccbs-retention-loses-area", "retains no area selection", out(ccbsRetention).do(set("area selection", 0)))
	seed("CCBS-SWMI-01", "ccbs-congestion-taken-as-busy", "offers CCBS on a call that met congestion in another SwMI",
		in("DISCONNECT", "disconnect cause = 5").do(set("disconnect cause", 2)))
	seed("CCBS-SWMI-02", "ccbs-retention-timer-short", "retains a call for 1 s less than it declares", should,
		skew("swmi.ccbs.retention_timer", -time.Second))
	seed("CCBS-SWMI-02", "ccbs-retention-ends-silently", "sends no CALL-INFORMATION-RELEASE", out(ccbsRelease).do(drop))
	seed("CCBS-SWMI-02", "ccbs-retained-for-anyone", "takes any user's request for that of the caller who last met busy",
		in("CCBS-REQUEST").do(set("party", latest(out(ccbsRetention), "party"))))
	seed("CCBS-SWMI-02", "ccbs-retained-after-release", "accepts a request after CALL-INFORMATION-RELEASE",
		skew("swmi.ccbs.retention_timer", 5*time.Second),
		out(ccbsRetention).do(also(become(ccbsRelease), set("call identifier", its("call identifier")), delay(20*time.Second))))
	seed("CCBS-SWMI-03", "ccbs-monitor-loses-priority", "sends MONITOR with no call priority", out("CCBS-MONITOR").do(set("call priority", 0)))
	seed("CCBS-SWMI-03", "ccbs-ccbsi-given-twice", "gives a second request the CCBSI of the first",
		out("CCBS-MONITOR").nth(2).do(set(ccbsi, latest(out("CCBS-MONITOR"), ccbsi))))
	seed("CCBS-SWMI-04", "ccbs-subscription-unchecked", "takes requests from users without a subscription",
		in("reset").do(subscribing("ccbs", adapters.Params{})))
	seed("CCBS-SWMI-04", "ccbs-caller-limit-high", "lets a caller have one request more than it declares", skew("swmi.ccbs.max_requests", +1))
	seed("CCBS-SWMI-04", "ccbs-caller-limit-low", "lets a caller have one request fewer than it declares", skew("swmi.ccbs.max_requests", -1))
	seed("CCBS-SWMI-04", "ccbs-one-request-each", "lets a caller have one request, whatever it declares", skew("swmi.ccbs.max_requests", "1"))
	seed("CCBS-SWMI-05", "ccbs-remote-rejection-unread", "takes every MONITOR-ACK as an acceptance",
		in("CCBS-MONITOR-ACK", ccbsRejected).do(set("result", "accepted"), omit(ccbsCause)))
	seed("CCBS-SWMI-05", "ccbs-remote-limit-called-local", "reports the other SwMI's limit as its own",
		out("CCBS-REQUEST-ACK", ccbsCause+" = remote limit reached").do(set(ccbsCause, "local limit reached")))
}

func seedCCBSManagement() {
	lapsed := ccbsReason + " = duration timer"
	seed("CCBS-SWMI-06", "ccbs-duration-timer-short", "ends a request 1 min early", should, skew("swmi.ccbs.duration_timer", -time.Minute))
	seed("CCBS-SWMI-06", "ccbs-request-never-lapses", "keeps a request for a day", skew("swmi.ccbs.duration_timer", "24h"))
	seed("CCBS-SWMI-06", "ccbs-lapse-not-passed-on", "does not tell B's SwMI that a request has lapsed", should,
		out("CCBS-CANCELLATION", lapsed).do(drop))
	seed("CCBS-SWMI-07", "ccbs-cancel-not-passed-on", "does not tell B's SwMI that the user has cancelled",
		out("CCBS-CANCELLATION").answering(ccbsCancel).do(drop))
	seed("CCBS-SWMI-07", "ccbs-cancel-only-acknowledged", "acknowledges CANCEL, and keeps the request",
		ccbsCancel.do(become("CCBS-CANCEL-ACK"), back))
	seed("CCBS-SWMI-07", "ccbs-duration-timer-outlives-cancel", "lets the service duration timer of a cancelled request expire",
		out("CCBS-CANCEL-ACK").do(also(become("CCBS-CANCELLED"), set(ccbsReason, "duration timer"), delay(30*time.Minute))))
	seed("CCBS-SWMI-08", "ccbs-any-cancel-succeeds", "acknowledges the cancellation of an unknown request", out("CCBS-CANCEL-ACK").do(omit(ccbsCause)))
	seed("CCBS-SWMI-08", "ccbs-cancel-owner-unchecked", "lets any user cancel a request",
		ccbsCancel.do(set("party", latest(in("CCBS-REQUEST"), "party"))),
		out("CCBS-CANCEL-ACK").do(set("party", latest(ccbsCancel, "party"))))
	seed("CCBS-SWMI-09", "ccbs-list-of-one-gives-all", "lists every request when asked for one", in("CCBS-LIST").do(omit(ccbsi)))
	seed("CCBS-SWMI-09", "ccbs-list-without-network", "lists a user of another network by the SSI alone",
		out("CCBS-LIST-ACK").do(omit("user b extension")))
	seed("CCBS-SWMI-09", "ccbs-list-of-last-caller", "gives every user the list of the last one to make a request",
		in("CCBS-LIST").do(set("party", latest(in("CCBS-REQUEST"), "party"))),
		out("CCBS-LIST-ACK").do(set("party", latest(in("CCBS-LIST"), "party"))))
	seed("CCBS-SWMI-18", "ccbs-remote-cancellation-ignored", "keeps a request that B's SwMI has cancelled", in("CCBS-CANCELLATION").do(drop))
	seed("CCBS-SWMI-18", "ccbs-remote-cancellation-untold", "does not tell the user that B's SwMI has cancelled", should,
		out("CCBS-CANCELLED").answering(in("CCBS-CANCELLATION")).do(drop))
}

func seedCCBSRecall() {
	resumption := out("CCBS-RESUME-COMPLETION")
	seed("CCBS-SWMI-10", "ccbs-free-user-not-recalled", "sends USER-B-FREE to a user who is free", out("CCBS-RECALL").do(become("CCBS-USER-B-FREE")))
	seed("CCBS-SWMI-10", "ccbs-recall-for-oldest", "names the oldest request in every recall",
		out("CCBS-RECALL").do(set(ccbsi, latest(out("CCBS-REQUEST-ACK").nth(1), ccbsi))))
	seed("CCBS-SWMI-10", "ccbs-second-caller-forgotten", "recalls only the first of several callers", out("CCBS-RECALL").fromNth(2).do(drop))
	seed("CCBS-SWMI-10", "ccbs-recall-before-ack", "recalls a user ahead of the REQUEST-ACK that gives the CCBSI",
		out("CCBS-REQUEST-ACK").do(delay(10*time.Millisecond)))
	seed("CCBS-SWMI-11", "ccbs-suspension-without-network", "leaves B's MNI, which it knows, out of SUSPEND-COMPLETION",
		out("CCBS-SUSPEND-COMPLETION").do(omit("user b extension")))
	seed("CCBS-SWMI-11", "ccbs-busy-user-recalled", "recalls a user who is busy", out("CCBS-USER-B-FREE").do(become("CCBS-RECALL")))
	seed("CCBS-SWMI-11", "ccbs-no-suspension", "does not suspend the monitoring for a busy user", out("CCBS-SUSPEND-COMPLETION").do(drop))
	seed("CCBS-SWMI-11", "ccbs-suspends-once", "suspends the monitoring only the first time", out("CCBS-SUSPEND-COMPLETION").fromNth(2).do(drop))
	seed("CCBS-SWMI-12", "ccbs-never-resumes", "leaves a request suspended when its user is free", resumption.do(drop))
	seed("CCBS-SWMI-12", "ccbs-resumes-one-only", "resumes only one of a user's requests", resumption.fromNth(2).do(drop))
	seed("CCBS-SWMI-13", "ccbs-setup-without-ccbsi", "sends the completing call on without its CCBSI", out("CCBS-CCBSI").do(strip("CCBS-CCBSI")))
	seed("CCBS-SWMI-13", "ccbs-recall-timer-outlives-acceptance", "lets the recall timer expire after the acceptance",
		out("CCBS-RECALL").do(also(become("CCBS-CANCELLED"), set(ccbsReason, "recall timer"), delay(15*time.Second))))
	seed("CCBS-SWMI-14", "ccbs-completion-untold", "sends no CANCELLED on completion", ccbsCompleted.do(strip("CCBS-CANCELLED")))
	seed("CCBS-SWMI-14", "ccbs-completion-called-failure", "gives a completed request the reason of a failed one",
		ccbsCompleted.do(set(ccbsReason, "recall failed")))
	seed("CCBS-SWMI-15", "ccbs-recall-timer-short", "waits 1 s less for the acceptance than it declares", should,
		skew("swmi.ccbs.recall_timer", -time.Second))
	seed("CCBS-SWMI-15", "ccbs-recall-timeout-not-passed-on", "does not tell B's SwMI that a recall went unanswered",
		out("CCBS-CANCELLATION", ccbsReason+" = recall timer").do(drop))
	seed("CCBS-SWMI-16", "ccbs-refusal-not-passed-on", "does not tell B's SwMI that the user has refused the recall",
		out("CCBS-CANCELLATION").answering(ccbsCancel).after(out("CCBS-RECALL")).do(drop))
	seed("CCBS-SWMI-16", "ccbs-abandonment-not-passed-on", "sends no CANCELLATION when the user clears the completing call", should,
		out("DISCONNECT", "CCBS-CANCELLATION").do(strip("CCBS-CANCELLATION")))
	seed("CCBS-SWMI-17", "ccbs-failure-untold", "clears a failed completing call without FAILED", out("CCBS-FAILED").do(strip("CCBS-FAILED")))
	seed("CCBS-SWMI-17", "ccbs-congestion-called-busy", `gives "user busy" for every failure`, out("CCBS-FAILED").do(set("failure cause", "user busy")))
	seed("CCBS-SWMI-17", "ccbs-fate-untold", "does not say in FAILED whether the request is maintained", out("CCBS-FAILED").do(omit(ccbsMaintained)))
	seed("CCBS-SWMI-17", "ccbs-cancelled-called-maintained", "says that a request is maintained, and cancels it",
		habit("ccbs-failed-recall-cancels"), out("CCBS-FAILED").do(set(ccbsMaintained, true)))
	seed("CCBS-SWMI-17", "ccbs-failure-not-passed-on", "cancels a failed request without telling B's SwMI",
		habit("ccbs-failed-recall-cancels"), out("CCBS-CANCELLATION").after(ccbsAccepted).do(drop))
}

func seedCCBSMonitoring() {
	ack, free := out("CCBS-MONITOR-ACK"), out("CCBS-FREE-NOTIFICATION")
	seed("CCBS-SWMI-19", "ccbs-ack-swaps-users", "swaps the two users in MONITOR-ACK",
		ack.do(set("user a ssi", its("user b ssi")), set("user b ssi", its("user a ssi"))))
	seed("CCBS-SWMI-19", "ccbs-busy-user-reported-free", "reports a busy user as free",
		ack.do(also(attach("CCBS-FREE-NOTIFICATION"), strip("CCBS-MONITOR-ACK"), set(ccbsi, its(ccbsi)))))
	seed("CCBS-SWMI-20", "ccbs-free-user-not-reported", "waits for a call to end, though B is already free", free.answering(ccbsMonitor).do(drop))
	seed("CCBS-SWMI-20", "ccbs-notification-before-ack", "sends FREE-NOTIFICATION ahead of MONITOR-ACK", ack.do(delay(10*time.Millisecond)))
	seed("CCBS-SWMI-21", "ccbs-queue-limit-high", "queues one request more than it declares", skew("swmi.ccbs.max_queue", +1))
	seed("CCBS-SWMI-21", "ccbs-queue-limit-low", "queues one request fewer than it declares", skew("swmi.ccbs.max_queue", -1))
	seed("CCBS-SWMI-21", "ccbs-exclusion-called-limit", `rejects a user who may not be monitored with "limit reached"`,
		out("CCBS-MONITOR-ACK", ccbsCause+" = not provided").do(set(ccbsCause, "limit reached")))
	seed("CCBS-SWMI-22", "ccbs-end-of-call-not-reported", "does not report that B's call has ended", free.answering(in("U-DISCONNECT")).do(drop))
	seed("CCBS-SWMI-22", "ccbs-notifies-last-peer", "sends each notification to the SwMI that asked last",
		free.do(set("party", latest(ccbsMonitor, "party"))))
	seed("CCBS-SWMI-23", "ccbs-monitoring-outlives-cancellation", "goes on monitoring after CANCELLATION", in("CCBS-CANCELLATION").do(drop))
	seed("CCBS-SWMI-23", "ccbs-notified-request-outlives-cancellation", "ignores CANCELLATION once it has reported B free",
		in("CCBS-CANCELLATION").after(free).do(drop))
	seed("CCBS-SWMI-23", "ccbs-cancellation-takes-newest", "cancels the newest request, whichever is named",
		in("CCBS-CANCELLATION").do(set("party", latest(ccbsMonitor, "party")), set(ccbsi, latest(ccbsMonitor, ccbsi)),
			set("user a ssi", latest(ccbsMonitor, "user a ssi"))))
	seed("CCBS-SWMI-24", "ccbs-suspension-ignored", "goes on monitoring during a suspension",
		in("CCBS-SUSPEND-COMPLETION").do(also(attach("CCBS-RESUME-COMPLETION"), strip("CCBS-SUSPEND-COMPLETION"),
			set(ccbsi, its(ccbsi)), set("user a ssi", its("user a ssi")), set("user b ssi", its("user b ssi")))))
	seed("CCBS-SWMI-24", "ccbs-resumption-ignored", "ignores RESUME-COMPLETION", in("CCBS-RESUME-COMPLETION").do(drop))
	seed("CCBS-SWMI-24", "ccbs-suspension-never-ends", "keeps a suspended request for a day", skew("swmi.ccbs.duration_timer", "24h"))
	seed("CCBS-SWMI-24", "ccbs-suspension-ends-early", "drops a suspended request 1 min early", should,
		skew("swmi.ccbs.duration_timer", -time.Minute))
	seed("CCBS-SWMI-24", "ccbs-resumed-once", "acts only on the first RESUME-COMPLETION", in("CCBS-RESUME-COMPLETION").fromNth(2).do(drop))
	seed("CCBS-SWMI-25", "ccbs-request-outlives-completion", "takes the completing call for any call, and so keeps the request",
		in("CCBS-CCBSI").do(strip("CCBS-CCBSI")))
	seed("CCBS-SWMI-25", "ccbs-kept-and-cancelled", "says that it keeps a request, and sends CANCELLATION for it",
		out("DISCONNECT", ccbsMaintained+" = true").do(attach("CCBS-CANCELLATION"), set(ccbsi, latest(ccbsMonitor, ccbsi)),
			set("user b ssi", latest(ccbsMonitor, "user b ssi")), set(ccbsReason, "recall failed")))
	seed("CCBS-SWMI-25", "ccbs-refusal-says-nothing", "refuses a completing call without saying whether the request is kept",
		out("DISCONNECT").do(omit(ccbsMaintained)))
	seed("CCBS-SWMI-25", "ccbs-rejection-says-nothing", "passes on B's rejection of the completing call as that of any call",
		out("DISCONNECT").answering(in("U-DISCONNECT")).do(omit(ccbsMaintained)))
	seed("CCBS-SWMI-25", "ccbs-congestion-stalls-request", "never again notifies a request that it kept after congestion",
		free.after(out("DISCONNECT", "disconnect cause = 5")).do(drop))
	seed("CCBS-SWMI-25", "ccbs-kept-called-dropped", "says that it has dropped a request that it keeps",
		out("DISCONNECT", ccbsMaintained+" = true").do(set(ccbsMaintained, false)))
	seed("CCBS-SWMI-26", "ccbs-gateway-omits-reservation", "does not say whether the external network needs reservation", ack.do(omit("reservation")))
	seed("CCBS-SWMI-26", "ccbs-gateway-never-reserves", `reports "not supported" for every external network`,
		out("CCBS-MONITOR-ACK", "reservation = supported").do(set("reservation", "not supported")))
	seed("CCBS-SWMI-27", "ccbs-retain-capability-unasked", "puts the retain capability in every MONITOR-ACK", ack.do(set("retain capability", true)))
	seed("CCBS-SWMI-27", "ccbs-data-monitored-as-speech", "gives speech in the MONITOR for a data call", out("CCBS-MONITOR", ccbsData).do(set(ccbsService, 0)))
	seed("CCBS-SWMI-27", "ccbs-onward-setup-loses-mode", "sends the completing call on without its circuit mode",
		out("SETUP", "CCBS-CCBSI").do(omit("circuit mode")))
	seed("CCBS-SWMI-27", "ccbs-withheld-caller-shown", "shows B, in the completing call, an identity that is withheld",
		out("D-SETUP").answering(ccbsAccepted).do(set("calling party type identifier", 1), set("calling party ssi", latest(ccbsAccepted, "party"))))
	seed("CCBS-SWMI-27", "ccbs-clir-not-retained", "does not retain that the caller's identity was withheld", out(ccbsRetention).do(set("clir", false)))
}
