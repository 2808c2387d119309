package cad

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// operation is one of the four management requests.
type operation string

// anOperation is the group that stands for one in a phrase.
const anOperation = `(ACTIVATE|DEACTIVATE|DEFINE|INTERROGATE)`

const (
	activate    operation = "ACTIVATE"
	deactivate  operation = "DEACTIVATE"
	define      operation = "DEFINE"
	interrogate operation = "INTERROGATE"

	accepted          = "accepted"
	rangeNotSupported = "range not supported"
)

var nouns = map[operation]string{activate: "activation", deactivate: "deactivation", define: "definition", interrogate: "interrogation"}

func (o operation) pdu() string        { return "CAD " + string(o) }
func (o operation) ack() string        { return o.pdu() + " ACK" }
func (o operation) indication() string { return "TNSS-CAD-" + string(o) + " indication" }
func (o operation) result() string     { return nouns[o] + " result" }
func (o operation) reason() string     { return nouns[o] + " failure reason" }

func (o operation) reasons() codec.Element {
	table, _ := codec.Lookup(o.ack())
	element, _ := table.Element(o.reason())
	return element
}

// lastRequest is the management request that a case made last.
type lastRequest struct {
	operation
	meaning.Content
}

// withoutCAD is a result that stands for any that D19 gives a user without CAD.
const withoutCAD = "refused as without CAD"

var withoutCADReasons = map[operation][]string{
	activate:    {"user not valid", "user not authorized", "dispatcher not authorized", "no dispatcher available"},
	deactivate:  {"user not valid", "user not authorized", "dispatcher not authorized"},
	define:      {"identity not valid", "identity not authorized", undefined},
	interrogate: {"not subscribed", "unknown identity", "not authorized"},
}

// parseOutcomes reads a result for everyone, or else a table of users and results.
func parseOutcomes(o operation, forAll string, table gherkin.Table) (rows []outcome, err error) {
	if (forAll == "") == (table == nil) {
		return nil, errors.New("give either one result, or a table of users and their results")
	}
	if table == nil {
		table = gherkin.Table{{"the rest", forAll}}
	}
	known := append(o.reasons().Meanings(), accepted)
	for _, cells := range table {
		if len(cells) != 2 {
			return nil, errors.New("the table has two columns: users and their result")
		}
		row := outcome{results: strings.Split(cells[1], " or ")}
		if cells[1] == withoutCAD {
			row.results = withoutCADReasons[o]
		}
		if i := slices.IndexFunc(row.results, func(r string) bool { return !slices.Contains(known, r) }); i >= 0 {
			return nil, fmt.Errorf("%s has no result %q%s", o.ack(), row.results[i], suggest.Hint(row.results[i], known))
		}
		if row.users, err = parseUsers(cells[0]); err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func parseUsers(text string) (late[meaning.Set], error) {
	switch text {
	case "the rest":
		return func(*scene.Scene) meaning.Set { return meaning.Set{{High: math.MaxInt64}} }, nil
	case "other known identities":
		return knownIdentities, nil
	}
	list, err := parseList(meaning.Users, text)
	return func(s *scene.Scene) meaning.Set { return list(s).Set(home(s)) }, err
}

// knownIdentities are all that a SwMI's set-up may name.
func knownIdentities(s *scene.Scene) meaning.Set {
	known := meaning.One(meaning.Identity(home(s), s.Setup.GatewaySSI))
	for _, name := range everyParty {
		known = known.Plus(meaning.One(meaning.Identity(s.Party(name).MNI, s.Party(name).SSI)))
	}
	return known
}
