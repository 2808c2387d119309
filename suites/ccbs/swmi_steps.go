package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

var swmiSteps = forRole(adapters.RoleSwMI, slices.Concat(occupationSteps, invocationSteps, recallSteps))

func forRole(role string, all []gherkin.Step) []gherkin.Step {
	for i := range all {
		all[i].Role = role
	}
	return all
}

// onRequest makes a step of a procedure that needs only the request.
func onRequest(do func(*request, *scene.Scene)) func(*scene.Scene, string) {
	return func(s *scene.Scene, name string) { do(named(s, name), s) }
}

// onCall is onRequest for a procedure that also needs the completing call.
func onCall(do func(*request, *scene.Scene, string)) func(*scene.Scene, string, string) {
	return func(s *scene.Scene, name, call string) { do(named(s, name), s, call) }
}

var occupationSteps = []gherkin.Step{
	{
		Phrase: userOrGroup + ` (?:is|becomes) busy`, Example: "Bob is busy",
		Doc: "The user calls a bystander, who answers; or Carol calls the group.", Do: occupy,
	},
	{
		Phrase:  `{user} is busy in an external network of the kind "(public isdn|path reservation|no ccbs)"`,
		Example: `Bob is busy in an external network of the kind "public isdn"`,
		Doc:     "Gives the control ccbs-external for an external user.", Do: occupyExternal,
	},
	{
		Phrase: userOrGroup + ` (?:becomes|has become) free`, Example: "Bob becomes free",
		Doc: "Ends what an earlier step made the party busy with.", Do: vacate,
	},
	{
		Phrase: `{user} may not be monitored`, Example: "Bob may not be monitored",
		Doc: "The set-up excludes the user from CCBS as user B.",
		Do:  func(s *scene.Scene, user string) { s.Subscribe(user, "ccbs", adapters.Params{"monitored": false}) },
	},
}

var invocationSteps = []gherkin.Step{
	{
		Phrase: `{user}'s call {call} finds ` + userOrGroup + ` busy`, Example: "Dave's call A finds Bob busy",
		Doc: "Sends the set-up, with a priority and an area of its own. A peer answers with DISCONNECT, cause 2.",
		Do:  func(s *scene.Scene, a, call, b string) { newRequest(s, call, a, b).dial(s) },
	},
	{
		Phrase: `{user}'s call {call} has found ` + userOrGroup + ` busy`, Example: "Dave's call A has found Bob busy",
		Doc: "Also expects the call's end, with CCBS-CALL-INFORMATION-RETENTION for a local subscriber.",
		Do:  func(s *scene.Scene, a, call, b string) { newRequest(s, call, a, b).meetBusy(s) },
	},
	{
		Phrase: `{user}'s SwMI has retained call {call} to ` + userOrGroup, Example: "Dave's SwMI has retained call A to the group",
		Doc: "Names a request of a user at a peer, whose call the IUT has not seen.",
		Do:  func(s *scene.Scene, a, call, b string) { newRequest(s, call, a, b) },
	},
	{
		Phrase: `{user} (?:has|can make) request {call} for ` + userOrGroup, Example: "Dave has request A for Bob",
		Doc: "A call that meets busy, and the whole invocation of CCBS on it, wherever the two users are.",
		Do:  func(s *scene.Scene, a, call, b string) { newRequest(s, call, a, b).register(s) },
	},
	{
		Phrase: `request {call} has been withdrawn`, Example: "request A has been withdrawn",
		Doc: "User A, or A's SwMI, cancels the request.", Do: onRequest((*request).withdraw),
	},
	{
		Phrase: `request {call} is no longer monitored`, Example: "request A is no longer monitored",
		Doc: "User A's SwMI suspends the request and resumes it. Though B is free, no CCBS-FREE-NOTIFICATION may come.",
		Do:  onRequest((*request).expectUnmonitored),
	},
	{
		Phrase: `user B's SwMI is about to let request {call} lapse`, Example: "user B's SwMI is about to let request A lapse",
		Doc: "Waits until shortly before the duration timer of FE25 or FE22 expires.", Do: onRequest((*request).nearLapse),
	},
	{
		Phrase: `user B's SwMI has had time to let request {call} lapse`, Example: "user B's SwMI has had time to let request A lapse",
		Doc: "Waits for the whole duration timer of FE25 or FE22.", Do: onRequest((*request).passLapse),
	},
	{
		Phrase: `{user}'s list has (?:no request|requests? ` + requestList + `)`, Example: "Dave's list has requests A and B",
		Doc: "The user sends CCBS-LIST. CCBS-LIST-ACK must give just those requests, each with its CCBSI and user B.",
		Do:  func(s *scene.Scene, user, list string) { expectList(s, user, listed(s, list)...) },
	},
	{
		Phrase: `by then {user}'s list is empty`, Example: "by then Dave's list is empty",
		Doc: "Asks for the list, while what the IUT has sent so far still waits for its steps.",
		Do: func(s *scene.Scene, user string) {
			s.Answer(scene.M(user, flowList))
			s.Expect(listing(s, user, flowListAck, nil))
		},
	},
	{
		Phrase: `\$(\w+) is a CCBSI that no request has`, Example: "$unused is a CCBSI that no request has",
		Doc: "Gives the variable a value.",
		Do: func(s *scene.Scene, variable string) {
			id := 1
			for slices.ContainsFunc(requests(s), func(r *request) bool { return r.id == id }) {
				id++
			}
			s.Remember(variable, id)
		},
	},
}

var recallSteps = []gherkin.Step{
	{
		Phrase: `request {call} (?:has been|can be) recalled`, Example: "request A has been recalled",
		Doc: "B becomes free, or its SwMI says so. User A must get CCBS-RECALL, or its SwMI CCBS-FREE-NOTIFICATION.",
		Do:  onRequest((*request).recall),
	},
	{
		Phrase: `request {call} can be recalled if, and only if, it still stands`, Example: "request A can be recalled if, and only if, it still stands",
		Doc: "Checks what the SwMI said of the request when its completing call failed.", Do: onRequest((*request).recallIfOpen),
	},
	{
		Phrase: `request {call} has been suspended`, Example: "request A has been suspended",
		Doc: "B becomes free while user A is busy. Expects CCBS-USER-B-FREE, and CCBS-SUSPEND-COMPLETION at a peer.",
		Do:  onRequest((*request).suspend),
	},
	{
		Phrase: `the monitoring of request {call} is resumed`, Example: "the monitoring of request A is resumed",
		Doc: "Expects CCBS-RESUME-COMPLETION or CCBS-MONITOR at B's SwMI, which accepts the second.", Do: onRequest((*request).expectResumption),
	},
	{
		Phrase:  `request {call} waits until its user is free, or its recall times out`,
		Example: "request A waits until its user is free, or its recall times out",
		Doc:     "User A has become busy during the recall. Follows either course to its end.", Do: onRequest((*request).interrupt),
	},
	{
		Phrase: `the recall of request {call} (?:is|has been) accepted with call {call}`, Example: "the recall of request A is accepted with call B",
		Doc: "User A sends U-SETUP with CCBS-RECALL-ACCEPTED, or its SwMI SETUP with CCBS-CCBSI.", Do: onCall((*request).accept),
	},
	{
		Phrase: `request {call} reaches user B's side as call {call}`, Example: "request A reaches user B's side as call B",
		Doc: "Expects D-SETUP, or SETUP with CCBS-CCBSI, with the identities and parameters of the call that met busy.",
		Do:  onCall((*request).expectOffer),
	},
	{
		Phrase: `call {call} is alerted and answered`, Example: "call B is alerted and answered",
		Doc: "The called party alerts, under hook signalling, and answers. The IUT must connect the call.", Do: pickUp,
	},
	{
		Phrase: `{user} abandons call {call}`, Example: "Dave abandons call B",
		Doc: "The caller sends U-DISCONNECT, with the dummy identifier if the call has none yet.", Do: abandon,
	},
	{
		Phrase: `request {call} (?:has been|can be) completed by call {call}`, Example: "request A can be completed by call B",
		Doc: "The recall is accepted, and the call offered and answered. A local user A must get CCBS-CANCELLED.", Do: onCall((*request).complete),
	},
	{
		Phrase:  `if request {call} reaches the other SwMI as call {call}, it meets congestion there`,
		Example: "if request A reaches the other SwMI as call B, it meets congestion there",
		Doc:     "Answers a SETUP, if one comes, with DISCONNECT, cause 5.", Do: onCall((*request).refuseIfReached),
	},
	{
		Phrase: `request {call} is kept or cancelled as CCBS-FAILED said`, Example: "request A is kept or cancelled as CCBS-FAILED said",
		Doc: "Checks the flows to B's SwMI, and the list. A cancelled request may be registered again.", Do: onRequest((*request).settle),
	},
	{
		Phrase:  `request {call} is refused in call {call} with the cause {number}, saying whether it is kept`,
		Example: "request A is refused in call B with the cause 2, saying whether it is kept",
		Doc:     "Expects DISCONNECT at user A's SwMI, with that disconnect cause and, unless it is congestion, request maintained.",
		Do:      func(s *scene.Scene, name, call string, cause int) { named(s, name).expectRefusal(s, call, cause) },
	},
	{
		Phrase:  `request {call} is refused in call {call}, saying whether it is kept`,
		Example: "request A is refused in call B, saying whether it is kept",
		Doc:     "Expects DISCONNECT at user A's SwMI, with any cause, and request maintained.",
		Do:      func(s *scene.Scene, name, call string) { named(s, name).expectRefusal(s, call, "any") },
	},
	{
		Phrase:  `(once the congestion ends, )?request {call} is notified again if, and only if, it was kept`,
		Example: "once the congestion ends, request A is notified again if, and only if, it was kept",
		Doc:     "CCBS-FREE-NOTIFICATION may come at once, when the congestion control is turned off, or after B's next call.",
		Do:      func(s *scene.Scene, congested, name string) { named(s, name).notifyIfKept(s, congested != "") },
	},
	{
		Phrase:  `requests ` + requestList + ` are each served, in any order, and (withdrawn|completed|left to time out)`,
		Example: "requests A and B are each served, in any order, and withdrawn",
		Doc:     "Expects CCBS-RECALL or CCBS-FREE-NOTIFICATION for each, at once or when the one before has ended.",
		Do: func(s *scene.Scene, list, end string) {
			switch end {
			case "withdrawn":
				withdrawInTurn(s, listed(s, list))
			case "completed":
				completeInTurn(s, listed(s, list))
			default:
				ignoreInTurn(s, listed(s, list))
			}
		},
	},
}
