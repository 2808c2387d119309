package faults

import "time"

// The faults of a terminal in Call Waiting, ETS 300 392-12-11.

func init() {
	seedCWInvocation()
	seedCWMobility()
	seedCWReports()
	seedCWTerminalCoding()
}

const (
	cwWaiting = notification + " = 10"
	cwCount   = "number of waiting calls"
)

var (
	cwInvocation = out("CW INVOKE")
	cwChangeAck  = in("CW LOCATION CHANGE ACK")
	cwAnnounces  = out("CW LOCATION CHANGE")
)

func seedCWInvocation() {
	seed("CW-MS-01", "cw-invoke-in-info", "sends INVOKE in U-INFO, as for Call Hold",
		cwInvocation.do(recarry("U-INFO")))
	seed("CW-MS-01", "cw-invoke-on-active-call", "sends INVOKE under the identifier of the active call",
		cwInvocation.do(set("call identifier", latest(in("D-CONNECT or D-CONNECT ACKNOWLEDGE"), "call identifier"))))
	seed("CW-MS-01", "cw-invoke-drops-active-call", "clears its active call when it lets another wait",
		cwInvocation.do(also(become("U-DISCONNECT"), set("call identifier", latest(in("D-CONNECT"), "call identifier")))))
	seed("CW-MS-01", "cw-alert-always-invokes", "adds INVOKE to every U-ALERT once a call has waited",
		out("U-ALERT", "not CW INVOKE").after(cwInvocation).do(attach("CW INVOKE")))
	seed("CW-MS-01", "cw-invoke-in-connect", "sends INVOKE in U-CONNECT when direct set-up was offered",
		cwInvocation.after(in("D-SETUP", "hook method selection = 0")).do(recarry("U-CONNECT")))
	seed("CW-MS-02", "cw-terminal-wait-short", "gives a waiting call up after 29.9 s", should,
		skew("ms.cw.waiting_timer", "29.9s"))
	seed("CW-MS-03", "cw-accepts-newest", "always accepts the call that it let wait last",
		out("U-CONNECT").after(cwInvocation).do(set("call identifier", latest(cwInvocation, "call identifier"))))
	seed("CW-MS-03", "cw-terminal-limit-low", "lets one call fewer wait than it declares",
		skew("ms.cw.max_calls", -1))
	seed("CW-MS-04", "cw-refusal-not-sent", "sends no U-DISCONNECT when its user refuses a waiting call",
		out("U-DISCONNECT").where("call identifier", latest(cwInvocation, "call identifier")).after(cwInvocation).do(drop))
	seed("CW-MS-04", "cw-release-ignored", "ignores D-RELEASE of a waiting call",
		in("D-RELEASE").where("call identifier", latest(cwInvocation, "call identifier")).after(cwInvocation).do(drop))
	seed("CW-MS-17", "cw-no-acceptance-beside-held-call", "cannot accept a waiting call while another is on hold", should,
		out("U-CONNECT").after(holdAck).do(drop))
}

func seedCWMobility() {
	const updateType = "location update type"
	seed("CW-MS-05", "cw-plain-roaming-update", "roams with only a waiting call as if it had none",
		out(updateType+" = service restoration roaming").after(cwInvocation).after(in(clearing)).do(set(updateType, "roaming")))
	seed("CW-MS-05", "cw-plain-migrating-update", "migrates with a waiting call as if it had none",
		out(updateType+" = service restoration migrating").after(cwInvocation).do(set(updateType, "migrating")))
	seed("CW-MS-06", "cw-waits-to-be-told", "sends no LOCATION CHANGE, and waits for the SwMI as in Call Hold",
		cwAnnounces.do(drop))
	seed("CW-MS-06", "cw-counts-active-call", "counts its active call among the waiting ones",
		cwAnnounces.before(in(clearing)).do(set(cwCount, plus(1))))
	seed("CW-MS-06", "cw-announces-once", "sends LOCATION CHANGE at its first move only",
		cwAnnounces.fromNth(2).do(drop))
	seed("CW-MS-06", "cw-announces-to-home", "routes LOCATION CHANGE to its home SwMI, as it does ACTIVATE",
		cwAnnounces.after(in("migrate")).do(set("U-FACILITY: routeing", 1)))
	seed("CW-MS-06", "cw-counts-lost-call", "still counts a call that was lost in its last move",
		cwAnnounces.after(in("waiting call change = lost")).do(set(cwCount, plus(1))))
	seed("CW-MS-07", "cw-facility-outside-restore", "sends a bare U-FACILITY when it roams with no active call",
		out("U-RESTORE", "CW LOCATION CHANGE").do(recarry("U-FACILITY")))
	seed("CW-MS-08", "cw-stale-identifier", "keeps the old identifier after LOCATION CHANGE ACK",
		in("waiting call change = changed").do(set("waiting call change", "no change")))
	seed("CW-MS-08", "cw-lost-list-ignored", "reads only the first list of a LOCATION CHANGE ACK that has both",
		in("waiting call change = 3").do(set("waiting call change", "changed")))
	seed("CW-MS-08", "cw-second-ack-ignored", "follows only the first LOCATION CHANGE ACK",
		cwChangeAck.fromNth(2).do(drop))
	seed("CW-MS-09", "cw-connect-before-ack", "sends U-CONNECT after migrating, without waiting for LOCATION CHANGE ACK",
		in("TNCC-COMPLETE request").between(in("migrate"), cwChangeAck).
			do(also(back, become("U-CONNECT"), set("call identifier", latest(cwInvocation, "call identifier")))))
	seed("CW-MS-09", "cw-delayed-connect-forgotten", "forgets an acceptance that had to wait for LOCATION CHANGE ACK",
		out("U-CONNECT").answering(cwChangeAck).do(drop))
	seed("CW-MS-09", "cw-connect-after-ten-seconds", "waits only 10 s for LOCATION CHANGE ACK before it sends U-CONNECT",
		in("TNCC-COMPLETE request").between(in("migrate"), cwChangeAck).
			do(also(back, become("U-CONNECT"), set("call identifier", latest(cwInvocation, "call identifier")), delay(10*time.Second))))
	seed("CW-MS-10", "cw-rejected-move-ignored", "keeps its waiting calls when LOCATION CHANGE is rejected", should,
		in("D-FACILITY", "CW *NOT SUPPORTED").after(cwAnnounces).do(drop))
}

func seedCWReports() {
	const cause = "invocation failure cause"
	seed("CW-MS-11", "cw-failure-in-release-unread", "overlooks INVOCATION FAILURE in D-RELEASE",
		in("D-RELEASE", "CW INVOCATION FAILURE").do(strip("CW INVOCATION FAILURE")))
	seed("CW-MS-11", "cw-failure-cause-lost", `reports "not activated" as "not subscribed"`,
		out(cause+" = not activated").do(set(cause, "not subscribed")))
	seed("CW-MS-12", "cw-reject-cause-lost", `reports generic reject 0 of INVOKE as "any reason"`,
		out("TNSS-CW-INVOCATION FAILURE indication", cause+" = not supported").do(set(cause, "any reason")))
	seed("CW-MS-12", "cw-action-reject-ignored", "ignores generic reject 1 of INVOKE",
		in("D-INFO", "CW ACTION NOT SUPPORTED").do(drop))

	seed("CW-MS-13", "cw-activation-to-serving-swmi", "routes ACTIVATE and DEACTIVATE to its serving SwMI",
		out("CW *ACTIVATE").do(set("U-FACILITY: routeing", 0)))
	seed("CW-MS-13", "cw-deactivate-as-activate", "sends ACTIVATE when asked to deactivate",
		in("TNSS-CW-DEACTIVATE request").do(recarry("TNSS-CW-ACTIVATE request")))
	seed("CW-MS-14", "cw-state-taken-for-result", `takes the state "not activated" in DEACTIVATE ACK for a failure`,
		out("deactivation result = successful").do(set("deactivation result", "unsuccessful"), set("deactivation failure cause", "any reason")))
	seed("CW-MS-14", "cw-activation-reject-ignored", "ignores generic reject 2 of ACTIVATE",
		in("D-FACILITY", "CW ISI PROBLEM").do(drop))

	seed("CW-MS-15", "cw-notification-clears-call", "clears a call of its own that is let wait",
		in(cwWaiting).do(also(back, become("U-DISCONNECT"))))
	seed("CW-MS-15", "cw-notification-in-info-unread", "reads notification 10 in D-ALERT only",
		in("D-INFO", cwWaiting).do(omit(notification)))
	seed("CW-MS-16", "cw-roaming-cause-ignored", "ignores clearing with the cause for the called user's move",
		in(clearing, "disconnect cause = ss-specific").after(in(cwWaiting)).do(drop))
	seed("CW-MS-16", "cw-inform-2-missing", "declares INFORM 2, and does not give it",
		skew("ms.cw.inform_2", "no"))
}

func seedCWTerminalCoding() {
	seed("CW-MS-18", "cw-terminal-never-rejects", "is silent about a CW PDU that it does not support", should,
		out("CW *NOT SUPPORTED").do(drop))
	seed("CW-MS-19", "cw-terminal-no-o-bit", "ends its CW PDUs without the O-bit",
		skew("pixit.ss_o_bit", "no"))
	seed("CW-MS-19", "cw-identifier-13-bits", "loses the top bit of the highest call identifier",
		out("U-CONNECT", "call identifier = 16383").do(set("call identifier", 8191)))
	seed("CW-MS-19", "cw-announces-ended-call", "sends LOCATION CHANGE though no call is waiting any more",
		in("D-LOCATION UPDATE ACCEPT").after(cwInvocation).do(also(back, become("U-FACILITY"), attach("CW LOCATION CHANGE"), delay(time.Millisecond))))
	seed("CW-MS-20", "cw-crowded-carrier-unread", "overlooks INVOCATION FAILURE beside a proprietary SS PDU",
		in("CW INVOCATION FAILURE", "PROPRIETARY SS PDU").do(strip("*")))
	seed("CW-MS-20", "cw-failure-beside-element-unread", "overlooks INVOCATION FAILURE beside a proprietary element",
		in("CW INVOCATION FAILURE", "proprietary element owner = 255").do(strip("*")))
	seed("CW-MS-21", "cw-truncated-ack-accepted", "takes an ACTIVATE ACK that has no result for a success", should,
		in("CW ACTIVATE ACK", "not activation/deactivation result = successful or unsuccessful").do(strip("*"),
			attach("CW ACTIVATE ACK"), set("activation/deactivation result", "successful"), set("activation state", "activated")))
}
