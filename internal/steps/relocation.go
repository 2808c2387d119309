package steps

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
)

var relocationSteps = []gherkin.Step{
	{
		Phrase:  `the SwMI reports these changes in ([A-Z -]+) with ([A-Z ]+)`,
		Example: "the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE", Role: adapters.RoleMS,
		Doc: `Tells the terminal how its held or waiting calls fared in a move. Each row of the table has a call, such as "call A", ` +
			`and "gets a new identifier", "gets the identifier of call B" or "is lost".`,
		Do: reportChanges,
	},
}

// Fate is what a location change does to one held or waiting call.
type Fate struct {
	Call string
	Lost bool
	// A call that is not lost gets ID, or the identifier that the call Takes
	// had until now, or else a fresh one.
	ID    int
	Takes string
}

// ReportChanges sends the terminal the fates of its calls, in an SS PDU that
// has the lists of HOLD table 11. The scene then uses the new identifiers.
func ReportChanges(s *scene.Scene, carrier, pdu string, fates ...Fate) {
	bitMap, err := changeBitMap(pdu)
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
	s.AwaitRestoration()
	before := map[string]int{}
	for _, f := range fates {
		before[f.Call] = s.Identifier(f.Call, scene.TheSwMI)
		if f.Takes != "" {
			before[f.Takes] = s.Identifier(f.Takes, scene.TheSwMI)
		}
	}
	const anyChanged, anyLost = 1, 2
	var old, renewed, lost []int
	change := 0
	for _, f := range fates {
		leg := s.Call(f.Call).Leg(scene.TheSwMI)
		if f.Lost {
			lost, change, leg.Cleared = append(lost, before[f.Call]), change|anyLost, true
			continue
		}
		id := f.ID
		if f.Takes != "" {
			id = before[f.Takes]
		} else if id == 0 {
			id = s.FreshID()
		}
		old, renewed, change = append(old, before[f.Call]), append(renewed, id), change|anyChanged
		leg.Renumber(id, s.Last())
	}
	s.Send(scene.M(scene.TheSwMI, carrier).With(pdu).Where(bitMap, change).
		Where(pdu+": old call identifier", old).Where(pdu+": new call identifier", renewed).Where(pdu+": lost call identifier", lost))
}

// changeBitMap finds the element that announces the lists, which each service
// names in its own way.
func changeBitMap(pdu string) (string, error) {
	table, _ := codec.Lookup(pdu)
	for _, e := range table.Elements() {
		if meanings := e.Meanings(); slices.Contains(meanings, "changed") && slices.Contains(meanings, "lost") {
			return e.Name, nil
		}
	}
	return "", fmt.Errorf("%q is no SS PDU that lists changed and lost calls", pdu)
}

var fateRow = regexp.MustCompile(`^call ([A-Z]\d*)\|(?:(is lost)|gets a new identifier|gets the identifier of call ([A-Z]\d*))$`)

func reportChanges(c gherkin.Context, carrier, pdu string, table gherkin.Table) (scene.Action, error) {
	if len(table) == 0 || len(table[0]) != 2 {
		return nil, errors.New("the changes are a table of two columns: a call and its fate")
	}
	fates := make([]Fate, len(table))
	for i, row := range table {
		parts := fateRow.FindStringSubmatch(row[0] + "|" + row[1])
		if parts == nil {
			return nil, fmt.Errorf(`%q: write "call A", then "gets a new identifier", "gets the identifier of call B" or "is lost"`, row)
		}
		fates[i] = Fate{Call: parts[1], Lost: parts[2] != "", Takes: parts[3]}
	}
	if err := scene.M(scene.TheSwMI, carrier).With(pdu).Check(c.Role, true); err != nil {
		return nil, err
	}
	_, err := changeBitMap(pdu)
	return func(s *scene.Scene) { ReportChanges(s, carrier, pdu, fates...) }, err
}
