package mutation


// What the basic service and part 9 leave open, in every supplementary service.

const (
	part2 = "EN 300 392-2, "
	part9 = "EN 300 392-9, "

	clearing = "D-RELEASE or D-DISCONNECT"
	// missing is the kinds of mutant in which a message does not come in time.
	missing = dropped | late
)

// bare reports whether nothing of a service rides on the message.
func bare(m *Mutant) bool {
	return !laden(m.message) && m.message.Get("call status") != "on hold" && m.message.Get("call status") != "waiting"
}

// onHead reports whether the change is to the carrier, and not to a rider.
func onHead(m *Mutant) bool { return m.part == m.message.Head }

func init() {
	allow("basic-call-progress", part2+"14.5.1",
		"How a call's set-up progresses, and who may talk, is the basic service's affair.",
		scope{kinds: anyhow, when: bare, on: terms{
			"D-CALL PROCEEDING or D-ALERT or D-INFO or D-TX * or U-ALERT or U-TX * or " +
				"TNCC-PROCEED * or TNCC-ALERT * or TNCC-COMPLETE * or TNCC-TX * or TNCC-NOTIFY * or " +
				"CALL PROCEEDING or ALERTING or CONNECT ACKNOWLEDGE or TX *",
		}})
	allow("basic-call-element", part2+"14.8, 16.10",
		"A supplementary service does not constrain these elements of the basic service.",
		scope{kinds: changed | omitted, when: onHead, element: "call time-out* or reset call time-out timer or poll * or " +
			"transmission grant or transmission request permission or transmitting party * or tx demand priority or " +
			"request to transmit/send data or encryption control or call ownership or call queued or call priority or " +
			"area selection or simplex/duplex selection or simplex duplex or basic service information or clir* or communication type or circuit mode or " +
			"hook method* or request to append la or cipher control or class of ms or location update accept type"})
	allow("clearing-pdu", part2+"14.5.1.3.2",
		"A SwMI may clear with either PDU, and repeat it; a link may end with any of the PSS1 clearing messages.",
		scope{kinds: carried, on: terms{clearing, "not retrieval failure cause = location change"}, to: clearing},
		scope{kinds: repeated, on: terms{clearing + " or DISCONNECT"}, when: bare},
		scope{kinds: carried, on: terms{"DISCONNECT"}, to: "PSS1 *"})
	allow("release-confirm", part2+"11.3.3",
		"A user who clears a call may be told so by either primitive, or not at all.",
		scope{kinds: missing | carried, on: terms{"TNCC-RELEASE confirm"}})
	allow("disconnect-cause", part2+"14.8.18",
		"The disconnect cause is free, except where a service prescribes one.",
		scope{kinds: changed | omitted, element: "disconnect cause", when: func(m *Mutant) bool { return !prescribedCause(m) }})
	allow("routeing", part9+"7.3; reading G7",
		"Any routeing will do that reaches the served user's SwMI.",
		scope{kinds: changed, element: "routeing"})
}

// prescribedCause reports whether a SwMI is clearing for a served user's move (G3).
func prescribedCause(m *Mutant) bool {
	return m.past[0].Setup.SSI == 0 && m.follows(terms{"roam or migrate"}) &&
		(m.from == m.profile.Show("pixit.roaming_cause") || m.from == m.profile.Show("pixit.migration_cause"))
}
