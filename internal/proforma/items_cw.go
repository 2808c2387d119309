package proforma

import (
	"slices"
	"time"
)

// cwClause starts the name of a clause of the Call Waiting standard.
const cwClause = "ETS 300 392-12-11, "

func init() {
	sections = append(sections, section{
		rank:     20,
		items:    slices.Concat(cwMSItems, cwSwMIItems),
		builtins: cwBuiltins,
	})
}

var cwMSItems = []item{
	service("ms.cw.supported", cwClause+"5.1.1", "Does the terminal support Call Waiting?"),
	cwMaxCalls("ms.cw.max_calls", "7", "How many calls can it have waiting at once?"),
	option("ms.cw.group_calls", cwClause+"4.1", "Can a call wait while the terminal is in a group call?", "ms.group_calls"),
	option("ms.cw.location_change", cwClause+"5.4.1.1.1", "Does it send LOCATION CHANGE, to keep waiting calls when it roams or migrates?"),
	option("ms.cw.activation", cwClause+"5.4.1.1.2", "Can its user activate and deactivate Call Waiting?"),
	option("ms.cw.inform_1", cwClause+"4.2.5", "Does it tell a caller that the call is waiting?"),
	option("ms.cw.inform_2", cwClause+"4.2.6", "Does it tell a caller that a waiting call ended as the called user roamed or migrated?"),
	{
		id: "ms.cw.waiting_timer", question: "How long does it let a call wait (T304)? 0s is for as long as the SwMI does.",
		clause: cwClause + "5.7", reading: "W5",
		kind: duration, reference: "45s", zeroOff: true, bounds: []bound{should(">=30s")},
		draw: sometimes(lasting(30*time.Second, time.Minute)),
	},
}

var cwSwMIItems = []item{
	service("swmi.cw.supported", cwClause+"5.1.2", "Does the SwMI support Call Waiting?"),
	cwMaxCalls("swmi.cw.max_calls", "4", "How many calls may one user have waiting at once?"),
	option("swmi.cw.location_change", cwClause+"5.4.2.1.2.2", "Does it keep the waiting calls of a user who roams?"),
	option("swmi.cw.migration", cwClause+"5.4.3.1", "Does it hand over and take over the waiting calls of a user who migrates?",
		"swmi.cw.location_change", "swmi.isi"),
	option("swmi.cw.activation", cwClause+"5.4.6", "Can a user activate and deactivate Call Waiting?"),
	option("swmi.cw.profile_update", cwClause+"5.6.2.2.2", "Does it tell a visited SwMI when its subscriber activates or deactivates?",
		"swmi.cw.activation", "swmi.isimm", "swmi.isiss"),
	cwOffers("deactivated", "has deactivated Call Waiting", "swmi.cw.activation"),
	cwOffers("at_maximum", "has the most waiting calls allowed"),
	option("swmi.cw.gateway_notification", cwClause+"5.5.2", "Does it notify a caller whose call waits at an external user?",
		"swmi.gateway"),
	option("swmi.cw.cfnr", cwClause+"5.6.1", "Can the test port make it forward a user's calls on no reply (CFNR)?"),
	{
		id: "swmi.cw.waiting_timer", question: "How long does it let a call wait (T2)?",
		clause: cwClause + "5.7", mandatory: true,
		kind: duration, fallback: "45s", bounds: []bound{should(">=30s"), ours(">0s", "")},
		draw: lasting(30*time.Second, time.Minute),
	},
	locationChangeTimer("swmi.cw", cwClause+"5.7", "How long does it wait for the waiting calls after LOCATION CHANGE (Tloc_change)?"),
	preparedDelay("swmi.cw", cwClause+"figure B.3c", "LOCATION CHANGE ACK"),
	{
		id: "swmi.cw.cfnr_timer", question: "How long is a user alerted before the call is forwarded on no reply?",
		clause: cwClause + "5.6.1", mandatory: true, when: "swmi.cw.cfnr",
		kind: duration, fallback: "10s",
		bounds: []bound{
			ours(">pixit.response_time", "the caller must hear of the alerting first"),
			ours("<=30s", "the call must outlast it"),
		},
		draw: lasting(5*time.Second, 20*time.Second),
	},
	{
		id:       "swmi.cw.home_timer",
		question: "How long does it wait for a visitor's home SwMI to answer ACTIVATE or DEACTIVATE? 0s is without limit.",
		clause:   "EN 300 392-9, 11.2.1", when: "swmi.isiss",
		kind: duration, reference: "20s", zeroOff: true,
		bounds: []bound{ours(">pixit.response_time", "the home SwMI must have time to answer")},
		draw:   sometimes(lasting(10*time.Second, 30*time.Second)),
	},
}

func cwMaxCalls(id, reference, question string) item {
	return item{
		id: id, question: question, clause: cwClause + "5.2.2.8", mandatory: true,
		kind: integer, fallback: "1", reference: reference,
		bounds: []bound{ours(">=1", ""), ours("<=7", "the PDUs count waiting calls in 3 bits")},
		draw:   between(1, 7),
	}
}

// cwOffers declares a case in which a SwMI offers a call that cannot wait (W8).
func cwOffers(name, who string, needs ...string) item {
	return option("swmi.cw.offers_"+name, cwClause+"5.4.2.1.1", "Does it offer a call to a busy user who "+who+"?", needs...)
}

var cwBuiltins = []builtin{
	{name: "terminal", set: map[string]string{
		"ms.cw.max_calls":       "2",
		"ms.cw.location_change": "yes",
		"ms.cw.activation":      "yes",
		"ms.cw.inform_1":        "yes",
		"ms.cw.waiting_timer":   "60s",
	}},
	{name: "swmi", set: map[string]string{
		"swmi.cw.max_calls":             "2",
		"swmi.cw.location_change":       "yes",
		"swmi.cw.activation":            "yes",
		"swmi.cw.gateway_notification":  "yes",
		"swmi.cw.waiting_timer":         "40s",
		"swmi.cw.location_change_timer": "8s",
	}},
	{name: "isi-only", set: map[string]string{
		"ms.cw.location_change":      "no",
		"swmi.cw.migration":          "no",
		"swmi.cw.activation":         "no",
		"swmi.cw.profile_update":     "no",
		"swmi.cw.offers_deactivated": "no",
	}},
	{name: "delayed-restore", set: map[string]string{"swmi.cw.prepared_delay": "3s"}},
	{name: "offers-to-busy", base: "reference", set: map[string]string{"swmi.offers_to_busy": "yes"}},
}
