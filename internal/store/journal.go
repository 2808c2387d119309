package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// journalFormat is the version of the journal.
const journalFormat = 1

// ErrUnfinished marks a folder whose run never wrote its results.
var ErrUnfinished = errors.New("its run has not finished; if it was cut short, give the same command again with --resume")

// journalHead is the journal's first line. Each further line is one case.
type journalHead struct {
	Format int `json:"journal_format"`
	// Selection lists every case that the run is to have.
	Selection []string          `json:"selection"`
	Campaign  *results.Campaign `json:"campaign"`
}

// Journal saves each result as its case ends, so that the run can be resumed
// however it is cut short.
type Journal struct {
	dir  Dir
	file *os.File
}

// Begin starts the journal of r, with the cases that r already has. From then
// on the journal stands for the run: its earlier results and reports, and any
// trace of no such case, are removed.
func (d Dir) Begin(r *results.Campaign, selection []string) (*Journal, error) {
	head := *r
	head.Coverage = nil
	line, err := json.Marshal(journalHead{journalFormat, selection, &head})
	if err == nil {
		err = d.replace(JournalFile, append(line, '\n'))
	}
	if err == nil {
		err = d.keepOnly(r.Cases)
	}
	if err != nil {
		return nil, err
	}
	file, err := os.OpenFile(d.Path(JournalFile), os.O_WRONLY|os.O_APPEND, 0)
	return &Journal{d, file}, err
}

func (d Dir) keepOnly(cases []results.Case) error {
	keep := map[string]bool{JournalFile: true}
	for i := range cases {
		keep[path.Join(TracesDir, cases[i].ID+".json")] = true
	}
	files, err := d.Files(outputs...)
	if err != nil {
		return err
	}
	for _, name := range slices.DeleteFunc(files, func(name string) bool { return keep[name] }) {
		if err := os.Remove(d.Path(name)); err != nil {
			return err
		}
	}
	return os.MkdirAll(d.Path(TracesDir), 0o777)
}

// Record saves a case, with its trace if it has one. The trace goes first, so
// that a case in the journal always has its evidence.
func (j *Journal) Record(k results.Case, t *trace.Trace) error {
	line, err := json.Marshal(k)
	if err == nil && t != nil {
		err = j.dir.WriteTrace(t)
	}
	if err == nil {
		_, err = j.file.Write(append(line, '\n'))
	}
	if err != nil {
		_ = os.Remove(j.dir.Path(TracesDir, k.ID+".json")) // There may be none.
		return fmt.Errorf("cannot save a result: %w", err)
	}
	return nil
}

// Close leaves the journal in the folder.
func (j *Journal) Close() error { return j.file.Close() }

// Discard removes the journal, once the results and the manifest say all that it does.
func (j *Journal) Discard() error { return errors.Join(j.Close(), os.Remove(j.dir.Path(JournalFile))) }

// Unfinished reports whether the folder has a journal.
func (d Dir) Unfinished() bool {
	_, err := os.Stat(d.Path(JournalFile))
	return err == nil
}

// Progress returns what the folder's run has done, from its journal or else
// its results. A case whose record is not whole counts as missing.
func (d Dir) Progress() (*results.Campaign, error) {
	data, err := readLimited(d.Path(JournalFile))
	if errors.Is(err, fs.ErrNotExist) {
		return d.Results()
	}
	if err != nil {
		return nil, err
	}
	first, rest, _ := bytes.Cut(data, []byte("\n"))
	var head journalHead
	if err := decode(d.Path(JournalFile), first, &head, &head.Format, journalFormat); err != nil {
		return nil, err
	}
	r := head.Campaign
	if r == nil {
		return nil, fmt.Errorf("%s names no campaign", d.Path(JournalFile))
	}
	for line := range bytes.Lines(rest) {
		if k := (results.Case{}); json.Unmarshal(line, &k) == nil {
			r.Cases = append(r.Cases, k)
		}
	}
	whole := map[string]bool{}
	r.Cases = slices.DeleteFunc(r.Cases, func(k results.Case) bool {
		_, err := d.Trace(k.ID)
		whole[k.ID] = err == nil || k.Verdict == results.NotApplicable && len(k.NotObserved) == 0
		return !whole[k.ID]
	})
	r.Missing = slices.DeleteFunc(head.Selection, func(id string) bool { return whole[id] })
	return r, nil
}
