package hold

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/internal/tester"
)

var terminalSteps = []gherkin.Step{
	{
		Phrase: `the user has ` + steps.SeveralCalls + ` on hold`, Example: "the user has calls A and B on hold", Role: adapters.RoleMS,
		Doc: "The user calls Bob, then Carol and so on, and puts each call on hold.",
		Do:  func(s *scene.Scene, calls string) { holdNewCalls(s, steps.Calls(calls)...) },
	},
	{
		Phrase: `the user (?:has put|puts|can put) call {call} on hold`, Example: "the user can put call A on hold", Role: adapters.RoleMS,
		Doc: "The whole invocation, from the request to its confirm. It shows that the call was active.",
		Do:  userInvocation.complete,
	},
	{
		Phrase: `the user (?:has retrieved|retrieves|can retrieve) call {call}`, Example: "the user can retrieve call A", Role: adapters.RoleMS,
		Doc: "The whole retrieval, from the request to its confirm. It shows that the call was held, under its present identifier.",
		Do:  userRetrieval.complete,
	},
	{
		Phrase: `the user can retrieve ` + steps.SeveralCalls + ` in turn`, Example: "the user can retrieve calls B and A in turn", Role: adapters.RoleMS,
		Doc: "Retrieves each call, and clears it before the next.",
		Do:  func(s *scene.Scene, calls string) { retrieveInTurn(s, steps.Calls(calls)...) },
	},
	{
		Phrase: `the terminal has asked for the (invocation|retrieval) (?:of|on) call {call}`, Role: adapters.RoleMS,
		Example: "the terminal has asked for the retrieval of call A",
		Doc:     "The user makes the request, and the SwMI receives HOLD INVOKE or RETRIEVE. The request's timer starts.",
		Do:      func(s *scene.Scene, request, call string) { userRequests[request].ask(s, call) },
	},
	{
		Phrase: `the SwMI grants the retrieval of call {call}`, Example: "the SwMI grants the retrieval of call A", Role: adapters.RoleMS,
		Doc: "Sends a positive RETRIEVE ACK: in D-INFO or, after U-TX DEMAND, as pixit.hold.tx_demand_answer says.",
		Do:  func(s *scene.Scene, call string) { s.Send(userRetrieval.acceptance(s, call)) },
	},
	{
		Phrase: `the terminal sends RETRIEVE on call {call}, at once or when the (.+ timer) expires`, Role: adapters.RoleMS,
		Example: "the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires",
		Doc:     "Expects HOLD RETRIEVE within the response time, or else judges the timer by it. The retrieval timer starts.",
		Do: func(c gherkin.Context, call, name string) (scene.Action, error) {
			timer, err := c.Services.Timer(name)
			return func(s *scene.Scene) { retrieveAtOnceOrAtExpiry(s, call, timer) }, err
		},
	},
	{
		Phrase: `the invocation on call {call} fails when its timer expires`, Role: adapters.RoleMS,
		Example: "the invocation on call A fails when its timer expires",
		Doc:     "Judges the timer by a negative confirm or a repeated INVOKE. The SwMI refuses a repeat, and the user must learn of the failure.",
		Do:      invocationTimesOut,
	},
	{
		Phrase: `the retrieval of call {call} may fail or be repeated when its timer expires`, Role: adapters.RoleMS,
		Example: "the retrieval of call A may fail or be repeated when its timer expires",
		Doc:     "Judges the timer by a negative confirm or a repeated RETRIEVE. The SwMI grants a repeat.",
		Do:      func(s *scene.Scene, call string) { retrievalTimesOut(s, call, false) },
	},
	{
		Phrase: `the terminal repeats RETRIEVE under the new identifier of call {call}`, Role: adapters.RoleMS,
		Example: "the terminal repeats RETRIEVE under the new identifier of call A",
		Doc:     "Expects it in answer to LOCATION CHANGE, or else when the retrieval timer expires. That timer starts again.",
		Do:      repeatUnderNewIdentifier,
	},
	{
		Phrase: `the repeated retrieval of call {call} times out in its turn`, Role: adapters.RoleMS,
		Example: "the repeated retrieval of call A times out in its turn",
		Doc:     "Judges the restarted timer by a negative confirm or another RETRIEVE, which the SwMI grants.",
		Do:      retrievalTimesOutAgain,
	},
	{
		Phrase: `the terminal should repeat the invocation on call {call}`, Role: adapters.RoleMS,
		Example: "the terminal should repeat the invocation on call A",
		Doc:     "Expects INVOKE again, no sooner than its timer's minimum. The user may be told of the failure.",
		Do:      shouldInvokeAgain,
	},
	{
		Phrase:  `the terminal should repeat RETRIEVE on call {call} when the retrieval timer, or else the roaming timer, expires`,
		Example: "the terminal should repeat RETRIEVE on call A when the retrieval timer, or else the roaming timer, expires",
		Doc:     "Follows roaming before or during a retrieval. The terminal may first wait to learn that the identifier stands.",
		Role:    adapters.RoleMS, Do: shouldRetrieveAgain,
	},
	{
		Phrase: `the terminal or its user retrieves call {call} after all`, Example: "the terminal or its user retrieves call A after all",
		Role: adapters.RoleMS,
		Doc:  "The terminal repeats RETRIEVE by itself; or it reports the failure, and the user asks again. The SwMI grants it.",
		Do:   resumeRetrieval,
	},
	{
		Phrase: `the SwMI answers no INVOKE on call {call}, until the terminal gives up`, Role: adapters.RoleMS,
		Example: "the SwMI answers no INVOKE on call A, until the terminal gives up",
		Doc:     "Holds each repeat to the timer's minimum. A terminal that does not give up is refused in the end.",
		Do:      ignoreInvocations,
	},
	{
		Phrase: `the SwMI puts off every RETRIEVE on call {call}, until the terminal gives up`, Role: adapters.RoleMS,
		Example: "the SwMI puts off every RETRIEVE on call A, until the terminal gives up",
		Doc:     "Answers each with a temporary failure. A terminal that does not give up is granted the call in the end, and holds it again.",
		Do:      putOffRetrievals,
	},
	{
		Phrase: `the terminal may repeat the retrieval of call {call}, or give it up`, Role: adapters.RoleMS,
		Example: "the terminal may repeat the retrieval of call A, or give it up",
		Doc:     "Allows RETRIEVE and a negative confirm, in a case that is about something else.",
		Do: func(s *scene.Scene, call string) {
			s.Allow(tester.Unlimited, userRetrieval.pdu(call), userRetrieval.failure(call))
		},
	},
	{
		Phrase: `call {call} is lost, no sooner than the migration timer's minimum after the migration`, Role: adapters.RoleMS,
		Example: "call A is lost, no sooner than the migration timer's minimum after the migration",
		Doc:     "Expects TNCC-RELEASE indication, where a later move may have started the timer again.",
		Do:      lostAfterMigration,
	},
	{
		Phrase: `the terminal may react to the stray (INVOKE|RETRIEVE) ACK on call {call}`, Role: adapters.RoleMS,
		Example: "the terminal may react to the stray INVOKE ACK on call A",
		Doc:     "Lets the terminal reject an ACK that answers no open request, or pass it on to its user.",
		Do:      allowStrayAck,
	},
	{
		Phrase:  `the terminal should ignore the stray (?:INVOKE|RETRIEVE) ACK, and call {call} should still be (active|held)`,
		Example: "the terminal should ignore the stray INVOKE ACK, and call A should still be active", Role: adapters.RoleMS,
		Doc: "Warns unless the user hears nothing, and can then hold or retrieve the call. The terminal may reject the ACK.",
		Do:  shouldIgnoreStrayAck,
	},
	{
		Phrase: `the user gets INFORM ([123]) on call {call}, if the profile declares it`, Role: adapters.RoleMS,
		Example: "the user gets INFORM 1 on call A, if the profile declares it",
		Doc:     "Expects that optional indication. Where it is not declared, it may still come once.",
		Do: func(s *scene.Scene, number, call string) {
			s.ExpectIfDeclared("ms.hold.inform_"+number, scene.M(scene.TheUser, "TNSS-HOLD-INFORM "+number+" indication").On(call))
		},
	},
}
