package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

// swmiCompanySpecs sends a request beside an SS PDU that the SwMI cannot use.
func swmiCompanySpecs() {
	DescribeTable("INVOKE is honoured in a U-INFO that has a proprietary SS PDU",
		func(pdus func(invoke *codec.PDU) []*codec.PDU) {
			spec.Play(func(s *scene.Scene, _ Gomega) {
				s.Given("Alice and Bob are in call A")
				s.Connect(s.Between("A", "Alice", "Bob"))

				s.When("Alice sends U-INFO on call A with HOLD INVOKE, and more")
				sendInCompany(s, scene.M("Alice", "U-INFO").On("A").WithPDU(pdus(codec.Make("HOLD INVOKE"))...))

				s.Then("Alice receives a positive HOLD INVOKE ACK, and Bob is notified")
				s.Expect(scene.M("Alice", "D-INFO").On("A").With(invokeAckName).Where("invocation result", "successful"))
				s.Expect(scene.M("Bob", "D-INFO").On("A").Notifying(putOnHold))
			})
		},
		Entry("before it", Label("HOLD-SWMI-42.1"), func(invoke *codec.PDU) []*codec.PDU { return []*codec.PDU{raw.Proprietary(), invoke} }),
		Entry("after it", Label("HOLD-SWMI-42.2"), func(invoke *codec.PDU) []*codec.PDU { return []*codec.PDU{invoke, raw.Proprietary()} }),
	)
	It("INTERROGATE is honoured as the second SS PDU of a U-FACILITY", Label("HOLD-SWMI-42.3"), spec.Needs("swmi.hold.interrogation"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.When("Alice sends U-FACILITY with a proprietary SS PDU, and HOLD INTERROGATE")
			sendInCompany(s, scene.M("Alice", "U-FACILITY").WithPDU(raw.Proprietary(), codec.Make("HOLD INTERROGATE")))

			s.Then("HOLD INTERROGATE ACK tells Alice of no call")
			expectListing(s, "Alice", nil)
		})
	})
}

func sendInCompany(s *scene.Scene, m scene.Msg) {
	s.Send(m)
	s.Allow(1, scene.M("Alice", "SS NOT SUPPORTED"))
}
