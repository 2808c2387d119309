package parked

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/suggest"
)

// Fate is what is to become of a call when its user moves.
type Fate string

// The fates, as a step's table writes them.
const (
	Changed  Fate = "changed"
	Kept     Fate = "kept"
	Survives Fate = "changed or kept"
	Lost     Fate = "lost"
	// Stalled is a call whose procedure never completes.
	Stalled Fate = "lost when the timer expires"
	// Missing is a call that was announced and never handed over.
	Missing Fate = "lost or left out when the timer expires"
)

func fateNames() []string {
	return []string{string(Changed), string(Kept), string(Survives), string(Lost), string(Stalled), string(Missing)}
}

// mustBeNamed reports whether silence about the call is a breach.
func (f Fate) mustBeNamed() bool { return f == Changed || f == Lost || f == Stalled }

func (f Fate) awaitsTimer() bool { return f == Stalled || f == Missing }

func (f Fate) lost() bool { return f == Lost || f.awaitsTimer() }

// admits reports whether a report may give that outcome for the call whose
// identifier was old.
func (f Fate) admits(old int, o outcome) bool {
	switch {
	case f.lost() || o.lost:
		return f.lost() == o.lost
	case f == Changed:
		return o.id != old
	case f == Kept:
		return o.id == old
	}
	return true
}

// Outlook is a call, by its name, and its fate.
type Outlook struct {
	Call string
	Fate Fate
}

// All gives each of the calls the same fate.
func All(calls []string, fate Fate) []Outlook {
	outlooks := make([]Outlook, len(calls))
	for i, call := range calls {
		outlooks[i] = Outlook{call, fate}
	}
	return outlooks
}

func readOutlooks(table gherkin.Table) ([]Outlook, error) {
	if len(table) == 0 || len(table[0]) != 2 {
		return nil, errors.New("this step's table has two columns: a call and its fate")
	}
	var outlooks []Outlook
	for _, row := range table {
		if !slices.Contains(fateNames(), row[1]) {
			return nil, fmt.Errorf("%q is not a fate%s", row[1], suggest.Hint(row[1], fateNames()))
		}
		outlooks = append(outlooks, Outlook{row[0], Fate(row[1])})
	}
	return outlooks, nil
}
