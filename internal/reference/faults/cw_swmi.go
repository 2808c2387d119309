package faults

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// The faults of a SwMI in Call Waiting, ETS 300 392-12-11.

func init() {
	seedCWService()
	seedCWRefusal()
	seedCWRoaming()
	seedCWHandover()
	seedCWTakeover()
	seedCWActivation()
	seedCWSurroundings()
}

var (
	cwInvoke    = in("CW INVOKE")
	cwRequest   = in("CW LOCATION CHANGE")
	cwReport    = out("CW LOCATION CHANGE ACK")
	cwMigration = in("CW MIGRATION")
	cwPrepared  = out("CALL RESTORE PREPARED")
)

func seedCWService() {
	seed("CW-SWMI-01", "cw-busy-user-not-offered", "offers no call to a busy subscriber", should,
		out("D-SETUP").after(out("D-CONNECT")).do(drop))
	seed("CW-SWMI-01", "cw-deactivated-user-offered", "offers a call to a busy user who has deactivated the service", should,
		skew("swmi.cw.offers_deactivated", "yes"))
	seed("CW-SWMI-02", "cw-no-notification", "alerts the caller without notification 10",
		out("D-ALERT", cwWaiting).do(omit(notification)))
	seed("CW-SWMI-02", "cw-notification-in-info", "sends notification 10 in D-INFO, as Call Hold sends its own",
		out("D-ALERT", cwWaiting).do(recarry("D-INFO")))
	seed("CW-SWMI-02", "cw-alert-taken-for-invoke", "takes any U-ALERT of a busy user for an invocation",
		in("U-ALERT", "not CW INVOKE").after(out("D-CONNECT")).do(attach("CW INVOKE")))
	seed("CW-SWMI-02", "cw-direct-caller-untold", "sends no D-ALERT to a caller who asked for direct set-up",
		out("D-ALERT", cwWaiting).after(in("U-SETUP", "hook method selection = 0")).do(drop))
	seed("CW-SWMI-02", "cw-duplex-caller-untold", "alerts the caller of a duplex call without notification 10",
		out("D-ALERT", cwWaiting).after(in("U-SETUP", "simplex/duplex selection = 1")).do(omit(notification)))
	seed("CW-SWMI-03", "cw-isi-no-status", "leaves the call status out of ALERTING",
		out("ALERTING", cwWaiting).do(omit("call status")))
	seed("CW-SWMI-04", "cw-swmi-wait-short", "runs T2 for 29.9 s", should,
		skew("swmi.cw.waiting_timer", "29.9s"))
	seed("CW-SWMI-05", "cw-connects-newest", "connects the call that was let wait last, whichever is accepted",
		in("U-CONNECT").after(cwInvoke).do(set("call identifier", latest(cwInvoke, "call identifier"))))
	seed("CW-SWMI-05", "cw-caller-gone-untold", "does not tell the user that a waiting call's caller has given up",
		out(clearing).where("party", latest(cwInvoke, "party")).where("call identifier", latest(cwInvoke, "call identifier")).
			after(cwInvoke).do(drop))
}

func seedCWRefusal() {
	const cause = "invocation failure cause"
	inInfo, inRelease := out("D-INFO", "CW INVOCATION FAILURE"), out("D-RELEASE", "CW INVOCATION FAILURE")
	seed("CW-SWMI-06", "cw-subscription-unchecked", "lets calls wait for users without a subscription",
		in("reset").do(subscribing("cw", adapters.Params{})))
	seed("CW-SWMI-06", "cw-failure-always-releases", "refuses in D-RELEASE though it did not know the user to be busy",
		inInfo.do(recarry("D-RELEASE"), set("disconnect cause", 2)))
	seed("CW-SWMI-06", "cw-deactivated-as-unsubscribed", `refuses a deactivated user as "not subscribed"`,
		out("CW INVOCATION FAILURE", cause+" = not activated").do(set(cause, "not subscribed")))
	seed("CW-SWMI-07", "cw-failure-never-releases", "refuses in D-INFO though it knew the user to be busy",
		inRelease.do(recarry("D-INFO")))
	seed("CW-SWMI-07", "cw-failure-in-disconnect", "refuses in D-DISCONNECT",
		inRelease.do(recarry("D-DISCONNECT")))
	seed("CW-SWMI-07", "cw-failure-not-as-busy", `gives a refusal the disconnect cause "SwMI requested"`,
		inRelease.do(set("disconnect cause", 14)))
	seed("CW-SWMI-07", "cw-limit-high", "lets one call more wait than it declares", skew("swmi.cw.max_calls", +1))
}

func seedCWRoaming() {
	seed("CW-SWMI-08", "cw-no-change-unanswered", "sends no LOCATION CHANGE ACK when nothing has changed, as Call Hold allows",
		cwReport.where("waiting call change", 0).do(drop))
	seed("CW-SWMI-08", "cw-report-unasked", "sends LOCATION CHANGE ACK as soon as the user has registered, as in Call Hold",
		in("U-LOCATION UPDATE DEMAND").after(cwInvoke).do(also(become("U-FACILITY"), attach("CW LOCATION CHANGE"), set(cwCount, 1))),
		cwRequest.do(drop))
	seed("CW-SWMI-08", "cw-change-swapped", "swaps the old and the new identifier in LOCATION CHANGE ACK",
		cwReport.where("waiting call change", 1).
			do(set("old call identifier", its("new call identifier")), set("new call identifier", its("old call identifier"))))
	seed("CW-SWMI-08", "cw-no-call-no-answer", "ignores LOCATION CHANGE once the last waiting call has been cleared",
		cwRequest.after(in("U-DISCONNECT")).do(drop))
	seed("CW-SWMI-09", "cw-stalled-call-unreported", "does not answer when Tloc_change expires",
		cwReport.later(time.Second, cwRequest).do(drop))
	seed("CW-SWMI-09", "cw-location-timer-long", "runs Tloc_change for 15.1 s", should,
		skew("swmi.cw.location_change_timer", "15.1s"))
	seed("CW-SWMI-10", "cw-location-change-unrejected", "ignores LOCATION CHANGE, which it does not support",
		out("CW ACTION NOT SUPPORTED").answering(cwRequest).do(drop))
	seed("CW-SWMI-10", "cw-roaming-wrong-cause", `clears the waiting calls of a user who roams as "SwMI requested"`, should,
		out("disconnect cause = 17").after(in("roam")).do(set("disconnect cause", 14)))
}

func seedCWHandover() {
	handsOver := out("CW MIGRATION")
	seed("CW-SWMI-11", "cw-migration-count-one", "counts one call in every MIGRATION",
		handsOver.do(set(cwCount, 1)))
	seed("CW-SWMI-11", "cw-migration-missing", "hands a waiting call over without MIGRATION",
		handsOver.do(strip("CW MIGRATION")))
	seed("CW-SWMI-11", "cw-prepared-connects-caller", "connects the caller at CALL RESTORE PREPARED, though the call still waits",
		in("CW MIGRATION ACK").do(also(become("CONNECT"))))
	seed("CW-SWMI-11", "cw-migration-counts-active-call", "counts the user's active call in MIGRATION",
		handsOver.after(out("D-CONNECT")).do(set(cwCount, plus(1))))
	seed("CW-SWMI-11", "cw-migration-as-simplex", "hands every waiting call over as simplex",
		handsOver.do(set("simplex duplex", "simplex")))
	seed("CW-SWMI-12", "cw-path-clearing-as-refusal", "takes PATH CLEARING for a failed migration",
		in("PATH CLEARING").after(handsOver).do(become("DISCONNECT"), set("disconnect cause", 17)))
	seed("CW-SWMI-12", "cw-connect-as-refusal", "takes CONNECT for a missing MIGRATION ACK",
		in("CONNECT").between(handsOver, in("CW MIGRATION ACK")).do(recarry("CALL RESTORE PREPARED")))
	seed("CW-SWMI-13", "cw-migration-wrong-cause", `clears the waiting calls of a user who migrates as "SwMI requested"`,
		out("disconnect cause = 17").after(in("migrate")).do(set("disconnect cause", 14)))
	seed("CW-SWMI-14", "cw-migration-ack-assumed", "takes a bare CALL RESTORE PREPARED for an acknowledgement",
		in("CALL RESTORE PREPARED", "not ROSE *").after(handsOver).do(attach("CW MIGRATION ACK"),
			set("apdu", "return result"), set("invoke id", latest(handsOver, "invoke id"))))
	seed("CW-SWMI-14", "cw-error-in-facility-unread", "heeds a ROSE error only in a message that clears the link",
		in("PSS1 FACILITY", "ROSE return error").after(handsOver).do(drop))
	seed("CW-SWMI-14", "cw-migration-error-wrong-cause", `clears a waiting call as "SwMI requested" after a ROSE error`,
		out("disconnect cause = 17").answering(in("ROSE return error")).do(set("disconnect cause", 14)))
}

func seedCWTakeover() {
	seed("CW-SWMI-15", "cw-migration-ack-wrong-invoke", "acknowledges a waiting call's MIGRATION under another invoke identifier",
		out("CW MIGRATION ACK").do(set("invoke id", plus(1))))
	seed("CW-SWMI-15", "cw-migration-ack-of-hold", "acknowledges with the MIGRATION ACK of Call Hold",
		out("CW MIGRATION ACK").do(strip("CW MIGRATION ACK"), attach("HOLD MIGRATION ACK"),
			set("apdu", "return result"), set("invoke id", latest(cwMigration, "invoke id"))))
	seed("CW-SWMI-16", "cw-early-request-forgotten", "never answers a LOCATION CHANGE that comes before the calls",
		cwRequest.before(cwMigration).do(drop))
	seed("CW-SWMI-16", "cw-arrival-old-identifier", "tells a user who has migrated that nothing has changed",
		cwReport.after(cwMigration).do(set("waiting call change", "no change")))
	seed("CW-SWMI-16", "cw-arrival-timer-runs-on", "answers again when Tloc_change expires, though every call had arrived",
		cwReport.after(cwMigration).do(also(delay(10*time.Second))))
	seed("CW-SWMI-17", "cw-arrival-timer-ignored", "does not answer when Tloc_change expires after a migration",
		cwReport.later(5*time.Second, cwRequest).do(drop))
	seed("CW-SWMI-18", "cw-early-acceptance-path-kept", "does not clear the path when a call is accepted at once",
		out("PATH CLEARING").before(cwPrepared).do(drop))
	seed("CW-SWMI-18", "cw-early-acceptance-restored", "answers an early acceptance with CALL RESTORATION, as for a held call",
		out("CONNECT").after(cwMigration).before(cwPrepared).do(recarry("CALL RESTORATION")))
	seed("CW-SWMI-19", "cw-acceptance-path-kept", "does not clear the path at an acceptance after migration",
		out("PATH CLEARING").after(cwPrepared).do(drop))
	seed("CW-SWMI-19", "cw-one-path-cleared", "clears one path only when the caller has migrated into it too",
		out("PATH CLEARING").fromNth(2).after(in("U-RESTORE")).do(drop))
	seed("CW-SWMI-20", "cw-migration-refused-without-error", "refuses a waiting call's MIGRATION without a ROSE error",
		out("ROSE return error").answering(cwMigration).do(strip("ROSE return error")))
}

func seedCWActivation() {
	const state = "activation state"
	seed("CW-SWMI-22", "cw-deactivation-reports-activated", `gives the state "activated" in DEACTIVATE ACK`,
		out("CW DEACTIVATE ACK", state+" = not activated").do(set(state, "activated")))
	seed("CW-SWMI-22", "cw-deactivation-without-effect", "confirms DEACTIVATE, and does nothing",
		in("CW DEACTIVATE").do(back, become("D-FACILITY"), attach("CW DEACTIVATE ACK"),
			set("activation/deactivation result", "successful"), set(state, "not activated")))
	seed("CW-SWMI-23", "cw-activation-cause-lost", `refuses DEACTIVATE without a subscription with "any reason"`,
		out("CW DEACTIVATE ACK", "activation/deactivation failure cause = not subscribed").
			do(set("activation/deactivation failure cause", "any reason")))
	seed("CW-SWMI-24", "cw-visitor-answered-locally", "answers a visitor's ACTIVATE itself",
		in("U-FACILITY", "CW ACTIVATE").do(back, become("D-FACILITY"), attach("CW ACTIVATE ACK"),
			set("activation/deactivation result", "successful"), set(state, "activated")))
	seed("CW-SWMI-24", "cw-isi-any-pinx", "addresses a CW PDU on the ISI to any type of PINX",
		out("ROSE *", "CW *ACTIVATE*").do(set("destination entity", "anyTypeOfPINX")))
	seed("CW-SWMI-24", "cw-home-error-as-isi-problem", "reports a home SwMI without the service as an ISI problem",
		out("CW NOT SUPPORTED").answering(in("ROSE *")).do(strip("*"), attach("CW ISI PROBLEM")))
	seed("CW-SWMI-25", "cw-isi-profile-missing", "sends no CW-ISI-PROFILE after the migration profile",
		out("CW-ISI-PROFILE").do(drop))
	seed("CW-SWMI-25", "cw-isi-profile-not-replacement", "does not mark CW-ISI-PROFILE as a replacement",
		out("CW-ISI-PROFILE").do(set("profile status", "other")))
	seed("CW-SWMI-25", "cw-isi-profile-stale", "sends the provisioned state in CW-ISI-PROFILE, though the user has deactivated since",
		out("CW-ISI-PROFILE").after(in("U-FACILITY", "CW DEACTIVATE")).do(set(state, "activated")))
	seed("CW-SWMI-25", "cw-isi-profile-unapplied", "acknowledges a visitor's activation state, and takes it for activated",
		in("CW-ISI-PROFILE").do(set(state, "activated")))
}

func seedCWSurroundings() {
	seed("CW-SWMI-21", "cw-isi-notification-not-relayed", "does not relay notification 10 from the ISI",
		out("D-*", cwWaiting).answering(in(cwWaiting)).do(omit(notification)))
	seed("CW-SWMI-26", "cw-second-alert-after-forwarding", "sends a second D-ALERT after forwarding on no reply",
		out("D-INFO", cwWaiting).after(in("cfnr")).do(recarry("D-ALERT")))
	seed("CW-SWMI-26", "cw-silent-after-dispatcher", "does not notify a caller who has been through a dispatcher",
		out(cwWaiting).after(in("CAD ACCEPT")).do(omit(notification)))
	seed("CW-SWMI-27", "cw-gateway-silent", "does not say that a call waits at an external user",
		skew("swmi.cw.gateway_notification", "no"))
	seed("CW-SWMI-28", "cw-shared-facility-half-read", "overlooks a CW PDU that shares its U-FACILITY",
		in("CW DEACTIVATE", "HOLD INTERROGATE").do(strip("CW DEACTIVATE")))
	seed("CW-SWMI-28", "cw-no-connection-beside-held-call", "does not connect a waiting call while another is on hold", should,
		in("U-CONNECT").after(holdInvoke).do(drop))
	seed("CW-SWMI-31", "cw-invoke-beside-element-unread", "overlooks INVOKE beside a proprietary element",
		in("CW INVOKE", "proprietary element owner = 255").do(strip("*")))
	seed("CW-SWMI-29", "cw-wrong-generic-reject", "rejects all of Call Waiting for one unsupported PDU",
		out("CW ACTION NOT SUPPORTED").do(strip("CW ACTION NOT SUPPORTED"), attach("CW NOT SUPPORTED")))
	seed("CW-SWMI-29", "cw-swmi-never-rejects", "is silent when it does not support Call Waiting",
		out("CW NOT SUPPORTED").do(drop))
	seed("CW-SWMI-30", "cw-swmi-no-o-bit", "ends its CW PDUs without the O-bit",
		skew("pixit.ss_o_bit", "no"))
	seed("CW-SWMI-30", "cw-malformed-pdu-clears-call", "clears a waiting call on a CW PDU that has no place on the uplink", should,
		in("U-INFO", "CW *").after(cwInvoke).do(become("U-DISCONNECT")))
}
