// Package diff compares the verdicts of two campaigns.
package diff

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/results"
)

// format is the version of a Diff as JSON.
const format = 1

// Diff sorts the cases that ran in either campaign, but for those that passed in both.
type Diff struct {
	Format       int      `json:"format"`
	Regressed    []Change `json:"regressed"`
	Fixed        []Change `json:"fixed"`
	StillFailing []Change `json:"still_failing"`
	New          []Change `json:"new"`
	Gone         []Change `json:"gone"`
	// Notes say how the campaigns differ, apart from their verdicts.
	Notes []string `json:"notes,omitempty"`
	// Stopped says why the new campaign ended early.
	Stopped string `json:"stopped,omitempty"`
}

// Change is one case. A verdict is "" in a campaign that lacks the case.
type Change struct {
	ID    string          `json:"id"`
	Title string          `json:"title"`
	Old   results.Verdict `json:"old,omitempty"`
	New   results.Verdict `json:"new,omitempty"`
	// Reason, Excused and Varied are the new campaign's.
	Reason  string                  `json:"reason,omitempty"`
	Excused string                  `json:"excused,omitempty"`
	Varied  map[results.Verdict]int `json:"varied,omitempty"`
}

// severity is 0 for a case that did not run. The verdicts that set the exit
// status are alike: an error that becomes a fail has not regressed.
var severity = map[results.Verdict]int{results.Pass: 1, results.Warn: 2, results.Inconclusive: 3, results.Error: 3, results.Fail: 3}

// Compare compares the campaign after with the one before.
func Compare(before, after *results.Campaign) *Diff {
	none := []Change{}
	d := &Diff{format, none, none, none, none, none, campaign.Differences(before, after), after.Stopped}
	old := map[string]results.Verdict{}
	for _, k := range before.Cases {
		old[k.ID] = k.Verdict
	}
	for _, k := range after.Cases {
		d.add(Change{k.ID, k.Title, old[k.ID], k.Verdict, k.Reason, k.Excused, k.Varied})
		delete(old, k.ID)
	}
	for _, k := range before.Cases {
		if _, gone := old[k.ID]; gone {
			d.add(Change{ID: k.ID, Title: k.Title, Old: k.Verdict})
		}
	}
	return d
}

func (d *Diff) add(c Change) {
	switch was, is := severity[c.Old], severity[c.New]; {
	case was == is && is <= severity[results.Pass]:
	case was == 0:
		d.New = append(d.New, c)
	case is == 0:
		d.Gone = append(d.Gone, c)
	case is > was:
		d.Regressed = append(d.Regressed, c)
	case is < was:
		d.Fixed = append(d.Fixed, c)
	default:
		d.StillFailing = append(d.StillFailing, c)
	}
}

// ExitStatus is 1 after a regression; else 3 if the new campaign ended early,
// which may hide one; and otherwise 0.
func (d *Diff) ExitStatus() int {
	switch {
	case len(d.Regressed) > 0:
		return 1
	case d.Stopped != "":
		return 3
	}
	return 0
}

// Print lists each group, and then the totals.
func (d *Diff) Print(out io.Writer) {
	var totals []string
	for _, group := range []struct {
		name    string
		changes []Change
	}{{"regressed", d.Regressed}, {"fixed", d.Fixed}, {"still failing", d.StillFailing}, {"new", d.New}, {"gone", d.Gone}} {
		totals = append(totals, fmt.Sprintf("%d %s", len(group.changes), group.name))
		if len(group.changes) == 0 {
			continue
		}
		fmt.Fprintln(out, strings.ToUpper(group.name))
		for _, c := range group.changes {
			c.print(out)
		}
		fmt.Fprintln(out)
	}
	for _, note := range d.Notes {
		fmt.Fprintf(out, "Note: %s.\n", console.Safe(note))
	}
	if d.Stopped != "" {
		fmt.Fprintf(out, "The new run ended early, which may hide a regression: %s.\n", console.Safe(d.Stopped))
	}
	fmt.Fprintln(out, strings.Join(totals, ", "))
}

func (c Change) print(out io.Writer) {
	verdicts := slices.Compact(slices.DeleteFunc([]string{string(c.Old), string(c.New)}, func(v string) bool { return v == "" }))
	fmt.Fprintln(out, " ", console.Safe(c.ID+"  "+strings.Join(verdicts, " -> ")+"  "+c.Title))
	for _, detail := range [][2]string{{"reason", c.Reason}, {"varied", console.Varied(c.Varied)}, {"known", c.Excused}} {
		if detail[1] != "" {
			fmt.Fprintf(out, "    %-7s %s\n", detail[0], console.Safe(detail[1]))
		}
	}
}
