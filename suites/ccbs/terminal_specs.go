package ccbs

import (
	"fmt"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
)

func terminalSpecs() {
	terminalParameterSpecs()
	terminalIdentitySpecs()
	terminalCapacitySpecs()
}

func terminalParameterSpecs() {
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
		Entry("a withheld identity", Label("CCBS-MS-08.8"), 5, 3, true),
	)
}

func terminalIdentitySpecs() {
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

func terminalCapacitySpecs() {
	It("The terminal keeps as many requests as it declares, each with its own call", Label("CCBS-MS-13.1"),
		spec.Needs("ms.ccbs.max_requests>=2"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				// The cast bounds the count.
				called := scene.Users[1:min(1+s.Profile.Int("ms.ccbs.max_requests"), len(scene.Users))]

				s.When("the user makes %d requests, each for another user", len(called))
				for i, b := range called {
					userRequest(s, fmt.Sprint("R", i+1), b).place(s).retain(s).obtain(s)
				}

				s.Then("the terminal still has each, from the newest to the oldest")
				for _, r := range slices.Backward(requests(s)) {
					r.expectKept(s)
				}
			})
		})
}
