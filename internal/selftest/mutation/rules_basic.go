package mutation

import (
	"slices"

	"github.com/tetratester/tetratester/internal/tamper"
)

// What the basic service and part 9 leave open, in every supplementary service.

const (
	part2 = "EN 300 392-2, "
	part9 = "EN 300 392-9, "

	clearing = "D-RELEASE or D-DISCONNECT"
	// missing is the kinds of mutant in which a message does not come in time.
	missing = dropped | late
)

func init() {
	allow("basic-call-message", part2+"14.5, 16.4; reading G4",
		"How a set-up progresses, who may talk, group calls, and the restoration of an active call are the basic service's affair.",
		scope{kinds: anyhow, when: bare, on: terms{
			"D-CALL PROCEEDING or D-ALERT or D-INFO or D-TX * or U-ALERT or U-TX * or U-CALL RESTORE or " +
				"TNCC-PROCEED * or TNCC-ALERT * or TNCC-COMPLETE * or TNCC-TX * or TNCC-NOTIFY * or " +
				"CALL PROCEEDING or ALERTING or CONNECT ACKNOWLEDGE or TX * or *CALL RESTORE PREPARE",
		}},
		scope{kinds: anyhow, on: terms{"D-SETUP or " + clearing}, when: func(m *Mutant) bool { return bare(m) && inGroupCall(m) }})
	allow("setup-repeated", part2+"14.5.1.0; reading G10",
		"A SwMI may repeat a D-SETUP on which nothing rides.",
		scope{kinds: repeated, on: terms{"D-SETUP"}, when: bare})
	allow("basic-call-element", part2+"14.8, 16.10; reading G4",
		"No supplementary service constrains these elements of the basic service. CAD and CCBS alone constrain a call's parameters.",
		scope{kinds: changed | omitted, when: onHead, element: "call time-out* or reset call time-out timer or poll * or " +
			"transmission grant or transmission request permission or transmitting party * or tx demand priority or " +
			"request to transmit/send data or encryption control or call ownership or call queued or hook method*"},
		scope{kinds: changed | omitted, on: terms{"?-LOCATION UPDATE *"}, element: "request to append la or cipher control or " +
			"class of ms or ssi or address extension or location update accept type"},
		scope{kinds: changed | omitted, on: terms{"U-RESTORE"}, element: "mcc or mnc or la"},
		scope{kinds: changed | omitted, on: terms{"*CALL RESTORE PREPARE"}, element: "other party *"},
		scope{kinds: changed | omitted, when: plainCall, on: terms{"not *CALL RESTORE PREPARE"}, element: "area selection or simplex/duplex selection or simplex duplex or " +
			"basic service information or communication type or circuit mode or call priority or clir* or calling party *"})
	allow("clearing-pdu", part2+"14.5.1.3",
		"A SwMI may clear with either PDU, or any PSS1 clearing message, and repeat it. A user who clears need not be told.",
		scope{kinds: carried, on: terms{clearing, "not retrieval failure cause = location change"}, to: clearing},
		scope{kinds: carried, on: terms{"DISCONNECT"}, to: "PSS1 DISCONNECT or PSS1 RELEASE"},
		scope{kinds: carried, on: terms{"DISCONNECT"}, to: "PSS1 RELEASE COMPLETE", when: bare},
		scope{kinds: repeated, on: terms{clearing + " or DISCONNECT or PATH CLEARING"}, when: bare},
		scope{kinds: missing | carried, on: terms{"TNCC-RELEASE confirm"}})
	allow("disconnect-cause", part2+"14.8.18; reading G3",
		"The disconnect cause is free, except where a service prescribes one.",
		scope{kinds: changed | omitted, element: "disconnect cause", when: func(m *Mutant) bool { return !prescribedCause(m) }})
	allow("routeing", part9+"7.3; reading G7",
		"Any routeing will do that reaches the served user's SwMI, except in CW activation and towards a dispatcher's SwMI.",
		scope{kinds: changed, element: "routeing", on: terms{"not CW *ACTIVATE", "not routeing = by mni"}, to: "0 or 1 or 2"})
	allow("isi-reference", part9+"10; reading G4",
		"The sender chooses the name of a new link and the identifier of an invoke. PATH CLEARING may go on any link with its SwMI.",
		scope{kinds: changed, element: tamper.InvokeID, part: "ROSE invoke"},
		scope{kinds: changed, element: tamper.Link, on: terms{"PSS1 SETUP"}, when: func(m *Mutant) bool { return !toKnownLink(m) }},
		scope{kinds: changed, element: tamper.Link, on: terms{"PATH CLEARING"}, when: toKnownLink})
}

// bare reports whether nothing of a service rides on the message.
func bare(m *Mutant) bool {
	return !laden(m.message) && !terms{"call status = on hold or waiting"}.Matches(m.message)
}

// onHead reports whether the change is to the carrier, and not to a rider.
func onHead(m *Mutant) bool { return m.part == m.message.Head }

// plainCall is onHead while neither CAD nor CCBS has a part in the exchange.
func plainCall(m *Mutant) bool {
	service := terms{"CAD * or *CCBS-*"}
	return onHead(m) && !service.Matches(m.message) && !m.follows(service)
}

// inGroupCall reports whether the message has the identifier of a group call.
func inGroupCall(m *Mutant) bool {
	setup := terms{"D-SETUP", "basic service information = *group*", "call identifier = " + m.message.Head.Get("call identifier")}
	return setup.Matches(m.message) || m.follows(setup)
}

// toKnownLink reports whether a link is changed to one that its peer already has.
func toKnownLink(m *Mutant) bool {
	return m.follows(terms{"link = " + m.to, "party = " + m.message.Get(tamper.Party)})
}

// prescribedCause reports whether a SwMI is clearing a call that it cannot keep
// through its user's move (G3), and has not merely been made to lose; or is
// refusing a waiting call (ETS 300 392-12-11, 5.4.2.2.1).
func prescribedCause(m *Mutant) bool {
	causes := []string{m.profile.Show("pixit.roaming_cause"), m.profile.Show("pixit.migration_cause")}
	moved := m.follows(terms{"roam or migrate"}) && !m.follows(terms{"location-change-outcome", "outcome = lost or stalled"})
	return !m.ofTerminal() && moved && slices.Contains(causes, m.from) || terms{"CW INVOCATION FAILURE"}.Matches(m.message)
}
