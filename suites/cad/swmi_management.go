package cad

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

var managementSteps = forRole(adapters.RoleSwMI, []gherkin.Step{
	{
		Phrase: `{user} requests CAD ` + anOperation, Example: "Frank requests CAD ACTIVATE",
		Doc: "Sends it call unrelated, with the users and restrictions in a table.",
		Do: func(_ gherkin.Context, user, name string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) { manage(s, user, operation(name), c) })
		},
	},
	{
		Phrase: `{user} gets CAD ` + anOperation + ` ACK(?: saying ([A-Za-z ]+))?`, Example: "Frank gets CAD ACTIVATE ACK saying accepted",
		Doc: "Expects ACKs that name each user of the last request once, with that result or the one in a table, however they are split.",
		Do: func(_ gherkin.Context, user, name, forAll string, table gherkin.Table) (scene.Action, error) {
			rows, err := parseOutcomes(operation(name), forAll, table)
			return func(s *scene.Scene) { expectAcks(s, user, operation(name), rows) }, err
		},
	},
	{
		Phrase: `an interrogation by {user} shows`, Example: "an interrogation by Frank shows",
		Doc: "Interrogates the user in a table. The ACKs must together hold just the table's restrictions.",
		Do: func(_ gherkin.Context, user string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) { expectDefinition(s, user, c) })
		},
	},
	{
		Phrase: `{user}'s calls (?:go straight through|are halted for {user})`, Example: "Alice's calls are halted for Dave",
		Doc: `Tries a call with Ivan in the basic service and direction that "as declared" restricts. If it is halted, the dispatcher rejects it.`,
		Do:  probe,
	},
	{
		Phrase: `{peer} gets CAD (PROFILE|PROFILE ACK)`, Example: "North gets CAD PROFILE",
		Doc: "Expects elements that together hold just the definition in a table, and acknowledges each PROFILE. An ACK need not repeat the lists.",
		Do: func(_ gherkin.Context, peer, name string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) { expectProfile(s, peer, "CAD "+name, c) })
		},
	},
	{
		Phrase: `{peer} supplies CAD PROFILE`, Example: "North supplies CAD PROFILE",
		Doc: "Sends the element with the definition in a table.",
		Do: func(_ gherkin.Context, peer string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) {
				s.T.Send(profileMessage(s, peer, complete(s, c).PDU("CAD PROFILE")))
			})
		},
	},
	{
		Phrase: `{user} may be told that CAD does not support it`, Example: "Erin may be told that CAD does not support it",
		Doc: "Lets the SwMI answer a PDU that is out of place with one generic reject.",
		Do:  func(s *scene.Scene, user string) { allowRejects(s, user) },
	},
})

// complete gives a definition the settings that its table left out.
func complete(s *scene.Scene, c meaning.Content) meaning.Content {
	for name, word := range map[string]string{meaning.Activation: "activate", meaning.Incoming: "none", meaning.Outgoing: "none"} {
		c.Settings[name] = cmp.Or(c.Settings[name], word)
	}
	users := c.Users(home(s))
	note(s, c, slices.DeleteFunc(slices.Clone(everyParty), func(name string) bool {
		return !includes(users, s.Party(name))
	})...)
	return c
}

func requestPDU(s *scene.Scene, o operation, c meaning.Content) *codec.PDU {
	if o == define {
		c.Settings[meaning.Change] = cmp.Or(c.Settings[meaning.Change], "add")
		complete(s, c)
	}
	*scene.State[lastRequest](s) = lastRequest{o, c}
	return c.PDU(o.pdu())
}

func manage(s *scene.Scene, user string, o operation, c meaning.Content) {
	sendUnrelated(s, s.Party(user), requestPDU(s, o, c))
}

// ackTo describes an ACK. Over the ISI a return result needs no address.
func ackTo(s *scene.Scene, user string, o operation) scene.Msg {
	if p := s.Party(user); p.At != "" {
		return scene.M(p.At, "PSS1 FACILITY").With(o.ack()).Where("apdu", "invoke or return result")
	}
	return scene.M(user, "D-FACILITY").With(o.ack())
}

func judgeAddressee(v sighting, p *scene.Party) {
	if p.At != "" && v.Message.Link != "" {
		v.s.Breach(v.finding("", v.Name+" on no link", "one on the link of a call"))
	}
	if p.At != "" && (v.Text("apdu") == adapters.Invoke || v.has("destination ssi")) {
		v.names("destination", p)
	}
}

func expectAcks(s *scene.Scene, user string, o operation, rows []outcome) {
	tally{
		message: ackTo(s, user, o),
		shares:  shareOut(s, scene.State[lastRequest](s).Users(home(s)), rows),
		judge: func(v sighting, sh share) {
			judgeAddressee(v, s.Party(user))
			refusals := slices.DeleteFunc(slices.Clone(sh.outcomes), func(r string) bool { return r == accepted })
			expected := fmt.Sprintf("%s, for %s", strings.Join(sh.outcomes, " or "), sh.users.Show(home(s)))
			if v.Text(o.result()) == "1" {
				v.require(len(refusals) < len(sh.outcomes), o.result(), "not accepted: "+expected)
				return
			}
			v.require(len(refusals) > 0, o.result(), expected)
			v.reasons(o.reason(), refusals)
			if slices.Equal(sh.outcomes, []string{rangeNotSupported}) {
				judgeEcho(v, scene.State[lastRequest](s).Lists[meaning.Users])
			}
		},
	}.collect(s)
}

// judgeEcho wants the list or the range back as it was sent, if perhaps by TSI
// (part 9, 8.3.2).
func judgeEcho(v sighting, sent meaning.List) {
	const rangeType = "range type for " + meaning.Users
	got := v.content().Lists[meaning.Users]
	v.require(got.Range == sent.Range && len(got.Entries) == len(sent.Entries), rangeType, "that of the request")
	v.require(slices.EqualFunc(got.Entries, sent.Entries, func(a, b meaning.Entry) bool { return a.Value == b.Value }),
		userElement, "those of the request, in its order")
}

func expectDefinition(s *scene.Scene, user string, c meaning.Content) {
	asked := meaning.New()
	asked.Lists[meaning.Users] = c.Lists[meaning.Users]
	manage(s, user, interrogate, asked)
	t := storedTally(s, ackTo(s, user, interrogate), c)
	settings := t.judge
	t.judge = func(v sighting, sh share) {
		judgeAddressee(v, s.Party(user))
		v.require(v.Text(interrogate.result()) == "1", interrogate.result(), accepted)
		settings(v, sh)
	}
	t.collect(s)
}

// storedTally is owed a definition that the SwMI holds.
func storedTally(s *scene.Scene, message scene.Msg, c meaning.Content) tally {
	c.Settings[meaning.Activation] = cmp.Or(c.Settings[meaning.Activation], "activate")
	c.Settings[meaning.Interception] = cmp.Or(c.Settings[meaning.Interception], usualInterception(s))
	return definitionTally(s, message, c, meaning.Activation, meaning.Interception)
}

func probe(s *scene.Scene, user, dispatcher string) {
	caller, called := user, "Ivan"
	direction, medium := declared(s, meaning.Outgoing, meaning.Incoming)
	if direction == meaning.Incoming {
		caller, called = called, caller
	}
	c := makeCall(s, caller, medium, fmt.Sprint("P", len(*scene.State[watchedCalls](s))+1), called, nil)
	if dispatcher == "" {
		c.goThrough()
		return
	}
	c.halt([]string{dispatcher}, "").reject()
	s.Quiet(s.ResponseTime())
	c.guarded = false // The next probe may reach the same user.
}

func profileMessage(s *scene.Scene, peer string, element *codec.PDU) adapters.Message {
	bits, err := s.Codec.Encode(element)
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	return adapters.Message{Op: adapters.OpISI, Peer: strings.ToLower(peer), Name: element.Name, Bits: bits.Len(), Hex: bits.Hex()}
}

func expectProfile(s *scene.Scene, peer, name string, c meaning.Content) {
	t := storedTally(s, scene.M(peer, name), c)
	if name == "CAD PROFILE ACK" { // It need not repeat the lists (D21).
		t.shares[0].restrictions = meaning.Content{Settings: c.Settings}.Restrictions(home(s))
	}
	settings, first := t.judge, true
	t.judge = func(v sighting, sh share) {
		settings(v, sh)
		if name == "CAD PROFILE" {
			v.require((v.Text("continued") == "true") != first, "continued", !first)
			ack := v.PDU.Clone()
			ack.Name = "CAD PROFILE ACK"
			s.T.Answer(profileMessage(s, peer, ack))
		}
		first = false
	}
	t.collect(s)
}
