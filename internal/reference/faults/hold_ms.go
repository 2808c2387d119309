package faults

import "time"

// The faults of a terminal in Call Hold, EN 300 392-12-12.

func init() {
	seedHoldInvocation()
	seedHoldRetrieval()
	seedHoldMobility()
	seedHoldReports()
	seedHoldMixUps()
	seedHoldLeaks()
}

const clearing = "D-RELEASE or D-DISCONNECT"

var (
	holdRequest      = in("TNSS-HOLD-INVOKE request")
	retrievalRequest = in("TNSS-HOLD-RETRIEVE request")
	holdAck          = in("HOLD INVOKE ACK")
	holdChange       = in("HOLD LOCATION CHANGE")
)

// hangsUp has the terminal clear the call that an earlier primitive named.
func hangsUp(primitive rule) effect {
	return also(become("TNCC-RELEASE request"), set("call", latest(primitive, "call")))
}

func seedHoldInvocation() {
	seed("HOLD-MS-01", "hold-invoke-in-tx-demand", "sends INVOKE in U-TX DEMAND",
		out("HOLD INVOKE").do(recarry("U-TX DEMAND")))
	seed("HOLD-MS-01", "hold-invoke-dummy-identifier", "sends INVOKE under the dummy call identifier",
		out("HOLD INVOKE").do(set("call identifier", 0)))
	seed("HOLD-MS-02", "hold-invoke-unconfirmed", "does not tell its user that the call is on hold",
		out("TNSS-HOLD-INVOKE confirm", "invocation result = successful").do(drop))
	seed("HOLD-MS-03", "hold-invoke-cause-lost", `reports "maximum reached" as "any reason"`,
		in("HOLD INVOKE ACK", "invocation failure cause = maximum reached").do(set("invocation failure cause", "any reason")))
	seed("HOLD-MS-03", "hold-refusal-clears-call", "clears a call that it is refused to hold",
		in("HOLD INVOKE ACK", "invocation result = unsuccessful").do(hangsUp(holdRequest)))
	seed("HOLD-MS-04", "hold-reject-cause-lost", `reports generic reject 0 as "any reason"`,
		out("TNSS-HOLD-INVOKE confirm", "invocation failure cause = not supported").do(set("invocation failure cause", "any reason")))
	seed("HOLD-MS-04", "hold-isi-problem-ignored", "ignores generic reject 2 of INVOKE",
		in("HOLD ISI PROBLEM").answering(holdRequest).do(drop))

	expired := out("HOLD INVOKE").later(5*time.Second, holdRequest)
	confirms := func(result string) []effect {
		return []effect{become("TNSS-HOLD-INVOKE confirm"), set("call", latest(holdRequest, "call")), set("invocation result", result)}
	}
	seed("HOLD-MS-05", "hold-invocation-timer-short", "runs the invocation timer for 4.9 s",
		skew("ms.hold.invocation_timer", "4.9s"))
	seed("HOLD-MS-05", "hold-late-ack-ignored", "ignores an INVOKE ACK that takes over 4 s",
		holdAck.later(4*time.Second, out("HOLD INVOKE")).do(drop))
	seed("HOLD-MS-06", "hold-timeout-as-success", "takes the expiry of the invocation timer for success",
		expired.nth(1).do(confirms("successful")...), expired.fromNth(2).do(drop))
	seed("HOLD-MS-06", "hold-invoke-not-repeated", "gives up when the invocation timer first expires", should,
		expired.nth(1).do(confirms("unsuccessful")...), expired.fromNth(2).do(drop),
		out("TNSS-HOLD-INVOKE confirm").later(10*time.Second, holdRequest).do(drop))

	repeatsWhenCleared := func(request string) rule {
		return in(clearing, "not HOLD *").between(out(request), in("HOLD *")).
			do(also(back, become("U-INFO"), attach(request), delay(5*time.Second)))
	}
	seed("HOLD-MS-07", "hold-invoke-after-clearing", "repeats INVOKE though the call has been cleared",
		repeatsWhenCleared("HOLD INVOKE"))
	seed("HOLD-MS-07", "hold-retrieve-after-clearing", "repeats RETRIEVE though the call has been cleared",
		repeatsWhenCleared("HOLD RETRIEVE"))
}

func seedHoldRetrieval() {
	seed("HOLD-MS-08", "hold-retrieve-in-facility", "sends RETRIEVE in U-FACILITY",
		out("HOLD RETRIEVE").do(recarry("U-FACILITY")))
	seed("HOLD-MS-08", "hold-retrieve-wrong-identifier", "sends RETRIEVE under the next call identifier",
		out("HOLD RETRIEVE").do(set("call identifier", plus(1))))
	seed("HOLD-MS-09", "hold-retrieve-confirms-other-call", "confirms a retrieval under another call's reference",
		out("TNSS-HOLD-RETRIEVE confirm", "retrieval result = successful").do(set("call", plus(1))))
	seed("HOLD-MS-10", "hold-retrieves-last-held", "always retrieves the call that it held last",
		out("HOLD RETRIEVE").do(set("call identifier", latest(holdAck, "call identifier"))))
	seed("HOLD-MS-10", "hold-terminal-limit-low", "holds one call fewer than it declares",
		skew("ms.hold.max_calls", -1))
	seed("HOLD-MS-11", "hold-retrieval-timer-short", "repeats RETRIEVE after 4.9 s",
		habit("automatic-retries"), skew("ms.hold.retrieval_timer", "4.9s"))

	repeated := out("HOLD RETRIEVE").later(5*time.Second, retrievalRequest).after(out("HOLD RETRIEVE"))
	seed("HOLD-MS-12", "hold-no-repeat-after-roaming", "does not repeat RETRIEVE after roaming with the identifier unchanged", should,
		repeated.after(in("roam")).before(in("HOLD LOCATION CHANGE", "not old call identifier = absent")).do(drop))
	seed("HOLD-MS-13", "hold-no-repeat-after-change", "does not repeat RETRIEVE after the identifier has changed",
		repeated.after(holdChange).do(drop))
	seed("HOLD-MS-13", "hold-repeat-stale-identifier", "repeats RETRIEVE under the old identifier",
		repeated.after(holdChange).do(set("call identifier", latest(holdChange, "old call identifier"))))

	seed("HOLD-MS-14", "hold-repeat-timer-short", "tries again 4.9 s after a temporary failure",
		skew("ms.hold.repeat_timer", "4.9s"))
	seed("HOLD-MS-14", "hold-congestion-clears-call", "clears a held call after a temporary failure",
		in("D-INFO or D-TX GRANTED", "retrieval failure cause = retrievable or congestion").do(hangsUp(retrievalRequest)))
	seed("HOLD-MS-15", "hold-final-failure-unconfirmed", "overlooks a RETRIEVE ACK in a clearing PDU",
		in(clearing, "retrieval failure cause = 1 or 2 or 4 or 5").do(strip("HOLD RETRIEVE ACK")))
	seed("HOLD-MS-15", "hold-retrieval-cause-lost", `reports "call already cleared" as "any reason"`,
		out("retrieval failure cause = call already cleared").do(set("retrieval failure cause", "any reason")))
	seed("HOLD-MS-16", "hold-cause-3-clears-call", "gives the call up when its identifier is out of date", should,
		in("retrieval failure cause = location change").do(set("retrieval failure cause", "not retrievable")))
	seed("HOLD-MS-23", "hold-held-call-not-cleared", "sends no U-DISCONNECT when its user clears a held call",
		out("U-DISCONNECT").between(holdAck, in("HOLD RETRIEVE ACK")).do(drop))
	seed("HOLD-MS-23", "hold-clearing-ignored", "ignores the clearing of a held call",
		in(clearing, "not HOLD *").where("call identifier", latest(holdAck, "call identifier")).
			between(holdAck, retrievalRequest).do(drop))
}

func seedHoldMobility() {
	const updateType = "location update type"
	seed("HOLD-MS-17", "hold-plain-roaming-update", "roams with a held call as if it had none",
		out(updateType+" = service restoration roaming").after(holdAck).do(set(updateType, "roaming")))
	seed("HOLD-MS-17", "hold-plain-migrating-update", "migrates with a held call as if it had none",
		out(updateType+" = service restoration migrating").after(holdAck).do(set(updateType, "migrating")))
	seed("HOLD-MS-18", "hold-stale-identifier", "keeps the old identifier after LOCATION CHANGE",
		in("call on hold change = changed").do(set("call on hold change", "no change")))
	seed("HOLD-MS-18", "hold-lost-list-ignored", "reads only the first list of a LOCATION CHANGE that has both",
		in("call on hold change = 3").do(set("call on hold change", "changed")))
	seed("HOLD-MS-18", "hold-second-change-ignored", "follows only the first LOCATION CHANGE",
		holdChange.fromNth(2).do(drop))
	seed("HOLD-MS-19", "hold-roaming-timer-short", "stops listening for LOCATION CHANGE 9.9 s after roaming",
		holdChange.later(9900*time.Millisecond, in("roam")).do(drop))
	seed("HOLD-MS-20", "hold-retrieve-before-change", "sends RETRIEVE after migrating, without waiting for LOCATION CHANGE",
		retrievalRequest.between(in("migrate"), holdChange).do(also(back, become("U-INFO"), attach("HOLD RETRIEVE"),
			set("call identifier", latest(holdAck, "call identifier")))))
	seed("HOLD-MS-21", "hold-migration-timer-short", "gives its held calls up 14.9 s after migrating",
		skew("ms.hold.migration_timer", "14.9s"))
	seed("HOLD-MS-21", "hold-lost-calls-unreported", "does not tell its user of the calls that it lost in migrating",
		out("TNCC-RELEASE indication").later(15*time.Second, in("migrate")).do(drop))
	seed("HOLD-MS-22", "hold-rejected-call-kept", "does not release a call whose retrieval gets a generic reject after a move", should,
		out("TNCC-RELEASE indication").answering(in("HOLD *NOT SUPPORTED or HOLD ISI PROBLEM", "not "+clearing)).do(drop))
}

func seedHoldReports() {
	const report = "TNSS-HOLD-INTERROGATE ACK indication"
	seed("HOLD-MS-24", "hold-interrogate-in-info", "sends INTERROGATE in U-INFO",
		out("HOLD INTERROGATE").do(recarry("U-INFO")))
	seed("HOLD-MS-25", "hold-report-no-extension", "leaves the other party's network out of an interrogation's result",
		out(report).do(omit("other party extension")))
	seed("HOLD-MS-25", "hold-report-six-calls", "reads no more than six calls from INTERROGATE ACK",
		in("HOLD INTERROGATE ACK", "number of calls on hold = 7").do(set("number of calls on hold", 6)))
	seed("HOLD-MS-26", "hold-report-cause-lost", `reports every failed interrogation as "any reason"`,
		out(report, "interrogation result = unsuccessful").do(set("interrogation failure cause", "any reason")))

	seed("HOLD-MS-27", "hold-notification-clears-call", "clears a call that the other party puts on hold",
		in("notification indicator = put on hold").do(also(back, become("U-DISCONNECT"))))
	seed("HOLD-MS-27", "hold-inform-swapped", "reports a retrieval as a hold",
		out("TNSS-HOLD-INFORM 2 indication").do(recarry("TNSS-HOLD-INFORM 1 indication")))
	seed("HOLD-MS-27", "hold-informs-once", "reports only the first hold of a call",
		out("TNSS-HOLD-INFORM 1 indication").fromNth(2).do(drop))
	seed("HOLD-MS-28", "hold-roaming-cause-ignored", "ignores clearing with the cause for the other party's move",
		in(clearing, "disconnect cause = ss-specific").after(in("notification indicator = put on hold")).do(drop))
	seed("HOLD-MS-28", "hold-inform-3-missing", "declares INFORM 3, and does not give it",
		skew("ms.hold.inform_3", "no"))

	seed("HOLD-MS-29", "hold-terminal-never-rejects", "is silent about an SS PDU that it does not support", should,
		out("HOLD *NOT SUPPORTED").do(drop))
	seed("HOLD-MS-30", "hold-terminal-no-o-bit", "reads and writes SS PDUs without the O-bit",
		skew("pixit.ss_o_bit", "no"))
	seed("HOLD-MS-30", "hold-identifier-13-bits", "loses the top bit of the highest call identifier",
		out("HOLD INVOKE or HOLD RETRIEVE", "call identifier = 16383").do(set("call identifier", 8191)))
	seed("HOLD-MS-31", "hold-second-ss-pdu-unread", "reads only the first SS PDU of a D-FACILITY",
		in("HOLD LOCATION CHANGE", "PROPRIETARY SS PDU").do(strip("HOLD LOCATION CHANGE")))
	seed("HOLD-MS-31", "hold-crowded-carrier-dropped", "discards a PDU that has a proprietary SS PDU beside INVOKE ACK",
		in("HOLD INVOKE ACK", "PROPRIETARY SS PDU").do(drop))
	seed("HOLD-MS-31", "hold-ack-beside-element-unread", "overlooks INVOKE ACK beside a proprietary element",
		in("HOLD INVOKE ACK", "proprietary element owner = 255").do(strip("*")))
	seed("HOLD-MS-32", "hold-truncated-ack-accepted", "takes an INVOKE ACK that has no result for a success", should,
		in("D-INFO", "HOLD INVOKE ACK", "not invocation result = successful or unsuccessful").
			do(strip("*"), attach("HOLD INVOKE ACK"), set("invocation result", "successful")))
}

func seedHoldMixUps() {
	retrievalAck := in("HOLD RETRIEVE ACK")
	seed("HOLD-MS-02", "hold-any-ack-will-do", "takes a RETRIEVE ACK for the answer to INVOKE",
		retrievalAck.between(holdRequest, holdAck).do(strip("*"), attach("HOLD INVOKE ACK"), set("invocation result", "successful")))
	seed("HOLD-MS-09", "hold-ack-identifier-unread", "takes a RETRIEVE ACK under any identifier for the answer",
		retrievalAck.do(set("call identifier", latest(out("HOLD RETRIEVE"), "call identifier"))))
	seed("HOLD-MS-07", "hold-retry-after-clearing", "tries again after a temporary failure, though the call has been cleared",
		in(clearing, "not HOLD *").after(in("D-INFO", "retrieval failure cause = congestion")).before(out("retrieval result = successful")).
			do(also(back, become("U-INFO"), attach("HOLD RETRIEVE"), delay(5*time.Second))))
	seed("HOLD-MS-17", "hold-visitor-always-migrates", "takes every move outside its home SwMI for a migration",
		out("location update type = service restoration roaming").after(in("migrate")).
			do(set("location update type", "service restoration migrating")))
	seed("HOLD-MS-21", "hold-active-call-lost-too", "gives the active call up with the held ones",
		out("TNCC-RELEASE indication").later(15*time.Second, in("migrate")).
			do(also(set("call", latest(in("TNCC-SETUP request"), "call")))))
	seed("HOLD-MS-33", "hold-stray-ack-confirmed", "confirms an INVOKE ACK that it never asked for", should,
		holdAck.before(holdRequest).do(also(back, become("TNSS-HOLD-INVOKE confirm"),
			set("call", latest(in("TNCC-SETUP request"), "call")), set("invocation result", "successful"))))
	seed("HOLD-MS-34", "hold-terminal-stays-busy", "refuses an incoming call as busy while it has one on hold",
		in("D-SETUP").after(holdAck).do(back, become("U-DISCONNECT"), set("disconnect cause", 2)))
}

// seedHoldLeaks are the faults in which one request or call spoils the next.
func seedHoldLeaks() {
	seed("HOLD-MS-03", "hold-invoke-cause-stale", "reports a second refusal with the cause of the first",
		out("TNSS-HOLD-INVOKE confirm", "invocation result = unsuccessful").fromNth(2).
			do(set("invocation failure cause", latest(out("TNSS-HOLD-INVOKE confirm"), "invocation failure cause"))))
	seed("HOLD-MS-09", "hold-ack-for-last-retrieval", "confirms a failed retrieval for the call that was last asked for",
		out("TNSS-HOLD-RETRIEVE confirm", "retrieval result = unsuccessful").do(set("call", latest(retrievalRequest, "call"))))
	seed("HOLD-MS-10", "hold-released-call-counted", "still counts a held call that D-RELEASE has ended",
		holdRequest.nth(7).after(in("D-RELEASE")).do(drop))
	seed("HOLD-MS-17", "hold-plain-update-when-retrieving", "registers with update type 0 while RETRIEVE is unanswered",
		out("U-LOCATION UPDATE DEMAND").between(out("HOLD RETRIEVE"), in("HOLD RETRIEVE ACK")).do(set("location update type", 0)))
	seed("HOLD-MS-24", "hold-interrogates-once", "sends no second INTERROGATE",
		out("HOLD INTERROGATE").fromNth(2).do(drop))
}
