package mutation

import (
	"strconv"

	"github.com/tetratester/tetratester/internal/tamper"
)

// What Call Waiting leaves open to a SwMI.

func init() {
	allowInCWSwMI()
	allowInCWISI()
}

func allowInCWSwMI() {
	allow("cw-location-change-time", cw+"5.4.2.1.2.2, 5.4.3.1",
		"LOCATION CHANGE ACK may take until Tloc_change expires.",
		scope{kinds: late, on: terms{"CW LOCATION CHANGE ACK"}, when: func(m *Mutant) bool {
			return m.timer == "" && m.shift < m.profile.Duration("swmi.cw.location_change_timer")
		}})
	allow("cw-restore-ack", cw+"5.4.1.1.1; reading W4",
		"A U-RESTORE that restores no call need not get D-RESTORE-ACK.",
		scope{kinds: missing, on: terms{"D-RESTORE-ACK"}, answering: terms{"U-RESTORE", "CW LOCATION CHANGE"}, when: bare})
	allow("cw-ended-in-move", cw+"5.2.2.9",
		"A user whose caller gives up during a move may have the call cleared, or named as lost, or both.",
		scope{kinds: missing | late, on: terms{"D-RELEASE or D-DISCONNECT"}, after: terms{"CW INVOKE"}, when: endedInMove},
		scope{kinds: changed, on: terms{"waiting call change = lost"}, element: "waiting call change", to: "0", when: endedInMove})
	allow("cw-repeated-activation", cw+"5.4.6; reading W15",
		"A request for the state that holds already may be refused.",
		scope{kinds: changed, on: terms{"CW *ACTIVATE ACK"}, element: "activation/deactivation result", to: "0", when: changesNothing})
	reject, misdirected := "CW ACTION NOT SUPPORTED", terms{"U-*", "CW INVOCATION FAILURE or CW * ACK or CW MIGRATION"}
	allow("cw-no-procedure", cw+"5.4.2, 5.2.2.8",
		"Nothing prescribes the answer to a PDU in the wrong direction, or to a reserved count.",
		scope{kinds: missing | carried, on: terms{reject}, answering: misdirected},
		scope{kinds: dropped, part: reject, answering: misdirected},
		scope{kinds: missing, on: terms{"CW LOCATION CHANGE ACK"}, answering: terms{"number of waiting calls = 0"}})
}

// endedInMove reports whether a party has cleared a call after a user has
// roamed, and the move is yet to be reported.
func endedInMove(m *Mutant) bool {
	return m.follows(terms{"roam"}) && m.follows(terms{"U-DISCONNECT"}) && !m.hasSent(terms{"CW LOCATION CHANGE ACK"})
}

// changesNothing reports whether an ACK answers its user's first request, and
// confirms the state of the set-up.
func changesNothing(m *Mutant) bool {
	for _, s := range m.past[0].Setup.Subscribers {
		if settings := s.Services["cw"]; (terms{"party = " + strconv.Itoa(int(s.SSI))}).Matches(m.message) {
			activated := !settings.Has("activated") || settings.Bool("activated")
			return !m.hasSent(terms{"CW *ACTIVATE ACK"}) && activated == terms{"CW ACTIVATE ACK"}.Matches(m.message)
		}
	}
	return false
}

func allowInCWISI() {
	migration := terms{"CW MIGRATION"}
	allow("cw-path-clearing", cw+"5.4.2.1.2.3, 5.4.3.1; reading W13",
		"PATH CLEARING may go in DISCONNECT or RELEASE.",
		scope{kinds: carried, on: terms{"PATH CLEARING"}, to: "PSS1 RELEASE", after: migration})
	allow("cw-prepared-delay", cw+"5.4.3.1, figure B.3c",
		"CALL RESTORE PREPARED may wait for LOCATION CHANGE ACK, and need not come once the call is accepted.",
		scope{kinds: late, on: terms{"CW MIGRATION ACK"}, when: func(m *Mutant) bool { return !m.hasSent(terms{"CW LOCATION CHANGE ACK"}) }},
		scope{kinds: missing, on: terms{"CW MIGRATION ACK"}, after: terms{"U-CONNECT"}})
	allow("cw-looped-path", cw+"5.4.2.1.2.3, 5.4.3.1; reading G4",
		"A waiting call that has two links with one SwMI may be connected on either.",
		scope{kinds: changed, element: tamper.Link, on: terms{"CONNECT"}, after: migration, when: func(m *Mutant) bool {
			return looped(m) && toKnownLink(m)
		}})
	allow("cw-migration-addressing", cw+"5.2.3",
		"The APDUs of a waiting call's migration are addressed as the ANF-ISIIC PDU beside them.",
		scope{kinds: changed | omitted, element: "* entity", on: terms{"CW MIGRATION*"}},
		scope{kinds: changed | omitted, element: "* entity", on: terms{"ROSE return error"}, answering: migration})
	allow("cw-activation-apdu", part9+"8.4.1, 10",
		"Towards the home SwMI the SSI needs no extension, and the answer may be an invoke of its own.",
		scope{kinds: omitted, on: terms{"CW *ACTIVATE"}, element: "source extension"},
		scope{kinds: changed, on: terms{"CW *ACTIVATE ACK"}, element: "apdu", to: "invoke"})
	allow("cw-profile-repeated", cw+"5.6.2.2",
		"CW-ISI-PROFILE replaces the state, so it may be sent again.",
		scope{kinds: repeated, on: terms{"CW-ISI-PROFILE"}})
}
