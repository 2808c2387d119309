package mutation

import (
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tamper"
)

// What Call Hold leaves open to a SwMI.

func init() {
	allowInHoldSwMI()
	allowInHoldISI()
}

func allowInHoldSwMI() {
	const cause = "retrieval failure cause"
	allow("hold-any-reason", hold+"5.2.2.16, 5.4.2.2.2",
		"A retrieval may be refused for any reason: with cause 0 if the call is kept, and with cause 1 if it is not.",
		scope{kinds: changed, element: cause, on: terms{"D-INFO or D-TX GRANTED", cause + " = congestion"}, to: "0"},
		scope{kinds: changed, element: cause, on: terms{clearing, cause + " = 2 or 4 or 5"}, to: "1"})
	allow("hold-location-change-time", hold+"5.4.2.1.1.2, 5.4.3.1",
		"LOCATION CHANGE may take until Tloc_change expires.",
		scope{kinds: late, on: terms{"HOLD LOCATION CHANGE"}, when: func(m *Mutant) bool {
			return m.timer == "" && m.shift < m.profile.Duration("swmi.hold.location_change_timer")
		}})
	allow("hold-group-invocation", hold+"5.6.2.1; reading H15",
		`INVOKE in a group call may be ignored, or refused as "not subscribed".`,
		scope{kinds: changed, element: "invocation failure cause", to: "1", on: groupRefusal, after: groupSetup},
		scope{kinds: missing, on: groupRefusal, after: groupSetup},
		scope{kinds: dropped, part: "HOLD INVOKE ACK", on: groupRefusal, after: groupSetup})
	allow("hold-repeated-invocation", hold+"5.4.2.1.1.1; reading H15",
		"INVOKE for a call that is on hold already may get either result.",
		scope{kinds: changed, element: "invocation result", on: terms{"HOLD INVOKE ACK"}, when: alreadyHeld})
	allow("hold-misplaced-pdu", hold+"5.4.2",
		"Nothing prescribes an answer to a PDU that the SwMI supports, but gets from the wrong side or in the wrong carrier.",
		scope{kinds: missing | carried, on: terms{"HOLD ACTION NOT SUPPORTED"}, when: misplaced},
		scope{kinds: dropped, part: "HOLD ACTION NOT SUPPORTED", when: misplaced})
	allow("hold-incidental-clearing", hold+"5.4.2.2.2, 5.4.4",
		"Nothing says what becomes of the other party when a call that was not on hold is refused, "+
			"or what a user is told whose roaming a SwMI without the procedure cannot follow.",
		scope{kinds: missing, on: terms{clearing}, answering: terms{"HOLD RETRIEVE"}, after: terms{cause + " = unknown call identifier"}, when: bare},
		scope{kinds: missing, on: terms{clearing}, when: clearsRoamer},
		scope{kinds: changed, element: "disconnect cause", when: clearsRoamer})
}

// clearsRoamer reports whether a bare message goes to a user who has just
// roamed in a SwMI without the location change procedure.
func clearsRoamer(m *Mutant) bool {
	return bare(m) && !m.profile.Bool("swmi.hold.location_change") &&
		m.answers(terms{"roam or U-LOCATION UPDATE DEMAND"}) && m.follows(terms{"roam", "ssi = " + m.message.Get(tamper.Party)})
}

var (
	groupSetup   = terms{"U-SETUP", "basic service information = *group*"}
	groupRefusal = terms{"HOLD INVOKE ACK", "invocation result = unsuccessful"}
)

// misplaced reports whether a SwMI is answering a PDU that has no place where it came.
func misplaced(m *Mutant) bool {
	return !m.ofTerminal() &&
		m.answers(terms{"U-*", "HOLD * ACK or HOLD LOCATION CHANGE or HOLD MIGRATION"}, terms{"U-FACILITY", "HOLD INVOKE or HOLD RETRIEVE"})
}

// alreadyHeld reports whether the message answers an INVOKE for a call on hold.
func alreadyHeld(m *Mutant) bool {
	call := terms{"party = " + m.message.Get(tamper.Party), "call identifier = " + m.message.Get("call identifier")}
	return m.follows(append(terms{"invocation result = successful"}, call...)) && !m.follows(append(terms{"HOLD RETRIEVE"}, call...))
}

func allowInHoldISI() {
	retrieval := terms{"notification indicator = 12"}
	allow("hold-isi-retrieval", hold+"5.4.2.1.1.4, 5.4.5",
		`After a retrieval the call status is any but "on hold". The affected user's SwMI may relay CALL RESTORATION and the TX PDUs in either carrier.`,
		scope{kinds: changed, on: retrieval, element: "call status", to: "proceeding or queued or waiting or retrieved or other"},
		scope{kinds: carried, on: terms{"D-INFO or D-TX GRANTED"}, to: "D-INFO or D-TX GRANTED",
			answering: terms{"CALL RESTORATION or TX *", "notification indicator = 12"}})
	allow("hold-early-retrieval", hold+"5.4.3.1",
		"On a retrieval before CALL RESTORE PREPARED, CALL RESTORATION needs no call status and may go in CONNECT, and PATH CLEARING in RELEASE.",
		scope{kinds: omitted, on: terms{"CALL RESTORATION"}, element: "call status", when: unprepared},
		scope{kinds: carried, on: terms{"CALL RESTORATION or PATH CLEARING"}, to: "PSS1 CONNECT or PSS1 RELEASE", when: unprepared})
	allow("hold-prepared-delay", hold+"5.4.3.1, figure B.3",
		"CALL RESTORE PREPARED may wait for calls that are announced and yet to come, and need not follow CALL RESTORATION.",
		scope{kinds: late, on: terms{"CALL RESTORE PREPARED"}, when: awaitsCalls},
		scope{kinds: missing, on: terms{"CALL RESTORE PREPARED"}, after: terms{"HOLD MIGRATION", "number of calls on hold = 1"},
			when: func(m *Mutant) bool { return m.hasSent(terms{"CALL RESTORATION", "notification indicator = 12"}) }})
	allow("hold-looped-path", hold+"5.4.2.1.1.4, 5.4.3.1; reading G4",
		"A call that has two links with one SwMI may be restored or cleared on either.",
		scope{kinds: changed, element: tamper.Link, on: terms{"CALL RESTORATION or DISCONNECT"}, when: func(m *Mutant) bool {
			return looped(m) && toKnownLink(m)
		}},
		scope{kinds: missing, on: terms{"DISCONNECT"}, answering: terms{"U-DISCONNECT"}, when: looped})
	allow("hold-migration-profile", hold+"5.6.2.2; reading H23",
		"A profile may be sent again. The clause gives the answer the value 0 whether or not HOLD is supported.",
		scope{kinds: repeated, on: terms{"PROFILE"}},
		scope{kinds: changed, on: terms{"PROFILE RESPONSE", "services = absent"}, element: "basic migration profile info", to: "0"})
	allow("hold-bare-source", part9+"8.4.1",
		"Towards a user's home SwMI, the SSI names the user without its extension.",
		scope{kinds: omitted, on: terms{"HOLD INTERROGATE"}, element: "source extension", when: goesHome})
	allow("hold-migration-addressing", hold+"5.2.3",
		"The APDUs of a migration are addressed as the ANF-ISIIC PDU beside them.",
		scope{kinds: changed | omitted, element: "* entity", on: terms{"HOLD MIGRATION*"}},
		scope{kinds: changed | omitted, element: "* entity", on: terms{"ROSE return error"}, answering: terms{"HOLD MIGRATION"}})
}

// awaitsCalls reports whether a MIGRATION has announced more calls than have come.
func awaitsCalls(m *Mutant) bool {
	announced, come := 0, 0
	for _, p := range m.past {
		if !p.fromIUT && (terms{"HOLD MIGRATION"}).Matches(p.Message) {
			announced, _ = strconv.Atoi(p.Get("number of calls on hold")) // The tester's own PDU has a count.
			come++
		}
	}
	return come < announced
}

// goesHome reports whether the omitted extension is the MNI of the message's addressee.
func goesHome(m *Mutant) bool {
	return slices.ContainsFunc(m.past[0].Setup.Peers, func(peer adapters.Peer) bool {
		return peer.Name == m.message.Get(tamper.Party) && strconv.Itoa(int(peer.MNI)) == m.from
	})
}

// looped reports whether a call still runs out to the message's addressee and back.
func looped(m *Mutant) bool {
	peer := "party = " + m.message.Get(tamper.Party)
	return m.follows(terms{"END CALL RESTORE PREPARE or PATH CALL RESTORE PREPARE", peer}) && !m.follows(terms{"PATH CLEARING", peer})
}

// unprepared reports whether a new SwMI has had MIGRATION, and not yet answered it.
func unprepared(m *Mutant) bool {
	return m.follows(terms{"HOLD MIGRATION"}) && !m.hasSent(terms{"HOLD MIGRATION ACK"})
}
