package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps"
)

// earlier is a call that has come and gone before a case's own.
const earlier = "X"

// These specs end a hold in each way there is. Only calls that are neither
// retrieved nor cleared count towards the maximum (5.4.1.2.1).
func terminalVacancySpecs() {
	DescribeTable("The declared maximum of calls can still be held after", placeIsFree,
		Entry("a retrieval", Label("HOLD-MS-10.6"), func(s *scene.Scene) { retrieveInTurn(s, earlier) }),
		Entry("the user has cleared a held call", Label("HOLD-MS-10.7"), func(s *scene.Scene) { s.Clear(scene.TheUser, earlier) }),
		Entry("D-DISCONNECT of a held call", Label("HOLD-MS-10.8"), func(s *scene.Scene) { s.Clear(scene.TheSwMI, earlier) }),
		Entry("D-RELEASE of a held call", Label("HOLD-MS-10.9"), func(s *scene.Scene) {
			s.Send(scene.M(scene.TheSwMI, "D-RELEASE").On(earlier))
			s.Expect(scene.Released(earlier))
		}),
		Entry("a final retrieval failure", Label("HOLD-MS-10.10"), func(s *scene.Scene) {
			userRetrieval.ask(s, earlier)
			s.Send(userRetrieval.ack("D-RELEASE", earlier, "unsuccessful").Where("retrieval failure cause", "not retrievable"))
			s.Expect(userRetrieval.failure(earlier))
			s.Expect(scene.Released(earlier))
		}),
		Entry("a refused invocation", Label("HOLD-MS-10.11"), func(s *scene.Scene) {
			userRetrieval.complete(s, earlier)
			userInvocation.ask(s, earlier)
			s.Send(userInvocation.ack("D-INFO", earlier, "unsuccessful").Where("invocation failure cause", "any reason"))
			s.Expect(userInvocation.failure(earlier))
			s.Clear(scene.TheSwMI, earlier)
		}),
		Entry("LOCATION CHANGE has lost a call", Label("HOLD-MS-10.12"), spec.Needs("ms.hold.location_change"), func(s *scene.Scene) {
			s.MoveTerminal("")
			reportLocationChange(s, steps.Fate{Call: earlier, Lost: true})
			s.Expect(scene.Released(earlier))
			awaitSignOff(s)
		}),
		Entry("the migration timer has lost a call", Label("HOLD-MS-10.13"), spec.Needs("ms.hold.migration"), func(s *scene.Scene) {
			s.MoveTerminal("North")
			s.Start(migrationTimer, nil)
			s.ExpectExpiry(migrationTimer, scene.Released(earlier))
			awaitSignOff(s)
		}),
	)
	It("A new call is not on hold for having the identifier of one that was", Label("HOLD-MS-01.6"), identifierIsReused)
}

// awaitSignOff gives the terminal time to signal the end of a call that it has lost (H20).
func awaitSignOff(s *scene.Scene) {
	s.Await(s.ResponseTime(), scene.M(scene.TheSwMI, "U-DISCONNECT").On(earlier))
}

func placeIsFree(end func(*scene.Scene)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("call %s has been on hold, and has ended", earlier)
		holdNewCalls(s, earlier)
		end(s)

		calls := mostHeldCalls(s)
		s.Then("the user can make and hold %d calls", len(calls))
		holdNewCalls(s, calls...)
	})
}

func identifierIsReused() {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		const id = 4660
		s.Given("call %s, whose identifier was %d, has been cleared while on hold", earlier, id)
		s.Call(earlier).Leg(scene.TheSwMI).Renumber(id, nil)
		holdNewCalls(s, earlier)
		s.Clear(scene.TheSwMI, earlier)
		s.Call("A").Leg(scene.TheSwMI).Renumber(id, nil)
		s.Connect(s.Between("A", "Alice", "Carol"))

		s.Then("the user can hold and retrieve call A, which has that identifier")
		userInvocation.complete(s, "A")
		userRetrieval.complete(s, "A")
	})
}
