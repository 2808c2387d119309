package cw

import (
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

func terminalCodingSpecs() {
	DescribeTable("INVOKE is coded as table 11 says, and the call accepted, under", invocationIsCoded,
		Entry("the lowest call identifier", Label("CW-MS-19.3"), 1),
		Entry("the highest call identifier", Label("CW-MS-19.4"), 16383),
	)
	DescribeTable("The terminal codes, bit for bit,", spec.Needs("ms.cw.activation"),
		func(request string, pduType int) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.When("the user asks for %s", request)
				raw.ExpectCodedAs(s, g, requestInTerminal(s, request).Parts[0].PDU, cwBits.Header(pduType))
			})
		},
		Entry("ACTIVATE (table 6)", Label("CW-MS-19.5"), "ACTIVATE", 0b00101),
		Entry("DEACTIVATE (table 8)", Label("CW-MS-19.6"), "DEACTIVATE", 0b00111),
	)
	DescribeTable("LOCATION CHANGE is coded as table 12 says, and its ACK takes a call", spec.Needs("ms.cw.location_change"), boundaryIsRenumbered,
		Entry("from the lowest call identifier to the highest", Label("CW-MS-19.7"), 1, 16383),
		Entry("from the highest call identifier to the lowest", Label("CW-MS-19.8"), 16383, 1),
	)
}

func invocationIsCoded(id int) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("the user is busy, and Carol rings as call B, whose identifier is %d", id)
		busyWithWaiting(s)
		s.Call("B").Leg(scene.TheSwMI).Renumber(id, nil)
		s.Ring(s.Between("B", "Carol", "Alice"))

		s.When("the user lets call B wait")
		raw.ExpectCodedAs(s, g, invokeInTerminal(s, "B").Parts[0].PDU, cwBits.Header(0b01010))

		s.Then("the user can accept call B, once call A has ended")
		s.Clear(scene.TheSwMI, "A")
		g.Expect(acceptInTerminal(s, "B").Head.Ints("call identifier")).To(HaveExactElements(id), "the call's identifier")
	})
}

func boundaryIsRenumbered(from, to int) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("the user has call B waiting, whose identifier is %d, and the terminal roams", from)
		s.Call("B").Leg(scene.TheSwMI).Renumber(from, nil)
		freeWithWaiting(s, "B")
		s.MoveTerminal("")

		s.Then("the terminal announces 1 waiting call")
		raw.ExpectCodedAs(s, g, expectAnnouncement(s, 1).Parts[0].PDU, cwBits.Header(0b01100)+"001")

		s.When("the SwMI reports that call B now has the identifier %d", to)
		steps.ReportChanges(s, "D-FACILITY", locationChangeAck, steps.Fate{Call: "B", ID: to})

		s.Then("the user can accept call B")
		g.Expect(acceptInTerminal(s, "B").Head.Ints("call identifier")).To(HaveExactElements(to), "the new call identifier")
	})
}

// These specs fill the terminal with as many waiting calls as its profile
// declares. Those with one or two calls are scenarios.
func terminalCapacitySpecs() {
	Describe("With the declared maximum of calls waiting,", spec.Needs("ms.cw.max_calls>=3"), func() {
		It("the one in the middle is accepted, and the others wait on", Label("CW-MS-03.5"), func() {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				calls := mostInTerminal(s)
				s.When("the user lets %d calls wait", len(calls))
				freeWithWaiting(s, calls...)
				expectWaitingInTerminal(s, calls)
			})
		})
		DescribeTable("LOCATION CHANGE counts them, and its ACK", spec.Needs("ms.cw.location_change"), allAreRelocated,
			Entry("gives each the identifier of the next", Label("CW-MS-08.12"), func(calls []string, i int) steps.Fate {
				return steps.Fate{Call: calls[i], Takes: calls[(i+1)%len(calls)]}
			}),
			Entry("loses them all", Label("CW-MS-08.13"), func(calls []string, i int) steps.Fate {
				return steps.Fate{Call: calls[i], Lost: true}
			}),
			Entry("loses every second one, and renumbers the rest", Label("CW-MS-08.14"), func(calls []string, i int) steps.Fate {
				return steps.Fate{Call: calls[i], Lost: i%2 == 1}
			}),
		)
	})
	DescribeTable("More calls than the declared maximum can wait, one after another, if each is", callsWaitInTurn,
		Entry("refused by the user", Label("CW-MS-04.6"), func(s *scene.Scene, call string) { s.Clear(scene.TheUser, call) }),
		Entry("cleared by the SwMI", Label("CW-MS-04.7"), func(s *scene.Scene, call string) { s.Clear(scene.TheSwMI, call) }),
	)
}

func callsWaitInTurn(end func(s *scene.Scene, call string)) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("the user is busy")
		busyWithWaiting(s)
		for _, call := range append(mostInTerminal(s), "I") {
			s.Then("the user can let Carol's call %s wait, which then ends", call)
			letWait(s, "Alice", "Carol", call)
			end(s, call)
		}
	})
}

func mostInTerminal(s *scene.Scene) []string {
	return strings.Split("BCDEFGH", "")[:s.Profile.Int("ms.cw.max_calls")]
}

// expectWaitingInTerminal accepts the middle call, so that neither a queue
// nor a stack passes, and has the SwMI clear each.
func expectWaitingInTerminal(s *scene.Scene, calls []string) {
	if len(calls) == 0 {
		return
	}
	s.Then("the user can accept call %s", calls[len(calls)/2])
	acceptInTerminal(s, calls[len(calls)/2])
	for _, call := range calls {
		s.Then("the SwMI can clear call %s", call)
		s.Clear(scene.TheSwMI, call)
	}
}

func allAreRelocated(fate func(calls []string, i int) steps.Fate) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		calls := mostInTerminal(s)
		s.Given("the user has %d calls waiting, and the terminal roams", len(calls))
		freeWithWaiting(s, calls...)
		s.MoveTerminal("")

		s.Then("the terminal announces %d waiting calls", len(calls))
		expectAnnouncement(s, len(calls))

		s.When("the SwMI reports the changes, and the user is told of each lost call")
		fates := make([]steps.Fate, len(calls))
		for i := range calls {
			fates[i] = fate(calls, i)
		}
		steps.ReportChanges(s, "D-FACILITY", locationChangeAck, fates...)
		for _, f := range fates {
			if f.Lost {
				s.Expect(scene.Released(f.Call))
				calls = slices.DeleteFunc(calls, func(call string) bool { return call == f.Call })
			}
		}
		expectWaitingInTerminal(s, calls)
	})
}

func terminalRobustnessSpecs() {
	failure := func() *codec.PDU { return codec.Make("CW INVOCATION FAILURE").Set("invocation failure cause", 2) }
	DescribeTable("INVOCATION FAILURE is honoured in a D-RELEASE that also has", failureHasCompany,
		Entry("a proprietary SS PDU before it", Label("CW-MS-20.1"), raw.Proprietary(), failure()),
		Entry("a proprietary SS PDU after it", Label("CW-MS-20.2"), failure(), raw.Proprietary()),
	)
	It("A LOCATION CHANGE ACK that ends inside a new identifier should leave the waiting call as it was",
		Label("CW-MS-21.1"), spec.Needs("ms.cw.location_change"), func() { spec.Play(reportIsCutShort) })
	It("An ACTIVATE ACK that ends before its result should not be shown as a success",
		Label("CW-MS-21.2"), spec.Needs("ms.cw.activation"), func() { spec.Play(activationAckIsCutShort) })
}

func failureHasCompany(pdus ...*codec.PDU) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("the user is busy, with call B waiting")
		busyWithWaiting(s, "B")

		s.When("the SwMI sends D-RELEASE on call B with CW INVOCATION FAILURE, and more")
		s.Send(scene.M(scene.TheSwMI, "D-RELEASE").On("B").Where("disconnect cause", calledPartyBusy).WithPDU(pdus...))
		s.Allow(1, scene.M(scene.TheSwMI, "SS NOT SUPPORTED"))

		s.Then("the user is told of the failure, and of the call's end")
		s.Expect(scene.M(scene.TheUser, "TNSS-CW-INVOCATION FAILURE indication").On("B").Where("invocation failure cause", "not activated"))
		s.Expect(scene.Released("B"))
	})
}

func reportIsCutShort(s *scene.Scene, _ Gomega) {
	s.Given("the user has call B waiting, whose identifier is 1, and the terminal roams and announces it")
	s.Call("B").Leg(scene.TheSwMI).Renumber(1, nil)
	freeWithWaiting(s, "B")
	s.MoveTerminal("")
	expectAnnouncement(s, 1)

	s.When("the SwMI sends LOCATION CHANGE ACK with 7 of the new identifier's 14 bits")
	const contents = "01 001 00000000000001 1010101" // Changed; one call; old; half of the new.
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(raw.PDU(s, cwBits.Header(0b01101)+contents)))
	cwBits.AllowOneReject(s)

	s.Should(func() {
		s.Then("the SwMI should be able to clear call B under its old identifier")
		s.Forbid(s.ResponseTime(), scene.Released("B"))
		s.Clear(scene.TheSwMI, "B")
	})
}

func activationAckIsCutShort(s *scene.Scene, _ Gomega) {
	s.Given("the terminal has sent ACTIVATE")
	requestInTerminal(s, "ACTIVATE")

	s.When("the SwMI sends only the header of ACTIVATE ACK")
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(raw.PDU(s, cwBits.Header(0b00110))))
	indication := scene.M(scene.TheUser, "TNSS-CW-ACTIVATE ACK indication")
	cwBits.AllowOneReject(s)
	s.Allow(1, indication.Where("activation result", "unsuccessful"))

	s.Then("the user should be told of no success")
	s.Should(func() { s.Forbid(s.ResponseTime(), indication.Where("activation result", "successful")) })
}
