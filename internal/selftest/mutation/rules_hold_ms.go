package mutation

// What Call Hold leaves open to a terminal.

func init() {
	const hold = "EN 300 392-12-12, "
	allow("hold-second-invocation", hold+"5.4.1.1.1",
		"No time is set for trying an invocation again, so a later attempt will do.",
		scope{kinds: dropped, on: terms{"HOLD INVOKE"}, when: unprompted},
		scope{kinds: dropped, on: terms{"HOLD INVOKE"}, part: "HOLD INVOKE", when: unprompted})
	awaitsRoaming := func(m *Mutant) bool { return unprompted(m) && m.answers(terms{"D-LOCATION UPDATE ACCEPT"}) }
	allow("hold-repeat-after-roaming", hold+"5.4.1.1.1; reading H17",
		"A terminal that roams during a retrieval may repeat RETRIEVE as late as when the roaming timer expires.",
		scope{kinds: missing, on: terms{"HOLD RETRIEVE"}, when: awaitsRoaming},
		scope{kinds: dropped, on: terms{"HOLD RETRIEVE"}, part: "HOLD RETRIEVE", when: awaitsRoaming})
	allow("proprietary-reject", part9+"8.2",
		"What a terminal answers to a proprietary SS PDU is no affair of a standard service.",
		scope{kinds: anyhow, on: terms{"SS NOT SUPPORTED"}, answering: terms{"PROPRIETARY SS PDU"}},
		scope{kinds: anyhow, on: terms{"SS NOT SUPPORTED"}, answering: terms{"PROPRIETARY SS PDU"}, part: "SS NOT SUPPORTED"})
}

// unprompted reports whether a timer, and no message of the tester's, caused the message.
func unprompted(m *Mutant) bool { return m.stimulus().at < m.at }
