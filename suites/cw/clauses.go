package cw

import "github.com/tetratester/tetratester/internal/catalog"

// Reasons that several clauses share.
const (
	noAccessPriority = "The access priority acts below layer 3, where the test port cannot see."
	onlyAsFarAsUsed  = "The basic call, and part 9, are tested only as far as Call Waiting uses them."
)

// clauses has each clause of 1, 4 and 5 that says something of its own, and
// those of part 9 that a requirement cites.
var clauses = []catalog.Clause{
	{Number: "1", Subject: "Scope: individual calls only"},

	{Number: "4.1", Subject: "The service in outline"},
	{Number: "4.2", Subject: "The list of primitives", Descriptive: "It only lists them; each is tested under its own clause."},
	{Number: "4.2.1", Subject: "ACTIVATE request", Untested: noAccessPriority},
	{Number: "4.2.2", Subject: "ACTIVATE ACK indication"},
	{Number: "4.2.3", Subject: "DEACTIVATE request", Untested: noAccessPriority},
	{Number: "4.2.4", Subject: "DEACTIVATE ACK indication"},
	{Number: "4.2.5", Subject: "INFORM 1 indication"},
	{Number: "4.2.6", Subject: "INFORM 2 indication"},
	{Number: "4.2.7", Subject: "INVOKE request"},
	{Number: "4.2.8", Subject: "INVOCATION FAILURE indication"},
	{Number: "4.3", Subject: "The primitives' parameters", Untested: noAccessPriority},

	{Number: "5.1.1", Subject: "What the served user's terminal must support", Untested: onlyAsFarAsUsed},
	{Number: "5.1.2", Subject: "What the served user's SwMI must support", Untested: onlyAsFarAsUsed},
	{Number: "5.1.3", Subject: "What the new SwMI must support", Untested: onlyAsFarAsUsed},
	{Number: "5.1.4", Subject: "What the caller's terminal must support", Untested: onlyAsFarAsUsed},
	{Number: "5.1.5", Subject: "What the caller's SwMI must support", Untested: onlyAsFarAsUsed},
	{Number: "5.1.6", Subject: "What the home SwMI must support", Untested: onlyAsFarAsUsed},

	{Number: "5.2", Subject: "Coding"},
	{Number: "5.2.1.1", Subject: "ACTIVATE PDU"},
	{Number: "5.2.1.2", Subject: "ACTIVATE ACK PDU"},
	{Number: "5.2.1.3", Subject: "DEACTIVATE PDU"},
	{Number: "5.2.1.4", Subject: "DEACTIVATE ACK PDU"},
	{Number: "5.2.1.5", Subject: "INVOCATION FAILURE PDU"},
	{Number: "5.2.1.6", Subject: "INVOKE PDU"},
	{Number: "5.2.1.7", Subject: "LOCATION CHANGE PDU"},
	{Number: "5.2.1.8", Subject: "LOCATION CHANGE ACK PDU"},
	{Number: "5.2.1.9", Subject: "MIGRATION PDU"},
	{Number: "5.2.1.10", Subject: "MIGRATION ACK PDU"},
	{Number: "5.2.2.1", Subject: "Activation/deactivation failure cause"},
	{Number: "5.2.2.2", Subject: "Activation/deactivation result"},
	{Number: "5.2.2.3", Subject: "Activation state"},
	{Number: "5.2.2.4", Subject: "CW PDU type"},
	{Number: "5.2.2.5", Subject: "Invocation failure cause"},
	{Number: "5.2.2.6", Subject: "New and old call identifier"},
	{Number: "5.2.2.7", Subject: "Numbers of calls changed and lost"},
	{Number: "5.2.2.8", Subject: "Number of waiting calls"},
	{Number: "5.2.2.9", Subject: "Waiting call change"},
	{Number: "5.2.2.10", Subject: "CW-ISI-PROFILE"},
	{Number: "5.2.3", Subject: "Coding over the ISI"},

	{Number: "5.3", Subject: "The states of each entity", Descriptive: "It only names states, to describe the procedures; those are tested under 5.4."},

	{Number: "5.4.1.1.1", Subject: "Terminal: invocation, location change, acceptance and clearing"},
	{Number: "5.4.1.1.2", Subject: "Terminal: activation and deactivation"},
	{Number: "5.4.1.2.1", Subject: "Terminal: a failed invocation"},
	{Number: "5.4.1.2.2", Subject: "Terminal: a rejected location change"},
	{Number: "5.4.1.2.3", Subject: "Terminal: a failed activation or deactivation"},
	{Number: "5.4.2.1.1", Subject: "SwMI: accepting an invocation"},
	{Number: "5.4.2.1.2.1", Subject: "SwMI: waiting for the acceptance"},
	{Number: "5.4.2.1.2.2", Subject: "SwMI: the served user roams"},
	{Number: "5.4.2.1.2.3", Subject: "SwMI: the served user migrates"},
	{Number: "5.4.2.2.1", Subject: "SwMI: refusing an invocation"},
	{Number: "5.4.2.2.2.1", Subject: "SwMI: calls lost in roaming"},
	{Number: "5.4.2.2.2.2", Subject: "SwMI: a failed migration (W3)"},
	{Number: "5.4.3.1", Subject: "New SwMI: taking over waiting calls",
		Untested: "A caller who migrates to a fourth SwMI, on the path of a diverted call (note 2), needs more peers than the tester plays."},
	{Number: "5.4.3.2", Subject: "New SwMI: failing to take them over"},
	{Number: "5.4.4", Subject: "The caller's terminal"},
	{Number: "5.4.5", Subject: "The caller's SwMI"},
	{Number: "5.4.6", Subject: "The home SwMI"},

	{Number: "5.5.1", Subject: "Other TETRA networks"},
	{Number: "5.5.2", Subject: "External networks",
		Untested: "What a gateway tells an external caller is in that network's signalling, which the test port does not show."},
	{Number: "5.6.1", Subject: "Other supplementary services"},
	{Number: "5.6.2.1", Subject: "Group calls, individual calls and ANF-ISISS over the ISI"},
	{Number: "5.6.2.2.1", Subject: "Migration profiles"},
	{Number: "5.6.2.2.2", Subject: "A change of the activation state after migration"},
	{Number: "5.7", Subject: "Tloc_change, T2 and T304"},

	{Number: "part 9, 8.2", Subject: "Generic rejects"},
	{Number: "part 9, 11.2.1", Subject: "A SwMI that does not support a service or a PDU"},
}
