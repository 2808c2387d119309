package cad

import (
	"cmp"
	"fmt"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// The conditions under which a terminal has each role.
const (
	manages    = "ms.cad.roles=authorized_user|ms.cad.roles=dispatcher"
	defines    = "ms.cad.roles=authorized_user|ms.cad.dispatcher_defines"
	dispatches = "ms.cad.roles=dispatcher"
)

// ackPDU makes an ACK with "accepted" or a failure reason.
func ackPDU(s *scene.Scene, o operation, result string, c meaning.Content) *codec.PDU {
	if len(c.Lists[meaning.Users].Entries) == 0 {
		c.Lists[meaning.Users] = scene.State[lastRequest](s).Lists[meaning.Users]
	}
	if result != accepted {
		reason, _ := o.reasons().Value(result) // The caller has checked it.
		return c.PDU(o.ack()).Set(o.result(), 0).Set(o.reason(), reason)
	}
	if o == interrogate {
		for name, word := range map[string]string{
			meaning.Activation: "activate", meaning.Interception: onRequest, meaning.Incoming: "none", meaning.Outgoing: "none",
		} {
			c.Settings[name] = cmp.Or(c.Settings[name], word)
		}
	}
	return c.PDU(o.ack()).Set(o.result(), 1)
}

func acknowledge(s *scene.Scene, acks ...*codec.PDU) {
	s.Send(scene.M(scene.TheSwMI, "D-FACILITY").WithPDU(acks...))
}

// rows is a spec's table of users and restrictions, as names and values in turn.
func rows(s *scene.Scene, cells ...string) meaning.Content {
	content, err := parseContent(pairs(cells))
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	return content(s)
}

// outcomes is a spec's table of users and results, in turn.
func outcomes(s *scene.Scene, o operation, cells ...string) []outcome {
	all, err := parseOutcomes(o, "", pairs(cells))
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	return all
}

func pairs(cells []string) (table gherkin.Table) {
	for i := 0; i < len(cells); i += 2 {
		table = append(table, cells[i:i+2])
	}
	return table
}

// haveAsked is the preamble of a spec about an ACK.
func haveAsked(s *scene.Scene, o operation, users string) {
	s.Given("the terminal has sent %s for %s", o.pdu(), users)
	c := rows(s, "users", users)
	if o == define {
		c.Settings[meaning.Outgoing] = speech
	}
	ask(s, o, c)
	expectRequested(s)
}

// terminalAckSpecs sweeps the results. Those of CAD-MS-10 are numbered from 11,
// 21 and 31, and those of CAD-MS-11 from 11.
func terminalAckSpecs() {
	for _, sweep := range []struct {
		operation
		requirement, needs string
		first              int
	}{
		{activate, "CAD-MS-10", manages, 11}, {deactivate, "CAD-MS-10", manages, 21},
		{define, "CAD-MS-10", defines, 31}, {interrogate, "CAD-MS-11", manages, 11},
	} {
		results := sweep.reasons().Meanings()
		if sweep.operation != interrogate {
			results = append(results, accepted)
		}
		for i, result := range results {
			It(fmt.Sprintf("%s saying %q reaches the user", sweep.ack(), result),
				Label(fmt.Sprint(sweep.requirement, ".", sweep.first+i)), spec.Needs(sweep.needs),
				func() { spec.Play(func(s *scene.Scene, _ Gomega) { resultReachesUser(s, sweep.operation, result) }) })
		}
	}
	It("Of two failure reasons in one ACK, the user learns one", Label("CAD-MS-10.41"), spec.Needs(manages), func() {
		spec.Play(func(s *scene.Scene, _ Gomega) {
			resultReachesUser(s, activate, "user not valid and dispatcher not valid")
		})
	})
	It("Two ACKs in one D-FACILITY both reach the user", Label("CAD-MS-10.42"), spec.Needs(manages, "ms.cad.lists"), func() {
		spec.Play(acksAreBundled)
	})
	DescribeTable("The user learns for whom the mask of a range is, with", spec.Needs(manages, "ms.cad.ranges"), maskOfRange,
		Entry("1 identity", Label("CAD-MS-10.43"), 1),
		Entry("65 identities, more than a machine word", Label("CAD-MS-10.44"), 65),
		Entry("300 identities, more than an octet counts", Label("CAD-MS-10.45"), 300),
	)
}

func resultReachesUser(s *scene.Scene, o operation, result string) {
	haveAsked(s, o, "Bob")
	s.When("the SwMI sends %s saying %s", o.ack(), result)
	acknowledge(s, ackPDU(s, o, result, meaning.New()))
	s.Then("the user learns that result for Bob")
	expectResults(s, o, outcomes(s, o, "Bob", strings.ReplaceAll(result, " and ", " or ")))
}

func acksAreBundled(s *scene.Scene, _ Gomega) {
	haveAsked(s, deactivate, "Bob, Carol")
	s.When("the SwMI refuses it for Carol and accepts it for Bob, in one D-FACILITY")
	acknowledge(s,
		ackPDU(s, deactivate, "user not valid", rows(s, "users", "Carol")),
		ackPDU(s, deactivate, accepted, rows(s, "users", "Bob by TSI")))
	s.Then("the user learns both results")
	expectResults(s, deactivate, outcomes(s, deactivate, "Bob", accepted, "Carol", "user not valid"))
}

// maskOfRange marks the first identity and the last but one, so that a mask
// that is read from the wrong end shows.
func maskOfRange(count int) {
	spec.Play(func(s *scene.Scene, _ Gomega) {
		const first = 5001
		haveAsked(s, deactivate, fmt.Sprint(first, " to ", first+count-1))
		mask, users := "1", fmt.Sprint(first)
		if count > 1 {
			mask, users = "01"+strings.Repeat("0", count-3)+"1", fmt.Sprint(first, ", ", first+count-2)
		}
		s.When("the SwMI accepts it with a mask for %s", users)
		acknowledge(s, ackPDU(s, deactivate, accepted, rows(s, "mask", mask)))
		s.Then("the user learns that result for just those")
		expectResults(s, deactivate, outcomes(s, deactivate, users, accepted))
	})
}
