package ccbs

import "github.com/tetratester/tetratester/internal/catalog"

// clauses has each clause that says something of its own.
var clauses = []catalog.Clause{
	{Number: "3.1", Subject: "Definitions, with the three timers"},
	{
		Number: "4.1", Subject: "The functional model",
		Descriptive: "It only names the entities; what they do is tested under 4.4.",
	},
	{Number: "4.2", Subject: "The primitives"},

	{
		Number: "4.3.1", Subject: "The flows and their elements",
		Untested: "The standard gives no bit coding, so none is tested (B1).",
	},
	{Number: "4.3.1.1", Subject: "CALL-INFORMATION-RELEASE"},
	{Number: "4.3.1.2", Subject: "CALL-INFORMATION-RETENTION"},
	{Number: "4.3.1.3", Subject: "CANCEL"},
	{Number: "4.3.1.4", Subject: "CANCEL-ACK"},
	{Number: "4.3.1.5", Subject: "CANCELLATION"},
	{Number: "4.3.1.6", Subject: "CANCELLED"},
	{Number: "4.3.1.7", Subject: "CCBSI"},
	{Number: "4.3.1.8", Subject: "FAILED"},
	{Number: "4.3.1.9", Subject: "FREE-NOTIFICATION"},
	{Number: "4.3.1.10", Subject: "LIST"},
	{Number: "4.3.1.11", Subject: "LIST-ACK"},
	{Number: "4.3.1.12", Subject: "MONITOR"},
	{Number: "4.3.1.13", Subject: "MONITOR-ACK"},
	{Number: "4.3.1.14", Subject: "RECALL"},
	{Number: "4.3.1.15", Subject: "RECALL-ACCEPTED"},
	{Number: "4.3.1.16", Subject: "REQUEST"},
	{Number: "4.3.1.17", Subject: "REQUEST-ACK"},
	{Number: "4.3.1.18", Subject: "RESUME-COMPLETION"},
	{Number: "4.3.1.19", Subject: "SUSPEND-COMPLETION"},
	{Number: "4.3.1.20", Subject: "USER-B-FREE"},

	{Number: "4.3.2", Subject: "The flows' place in an individual call"},
	{Number: "4.3.3", Subject: "The flows' place in a group call"},

	{Number: "4.3.4.1.1", Subject: "Individual call sequence: invocation"},
	{Number: "4.3.4.1.2", Subject: "Individual call sequence: cancellation by user A"},
	{Number: "4.3.4.1.3", Subject: "Individual call sequence: the list of requests"},
	{Number: "4.3.4.1.4", Subject: "Individual call sequence: completion"},
	{Number: "4.3.4.1.5", Subject: "Individual call sequence: local rejection"},
	{Number: "4.3.4.1.6", Subject: "Individual call sequence: remote rejection"},
	{Number: "4.3.4.1.7", Subject: "Individual call sequence: user A is busy"},
	{Number: "4.3.4.1.8", Subject: "Individual call sequence: the recall goes unanswered"},
	{Number: "4.3.4.1.9", Subject: "Individual call sequence: B is busy again"},
	{Number: "4.3.4.1.10", Subject: "Individual call sequence: no path to B"},

	{Number: "4.3.4.2.1", Subject: "Group call sequence: invocation"},
	{Number: "4.3.4.2.2", Subject: "Group call sequence: cancellation by user A"},
	{Number: "4.3.4.2.3", Subject: "Group call sequence: the list of requests"},
	{Number: "4.3.4.2.4", Subject: "Group call sequence: completion"},
	{Number: "4.3.4.2.5", Subject: "Group call sequence: local rejection"},
	{Number: "4.3.4.2.6", Subject: "Group call sequence: remote rejection"},
	{Number: "4.3.4.2.7", Subject: "Group call sequence: user A is busy"},
	{Number: "4.3.4.2.8", Subject: "Group call sequence: the recall goes unanswered"},
	{Number: "4.3.4.2.9", Subject: "Group call sequence: B is busy again"},
	{Number: "4.3.4.2.10", Subject: "Group call sequence: no path to B"},

	{Number: "4.4.1", Subject: "Actions of FE1, user A's terminal"},
	{Number: "4.4.2", Subject: "Actions of FE21, user A's SwMI"},
	{Number: "4.4.3", Subject: "Actions of FE25, user B's SwMI"},
	{Number: "4.4.4", Subject: "Actions of FE22, the group's SwMI"},
	{
		Number: "4.4.5", Subject: "Actions of FE5, user B's terminal",
		Descriptive: "It has none.",
	},
	{
		Number: "4.5", Subject: "Where the entities are, in an individual call",
		Untested: "A user A outside TETRA is not tested: the test port shows no external signalling.",
	},
	{
		Number: "4.6", Subject: "Where the entities are, in a group call",
		Untested: "A user A outside TETRA is not tested: the test port shows no external signalling.",
	},
	{
		Number: "4.7", Subject: "Interworking",
		Untested: "The gateway's own reservation, and requests from external users, are not tested: the test port shows no external signalling.",
	},
}
