package parked

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/gherkin"
)

func changed(old, id int) statement { return statement{old, outcome{id: id}} }

func lost(old int) statement { return statement{old, outcome{lost: true}} }

// Calls A and B had the identifiers 1 and 2.
func TestReportsAreJudgedByWhatTheyMean(t *testing.T) {
	type reports = [][]statement
	for name, c := range map[string]struct {
		a, b    Fate
		reports reports
		fault   string
	}{
		"in any order":             {Changed, Lost, reports{{lost(2), changed(1, 5)}}, ""},
		"swapped":                  {Changed, Changed, reports{{changed(1, 2), changed(2, 1)}}, ""},
		"a lost identifier reused": {Changed, Lost, reports{{changed(1, 2), lost(2)}}, ""},
		"partial, then whole":      {Survives, Stalled, reports{{changed(1, 5)}, {changed(1, 5), lost(2)}}, ""},
		"kept, named or not":       {Kept, Kept, reports{{changed(1, 1)}}, ""},
		"kept, but changed":        {Kept, Kept, reports{{changed(1, 5)}}, "1 (call A) as changed to 5"},
		"changed, but kept":        {Changed, Kept, reports{{changed(1, 1)}}, "1 (call A) as changed to 1"},
		"a survivor lost":          {Survives, Kept, reports{{lost(1)}}, "1 (call A) as lost"},
		"a missing call saved":     {Kept, Missing, reports{{changed(2, 5)}}, "2 (call B) as changed to 5"},
		"a stranger":               {Kept, Kept, reports{{lost(9)}}, "none of these calls"},
		"twice in one report":      {Lost, Kept, reports{{lost(1), lost(1)}}, "twice"},
		"contradicted":             {Changed, Kept, reports{{changed(1, 5)}, {changed(1, 6)}}, "changed to 6"},
		"the dummy identifier":     {Changed, Kept, reports{{changed(1, 0)}}, "dummy"},
		"one identifier for two":   {Changed, Kept, reports{{changed(1, 2)}}, "both call A and call B"},
	} {
		l := ledger{{Outlook: Outlook{"A", c.a}, old: 1}, {Outlook: Outlook{"B", c.b}, old: 2}}
		var err error
		for _, report := range c.reports {
			if _, err = l.enter(report); err != nil {
				break
			}
		}
		if err == nil {
			err = l.distinct()
		}
		if (err == nil) != (c.fault == "") || (err != nil && !strings.Contains(err.Error(), c.fault)) {
			t.Errorf("%s: got %v, want %q", name, err, c.fault)
		}
	}
}

func TestABadTableOfFatesIsRefused(t *testing.T) {
	for want, table := range map[string]gherkin.Table{
		"two columns":   nil,
		`"changed"`:     {{"A", "chnged"}},
		"is not a fate": {{"A", "kept"}, {"B", "forgotten"}},
	} {
		if _, err := readOutlooks(table); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %s", table, err, want)
		}
	}
}
