package faults

// The faults of a terminal in Call Completion to Busy Subscriber, prETS 300 392-11-13.

func init() {
	seedCCBSTerminalRequests()
	seedCCBSTerminalRecalls()
}

const (
	ccbsi          = "ccbsi"
	ccbsRetention  = "CCBS-CALL-INFORMATION-RETENTION"
	ccbsRelease    = "CCBS-CALL-INFORMATION-RELEASE"
	ccbsRejected   = "result = rejected"
	ccbsCause      = "reject cause"
	ccbsReason     = "cancellation reason"
	ccbsMaintained = "request maintained"
	ccbsService    = "basic service information"
	ccbsData       = ccbsService + " = 32"
)

// ccbsTellsUser hands a flow straight to the user as that primitive, so that
// the terminal itself never acts on it.
func ccbsTellsUser(flow rule, primitive string) rule { return flow.do(become(primitive), back) }

func seedCCBSTerminalRequests() {
	seed("CCBS-MS-01", "ccbs-retention-unread", "overlooks the call information in D-DISCONNECT",
		in("D-DISCONNECT", ccbsRetention).do(strip(ccbsRetention)))
	seed("CCBS-MS-01", "ccbs-retention-not-shown", "keeps the call information, and does not tell the user",
		out("TNSS-"+ccbsRetention+" indication").do(drop))
	seed("CCBS-MS-01", "ccbs-details-kept-by-identifier", "overwrites a request's user B when its call's identifier is used again",
		out("U-SETUP", "CCBS-RECALL-ACCEPTED").after(in(ccbsRetention).where("call identifier", latest(in("CCBS-REQUEST-ACK"), "call identifier"))).
			do(set("called party ssi", latest(in(ccbsRetention), "user b ssi"))))
	seed("CCBS-MS-02", "ccbs-release-not-shown", "does not tell the user that the call information is released",
		out("TNSS-"+ccbsRelease+" indication").do(drop))
	seed("CCBS-MS-02", "ccbs-release-ends-request", "forgets an accepted request when its call information is released", should,
		in(ccbsRelease).after(in("CCBS-REQUEST-ACK")).
			do(also(become("CCBS-CANCELLED"), set(ccbsi, latest(in("CCBS-REQUEST-ACK"), ccbsi)), set(ccbsReason, "other"))),
		out("TNSS-CCBS-CANCELLED indication").answering(in(ccbsRelease)).do(drop))
	seed("CCBS-MS-03", "ccbs-request-dummy-identifier", "sends REQUEST with the dummy call identifier, as the call is gone",
		out("CCBS-REQUEST").do(set("call identifier", 0)))
	seed("CCBS-MS-03", "ccbs-request-names-first-user", "names, in every REQUEST, the first user that was busy",
		out("CCBS-REQUEST").do(set("user b ssi", latest(in(ccbsRetention).nth(1), "user b ssi"))))
	seed("CCBS-MS-04", "ccbs-rejection-cause-lost", `gives the user "other" for each rejection`,
		out("TNSS-CCBS-REQUEST confirm", ccbsRejected).do(set(ccbsCause, "other")))
	seed("CCBS-MS-04", "ccbs-rejection-keeps-details", "keeps the call's details after a rejection",
		in("TNSS-CCBS-REQUEST request").after(in("CCBS-REQUEST-ACK", ccbsRejected)).do(become("CCBS-REQUEST"), back,
			set("call identifier", latest(in(ccbsRetention), "call identifier")), set("user b ssi", latest(in(ccbsRetention), "user b ssi"))))
	seed("CCBS-MS-05", "ccbs-cancels-newest", "always cancels its newest request",
		out("CCBS-CANCEL").do(set(ccbsi, latest(in("CCBS-REQUEST-ACK"), ccbsi))))
	seed("CCBS-MS-05", "ccbs-cancel-keeps-details", "keeps a request that it has cancelled",
		ccbsTellsUser(in("CCBS-CANCEL-ACK"), "TNSS-CCBS-CANCEL confirm"))
	seed("CCBS-MS-05", "ccbs-failed-cancel-drops-details", "drops a request though its cancellation failed",
		in("CCBS-CANCEL-ACK").do(omit(ccbsCause)),
		out("TNSS-CCBS-CANCEL confirm").do(set(ccbsCause, latest(in("CCBS-CANCEL-ACK"), ccbsCause))))
	seed("CCBS-MS-06", "ccbs-always-lists-all", "asks for all requests when the user asks for one",
		out("CCBS-LIST").do(omit(ccbsi)))
	seed("CCBS-MS-06", "ccbs-list-rejection-not-shown", "says nothing when a list is rejected",
		out("TNSS-CCBS-LIST confirm", "not reject cause = absent").do(drop))
	seed("CCBS-MS-12", "ccbs-zero-taken-as-none", "takes the CCBSI 0 for none, and so lists every request",
		out("CCBS-LIST", ccbsi+" = 0").do(omit(ccbsi)))
	seed("CCBS-MS-12", "ccbs-request-without-number", "names only the gateway in REQUEST for an external user B",
		out("CCBS-REQUEST").do(omit("external number")))
	seed("CCBS-MS-12", "ccbs-request-without-network", "leaves the network of a foreign user B out of REQUEST",
		out("CCBS-REQUEST").do(omit("user b extension")))
	seed("CCBS-MS-13", "ccbs-terminal-limit-low", "keeps one request fewer than it declares", skew("ms.ccbs.max_requests", -1))
	seed("CCBS-MS-13", "ccbs-terminal-keeps-two", "keeps two requests, whatever it declares", skew("ms.ccbs.max_requests", "2"))
}

func seedCCBSTerminalRecalls() {
	completing := out("U-SETUP", "CCBS-RECALL-ACCEPTED")
	seed("CCBS-MS-07", "ccbs-recall-shown-as-free", "shows RECALL as USER-B-FREE",
		out("TNSS-CCBS-RECALL indication").do(become("TNSS-CCBS-USER-B-FREE indication")))
	seed("CCBS-MS-08", "ccbs-plain-setup", "answers a recall with a plain U-SETUP", completing.do(strip("CCBS-RECALL-ACCEPTED")))
	seed("CCBS-MS-08", "ccbs-setup-default-priority", "makes the completing call with no priority", completing.do(set("call priority", 0)))
	seed("CCBS-MS-08", "ccbs-data-completed-as-speech", "makes the completing call of a data call in speech",
		out("U-SETUP", "CCBS-RECALL-ACCEPTED", ccbsData).do(set(ccbsService, 0)))
	seed("CCBS-MS-08", "ccbs-setup-forgets-clir", "shows, in the completing call, an identity that was withheld", completing.do(set("clir control", 0)))
	seed("CCBS-MS-08", "ccbs-setup-last-number", "makes the completing call to the number that was dialled last",
		completing.do(set("called party ssi", latest(in("TNCC-SETUP request"), "called party ssi"))))
	seed("CCBS-MS-09", "ccbs-cancelled-keeps-details", "keeps a request that the SwMI has cancelled",
		ccbsTellsUser(in("CCBS-CANCELLED", "not D-*"), "TNSS-CCBS-CANCELLED indication"))
	seed("CCBS-MS-09", "ccbs-cancelled-in-alert-unread", "overlooks CANCELLED in D-ALERT",
		in("D-ALERT", "CCBS-CANCELLED").do(strip("CCBS-CANCELLED")))
	seed("CCBS-MS-09", "ccbs-cancelled-not-shown", "does not tell the user of CANCELLED", should,
		out("TNSS-CCBS-CANCELLED indication").do(drop))
	seed("CCBS-MS-10", "ccbs-failed-in-release-unread", "overlooks FAILED in D-RELEASE",
		in("D-RELEASE", "CCBS-FAILED").do(strip("CCBS-FAILED")))
	seed("CCBS-MS-10", "ccbs-failed-keeps-details", "keeps a request that FAILED says is cancelled",
		in("CCBS-FAILED").do(set(ccbsMaintained, true)),
		out("TNSS-CCBS-FAILED indication").do(set(ccbsMaintained, latest(in("CCBS-FAILED"), ccbsMaintained))))
	seed("CCBS-MS-11", "ccbs-user-b-free-ignored", "ignores USER-B-FREE during a call", in("CCBS-USER-B-FREE").do(drop))
	seed("CCBS-MS-11", "ccbs-user-b-free-clears-call", "clears the present call on USER-B-FREE",
		in("CCBS-USER-B-FREE").do(also(become("TNCC-RELEASE request"), set("call", latest(in("TNCC-SETUP request"), "call")))))
}
