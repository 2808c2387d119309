package html

import (
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// data is what the scripts draw. Most messages recur from case to case, and
// most rows from message to message, so each is given once and then by index.
type data struct {
	Cases    []caseData         `json:"cases"`
	NotRun   []string           `json:"not_run"`
	Coverage []results.Coverage `json:"coverage"`
	Messages []message          `json:"messages"`
	Rows     []row              `json:"rows"`
}

type caseData struct {
	*results.Case
	Citation string  `json:"citation"`
	Cause    string  `json:"cause,omitempty"`
	Steps    []step  `json:"steps,omitempty"`
	Events   []event `json:"events,omitempty"`
}

type step struct {
	Text   string      `json:"text"`
	Source string      `json:"source,omitempty"`
	Phase  trace.Phase `json:"phase"`
}

type event struct {
	MS      float64 `json:"ms"`
	Step    int     `json:"step"`
	Party   string  `json:"party,omitempty"`
	FromIUT bool    `json:"out,omitempty"`
	Message int     `json:"message"`
}

func newData(d *dossier.Dossier) data {
	book := newBook(d.Codec)
	cases := []caseData{}
	for _, k := range d.ByGravity() {
		c := caseData{Case: k, Citation: k.Citation(), Cause: dossier.Cause(k)}
		if t := d.Traces[k.ID]; t != nil {
			for _, s := range t.Steps {
				c.Steps = append(c.Steps, step{s.Text, s.Source, s.Phase})
			}
			for i := range t.Events {
				e := &t.Events[i]
				c.Events = append(c.Events, event{trace.Millis(e.At), e.Step, e.Party, e.FromIUT, book.message(e, dossier.Direction(t, e))})
			}
		}
		cases = append(cases, c)
	}
	return data{cases, d.Total().NotRun, d.Coverage, book.messages, book.rows}
}
