package html

import (
	"cmp"
	"encoding/json"
	"io"

	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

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

// writeData writes what the scripts draw, a case at a time. Most messages recur
// from case to case, and most rows from message to message, so each is given
// once and then by index. JSON escapes <, > and &, so no text can end the element.
func writeData(w io.Writer, d *dossier.Dossier) error {
	book, out := newBook(d.Codec), json.NewEncoder(w)
	put := func(before string, value any) error {
		_, err := io.WriteString(w, before)
		return cmp.Or(err, out.Encode(value))
	}
	_, err := io.WriteString(w, `{"cases":[`)
	separator := ""
	for _, k := range d.ByGravity() {
		t, unread := d.Trace(k.ID)
		if err = cmp.Or(err, unread); err != nil {
			return err
		}
		err, separator = put(separator, newCaseData(k, t, book)), ","
	}
	err = cmp.Or(err, put(`],"not_run":`, d.Total().NotRun), put(`,"coverage":`, d.Coverage),
		put(`,"messages":`, book.messages), put(`,"rows":`, book.rows))
	_, last := io.WriteString(w, "}")
	return cmp.Or(err, last)
}

func newCaseData(k *results.Case, t *trace.Trace, book *book) caseData {
	c := caseData{Case: k, Citation: k.Citation(), Cause: dossier.Cause(k)}
	if t == nil {
		return c
	}
	for _, s := range t.Steps {
		c.Steps = append(c.Steps, step{s.Text, s.Source, s.Phase})
	}
	for i := range t.Events {
		e := &t.Events[i]
		c.Events = append(c.Events, event{trace.Millis(e.At), e.Step, e.Party, e.FromIUT, book.message(e, dossier.Direction(t, e))})
	}
	return c
}
