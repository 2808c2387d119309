package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
)

var terminalRequirements = []catalog.Requirement{
	{ID: "HOLD-MS-05", Clauses: []string{"5.7.1"}, Text: "The invocation timer runs at least 5 s, and as declared"},
	{ID: "HOLD-MS-30", Clauses: []string{"5.2"}, Text: "Every PDU that the terminal sends is coded as its table says"},
}

var terminalSteps []gherkin.Step

func terminalSpecs() {
	DescribeTable("INVOKE is coded as table 9 says, under",
		func(id int) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("Alice and Bob are in call A, whose identifier is %d", id)
				s.Call("A").Leg(scene.TheSwMI).Renumber(id, nil)
				s.Connect(s.Between("A", "Alice", "Bob"))

				s.When("the user puts call A on hold")
				s.Send(scene.M(scene.TheUser, "TNSS-HOLD-INVOKE request").On("A"))

				s.Then("the SwMI receives U-INFO on call A with HOLD INVOKE")
				invoke := s.Expect(scene.M(scene.TheSwMI, "U-INFO").On("A").With("HOLD INVOKE"))
				g.Expect(invoke.Head.Ints("poll response")).To(HaveExactElements(0), "no poll response in an individual call")
			})
		},
		Entry("the lowest call identifier", Label("HOLD-MS-30.1"), 1),
		Entry("the highest call identifier", Label("HOLD-MS-30.2"), 16383),
	)
}
