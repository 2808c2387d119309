package cad

import (
	"fmt"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

func terminalSpecs() {
	terminalAckSpecs()
	terminalCodingSpecs()
	terminalRejectSpecs()
	DescribeTable("A list of the most entries, 14, is sent whole:", fullList,
		Entry("ACTIVATE's users", Label("CAD-MS-06.11"), spec.Needs(manages, "ms.cad.lists"), activate, "users"),
		Entry("DEACTIVATE's users", Label("CAD-MS-07.11"), spec.Needs(manages, "ms.cad.lists"), deactivate, "users"),
		Entry("DEFINE's destinations", Label("CAD-MS-08.31"), spec.Needs(defines), define, "destinations"),
	)
}

// fullList takes SSIs that are not neighbours, so that no range can stand for them.
func fullList(o operation, list string) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		const most = 14
		var ssis []string
		for i := range most {
			ssis = append(ssis, fmt.Sprint(highestSSI-1_000_003*i))
		}
		s.When("the user asks for %s with %d %s", o.pdu(), most, list)
		ask(s, o, rows(s, "users", "Bob", list, strings.Join(ssis, ", ")))
		s.Then("the SwMI gets just that in U-FACILITY")
		expectRequested(s)
	})
}

func terminalCodingSpecs() {
	DescribeTable("The terminal codes, bit for bit,", requestBits,
		Entry("DEACTIVATE (table 19)", Label("CAD-MS-18.1"), spec.Needs(manages), deactivate, "0001"),
		Entry("INTERROGATE (table 26)", Label("CAD-MS-18.2"), spec.Needs(manages), interrogate, ""),
	)
	DescribeTable("The dispatcher's terminal codes, bit for bit,", spec.Needs(dispatches), answerBits,
		Entry("ACCEPT (table 14), for the lowest identifier", Label("CAD-MS-18.3"), "ACCEPT", 1, ""),
		Entry("DIVERT (table 23), for the highest identifier", Label("CAD-MS-18.4"), "DIVERT", 1<<14-1, ""),
		Entry("REJECT (table 29), for an identifier of alternating bits", Label("CAD-MS-18.5"), "REJECT", 0x2AAA, "01000"),
	)
}

func requestBits(o operation, rangeType string) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.When("the user asks for %s for Bob", o.pdu())
		ask(s, o, rows(s, "users", "Bob"))
		s.Then("the SwMI receives it as its table says")
		sent := sight(s, s.Expect(scene.M(scene.TheSwMI, "U-FACILITY").With(o.pdu())))
		expectBits(g, sent, spellings(wire.Header(pduType(s, o.pdu()))+rangeType, addresses(s.Party("Bob")), "")...)
	})
}

func answerBits(name string, id int, cause string) {
	spec.Play(func(s *scene.Scene, g Gomega) {
		s.Given("the user has been shown a REQUEST with the identifier %d", id)
		showRequest(s, "r", id, "")

		s.When("the user answers %s", name)
		response := scene.M(scene.TheUser, "TNSS-CAD-"+name+" response").Where("request", "$r")
		if cause != "" {
			response = response.Where(rejectionCause, byArea)
		}
		s.Send(response)

		s.Then("the SwMI receives it as its table says")
		sent := sight(s, s.Expect(scene.M(scene.TheSwMI, "U-FACILITY").With("CAD "+name)))
		expectBits(g, sent, fmt.Sprintf("%s%014b%s", wire.Header(pduType(s, sent.Name)), id, cause))
	})
}

func terminalRejectSpecs() {
	It("A CAD PDU type that is not assigned should be rejected, and the call kept", Label("CAD-MS-17.11"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("Alice and Bob are in call A")
			s.Connect(s.Between("A", "Alice", "Bob"))
			number := unassignedType(s)
			s.When("the SwMI sends D-INFO on call A with the CAD PDU type %d", number)
			s.Send(scene.M(scene.TheSwMI, "D-INFO").On("A").WithPDU(raw.PDU(s, raw.Whole(s, wire.Header(number)))))
			s.Should(func() {
				s.Then("the SwMI should receive CAD ACTION NOT SUPPORTED, and be able to clear call A")
				s.Expect(scene.M(scene.TheSwMI, "U-INFO").On("A").With("CAD ACTION NOT SUPPORTED").Where("requested ss pdu type", number))
				s.Clear(scene.TheSwMI, "A")
			})
		})
	})
	It("An ACK that ends before its result should not be shown as accepted", Label("CAD-MS-19.1"), spec.Needs(manages), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			haveAsked(s, activate, "Bob")
			s.When("the SwMI sends CAD ACTIVATE ACK up to the end of Bob's address")
			acknowledge(s, raw.PDU(s, wire.Header(pduType(s, activate.ack()))+"0001"+addresses(s.Party("Bob"))[0]))
			wire.AllowOneReject(s)
			indication := scene.M(scene.TheUser, activate.indication())
			s.Allow(1, indication.Where(activate.result(), "anything but accepted"))
			s.Should(func() {
				s.Then("the user should be told of no success")
				s.Forbid(s.ResponseTime(), indication.Where(activate.result(), accepted))
			})
		})
	})
}
