package cad

import "github.com/tetratester/tetratester/internal/catalog"

var swmiRequirements = []catalog.Requirement{
	{
		ID: "CAD-SWMI-01", Clauses: []string{"6.5.3.1"},
		Text: "A call that no active restriction matches goes straight through",
	},
	{
		ID: "CAD-SWMI-02", Clauses: []string{"6.5.3.1", "6.2.12", "6.2.4", "6.2.5", "6.2.20", "6.2.21", "6.2.23"},
		Text: "A restricted call is halted, with a cause that applies",
	},
	{
		ID: "CAD-SWMI-03", Clauses: []string{"6.5.3.2", "6.1.12", "6.5.1", "6.2.13"},
		Text: "Without immediate set-up, the caller gets INTERCEPTED and the dispatcher a call unrelated REQUEST",
	},
	{
		ID: "CAD-SWMI-04", Clauses: []string{"6.5.3.2", "6.1.11", "6.2.13"},
		Text: "With immediate set-up, the caller gets DIVERTED and the dispatcher a set-up with REQUEST",
	},
	{
		ID: "CAD-SWMI-05", Clauses: []string{"6.1.18"},
		Text: "For a source or destination restriction REQUEST names both parties, even under CLIR",
	},
	{
		ID: "CAD-SWMI-06", Clauses: []string{"6.5.3.2", "6.1.1", "6.1.2"},
		Text: "After ACCEPT the caller gets ACCEPTED, and the set-up resumes as first requested",
	},
	{
		ID: "CAD-SWMI-07", Clauses: []string{"6.5.3.2"},
		Text: "ACCEPT of a diverted call releases the dispatcher, and keeps the transmission grant of their talk",
	},
	{
		ID: "CAD-SWMI-08", Clauses: []string{"6.5.3.2", "6.1.10"},
		Text: "After DIVERT the caller gets DIVERTED and the dispatcher a set-up, and can still accept or reject",
	},
	{
		ID: "CAD-SWMI-09", Clauses: []string{"6.5.3.2", "6.1.16", "6.1.17", "6.2.18"},
		Text: "After REJECT the caller gets REJECTED, the call is cleared, and the called party hears nothing",
	},
	{
		ID: "CAD-SWMI-10", Clauses: []string{"6.5.3.2"},
		Text: "With both parties restricted, a second dispatcher is asked after the first accepts, if the SwMI declares so",
	},
	{
		ID: "CAD-SWMI-11", Clauses: []string{"6.5.3.2", "6.1.5"},
		Text: "The caller's clearing sends CANCEL to the dispatcher, and releases a diverted call",
	},
	{
		ID: "CAD-SWMI-12", Clauses: []string{"6.5.3.2", "1"},
		Text: "Waiting calls are kept apart, and only the right answer from the right dispatcher lets one through",
	},
	{
		ID: "CAD-SWMI-13", Clauses: []string{"6.5.3.2", "6.1.18", "4.2"},
		Text: "A dispatcher in another SwMI is asked over the ISI, with the MNI, and answers the same way",
	},
	{
		ID: "CAD-SWMI-14", Clauses: []string{"6.5.3.2", "6.1.11"},
		Text: "A caller in another SwMI gets its news in PROGRESS, and a diversion is flagged in CONNECT",
	},
	{
		ID: "CAD-SWMI-15", Clauses: []string{"6.5.3.2"},
		Text: "After a diversion a call to another SwMI is forward switched; THROUGH CONNECT is sent and acknowledged",
	},
	{
		ID: "CAD-SWMI-16", Clauses: []string{"6.5.3.3", "6.1.3", "6.1.6", "6.2.2", "6.2.8"},
		Text: "ACTIVATE and DEACTIVATE from an authorized sender are acknowledged, and take effect",
	},
	{
		ID: "CAD-SWMI-17", Clauses: []string{"6.5.3.3", "6.2.1", "6.2.7"},
		Text: "Otherwise they are refused with a reason that applies, and change nothing",
	},
	{
		ID: "CAD-SWMI-18", Clauses: []string{"6.1.4", "6.1.7", "6.1.9", "6.2.16", "6.2.17"},
		Text: "The ACKs for a list or a range together give every user its own outcome, once",
	},
	{
		ID: "CAD-SWMI-19", Clauses: []string{"6.2.1", "6.2.9", "part 9, 8.3.2"},
		Text: "Without lists or ranges, such a request is refused as \"range not supported\", with the same list or range",
	},
	{
		ID: "CAD-SWMI-20", Clauses: []string{"6.5.3.4", "6.2.25", "6.1.8", "6.2.3", "6.2.10"},
		Text: "DEFINE is acknowledged, and takes effect as its type of change says",
	},
	{
		ID: "CAD-SWMI-21", Clauses: []string{"6.5.3.4", "6.2.9"},
		Text: "An unauthorized or invalid DEFINE is refused with a reason that applies, and changes nothing",
	},
	{
		ID: "CAD-SWMI-22", Clauses: []string{"6.5.3.5", "6.1.14", "6.1.13", "6.2.14", "6.2.15"},
		Text: "INTERROGATE ACK gives back the definition; a refusal has its reason, and no restrictions",
	},
	{
		ID: "CAD-SWMI-23", Clauses: []string{"6.1.15"},
		Text: "PROFILE and PROFILE ACK are exchanged on migration, and when a definition changes",
	},
	{
		ID: "CAD-SWMI-24", Clauses: []string{"part 9, 11.2.1"},
		Text: "An unsupported service or PDU type gets the right generic reject",
	},
	{
		ID: "CAD-SWMI-25", Clauses: []string{"6.1", "6.2.6"},
		Text: "Every PDU that the SwMI sends is coded as its table says; a malformed one should change no restriction",
	},
	{
		ID: "CAD-SWMI-26", Clauses: []string{"part 9, 8.4.1"},
		Text: "Answers to a user in another SwMI name users by their full TSI",
	},
	{
		ID: "CAD-SWMI-27", Clauses: []string{"6.5.1", "4.2", "part 9, 9"},
		Text: "The caller's and the dispatcher's SwMI pass CAD PDUs on unchanged",
	},
	{
		ID: "CAD-SWMI-28", Clauses: []string{"6.1"},
		Text: "A CAD PDU takes effect whatever else its carrier holds",
	},
}
