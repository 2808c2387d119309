package faults

import "github.com/tetratester/tetratester/adapters"

// The faults of a SwMI in Call Authorized by Dispatcher, prETS 300 392-12-6.

func init() {
	seedCADInterception()
	seedCADAnswers()
	seedCADSafety()
	seedCADISI()
	seedCADManagement()
	seedCADDefinition()
}

var (
	cadSetup   = in("U-SETUP")
	cadRequest = out("CAD REQUEST")
	cadAccept  = in("CAD ACCEPT")
	cadReject  = in("CAD REJECT")
	// ringCalledParty offers the last call to its called party.
	ringCalledParty = also(become("D-SETUP"), set("party", latest(cadSetup, "called party ssi")))
)

func seedCADInterception() {
	seed("CAD-SWMI-01", "cad-emergency-halted", "halts an emergency call, which it declares that it does not", skew("swmi.cad.preemptive_bypass", "no"))
	seed("CAD-SWMI-01", "cad-data-checked-as-speech", "halts a data call under a restriction of speech",
		cadSetup.do(set("basic service information", 0)))
	seed("CAD-SWMI-02", "cad-group-calls-unchecked", "lets every group call through", skew("swmi.cad.group_calls", "no"))
	seed("CAD-SWMI-02", "cad-area-unchecked", "does not look at a call's area selection", cadSetup.do(set("area selection", 0)))
	seed("CAD-SWMI-02", "cad-source-as-destination", `gives the cause "restricted destination" for a source`,
		out(interceptionCause+" = restricted source").do(set(interceptionCause, "restricted destination")))
	seed("CAD-SWMI-02", "cad-destinations-unstored", "restricts every call of a service, whichever destinations DEFINE lists",
		in("CAD DEFINE").do(omit("range type for restricted destination"), omit("restricted destination address type"), omit("restricted destination ssi")))
	seed("CAD-SWMI-02", "cad-external-call-leaks", "has a halted call reach its external user, who can then end it",
		in("external", "event = release").do(also(become("U-DISCONNECT"), set("party", latest(cadSetup, "party")),
			set("call identifier", latest(out("D-CALL PROCEEDING or D-INFO"), "call identifier")))))
	seed("CAD-SWMI-03", "cad-rings-while-intercepted", "offers an intercepted call to the called party too",
		out("D-FACILITY", "CAD REQUEST").do(ringCalledParty))
	seed("CAD-SWMI-03", "cad-intercepted-call-unrelated", "sends INTERCEPTED in D-FACILITY", out("D-INFO", "CAD INTERCEPTED").do(recarry("D-FACILITY")))
	seed("CAD-SWMI-04", "cad-diversion-without-request", "diverts a call at once, without REQUEST", out("D-SETUP").do(strip("CAD REQUEST")))
	seed("CAD-SWMI-04", "cad-diversion-as-interception", "tells the caller of an immediate diversion with INTERCEPTED",
		out("CAD DIVERTED").answering(cadSetup).do(strip("CAD DIVERTED"), attach("CAD INTERCEPTED"), set(interceptionCause, its(interceptionCause))))
	seed("CAD-SWMI-05", "cad-request-honours-clir", "withholds the caller from the dispatcher under CLIR",
		cadRequest.after(in("U-SETUP", "clir control = 3")).do(omit("calling party address type")))
	seed("CAD-SWMI-05", "cad-address-as-service", "blames the service for a call to a restricted destination, and names no party",
		out("CAD REQUEST", interceptionCause+" = restricted destination").
			do(set(interceptionCause, "restricted basic service"), omit("calling party address type"), omit("called party address type")))
}

func seedCADAnswers() {
	resumed := out("D-SETUP").answering(cadAccept)
	seed("CAD-SWMI-06", "cad-no-accepted", "does not send ACCEPTED, which it declares that it does", skew("swmi.cad.sends_accepted", "no"))
	seed("CAD-SWMI-06", "cad-priority-forgotten", "resumes a set-up without its priority", resumed.do(set("call priority", 0)))
	seed("CAD-SWMI-06", "cad-dispatcher-as-caller", "resumes a set-up in the dispatcher's name",
		resumed.do(set("calling party ssi", latest(cadAccept, "party"))))
	seed("CAD-SWMI-06", "cad-dispatchers-mode-kept", "resumes a set-up in the mode in which the dispatcher answered",
		resumed.after(in("U-CONNECT")).do(set("simplex/duplex selection", latest(in("U-CONNECT"), "simplex/duplex selection"))))
	seed("CAD-SWMI-06", "cad-hook-forgotten", "resumes a diverted call as a direct set-up",
		resumed.after(in("U-CONNECT")).do(set("hook method selection", 0)))
	seed("CAD-SWMI-06", "cad-group-resumed-as-individual", "resumes a call to another SwMI's group as an individual call",
		out("SETUP").answering(cadAccept).do(set("communication type", "individual")))
	seed("CAD-SWMI-06", "cad-clir-forgotten", "resumes a set-up towards another SwMI without CLIR", out("SETUP").answering(cadAccept).do(omit("clir")))
	seed("CAD-SWMI-07", "cad-dispatcher-kept", "keeps the dispatcher in a call after ACCEPT", out("D-RELEASE or D-DISCONNECT").answering(cadAccept).do(drop))
	seed("CAD-SWMI-07", "cad-grant-forgotten", "tells the called party that nobody may talk, whatever was granted in the diversion",
		out("transmission grant = 3").after(cadAccept).do(set("transmission grant", 1)))
	seed("CAD-SWMI-08", "cad-divert-untold", "does not tell the caller of a diversion by DIVERT", out("CAD DIVERTED").after(in("CAD DIVERT")).do(drop))
	seed("CAD-SWMI-08", "cad-divert-closes-request", "takes no answer after DIVERT", in("CAD ACCEPT or CAD REJECT").after(in("CAD DIVERT")).do(drop))
	seed("CAD-SWMI-09", "cad-cleared-without-rejected", "clears a rejected call without REJECTED", out("CAD REJECTED").do(strip("CAD REJECTED")))
	seed("CAD-SWMI-09", "cad-rejected-with-own-cause", "gives its interception cause in REJECTED, and not the dispatcher's",
		out("CAD REJECTED").do(set(rejectionCause, latest(cadRequest, interceptionCause))))
	seed("CAD-SWMI-10", "cad-one-dispatcher-suffices", "lets a call through when the first of two dispatchers accepts", skew("swmi.cad.second_dispatcher", "no"))
	seed("CAD-SWMI-10", "cad-accepts-counted", "counts the ACCEPTs for a call, so that one dispatcher can give both",
		cadAccept.fromNth(2).do(set("party", latest(cadRequest, "party"))))
	seed("CAD-SWMI-11", "cad-no-cancel-while-ringing", "sends no CANCEL to a dispatcher who has not answered the call yet",
		out("CAD CANCEL").between(out("D-SETUP", "CAD REQUEST"), in("U-CONNECT")).do(strip("CAD CANCEL")))
	seed("CAD-SWMI-11", "cad-no-cancel", "sends no CANCEL for a call that is only intercepted", out("D-FACILITY", "CAD CANCEL").do(drop))
	seed("CAD-SWMI-11", "cad-cancel-to-first-dispatcher", "sends CANCEL to the dispatcher who has already accepted",
		out("CAD CANCEL").after(cadAccept).do(set("party", latest(cadAccept, "party"))))
}

func seedCADSafety() {
	seed("CAD-SWMI-12", "cad-anyone-accepts", "takes ACCEPT from any user", in("U-FACILITY", "CAD ACCEPT").do(set("party", latest(cadRequest, "party"))))
	seed("CAD-SWMI-12", "cad-anyone-rejects", "takes REJECT from any user", in("U-FACILITY", "CAD REJECT").do(set("party", latest(cadRequest, "party"))))
	seed("CAD-SWMI-12", "cad-anyone-diverts", "takes DIVERT from any user", in("U-FACILITY", "CAD DIVERT").do(set("party", latest(cadRequest, "party"))))
	seed("CAD-SWMI-11", "cad-cancel-names-newest", "names the newest request in every CANCEL",
		out("CAD CANCEL").do(set(interceptedCall, latest(cadRequest, interceptedCall))))
	seed("CAD-SWMI-12", "cad-identifier-unchecked", "takes ACCEPT for the newest request, whatever its identifier",
		cadAccept.do(set(interceptedCall, latest(cadRequest, interceptedCall))))
	seed("CAD-SWMI-12", "cad-late-accept-resumes", "resumes a rejected set-up on a late ACCEPT",
		cadAccept.after(cadReject).do(also(back, become("D-SETUP"), set("party", latest(cadSetup, "called party ssi")))))
	seed("CAD-SWMI-12", "cad-silence-is-consent", "lets a call through when the dispatcher's time is up", habit("cad-request-expires"),
		out("D-RELEASE or D-DISCONNECT", "disconnect cause = *timer*").do(drop, ringCalledParty))
}

func seedCADISI() {
	seed("CAD-SWMI-13", "cad-request-without-mni", "does not give a remote dispatcher its MNI", cadRequest.do(omit("mni")))
	seed("CAD-SWMI-13", "cad-visitor-by-ssi", "addresses a dispatcher in another SwMI by the SSI alone, even one of its own",
		out("PSS1 FACILITY", "CAD REQUEST").do(omit("destination extension")))
	seed("CAD-SWMI-13", "cad-divert-plain-setup", "follows a remote DIVERT with an ordinary SETUP",
		out("SETUP").answering(in("CAD DIVERT")).do(omit("forward switching")))
	seed("CAD-SWMI-13", "cad-remote-sender-unchecked", "takes any ACCEPT from the dispatcher's SwMI for the dispatcher's",
		in("PSS1 FACILITY", "CAD ACCEPT").do(set("source ssi", latest(out("CAD REQUEST"), "destination ssi"))))
	seed("CAD-SWMI-14", "cad-intercepted-in-facility", "sends INTERCEPTED to another SwMI in FACILITY, before any CONNECT",
		out("PSS1 PROGRESS", "CAD INTERCEPTED").do(set("pss1 message", "FACILITY")))
	seed("CAD-SWMI-14", "cad-diversion-unflagged", "does not flag a diversion in CONNECT", out("CONNECT").do(omit("call diverted to dispatcher")))
	seed("CAD-SWMI-14", "cad-always-flagged", "flags a diversion in CONNECT, though there was none", out("CONNECT").do(set("call diverted to dispatcher", true)))
	seed("CAD-SWMI-15", "cad-no-through-connect", "sends no THROUGH CONNECT", out("THROUGH CONNECT").do(drop))
	seed("CAD-SWMI-15", "cad-through-connect-unanswered", "does not acknowledge THROUGH CONNECT", out("THROUGH CONNECT ACKNOWLEDGE").do(drop))
	seed("CAD-SWMI-23", "cad-profile-not-updated", "sends no PROFILE when a definition changes", out("CAD PROFILE").after(in("CAD DEFINE")).do(drop))
	seed("CAD-SWMI-23", "cad-profile-not-applied", "acknowledges a second PROFILE, and keeps the first",
		in("CAD PROFILE").fromNth(2).do(drop, also(back, recarry("CAD PROFILE ACK"))))
	seed("CAD-SWMI-23", "cad-profile-always-active", "takes every PROFILE for activated", in("CAD PROFILE").do(set("activation type", 1)))
	seed("CAD-SWMI-26", "cad-bare-ssi-abroad", "names its user by the SSI alone in an ACK to another SwMI",
		out("PSS1 FACILITY", "CAD * ACK").do(set("restricted user address type", "ssi")))
	seed("CAD-SWMI-28", "cad-request-beside-element-unread", "overlooks ACTIVATE beside a proprietary element",
		in("CAD ACTIVATE", "proprietary element owner = 255").do(strip("*")))
	seed("CAD-SWMI-28", "cad-second-request-unread", "reads only the first SS PDU of a U-FACILITY",
		in("CAD ACTIVATE", "CAD DEACTIVATE").do(strip("CAD DEACTIVATE")))
	seed("CAD-SWMI-27", "cad-progress-not-relayed", "does not pass on what another SwMI sends in PROGRESS", in("PSS1 PROGRESS").do(strip("CAD *")))
	seed("CAD-SWMI-27", "cad-rejected-not-relayed", "clears a call that another SwMI rejects, without passing REJECTED on", in("DISCONNECT").do(strip("CAD *")))
	seed("CAD-SWMI-27", "cad-relay-drops-mni", "passes REQUEST on to its dispatcher without the MNI", out("D-SETUP", "CAD REQUEST").do(omit("mni")))
}

func seedCADManagement() {
	const reason = "activation failure reason"
	seed("CAD-SWMI-16", "cad-deactivation-not-stored", "acknowledges DEACTIVATE, and leaves the restriction in force",
		in("CAD DEACTIVATE").do(drop, also(back, become("D-FACILITY"), attach("CAD DEACTIVATE ACK"),
			set("restricted user address type", "ssi"), set(restrictedUser, its(restrictedUser)), set("deactivation result", 1))))
	seed("CAD-SWMI-16", "cad-named-dispatcher-ignored", "activates against every dispatcher, whichever is named",
		in("CAD ACTIVATE").do(omit("range type for dispatcher"), omit("dispatcher address type"), omit("dispatcher ssi")))
	seed("CAD-SWMI-17", "cad-unknown-user-as-dispatcher", "blames the dispatcher for an unknown restricted user",
		out(reason+" = user not valid").do(set(reason, "dispatcher not valid")))
	seed("CAD-SWMI-17", "cad-refusal-unexplained", "gives no reason when it refuses ACTIVATE", should,
		out("activation result = 0").do(set(reason, "undefined")))
	seed("CAD-SWMI-18", "cad-refusals-unreported", "reports only the users for whom a list or a range was accepted",
		out("CAD DEACTIVATE ACK", "deactivation result = 0").do(drop))
	seed("CAD-SWMI-18", "cad-mask-written-backwards", "writes the mask of three users from the left",
		out("CAD ACTIVATE ACK", userMask+" = 3").do(set(userMask, 0b110)), out("CAD ACTIVATE ACK", userMask+" = 4").do(set(userMask, 0b001)))
	seed("CAD-SWMI-18", "cad-range-end-unanswered", "sends no ACK for the part of a range above its highest subscriber",
		out("CAD DEACTIVATE ACK", restrictedUser+" = 16777214").do(drop))
	seed("CAD-SWMI-19", "cad-range-as-undecodable", "calls a range that it does not support undecodable",
		out("definition failure reason = range not supported").do(set("definition failure reason", "undecodable pdu")))
	seed("CAD-SWMI-19", "cad-list-not-echoed", "refuses a list of two as a range",
		out("definition failure reason = range not supported", "range type for restricted user = 2").do(set("range type for restricted user", 15)))
	seed("CAD-SWMI-24", "cad-unsupported-pdu-as-service", "rejects the whole service for a PDU type that it lacks",
		out("CAD ACTION NOT SUPPORTED").do(strip("*"), attach("CAD NOT SUPPORTED")))
}

func seedCADDefinition() {
	const change = "type of restriction change"
	seed("CAD-SWMI-20", "cad-delete-deletes-all", "deletes every restriction when asked to delete some", in(change+" = delete").do(set(change, "delete all")))
	seed("CAD-SWMI-20", "cad-no-modification-adds", `adds what a DEFINE with "no modification" holds`, in(change+" = no modification").do(set(change, "add")))
	seed("CAD-SWMI-20", "cad-define-always-activates", "activates whatever DEFINE stores", in("CAD DEFINE").do(set("activation type", 1)))
	seed("CAD-SWMI-21", "cad-dispatcher-defines", "takes DEFINE from a dispatcher, which it declares that it does not", skew("swmi.cad.dispatcher_defines", "yes"))
	seed("CAD-SWMI-21", "cad-subscription-unchecked", "defines the service for a user without a subscription",
		in("reset").do(subscribing("cad", adapters.Params{})))
	seed("CAD-SWMI-21", "cad-invalid-area-stored", "stores an area that it declares invalid", skew("pixit.cad.invalid_area", "0"))
	seed("CAD-SWMI-22", "cad-definition-cut-at-14", "gives back only as much of a definition as fits one ACK", out("CAD INTERROGATE ACK").fromNth(2).do(drop))
	seed("CAD-SWMI-22", "cad-interception-type-inverted", "gives back an immediate diversion as one that the dispatcher requests",
		out("CAD INTERROGATE ACK", "interception type = immediate").do(set("interception type", "dispatcher requested")))
	seed("CAD-SWMI-25", "cad-empty-mask", "sends a mask with no user in it with a positive DEFINE ACK",
		out("CAD DEFINE ACK", "definition result = 1", userMask+" = absent").do(set(userMask+" present", 1), set(userMask, 0)))
	seed("CAD-SWMI-25", "cad-undecodable-accepted", "acknowledges a DEFINE that it cannot decode as accepted", should,
		out("definition failure reason = undecodable pdu").do(set("definition result", 1)))
}
