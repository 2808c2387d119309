package proforma

import (
	"slices"
	"time"
)

// holdClause starts the name of a clause of the Call Hold standard.
const holdClause = "EN 300 392-12-12, "

func init() {
	sections = append(sections, section{
		rank:     10,
		items:    slices.Concat(holdMSItems, holdSwMIItems),
		builtins: holdBuiltins,
	})
}

var holdMSItems = []item{
	service("ms.hold.supported", holdClause+"5.1.1", "Does the terminal support Call Hold?"),
	holdMaxCalls("ms.hold.max_calls", "7", "How many calls can it have on hold at once?"),
	option("ms.hold.location_change", holdClause+"5.1.1", "Does it follow LOCATION CHANGE, to keep held calls when it roams?"),
	{
		id: "ms.hold.gives_up_on_roaming", question: "Does it give its held calls up when it roams?",
		clause: holdClause + "5.1.1", reading: "H19", when: "!ms.hold.location_change",
		kind: boolean, reference: "no", draw: oneOf("no", "yes"),
	},
	option("ms.hold.migration", holdClause+"5.4.1.1.1", "Does it keep held calls when it migrates?",
		"ms.hold.location_change", "ms.migration"),
	option("ms.hold.interrogation", holdClause+"5.4.1.1.2", "Can it ask which calls are on hold?"),
	option("ms.hold.inform_1", holdClause+"4.2.1", "Does it tell its user that the other party has put the call on hold?"),
	option("ms.hold.inform_2", holdClause+"4.2.2", "Does it tell its user that the other party has retrieved the call?"),
	option("ms.hold.inform_3", holdClause+"4.2.3", "Does it tell its user that a held call ended as the other party roamed or migrated?"),
	option("ms.hold.automatic_retry", holdClause+"5.4.1.1.1", "Does it repeat RETRIEVE by itself after a temporary failure?"),
	option("ms.hold.concurrent", holdClause+"5.4.1.1.1", "Does it take a request on one call while one on another call is open?"),
	holdTimer("invocation_timer", "5.7.1", 5*time.Second, "", "How long does it wait for INVOKE ACK?"),
	holdTimer("retrieval_timer", "5.7.2", 5*time.Second, "", "How long does it wait for RETRIEVE ACK?"),
	holdTimer("migration_timer", "5.7.3", 15*time.Second, "ms.hold.migration", "How long does it wait for LOCATION CHANGE after migrating?"),
	holdTimer("roaming_timer", "5.7.4", 10*time.Second, "ms.hold.location_change", "How long does it wait for LOCATION CHANGE after roaming?"),
	holdTimer("repeat_timer", "5.7.5", 5*time.Second, "ms.hold.automatic_retry", "How long does it wait before it repeats RETRIEVE?"),
	{
		id: "pixit.hold.tx_demand_answer", question: "In which PDU does the tester answer a terminal's RETRIEVE in U-TX DEMAND?",
		reading: "H1", pixit: true, when: "ms.hold.supported",
		kind: text, choices: []string{"tx_granted", "info"}, fallback: "tx_granted",
	},
}

var holdSwMIItems = []item{
	service("swmi.hold.supported", holdClause+"5.1.2", "Does the SwMI support Call Hold?"),
	holdMaxCalls("swmi.hold.max_calls", "4", "How many calls may one user have on hold at once?"),
	option("swmi.hold.location_change", holdClause+"5.4.2.1.1.2", "Does it keep the held calls of a user who roams?"),
	option("swmi.hold.migration", holdClause+"5.4.3.1", "Does it hand over and take over the held calls of a user who migrates?",
		"swmi.hold.location_change", "swmi.isi"),
	option("swmi.hold.interrogation", holdClause+"5.4.2.1.2", "Does it tell a user which calls are on hold?"),
	option("swmi.hold.temporary_refusal", holdClause+"5.4.2.1.1.4", "Can it refuse a retrieval for the moment, and keep the call on hold?"),
	option("swmi.hold.gateway_notification", holdClause+"5.5.2", "Does it notify a user whom an external user holds or retrieves?",
		"swmi.gateway"),
	locationChangeTimer("swmi.hold", holdClause+"5.7.6", "How long does it wait for the held calls in a location change (Tloc_change)?"),
	preparedDelay("swmi.hold", holdClause+"figure B.3", "LOCATION CHANGE"),
}

func holdMaxCalls(id, reference, question string) item {
	return item{
		id: id, question: question, clause: holdClause + "5.2.2.15", mandatory: true,
		kind: integer, fallback: "1", reference: reference,
		bounds: []bound{ours(">=1", ""), ours("<=7", "the PDUs count held calls in 3 bits")},
		draw:   between(1, 7),
	}
}

// holdTimer declares a terminal's timer, for which 5.7 gives only a minimum.
func holdTimer(name, clause string, least time.Duration, when, question string) item {
	minimum := durationValue(least).text
	return item{
		id: "ms.hold." + name, question: question, clause: holdClause + clause, mandatory: true, when: when,
		kind: duration, fallback: minimum, bounds: []bound{shall(">=" + minimum)},
		draw: lasting(least, 24*time.Second),
	}
}

var holdBuiltins = []builtin{
	{name: "terminal", set: map[string]string{
		"ms.hold.max_calls":        "2",
		"ms.hold.location_change":  "yes",
		"ms.hold.inform_[12]":      "yes",
		"ms.hold.invocation_timer": "6s",
		"ms.hold.retrieval_timer":  "6s",
		"ms.hold.roaming_timer":    "12s",
	}},
	{name: "swmi", set: map[string]string{
		"swmi.hold.max_calls":             "2",
		"swmi.hold.location_change":       "yes",
		"swmi.hold.interrogation":         "yes",
		"swmi.hold.temporary_refusal":     "yes",
		"swmi.hold.gateway_notification":  "yes",
		"swmi.hold.location_change_timer": "8s",
	}},
	{name: "no-roaming", base: "minimal", set: map[string]string{"ms.hold.gives_up_on_roaming": "yes"}},
	{name: "isi-only", base: "reference", set: map[string]string{"*.hold.migration": "no"}},
	{name: "delayed-restore", base: "reference", set: map[string]string{"swmi.hold.prepared_delay": "3s"}},
}
