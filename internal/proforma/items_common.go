package proforma

import (
	"errors"
	"path"
	"slices"
	"strings"
	"time"
)

// roles are what an IUT can be. Each is also the group of that role's items.
var roles = []string{"ms", "swmi"}

func init() {
	sections = append(sections, section{
		items:    slices.Concat(identificationItems, basicServiceItems, testingItems),
		builtins: commonBuiltins,
	})
}

var identificationItems = []item{
	{id: "identification.product", kind: text, question: "What is the equipment under test called?"},
	{id: "identification.version", kind: text, question: "Which hardware and software version is it?"},
	{id: "identification.vendor", kind: text, question: "Who makes it?"},
	{id: "identification.client", kind: text, question: "Who ordered the test?"},
	{id: "identification.lab", kind: text, question: "Which laboratory tests it?"},
	{id: "identification.tester", kind: text, question: "Who runs the test?"},
	{
		id: "roles", question: "Is it a terminal (ms), a network (swmi), or both?",
		kind: list, choices: roles, mandatory: true, fallback: "[ms, swmi]",
	},
}

var basicServiceItems = []item{
	option("ms.duplex", "EN 300 392-2, 14.5.1", "Does the terminal make and take duplex calls?"),
	option("ms.group_calls", "EN 300 392-2, 14.5.2", "Does it take part in group calls?"),
	option("ms.clir", "EN 300 392-2, table 14.30", "Can it ask, in U-SETUP, for its identity to be hidden (CLIR)?"),
	option("ms.migration", "EN 300 392-2, 16.4", "Can it register in another SwMI?"),
	{
		id: "ms.hidden_indications", reading: "G8", pixit: true, kind: list, valid: primitiveGlob,
		question: `Which TNSS primitives can the test port not show? Give names or globs, as "TNSS-HOLD-INFORM*".`,
	},

	option("swmi.duplex", "EN 300 392-2, 14.5.1", "Does the SwMI connect duplex calls?"),
	option("swmi.group_calls", "EN 300 392-2, 14.5.2", "Does it connect group calls?"),
	option("swmi.isi", "ETS 300 392-3-2", "Does it connect individual calls to other SwMIs, over the ISI?"),
	option("swmi.transit", "ETS 300 392-3-2", "Does it forward switch a call for its subscriber who is in another SwMI?", "swmi.isi"),
	option("swmi.isimm", "ETS 300 392-3-5", "Does it exchange migration profiles with other SwMIs?", "swmi.isi"),
	option("swmi.isiss", "EN 300 392-9, 10", "Does it pass call unrelated SS PDUs to and from other SwMIs?", "swmi.isi"),
	option("swmi.gateway", "EN 300 392-2, 14.8.20", "Does it have a gateway to an external network?"),
	option("swmi.clir", "EN 300 392-2, table 14.30", "Does it hide a caller's identity when U-SETUP asks it to (CLIR)?"),
	{
		id: "swmi.offers_to_busy", question: "Does it offer a call to a user whom it knows to be busy, and who has no Call Waiting?",
		clause: "ETS 300 392-12-11, 5.4.2.1.1", reading: "W8", kind: boolean, reference: "no", draw: oneOf("no", "no", "no", "yes"),
	},
	control("swmi.controls.change_identifier", "Can the test port make it change a call's identifier when the user roams?"),
	control("swmi.controls.keep_identifier", "Can the test port make it keep a call's identifier when the user roams?"),
	control("swmi.controls.lose_call", "Can the test port make it lose a call in a location change?"),
	control("swmi.controls.stall_call", "Can the test port keep a call's location change from ever finishing?"),
	control("swmi.controls.congestion", "Can the test port make it congested?"),
	control("swmi.controls.idle_external", "Can the test port have an external user hang up whom no call has reached, to no effect?"),
}

var testingItems = []item{
	{
		id: "pixit.response_time", question: "How long may the IUT take to answer, where the standard sets no time?",
		reading: "G6", pixit: true, kind: duration, fallback: "2s",
		bounds: []bound{ours(">=100ms", ""), ours("<=4s", "it must stay under the 5 s timers")},
		draw:   lasting(100*time.Millisecond, 4*time.Second),
	},
	tolerance("virtual", "0s"),
	tolerance("real", "100ms"),
	{
		id: "pixit.link_timeout", question: "How much wall time may the IUT take to answer on the test port?",
		pixit: true, kind: duration, fallback: "10s", bounds: []bound{ours(">=10ms", "")},
	},
	{
		id: "pixit.ss_o_bit", question: "Does an SS PDU with no optional element still end with an O-bit?",
		reading: "G1", pixit: true, kind: boolean, fallback: "yes", draw: mostlyYes,
	},
	{
		id: "pixit.facility_routeing", question: "Does an uplink Facility element start with routeing?",
		reading: "G2", pixit: true, kind: boolean, fallback: "yes", draw: mostlyYes,
	},
	disconnectCause("pixit.roaming_cause", "Which disconnect cause stands for the served user's roaming?"),
	disconnectCause("pixit.migration_cause", "Which disconnect cause stands for the served user's migration?"),
}

func tolerance(clock, fallback string) item {
	return item{
		id: "pixit.timer_tolerance." + clock, question: "By how much may a timer be off, on the " + clock + " clock?",
		pixit: true, kind: duration, fallback: fallback,
		bounds: []bound{ours("<=1s", "more would hide a wrong timer")},
	}
}

func disconnectCause(id, question string) item {
	return item{
		id: id, question: question, reading: "G3", pixit: true, kind: integer, fallback: "17",
		bounds: fitsIn(5), draw: oneOf("17", "17", "0", "14", "19"),
	}
}

func primitiveGlob(s string) error {
	if _, err := path.Match(s, ""); err != nil {
		return errors.New("is not a valid glob")
	}
	if !strings.HasPrefix(s, "TNSS") && !strings.HasPrefix(s, "*") {
		return errors.New(`matches no TNSS primitive; write it as "TNSS-HOLD-INFORM*"`)
	}
	return nil
}

var commonBuiltins = []builtin{
	{name: "terminal", base: "minimal", set: map[string]string{
		"identification.product": "Sample terminal",
		"roles":                  "[ms]",
		"ms.duplex":              "yes",
		"ms.group_calls":         "yes",
	}},
	{name: "swmi", base: "minimal", set: map[string]string{
		"identification.product":     "Sample SwMI",
		"roles":                      "[swmi]",
		"swmi.duplex":                "yes",
		"swmi.group_calls":           "yes",
		"swmi.gateway":               "yes",
		"swmi.clir":                  "yes",
		"swmi.controls.*_identifier": "yes",
		"swmi.controls.congestion":   "yes",
	}},
	{name: "unsupported", base: "reference", set: map[string]string{"*.supported": "no"}},
}
