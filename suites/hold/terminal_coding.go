package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps"
)

func terminalCodingSpecs() {
	DescribeTable("INVOKE and RETRIEVE are coded as tables 9 and 14 say, under", requestsAreCoded,
		Entry("the lowest call identifier", Label("HOLD-MS-30.1"), 1),
		Entry("the highest call identifier", Label("HOLD-MS-30.2"), 16383),
		Entry("a call identifier with only its top bit set", Label("HOLD-MS-30.3"), 8192),
	)
	DescribeTable("LOCATION CHANGE takes a held call", spec.Needs("ms.hold.location_change"), boundaryIsRenumbered,
		Entry("from the lowest call identifier to the highest", Label("HOLD-MS-30.4"), 1, 16383),
		Entry("from the highest call identifier to the lowest", Label("HOLD-MS-30.5"), 16383, 1),
	)
	It("A call that was offered with direct set-up is held and retrieved", Label("HOLD-MS-01.7"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("Bob and Alice are in call A, which was offered with direct set-up")
			call := s.Between("A", "Bob", "Alice")
			call.Hook = false
			s.Connect(call)
			s.When("the user puts call A on hold")
			userInvocation.complete(s, "A")
			s.Then("the user can retrieve call A")
			userRetrieval.complete(s, "A")
		})
	})
	It("INTERROGATE is coded as table 7 says", Label("HOLD-MS-30.6"), spec.Needs("ms.hold.interrogation"), func() {
		spec.Play(func(s *scene.Scene, g Gomega) {
			s.When("the user interrogates")
			holdBits.ExpectHeader(g, askWhichAreHeld(s), 0b00101)
			s.Then("the user learns that no call is on hold")
			expectListed(s, g, nil)
		})
	})
}

func requestsAreCoded(id int) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("Alice and Bob are in call A, whose identifier is %d", id)
		s.Call("A").Leg(scene.TheSwMI).Renumber(id, nil)
		s.Connect(s.Between("A", "Alice", "Bob"))

		s.When("the user puts call A on hold")
		invoke := userInvocation.ask(s, "A")
		holdBits.ExpectHeader(g, invoke, 0b00111)
		g.Expect(invoke.Head.Ints("poll response")).To(HaveExactElements(0), "no poll response in an individual call")
		userInvocation.grant(s, "A")

		s.When("the user retrieves call A")
		retrieve := userRetrieval.ask(s, "A")
		holdBits.ExpectHeader(g, retrieve, 0b01110)
		g.Expect(retrieve.Head.Ints("poll response")).NotTo(ContainElement(1), "no poll response in an individual call")
		userRetrieval.grant(s, "A")
	})
}

func boundaryIsRenumbered(from, to int) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("the user has call A on hold, whose identifier is %d, and the terminal roams", from)
		s.Call("A").Leg(scene.TheSwMI).Renumber(from, nil)
		holdNewCalls(s, "A")
		s.MoveTerminal("")

		s.When("the SwMI reports that call A now has the identifier %d", to)
		reportLocationChange(s, steps.Fate{Call: "A", ID: to})

		s.Then("the user can retrieve call A")
		retrieve := userRetrieval.ask(s, "A")
		g.Expect(retrieve.Head.Ints("call identifier")).To(HaveExactElements(to), "the new call identifier")
		userRetrieval.grant(s, "A")
	})
}

func reportLocationChange(s *scene.Scene, fates ...steps.Fate) {
	steps.ReportChanges(s, "D-FACILITY", "HOLD LOCATION CHANGE", fates...)
}
