package hold

import (
	"fmt"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/parked"
)

// swmiMaximumSpecs takes each procedure that counts calls up to the declared maximum.
func swmiMaximumSpecs() {
	Describe("With as many calls on hold as it allows, the SwMI", spec.Needs("swmi.hold.max_calls>=2"), func() {
		It("retrieves each by its own identifier", Label("HOLD-SWMI-06.5"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) { retrieveEach(s, givenMostHeld(s)) })
		})
		It("lists them all, and one fewer as each is cleared", Label("HOLD-SWMI-29.12"), spec.Needs("swmi.hold.interrogation"), func() {
			spec.Play(listDownToNone)
		})
		It("reports them all as changed", Label("HOLD-SWMI-14.9"),
			spec.Needs("swmi.hold.location_change", "swmi.controls.change_identifier"), func() {
				spec.Play(func(s *scene.Scene, _ Gomega) { retrieveEach(s, roamWithMost(s, parked.Changed)) })
			})
		It("reports them all as lost", Label("HOLD-SWMI-14.10"), spec.Needs("swmi.hold.location_change", "swmi.controls.lose_call"), func() {
			spec.Play(loseMost)
		})
		It("hands each over with the same count", Label("HOLD-SWMI-18.7"), spec.Needs("swmi.hold.migration"), func() {
			spec.Play(handOverMost)
		})
		It("takes them all over from another SwMI", Label("HOLD-SWMI-25.7"), spec.Needs("swmi.hold.migration"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) { retrieveEach(s, takeOverMost(s)) })
		})
	})
	It("Calls that were taken over count towards the maximum", Label("HOLD-SWMI-05.8"), spec.Needs("swmi.hold.migration"), func() {
		spec.Play(refuseAfterTakeOver)
	})
}

// swmiLimitSpecs tries one call too many after each event that must not free a place.
func swmiLimitSpecs() {
	DescribeTable("The SwMI refuses one call more than the maximum", oneMoreIsRefused,
		Entry("after an active call has ended", Label("HOLD-SWMI-05.11"), func(s *scene.Scene) {
			holdSeveral(s, mostHeld(s))
			s.Connect(s.Between("Y", "Alice", "Ivan"))
			s.Clear("Alice", "Y")
		}),
		Entry("though one of the others is an incoming call", Label("HOLD-SWMI-05.12"), func(s *scene.Scene) {
			s.Connect(s.Between("Y", "Heidi", "Alice"))
			holdInSwMI(s, "Alice", "Y")
			holdSeveral(s, mostHeld(s)-1)
		}),
		Entry("after roaming has changed their identifiers", Label("HOLD-SWMI-05.13"),
			spec.Needs("swmi.hold.location_change", "swmi.controls.change_identifier"), func(s *scene.Scene) {
				calls := holdSeveral(s, mostHeld(s))
				for _, call := range calls {
					s.Destine("Alice", call, string(parked.Changed))
				}
				s.Roam("Alice")
				heldCalls.ExpectReports(s, "Alice", parked.All(calls, parked.Changed))
			}),
		Entry("after a retrieval was refused for the moment", Label("HOLD-SWMI-05.14"),
			spec.Needs("swmi.hold.temporary_refusal", "swmi.controls.congestion"), func(s *scene.Scene) {
				holdSeveral(s, mostHeld(s))
				s.Control("congestion", adapters.Params{"on": true})
				askToRetrieve(s, "Alice", "H1")
				s.Expect(scene.M("Alice", "D-INFO").On("H1").With("HOLD RETRIEVE ACK").Where("retrieval result", "unsuccessful"))
				s.Control("congestion", adapters.Params{"on": false})
			}),
	)
}

func oneMoreIsRefused(fill func(*scene.Scene)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice has %d calls on hold, and is in call X with Ivan", mostHeld(s))
		fill(s)
		s.Connect(s.Between("X", "Alice", "Ivan"))

		s.When("Alice sends U-INFO on call X with HOLD INVOKE")
		s.Send(scene.M("Alice", "U-INFO").On("X").With("HOLD INVOKE"))

		s.Then("Alice is refused, as the maximum is reached")
		s.Expect(scene.M("Alice", "D-INFO").On("X").With(invokeAckName).Where("invocation failure cause", "maximum reached"))
	})
}

func givenMostHeld(s *scene.Scene) []string {
	s.Given("Alice has held %d calls", mostHeld(s))
	return holdSeveral(s, mostHeld(s))
}

// retrieveEach starts in the middle, so that neither a queue nor a stack passes.
func retrieveEach(s *scene.Scene, calls []string) {
	for i := range calls {
		call := calls[(i+len(calls)/2)%len(calls)]
		s.Then("Alice can take call %s off hold, and clear it", call)
		retrieveInSwMI(s, "Alice", call)
		s.Clear("Alice", call)
	}
}

func listDownToNone(s *scene.Scene, _ Gomega) {
	calls := givenMostHeld(s)
	for n := len(calls); n >= 0; n-- {
		s.When("Alice sends U-FACILITY with HOLD INTERROGATE, with %d calls on hold", n)
		if n < len(calls) {
			s.Clear("Alice", calls[n])
		}
		s.Send(scene.M("Alice", "U-FACILITY").With("HOLD INTERROGATE"))

		s.Then("HOLD INTERROGATE ACK tells Alice of just those")
		expectListing(s, "Alice", calls[:n])
	}
}

func expectAll(s *scene.Scene, calls []string, fate parked.Fate) {
	s.Then("HOLD LOCATION CHANGE tells Alice that %s are %s", strings.Join(calls, ", "), fate)
	heldCalls.ExpectReports(s, "Alice", parked.All(calls, fate))
}

func roamWithMost(s *scene.Scene, fate parked.Fate) []string {
	calls := givenMostHeld(s)
	s.Given("at Alice's next move, each is to be %s", fate)
	for _, call := range calls {
		s.Destine("Alice", call, string(fate))
	}
	s.When("Alice roams")
	s.Roam("Alice")
	expectAll(s, calls, fate)
	return calls
}

func loseMost(s *scene.Scene, _ Gomega) {
	for _, call := range roamWithMost(s, parked.Lost) {
		other := s.Call(call).Called.Name
		s.Then("the lost call %s should be cleared towards %s", call, other)
		shouldClearLost(s, call, other)
	}
}

func handOverMost(s *scene.Scene, _ Gomega) {
	calls := givenMostHeld(s)
	s.When("Alice migrates to North")
	s.Migrate("Alice", "North")
	parked.ExpectProfile(s, "Alice", "North")
	for _, call := range calls {
		s.Then("Alice's call %s is offered to North with HOLD MIGRATION of %d calls, and accepted", call, len(calls))
		heldCalls.ExpectHandOver(s, "Alice", call, "North", len(calls))
		heldCalls.AcceptHandOver(s, "North", call)
	}
	for _, call := range calls {
		s.Then("Alice can clear call %s", call)
		s.Clear("Alice", call)
	}
}

func takeOverMost(s *scene.Scene) []string {
	calls := make([]string, mostHeld(s))
	s.Given("Alice has held %d calls in North", len(calls))
	for _, user := range scene.Users[:len(calls)+1] {
		p := s.Arrange(user)
		p.MNI, p.At = s.MNI("North"), "North"
	}
	s.When("North offers each with HOLD MIGRATION, and Alice migrates into the SwMI")
	for i := range calls {
		calls[i] = s.Between(fmt.Sprint("H", i+1), "Alice", scene.Users[i+1]).Name
		heldCalls.HandIn(s, "North", "Alice", calls[i], parked.Prepare, len(calls))
	}
	s.Arrive("Alice")
	expectAll(s, calls, parked.Survives)
	for _, call := range calls {
		s.Then("call %s is accepted from North with HOLD MIGRATION ACK", call)
		heldCalls.ExpectPrepared(s, call, "North")
	}
	return calls
}

func refuseAfterTakeOver(s *scene.Scene, _ Gomega) {
	calls := takeOverMost(s)
	s.When("Alice calls Ivan as call X, and sends HOLD INVOKE")
	s.Connect(s.Between("X", "Alice", "Ivan"))
	s.Send(scene.M("Alice", "U-INFO").On("X").With("HOLD INVOKE"))

	s.Then("she is refused, as the maximum is reached")
	s.Expect(scene.M("Alice", "D-INFO").On("X").With("HOLD INVOKE ACK").
		Where("invocation result", "unsuccessful").Where("invocation failure cause", "maximum reached"))
	s.Clear("Alice", "X")
	retrieveEach(s, calls)
}
