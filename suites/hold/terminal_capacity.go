package hold

import (
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps"
)

// These specs fill the terminal with as many held calls as its profile
// declares. Those with one or two calls are scenarios.
func terminalCapacitySpecs() {
	DescribeTable("The declared maximum of calls is held, and retrieved", spec.Needs("ms.hold.max_calls>=3"), allAreRetrieved,
		Entry("oldest first", Label("HOLD-MS-10.4"), func(calls []string) []string { return calls }),
		Entry("from the middle outwards", Label("HOLD-MS-10.5"), func(calls []string) []string {
			middle := len(calls) / 2
			slices.Reverse(calls[:middle])
			return slices.Concat(calls[middle:], calls[:middle])
		}),
	)
	DescribeTable("With the declared maximum of calls held, LOCATION CHANGE",
		spec.Needs("ms.hold.location_change", "ms.hold.max_calls>=3"), allAreRelocated,
		Entry("renumbers them all", Label("HOLD-MS-18.12"), func(calls []string, i int) steps.Fate {
			return steps.Fate{Call: calls[i]}
		}),
		Entry("loses them all", Label("HOLD-MS-18.13"), func(calls []string, i int) steps.Fate {
			return steps.Fate{Call: calls[i], Lost: true}
		}),
		Entry("loses every second one, and renumbers the rest", Label("HOLD-MS-18.14"), func(calls []string, i int) steps.Fate {
			return steps.Fate{Call: calls[i], Lost: i%2 == 1}
		}),
		Entry("gives each the identifier of the next", Label("HOLD-MS-18.15"), func(calls []string, i int) steps.Fate {
			return steps.Fate{Call: calls[i], Takes: calls[(i+1)%len(calls)]}
		}),
	)
}

func mostHeldCalls(s *scene.Scene) []string {
	return strings.Split("ABCDEFG", "")[:s.Profile.Int("ms.hold.max_calls")]
}

func allAreRetrieved(order func(calls []string) []string) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		calls := mostHeldCalls(s)
		s.When("the user makes and holds %d calls", len(calls))
		holdNewCalls(s, calls...)

		for _, call := range order(calls) {
			s.Then("the user can retrieve call %s", call)
			retrieveInTurn(s, call)
		}
	})
}

func allAreRelocated(fate func(calls []string, i int) steps.Fate) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		calls := mostHeldCalls(s)
		s.Given("the user has %d calls on hold, and the terminal roams", len(calls))
		holdNewCalls(s, calls...)
		s.MoveTerminal("")

		s.When("the SwMI reports the changes, the newest call first")
		var fates []steps.Fate
		for i := range slices.Backward(calls) {
			fates = append(fates, fate(calls, i))
		}
		reportLocationChange(s, fates...)

		var kept []string
		for _, f := range fates {
			if !f.Lost {
				kept = append(kept, f.Call)
				continue
			}
			s.Then("the user receives TNCC-RELEASE indication on call %s", f.Call)
			s.Expect(scene.Released(f.Call))
			s.Allow(1, scene.M(scene.TheSwMI, "U-DISCONNECT").On(f.Call))
		}
		for _, call := range kept {
			s.Then("the user can retrieve call %s", call)
			retrieveInTurn(s, call)
		}
	})
}
