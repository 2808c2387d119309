package mutation

// What Call Waiting leaves open to a terminal.

const cw = "ETS 300 392-12-11, "

func init() {
	allow("cw-unmapped-outcome", cw+"4.3, 5.4.1.2; reading W6",
		"No cause is set aside for generic rejects 1 and 2, nor for deactivating without a subscription.",
		scope{kinds: changed, on: terms{"TNSS-CW-*"}, element: "* failure cause", when: func(m *Mutant) bool {
			return m.answers(terms{"CW ACTION NOT SUPPORTED or CW ISI PROBLEM"},
				terms{"CW DEACTIVATE ACK", "activation/deactivation failure cause = not subscribed"})
		}})
	allow("cw-no-location-change", cw+"5.1.1, 5.4.1.1.1",
		"Nothing says when a terminal without the location change procedure gives its waiting calls up.",
		scope{kinds: missing, on: terms{"TNCC-RELEASE indication"}, after: terms{"CW INVOKE"}, when: func(m *Mutant) bool {
			return !m.profile.Bool("ms.cw.location_change") && m.answers(terms{"roam or migrate or D-LOCATION UPDATE ACCEPT"})
		}})
	allow("cw-acceptance-after-roaming", cw+"5.4.1.1.1; reading W10",
		"After roaming, U-CONNECT may wait for LOCATION CHANGE ACK.",
		scope{kinds: late, on: terms{"U-CONNECT"}, after: terms{"CW LOCATION CHANGE"}, when: func(m *Mutant) bool {
			return !m.follows(terms{"CW LOCATION CHANGE ACK"})
		}})
	reject, undefined := terms{"CW ACTION NOT SUPPORTED"}, terms{"CW INVOKE ACK"}
	allow("cw-invoke-ack", cw+"5.2.2.4; reading W1",
		"INVOKE ACK has a number and no procedure, so it need not be rejected.",
		scope{kinds: missing, on: reject, answering: undefined},
		scope{kinds: dropped, on: reject, part: reject[0], answering: undefined})
}
