package ccbs

import "github.com/tetratester/tetratester/internal/catalog"

var swmiRequirements = []catalog.Requirement{
	{
		ID: "CCBS-SWMI-01", Actions: []string{"211"},
		Clauses: []string{"4.4.2", "4.3.2", "4.3.3", "4.3.1.2", "4.3.4.1.1", "4.3.4.2.1"},
		Text:    "A call that meets busy ends with CALL-INFORMATION-RETENTION and its parameters; one that meets congestion does not (B11, B24)",
	},
	{
		ID:      "CCBS-SWMI-02",
		Clauses: []string{"4.3.1.1", "3.1"},
		Text:    "The retention timer runs as declared; then comes CALL-INFORMATION-RELEASE, and a request is rejected",
	},
	{
		ID: "CCBS-SWMI-03", Actions: []string{"212"},
		Clauses: []string{"4.4.2", "4.3.1.12", "4.3.1.16", "4.3.4.1.1", "4.3.4.2.1"},
		Text:    "REQUEST leads to MONITOR, with the call's parameters and a CCBSI that is not in use",
	},
	{
		ID: "CCBS-SWMI-04", Actions: []string{"212"},
		Clauses: []string{"4.4.2", "4.3.1.17", "4.3.4.1.5", "4.3.4.2.5"},
		Text:    "A request is rejected locally, with its cause and no MONITOR: not provided, or the limit reached",
	},
	{
		ID: "CCBS-SWMI-05", Actions: []string{"213"},
		Clauses: []string{"4.4.2", "4.5", "4.6", "4.3.1.13", "4.3.1.17", "4.3.4.1.1", "4.3.4.2.1", "4.3.4.1.6", "4.3.4.2.6"},
		Text:    "REQUEST-ACK gives the answer of B's side: acceptance, or each rejection",
	},
	{
		ID: "CCBS-SWMI-06", Actions: []string{"213"},
		Clauses: []string{"4.4.2", "3.1"},
		Text:    "The service duration timer runs as declared and ends the request; both ends should be told (B8)",
	},
	{
		ID: "CCBS-SWMI-07", Actions: []string{"215"},
		Clauses: []string{"4.4.2", "4.3.1.3", "4.3.1.4", "4.3.1.5", "4.3.4.1.2", "4.3.4.2.2"},
		Text:    "A valid CANCEL gives CANCEL-ACK and CANCELLATION, and stops the service duration timer",
	},
	{
		ID: "CCBS-SWMI-08", Actions: []string{"215"},
		Clauses: []string{"4.4.2", "4.3.1.4"},
		Text:    "An invalid CANCEL is answered with the reason, and cancels nothing",
	},
	{
		ID: "CCBS-SWMI-09", Actions: []string{"218"},
		Clauses: []string{"4.4.2", "4.3.1.10", "4.3.1.11", "4.3.4.1.3", "4.3.4.2.3"},
		Text:    "LIST-ACK gives the user's own open requests, all or one, or the reason why not",
	},
	{
		ID: "CCBS-SWMI-10", Actions: []string{"214", "21J"},
		Clauses: []string{"4.4.2", "4.3.1.9", "4.3.1.14", "4.3.4.1.4", "4.3.4.2.4"},
		Text:    "When B becomes free, a free user A is recalled, for the right request",
	},
	{
		ID: "CCBS-SWMI-11", Actions: []string{"214", "21J", "21N"},
		Clauses: []string{"4.4.2", "4.3.1.19", "4.3.1.20", "4.3.4.1.7", "4.3.4.2.7"},
		Text:    "A busy user A gets USER-B-FREE, and B's SwMI SUSPEND-COMPLETION (B5, B17)",
	},
	{
		ID: "CCBS-SWMI-12", Actions: []string{"21K"},
		Clauses: []string{"4.4.2", "4.3.1.18", "4.3.4.1.7", "4.3.4.2.7"},
		Text:    "Monitoring resumes when user A becomes free, and not before (B4)",
	},
	{
		ID: "CCBS-SWMI-13", Actions: []string{"219"},
		Clauses: []string{"4.4.2", "4.3.2", "4.3.3", "4.3.1.7", "4.3.1.15", "4.3.4.1.4", "4.3.4.2.4"},
		Text:    "RECALL-ACCEPTED sets the call up towards B with the CCBSI, and stops the recall timer",
	},
	{
		ID: "CCBS-SWMI-14", Actions: []string{"21A"},
		Clauses: []string{"4.4.2", "4.5", "4.6", "4.3.1.6", "4.3.4.1.4", "4.3.4.2.4"},
		Text:    "On completion user A gets CANCELLED, and the request is gone",
	},
	{
		ID: "CCBS-SWMI-15", Actions: []string{"21O"},
		Clauses: []string{"4.4.2", "3.1", "4.3.4.1.8", "4.3.4.2.8"},
		Text:    "The recall timer runs as declared; then come CANCELLED and CANCELLATION",
	},
	{
		ID:      "CCBS-SWMI-16",
		Clauses: []string{"4.3.2", "4.3.3"},
		Text:    "User A's refusal of the recall leads to CANCELLATION (B12)",
	},
	{
		ID: "CCBS-SWMI-17", Actions: []string{"21F", "21H"},
		Clauses: []string{"4.4.2", "4.3.1.8", "4.3.4.1.9", "4.3.4.2.9", "4.3.4.1.10", "4.3.4.2.10"},
		Text:    "If B is busy again, or there is no path, FAILED gives the cause and the request's true fate (B10)",
	},
	{
		ID:      "CCBS-SWMI-18",
		Clauses: []string{"4.3.1.5", "4.3.1.6"},
		Text:    "CANCELLATION from B's SwMI ends the request; user A should get CANCELLED with the reason",
	},
	{
		ID: "CCBS-SWMI-19", Actions: []string{"251", "221"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.12", "4.3.1.13", "4.3.4.1.1", "4.3.4.2.1"},
		Text:    "MONITOR for a busy B gets an ACK that echoes it, and nothing more while B is busy",
	},
	{
		ID: "CCBS-SWMI-20", Actions: []string{"251", "221"},
		Clauses: []string{"4.4.3", "4.4.4"},
		Text:    "MONITOR for a free B gets the ACK, and then FREE-NOTIFICATION",
	},
	{
		ID: "CCBS-SWMI-21", Actions: []string{"251", "221"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.13", "4.3.4.1.6", "4.3.4.2.6"},
		Text:    "MONITOR is rejected with its cause: the limit reached, or not provided",
	},
	{
		ID: "CCBS-SWMI-22", Actions: []string{"254", "224"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.9", "4.3.4.1.4", "4.3.4.2.4"},
		Text:    "FREE-NOTIFICATION goes out when B becomes free, for each request that waits (B16)",
	},
	{
		ID: "CCBS-SWMI-23", Actions: []string{"255", "225"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.5", "4.3.4.1.2", "4.3.4.2.2", "4.3.4.1.8", "4.3.4.2.8"},
		Text:    "CANCELLATION ends the monitoring of that request alone",
	},
	{
		ID: "CCBS-SWMI-24", Actions: []string{"25C", "258", "22C", "228"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.18", "4.3.1.19", "4.3.4.1.7", "4.3.4.2.7"},
		Text:    "A suspended request is not notified, and leaves B's calls alone, until it is resumed or times out",
	},
	{
		ID: "CCBS-SWMI-25", Actions: []string{"25A", "25B", "22A", "22B"},
		Clauses: []string{"4.4.3", "4.4.4", "4.3.1.7", "4.3.4.1.4", "4.3.4.2.4", "4.3.4.1.9", "4.3.4.2.9", "4.3.4.1.10", "4.3.4.2.10"},
		Text:    "The completing call is offered to B and the request dropped; a refusal says whether it is kept (B13)",
	},
	{
		ID:      "CCBS-SWMI-26",
		Clauses: []string{"4.7", "4.5"},
		Text:    "A gateway monitors external users, and says whether their network needs path reservation (B14)",
	},
	{
		ID:      "CCBS-SWMI-27",
		Clauses: []string{"4.3.1"},
		Text:    "Each flow has its mandatory and conditional elements, whatever their values",
	},
}
