package parked

import (
	"fmt"
	"slices"
	"strings"
)

// outcome is what a report says of one call: lost, or its identifier from now on.
type outcome struct {
	lost bool
	id   int
}

func (o outcome) String() string {
	if o.lost {
		return "lost"
	}
	return fmt.Sprintf("changed to %d", o.id)
}

// statement is one entry of a report.
type statement struct {
	old int
	outcome
}

// account is one call in a move.
type account struct {
	Outlook
	old   int
	named bool
	outcome
}

func (a *account) String() string { return fmt.Sprintf("%d (call %s) as %s", a.old, a.Call, a.Fate) }

// ledger adds up the reports of one move, which may be partial (5.2.1.5).
type ledger []*account

func (l ledger) String() string {
	texts := make([]string, len(l))
	for i, a := range l {
		texts[i] = a.String()
	}
	return strings.Join(texts, ", ")
}

// unnamed returns the calls with such a fate that no report has named.
func (l ledger) unnamed(such func(Fate) bool) ledger {
	return slices.DeleteFunc(slices.Clone(l), func(a *account) bool { return a.named || !such(a.Fate) })
}

// enter takes in one report, and returns the calls that it is the first to
// name. It may repeat an earlier report, but not contradict it.
func (l ledger) enter(report []statement) (ledger, error) {
	var news ledger
	for n, st := range report {
		i := slices.IndexFunc(l, func(a *account) bool { return a.old == st.old })
		switch {
		case i < 0:
			return nil, fmt.Errorf("%d, the identifier of none of these calls, as %s", st.old, st.outcome)
		case slices.ContainsFunc(report[:n], func(before statement) bool { return before.old == st.old }):
			return nil, fmt.Errorf("%d (call %s) twice", st.old, l[i].Call)
		case !l[i].Fate.admits(st.old, st.outcome), l[i].named && l[i].outcome != st.outcome:
			return nil, fmt.Errorf("%d (call %s) as %s", st.old, l[i].Call, st.outcome)
		case !st.lost && st.id == 0:
			return nil, fmt.Errorf("%d (call %s) as changed to the dummy identifier 0", st.old, l[i].Call)
		case !l[i].named:
			l[i].named, l[i].outcome = true, st.outcome
			news = append(news, l[i])
		}
	}
	return news, nil
}

// distinct checks that the calls that survive can be told apart.
func (l ledger) distinct() error {
	owners := map[int]string{}
	for _, a := range l {
		id := a.old
		if a.named {
			id = a.id
		}
		if a.Fate.lost() {
			continue
		}
		if owner, taken := owners[id]; taken {
			return fmt.Errorf("the identifier %d for both call %s and call %s", id, owner, a.Call)
		}
		owners[id] = a.Call
	}
	return nil
}
