package ccbs

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
)

var needsTwo = spec.Needs("ms.ccbs.max_requests>=2")

func terminalSpecs() {
	terminalParameterSpecs()
	terminalIdentitySpecs()
	terminalReuseSpecs()
	terminalCapacitySpecs()
}

func terminalParameterSpecs() {
	It("One request's withheld identity does not pass to another", Label("CCBS-MS-08.10"), needsTwo, spec.Needs("ms.clir"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the user has request A for Bob, and request B for Carol with the identity withheld")
			open := userRequest(s, "A", "Bob")
			open.place(s).retain(s).obtain(s)
			withheld := userRequest(s, "B", "Carol")
			withheld.clir = true
			withheld.place(s).retain(s).obtain(s)

			s.Then("each completing call has its own CLIR")
			open.expectKept(s)
			withheld.expectKept(s)
		})
	})
	DescribeTable("The completing call repeats, as the SwMI retained it,",
		func(priority, area int, clir bool) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				s.Given("the SwMI has retained call A with the priority %d, the area %d and CLIR %v, and accepted the request", priority, area, clir)
				r := userRequest(s, "A", "Bob")
				r.clir = clir
				r.place(s)
				r.priority, r.area, r.clir = priority, area, clir
				r.retain(s).obtain(s)
				r.recallUser(s)

				s.When("the user accepts the recall")
				r.userAccepts(s, "B")

				s.Then("the SwMI receives U-SETUP with CCBS-RECALL-ACCEPTED, and those values")
				r.expectSetup(s, "B")
			})
		},
		Entry("no priority and no area", Label("CCBS-MS-08.6"), 0, 0, false),
		Entry("the highest ordinary priority, and all areas", Label("CCBS-MS-08.7"), 11, 15, false),
		Entry("a withheld identity", Label("CCBS-MS-08.8"), spec.Needs("ms.clir"), 5, 3, true),
	)
	It("A data call is completed as a data call", Label("CCBS-MS-08.9"), spec.Needs("ms.ccbs.data_calls"), func() {
		spec.Play(func(s *scene.Scene, g Gomega) {
			s.Given("the user has request A for a data call to Bob, and has been recalled")
			r := userRequest(s, "A", "Bob")
			r.service = circuitData
			g.Expect(r.place(s).circuitMode()).NotTo(BeZero(), "the circuit mode in U-SETUP")
			r.retain(s).obtain(s)
			r.recallUser(s)

			s.When("the user accepts the recall")
			r.userAccepts(s, "B")

			s.Then("the SwMI receives U-SETUP with CCBS-RECALL-ACCEPTED, in that basic service")
			r.expectSetup(s, "B")
		})
	})
}

func terminalIdentitySpecs() {
	It("A rejection that has a CCBSI, as table 16 asks, opens no request", Label("CCBS-MS-04.12"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the user's call A has found Bob busy, and the terminal has asked for CCBS")
			r := userRequest(s, "A", "Bob").place(s).retain(s)
			r.ask(s)

			s.When("the SwMI rejects the request, under the CCBSI %d", r.id)
			refusal := rejected("remote limit reached")
			refusal[ccbsi] = r.id
			r.send(s, scene.TheSwMI, flowRequestAck, refusal)

			s.Then("the user is told, and a recall gives no call")
			s.Expect(r.message(s, scene.TheUser, requestConfirm, rejected("remote limit reached")).On(r.Name))
			r.expectForgotten(s)
		})
	})
	DescribeTable("REQUEST, LIST and RECALL-ACCEPTED are right for",
		func(arrange func(*scene.Scene, *request)) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("the user's call A has found Bob busy")
				r := userRequest(s, "A", "Bob")
				arrange(s, r)
				r.place(s).retain(s)

				s.When("the user asks for CCBS, and the SwMI gives the request the CCBSI %d", r.id)
				r.obtain(s)

				s.Then("the terminal can list the request, and take up its recall")
				r.send(s, scene.TheUser, "TNSS-CCBS-LIST request", nil)
				list := s.Expect(scene.M(scene.TheSwMI, flowList))
				g.Expect(list.Parts[0].Ints(ccbsi)).To(HaveExactElements(r.id), "the CCBSI in LIST")
				r.send(s, scene.TheSwMI, flowListAck, nil)
				r.expect(s, scene.TheUser, "TNSS-CCBS-LIST confirm", nil)
				r.expectKept(s)
			})
		},
		Entry("the CCBSI 0", Label("CCBS-MS-12.1"), func(_ *scene.Scene, r *request) { r.id = 0 }),
		Entry("the highest call identifier", Label("CCBS-MS-12.2"), func(_ *scene.Scene, r *request) {
			r.Leg(scene.TheSwMI).Renumber(1<<14-1, nil)
		}),
		Entry("a user B of another network", Label("CCBS-MS-12.3"), func(s *scene.Scene, _ *request) { s.Arrange("Bob").MNI = s.MNI("North") }),
		Entry("an external user B", Label("CCBS-MS-12.4"), func(s *scene.Scene, _ *request) { s.MakeExternal("Bob") }),
	)
}

func terminalReuseSpecs() {
	It("A call that meets busy under an earlier one's identifier leaves that one's request alone", Label("CCBS-MS-01.4"), needsTwo, func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the user has request A for Bob")
			first := userRequest(s, "A", "Bob")
			first.place(s).retain(s).obtain(s)

			s.Given("the user is calling Carol as call B, to which the SwMI gives the identifier that call A had")
			second := userRequest(s, "B", "Carol")
			second.Leg(scene.TheSwMI).Renumber(first.Leg(scene.TheSwMI).ID(), s.Last())
			second.place(s)

			s.When("the SwMI retains call B")
			second.retain(s)

			s.Then("the terminal still has request A")
			first.expectKept(s)
		})
	})
	It("CALL-INFORMATION-RELEASE names the later of two calls that have had its identifier", Label("CCBS-MS-02.5"), needsTwo, func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the user has request A for Bob, and call B has found Carol busy under the identifier that call A had")
			first := userRequest(s, "A", "Bob")
			first.place(s).retain(s).obtain(s)
			second := userRequest(s, "B", "Carol")
			second.Leg(scene.TheSwMI).Renumber(first.Leg(scene.TheSwMI).ID(), s.Last())
			second.place(s).retain(s)

			s.When("the SwMI releases the information of call B")
			second.send(s, scene.TheSwMI, flowRelease, nil)

			s.Then("the user is told so of call B")
			s.Expect(scene.M(scene.TheUser, "TNSS-"+flowRelease+" indication").On("B"))
		})
	})
	It("A CCBSI that is given again names the new request", Label("CCBS-MS-04.11"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the SwMI has ended request A for Bob, and call B has found Carol busy")
			first := userRequest(s, "A", "Bob")
			first.place(s).retain(s).obtain(s)
			first.end(s, "")
			second := userRequest(s, "B", "Carol").place(s).retain(s)

			s.When("the SwMI accepts request B under the CCBSI that request A had")
			second.id = first.id
			second.obtain(s)

			s.Then("a recall gives the call to Carol")
			second.expectKept(s)
		})
	})
}

func terminalCapacitySpecs() {
	It("The terminal keeps as many requests as it declares, each with its own call", Label("CCBS-MS-13.1"), needsTwo, func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			// The cast bounds the count.
			called := scene.Users[1:min(1+s.Profile.Int("ms.ccbs.max_requests"), len(scene.Users))]

			s.Given("the user has %d requests, each for another user", len(called))
			for _, b := range called {
				r := nthRequest(s, scene.Users[0], b).place(s).retain(s)
				s.Decisive(func() { r.obtain(s) })
			}

			s.Then("the terminal still has each, from the newest to the oldest")
			for _, r := range slices.Backward(requests(s)) {
				r.expectKept(s)
			}
		})
	})
}
