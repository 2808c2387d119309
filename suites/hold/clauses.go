package hold

import "github.com/tetratester/tetratester/internal/catalog"

// Reasons that several clauses share.
const (
	noAccessPriority = "The access priority acts below layer 3, where the test port cannot see."
	onlyStates       = "It only names states, to describe the procedures; those are tested under 5.4."
	onlyAsFarAsHold  = "The basic call, and part 9, are tested only as far as Call Hold uses them."
)

// clauses has each clause of 1, 4 and 5 that says something of its own, and
// those of part 9 that a requirement cites.
var clauses = []catalog.Clause{
	{Number: "1", Subject: "Scope: individual calls only"},

	{Number: "4.1", Subject: "The service in outline"},
	{Number: "4.2", Subject: "The list of primitives", Descriptive: "It only lists them; each is tested under its own clause."},
	{Number: "4.2.1", Subject: "INFORM 1 indication"},
	{Number: "4.2.2", Subject: "INFORM 2 indication"},
	{Number: "4.2.3", Subject: "INFORM 3 indication"},
	{Number: "4.2.4", Subject: "INTERROGATE request", Untested: noAccessPriority},
	{Number: "4.2.5", Subject: "INTERROGATE ACK indication"},
	{Number: "4.2.6", Subject: "INVOKE request", Untested: noAccessPriority},
	{Number: "4.2.7", Subject: "INVOKE confirm"},
	{Number: "4.2.8", Subject: "RETRIEVE request", Untested: noAccessPriority},
	{Number: "4.2.9", Subject: "RETRIEVE confirm"},
	{Number: "4.3", Subject: "The primitives' parameters", Untested: noAccessPriority},

	{Number: "5.1.1", Subject: "What the served user's terminal must support", Untested: onlyAsFarAsHold},
	{Number: "5.1.2", Subject: "What the served user's SwMI must support", Untested: onlyAsFarAsHold},
	{Number: "5.1.3", Subject: "What the new SwMI must support", Untested: onlyAsFarAsHold},
	{Number: "5.1.4", Subject: "What the affected user's terminal must support", Untested: onlyAsFarAsHold},
	{Number: "5.1.5", Subject: "What the affected user's SwMI must support", Untested: onlyAsFarAsHold},

	{Number: "5.2", Subject: "Coding"},
	{Number: "5.2.1.1", Subject: "INTERROGATE PDU"},
	{Number: "5.2.1.2", Subject: "INTERROGATE ACK PDU"},
	{Number: "5.2.1.3", Subject: "INVOKE PDU"},
	{Number: "5.2.1.4", Subject: "INVOKE ACK PDU"},
	{Number: "5.2.1.5", Subject: "LOCATION CHANGE PDU"},
	{Number: "5.2.1.6", Subject: "MIGRATION PDU"},
	{Number: "5.2.1.7", Subject: "MIGRATION ACK PDU"},
	{Number: "5.2.1.8", Subject: "RETRIEVE PDU"},
	{Number: "5.2.1.9", Subject: "RETRIEVE ACK PDU"},
	{Number: "5.2.2.1", Subject: "Address type of affected user"},
	{Number: "5.2.2.2", Subject: "Affected user extension"},
	{Number: "5.2.2.3", Subject: "Affected user SSI"},
	{Number: "5.2.2.4", Subject: "Call on hold change"},
	{Number: "5.2.2.5", Subject: "Call identifier"},
	{Number: "5.2.2.6", Subject: "External number length indicator"},
	{Number: "5.2.2.7", Subject: "External subscriber number"},
	{Number: "5.2.2.8", Subject: "HOLD PDU type"},
	{Number: "5.2.2.9", Subject: "Interrogation failure cause"},
	{Number: "5.2.2.10", Subject: "Interrogation result"},
	{Number: "5.2.2.11", Subject: "Invocation failure cause"},
	{Number: "5.2.2.12", Subject: "Invocation result"},
	{Number: "5.2.2.13", Subject: "New and old call identifier"},
	{Number: "5.2.2.14", Subject: "Numbers of calls changed and lost"},
	{Number: "5.2.2.15", Subject: "Number of calls on hold"},
	{Number: "5.2.2.16", Subject: "Retrieval failure cause"},
	{Number: "5.2.2.17", Subject: "Retrieval result"},
	{Number: "5.2.3", Subject: "Coding over the ISI"},

	{Number: "5.3.1.1", Subject: "The served user's terminal: states of invocation and operation", Descriptive: onlyStates},
	{Number: "5.3.1.2", Subject: "The served user's terminal: state of interrogation", Descriptive: onlyStates},
	{Number: "5.3.2.1", Subject: "The served user's SwMI: states of invocation and operation", Descriptive: onlyStates},
	{Number: "5.3.2.2", Subject: "The served user's SwMI: state of interrogation", Descriptive: onlyStates},
	{Number: "5.3.3", Subject: "State of the new SwMI", Descriptive: onlyStates},
	{Number: "5.3.4", Subject: "State of the affected user's terminal", Descriptive: onlyStates},
	{Number: "5.3.5", Subject: "State of the affected user's SwMI", Descriptive: onlyStates},

	{Number: "5.4.1.1.1", Subject: "Terminal: invocation, location change, retrieval and clearing"},
	{Number: "5.4.1.1.2", Subject: "Terminal: interrogation"},
	{Number: "5.4.1.2.1", Subject: "Terminal: a failed invocation"},
	{Number: "5.4.1.2.2", Subject: "Terminal: a failed retrieval, and calls lost in a move"},
	{Number: "5.4.1.2.3", Subject: "Terminal: a failed interrogation"},
	{Number: "5.4.2.1.1.1", Subject: "SwMI: accepting an invocation"},
	{Number: "5.4.2.1.1.2", Subject: "SwMI: the served user roams"},
	{Number: "5.4.2.1.1.3", Subject: "SwMI: the served user migrates"},
	{Number: "5.4.2.1.1.4", Subject: "SwMI: retrieval"},
	{Number: "5.4.2.1.2", Subject: "SwMI: interrogation"},
	{Number: "5.4.2.2.1", Subject: "SwMI: refusing an invocation"},
	{Number: "5.4.2.2.2", Subject: "SwMI: refusing a retrieval"},
	{Number: "5.4.2.2.3.1", Subject: "SwMI: calls lost in roaming"},
	{Number: "5.4.2.2.3.2", Subject: "SwMI: a failed migration"},
	{Number: "5.4.2.2.4", Subject: "SwMI: refusing an interrogation"},
	{Number: "5.4.3.1", Subject: "New SwMI: taking over held calls"},
	{Number: "5.4.3.2", Subject: "New SwMI: failing to take them over"},
	{Number: "5.4.4", Subject: "The affected user's terminal"},
	{Number: "5.4.5", Subject: "The affected user's SwMI"},

	{Number: "5.5.1", Subject: "Other TETRA networks"},
	{Number: "5.5.2", Subject: "External networks"},
	{Number: "5.6.1", Subject: "Other supplementary services"},
	{Number: "5.6.2.1", Subject: "Group calls, individual calls and ANF-ISISS over the ISI"},
	{Number: "5.6.2.2", Subject: "Migration profiles"},

	{Number: "5.7.1", Subject: "Invocation timer"},
	{Number: "5.7.2", Subject: "Retrieval timer"},
	{Number: "5.7.3", Subject: "Migration timer"},
	{Number: "5.7.4", Subject: "Roaming timer"},
	{Number: "5.7.5", Subject: "Repeat timer"},
	{Number: "5.7.6", Subject: "Tloc_change"},

	{Number: "part 9, 8.2", Subject: "Generic rejects"},
	{Number: "part 9, 11.2.1", Subject: "A SwMI that does not support a service or a PDU"},
}
