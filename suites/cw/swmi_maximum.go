package cw

import (
	"fmt"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/parked"
)

// calledPartyBusy is the disconnect cause (EN 300 392-2, 14.8.18).
const calledPartyBusy = 2

// insideT2 leaves out a SwMI so slow that the first of its many calls could
// time out before the case has ended.
const insideT2 = "swmi.cw.max_calls<=3|pixit.response_time<=2s|swmi.cw.waiting_timer>=50s"

// swmiMaximumSpecs takes each procedure that counts calls up to the declared
// maximum. T2 runs from the first call on, so they overlap what they can.
func swmiMaximumSpecs() {
	Describe("With as many calls waiting as it allows, the SwMI", spec.Needs(insideT2), func() {
		DescribeTable("refuses one more in D-RELEASE, for a user", spec.Needs("swmi.cw.offers_at_maximum"), oneMoreIsRefused,
			// With seven waiting, no user would be left to be in that call.
			Entry("who is in a call", Label("CW-SWMI-07.6"), spec.Needs("swmi.cw.max_calls<=6"), true),
			Entry("who has only those (W9)", Label("CW-SWMI-07.7"), false),
		)
		It("lets no further call wait, if it does not offer one", Label("CW-SWMI-07.8"), spec.Needs("!swmi.cw.offers_at_maximum"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) { oneMoreCannotWait(s, givenMostWaiting(s)) })
		})
		It("lets no further call wait, if it took them over", Label("CW-SWMI-07.14"), spec.Needs("swmi.cw.migration"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) { oneMoreCannotWait(s, takeOverMost(s)) })
		})
		DescribeTable("lets another wait once", placeIsFreed,
			Entry("a caller has given up", Label("CW-SWMI-07.9"), func(s *scene.Scene) { s.Clear("Bob", "W1") }),
			Entry("the user has refused one", Label("CW-SWMI-07.10"), func(s *scene.Scene) { s.Clear("Alice", "W1") }),
			Entry("the user has accepted one", Label("CW-SWMI-07.11"), func(s *scene.Scene) { accept(s, "Alice", "W1") }),
		)
		It("lets a call wait for another user", Label("CW-SWMI-07.13"), spec.Needs("swmi.cw.max_calls<=6"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				givenMostWaiting(s)
				s.Then("Heidi can let Ivan's call X wait")
				letWait(s, "Heidi", "Ivan", "X")
			})
		})
	})
	Describe("When a user moves with the most waiting calls, the SwMI", spec.Needs("swmi.cw.max_calls>=2", insideT2), swmiMaximumMoveSpecs)
	swmiPlaceSpecs()
}

func swmiMaximumMoveSpecs() {
	It("reports them all as changed", Label("CW-SWMI-08.10"), spec.Needs("swmi.cw.location_change", "swmi.controls.change_identifier"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) { expectWaiting(s, roamWithMost(s, parked.Changed)) })
	})
	It("reports them all as lost", Label("CW-SWMI-08.11"), spec.Needs("swmi.cw.location_change", "swmi.controls.lose_call"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			calls := roamWithMost(s, parked.Lost)
			s.Then("each should be cleared towards its caller")
			s.Should(func() { expectCallersCleared(s, calls) })
		})
	})
	It("hands each over with the same count", Label("CW-SWMI-11.7"), spec.Needs("swmi.cw.migration"), func() { spec.Play(handOverMost) })
	It("takes them all over from another SwMI", Label("CW-SWMI-16.6"), spec.Needs("swmi.cw.migration"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) { expectWaiting(s, takeOverMost(s)) })
	})
}

// mostCalls names as many calls to Alice as may wait: W1 from Bob, W2 from
// Carol, and so on. Ivan stays free.
func mostCalls(s *scene.Scene) []string {
	calls := make([]string, s.Profile.Int("swmi.cw.max_calls"))
	for i := range calls {
		calls[i] = s.Between(fmt.Sprint("W", i+1), scene.Users[i+1], "Alice").Name
	}
	return calls
}

func givenMostWaiting(s *scene.Scene) []string {
	calls := mostCalls(s)
	s.Given("Alice has let %d calls wait", len(calls))
	letAllWait(s, calls)
	return calls
}

func letAllWait(s *scene.Scene, calls []string) {
	for _, call := range calls {
		s.Answer(s.SetupOf(s.Call(call)))
		s.ExpectOffer(s.Call(call))
		s.Answer(invocation("Alice", call))
	}
	for _, call := range calls {
		s.Expect(notification(s.Call(call).Caller, call))
	}
}

func expectCallersCleared(s *scene.Scene, calls []string) {
	for _, call := range calls {
		s.Expect(s.Clearing(s.Call(call).Caller.Name, call))
	}
}

// expectWaiting shows by their effect that the calls are waiting under the
// identifiers that Alice has.
func expectWaiting(s *scene.Scene, calls []string) {
	s.Then("Alice can clear each of %s", strings.Join(calls, ", "))
	for _, call := range calls {
		s.Answer(scene.M("Alice", "U-DISCONNECT").On(call))
	}
	for _, call := range calls {
		s.Expect(s.Clearing("Alice", call))
	}
	expectCallersCleared(s, calls)
}

func oneMoreIsRefused(busy bool) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		if busy {
			s.Given("Alice and Heidi are in call A")
			s.Connect(s.Between("A", "Alice", "Heidi"))
		}
		calls := givenMostWaiting(s)
		s.Given("Ivan rings Alice as call X")
		s.Ring(s.Between("X", "Ivan", "Alice"))

		s.When("Alice sends U-ALERT on call X with CW INVOKE, and is refused")
		expectRefusal(s)
		expectWaiting(s, calls)
	})
}

func expectRefusal(s *scene.Scene) {
	s.Send(invocation("Alice", "X"))
	s.Expect(invocationFailure("Alice", "D-RELEASE", "X", "maximum reached").Where("disconnect cause", calledPartyBusy))
	s.Expect(s.Clearing("Ivan", "X"))
}

// oneMoreCannotWait also shows that the other calls still wait.
func oneMoreCannotWait(s *scene.Scene, calls []string) {
	expectNoMore(s)
	expectWaiting(s, calls)
}

// expectNoMore holds a SwMI that offers one call too many to the "shall" alone.
func expectNoMore(s *scene.Scene) {
	s.When("Ivan dials Alice as call X, which is cleared, or else refused when she invokes")
	extra := s.Between("X", "Ivan", "Alice")
	s.Send(s.SetupOf(extra))
	if s.Expect(s.Clearing("Ivan", "X"), s.Offer(extra)).Alternative == 1 {
		expectRefusal(s)
	}
}

func placeIsFreed(free func(*scene.Scene)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		givenMostWaiting(s)
		s.Given("call W1 waits no more")
		free(s)

		s.When("Ivan dials Alice as call X, which should be offered")
		extra := s.Between("X", "Ivan", "Alice")
		s.Send(s.SetupOf(extra))
		s.Should(func() { s.ExpectOffer(extra) })

		s.Then("Alice can let it wait")
		s.Send(invocation("Alice", "X"))
		s.Expect(notification(extra.Caller, "X"))
	})
}

func expectAll(s *scene.Scene, calls []string, carrier string, fate parked.Fate) {
	s.Then("Alice announces %d waiting calls, and is told that all are %s", len(calls), fate)
	announce(s, "Alice", len(calls), carrier)
	waitingCalls.ExpectReports(s, "Alice", parked.All(calls, fate))
}

func roamWithMost(s *scene.Scene, fate parked.Fate) []string {
	calls := givenMostWaiting(s)
	s.Given("at Alice's next move, each is to be %s", fate)
	for _, call := range calls {
		s.Destine("Alice", call, string(fate))
	}
	s.When("Alice roams")
	s.Roam("Alice")
	expectAll(s, calls, "U-RESTORE", fate)
	return calls
}

func handOverMost(s *scene.Scene, _ Gomega) {
	calls := givenMostWaiting(s)
	s.When("Alice migrates to North")
	s.Migrate("Alice", "North")
	for _, call := range calls {
		s.Then("Alice's call %s is offered to North with CW MIGRATION of %d calls, and accepted", call, len(calls))
		waitingCalls.ExpectHandOver(s, "Alice", call, "North", len(calls))
		waitingCalls.AcceptHandOver(s, "North", call)
	}
	s.Then("Alice's CW profile goes to North, if one is due")
	expectProfile(s, "Alice", "North")

	s.Then("North can clear each call")
	for _, call := range calls {
		s.Answer(scene.M("North", "DISCONNECT").On(call).Where("disconnect cause", calledPartyBusy))
	}
	expectCallersCleared(s, calls)
}

func takeOverMost(s *scene.Scene) []string {
	calls := mostCalls(s)
	s.Given("%d calls wait for Alice in North", len(calls))
	for _, call := range calls {
		waitElsewhere(s, s.Call(call).Caller.Name, call, "Alice", "North")
	}
	s.When("North offers each with CW MIGRATION, and Alice migrates into the SwMI")
	for _, call := range calls {
		waitingCalls.HandIn(s, "North", "Alice", call, parked.Prepare, len(calls))
	}
	s.Arrive("Alice")
	expectAll(s, calls, "U-FACILITY", parked.Survives)
	for _, call := range calls {
		s.Then("call %s is accepted from North with CW MIGRATION ACK", call)
		waitingCalls.ExpectPrepared(s, call, "North")
	}
	return calls
}
