package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

func swmiSpecs() {
	swmiMaximumSpecs()
	swmiLimitSpecs()
	swmiCodingSpecs()
	swmiRejectSpecs()
	swmiMalformedSpecs()
	swmiCompanySpecs()
}

// carryingBits describes a message from Alice with any bits for its SS PDU.
// U-INFO is on call A.
func carryingBits(s *scene.Scene, carrier, binary string) scene.Msg {
	m := scene.M("Alice", carrier).WithPDU(raw.PDU(s, binary))
	if carrier == "U-INFO" {
		return m.On("A")
	}
	return m
}

func swmiCodingSpecs() {
	DescribeTable("The SwMI codes, bit for bit,",
		func(held bool, request, answer, elements string) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("Alice and Bob are in call A")
				s.Connect(s.Between("A", "Alice", "Bob"))
				notification := putOnHold
				if held {
					s.Given("Alice has held call A")
					holdInSwMI(s, "Alice", "A")
					notification = retrieved
				}

				s.When("Alice sends U-INFO on call A with %s", request)
				s.Send(scene.M("Alice", "U-INFO").On("A").With(request))

				s.Then("Alice receives %s as %s, and Bob is notified", answer, raw.Whole(s, elements))
				ack := s.Expect(scene.M("Alice", "D-INFO").On("A").With(answer))
				raw.ExpectCodedAs(s, g, ack.Parts[0].PDU, elements)
				s.Expect(scene.M("Bob", "D-INFO").On("A").Notifying(notification))
			})
		},
		Entry("a positive INVOKE ACK (table 10)", Label("HOLD-SWMI-37.1"), false, "HOLD INVOKE", "HOLD INVOKE ACK", holdBits.Header(8)+"1"),
		Entry("a positive RETRIEVE ACK (table 15)", Label("HOLD-SWMI-37.2"), true, "HOLD RETRIEVE", "HOLD RETRIEVE ACK", holdBits.Header(15)+"1"),
	)
	It("The SwMI codes, bit for bit, ACTION NOT SUPPORTED (part 9, 8.2)", Label("HOLD-SWMI-37.10"), func() {
		spec.Play(func(s *scene.Scene, g Gomega) {
			s.When("Alice sends U-FACILITY with a HOLD PDU of the reserved type 22")
			s.Send(carryingBits(s, "U-FACILITY", raw.Whole(s, holdBits.Header(22))))

			s.Then("Alice receives HOLD ACTION NOT SUPPORTED, which ends with that type")
			reject := s.Expect(scene.M("Alice", "D-FACILITY").With("HOLD ACTION NOT SUPPORTED"))
			raw.ExpectCodedAs(s, g, reject.Parts[0].PDU, holdBits.Header(1)+"10110")
		})
	})
}

func swmiRejectSpecs() {
	DescribeTable("ACTION NOT SUPPORTED names a reserved PDU type:",
		func(request, answer string, pduTypes ...int) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("Alice has called Bob and held call A")
				callAndHold(s, "Alice", "Bob", "A")
				for _, pduType := range pduTypes {
					s.When("Alice sends %s with a HOLD PDU of type %d", request, pduType)
					s.Send(carryingBits(s, request, raw.Whole(s, holdBits.Header(pduType))))

					s.Then("Alice receives %s with HOLD ACTION NOT SUPPORTED", answer)
					reject := s.Expect(scene.M("Alice", answer).On("A").With("HOLD ACTION NOT SUPPORTED"))
					g.Expect(reject.Parts[0].Ints("requested ss pdu type")).To(HaveExactElements(pduType), "the type that was refused")
				}
				s.Then("Alice can take call A off hold")
				retrieveInSwMI(s, "Alice", "A")
			})
		},
		Entry("the two that table 18 skips, in U-INFO (H3)", Label("HOLD-SWMI-31.5"), "U-INFO", "D-INFO", 12, 13),
		Entry("those above RETRIEVE ACK, in U-INFO", Label("HOLD-SWMI-31.6"), "U-INFO", "D-INFO", 16, 23, 30, 31),
		Entry("the first and the last, in U-FACILITY", Label("HOLD-SWMI-31.7"), "U-FACILITY", "D-FACILITY", 12, 31),
	)
}

// malformed sends a bad PDU, and returns the reject that the SwMI may answer.
type malformed func(*scene.Scene) scene.Msg

// misplaced is a whole PDU that has no business in that carrier.
func misplaced(carrier string, pduType int, elements string) malformed {
	return func(s *scene.Scene) scene.Msg {
		s.Send(carryingBits(s, carrier, raw.Whole(s, holdBits.Header(pduType)+elements)))
		return actionNotSupported().Where("requested ss pdu type", pduType)
	}
}

// stump is an SS PDU that ends inside its header.
func stump(binary string) malformed {
	return func(s *scene.Scene) scene.Msg {
		s.Send(carryingBits(s, "U-INFO", binary))
		return actionNotSupported()
	}
}

// retrieveOutsideCall may also be refused, as an unknown call's (4.3).
func retrieveOutsideCall(s *scene.Scene) scene.Msg {
	s.Allow(1, scene.M("Alice", "D-FACILITY").With("HOLD RETRIEVE ACK").Where("retrieval result", "unsuccessful"))
	return misplaced("U-FACILITY", retrieveType, "")(s)
}

func cutCarrier(s *scene.Scene) scene.Msg {
	raw.SendCutShort(s, scene.M("Alice", "U-INFO").On("A").With("HOLD RETRIEVE"))
	return actionNotSupported()
}

func actionNotSupported() scene.Msg { return scene.M("Alice", "HOLD ACTION NOT SUPPORTED").On("A") }

func swmiMalformedSpecs() {
	DescribeTable("A held call should survive",
		func(send malformed) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				s.Given("Alice has called Bob and held call A")
				callAndHold(s, "Alice", "Bob", "A")

				s.When("Alice sends the malformed PDU, which the SwMI may reject")
				s.Allow(1, send(s), scene.M("Alice", "FUNCTION NOT SUPPORTED"))
				s.Quiet(s.ResponseTime())

				s.Then("Alice should be able to take call A off hold")
				s.Should(func() { retrieveInSwMI(s, "Alice", "A") })
			})
		},
		Entry("an SS PDU that ends after its SS type", Label("HOLD-SWMI-37.3"), stump("001100")),
		Entry("an SS PDU that ends inside its PDU type", Label("HOLD-SWMI-37.4"), stump("0011000111")),
		Entry("RETRIEVE ACK on the uplink", Label("HOLD-SWMI-37.5"), misplaced("U-INFO", 15, "0100")),
		Entry("LOCATION CHANGE on the uplink", Label("HOLD-SWMI-37.6"), misplaced("U-FACILITY", 9, "00")),
		Entry("MIGRATION on the air", Label("HOLD-SWMI-37.7"), misplaced("U-INFO", 10, "001")),
		Entry("RETRIEVE in U-FACILITY, which names no call", Label("HOLD-SWMI-37.8"), malformed(retrieveOutsideCall)),
		Entry("a U-INFO that is shorter than its Facility element", Label("HOLD-SWMI-37.9"), malformed(cutCarrier)),
	)
}
