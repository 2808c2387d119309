package cad

import (
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps"
)

// Parts of phrases.
const (
	aCause       = `(?:, with the cause (undefined|restricted (?:basic service|destination|source|area)))?`
	aDispatcher  = `{user}(?: or {user})?`
	aCallersCall = `{user} makes (?:(speech|data|duplex|direct) )?call {call} to {party}`
)

var callSteps = forRole(adapters.RoleSwMI, []gherkin.Step{
	{
		Phrase: aCallersCall, Example: "Alice makes call A to Bob",
		Doc: "Sends a set-up, by default in the basic service that is restricted; a table adds elements. " +
			"Until a step expects the call to go on, any message to the called party fails the case.",
		Do: func(_ gherkin.Context, caller, kind, call, called string, table gherkin.Table) (scene.Action, error) {
			_, err := steps.Apply(scene.Msg{}, table)
			return func(s *scene.Scene) { makeCall(s, caller, kind, call, called, table) }, err
		},
	},
	{
		Phrase:  aDispatcher + ` gets CAD REQUEST for call {call} (call unrelated|in a set-up)` + aCause,
		Example: "Dave gets CAD REQUEST for call A call unrelated",
		Doc:     "Expects REQUEST, and judges each element that it has. Its identifier becomes the variable of the call's name, as $A.",
		Do: func(s *scene.Scene, first, second, call, carrier, cause string) {
			watched(s, call).expectRequest([]string{first, second}, carrier == "in a set-up", cause)
		},
	},
	{
		Phrase: `the caller gets CAD (INTERCEPTED|DIVERTED|ACCEPTED|REJECTED) on call {call}`, Example: "the caller gets CAD DIVERTED on call A",
		Doc: "Expects it in any PDU of the call, with the right cause and dispatcher, if the profile says that it is sent.",
		Do:  func(s *scene.Scene, name, call string) { watched(s, call).present().expectNews(name) },
	},
	{
		Phrase: `call {call} is halted for ` + aDispatcher + aCause, Example: "call A is halted for Dave",
		Doc: "Expects REQUEST, and INTERCEPTED or DIVERTED as the definition says. A dispatcher who is called answers.",
		Do: func(s *scene.Scene, call, first, second, cause string) {
			watched(s, call).halt([]string{first, second}, cause)
		},
	},
	{
		Phrase: `{user} is talking to the dispatcher {user} about call {call} to {party}`, Example: "Alice is talking to the dispatcher Dave about call A to Bob",
		Doc: "Makes a restricted call and has it diverted: at once, or else by DIVERT.",
		Do: func(s *scene.Scene, caller, dispatcher, call, called string) {
			makeCall(s, caller, "", call, called, nil).halt([]string{dispatcher}, "").divert()
		},
	},
	{
		Phrase:  `the (first )?dispatcher answers CAD (ACCEPT|DIVERT|REJECT) for call {call}( call unrelated)?` + aCause,
		Example: "the dispatcher answers CAD ACCEPT for call A",
		Doc:     "Sends it, on the dispatcher's leg if there is one. After the first of two dispatchers accepts, the call is still guarded.",
		Do: func(s *scene.Scene, first, name, call, unrelated, cause string) {
			a := watched(s, call).present()
			a.answer(name, cause, unrelated != "")
			a.guarded = name != "ACCEPT" || first != ""
		},
	},
	authorizationStep(`call {call} is offered to the dispatcher`, "call A is offered to the dispatcher",
		"Expects the set-up that follows DIVERT: over the ISI, a forward switching one.", (*authorization).expectDiversion),
	{
		Phrase: `the dispatcher takes call {call}( as simplex)?`, Example: "the dispatcher takes call A",
		Doc: "The dispatcher answers, and both ends must be connected. An ISI CONNECT must flag the diversion.",
		Do:  func(s *scene.Scene, call, simplex string) { watched(s, call).present().take(simplex != "") },
	},
	authorizationStep(`the caller may get CAD DIVERTED on call {call}`, "the caller may get CAD DIVERTED on call A",
		"Judges it if it comes before the dispatcher has answered.", (*authorization).allowDiverted),
	authorizationStep(`the first dispatcher repeats CAD ACCEPT for call {call}`, "the first dispatcher repeats CAD ACCEPT for call A",
		"Sends it call unrelated, while the second is being asked. The call stays guarded.", func(a *authorization) {
			a.asked[0].answer("ACCEPT", "", true)
			allowRejects(a.s, a.asked[0].dispatcher.Name)
		}),
	authorizationStep(`the dispatcher is released from call {call}`, "the dispatcher is released from call A",
		"Expects the dispatcher's leg to be cleared, if the call was diverted.", (*authorization).expectReleased),
	authorizationStep(`the dispatcher gets CAD CANCEL for call {call}`, "the dispatcher gets CAD CANCEL for call A",
		"Expects it with the identifier of REQUEST.", func(a *authorization) { a.s.Expect(a.cancellations()...) }),
	authorizationStep(`the dispatcher can accept call {call}`, "the dispatcher can accept call A",
		"Sends ACCEPT, and the call must go through to its end.", (*authorization).accept),
	authorizationStep(`the dispatcher can reject call {call}`, "the dispatcher can reject call A",
		"Sends REJECT, and the call must be cleared.", (*authorization).reject),
	authorizationStep(`the dispatcher leaves call {call} unanswered`, "the dispatcher leaves call A unanswered",
		"Waits for 70 s, which outlasts every set-up timer. The SwMI may end the call (D12).", (*authorization).ignore),
	authorizationStep(`the SwMI may end call {call}`, "the SwMI may end call A",
		"Lets the SwMI clear a call that is not authorized, with or without REJECTED and CANCEL.", (*authorization).allowEnd),
	{
		Phrase: `{user} answers CAD ACCEPT for {number} on call {call}, routed to {peer}`, Example: "Dave answers CAD ACCEPT for 77 on call A, routed to North",
		Doc: "Sends it in U-INFO, routed by the MNI if the profile's Facility element has routeing (G2).",
		Do: func(s *scene.Scene, user string, id int, call, peer string) {
			m := scene.M(user, "U-INFO").On(call).With("CAD ACCEPT").Where(interceptedCall, id)
			if s.Profile.Bool("pixit.facility_routeing") {
				m = m.Where("routeing", "by mni").Where("mni", s.MNI(peer))
			}
			s.Send(m)
		},
	},

	callStep(`call {call} goes (?:straight )?through as first requested`, "call A goes through as first requested",
		"Expects the caller's own set-up at the called party, who answers. The caller then clears.", (*watchedCall).goThrough),
	callStep(`the caller abandons call {call}`, "the caller abandons call A",
		"The caller clears, even before the SwMI has given the call an identifier.", (*watchedCall).abandon),
	callStep(`the caller is released from call {call}`, "the caller is released from call A",
		"Expects the caller's leg to be cleared.", (*watchedCall).expectCallerCleared),
	{
		Phrase:  `call {call} goes through, or is halted for {user} for its basic service alone`,
		Example: "call A goes through, or is halted for Dave for its basic service alone",
		Doc:     "Accepts both readings of D14 for a call whose service is restricted, and whose address or area is not.",
		Do:      func(s *scene.Scene, call, dispatcher string) { watched(s, call).eitherReading(dispatcher) },
	},
	{
		Phrase: `call {call} is forward switched to {peer}`, Example: "call A is forward switched to South",
		Doc: "Expects the caller's own set-up as a forward switching SETUP.",
		Do: func(s *scene.Scene, call, _ string) {
			const flag = "forward switching"
			setup := sight(s, watched(s, call).expectOffer())
			setup.require(setup.Text(flag) == "true", flag, true)
		},
	},
})

func forRole(role string, all []gherkin.Step) []gherkin.Step {
	for i := range all {
		all[i].Role = role
	}
	return all
}

func callStep(phrase, example, doc string, do func(*watchedCall)) gherkin.Step {
	return gherkin.Step{Phrase: phrase, Example: example, Doc: doc, Do: func(s *scene.Scene, call string) { do(watched(s, call)) }}
}

func authorizationStep(phrase, example, doc string, do func(*authorization)) gherkin.Step {
	return callStep(phrase, example, doc, func(c *watchedCall) { do(c.present()) })
}

func (a *authorization) ignore() {
	const longerThanT302 = 70 * time.Second
	a.s.Forbid(longerThanT302, scene.M(a.Caller.Name, "CAD ACCEPTED"))
	a.allowEnd()
}

// allowEnd lets the SwMI give up a call that no dispatcher has decided (D12).
func (a *authorization) allowEnd() {
	s := a.s
	s.Allow(1, a.cancellations()...)
	s.Allow(1, a.toCaller("CAD REJECTED"))
	s.Allow(1, a.toCaller("D-RELEASE", "D-DISCONNECT"))
	if a.diverted {
		s.Allow(1, s.Clearing(a.dispatcher.Name, a.Name))
	}
}

// allowRejects lets the SwMI object once to a PDU that it cannot use.
func allowRejects(s *scene.Scene, party string) {
	var rejects []scene.Msg
	for _, name := range []string{"CAD ACTION NOT SUPPORTED", "FUNCTION NOT SUPPORTED"} {
		rejects = append(rejects, scene.M(party, name))
	}
	s.Allow(1, rejects...)
}
