package faults

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// The faults of a SwMI in Call Hold, EN 300 392-12-12.

func init() {
	seedHoldService()
	seedHoldRoaming()
	seedHoldHandover()
	seedHoldTakeover()
	seedHoldSurroundings()
}

const (
	notification = "notification indicator"
	putOnHold    = notification + " = 11"
	retrieved    = notification + " = 12"
)

var (
	holdInvoke    = in("HOLD INVOKE")
	holdRetrieve  = in("HOLD RETRIEVE")
	holdMigration = in("HOLD MIGRATION")
)

func seedHoldService() {
	seed("HOLD-SWMI-01", "hold-ack-in-facility", "sends INVOKE ACK in D-FACILITY",
		out("HOLD INVOKE ACK", "invocation result = successful").do(recarry("D-FACILITY")))
	seed("HOLD-SWMI-02", "hold-no-notification", "does not tell a local user that the call is on hold",
		out("D-INFO", putOnHold).answering(holdInvoke).do(drop))
	seed("HOLD-SWMI-02", "hold-notifies-served-user", "notifies the user who asked, and not the other",
		out("D-INFO", putOnHold).answering(holdInvoke).do(set("party", latest(holdInvoke, "party"))))
	seed("HOLD-SWMI-03", "hold-isi-no-status", "leaves the call status out of INFO DEMAND",
		out("INFO DEMAND", putOnHold).answering(holdInvoke).do(omit("call status")))
	seed("HOLD-SWMI-03", "hold-isi-told-once", "tells the other SwMI only of a call's first hold",
		out("INFO DEMAND", putOnHold).after(in("HOLD RETRIEVE")).do(drop))
	seed("HOLD-SWMI-04", "hold-subscription-unchecked", "holds calls for users without a subscription",
		in("reset").do(subscribing("hold", adapters.Params{})))
	seed("HOLD-SWMI-04", "hold-wrong-refusal-cause", `refuses a user without a subscription with "maximum reached"`,
		out("invocation failure cause = not subscribed").do(set("invocation failure cause", "maximum reached")))
	seed("HOLD-SWMI-05", "hold-limit-high", "holds one call more than it declares", skew("swmi.hold.max_calls", +1))
	seed("HOLD-SWMI-05", "hold-limit-cause-lost", `refuses a call too many with "any reason"`,
		out("invocation failure cause = maximum reached").do(set("invocation failure cause", "any reason")))

	seed("HOLD-SWMI-06", "hold-retrieval-notified-as-hold", "sends notification 11 for a retrieval",
		out("D-INFO", retrieved).answering(holdRetrieve).do(set(notification, 11)))
	seed("HOLD-SWMI-06", "hold-retrieval-notified-once", "notifies a user of the first retrieval only",
		out("D-INFO", retrieved).where("party", latest(out("D-INFO", retrieved), "party")).after(out("D-INFO", retrieved)).do(drop))
	seed("HOLD-SWMI-07", "hold-tx-demand-unread", "overlooks RETRIEVE in U-TX DEMAND",
		in("U-TX DEMAND", "HOLD RETRIEVE").do(strip("HOLD RETRIEVE")))
	seed("HOLD-SWMI-07", "hold-notification-not-in-grant", "notifies in D-INFO after U-TX DEMAND",
		out("D-TX GRANTED", retrieved).answering(holdRetrieve).do(recarry("D-INFO")))
	seed("HOLD-SWMI-08", "hold-isi-still-on-hold", `tells the other SwMI of a retrieval with the status "on hold"`,
		out("INFO DEMAND or TX *", retrieved).do(set("call status", "on hold")))
	seed("HOLD-SWMI-08", "hold-isi-grant-for-demand", "sends TX GRANTED for the called user too",
		out("TX DEMAND", retrieved).do(recarry("TX GRANTED")))
	seed("HOLD-SWMI-08", "hold-migration-never-forgotten", "sends CALL RESTORATION for a call that was held after its user migrated",
		out("INFO DEMAND", retrieved).after(holdMigration).do(recarry("CALL RESTORATION")))
	seed("HOLD-SWMI-09", "hold-restoration-in-info", "reports a retrieval after migration in INFO DEMAND",
		out("CALL RESTORATION", retrieved).after(out("CALL RESTORE PREPARED")).do(recarry("INFO DEMAND")))
	seed("HOLD-SWMI-10", "hold-temporary-refusal-final-cause", `refuses in D-INFO with "not retrievable"`,
		out("D-INFO", "retrieval failure cause = congestion").do(set("retrieval failure cause", "not retrievable")))
	seed("HOLD-SWMI-11", "hold-cleared-refused-in-info", "refuses to retrieve a cleared call in D-INFO",
		out("retrieval failure cause = already cleared").do(recarry("D-INFO")))
	seed("HOLD-SWMI-11", "hold-cleared-as-unknown", "calls a cleared call's identifier unknown", should,
		out("retrieval failure cause = already cleared").do(set("retrieval failure cause", "unknown call identifier")))
	seed("HOLD-SWMI-12", "hold-unknown-call-no-ack", "clears an unknown identifier without RETRIEVE ACK",
		out("retrieval failure cause = unknown call identifier").do(strip("HOLD RETRIEVE ACK")))
	seed("HOLD-SWMI-13", "hold-disconnect-ignored", "ignores the served user's clearing of a held call",
		in("U-DISCONNECT").between(holdInvoke, holdRetrieve).where("party", latest(holdInvoke, "party")).do(drop))
}

func seedHoldRoaming() {
	report := out("HOLD LOCATION CHANGE").between(in("roam"), holdRetrieve)
	seed("HOLD-SWMI-14", "hold-change-unreported", "changes identifiers on roaming, and does not say so",
		report.do(drop))
	seed("HOLD-SWMI-14", "hold-change-swapped", "swaps the old and the new identifier in LOCATION CHANGE",
		report.where("call on hold change", 1).
			do(set("old call identifier", its("new call identifier")), set("new call identifier", its("old call identifier"))))
	seed("HOLD-SWMI-15", "hold-stalled-call-unreported", "does not name an unfinished call as lost",
		report.later(time.Second, in("roam")).do(drop))
	seed("HOLD-SWMI-16", "hold-old-identifier-ignored", "does not answer a RETRIEVE under an old identifier",
		holdRetrieve.where("call identifier", latest(out("HOLD LOCATION CHANGE"), "old call identifier")).after(out("HOLD LOCATION CHANGE")).do(drop))
	seed("HOLD-SWMI-15", "hold-report-too-soon", "reports on a roaming user's calls while one is unfinished", should,
		in("U-LOCATION UPDATE DEMAND").after(in("location-change-outcome", "outcome = stalled")).after(in("roam")).
			do(also(back, become("D-FACILITY"), attach("HOLD LOCATION CHANGE"), set("call on hold change", "no change"))))
	seed("HOLD-SWMI-15", "hold-location-timer-long", "runs Tloc_change for 15.1 s", should,
		skew("swmi.hold.location_change_timer", "15.1s"))
	seed("HOLD-SWMI-16", "hold-old-identifier-unknown", "does not recognize a held call's old identifier", should,
		out("retrieval failure cause = location change").do(set("retrieval failure cause", "unknown call identifier")),
		out("HOLD LOCATION CHANGE").answering(holdRetrieve).do(drop))
	seed("HOLD-SWMI-17", "hold-roaming-wrong-cause", `clears the held calls of a user who roams as "SwMI requested"`, should,
		out("disconnect cause = 17").after(in("roam")).do(set("disconnect cause", 14)))
}

func seedHoldHandover() {
	seed("HOLD-SWMI-18", "hold-migration-count-one", "counts one call in every MIGRATION",
		out("HOLD MIGRATION").do(set("number of calls on hold", 1)))
	seed("HOLD-SWMI-18", "hold-migration-missing", "hands a held call over without MIGRATION",
		out("HOLD MIGRATION").do(strip("HOLD MIGRATION")))
	seed("HOLD-SWMI-18", "hold-migration-counts-active", "counts the active call in MIGRATION",
		out("HOLD MIGRATION").after(in("U-SETUP").after(holdInvoke)).before(in("U-DISCONNECT")).before(holdInvoke.nth(2)).
			do(set("number of calls on hold", plus(1))))
	seed("HOLD-SWMI-18", "hold-migration-as-simplex", "hands every held call over as simplex",
		out("HOLD MIGRATION").do(set("simplex duplex", "simplex")))
	seed("HOLD-SWMI-19", "hold-migration-wrong-cause", `clears the held calls of a user who migrates as "SwMI requested"`,
		out("disconnect cause = 17").answering(in("migrate")).do(set("disconnect cause", 14)))
	seed("HOLD-SWMI-20", "hold-migration-ack-assumed", "takes a bare CALL RESTORE PREPARED for an acknowledgement",
		in("CALL RESTORE PREPARED", "not ROSE *").after(out("HOLD MIGRATION")).do(attach("HOLD MIGRATION ACK"),
			set("apdu", "return result"), set("invoke id", latest(out("HOLD MIGRATION"), "invoke id"))))
	seed("HOLD-SWMI-20", "hold-migration-error-wrong-cause", `clears as "SwMI requested" after a ROSE error`,
		out("disconnect cause = 17").answering(in("ROSE return error")).do(set("disconnect cause", 14)))
	seed("HOLD-SWMI-21", "hold-restoration-as-refusal", "takes CALL RESTORATION for a missing MIGRATION ACK",
		in("CALL RESTORATION").between(out("HOLD MIGRATION"), in("HOLD MIGRATION ACK")).do(recarry("CALL RESTORE PREPARED")))
	seed("HOLD-SWMI-22", "hold-second-migration-path-kept", "does not clear the path at a second migration",
		out("PATH CLEARING").between(in("migrate"), holdRetrieve).do(drop))
	seed("HOLD-SWMI-23", "hold-retrieval-path-kept", "does not clear the path at a retrieval after migration",
		out("PATH CLEARING").answering(holdRetrieve).after(out("CALL RESTORE PREPARED")).do(drop))
}

func seedHoldTakeover() {
	seed("HOLD-SWMI-24", "hold-migration-ack-wrong-invoke", "acknowledges MIGRATION under another invoke identifier",
		out("HOLD MIGRATION ACK").do(set("invoke id", plus(1))))
	seed("HOLD-SWMI-24", "hold-migration-ack-as-invoke", "sends MIGRATION ACK in an invoke",
		out("HOLD MIGRATION ACK").do(set("apdu", "invoke")))
	seed("HOLD-SWMI-25", "hold-arrival-unreported", "sends a user who has migrated no LOCATION CHANGE",
		out("HOLD LOCATION CHANGE").after(holdMigration).do(drop))
	seed("HOLD-SWMI-26", "hold-arrival-timer-ignored", "sends no LOCATION CHANGE when Tloc_change expires after a migration",
		out("HOLD LOCATION CHANGE").later(5*time.Second, holdMigration).do(drop))
	seed("HOLD-SWMI-27", "hold-early-retrieval-unnotified", "restores a call that is retrieved at once without notification 12",
		out("CALL RESTORATION").before(out("CALL RESTORE PREPARED")).do(omit(notification)))
	seed("HOLD-SWMI-28", "hold-migration-refused-without-error", "refuses MIGRATION without a ROSE error",
		out("ROSE return error").answering(holdMigration).do(strip("ROSE return error")))
}

func seedHoldSurroundings() {
	list := out("HOLD INTERROGATE ACK", "interrogation result = successful")
	seed("HOLD-SWMI-29", "hold-list-no-extension", "lists a foreign party without its network",
		list.where("address type of affected user", 1).do(set("address type of affected user", "ssi")))
	seed("HOLD-SWMI-29", "hold-list-one-short", "leaves the last of two held calls out of the list",
		list.where("number of calls on hold", 2).do(set("number of calls on hold", 1)))
	seed("HOLD-SWMI-30", "hold-list-without-subscription", "gives a user without a subscription an empty list",
		out("interrogation failure cause = not subscribed").do(set("interrogation result", "successful")))
	seed("HOLD-SWMI-31", "hold-wrong-generic-reject", "rejects the whole service for one unsupported PDU",
		out("HOLD ACTION NOT SUPPORTED").do(strip("HOLD ACTION NOT SUPPORTED"), attach("HOLD NOT SUPPORTED")))
	seed("HOLD-SWMI-31", "hold-swmi-never-rejects", "is silent when it does not support the service",
		out("HOLD NOT SUPPORTED").do(drop))
	seed("HOLD-SWMI-31", "hold-reject-without-type", "names PDU type 0 in every ACTION NOT SUPPORTED",
		out("HOLD ACTION NOT SUPPORTED").do(set("requested ss pdu type", 0)))
	seed("HOLD-SWMI-32", "hold-isi-notification-not-relayed", "does not relay notification 12 from the ISI",
		out("D-*", retrieved).answering(in(retrieved)).do(omit(notification)))
	seed("HOLD-SWMI-33", "hold-gateway-silent", "does not say that an external user holds the call",
		skew("swmi.hold.gateway_notification", "no"))
	seed("HOLD-SWMI-34", "hold-profile-without-subscription", "leaves the subscription out of the migration profile",
		out("PROFILE").do(omit("services")))
	seed("HOLD-SWMI-35", "hold-isi-any-pinx", "addresses a HOLD PDU on the ISI to any type of PINX",
		out("ROSE *", "not HOLD MIGRATION*").do(set("destination entity", "anyTypeOfPINX")))
	seed("HOLD-SWMI-36", "hold-group-call-held", "accepts an invocation in a group call",
		out("HOLD INVOKE ACK").after(in("U-SETUP", "basic service information = *group*")).do(set("invocation result", "successful")))
	seed("HOLD-SWMI-37", "hold-malformed-clears-call", "clears a held call on a HOLD PDU that it cannot use", should,
		in("U-INFO", "HOLD * ACK or HOLD MIGRATION").do(become("U-DISCONNECT")))
	seed("HOLD-SWMI-37", "hold-reserved-notification", "sends a reserved notification indicator with INVOKE ACK",
		out("HOLD INVOKE ACK").do(set(notification, 63)))
	seed("HOLD-SWMI-37", "hold-stray-call-identifier", "follows INVOKE ACK with a D-TX CEASED for a call that nobody has", should,
		out("HOLD INVOKE ACK").do(also(become("D-TX CEASED"), set("call identifier", 9999))))
	seed("HOLD-SWMI-37", "hold-swmi-no-o-bit", "reads and writes SS PDUs without the O-bit",
		skew("pixit.ss_o_bit", "no"))
	seed("HOLD-SWMI-38", "hold-congestion-clears-in-info", "refuses in D-INFO under congestion, though it has cleared the call",
		skew("swmi.hold.temporary_refusal", "no"),
		out(clearing, "retrieval failure cause = congestion").do(recarry("D-INFO")))
	seed("HOLD-SWMI-39", "hold-repeated-invoke-ignored", "ignores a repeated INVOKE",
		holdInvoke.where("call identifier", latest(holdInvoke, "call identifier")).
			between(holdInvoke, holdRetrieve).do(drop))
	seed("HOLD-SWMI-40", "hold-external-call-refused", "refuses to hold a call with an external user",
		out("HOLD INVOKE ACK").after(in("external")).do(set("invocation result", "unsuccessful")))
	seed("HOLD-SWMI-41", "hold-second-call-refused", "refuses a set-up from a user who has a call on hold",
		in("U-SETUP").after(holdInvoke).where("party", latest(holdInvoke, "party")).do(back, become("D-RELEASE")))
	seed("HOLD-SWMI-42", "hold-invoke-beside-element-unread", "overlooks INVOKE beside a proprietary element",
		in("HOLD INVOKE", "proprietary element owner = 255").do(strip("*")))
	seed("HOLD-SWMI-42", "hold-crowded-request-unread", "overlooks a request that shares its carrier with another SS PDU",
		in("HOLD INVOKE or HOLD INTERROGATE", "PROPRIETARY SS PDU").do(strip("HOLD *")))
}
