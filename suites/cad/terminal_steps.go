package cad

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

var terminalSteps = forRole(adapters.RoleMS, []gherkin.Step{
	{
		Phrase: `the user asks for CAD ` + anOperation, Example: "the user asks for CAD ACTIVATE",
		Doc: "Sends the request primitive, with the users and restrictions in a table.",
		Do: func(_ gherkin.Context, name string, table gherkin.Table) (scene.Action, error) {
			return withContent(table, func(s *scene.Scene, c meaning.Content) { ask(s, operation(name), c) })
		},
	},
	{
		Phrase: `the SwMI gets just that in U-FACILITY`, Example: "the SwMI gets just that in U-FACILITY",
		Doc: "Expects PDUs that together mean the user's last request, however they are split, by SSI or by TSI.", Do: expectRequested,
	},
	{
		Phrase: `the SwMI returns CAD ` + anOperation + ` ACK saying ([a-z ]+)`, Example: "the SwMI returns CAD ACTIVATE ACK saying accepted",
		Doc: "Sends one ACK in D-FACILITY, with the users, mask and restrictions in a table; by default, for the users of the last request.",
		Do: func(_ gherkin.Context, name, result string, table gherkin.Table) (scene.Action, error) {
			o := operation(name)
			if _, isReason := o.reasons().Value(result); !isReason && result != accepted {
				return nil, fmt.Errorf("%s has no result %q", o.ack(), result)
			}
			return withContent(table, func(s *scene.Scene, c meaning.Content) { acknowledge(s, ackPDU(s, o, result, c)) })
		},
	},
	{
		Phrase: `the user learns the results? of CAD ` + anOperation, Example: "the user learns the results of CAD ACTIVATE",
		Doc: "Expects indications that name each user in a table once, with that user's result, and nobody else.",
		Do: func(_ gherkin.Context, name string, table gherkin.Table) (scene.Action, error) {
			rows, err := parseOutcomes(operation(name), "", table)
			return func(s *scene.Scene) { expectResults(s, operation(name), rows) }, err
		},
	},
	{
		Phrase: `the user learns the CAD definition`, Example: "the user learns the CAD definition",
		Doc: "Expects INTERROGATE indications that together hold just the definition in a table.",
		Do: func(_ gherkin.Context, table gherkin.Table) (scene.Action, error) {
			return withContent(table, expectShown)
		},
	},
	{
		Phrase: `call {call} ends, whichever side clears`, Example: "call A ends, whichever side clears",
		Doc: "Lets the terminal clear after REJECTED, or else has the SwMI do so (D23). The user must be told.", Do: expectEnd,
	},
	{
		Phrase:  `the SwMI gets CAD (ACCEPT|REJECT) for {number} on call {call} or call unrelated(?:, routed to {peer})?` + aCause,
		Example: "the SwMI gets CAD ACCEPT for 77 on call A or call unrelated",
		Doc:     "Expects a dispatcher's answer on a diverted call (D9). The terminal may then clear the call.", Do: expectAnswer,
	},
})

func ask(s *scene.Scene, o operation, c meaning.Content) {
	params := c.Params()
	switch o {
	case define:
		c.Settings[meaning.Activation] = cmp.Or(c.Settings[meaning.Activation], "activate")
		params = c.Params()
		c.Settings[meaning.Change] = cmp.Or(c.Settings[meaning.Change], "add")
	case interrogate:
		params = adapters.Params{}
		for _, e := range c.Lists[meaning.Users].Entries {
			maps.Copy(params, e.Params(meaning.Users))
		}
	}
	*scene.State[lastRequest](s) = lastRequest{o, c}
	s.Send(scene.M(scene.TheUser, "TNSS-CAD-"+string(o)+" request").WithParams(params))
}

// expectRequested also takes a request about another network's users that is
// routed to that network, which is the served user's (G7).
func expectRequested(s *scene.Scene) {
	r := scene.State[lastRequest](s)
	m := scene.M(scene.TheSwMI, "U-FACILITY").With(r.pdu())
	t := definitionTally(s, m, r.Content, meaning.Activation, meaning.Interception, meaning.Change)
	if users := r.Lists[meaning.Users].Entries; len(users) > 0 && users[0].MNI != home(s) {
		t.message = m.Where("U-FACILITY: routeing", "any").Where("U-FACILITY: mni", fmt.Sprint("absent or ", home(s), " or ", users[0].MNI))
	}
	t.collect(s)
}

func expectResults(s *scene.Scene, o operation, rows []outcome) {
	var users meaning.Set
	for _, row := range rows {
		users = users.Plus(row.users(s))
	}
	tally{
		message: scene.M(scene.TheUser, o.indication()),
		shares:  shareOut(s, users, rows),
		judge: func(v sighting, sh share) {
			results := o.shownAs(sh.outcomes)
			v.require(slices.Contains(results, v.Text(o.result())), o.result(), strings.Join(results, " or ")+", for "+sh.users.Show(home(s)))
		},
	}.collect(s)
}

// shownAs returns the results that the user may be shown. For a reason that 5.3
// does not list, that is any failure.
func (o operation) shownAs(results []string) []string {
	unlisted := []string{rangeNotSupported, "any reason", "not subscribed"}
	if o != define {
		unlisted = append(unlisted, undefined)
	}
	if slices.ContainsFunc(results, func(r string) bool { return slices.Contains(unlisted, r) }) {
		return o.reasons().Meanings()
	}
	return results
}

func expectShown(s *scene.Scene, c meaning.Content) {
	t := definitionTally(s, scene.M(scene.TheUser, interrogate.indication()), c, meaning.Interception)
	result := map[bool]string{false: "activated", true: "not activated"}[c.Settings[meaning.Activation] == "deactivate"]
	settings := t.judge
	t.judge = func(v sighting, sh share) {
		v.require(v.Text(interrogate.result()) == result, interrogate.result(), result)
		settings(v, sh)
	}
	t.collect(s)
}

func expectEnd(s *scene.Scene, call string) {
	if s.Await(s.ResponseTime(), scene.M(scene.TheSwMI, "U-DISCONNECT").On(call)) == nil {
		s.Answer(scene.M(scene.TheSwMI, "D-RELEASE").On(call))
	}
	s.Expect(scene.Released(call))
}

func expectAnswer(s *scene.Scene, name string, id int, call, peer, cause string) {
	m := scene.M(scene.TheSwMI, "CAD "+name).On(call).Where(interceptedCall, id)
	if cause != "" {
		m = m.Where(rejectionCause, cause)
	}
	if peer != "" {
		m = m.Where("routeing", "any or absent")
	}
	v := sight(s, s.Expect(m))
	if peer != "" {
		judgeRoute(v, s.MNI(peer))
	}
	s.Allow(1, scene.M(scene.TheSwMI, "U-DISCONNECT").On(call))
	s.Allow(1, scene.M(scene.TheUser, "TNCC-RELEASE indication", "TNCC-RELEASE confirm").On(call))
}

// judgeRoute wants the MNI or, on a call, its other end (part 9, tables 2 and 4).
func judgeRoute(v sighting, mni uint32) {
	const endSwMI, byMNI = 1, 3
	unrelated := v.Head.Is("U-FACILITY")
	if unrelated {
		v.Part = v.Head
	}
	if routeing, present := v.Int("routeing"); present && (unrelated || routeing != endSwMI) {
		v.require(routeing == byMNI, "routeing", "by mni")
		v.pin("mni", int(mni))
	}
}
