package hold

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps/parked"
)

// heldCalls gives the shared steps for roaming and migration the names of HOLD.
var heldCalls = parked.Service{
	Name: "HOLD", Report: "HOLD LOCATION CHANGE", Count: "number of calls on hold",
	Timer: locationChangeTimer, Delay: "swmi.hold.prepared_delay",
}

var swmiSteps = slices.Concat(heldCalls.Steps(), []gherkin.Step{
	{
		Phrase: `{user} (?:has held|can hold) call {call}`, Example: "Alice has held call A", Role: adapters.RoleSwMI,
		Doc: "The user, here or in another SwMI, puts the call on hold, and the other party must be notified.", Do: holdInSwMI,
	},
	{
		Phrase: `{user} has called {user} and held call {call}`, Example: "Alice has called Bob and held call A", Role: adapters.RoleSwMI,
		Doc: "Sets a call up, and has its caller put it on hold.", Do: callAndHold,
	},
	{
		Phrase: `Alice (?:has held|holds) as many calls as the SwMI allows`, Example: "Alice has held as many calls as the SwMI allows",
		Role: adapters.RoleSwMI, Doc: "They are H1 with Bob, H2 with Carol, and so on. Ivan stays free.",
		Do: func(s *scene.Scene) { holdSeveral(s, mostHeld(s)) },
	},
	{
		Phrase: `{user} (?:has taken|takes|can take) call {call} off hold`, Example: "Alice can take call A off hold", Role: adapters.RoleSwMI,
		Doc: "The user retrieves the call in U-INFO, and the other party must be notified.", Do: retrieveInSwMI,
	},
	{
		Phrase: `{user} cannot take call {call} off hold`, Example: "Alice cannot take call A off hold", Role: adapters.RoleSwMI,
		Doc: "The user's RETRIEVE must be refused for good, which shows that the SwMI no longer holds the call.", Do: expectGone,
	},
	{
		Phrase: `{user} should not be able to take call {call} off hold after roaming`, Role: adapters.RoleSwMI,
		Example: "Alice should not be able to take call A off hold after roaming",
		Doc:     "For a SwMI without the location change procedure: it refuses RETRIEVE for good, or gives a generic reject.",
		Do:      shouldBeGoneAfterRoaming,
	},
	{
		Phrase: `{user}'s RETRIEVE under the old identifier of call {call} is answered, and should get cause 3 in D-RELEASE`, Role: adapters.RoleSwMI,
		Example: "Alice's RETRIEVE under the old identifier of call A is answered, and should get cause 3 in D-RELEASE",
		Doc:     "Silence fails; any other RETRIEVE ACK is a warning.", Do: expectOutdated,
	},
	{
		Phrase: `the lost call {call} should be cleared towards {user}`, Example: "the lost call A should be cleared towards Bob",
		Role: adapters.RoleSwMI, Doc: "Warns if it is not (H13), and goes on. Another SwMI may have had MIGRATION ACK first, or get a ROSE error.",
		Do: shouldClearLost,
	},
	{
		Phrase: `the retrieval failure cause should not be {text}`, Example: "the retrieval failure cause should not be already cleared",
		Role: adapters.RoleSwMI, Doc: "Warns if the RETRIEVE ACK of the step before has that cause.", Do: discourageCause,
	},
	{
		Phrase:  `{user}'s call {call} fares as the carrier of RETRIEVE ACK says`,
		Example: "Alice's call A fares as the carrier of RETRIEVE ACK says", Role: adapters.RoleSwMI,
		Doc: "Takes any answer that congestion allows, ends the congestion, and checks that the call is then active, held or gone to match.",
		Do:  followCongestedRetrieval,
	},
	{
		Phrase: `HOLD INTERROGATE ACK tells {user} of (?:no call|calls? {text})`, Example: "HOLD INTERROGATE ACK tells Alice of calls A, B (restricted)",
		Role: adapters.RoleSwMI, Doc: "Expects a positive answer that lists just those calls, in any order, each with its other party's address.",
		Do: func(s *scene.Scene, user, calls string) { expectListing(s, user, listedName.FindAllString(calls, -1)) },
	},
})

func mostHeld(s *scene.Scene) int { return s.Profile.Int("swmi.hold.max_calls") }

func callAndHold(s *scene.Scene, user, other, call string) {
	s.Connect(s.Between(call, user, other))
	holdInSwMI(s, user, call)
}

// holdSeveral has Alice hold n calls, and returns their names.
func holdSeveral(s *scene.Scene, n int) (calls []string) {
	for i := 1; i <= n; i++ {
		calls = append(calls, fmt.Sprint("H", i))
		callAndHold(s, "Alice", scene.Users[i], calls[i-1])
	}
	return calls
}

func holdInSwMI(s *scene.Scene, user, call string) {
	overISI := func(peer string) scene.Msg {
		return scene.M(peer, "INFO DEMAND").On(call).Notifying(putOnHold).Where("call status", "on hold")
	}
	if peer := s.Party(user).At; peer != "" {
		s.Send(overISI(peer))
	} else {
		s.Send(scene.M(user, "U-INFO").On(call).With("HOLD INVOKE"))
		s.Expect(scene.M(user, "D-INFO").On(call).With("HOLD INVOKE ACK").Where("invocation result", "successful"))
	}
	switch other := s.Call(call).Other(user); {
	case other.At != "":
		s.Expect(overISI(other.At))
	case other.Number == "":
		s.Expect(scene.M(other.Name, "D-INFO").On(call).Notifying(putOnHold))
	}
}

func askToRetrieve(s *scene.Scene, user, call string) {
	s.Send(scene.M(user, "U-INFO").On(call).With("HOLD RETRIEVE"))
}

func retrievalGranted(user, call string) scene.Msg {
	return scene.M(user, "D-INFO").On(call).With("HOLD RETRIEVE ACK").Where("retrieval result", "successful")
}

func retrieveInSwMI(s *scene.Scene, user, call string) {
	askToRetrieve(s, user, call)
	s.Expect(retrievalGranted(user, call))
	expectRetrievalNotified(s, user, call)
}

func expectRetrievalNotified(s *scene.Scene, user, call string) {
	switch other := s.Call(call).Other(user); {
	case other.At != "":
		pdu := "INFO DEMAND"
		if parked.Arrived(s, call) {
			pdu = "CALL RESTORATION"
		}
		s.Expect(scene.M(other.At, pdu).In("FACILITY").On(call).Notifying(retrieved).Where("call status", "anything but on hold"))
	case other.Number == "":
		s.Expect(scene.M(other.Name, "D-INFO").On(call).Notifying(retrieved))
	}
}
