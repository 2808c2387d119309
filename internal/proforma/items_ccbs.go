package proforma

import (
	"slices"
	"time"
)

// ccbsClause starts the name of a clause of the CCBS standard. That gives no
// timer value and no limit (B1, B9): every bound and default here is ours.
const ccbsClause = "prETS 300 392-11-13, "

func init() {
	sections = append(sections, section{
		rank:     30,
		items:    slices.Concat(ccbsMSItems, ccbsSwMIItems),
		builtins: ccbsBuiltins,
	})
}

var ccbsMSItems = []item{
	service("ms.ccbs.supported", ccbsClause+"4.4.1", "Does the terminal support Call Completion to Busy Subscriber?"),
	option("ms.ccbs.concurrent", ccbsClause+"action 102", "Does it send a REQUEST while another awaits its ACK?"),
	option("ms.ccbs.group_calls", ccbsClause+"4.1.1.2", "Can it ask for the completion of a call to a busy group?", "ms.group_calls"),
	option("ms.ccbs.data_calls", ccbsClause+"4.3.1.2", "Can it ask for the completion of a circuit mode data call (7.2 kbit/s)?"),
	ccbsLimit("ms.ccbs.max_requests", "4.4.1", "5", "How many requests can it have open at once?"),
}

var ccbsSwMIItems = []item{
	service("swmi.ccbs.supported", ccbsClause+"4.4.2, 4.4.3", "Does the SwMI support Call Completion to Busy Subscriber?"),
	option("swmi.ccbs.group_calls", ccbsClause+"4.4.4", "Does it complete calls to busy groups?", "swmi.group_calls"),
	{
		id: "swmi.ccbs.isi_group_calls", question: "If it has an ISI, does it also do so when the caller or the group is in another SwMI?",
		clause: ccbsClause + "4.6", kind: boolean, when: "swmi.ccbs.group_calls",
	},
	option("swmi.ccbs.data_calls", ccbsClause+"4.3.1.2", "Does it complete circuit mode data calls (7.2 kbit/s)?"),
	option("swmi.ccbs.gateway", ccbsClause+"4.7", "Does its gateway monitor the users of a public ISDN?", "swmi.gateway"),
	option("swmi.ccbs.path_reservation", ccbsClause+"4.7", "Does it also monitor those of a network that needs path reservation?",
		"swmi.ccbs.gateway"),
	ccbsLimit("swmi.ccbs.max_requests", "4.3.1.17", "3", "How many requests may one caller have open at once?"),
	ccbsLimit("swmi.ccbs.max_queue", "4.3.1.13", "3", "How many requests may wait for one user or group?"),
	ccbsTimer("retention_timer", "20s", "How long after a call to a busy user does it accept a request?",
		lasting(15*time.Second, 50*time.Second), outlastsResponse),
	ccbsTimer("recall_timer", "15s", "How long does it wait for the caller to accept a recall?",
		lasting(10*time.Second, 30*time.Second), outlastsResponse),
	ccbsTimer("duration_timer", "30min", "How long does a request last (the service duration timer)?",
		lasting(15*time.Minute, 45*time.Minute),
		ours(">swmi.ccbs.retention_timer", "the request would end within that timer's cases"),
		ours(">swmi.ccbs.recall_timer", "the request would end before its recall did")),
	{
		id: "swmi.ccbs.monitoring_timer", question: "How long does it keep another SwMI's request? 0s is as long as one of its own.",
		clause: ccbsClause + "4.4.3", reading: "B1", kind: duration, zeroOff: true, draw: sometimes(lasting(45*time.Minute, time.Hour)),
		bounds: []bound{ours(">=swmi.ccbs.duration_timer", "a request within the SwMI would end before that timer did")},
	},
	control("swmi.ccbs.exclude_user", "Can the set-up keep a user from being monitored, so that CCBS is not provided towards that user?"),
}

var outlastsResponse = ours(">pixit.response_time", "a shorter timer cannot be told from an answer")

func ccbsLimit(id, clause, reference, question string) item {
	return item{
		id: id, question: question, clause: ccbsClause + clause, reading: "B9", mandatory: true,
		kind: integer, fallback: "1", reference: reference, bounds: []bound{ours(">=1", "")}, draw: between(1, 5),
	}
}

func ccbsTimer(name, fallback, question string, values draw, bounds ...bound) item {
	return item{
		id: "swmi.ccbs." + name, question: question, clause: ccbsClause + "3.1", reading: "B1", mandatory: true,
		kind: duration, fallback: fallback, bounds: bounds, draw: values,
	}
}

var ccbsBuiltins = []builtin{
	{name: "terminal", set: map[string]string{"ms.ccbs.max_requests": "3"}},
	{name: "swmi", set: map[string]string{
		"swmi.ccbs.group_calls":     "yes",
		"swmi.ccbs.gateway":         "yes",
		"swmi.ccbs.max_requests":    "5",
		"swmi.ccbs.max_queue":       "2",
		"swmi.ccbs.retention_timer": "30s",
		"swmi.ccbs.recall_timer":    "20s",
		"swmi.ccbs.duration_timer":  "45min",
	}},
	{name: "ccbs-individual", base: "reference", set: map[string]string{
		"*.ccbs.group_calls":         "no",
		"swmi.ccbs.gateway":          "no",
		"swmi.ccbs.path_reservation": "no",
	}},
}
