package proforma

import (
	"slices"
	"strconv"
	"strings"
)

// cadClause starts the name of a clause of the standard of Call Authorized by Dispatcher.
const cadClause = "prETS 300 392-12-6, "

func init() {
	numbers := distinct{what: "the CAD PDU types"}
	items := slices.Concat(cadMSItems, cadSwMIItems)
	for i, name := range cadPDUs {
		items = append(items, cadPDUTypeItem(name, firstCADPDUType+i))
		numbers.things = append(numbers.things, []string{CADPDUType(name)})
	}
	areas := distinct{"the CAD areas", [][]string{{"pixit.cad.area"}, {"pixit.cad.other_area"}, {"pixit.cad.invalid_area"}}}
	sections = append(sections, section{rank: 40, items: items, distinct: []distinct{numbers, areas}, builtins: cadBuiltins})
}

// Conditions that several items share.
const (
	cadManages  = "ms.cad.roles=authorized_user|ms.cad.roles=dispatcher"
	cadOutgoing = "swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=outgoing_data"
	cadIncoming = "swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data"
)

var cadMSItems = []item{
	service("ms.cad.supported", cadClause+"5.2", "Does the terminal support Call Authorized by Dispatcher?"),
	cadChoices("ms.cad.roles", "5.2", "Is it a calling user (FE1), an authorized user (FE3), a dispatcher (FE7), or several?",
		"calling_user", "authorized_user", "dispatcher"),
	option("ms.cad.lists", cadClause+"5.2.4", "Can one request, and its answers, name a list of restricted users?", cadManages),
	option("ms.cad.ranges", cadClause+"6.2.17", "Can they hold ranges?", cadManages),
	option("ms.cad.dispatcher_defines", cadClause+"6.1.8", "As a dispatcher, can it also send DEFINE?", "ms.cad.roles=dispatcher"),
	cadReading("ms.cad.define_choices", "D28", "Can its user choose DEFINE's type of restriction change and interception type?",
		"ms.cad.roles=authorized_user|ms.cad.dispatcher_defines"),
	option("ms.cad.concurrent", cadClause+"6.5.4, 6.5.5", "Can it have several requests open at the same time?", cadManages),
}

var cadSwMIItems = []item{
	service("swmi.cad.supported", cadClause+"6.5.3", "Does the SwMI support Call Authorized by Dispatcher?"),
	cadChoices("swmi.cad.interception_types", "6.2.13", "Does it divert a call when the dispatcher asks, immediately, or either way?",
		"dispatcher_requested", "immediate"),
	cadChoices("swmi.cad.basic_services", "6.2.4, 6.2.5", "Which basic services can it restrict?",
		"outgoing_speech", "outgoing_data", "incoming_speech", "incoming_data"),
	option("swmi.cad.destination", cadClause+"6.2.20", "Can it restrict the destinations of a user's calls?", cadOutgoing),
	option("swmi.cad.external_destination", cadClause+"6.2.21", "Can such a destination be an external number?",
		"swmi.cad.destination", "swmi.gateway"),
	option("swmi.cad.source", cadClause+"6.2.23", "Can it restrict the sources of calls to a user?", cadIncoming),
	option("swmi.cad.area", cadClause+"6.1.8", "Can it restrict the area selection of a user's calls?", cadOutgoing),
	option("swmi.cad.group_calls", cadClause+"6.5.3.2", "Does it restrict group calls, and can a group be a restricted user?",
		"swmi.group_calls"),
	option("swmi.cad.second_dispatcher", cadClause+"6.5.3.2", "If both parties are restricted, does it ask the dispatcher of each?",
		cadOutgoing, cadIncoming),
	cadReading("swmi.cad.preemptive_bypass", "D15", "Does a pre-emptive or emergency call go through without authorization?"),
	cadReading("swmi.cad.sends_intercepted", "D16", "Does it send INTERCEPTED to the calling user?",
		"swmi.cad.interception_types=dispatcher_requested"),
	cadReading("swmi.cad.sends_accepted", "D16", "Does it send ACCEPTED to the calling user?"),

	option("swmi.cad.activation", cadClause+"6.5.3.3", "Does it take ACTIVATE and DEACTIVATE?"),
	option("swmi.cad.lists", cadClause+"6.1.4", "Does it take a list of restricted users in one request?"),
	option("swmi.cad.ranges", cadClause+"6.2.17", "Does it take ranges?"),
	cadReading("swmi.cad.long_lists", "D20", "Can a user have more destinations than the 14 that one PDU lists?", "swmi.cad.destination"),
	cadReading("swmi.cad.dispatcher_defines", "D8", "Does it take DEFINE from a dispatcher?"),
	option("swmi.cad.limited_authority", cadClause+"3.1, 6.2.9", "Can a user's authority be limited to some users and basic services?"),

	option("swmi.cad.remote_dispatcher", cadClause+"6.5.3.2", "Can the dispatcher be in another SwMI?", "swmi.isiss"),
	option("swmi.cad.remote_caller", cadClause+"6.5.3.2", "Does it have calls authorized that come from another SwMI?", "swmi.isi"),
	option("swmi.cad.remote_destination", cadClause+"6.5.3.2", "After a diversion, does it forward switch the call to another SwMI?",
		"swmi.isi"),
	option("swmi.cad.remote_groups", cadClause+"6.5.3.2", "Does it have group calls authorized that cross the ISI?",
		"swmi.isi", "swmi.cad.group_calls"),
	option("swmi.cad.profile", cadClause+"6.1.15", "Does it exchange PROFILE and PROFILE ACK with other SwMIs?", "swmi.isimm"),

	cadArea("area", 3, "Which area selection can the SwMI restrict?"),
	cadArea("other_area", 5, "Which other area selection does it know?"),
	{
		id: "pixit.cad.invalid_area", question: "Which area does it refuse to restrict, as invalid? 0 is none.",
		pixit: true, when: "swmi.cad.area", kind: integer, reference: "14", bounds: fitsIn(4), draw: between(0, 14),
	},
}

// cadChoices declares a list of which equipment must have at least one member.
func cadChoices(id, clause, question string, choices ...string) item {
	all := "[" + strings.Join(choices, ", ") + "]"
	draws := slices.Concat(choices, slices.Repeat([]string{all}, 2*len(choices)))
	return item{
		id: id, question: question, clause: cadClause + clause, mandatory: true,
		kind: list, choices: choices, fallback: choices[0], reference: all, draw: oneOf(draws...),
	}
}

// cadReading declares an option that only a reading makes one.
func cadReading(id, reading, question string, needs ...string) item {
	it := option(id, "", question, needs...)
	it.reading = reading
	return it
}

func cadArea(name string, fallback int, question string) item {
	return item{
		id: "pixit.cad." + name, question: question, pixit: true, when: "swmi.cad.area",
		kind: integer, fallback: strconv.Itoa(fallback),
		bounds: []bound{ours(">=1", "0 is no area"), ours("<=14", "15 is all areas")}, draw: between(1, 14),
	}
}

// cadPDUs are those of table 36, which numbers them from firstCADPDUType on.
var cadPDUs = []string{
	"CAD ACTIVATE", "CAD ACTIVATE ACK", "CAD DEACTIVATE", "CAD DEACTIVATE ACK", "CAD DEFINE", "CAD DEFINE ACK",
	"CAD INTERROGATE", "CAD INTERROGATE ACK", "CAD INTERCEPTED", "CAD REQUEST", "CAD ACCEPT", "CAD ACCEPTED",
	"CAD CANCEL", "CAD DIVERT", "CAD DIVERTED", "CAD REJECT", "CAD REJECTED",
}

const firstCADPDUType = 2

// CADPDUType returns the ID of the item that numbers a PDU, such as "CAD DEFINE ACK".
func CADPDUType(pdu string) string {
	return "pixit.cad.pdu_types." + strings.ToLower(strings.ReplaceAll(strings.TrimPrefix(pdu, "CAD "), " ", "_"))
}

func cadPDUTypeItem(pdu string, number int) item {
	draft := strconv.Itoa(number)
	return item{
		id: CADPDUType(pdu), question: "Which PDU type does " + pdu + " have?",
		reading: "D1", pixit: true, when: "ms.cad.supported|swmi.cad.supported", kind: integer, fallback: draft,
		bounds: []bound{ours(">=2", "0 and 1 are the generic rejects"), ours("<=31", "its element has 5 bits")},
		draw:   oneOf(append(slices.Repeat([]string{draft}, 9), strconv.Itoa(19+number%13))...),
	}
}

// cadPDUTypes returns the numbers that are not the draft's, by PDU.
func (p *Profile) cadPDUTypes() map[string]int {
	changed := map[string]int{}
	for i, pdu := range cadPDUs {
		if number := p.Int(CADPDUType(pdu)); number != firstCADPDUType+i {
			changed[pdu] = number
		}
	}
	return changed
}

// cadRenumbered moves every PDU up, clear of the types 0 to 4 of EN 300 392-9.
// The numbers are ours, and no edition's.
func cadRenumbered() map[string]string {
	const firstFree = 5
	set := map[string]string{}
	for i, pdu := range cadPDUs {
		set[CADPDUType(pdu)] = strconv.Itoa(firstFree + i)
	}
	return set
}

var cadBuiltins = []builtin{
	{name: "swmi", set: map[string]string{
		"swmi.cad.interception_types":   "[dispatcher_requested, immediate]",
		"swmi.cad.basic_services":       "[outgoing_speech, incoming_speech]",
		"swmi.cad.destination":          "yes",
		"swmi.cad.external_destination": "yes",
		"swmi.cad.source":               "yes",
		"swmi.cad.group_calls":          "yes",
		"swmi.cad.preemptive_bypass":    "yes",
		"swmi.cad.sends_*":              "yes",
		"swmi.cad.activation":           "yes",
		"swmi.cad.lists":                "yes",
	}},
	{name: "cad-basic", base: "minimal", set: map[string]string{
		"ms.cad.roles":                "[dispatcher]",
		"swmi.cad.interception_types": "[immediate]",
		"swmi.cad.activation":         "yes",
	}},
	{name: "cad-renumbered", base: "reference", set: cadRenumbered()},
}
