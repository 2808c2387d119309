package cw

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/parked"
)

// wellInsideT2 is insideT2 for a case with a few more exchanges.
const wellInsideT2 = "pixit.response_time<=2s|swmi.cw.waiting_timer>=60s"

// swmiPlaceSpecs checks that the maximum counts the calls that were let wait,
// and have been neither accepted nor cleared (5.4.2.2.1).
func swmiPlaceSpecs() {
	DescribeTable("No call beyond the maximum can wait after", spec.Needs(wellInsideT2), noPlaceIsFreed,
		// With seven waiting, no user would be left to be in that call.
		Entry("the active call has ended", Label("CW-SWMI-07.22"), spec.Needs("swmi.cw.max_calls<=6"), func(s *scene.Scene) {
			s.Connect(s.Between("A", "Alice", "Heidi"))
			letAllWait(s, mostCalls(s))
			s.Clear("Heidi", "A")
		}),
		Entry("the user has deactivated the service, and activated it", Label("CW-SWMI-07.15"), spec.Needs("swmi.cw.activation"),
			func(s *scene.Scene) {
				letAllWait(s, mostCalls(s))
				switchService(s, "Alice", false)
				switchService(s, "Alice", true)
			}),
		Entry("roaming has changed the identifiers", Label("CW-SWMI-07.16"),
			spec.Needs("swmi.cw.location_change", "swmi.controls.change_identifier"), func(s *scene.Scene) {
				calls := mostCalls(s)
				letAllWait(s, calls)
				roamWith(s, calls, parked.Changed)
			}),
	)
	DescribeTable("As many calls as declared can wait after", spec.Needs(wellInsideT2), noPlaceIsTaken,
		Entry("a waiting call was lost in roaming", Label("CW-SWMI-07.17"),
			spec.Needs("swmi.cw.location_change", "swmi.controls.lose_call"), func(s *scene.Scene) {
				letWait(s, "Alice", "Ivan", "X")
				roamWith(s, []string{"X"}, parked.Lost)
				s.Recommend(s.Clearing("Ivan", "X"))
			}),
		Entry("an invocation was refused", Label("CW-SWMI-07.18"), spec.Needs("swmi.cw.activation"), func(s *scene.Scene) {
			switchService(s, "Alice", false)
			s.Ring(s.Between("X", "Ivan", "Alice"))
			s.Send(invocation("Alice", "X"))
			s.Expect(invocationFailure("Alice", "D-INFO", "X", "not activated"))
			s.Clear("Alice", "X")
			switchService(s, "Alice", true)
		}),
		Entry("the active call was put on hold", Label("CW-SWMI-07.21"), spec.Needs("swmi.hold.supported"), func(s *scene.Scene) {
			const putOnHold = 11
			s.Subscribe("Alice", "hold", adapters.Params{})
			s.Connect(s.Between("X", "Ivan", "Alice"))
			s.Send(scene.M("Alice", "U-INFO").On("X").With("HOLD INVOKE"))
			s.Expect(scene.M("Alice", "D-INFO").On("X").With("HOLD INVOKE ACK").Where("invocation result", "successful"))
			s.Expect(scene.M("Ivan", "D-INFO").On("X").Notifying(putOnHold))
		}),
		Entry("T2 has ended a waiting call", Label("CW-SWMI-07.19"), func(s *scene.Scene) {
			letWait(s, "Alice", "Ivan", "X")
			s.Should(func() {
				s.ExpectWithin(s.Profile.Duration("swmi.cw.waiting_timer")*2, s.Clearing("Ivan", "X"))
				s.Expect(s.Clearing("Alice", "X"))
			})
		}),
	)
	It("Of two calls that are offered for the last place, only the first to be invoked waits", Label("CW-SWMI-07.20"),
		spec.Needs(wellInsideT2), func() { spec.Play(raceForLastPlace) })
}

func roamWith(s *scene.Scene, calls []string, fate parked.Fate) {
	for _, call := range calls {
		s.Destine("Alice", call, string(fate))
	}
	s.Roam("Alice")
	announce(s, "Alice", len(calls), "U-RESTORE")
	waitingCalls.ExpectReports(s, "Alice", parked.All(calls, fate))
}

func noPlaceIsFreed(fill func(*scene.Scene)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice has let as many calls wait as declared, and that has happened")
		fill(s)
		expectNoMore(s)
	})
}

// noPlaceIsTaken only warns of a call that is not offered, which is a note's matter.
func noPlaceIsTaken(before func(*scene.Scene)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("that has happened to Ivan's call X to Alice")
		before(s)
		calls := mostCalls(s)
		last := s.Call(calls[len(calls)-1])
		s.Given("Alice has let %d calls wait", len(calls)-1)
		letAllWait(s, calls[:len(calls)-1])

		s.When("%s dials Alice as call %s, which should be offered", last.Caller.Name, last.Name)
		s.Send(s.SetupOf(last))
		s.Should(func() { s.ExpectOffer(last) })

		s.Then("Alice can let it wait")
		s.Send(invocation("Alice", last.Name))
		s.Expect(notification(last.Caller, last.Name))
	})
}

// raceForLastPlace reaches the refusal even in a SwMI that offers no call at the
// maximum. One that counts the calls it has offered may turn the second away.
func raceForLastPlace(s *scene.Scene, _ Gomega) {
	calls := mostCalls(s)
	last, extra := s.Call(calls[len(calls)-1]), s.Between("X", "Ivan", "Alice")
	s.Given("Alice has let %d calls wait, call %s rings, and Ivan dials her as call X", len(calls)-1, last.Name)
	letAllWait(s, calls[:len(calls)-1])
	s.Ring(last)
	s.Send(s.SetupOf(extra))
	offered := s.Expect(s.Clearing("Ivan", "X"), s.Offer(extra)).Alternative == 1

	s.Then("Alice can let call %s wait, and is refused for call X if that was offered", last.Name)
	s.Send(invocation("Alice", last.Name))
	s.Expect(notification(last.Caller, last.Name))
	if offered {
		expectRefusal(s)
	}
}
