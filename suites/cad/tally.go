package cad

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// This file judges a run of messages by what they mean for each user, however
// the IUT splits, bundles and orders them.

// share is some users, and what the IUT has yet to say of each.
type share struct {
	users meaning.Set
	// outcomes are the results that will do for an ACK.
	outcomes     []string
	restrictions meaning.Restrictions
}

// tally is what the IUT owes.
type tally struct {
	// message fits each message of the run.
	message scene.Msg
	shares  []share
	// whole is the definition that each user has.
	whole meaning.Content
	// judge sees each message, once for each share that it touches.
	judge func(sighting, share)
}

const userElement = meaning.Users + " ssi"

// collect takes messages until nothing is owed. Each must bring something new
// for every user that it names, and nothing that is not so. It takes none if the
// test port cannot show them (G8).
func (t tally) collect(s *scene.Scene) {
	if len(t.shares) == 0 {
		return
	}
	for m := s.Expect(t.message); m != nil; {
		last := sight(s, m)
		if t.take(last); len(t.shares) == 0 {
			return
		}
		if m = s.Await(s.ResponseTime(), t.message); m == nil {
			s.Breach(results.Finding{
				Expected: []string{last.Name + " " + t.owed(home(s))},
				Received: "none that says so; the last was " + last.Describe(), Event: last.Number,
			})
		}
	}
}

func (t tally) owed(network uint32) string {
	next := t.shares[0]
	if len(next.restrictions) == 0 {
		return "for " + next.users.Show(network) + " too"
	}
	return fmt.Sprintf("with %s, for %s", next.restrictions.Show(network), next.users.Show(network))
}

func (t *tally) take(v sighting) {
	content, here := v.content(), home(v.s)
	users, restrictions := content.Users(v.network()), content.Restrictions(v.network())
	var open meaning.Set
	for _, sh := range t.shares {
		open = open.Plus(sh.users)
	}
	if extra := users.Minus(open); len(extra) > 0 || len(users) == 0 {
		v.s.Breach(v.finding(userElement, v.Name+" for no user but "+open.Show(here), "one for "+users.Show(here)))
	}
	var left []share
	for _, sh := range t.shares {
		if rest := sh.users.Minus(users); len(rest) > 0 {
			left = append(left, share{rest, sh.outcomes, sh.restrictions})
		}
		if sh.users = sh.users.Within(users); len(sh.users) == 0 {
			continue
		}
		t.judge(v, sh)
		if len(sh.restrictions) > 0 && len(restrictions.Minus(restrictions.Minus(sh.restrictions))) == 0 {
			v.s.Breach(v.finding("", sh.restrictions.Show(here), restrictions.Show(here)))
		}
		if sh.restrictions = sh.restrictions.Minus(restrictions); len(sh.restrictions) > 0 {
			left = append(left, sh)
		}
	}
	t.shares = left
	if whole := t.whole.Restrictions(here); len(restrictions.Minus(whole)) > 0 {
		v.s.Breach(v.finding("", whole.Show(here), restrictions.Minus(whole).Show(here)))
	}
}

// definitionTally is owed a definition for each of its users, with those of
// its settings that every message repeats.
func definitionTally(s *scene.Scene, message scene.Msg, c meaning.Content, settings ...string) tally {
	return tally{
		message: message, whole: c,
		shares: []share{{users: c.Users(home(s)), restrictions: c.Restrictions(home(s))}},
		judge: func(v sighting, _ share) {
			for _, name := range settings {
				if want, got := c.Settings[name], v.content().Settings[name]; want != "" && got != "" && got != want {
					s.Breach(v.finding(meaning.Element(name), meaning.Element(name)+" = "+want, meaning.Element(name)+" = "+got))
				}
			}
		},
	}
}

// outcome is a row of a step's table: some users, and the results that will do.
type outcome struct {
	users   late[meaning.Set]
	results []string
}

// shareOut gives each of the users to the first row that names it.
func shareOut(s *scene.Scene, users meaning.Set, rows []outcome) (shares []share) {
	for _, row := range rows {
		own := users.Within(row.users(s))
		shares, users = append(shares, share{users: own, outcomes: row.results}), users.Minus(own)
	}
	return slices.DeleteFunc(shares, func(sh share) bool { return len(sh.users) == 0 })
}
