package ccbs

import "github.com/tetratester/tetratester/internal/catalog"

var terminalRequirements = []catalog.Requirement{
	{
		ID: "CCBS-MS-01", Actions: []string{"101"},
		Clauses: []string{"4.4.1", "4.2", "4.3.1.2", "4.3.4.1.1", "4.3.4.2.1"},
		Text:    "The terminal keeps the call information that comes with D-DISCONNECT, and tells the user",
	},
	{
		ID:      "CCBS-MS-02",
		Clauses: []string{"4.3.1.1", "4.2"},
		Text:    "CALL-INFORMATION-RELEASE reaches the user, and should end no request (B20)",
	},
	{
		ID: "CCBS-MS-03", Actions: []string{"102"},
		Clauses: []string{"4.4.1", "4.3.1.16", "4.3.4.1.1", "4.3.4.2.1"},
		Text:    "REQUEST names the retained call and its user B",
	},
	{
		ID: "CCBS-MS-04", Actions: []string{"103"},
		Clauses: []string{"4.4.1", "4.3.1.17", "4.3.4.1.1", "4.3.4.2.1", "4.3.4.1.5", "4.3.4.2.5", "4.3.4.1.6", "4.3.4.2.6"},
		Text:    "The result of a request reaches the user; a rejection drops the details",
	},
	{
		ID: "CCBS-MS-05", Actions: []string{"104", "105"},
		Clauses: []string{"4.4.1", "4.3.1.3", "4.3.1.4", "4.3.4.1.2", "4.3.4.2.2"},
		Text:    "CANCEL has the right CCBSI; the result reaches the user, and only success drops the details",
	},
	{
		ID: "CCBS-MS-06", Actions: []string{"107", "108"},
		Clauses: []string{"4.4.1", "4.3.1.10", "4.3.1.11", "4.3.4.1.3", "4.3.4.2.3"},
		Text:    "LIST asks for all requests or for one, and the answer reaches the user",
	},
	{
		ID:      "CCBS-MS-07",
		Clauses: []string{"4.3.1.14", "4.2"},
		Text:    "RECALL reaches the user",
	},
	{
		ID: "CCBS-MS-08", Actions: []string{"10A"},
		Clauses: []string{"4.4.1", "4.3.2", "4.3.3", "4.3.1.15", "4.3.4.1.4", "4.3.4.2.4"},
		Text:    "RECALL-ACCEPTED goes with a U-SETUP that repeats the retained call",
	},
	{
		ID: "CCBS-MS-09", Actions: []string{"10B", "106"},
		Clauses: []string{"4.4.1", "4.3.1.6", "4.3.4.1.4", "4.3.4.2.4", "4.3.4.1.8", "4.3.4.2.8"},
		Text:    "CANCELLED, alone or with D-ALERT or D-CONNECT, drops the details, and should reach the user",
	},
	{
		ID: "CCBS-MS-10", Actions: []string{"106", "10E"},
		Clauses: []string{"4.4.1", "4.3.1.8", "4.3.4.1.9", "4.3.4.2.9", "4.3.4.1.10", "4.3.4.2.10"},
		Text:    "FAILED reaches the user; unless the request is maintained, the details are dropped",
	},
	{
		ID: "CCBS-MS-11", Actions: []string{"10G"},
		Clauses: []string{"4.4.1", "4.3.1.20", "4.3.4.1.7", "4.3.4.2.7"},
		Text:    "USER-B-FREE reaches a busy user, and leaves the present call alone",
	},
	{
		ID:      "CCBS-MS-12",
		Clauses: []string{"4.3.1", "4.3.2", "4.3.3"},
		Text:    "Each flow has its mandatory elements, whatever their values, and its place in the basic call",
	},
	{
		ID: "CCBS-MS-13", Actions: []string{"101", "103"},
		Clauses: []string{"4.4.1"},
		Text:    "The terminal keeps as many requests apart as it declares (B9)",
	},
}
