package ccbs

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

var terminalSteps = forRole(adapters.RoleMS, []gherkin.Step{
	{
		Phrase: `the user is calling ` + userOrGroup + ` as call {call}`, Example: "the user is calling Bob as call A",
		Doc: "Takes a call that is to meet busy as far as D-CALL PROCEEDING.",
		Do:  func(s *scene.Scene, b, call string) { userRequest(s, call, b).place(s) },
	},
	{
		Phrase: `the user's call {call} has found ` + userOrGroup + ` busy`, Example: "the user's call A has found Bob busy",
		Doc: "The SwMI clears the call, with CCBS-CALL-INFORMATION-RETENTION.",
		Do:  func(s *scene.Scene, call, b string) { userRequest(s, call, b).place(s).retain(s) },
	},
	{
		Phrase: `the terminal has asked for request {call}`, Example: "the terminal has asked for request A",
		Doc: "The user invokes CCBS on the call, and the SwMI receives CCBS-REQUEST.", Do: onRequest((*request).ask),
	},
	{
		Phrase: `the user has request {call} for ` + userOrGroup, Example: "the user has request A for Bob",
		Doc: "A call that meets busy, and the whole invocation of CCBS on it.",
		Do:  func(s *scene.Scene, call, b string) { userRequest(s, call, b).place(s).retain(s).obtain(s) },
	},
	{
		Phrase: `the terminal lets call {call} go`, Example: "the terminal lets call A go",
		Doc: "Follows D-DISCONNECT: expects TNCC-RELEASE indication and, in an individual call, U-RELEASE.", Do: expectLetGo,
	},
	{
		Phrase: `the user has been recalled for request {call}`, Example: "the user has been recalled for request A",
		Doc: "The SwMI sends CCBS-RECALL, which must reach the user.", Do: onRequest((*request).recallUser),
	},
	{
		Phrase: `the terminal sets request {call} up as call {call}`, Example: "the terminal sets request A up as call B",
		Doc: "Expects U-SETUP with CCBS-RECALL-ACCEPTED, to user B, with the retained parameters. The SwMI sends D-CALL PROCEEDING.",
		Do:  onCall((*request).expectSetup),
	},
	{
		Phrase: `the user has accepted the recall of request {call} with call {call}`, Example: "the user has accepted the recall of request A with call B",
		Doc: "From CCBS-RECALL to the D-CALL PROCEEDING of the completing call.", Do: onCall((*request).takeUp),
	},
	{
		Phrase: `the terminal still has request {call}`, Example: "the terminal still has request A",
		Doc: "A recall, once accepted, must give the retained call, which the SwMI then releases.", Do: onRequest((*request).expectKept),
	},
	{
		Phrase: `the terminal should still have request {call}`, Example: "the terminal should still have request A",
		Doc: "The same, where a miss is a warning.",
		Do:  onRequest(func(r *request, s *scene.Scene) { s.Should(func() { r.expectKept(s) }) }),
	},
	{
		Phrase: `the terminal no longer has request {call}`, Example: "the terminal no longer has request A",
		Doc: "A recall, though the user accepts it, must give no call.", Do: onRequest((*request).expectForgotten),
	},
	{
		Phrase: `the terminal no longer has the details of call {call}`, Example: "the terminal no longer has the details of call A",
		Doc: "The user invokes CCBS on the call, and no CCBS-REQUEST may come.", Do: onRequest((*request).expectDiscarded),
	},
	{
		Phrase:  `the SwMI has ended request {call} with CCBS-CANCELLED (?:alone|in (D-ALERT|D-CONNECT))`,
		Example: "the SwMI has ended request A with CCBS-CANCELLED in D-ALERT",
		Doc:     "A carrier is that of a completing call, which is then cleared. The user may be told.", Do: onCall((*request).end),
	},
	{
		Phrase:  `the SwMI's list of (?:no request|requests? ` + requestList + `) reaches the user`,
		Example: "the SwMI's list of requests A and B reaches the user",
		Doc:     "Sends CCBS-LIST-ACK, and expects the confirm to have the same entries, in any order.",
		Do:      func(s *scene.Scene, list string) { relayList(s, listed(s, list)...) },
	},
})
