package faults

import "time"

// The faults of a terminal in Call Authorized by Dispatcher, prETS 300 392-12-6.

func init() {
	seedCADCaller()
	seedCADRequests()
	seedCADResults()
	seedCADDispatcher()
}

const (
	interceptedCall   = "ss-cad intercepting swmi call identifier"
	interceptionCause = "interception cause"
	rejectionCause    = "rejection cause"
	restrictedUser    = "restricted user ssi"
	userMask          = "multiple user mask"
	incomingService   = "basic service restriction - called party"
	outgoingService   = "basic service restriction - calling party"
)

func seedCADCaller() {
	seed("CAD-MS-01", "cad-interception-shown-as-diversion", "tells its user of an interception as of a diversion",
		out("TNSS-CAD-INTERCEPTED indication").do(recarry("TNSS-CAD-DIVERTED indication")))
	seed("CAD-MS-01", "cad-area-cause-unread", `shows the cause "restricted area" as undefined`,
		out("TNSS-CAD-INTERCEPTED indication", interceptionCause+" = restricted area").do(set(interceptionCause, "undefined")))
	seed("CAD-MS-01", "cad-proceeding-unread", "overlooks INTERCEPTED in D-CALL PROCEEDING",
		in("D-CALL PROCEEDING").do(strip("CAD INTERCEPTED")))
	seed("CAD-MS-02", "cad-connect-unread", "overlooks DIVERTED in D-CONNECT", in("D-CONNECT").do(strip("CAD DIVERTED")))
	seed("CAD-MS-02", "cad-dispatcher-network-lost", "does not show the network of a foreign dispatcher",
		out("TNSS-CAD-DIVERTED indication").do(omit("dispatcher extension")))
	seed("CAD-MS-03", "cad-accepted-only-if-intercepted", "ignores ACCEPTED after a diversion",
		in("CAD ACCEPTED").after(in("CAD DIVERTED")).do(strip("CAD ACCEPTED")))
	seed("CAD-MS-04", "cad-release-unread", "overlooks REJECTED in D-RELEASE", in("D-RELEASE").do(strip("CAD REJECTED")))
	seed("CAD-MS-04", "cad-rejection-cause-stale", "shows the interception cause for the rejection cause",
		out("TNSS-CAD-REJECTED indication").do(set(rejectionCause, latest(out("TNSS-CAD-INTERCEPTED indication"), interceptionCause))))
	seed("CAD-MS-05", "cad-one-authorization", "ignores a second INTERCEPTED on a call",
		in("CAD INTERCEPTED").after(in("CAD ACCEPTED")).do(strip("CAD INTERCEPTED")))
	seed("CAD-MS-05", "cad-cannot-clear-halted", "does not let its user clear an intercepted call",
		in("TNCC-RELEASE request").between(in("CAD INTERCEPTED"), in("CAD ACCEPTED")).do(drop))
}

func seedCADRequests() {
	seed("CAD-MS-06", "cad-activate-no-dispatchers", "leaves the dispatchers out of ACTIVATE",
		in("TNSS-CAD-ACTIVATE request").do(omit("dispatchers"), omit("dispatcher range")))
	seed("CAD-MS-06", "cad-range-as-list", "sends the bounds of a range as a list of two",
		out("CAD ACTIVATE", "range type for restricted user = 15").do(set("range type for restricted user", 2)))
	seed("CAD-MS-07", "cad-deactivate-local-only", "names a user of another network by the SSI alone in DEACTIVATE",
		in("TNSS-CAD-DEACTIVATE request").do(omit("restricted user extension")))
	seed("CAD-MS-08", "cad-directions-swapped", "swaps the incoming and the outgoing services in DEFINE",
		out("CAD DEFINE").do(set(incomingService, its(outgoingService)), set(outgoingService, its(incomingService))))
	seed("CAD-MS-08", "cad-prefix-as-number", "bars a prefix as a whole number",
		out("CAD DEFINE", "external number restriction = prefix barred").do(set("external number restriction", "number barred")))
	seed("CAD-MS-09", "cad-interrogates-itself", "names its own user in INTERROGATE",
		out("CAD INTERROGATE").do(set(restrictedUser, its("party"))))
	seed("CAD-MS-18", "cad-divert-identifier-short", "codes the identifier in DIVERT without its highest bit",
		out("CAD DIVERT", interceptedCall+" = 16383").do(set(interceptedCall, 8191)))
}

func seedCADResults() {
	seed("CAD-MS-10", "cad-mask-ignored", "takes a masked ACK to be for every user in its list",
		in("CAD *ACTIVATE ACK or CAD DEFINE ACK").do(set(userMask+" present", 0), omit(userMask)))
	seed("CAD-MS-10", "cad-mask-read-backwards", "reads the mask of three users from the left",
		in("CAD ACTIVATE ACK", userMask+" = 3").do(set(userMask, 0b110)))
	seed("CAD-MS-10", "cad-first-ack-only", "takes only the first ACK to a request", in("CAD DEACTIVATE ACK").fromNth(2).do(drop))
	seed("CAD-MS-11", "cad-areas-not-shown", "does not show the restricted areas", out("TNSS-CAD-INTERROGATE indication").do(omit("restricted areas")))
	seed("CAD-MS-11", "cad-always-shown-activated", "shows a deactivated definition as activated",
		out("interrogation result = not activated").do(set("interrogation result", "activated")))
	seed("CAD-MS-16", "cad-ack-for-last-request", "takes each ACK to be for its last request",
		out("TNSS-CAD-ACTIVATE indication").do(set(restrictedUser, latest(in("TNSS-CAD-ACTIVATE request"), restrictedUser))))
	seed("CAD-MS-17", "cad-no-generic-reject", "drops a CAD PDU that it does not support, and says nothing", should,
		out("CAD NOT SUPPORTED or CAD ACTION NOT SUPPORTED").do(drop))
	seed("CAD-MS-20", "cad-news-beside-element-unread", "overlooks INTERCEPTED beside a proprietary element",
		in("CAD INTERCEPTED", "proprietary element owner = 255").do(strip("*")))
	seed("CAD-MS-19", "cad-success-assumed", "shows an activation as accepted on any D-FACILITY", should,
		in("D-FACILITY").after(out("CAD ACTIVATE")).do(become("D-FACILITY"), attach("CAD ACTIVATE ACK"),
			set("restricted user address type", "ssi"), set(restrictedUser, latest(out("CAD ACTIVATE"), restrictedUser)), set("activation result", 1)))
}

func seedCADDispatcher() {
	seed("CAD-MS-12", "cad-setup-unread", "overlooks REQUEST in D-SETUP", in("D-SETUP").do(strip("CAD REQUEST")))
	seed("CAD-MS-12", "cad-parties-swapped", "shows the caller as the called party, and the reverse",
		out("TNSS-CAD-REQUEST indication").do(set("calling party ssi", its("called party ssi")), set("called party ssi", its("calling party ssi"))))
	seed("CAD-MS-13", "cad-answers-with-own-identifier", "answers a diverted call's request with its own leg's identifier",
		out("U-INFO", "CAD ACCEPT or CAD REJECT").do(set(interceptedCall, its("call identifier"))))
	seed("CAD-MS-13", "cad-reject-without-cause", "gives no cause in REJECT", out("CAD REJECT").do(set(rejectionCause, "undefined")))
	seed("CAD-MS-13", "cad-accepts-by-itself", "accepts a request that its dispatcher leaves unanswered for 10 s",
		out("TNSS-CAD-REQUEST indication").do(also(back, become("TNSS-CAD-ACCEPT response"), set("request", its("request")), delay(10*time.Second))))
	seed("CAD-MS-14", "cad-mni-unread", "answers every REQUEST to its serving SwMI", in("CAD REQUEST").do(omit("mni")))
	seed("CAD-MS-15", "cad-cancel-in-release-unread", "overlooks CANCEL in D-RELEASE", in("D-RELEASE").do(strip("CAD CANCEL")))
	seed("CAD-MS-16", "cad-answers-newest-request", "answers the newest request, whichever its user meant",
		out("CAD ACCEPT").do(set(interceptedCall, latest(in("CAD REQUEST"), interceptedCall))))
}
