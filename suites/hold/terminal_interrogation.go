package hold

import (
	"fmt"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/tester"
)

// listedCall is one call of table 8. Its address type follows from what it
// has: with no SSI, the identity is restricted.
type listedCall struct {
	id, ssi, extension int
	number             string
}

func terminalInterrogationSpecs() {
	const highestID, highest24 = 1<<14 - 1, 1<<24 - 1
	var (
		local      = listedCall{id: 401, ssi: 70001}
		foreign    = listedCall{id: 402, ssi: 70002, extension: 0x3C5A69}
		external   = listedCall{id: 403, ssi: 70003, number: "0123456789"}
		remote     = listedCall{id: 404, ssi: 70004, extension: 0xC3A596, number: "+4455"}
		restricted = listedCall{id: 405}
	)
	DescribeTable("INTERROGATE ACK reaches the user with", spec.Needs("ms.hold.interrogation"),
		func(calls ...listedCall) {
			spec.Play(func(s *scene.Scene, g Gomega) {
				s.Given("the user has interrogated")
				askWhichAreHeld(s)
				s.Then("the user learns of each call that INTERROGATE ACK lists")
				expectListed(s, g, calls)
			})
		},
		Entry("no call", Label("HOLD-MS-25.1")),
		Entry("an SSI", Label("HOLD-MS-25.2"), local),
		Entry("an ITSI", Label("HOLD-MS-25.3"), foreign),
		Entry("an SSI and an external number", Label("HOLD-MS-25.4"), external),
		Entry("an ITSI and an external number", Label("HOLD-MS-25.5"), remote),
		Entry("a restricted identity", Label("HOLD-MS-25.6"), restricted),
		Entry("a call after one whose identity is restricted", Label("HOLD-MS-25.7"), restricted, local),
		Entry("the lowest values, and one digit", Label("HOLD-MS-25.8"), listedCall{1, 1, 1, "0"}),
		Entry("the highest values, and 24 digits of every kind", Label("HOLD-MS-25.9"),
			listedCall{highestID, highest24 - 1, highest24 - 1, "+*#012345678998765432100"}),
		Entry("four calls, the first count to need the top bit", Label("HOLD-MS-25.10"), remote, external, foreign, local),
		Entry("seven calls, of every address type", Label("HOLD-MS-25.11"),
			external, restricted, foreign, remote, local, listedCall{id: 406}, listedCall{id: 407, ssi: 70007, number: "112"}),
	)
	It("A second list owes nothing to the first", Label("HOLD-MS-25.12"), spec.Needs("ms.hold.interrogation"), func() {
		spec.Play(func(s *scene.Scene, g Gomega) {
			s.Given("an interrogation has listed two calls")
			askWhichAreHeld(s)
			expectListed(s, g, []listedCall{remote, foreign})
			s.When("the user interrogates again")
			askWhichAreHeld(s)
			s.Then("the user learns only of the call that is listed now")
			expectListed(s, g, []listedCall{local})
		})
	})
}

func askWhichAreHeld(s *scene.Scene) *tester.Match {
	s.Send(scene.M(scene.TheUser, "TNSS-HOLD-INTERROGATE request"))
	return s.Expect(scene.M(scene.TheSwMI, "U-FACILITY").With("HOLD INTERROGATE"))
}

// expectListed answers an interrogation, and expects the user to get the same calls.
func expectListed(s *scene.Scene, g Gomega, calls []listedCall) {
	ack := codec.Make("HOLD INTERROGATE ACK").Set("interrogation result", 1)
	want := make([]string, len(calls))
	for i, call := range calls {
		call.addTo(ack)
		want[i] = call.String()
	}
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(ack))

	indication := s.Expect(scene.M(scene.TheUser, "TNSS-HOLD-INTERROGATE ACK indication").
		Where("interrogation result", "successful").Where("number of calls on hold", len(calls)))
	if indication == nil {
		return
	}
	var got []string
	for _, call := range indication.Message.Params.Objects("calls") {
		got = append(got, readListedCall(call).String())
	}
	g.Expect(got).To(ConsistOf(want), "the calls that INTERROGATE ACK lists")
}

func (c listedCall) addTo(ack *codec.PDU) {
	const withExtension, withNumber, restricted = 1, 2, 7 // Table 16.
	ack.Add("call identifier", uint64(c.id))
	if c.ssi == 0 {
		ack.Add("address type of affected user", restricted)
		return
	}
	var addressType uint64
	ack.Add("affected user ssi", uint64(c.ssi))
	if c.extension != 0 {
		addressType |= withExtension
		ack.Add("affected user extension", uint64(c.extension))
	}
	if c.number != "" {
		addressType |= withNumber
		ack.Add("external number length indicator", uint64(len(c.number)))
	}
	for _, digit := range c.number {
		ack.Add("external subscriber number digit", uint64(strings.IndexRune("0123456789*#+", digit)))
	}
	ack.Add("address type of affected user", addressType)
}

func readListedCall(p adapters.Params) listedCall {
	return listedCall{p.Int("call_identifier"), p.Int("other_party_ssi"), p.Int("other_party_extension"), p.Text("external_number")}
}

func (c listedCall) String() string {
	return fmt.Sprintf("call %d: SSI %d, extension %d, number %q", c.id, c.ssi, c.extension, c.number)
}
