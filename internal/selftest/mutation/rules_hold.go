package mutation

// What Call Hold leaves open.

func init() {
	const hold = "EN 300 392-12-12, "
	allow("hold-retrieval-carrier", hold+"5.4.1.1.1; reading H1",
		"RETRIEVE may go in U-INFO or U-TX DEMAND, and the answer to the second in D-TX GRANTED or D-INFO.",
		scope{kinds: carried, on: terms{"HOLD RETRIEVE"}, to: "U-INFO or U-TX DEMAND"},
		scope{kinds: carried, on: terms{"D-INFO or D-TX GRANTED", "HOLD RETRIEVE ACK"}, answering: terms{"U-TX DEMAND"}, to: "D-INFO or D-TX GRANTED"})
	allow("hold-unmapped-cause", hold+"4.3; reading H5",
		"No failure cause of the primitives is set aside for generic rejects 1 and 2, a rejected RETRIEVE, cause 3, or a time-out.",
		scope{kinds: changed, on: terms{"TNSS-HOLD-*"}, element: "* failure cause", when: func(m *Mutant) bool {
			return m.stimulus().at < m.at ||
				m.answers(terms{"HOLD ACTION NOT SUPPORTED or HOLD ISI PROBLEM"}, terms{"retrieval failure cause = location change"}) ||
				m.answers(terms{"HOLD NOT SUPPORTED"}) && m.element == "retrieval failure cause"
		}})
}
