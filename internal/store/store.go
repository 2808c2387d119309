// Package store keeps a campaign in a folder: results.json, a trace for
// each case that ran, the reports made from those, and their manifest.
package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"syscall"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// What a folder holds.
const (
	ResultsFile   = "results.json"
	TracesDir     = "traces"
	HTMLFile      = "report.html"
	PDFFile       = "report.pdf"
	JUnitFile     = "junit.xml"
	CapturesDir   = "captures"
	ManifestFile  = "manifest.sha256"
	SignatureFile = "manifest.sig"
	PublicKeyFile = "manifest.pub"
	// JournalFile is there only until a run has written all the rest.
	JournalFile = "journal.jsonl"
	// EarlierDir holds the runs that the folder had before, numbered from 1.
	EarlierDir = "earlier"
)

// outputs names all that a run may put in a folder. Nothing else is touched.
var outputs = []string{
	JournalFile, ResultsFile, TracesDir, HTMLFile, PDFFile, JUnitFile, CapturesDir, ManifestFile, SignatureFile, PublicKeyFile,
}

// Dir is a folder of results.
type Dir string

// Default is the folder of a command that is given none.
const Default Dir = "tetratester-out"

// Create makes the folder ready for a new run. It moves an earlier run aside,
// and returns where to.
func Create(path string) (dir Dir, earlier string, err error) {
	dir = Dir(path)
	for _, name := range outputs {
		if _, err := os.Lstat(dir.Path(name)); err != nil {
			continue
		}
		if earlier == "" {
			if earlier, err = dir.newEarlier(); err != nil {
				return dir, "", err
			}
		}
		if err := os.Rename(dir.Path(name), filepath.Join(earlier, name)); err != nil {
			return dir, earlier, err
		}
	}
	return dir, earlier, os.MkdirAll(dir.Path(TracesDir), 0o777)
}

func (d Dir) newEarlier() (string, error) {
	if err := os.MkdirAll(d.Path(EarlierDir), 0o777); err != nil {
		return "", err
	}
	entries, err := os.ReadDir(d.Path(EarlierDir))
	if err != nil {
		return "", err
	}
	last := 0
	for _, entry := range entries {
		n, _ := strconv.Atoi(entry.Name()) // Any other name counts as 0.
		last = max(last, n)
	}
	path := d.Path(EarlierDir, strconv.Itoa(last+1))
	return path, os.Mkdir(path, 0o777)
}

// Path names something in the folder.
func (d Dir) Path(names ...string) string {
	return filepath.Join(append([]string{string(d)}, names...)...)
}

// WriteTrace stores a case's trace.
func (d Dir) WriteTrace(t *trace.Trace) error {
	data, err := json.Marshal(t)
	if err != nil {
		return err
	}
	return os.WriteFile(d.Path(TracesDir, t.Case+".json"), append(data, '\n'), 0o666)
}

// WriteResults stores results.json, whole or not at all.
func (d Dir) WriteResults(r *results.Campaign) error {
	data, err := json.MarshalIndent(r, "", " ")
	if err != nil {
		return err
	}
	return d.replace(ResultsFile, append(data, '\n'))
}

// replace stores a file whole, or leaves the one of that name as it was.
func (d Dir) replace(name string, data []byte) error {
	draft := name + ".tmp"
	if err := d.WriteFile(draft, data); err != nil {
		return err
	}
	return os.Rename(d.Path(draft), d.Path(name))
}

// Results reads results.json.
func (d Dir) Results() (*results.Campaign, error) {
	r := &results.Campaign{}
	err := read(d.Path(ResultsFile), r, &r.Format, results.Format)
	switch missing := errors.Is(err, fs.ErrNotExist); {
	case missing && d.Unfinished():
		err = fmt.Errorf("%s has no %s: %w", d, ResultsFile, ErrUnfinished)
	case missing, errors.Is(err, syscall.ENOTDIR):
		err = fmt.Errorf("%s is not the folder of a run: %w", d, err)
	}
	return r, err
}

// ReadResults reads the results in a folder, or in a copy of its results.json.
func ReadResults(path string) (r *results.Campaign, err error) {
	if info, _ := os.Stat(path); info != nil && info.IsDir() {
		r, err = Dir(path).Results()
	} else {
		r = &results.Campaign{}
		err = read(path, r, &r.Format, results.Format)
	}
	if err == nil && r.Cases == nil {
		err = fmt.Errorf(`%s has no "cases", so it is not the results of a run`, path)
	}
	return r, err
}

// Trace reads a case's trace.
func (d Dir) Trace(id string) (*trace.Trace, error) {
	if id != filepath.Base(id) {
		return nil, fmt.Errorf("%q is not a case's ID", id)
	}
	t := &trace.Trace{}
	return t, read(d.Path(TracesDir, id+".json"), t, &t.Format, trace.Format)
}

func read(path string, into any, format *int, known int) error {
	data, err := readLimited(path)
	if err != nil {
		return err
	}
	return decode(path, data, into, format, known)
}

func decode(path string, data []byte, into any, format *int, known int) error {
	if err := json.Unmarshal(data, into); err != nil {
		return fmt.Errorf("%s is not JSON as tetratester writes it: %w", path, err)
	}
	if *format < 1 || *format > known {
		return fmt.Errorf("%s has the format %d, and this version reads formats up to %d", path, *format, known)
	}
	return nil
}
