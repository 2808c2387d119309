package cad

import "github.com/tetratester/tetratester/internal/catalog"

var terminalRequirements = []catalog.Requirement{
	{
		ID: "CAD-MS-01", Clauses: []string{"6.5.2", "5.2.12", "6.1.12", "6.2.12"},
		Text: "INTERCEPTED reaches the calling user with its cause and dispatcher, and the set-up stays pending",
	},
	{
		ID: "CAD-MS-02", Clauses: []string{"6.5.2", "5.2.11", "6.1.11"},
		Text: "So does DIVERTED, and the call with the dispatcher connects",
	},
	{
		ID: "CAD-MS-03", Clauses: []string{"6.5.2", "5.2.2", "6.1.2"},
		Text: "ACCEPTED reaches the calling user, and the call goes on",
	},
	{
		ID: "CAD-MS-04", Clauses: []string{"6.5.2", "5.2.15", "6.1.17", "6.2.18"},
		Text: "REJECTED reaches the calling user with its cause, and the call ends",
	},
	{
		ID: "CAD-MS-05", Clauses: []string{"6.5.3.2"},
		Text: "A call can go through two authorizations, and be cleared during either",
	},
	{
		ID: "CAD-MS-06", Clauses: []string{"6.5.4", "6.1.3", "5.2.4", "6.2.11", "6.2.17", "6.2.24", "6.5.5.3"},
		Text: "ACTIVATE, in U-FACILITY, names the users and dispatchers that were asked for",
	},
	{
		ID: "CAD-MS-07", Clauses: []string{"6.5.4", "6.1.6", "5.2.7"},
		Text: "DEACTIVATE names the users that were asked for",
	},
	{
		ID: "CAD-MS-08", Clauses: []string{"6.5.4", "6.1.8", "5.2.9", "5.3", "6.2.3", "6.2.4", "6.2.5", "6.2.13", "6.2.20", "6.2.21", "6.2.23", "6.2.25"},
		Text: "DEFINE holds the definition that was asked for",
	},
	{
		ID: "CAD-MS-09", Clauses: []string{"6.5.4", "6.1.13", "5.2.14"},
		Text: "INTERROGATE names the one user that was asked for",
	},
	{
		ID: "CAD-MS-10", Clauses: []string{"6.1.4", "6.1.7", "6.1.9", "5.2.3", "5.2.6", "5.2.8", "5.3", "6.2.1", "6.2.2", "6.2.7", "6.2.8", "6.2.9", "6.2.10", "6.2.16"},
		Text: "Each ACK reaches the user with its result, for just the users that it is for",
	},
	{
		ID: "CAD-MS-11", Clauses: []string{"6.1.14", "5.2.13", "6.2.14", "6.2.15"},
		Text: "INTERROGATE ACK reaches the user with every restriction, or with its failure reason",
	},
	{
		ID: "CAD-MS-12", Clauses: []string{"6.5.5.1", "5.2.17", "6.1.18"},
		Text: "REQUEST, in D-FACILITY or D-SETUP, reaches the dispatcher with its parameters",
	},
	{
		ID: "CAD-MS-13", Clauses: []string{"6.1.1", "6.1.10", "6.1.16", "5.2.1", "5.2.10", "5.2.16"},
		Text: "ACCEPT, DIVERT and REJECT carry the identifier from REQUEST, and REJECT the cause",
	},
	{
		ID: "CAD-MS-14", Clauses: []string{"6.5.5.1"},
		Text: "The answer to a REQUEST with an MNI is routed to that SwMI",
	},
	{
		ID: "CAD-MS-15", Clauses: []string{"6.5.5.2", "5.2.5", "6.1.5"},
		Text: "CANCEL reaches the dispatcher",
	},
	{
		ID: "CAD-MS-16", Clauses: []string{"6.5.4", "6.5.5"},
		Text: "Requests that are open at the same time are kept apart",
	},
	{
		ID: "CAD-MS-17", Clauses: []string{"part 9, 8.2"},
		Text: "A CAD PDU that the terminal does not support should be rejected",
	},
	{
		ID: "CAD-MS-18", Clauses: []string{"6.1", "6.2.6"},
		Text: "Every PDU that the terminal sends is coded as its table says",
	},
	{
		ID: "CAD-MS-19", Clauses: []string{"6.1"},
		Text: "A CAD PDU that is cut short should give the user no false news",
	},
	{
		ID: "CAD-MS-20", Clauses: []string{"6.1"},
		Text: "A CAD PDU takes effect whatever else its carrier holds",
	},
}
