package mutation

// What Call Hold leaves open to a terminal.

const hold = "EN 300 392-12-12, "

func init() {
	allow("hold-retrieval-carrier", hold+"5.4.1.1.1; reading H1",
		"RETRIEVE may go in U-INFO or U-TX DEMAND, and the answer to the second in D-TX GRANTED or D-INFO.",
		scope{kinds: carried, on: terms{"HOLD RETRIEVE"}, to: "U-INFO or U-TX DEMAND"},
		scope{
			kinds: carried, to: "D-INFO or D-TX GRANTED",
			on: terms{"D-INFO or D-TX GRANTED", "retrieval result = successful"}, answering: terms{"U-TX DEMAND"},
		})
	allow("hold-unmapped-outcome", hold+"4.3, 5.4.1; readings H5, H10",
		"No cause is set aside for a time-out, generic rejects 1 and 2, a rejected RETRIEVE or cause 3; nor must such a retrieval be confirmed.",
		scope{kinds: changed, on: terms{"TNSS-HOLD-*"}, element: "* failure cause", when: unmapped},
		scope{kinds: missing, on: terms{"TNSS-HOLD-RETRIEVE confirm", "retrieval result = unsuccessful"}, when: unmapped})
	allow("hold-no-migration", hold+"5.1.1, 5.4.1.2.2",
		"Nothing says when a terminal without the migration procedure gives its held calls up.",
		scope{kinds: missing, on: terms{"TNCC-RELEASE indication"}, after: terms{"migrate"}, when: func(m *Mutant) bool {
			return !m.profile.Bool("ms.hold.migration") && m.answers(terms{"migrate or D-LOCATION UPDATE ACCEPT"})
		}})
	allow("hold-second-invocation", hold+"5.4.1.1.1",
		"No time is set for trying an invocation again, so a later attempt will do.",
		scope{kinds: dropped, on: terms{"HOLD INVOKE"}, when: unprompted},
		scope{kinds: dropped, on: terms{"HOLD INVOKE"}, part: "HOLD INVOKE", when: unprompted})
	awaitsRoaming := func(m *Mutant) bool {
		return unprompted(m) && m.follows(terms{"roam"}) && !m.follows(terms{"HOLD LOCATION CHANGE"})
	}
	allow("hold-repeat-after-roaming", hold+"5.4.1.1.1; reading H17",
		"Until a terminal that has roamed gets LOCATION CHANGE, it may repeat RETRIEVE as late as when the roaming timer expires.",
		scope{kinds: missing, on: terms{"HOLD RETRIEVE"}, when: awaitsRoaming},
		scope{kinds: dropped, on: terms{"HOLD RETRIEVE"}, part: "HOLD RETRIEVE", when: awaitsRoaming})
	allow("proprietary-reject", part9+"8.2",
		"The answer to a proprietary SS PDU is no affair of a standard service.",
		scope{kinds: anyhow, on: terms{"SS NOT SUPPORTED"}, answering: terms{"PROPRIETARY SS PDU"}},
		scope{kinds: anyhow, on: terms{"SS NOT SUPPORTED"}, answering: terms{"PROPRIETARY SS PDU"}, part: "SS NOT SUPPORTED"})
}

// unmapped reports whether a primitive tells of an outcome that 4.3 has no cause for.
func unmapped(m *Mutant) bool {
	return unprompted(m) ||
		m.answers(terms{"HOLD ACTION NOT SUPPORTED or HOLD ISI PROBLEM"}, terms{"retrieval failure cause = location change"}) ||
		m.answers(terms{"HOLD NOT SUPPORTED"}) && m.message.Head.Is("TNSS-HOLD-RETRIEVE confirm")
}

// unprompted reports whether a timer, and no message of the tester's, caused the message.
func unprompted(m *Mutant) bool { return m.stimulus().at < m.at }
