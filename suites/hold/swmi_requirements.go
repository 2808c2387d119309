package hold

import "github.com/tetratester/tetratester/internal/catalog"

var swmiRequirements = []catalog.Requirement{
	{
		ID: "HOLD-SWMI-01", Clauses: []string{"5.4.2.1.1.1", "5.1.2", "5.2.1.3", "5.2.1.4", "5.2.2.12"},
		Text: "An invocation by either party gets a positive INVOKE ACK in D-INFO",
	},
	{ID: "HOLD-SWMI-02", Clauses: []string{"5.4.2.1.1.1", "5.1.2"}, Text: "A local affected user gets notification 11 in D-INFO"},
	{
		ID: "HOLD-SWMI-03", Clauses: []string{"5.4.2.1.1.1", "5.5.1", "5.6.2.1"},
		Text: "Another SwMI gets INFO DEMAND with notification 11 and the status on hold",
	},
	{
		ID: "HOLD-SWMI-04", Clauses: []string{"5.4.2.2.1", "5.2.2.11", "5.2.2.12"},
		Text: "With no subscription the invocation is refused, and nobody is notified",
	},
	{
		ID: "HOLD-SWMI-05", Clauses: []string{"5.4.2.2.1", "5.2.2.11"},
		Text: "At the maximum the invocation is refused; retrieving or clearing a call frees a place",
	},
	{
		ID: "HOLD-SWMI-06", Clauses: []string{"5.4.2.1.1.4", "5.2.1.8", "5.2.1.9", "5.2.2.17"},
		Text: "RETRIEVE in U-INFO is acknowledged, and notified, in D-INFO",
	},
	{ID: "HOLD-SWMI-07", Clauses: []string{"5.4.2.1.1.4"}, Text: "RETRIEVE in U-TX DEMAND is acknowledged, and notified in D-TX GRANTED (H1)"},
	{ID: "HOLD-SWMI-08", Clauses: []string{"5.4.2.1.1.4", "5.5.1"}, Text: "Another SwMI hears of a retrieval in INFO DEMAND, TX GRANTED or TX DEMAND"},
	{ID: "HOLD-SWMI-09", Clauses: []string{"5.4.2.1.1.4"}, Text: "After a migration, another SwMI hears of a retrieval in CALL RESTORATION"},
	{
		ID: "HOLD-SWMI-10", Clauses: []string{"5.4.2.1.1.4", "5.2.2.16"},
		Text: "A temporary refusal comes in D-INFO, and a later retrieval can succeed (H4)",
	},
	{
		ID: "HOLD-SWMI-11", Clauses: []string{"5.4.2.2.2", "5.2.2.16", "5.2.2.17"},
		Text: "Retrieving a cleared call is refused in a clearing PDU; the cause should not be 5",
	},
	{
		ID: "HOLD-SWMI-12", Clauses: []string{"5.4.2.2.2", "5.2.2.16"},
		Text: "Retrieving an unknown call, or one that is not on hold for that user, is refused in a clearing PDU",
	},
	{ID: "HOLD-SWMI-13", Clauses: []string{"5.4.1.1.1"}, Text: "Either party can clear a held call without retrieving it"},
	{
		ID: "HOLD-SWMI-14", Clauses: []string{"5.4.2.1.1.2", "5.4.2.2.3.1", "5.2.1.5", "5.2.2.4", "5.2.2.13", "5.2.2.14"},
		Text: "After roaming, LOCATION CHANGE names every changed or lost call, and the new identifiers work",
	},
	{
		ID: "HOLD-SWMI-15", Clauses: []string{"5.4.2.2.3.1", "5.7.6"},
		Text: "When Tloc_change expires, unfinished calls are named as lost; it should be under 15 s",
	},
	{
		ID: "HOLD-SWMI-16", Clauses: []string{"5.4.2.1.1.4", "5.2.2.16"},
		Text: "RETRIEVE under the old identifier should get cause 3 in D-RELEASE, then LOCATION CHANGE",
	},
	{
		ID: "HOLD-SWMI-17", Clauses: []string{"5.4.4"},
		Text: "Without location change, roaming should clear the affected user with the roaming cause (G3)",
	},
	{
		ID: "HOLD-SWMI-18", Clauses: []string{"5.4.2.1.1.3", "5.2.3", "5.2.1.6", "5.2.2.15", "5.5.1"},
		Text: "On migration each held call is handed over with MIGRATION, and MIGRATION ACK keeps it",
	},
	{
		ID: "HOLD-SWMI-19", Clauses: []string{"5.4.2.2.3.2"},
		Text: "Without the migration procedure, migration clears the held calls with the migration cause",
	},
	{
		ID: "HOLD-SWMI-20", Clauses: []string{"5.4.2.2.3.2"},
		Text: "A ROSE error, or CALL RESTORE PREPARED without MIGRATION ACK, clears the call with the migration cause",
	},
	{ID: "HOLD-SWMI-21", Clauses: []string{"5.4.2.1.1.3"}, Text: "CALL RESTORATION or PATH CLEARING ends the wait for MIGRATION ACK"},
	{ID: "HOLD-SWMI-22", Clauses: []string{"5.4.2.1.1.3"}, Text: "On a second migration, PATH CLEARING goes to the SwMI that the call no longer needs"},
	{
		ID: "HOLD-SWMI-23", Clauses: []string{"5.4.2.1.1.4"},
		Text: "On retrieval after a migration, PATH CLEARING goes to the SwMI that the call no longer needs",
	},
	{
		ID: "HOLD-SWMI-24", Clauses: []string{"5.4.3.1", "5.1.3", "5.2.3", "5.2.1.7"},
		Text: "The new SwMI answers MIGRATION with CALL RESTORE PREPARED and MIGRATION ACK",
	},
	{
		ID: "HOLD-SWMI-25", Clauses: []string{"5.4.3.1", "5.1.3", "5.2.1.5", "5.2.1.6"},
		Text: "The new SwMI sends LOCATION CHANGE once the announced calls are done, and then serves them",
	},
	{
		ID: "HOLD-SWMI-26", Clauses: []string{"5.4.3.2", "5.7.6"},
		Text: "When Tloc_change expires, the new SwMI sends LOCATION CHANGE, with unfinished calls as lost",
	},
	{
		ID: "HOLD-SWMI-27", Clauses: []string{"5.4.3.1"},
		Text: "On a retrieval before it has answered, the new SwMI restores the call and clears the spare path",
	},
	{ID: "HOLD-SWMI-28", Clauses: []string{"5.4.3.2"}, Text: "Without the migration procedure, MIGRATION gets a ROSE error in DISCONNECT or RELEASE"},
	{
		ID: "HOLD-SWMI-29", Clauses: []string{"5.4.2.1.2", "5.2.1.1", "5.2.1.2", "5.2.2.1", "5.2.2.2", "5.2.2.3", "5.2.2.5", "5.2.2.6", "5.2.2.7", "5.2.2.10", "5.2.2.15"},
		Text: "INTERROGATE ACK lists exactly the calls on hold, each with its other party",
	},
	{
		ID: "HOLD-SWMI-30", Clauses: []string{"5.4.2.2.4", "5.2.2.9", "5.2.2.10"},
		Text: "With no subscription the interrogation is refused, and lists no call",
	},
	{
		ID: "HOLD-SWMI-31", Clauses: []string{"part 9, 11.2.1", "5.1.2", "5.2.2.8"},
		Text: "An unsupported service, option or PDU type gets the right generic reject",
	},
	{ID: "HOLD-SWMI-32", Clauses: []string{"5.4.5", "5.1.5"}, Text: "The affected user's SwMI takes both notifications from the ISI, and relays them"},
	{ID: "HOLD-SWMI-33", Clauses: []string{"5.5.2"}, Text: "A gateway notifies the TETRA user when an external user holds and retrieves"},
	{
		ID: "HOLD-SWMI-34", Clauses: []string{"5.6.2.2", "5.5.1"},
		Text: "The migration profile shows the subscription, and its answer whether HOLD is supported",
	},
	{ID: "HOLD-SWMI-35", Clauses: []string{"5.2.3"}, Text: "Other HOLD PDUs cross the ISI from endPINX to endPINX, with no interpretation APDU"},
	{ID: "HOLD-SWMI-36", Clauses: []string{"5.6.2.1", "1"}, Text: "A group call is never put on hold"},
	{
		ID: "HOLD-SWMI-37", Clauses: []string{"5.2", "5.2.2.8", "5.2.2.14", "5.2.2.15"},
		Text: "Every PDU is coded as its table says; a malformed one should leave held calls intact",
	},
	{
		ID: "HOLD-SWMI-38", Clauses: []string{"5.4.2.2.2", "5.4.2.1.1.4"},
		Text: "Under congestion, a refusal in D-INFO keeps the call, and one in a clearing PDU ends it (H4)",
	},
	{ID: "HOLD-SWMI-39", Clauses: []string{"5.2.1.3", "5.4.2.1.1.1"}, Text: "A repeated INVOKE is answered, and the call stays on hold"},
	{ID: "HOLD-SWMI-40", Clauses: []string{"5.5.2"}, Text: "A call with an external user can be held and retrieved"},
	{ID: "HOLD-SWMI-41", Clauses: []string{"4.1"}, Text: "A user with a call on hold can make another, and should be offered one (H22)"},
	{ID: "HOLD-SWMI-42", Clauses: []string{"5.1.2", "5.6.1"}, Text: "A HOLD PDU takes effect whatever else its carrier holds"},
}
