package cw

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

func swmiCodingSpecs() {
	unsubscribed := func(s *scene.Scene) { delete(s.Arrange("Alice").Services, "cw") }
	deactivated := func(s *scene.Scene) { s.Subscribe("Alice", "cw", adapters.Params{"activated": false}) }
	DescribeTable("The SwMI codes, bit for bit,", spec.Needs("swmi.cw.activation"), activationAckIsCoded,
		Entry("a positive ACTIVATE ACK (table 7)", Label("CW-SWMI-30.1"), deactivated, "ACTIVATE", cwBits.Header(0b00110)+"11"),
		Entry("a positive DEACTIVATE ACK (table 9)", Label("CW-SWMI-30.2"), func(*scene.Scene) {}, "DEACTIVATE", cwBits.Header(0b01000)+"10"),
		Entry("a negative ACTIVATE ACK (table 7)", Label("CW-SWMI-30.3"), unsubscribed, "ACTIVATE", cwBits.Header(0b00110)+"01"),
	)
	It("The SwMI codes, bit for bit, INVOCATION FAILURE (table 10)", Label("CW-SWMI-30.4"), func() {
		spec.Play(func(s *scene.Scene, g Gomega) {
			s.Given("Alice has no CW subscription, and Carol rings her as call B")
			unsubscribed(s)
			s.Ring(s.Between("B", "Carol", "Alice"))

			s.When("Alice sends U-ALERT on call B with the bits of table 11")
			s.Send(scene.M("Alice", "U-ALERT").On("B").WithPDU(whole(s, 0b01010, "")))

			s.Then("Alice receives D-INFO on call B with CW INVOCATION FAILURE")
			failure := s.Expect(scene.M("Alice", "D-INFO").On("B").With("CW INVOCATION FAILURE"))
			raw.ExpectCodedAs(s, g, failure.Parts[0].PDU, cwBits.Header(0b01001)+"01")
		})
	})
	DescribeTable("ACTION NOT SUPPORTED names a reserved PDU type, and the call waits on:", reservedTypesAreRejected,
		Entry("in U-INFO", Label("CW-SWMI-29.6"), "U-INFO", "D-INFO"),
		Entry("in U-FACILITY", Label("CW-SWMI-29.7"), "U-FACILITY", "D-FACILITY"),
	)
}

// whole is a CW PDU of that type, with any elements.
func whole(s *scene.Scene, pduType int, elements string) *codec.PDU {
	return raw.PDU(s, raw.Whole(s, cwBits.Header(pduType)+elements))
}

// fromAlice describes a carrier from Alice; U-INFO is on call B.
func fromAlice(carrier string) scene.Msg {
	if carrier == "U-INFO" {
		return scene.M("Alice", carrier).On("B")
	}
	return scene.M("Alice", carrier)
}

func activationAckIsCoded(arrange func(*scene.Scene), request, elements string) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		arrange(s)
		s.When("Alice sends U-FACILITY with CW %s", request)
		s.Send(towardsHome("Alice", request))

		s.Then("Alice receives CW %s ACK as %s", request, raw.Whole(s, elements))
		ack := s.Expect(scene.M("Alice", "D-FACILITY").With("CW " + request + " ACK"))
		raw.ExpectCodedAs(s, g, ack.Parts[0].PDU, elements)
	})
}

func reservedTypesAreRejected(request, answer string) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("Alice has let Carol's call B wait")
		letWait(s, "Alice", "Carol", "B")
		for _, pduType := range []int{16, 23, 31} {
			s.When("Alice sends %s with a CW PDU of type %d", request, pduType)
			s.Send(fromAlice(request).WithPDU(whole(s, pduType, "")))

			s.Then("Alice receives %s with CW ACTION NOT SUPPORTED", answer)
			reject := s.Expect(scene.M("Alice", answer).On("B").With("CW ACTION NOT SUPPORTED"))
			g.Expect(reject.Parts[0].Ints("requested ss pdu type")).To(HaveExactElements(pduType), "the type that was refused")
		}
		s.Then("Alice can accept call B")
		accept(s, "Alice", "B")
	})
}

func swmiMalformedSpecs() {
	const anyType = "any"
	misplaced := func(carrier string, pduType int, elements string) func(*scene.Scene) {
		return func(s *scene.Scene) { s.Send(fromAlice(carrier).WithPDU(whole(s, pduType, elements))) }
	}
	cutShort := func(carrier, binary string) func(*scene.Scene) {
		return func(s *scene.Scene) { s.Send(fromAlice(carrier).WithPDU(raw.PDU(s, binary))) }
	}
	DescribeTable("A waiting call should survive", waitingCallSurvives,
		Entry("an SS PDU that ends after its SS type", Label("CW-SWMI-30.5"), cutShort("U-INFO", "001011"), anyType),
		Entry("LOCATION CHANGE that ends inside its count", Label("CW-SWMI-30.6"), cutShort("U-FACILITY", cwBits.Header(12)+"0"), "12"),
		Entry("LOCATION CHANGE with the reserved count 0", Label("CW-SWMI-30.7"), misplaced("U-FACILITY", 12, "000"), "12"),
		Entry("INVOCATION FAILURE on the uplink", Label("CW-SWMI-30.8"), misplaced("U-INFO", 9, "00"), "9"),
		Entry("the type that table 19 gives to INVOKE ACK (W1)", Label("CW-SWMI-30.9"), misplaced("U-INFO", 11, ""), "11"),
		Entry("MIGRATION on the air", Label("CW-SWMI-30.10"), misplaced("U-INFO", 14, "001"), "14"),
		Entry("a U-INFO that is shorter than its Facility element", Label("CW-SWMI-30.11"),
			func(s *scene.Scene) { raw.SendCutShort(s, fromAlice("U-INFO").With("CW INVOKE")) }, anyType),
	)
}

func waitingCallSurvives(send func(*scene.Scene), refusedType string) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice has let Carol's call B wait")
		letWait(s, "Alice", "Carol", "B")

		s.When("Alice sends the malformed PDU, which the SwMI may reject")
		send(s)
		s.Allow(1, scene.M("Alice", "D-INFO", "D-FACILITY").On("B").With("CW ACTION NOT SUPPORTED").Where("requested ss pdu type", refusedType),
			scene.M("Alice", "FUNCTION NOT SUPPORTED"))
		followLenientAck(s)

		s.Then("Alice should be able to accept call B")
		s.Should(func() { accept(s, "Alice", "B") })
	})
}

// followLenientAck lets the response time pass. A SwMI that needs no count may
// answer LOCATION CHANGE as usual, and so give call B a new identifier.
func followLenientAck(s *scene.Scene) {
	leg, ack := s.Call("B").Leg("Alice"), scene.M("Alice", "D-FACILITY").With(locationChangeAck)
	s.Allow(1, ack.Where("waiting call change", "no change"))
	if m := s.Await(s.ResponseTime(), ack.Where("waiting call change", 1).Where("old call identifier", leg.ID())); m != nil {
		id, _ := m.Parts[0].Int("new call identifier")
		leg.Renumber(id, m.Event)
	}
}
