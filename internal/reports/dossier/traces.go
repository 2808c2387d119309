package dossier

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Trace reads a case's trace anew, so that no campaign has to fit in memory.
type Trace func() (*trace.Trace, error)

func storedTraces(dir store.Dir, cases []results.Case) (map[string]Trace, error) {
	files, err := dir.Files(store.TracesDir)
	slices.Sort(files)
	traces := map[string]Trace{}
	for i := range cases {
		id := cases[i].ID
		if _, stored := slices.BinarySearch(files, store.TracesDir+"/"+id+".json"); stored {
			traces[id] = func() (*trace.Trace, error) { return dir.Trace(id) }
		}
	}
	return traces, err
}

// Trace returns the trace of a case, or nil if it has none.
func (d *Dossier) Trace(id string) (*trace.Trace, error) {
	if read := d.Traces[id]; read != nil {
		return read()
	}
	return nil, nil
}

// survey is what the reservations need from the traces: the IDs of the cases
// that used the ISI, and of those that ran and have no trace that can be read.
type survey struct{ isi, untraced []string }

func (d *Dossier) surveyTraces() (s survey) {
	for i := range d.Cases {
		k := &d.Cases[i]
		switch t, err := d.Trace(k.ID); {
		case !d.Ran(k):
		case t == nil || err != nil:
			s.untraced = append(s.untraced, k.ID)
		case slices.ContainsFunc(t.Events, func(e trace.Event) bool { return e.Message.Op == adapters.OpISI }):
			s.isi = append(s.isi, k.ID)
		}
	}
	return s
}
