package cw

import "github.com/tetratester/tetratester/internal/catalog"

var swmiRequirements = []catalog.Requirement{
	{
		ID: "CW-SWMI-01", Clauses: []string{"5.4.2.1.1"},
		Text: "Below the maximum, a busy user should be offered a call if Call Waiting is activated, and not if it is deactivated",
	},
	{
		ID: "CW-SWMI-02", Clauses: []string{"5.4.2.1.1", "5.1.2", "5.2.1.6"},
		Text: "A local caller gets notification 10 in D-ALERT, for an invocation and nothing else",
	},
	{
		ID: "CW-SWMI-03", Clauses: []string{"5.4.2.1.1", "5.5.1", "5.6.2.1"},
		Text: "The caller's SwMI gets ALERTING with notification 10 and the status waiting",
	},
	{
		ID: "CW-SWMI-04", Clauses: []string{"5.4.2.1.1", "5.7"},
		Text: "T2 should run at least 30 s, and as declared, until the call is accepted",
	},
	{
		ID: "CW-SWMI-05", Clauses: []string{"5.4.2.1.2.1"},
		Text: "U-CONNECT connects the waiting call; either party can clear it instead",
	},
	{
		ID: "CW-SWMI-06", Clauses: []string{"5.4.2.2.1", "5.2.1.5", "5.2.2.5"},
		Text: "A user who was not known to be busy is refused in D-INFO, with the cause that applies",
	},
	{
		ID: "CW-SWMI-07", Clauses: []string{"5.4.2.2.1", "5.2.1.5", "5.2.2.5"},
		Text: "A user who was is refused in D-RELEASE, as busy, with the cause that applies; only calls still waiting count (W8, W9)",
	},
	{
		ID: "CW-SWMI-08", Clauses: []string{"5.4.2.1.2.2", "5.4.2.2.2.1", "5.2.1.7", "5.2.1.8", "5.2.2.6", "5.2.2.7", "5.2.2.9"},
		Text: "After roaming, LOCATION CHANGE gets an ACK that names every changed or lost call, and the new identifiers work",
	},
	{
		ID: "CW-SWMI-09", Clauses: []string{"5.4.2.2.2.1", "5.7"},
		Text: "When Tloc_change expires, unfinished calls are named as lost; it should be under 15 s",
	},
	{
		ID: "CW-SWMI-10", Clauses: []string{"5.2.1.8", "5.4.4", "part 9, 11.2.1"},
		Text: "Without location change, the request gets a generic reject, and the caller should be cleared with the roaming cause (G3)",
	},
	{
		ID: "CW-SWMI-11", Clauses: []string{"5.4.2.1.2.3", "5.2.3", "5.2.1.9", "5.2.2.8", "5.5.1"},
		Text: "On migration each waiting call is handed over with MIGRATION, and MIGRATION ACK keeps it",
	},
	{
		ID: "CW-SWMI-12", Clauses: []string{"5.4.2.1.2.3"},
		Text: "CONNECT or PATH CLEARING ends the wait for MIGRATION ACK",
	},
	{
		ID: "CW-SWMI-13", Clauses: []string{"5.4.2.2.2.2"},
		Text: "Without the migration procedure, migration clears the waiting calls with the migration cause",
	},
	{
		ID: "CW-SWMI-14", Clauses: []string{"5.4.2.2.2.2"},
		Text: "So does a ROSE error, or CALL RESTORE PREPARED without MIGRATION ACK",
	},
	{
		ID: "CW-SWMI-15", Clauses: []string{"5.4.3.1", "5.1.3", "5.2.3", "5.2.1.10"},
		Text: "The new SwMI answers MIGRATION with CALL RESTORE PREPARED and MIGRATION ACK",
	},
	{
		ID: "CW-SWMI-16", Clauses: []string{"5.4.3.1", "5.4.2.1.2.3", "5.1.3", "5.2.1.8"},
		Text: "The new SwMI answers LOCATION CHANGE, whether that comes before or after the calls, and then serves them",
	},
	{
		ID: "CW-SWMI-17", Clauses: []string{"5.4.3.2", "5.7"},
		Text: "When Tloc_change expires, the new SwMI answers, with unfinished calls as lost",
	},
	{
		ID: "CW-SWMI-18", Clauses: []string{"5.4.3.1"},
		Text: "On an acceptance before it has answered, the new SwMI connects the call and clears the spare path",
	},
	{
		ID: "CW-SWMI-19", Clauses: []string{"5.4.2.1.2.3"},
		Text: "So it does on an acceptance after the migration",
	},
	{
		ID: "CW-SWMI-20", Clauses: []string{"5.4.3.2"},
		Text: "Without the migration procedure, MIGRATION gets a ROSE error in DISCONNECT or RELEASE",
	},
	{
		ID: "CW-SWMI-21", Clauses: []string{"5.4.5", "5.1.5", "5.4.4", "5.6.1"},
		Text: "The caller's SwMI takes the notification from the ISI, and relays it",
	},
	{
		ID: "CW-SWMI-22", Clauses: []string{"5.4.6", "5.1.6", "5.2.1.2", "5.2.1.4", "5.2.2.2", "5.2.2.3"},
		Text: "ACTIVATE and DEACTIVATE are confirmed with the new state, and take effect",
	},
	{
		ID: "CW-SWMI-23", Clauses: []string{"5.4.6", "5.2.2.1", "5.2.2.2"},
		Text: "With no subscription both are refused, with that cause",
	},
	{
		ID: "CW-SWMI-24", Clauses: []string{"5.1.2", "5.1.6", "5.2.3", "part 9, 11.2.1"},
		Text: "A visitor's requests travel home and back, endPINX to endPINX; a failure on the ISI gives the right generic reject",
	},
	{
		ID: "CW-SWMI-25", Clauses: []string{"5.6.2.2.1", "5.6.2.2.2", "5.2.2.10", "5.5.1"},
		Text: "On migration the subscription and then CW-ISI-PROFILE are sent, answered and applied; so may a later change be",
	},
	{
		ID: "CW-SWMI-26", Clauses: []string{"5.6.1"},
		Text: "After forwarding on no reply, or a diversion to a dispatcher, notification 10 goes in D-INFO or INFO DEMAND",
	},
	{
		ID: "CW-SWMI-27", Clauses: []string{"5.5.2"},
		Text: "A gateway notifies the TETRA caller when the call waits at an external user",
	},
	{
		ID: "CW-SWMI-28", Clauses: []string{"5.6.1"},
		Text: "Two SS PDUs in one U-FACILITY are each answered; holding one call and accepting the waiting one should work",
	},
	{
		ID: "CW-SWMI-29", Clauses: []string{"part 9, 11.2.1", "5.1.2", "5.2.2.4"},
		Text: "An unsupported service, option or PDU type gets the right generic reject",
	},
	{
		ID: "CW-SWMI-30", Clauses: []string{"5.2", "5.2.2.4", "5.2.2.8"},
		Text: "Every PDU is coded as its table says; a malformed one should leave waiting calls intact",
	},
	{
		ID: "CW-SWMI-31", Clauses: []string{"5.1.2", "5.2"},
		Text: "A CW PDU takes effect whatever else its carrier holds",
	},
}
