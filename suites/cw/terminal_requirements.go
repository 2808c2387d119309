package cw

import "github.com/tetratester/tetratester/internal/catalog"

var terminalRequirements = []catalog.Requirement{
	{
		ID: "CW-MS-01", Clauses: []string{"5.4.1.1.1", "1", "4.1", "4.2.7", "5.1.1", "5.2.1.6"},
		Text: "An invocation goes in U-ALERT of the new call, and the active call goes on",
	},
	{
		ID: "CW-MS-02", Clauses: []string{"5.4.1.1.1", "5.7"},
		Text: "A waiting call should stay acceptable for 30 s, and for as long as declared (W5)",
	},
	{
		ID: "CW-MS-03", Clauses: []string{"5.4.1.1.1", "4.1"},
		Text: "Acceptance is U-CONNECT under the identifier of that waiting call",
	},
	{
		ID: "CW-MS-04", Clauses: []string{"5.4.1.1.1", "4.1"},
		Text: "Either side clears a waiting call by the basic procedure, and other calls are untouched",
	},
	{
		ID: "CW-MS-05", Clauses: []string{"5.4.1.1.1"},
		Text: "With a waiting call, the terminal registers with update type 4 when it roams, and 5 when it migrates",
	},
	{
		ID: "CW-MS-06", Clauses: []string{"5.4.1.1.1", "5.1.1", "5.2.1.7", "5.2.2.8"},
		Text: "At every move it sends LOCATION CHANGE in U-FACILITY, with the number of waiting calls",
	},
	{
		ID: "CW-MS-07", Clauses: []string{"5.4.1.1.1"},
		Text: "Roaming with no active call, that U-FACILITY rides in U-RESTORE (W4)",
	},
	{
		ID: "CW-MS-08", Clauses: []string{"5.4.1.1.1", "5.2.1.8", "5.2.2.6", "5.2.2.7", "5.2.2.9"},
		Text: "LOCATION CHANGE ACK renumbers or ends the waiting calls that it names, and no others",
	},
	{
		ID: "CW-MS-09", Clauses: []string{"5.4.1.1.1", "5.5.1"},
		Text: "After migrating, U-CONNECT waits for LOCATION CHANGE ACK; after roaming it need not (W10)",
	},
	{
		ID: "CW-MS-10", Clauses: []string{"5.4.1.2.2", "5.2.1.8"},
		Text: "A generic reject of LOCATION CHANGE should end the waiting calls",
	},
	{
		ID: "CW-MS-11", Clauses: []string{"5.4.1.2.1", "4.2.8", "4.3", "5.2.1.5", "5.2.2.5"},
		Text: "Each cause of INVOCATION FAILURE, in D-INFO or D-RELEASE, reaches the user",
	},
	{
		ID: "CW-MS-12", Clauses: []string{"4.3", "5.4.1.2.1", "part 9, 11.2.1"},
		Text: `A generic reject of INVOKE reaches the user as a failure; reject 0 as "not supported"`,
	},
	{
		ID: "CW-MS-13", Clauses: []string{"5.4.1.1.2", "4.2.1", "4.2.3", "5.1.1", "5.2.1.1", "5.2.1.3"},
		Text: "ACTIVATE and DEACTIVATE go in U-FACILITY, routed to the home SwMI",
	},
	{
		ID: "CW-MS-14", Clauses: []string{"4.2.2", "4.2.4", "4.3", "5.4.1.2.3", "5.2.1.2", "5.2.1.4", "5.2.2.1", "5.2.2.2", "5.2.2.3"},
		Text: "Their ACKs, and each generic reject, reach the user with the result and the cause",
	},
	{
		ID: "CW-MS-15", Clauses: []string{"5.4.4", "4.2.5", "5.1.4", "5.6.1"},
		Text: "The caller's terminal keeps the call through notification 10, and may give INFORM 1",
	},
	{
		ID: "CW-MS-16", Clauses: []string{"5.4.4", "4.2.6", "5.1.4"},
		Text: "The caller's terminal clears on the roaming or migration cause, and may give INFORM 2",
	},
	{
		ID: "CW-MS-17", Clauses: []string{"5.6.1"},
		Text: "Holding the active call and accepting the waiting one should work",
	},
	{
		ID: "CW-MS-18", Clauses: []string{"part 9, 8.2", "5.2.2.4"},
		Text: "The terminal should reject a CW PDU that it does not support, and keep the call",
	},
	{
		ID: "CW-MS-19", Clauses: []string{"5.2", "5.2.1.1", "5.2.1.3", "5.2.1.6", "5.2.1.7", "5.2.2.4", "5.2.2.6", "5.2.2.8"},
		Text: "Every PDU that the terminal sends is coded as its table says, and a count is never 0",
	},
	{
		ID: "CW-MS-20", Clauses: []string{"5.1.1", "5.2"},
		Text: "A CW PDU takes effect whatever else its carrier holds",
	},
	{
		ID: "CW-MS-21", Clauses: []string{"5.2", "5.2.1.2", "5.2.1.8"},
		Text: "A CW PDU that is cut short should be taken for no success, and should leave the calls as they were",
	},
}
