package mutation

// What Call Completion to Busy Subscriber leaves open.

const ccbs = "prETS 300 392-11-13, "

func init() {
	allowInCCBSCalls()
	allowInCCBSFlows()
	allowInCCBSOutcomes()
	allowInCCBSTerminal()
}

func allowInCCBSCalls() {
	allow("ccbs-call-parameters", ccbs+"tables 2 and 11, 4.4",
		"Only the completing call must repeat what was retained, which is not the simplex or duplex mode. Another service says whether B sees the caller. "+
			"MONITOR has told B's SwMI the priority and the area, and the priority 0 is none.",
		scope{kinds: changed | omitted, when: ofCCBSCall, element: "simplex/duplex selection or simplex duplex"},
		scope{
			kinds: changed | omitted, when: func(m *Mutant) bool { return ofCCBSCall(m) && !completing(m) },
			element: "area selection or basic service information or communication type or circuit mode or call priority or clir* or calling party *",
		},
		scope{kinds: omitted, when: ofCCBSCall, on: terms{"D-SETUP"}, element: "calling party *"},
		scope{kinds: changed, when: ofCCBSCall, on: terms{"D-SETUP"}, element: "calling party type identifier"},
		scope{kinds: changed, when: ofCCBSCall, on: terms{"D-SETUP", "call priority = 0"}, element: "call priority"},
		scope{kinds: omitted, when: ofCCBSCall, on: terms{"SETUP"}, element: "area selection or call priority"},
		scope{kinds: omitted, when: ofCCBSCall, on: terms{"SETUP", "circuit mode = 0"}, element: "circuit mode"},
		scope{kinds: omitted, when: ofCCBSCall, on: terms{"SETUP", "clir = false"}, element: "clir"},
		scope{kinds: changed, when: ofCCBSCall, on: terms{"U-SETUP", "not clir control = 3"}, element: "clir control", to: "0 or 1 or 2"})
	allow("ccbs-carrier", ccbs+"tables 19 and 20; reading G4",
		"CANCELLED may go alone. The ISI's DISCONNECT has several PSS1 carriers.",
		scope{kinds: carried, on: terms{"D-ALERT or D-CONNECT"}, part: "CCBS-CANCELLED", to: "no PDU"},
		scope{kinds: carried, on: terms{"DISCONNECT", "CCBS-CANCELLATION"}, to: "PSS1 RELEASE*"})
}

// ofCCBSCall reports whether the change is to a basic call PDU, in an exchange of CCBS alone.
func ofCCBSCall(m *Mutant) bool {
	return onHead(m) && !m.message.Head.Is("*CCBS-*") && m.follows(terms{"*CCBS-*"}) && !m.follows(terms{"CAD *"})
}

// completing reports whether the message sets up a completing call.
func completing(m *Mutant) bool {
	return terms{"U-SETUP or D-SETUP or SETUP"}.Matches(m.message) &&
		m.answers(terms{"TNSS-CCBS-RECALL-ACCEPTED request or CCBS-RECALL-ACCEPTED or CCBS-CCBSI"})
}

func allowInCCBSFlows() {
	allow("ccbs-optional-element", ccbs+"tables 5, 8, 12 and 16; readings B7, B13, B14",
		"These are optional: user A and B's MNI in CANCELLATION, the retain capability, a rejection's CCBSI, the reservation in REQUEST-ACK, "+
			"and the request's fate when B is external or was never offered the call.",
		scope{kinds: omitted, on: terms{"CCBS-CANCELLATION"}, element: "user a ssi or user b extension"},
		scope{kinds: omitted, part: "CCBS-FAILED", after: terms{"ccbs-external"}, element: "request maintained"},
		scope{kinds: omitted, on: terms{"DISCONNECT", "disconnect cause = 5"}, element: "request maintained"},
		scope{kinds: omitted, on: terms{"CCBS-REQUEST-ACK"}, element: "reservation"},
		scope{kinds: omitted, on: terms{"CCBS-REQUEST-ACK", "result = rejected"}, element: "ccbsi"},
		scope{kinds: changed | omitted, element: "retain capability"})
	allow("ccbs-other-reason", ccbs+"tables 5 and 6; reading B19",
		`No cancellation reason is named, so a SwMI may always give "other".`,
		scope{kinds: changed, on: terms{"CCBS-CANCELLED or CCBS-CANCELLATION"}, element: "cancellation reason", to: "other"})
	allow("ccbs-no-interworking", ccbs+"table 12, note 1",
		`MONITOR-ACK has no cause of its own for a network without CCBS, so "not provided" will do.`,
		scope{kinds: changed, on: terms{"CCBS-MONITOR-ACK", "reject cause = interworking not supported"}, to: "not provided"})
	allow("ccbs-no-request", ccbs+"tables 4 and 10; reading B18",
		`Of a user with no request, "no such request" is as true as "no requests"; and the whole list may be empty.`,
		scope{kinds: changed, on: terms{"CCBS-CANCEL-ACK or CCBS-LIST-ACK", noRequests}, answering: terms{"not ccbsi = absent"}, to: "no such request"},
		scope{kinds: omitted, on: terms{"CCBS-LIST-ACK", noRequests}, answering: terms{"ccbsi = absent"}, element: "reject cause"})
	allow("ccbs-call-not-retained", ccbs+"table 16, 4.4.2 (212)",
		"A SwMI that has not retained a call cannot repeat its parameters. No cause is set aside for a subscriber's request on such a call.",
		scope{kinds: changed, on: terms{"CCBS-REQUEST-ACK"}, element: "basic service information or call priority or area selection", when: unretained},
		scope{kinds: changed, on: terms{"CCBS-REQUEST-ACK", "reject cause = other"}, element: "reject cause", when: unretained})
}

const noRequests = "reject cause = no requests"

// unretained reports whether the message is about a call that was never retained for its addressee, or is no longer.
func unretained(m *Mutant) bool {
	call := "call identifier = " + m.message.Get("call identifier")
	user := "party = " + m.message.Get("party")
	return !m.hasSent(terms{"CCBS-CALL-INFORMATION-RETENTION", call, user}) || m.hasSent(terms{"CCBS-CALL-INFORMATION-RELEASE", call})
}

func allowInCCBSOutcomes() {
	failure := terms{"CCBS-RECALL-ACCEPTED or DISCONNECT"}
	undecided := func(m *Mutant) bool { return !m.follows(terms{"DISCONNECT", "request maintained = true or false"}) }
	allow("ccbs-failed-recall", ccbs+"4.4.2 (21H); readings B10, B19",
		"Where no other SwMI has said what becomes of it, a request that goes on may be called cancelled and registered again, or be kept with no new MONITOR.",
		scope{kinds: changed, part: "CCBS-FAILED", element: "request maintained", to: "false", when: undecided},
		scope{kinds: missing, on: terms{"CCBS-MONITOR"}, answering: failure, when: undecided},
		scope{kinds: dropped, part: "CCBS-MONITOR", answering: failure, when: undecided})
	afterRecall := func(m *Mutant) bool {
		return m.hasSent(terms{"CCBS-RECALL", "ccbsi = " + m.message.Get("ccbsi")}) && !m.answers(terms{"CCBS-FREE-NOTIFICATION"})
	}
	allow("ccbs-optional-suspension", ccbs+"4.4.2 (21N); reading B5",
		"SUSPEND-COMPLETION is optional when user A becomes busy during a recall.",
		scope{kinds: dropped, on: terms{"CCBS-SUSPEND-COMPLETION"}, when: afterRecall},
		scope{kinds: dropped, part: "CCBS-SUSPEND-COMPLETION", when: afterRecall})
	allow("ccbs-abandoned-call", ccbs+"4.3.2; reading B12",
		"No action tells user A that clearing the completing call has cancelled the request, which may count as a failed recall.",
		scope{kinds: changed, element: "cancellation reason", to: "recall failed", answering: terms{"U-DISCONNECT"}},
		scope{kinds: missing, on: terms{"CCBS-CANCELLED", "cancellation reason = user request"}, answering: terms{"U-DISCONNECT"}})
}

func allowInCCBSTerminal() {
	allow("ccbs-primitive-parameter", ccbs+"4.2; reading B13",
		"The primitives have no parameters in the standard. The test port lets these be left out.",
		scope{kinds: omitted, on: terms{"TNSS-CCBS-REQUEST confirm", "result = rejected"}, element: "ccbsi"},
		scope{kinds: omitted, on: terms{"TNSS-CCBS-FAILED indication", "request maintained = false"}, element: "request maintained"})
	secondRequest := terms{"TNSS-CCBS-REQUEST request"}
	allow("ccbs-details-dropped", ccbs+"4.4.1 (103, 105, 106, 10B, 10E)",
		"Nothing says what a terminal tells its user of a request whose details it has dropped.",
		scope{kinds: missing, on: terms{"TNSS-CCBS-RECALL indication"}, when: func(m *Mutant) bool { return ended(m, m.message.Get("ccbsi")) }},
		scope{
			kinds: missing, on: terms{"TNCC-RELEASE indication"}, answering: terms{"TNSS-CCBS-RECALL-ACCEPTED request"},
			when: func(m *Mutant) bool { return ended(m, m.stimulus().Get("ccbsi")) },
		},
		scope{kinds: missing, on: terms{"TNSS-CCBS-REQUEST confirm"}, answering: secondRequest, after: terms{"result = rejected"}},
		scope{kinds: changed, element: "reject cause", answering: secondRequest, after: terms{"result = rejected"}})
	allow("ccbs-latest-call-only", ccbs+"4.4.1 (101)",
		"Nothing says that a terminal keeps more than one call that met busy.",
		scope{kinds: missing, on: terms{"CCBS-REQUEST"}, when: superseded})
}

// superseded reports whether another call is retained beside the one that the message names.
func superseded(m *Mutant) bool {
	return m.follows(terms{"CCBS-CALL-INFORMATION-RETENTION", "not call identifier = " + m.message.Get("call identifier")}) &&
		!m.follows(terms{"CCBS-REQUEST-ACK or CCBS-CALL-INFORMATION-RELEASE"})
}

// ended reports whether the SwMI has told a terminal that the request is over.
func ended(m *Mutant, ccbsi string) bool {
	request := "ccbsi = " + ccbsi
	return m.follows(terms{"CCBS-CANCELLED", request}) || m.follows(terms{"CCBS-CANCEL-ACK", "reject cause = absent", request}) ||
		m.follows(terms{"CCBS-FAILED", "not request maintained = true", request}) ||
		m.follows(terms{"CCBS-REQUEST-ACK", "result = rejected", request})
}
