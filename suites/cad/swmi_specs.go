package cad

import (
	"fmt"
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

func swmiSpecs() {
	swmiCodingSpecs()
	swmiListSpecs()
	DescribeTable("After a diversion the called user's transmission grant is that at the end of the talk:",
		spec.Needs("swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=incoming_speech"), grantIsKept,
		Entry("the caller has begun to talk", Label("CAD-SWMI-07.11"), true),
		Entry("the caller has ceased to talk", Label("CAD-SWMI-07.12"), false),
	)
	DescribeTable("After a diversion the set-up has the hook method of a call that is not halted, under", hookIsKept,
		Entry("hook signalling", Label("CAD-SWMI-06.11"), ""),
		Entry("direct set-up", Label("CAD-SWMI-06.12"), "direct"),
	)
	DescribeTable("ACCEPT lets no call through if its identifier differs in", acceptForAnother,
		Entry("the lowest bit", Label("CAD-SWMI-12.21"), 1),
		Entry("the highest bit", Label("CAD-SWMI-12.22"), 1<<13),
	)
	It("DEFINE for a list of the most users, 14, names each once", Label("CAD-SWMI-18.21"), spec.Needs("swmi.cad.lists"), func() {
		spec.Play(fourteenUsers)
	})
	It("A CAD PDU type that is not assigned is rejected", Label("CAD-SWMI-24.11"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			number := unassignedType(s)
			s.When("Alice sends U-FACILITY with the CAD PDU type %d", number)
			s.Send(scene.M("Alice", "U-FACILITY").WithPDU(raw.PDU(s, raw.Whole(s, wire.Header(number)))))
			s.Then("Alice receives CAD ACTION NOT SUPPORTED for that type")
			s.Expect(scene.M("Alice", "D-FACILITY").With("CAD ACTION NOT SUPPORTED").Where("requested ss pdu type", number))
		})
	})
}

// grantIsKept has the caller ask in the set-up for the opposite of how the talk ends.
func grantIsKept(talking bool) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		const granted = 0
		s.Given("Alice is talking to the dispatcher Dave about call A to Bob, with direct set-up")
		restrictPair(s, "Alice", "Bob", "Dave", "")
		wish := map[bool]string{true: "not requested", false: "requested"}[talking]
		a := makeCall(s, "Alice", "direct", "A", "Bob", pairs([]string{"request to transmit/send data", wish})).halt([]string{"Dave"}, "")
		a.divert()

		s.Given("whoever may talk has ceased")
		s.Send(a.toDispatcher("U-TX CEASED"))
		s.Send(a.toCaller("U-TX CEASED"))
		if s.Quiet(s.ResponseTime()); talking {
			s.Given("Alice has been granted transmission")
			s.Send(a.toCaller("U-TX DEMAND"))
			s.Expect(a.toCaller("D-TX GRANTED").Where(transmissionGrant, granted))
		}

		s.When("the dispatcher answers CAD ACCEPT for call A")
		a.authorize()
		s.Then("call A reaches Bob, who answers")
		offer := a.expectOffer()
		a.complete()

		s.Then("Bob is told that Alice may talk only if she may")
		s.Quiet(s.ResponseTime())
		judgeGrants(s, offer.Number, talking)
		s.Clear("Alice", "A")
	})
}

const transmissionGrant = "transmission grant"

// judgeGrants looks at Bob's grants from a message on. If Alice is talking the
// last must say so; otherwise none may.
func judgeGrants(s *scene.Scene, from int, talking bool) {
	const toAnother = 3
	var grants []*tester.Event
	for _, e := range s.Events()[from-1:] {
		if e.FromIUT && e.Party == "Bob" && len(e.Head.Ints(transmissionGrant)) > 0 {
			grants = append(grants, e)
		}
	}
	expected := "no transmission grant = 3 (granted to another user)"
	if talking {
		expected, grants = "transmission grant = 3 (granted to another user), in the last PDU that has one", grants[len(grants)-1:]
	}
	for _, e := range grants {
		if grant, _ := e.Head.Int(transmissionGrant); (grant == toAnother) != talking {
			s.Breach(results.Finding{
				Expected: []string{expected},
				Received: fmt.Sprintf("transmission grant = %s, in %s", e.Head.Fields(transmissionGrant)[0], e.Describe()),
				Event:    e.Number,
			})
		}
	}
}

// hookIsKept compares two calls, since a SwMI may change the hook method of any.
func hookIsKept(kind string) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("an unrestricted call from Carol to Erin has gone through")
		restrictPair(s, "Alice", "Bob", "Dave", "")
		usual := makeCall(s, "Carol", kind, "U", "Erin", nil)
		usual.goThrough()
		s.Given("Alice is talking to the dispatcher Dave about the same kind of call A to Bob")
		a := makeCall(s, "Alice", kind, "A", "Bob", nil).halt([]string{"Dave"}, "")
		a.divert()

		s.When("the dispatcher answers CAD ACCEPT for call A")
		a.authorize()
		s.Then("Bob is offered call A with the hook method that Erin was")
		sight(s, a.expectOffer()).pin(hookMethod, map[bool]int{true: 1}[usual.Hook])
		a.complete()
		s.Clear("Alice", "A")
	})
}

func acceptForAnother(difference int) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice's call A to Bob is halted for Dave")
		restrictPair(s, "Alice", "Bob", "Dave", "")
		a := makeCall(s, "Alice", "", "A", "Bob", nil).halt([]string{"Dave"}, "")

		s.When("Dave sends U-FACILITY with CAD ACCEPT for the identifier %d", a.id^difference)
		s.Send(scene.M("Dave", "U-FACILITY").With("CAD ACCEPT").Where(interceptedCall, a.id^difference))
		allowRejects(s, "Dave")

		s.Then("Bob receives nothing, and the dispatcher can reject call A")
		s.Forbid(s.ResponseTime(), scene.M("Bob"))
		a.reject()
	})
}

// fourteenUsers fills the list up with identities of another network, whose
// definitions are not this SwMI's to change.
func fourteenUsers(s *scene.Scene, _ Gomega) {
	s.Given("Frank is an authorized user, and Dave a dispatcher")
	authorize(s, "Frank", "an authorized user", "", "")
	authorize(s, "Dave", "a dispatcher", "", "")
	local := []string{"Alice", "Bob", "Carol", "Erin", "Grace", "Heidi"}
	users := slices.Clone(local)
	for i := range 8 {
		users = slices.Insert(users, i, fmt.Sprint(7001+2*i, " of South"))
	}

	s.When("Frank requests CAD DEFINE for 8 users of South and 6 of his own SwMI")
	manage(s, "Frank", define, rows(s, "users", strings.Join(users, ", "), "service", declaredService, "dispatchers", "Dave"))

	s.Then("it is accepted for those 6 alone, and takes effect for the last of them")
	expectAcks(s, "Frank", define, outcomes(s, define, strings.Join(local, ", "), accepted, "the rest", withoutCAD))
	probe(s, "Heidi", "Dave")
}

func swmiCodingSpecs() {
	It("The SwMI codes, bit for bit, a positive DEFINE ACK (table 22)", Label("CAD-SWMI-25.1"), func() { spec.Play(defineAckBits) })
	It("The SwMI codes, bit for bit, CANCEL (table 18)", Label("CAD-SWMI-25.2"), func() { spec.Play(cancelBits) })

	// Each PDU would lift the restriction, if it were sound.
	DescribeTable("No restriction should be changed by", malformed,
		Entry("a DEFINE that ends after its type of change", Label("CAD-SWMI-25.11"), define, "0001%s0010"),
		Entry("a DEFINE with a reserved type of change", Label("CAD-SWMI-25.12"), define, "0001%s1010"+"000000"+"0"),
		Entry("a DEFINE whose list of dispatchers is cut short", Label("CAD-SWMI-25.13"), define, "0001%s0010"+"000000"+"11"+"0010"+"01"),
		Entry("a DEACTIVATE with fewer users than it announces", Label("CAD-SWMI-25.14"), spec.Needs("swmi.cad.activation"), deactivate, "0011%s"),
	)
}

func defineAckBits(s *scene.Scene, g Gomega) {
	s.Given("Frank is an authorized user, and Dave a dispatcher")
	authorize(s, "Frank", "an authorized user", "", "")
	authorize(s, "Dave", "a dispatcher", "", "")
	s.When("Frank requests CAD DEFINE for Alice")
	manage(s, "Frank", define, rows(s, "users", "Alice", "service", declaredService, "dispatchers", "Dave"))

	s.Then("the ACK is as its table says, with no mask or one of a single bit")
	ack := sight(s, s.Expect(ackTo(s, "Frank", define)))
	start, alice := wire.Header(pduType(s, define.ack()))+"0001", addresses(s.Party("Alice"))
	expectBits(g, ack, slices.Concat(spellings(start, alice, "01"), spellings(start, alice, "111"))...)
}

func cancelBits(s *scene.Scene, g Gomega) {
	s.Given("Alice's call A to Bob is halted for Dave")
	restrictPair(s, "Alice", "Bob", "Dave", "")
	a := makeCall(s, "Alice", "", "A", "Bob", nil).halt([]string{"Dave"}, "")
	s.When("the caller abandons call A")
	a.abandon()
	s.Then("Dave gets CANCEL as its table says")
	cancel := sight(s, s.Expect(a.cancellations()...))
	expectBits(g, cancel, fmt.Sprintf("%s%014b", wire.Header(pduType(s, cancel.Name)), a.id))
	a.expectReleased()
}

// malformed takes the elements after the header, with %s for Alice's address.
func malformed(o operation, elements string) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice is restricted, and Frank is an authorized user")
		definition := []string{"service", declaredService, "dispatchers", "Dave"}
		preload(s, "Alice", rows(s, definition...))
		authorize(s, "Frank", "an authorized user", "", "")

		s.When("Frank sends the malformed %s", o.pdu())
		s.Send(scene.M("Frank", "U-FACILITY").WithPDU(raw.PDU(s, wire.Header(pduType(s, o.pdu()))+fmt.Sprintf(elements, addresses(s.Party("Alice"))[0]))))
		allowRejects(s, "Frank")

		s.Should(func() {
			s.Then("Frank should be told of no success, and Alice's definition should be as it was")
			if m := s.Await(s.ResponseTime(), ackTo(s, "Frank", o)); m != nil {
				judgeUndecodable(sight(s, m), o)
			}
			expectDefinition(s, "Frank", rows(s, append(definition, "users", "Alice")...))
		})
	})
}

// judgeUndecodable lets the refusal name Alice, or nobody.
func judgeUndecodable(v sighting, o operation) {
	v.require(v.Text(o.result()) == "0", o.result(), "not accepted")
	v.reasons(o.reason(), []string{"undecodable pdu", undefined})
	if len(v.content().Lists[meaning.Users].Entries) > 0 {
		v.names(meaning.Users, v.s.Party("Alice"))
	}
}
