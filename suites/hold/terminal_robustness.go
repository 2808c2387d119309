package hold

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps/raw"
)

func terminalRobustnessSpecs() {
	DescribeTable("INVOKE ACK is honoured in a D-INFO that also has", ackHasCompany,
		Entry("optional elements before it", Label("HOLD-MS-31.1"), func(dInfo scene.Msg) scene.Msg {
			return dInfo.Where("call time-out", 0).With(invokeAckName).Where("invocation result", "successful")
		}),
		Entry("a proprietary SS PDU before it", Label("HOLD-MS-31.2"), func(dInfo scene.Msg) scene.Msg {
			return dInfo.WithPDU(raw.Proprietary(), codec.Make(invokeAckName).Set("invocation result", 1))
		}),
		Entry("a proprietary SS PDU after it", Label("HOLD-MS-31.3"), func(dInfo scene.Msg) scene.Msg {
			return dInfo.WithPDU(codec.Make(invokeAckName).Set("invocation result", 1), raw.Proprietary())
		}),
	)
	It("LOCATION CHANGE is honoured as the second SS PDU of a D-FACILITY", Label("HOLD-MS-31.4"),
		spec.Needs("ms.hold.location_change"), func() { spec.Play(locationChangeHasCompany) })

	It("An INVOKE ACK that ends before its result should not be confirmed as a success", Label("HOLD-MS-32.1"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("Alice and Bob are in call A")
			s.Connect(s.Between("A", "Alice", "Bob"))
			ackIsCutShort(s, userInvocation, 0b01000)
		})
	})
	It("A RETRIEVE ACK that ends before its result should not be confirmed as a success", Label("HOLD-MS-32.2"), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			s.Given("the user has call A on hold")
			holdNewCalls(s, "A")
			ackIsCutShort(s, userRetrieval, 0b01111)
		})
	})
	It("A LOCATION CHANGE that ends inside a new identifier should leave the held call as it was",
		Label("HOLD-MS-32.3"), spec.Needs("ms.hold.location_change"), func() { spec.Play(locationChangeIsCutShort) })
}

const invokeAckName = "HOLD INVOKE ACK"

func ackHasCompany(fill func(dInfo scene.Msg) scene.Msg) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		s.Given("Alice and Bob are in call A, and the terminal has asked for the invocation")
		s.Connect(s.Between("A", "Alice", "Bob"))
		userInvocation.ask(s, "A")

		s.When("the SwMI sends D-INFO on call A with HOLD INVOKE ACK, and more")
		s.Send(fill(scene.M(scene.TheSwMI, "D-INFO").On("A")))
		s.Allow(1, scene.M(scene.TheSwMI, "SS NOT SUPPORTED"))

		s.Then("the user is told of the success, and can retrieve call A")
		s.Expect(userInvocation.confirm("A", "successful"))
		userRetrieval.complete(s, "A")
	})
}

func locationChangeHasCompany(s *scene.Scene, _ Gomega) {
	s.Given("the user has call A on hold, and the terminal roams")
	holdNewCalls(s, "A")
	s.MoveTerminal("")
	s.AwaitRestoration()

	s.When("the SwMI sends D-FACILITY with a proprietary SS PDU, and a new identifier for call A")
	const changed = 1 // Table 17.
	leg, id := s.Call("A").Leg(scene.TheSwMI), s.FreshID()
	change := codec.Make("HOLD LOCATION CHANGE").Set("call on hold change", changed).
		Add("old call identifier", uint64(leg.ID())).Add("new call identifier", uint64(id))
	leg.Renumber(id, s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(raw.Proprietary(), change)))
	s.Allow(1, scene.M(scene.TheSwMI, "SS NOT SUPPORTED"))
	s.Quiet(s.ResponseTime())

	s.Then("the user can retrieve call A")
	userRetrieval.complete(s, "A")
}

// ackIsCutShort lets the terminal wait on for a sound ACK, or give up.
func ackIsCutShort(s *scene.Scene, r userRequest, pduType int) {
	s.Given("the SwMI has received HOLD %s", r.name)
	r.ask(s, "A")

	s.When("the SwMI sends only the header of HOLD %s ACK", r.name)
	s.Send(scene.M(scene.TheSwMI, "D-INFO").On("A").WithPDU(raw.PDU(s, holdBits.Header(pduType))))
	holdBits.AllowOneReject(s)
	s.Allow(1, r.failure("A"))

	s.Should(func() {
		s.Then("the user should be told of no success, and the SwMI should be able to clear call A")
		s.Forbid(s.ResponseTime(), r.confirm("A", "successful"), scene.Released("A"))
		s.Clear(scene.TheSwMI, "A")
	})
}

func locationChangeIsCutShort(s *scene.Scene, _ Gomega) {
	s.Given("the user has call A on hold, whose identifier is 1, and the terminal roams")
	s.Call("A").Leg(scene.TheSwMI).Renumber(1, nil)
	holdNewCalls(s, "A")
	s.MoveTerminal("")
	s.AwaitRestoration()

	s.When("the SwMI sends LOCATION CHANGE with 7 of the new identifier's 14 bits")
	const contents = "01 001 00000000000001 1010101" // Changed; one call; old; half of the new.
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(raw.PDU(s, holdBits.Header(0b01001)+contents)))
	holdBits.AllowOneReject(s)

	s.Should(func() {
		s.Then("the SwMI should be able to clear call A under its old identifier")
		s.Forbid(s.ResponseTime(), scene.Released("A"))
		s.Clear(scene.TheSwMI, "A")
	})
}

func allowStrayAck(s *scene.Scene, request, call string) {
	holdBits.AllowOneReject(s)
	s.Allow(1, scene.M(scene.TheUser, "TNSS-HOLD-"+request+" confirm").On(call))
}

func shouldIgnoreStrayAck(s *scene.Scene, call, state string) {
	holdBits.AllowOneReject(s)
	proof := userInvocation
	if state == "held" {
		proof = userRetrieval
	}
	s.Should(func() {
		s.Quiet(s.ResponseTime())
		proof.complete(s, call)
	})
}
