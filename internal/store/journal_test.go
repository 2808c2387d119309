package store

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// journalled returns a folder in which the cases A and B of A, B and C have ended.
func journalled(t *testing.T) Dir {
	dir, _, err := Create(t.TempDir())
	check(t, err)
	journal, err := dir.Begin(&results.Campaign{Format: results.Format}, []string{"A", "B", "C"})
	check(t, err)
	for _, id := range []string{"A", "B"} {
		check(t, journal.Record(results.Case{Identity: results.Identity{ID: id}, Verdict: results.Pass}, &trace.Trace{Format: trace.Format, Case: id}))
	}
	check(t, journal.Close())
	return dir
}

func TestAJournalCutAnywhereGivesTheCasesBeforeTheCut(t *testing.T) {
	dir := journalled(t)
	whole, err := os.ReadFile(dir.Path(JournalFile))
	check(t, err)
	for size := strings.Index(string(whole), "\n"); size <= len(whole); size++ {
		check(t, dir.WriteFile(JournalFile, whole[:size]))
		r, err := dir.Progress()
		check(t, err)
		ended := strings.Count(string(whole[:min(size+1, len(whole))]), "\n") - 1
		if len(r.Cases) != ended || fmt.Sprint(r.Missing) != fmt.Sprint([]string{"A", "B", "C"}[ended:]) {
			t.Fatalf("cut at %d: %d cases, and %v missing", size, len(r.Cases), r.Missing)
		}
	}
}

func TestACaseWhoseTraceIsTornIsMissing(t *testing.T) {
	dir := journalled(t)
	check(t, dir.WriteFile("traces/A.json", []byte(`{"format":1,"ca`)))
	r, err := dir.Progress()
	check(t, err)
	journal, err := dir.Begin(r, nil)
	check(t, err)
	check(t, journal.Discard())
	if files, _ := dir.Files("."); fmt.Sprint(r.Missing, files) != "[A C] [traces/B.json]" {
		t.Errorf("%v are missing, and the folder has %v", r.Missing, files)
	}
}

func TestAnUnfinishedRunSaysSoAndIsMovedAsideLikeAnother(t *testing.T) {
	dir := journalled(t)
	if _, err := ReadResults(string(dir)); !errors.Is(err, ErrUnfinished) {
		t.Errorf("got %v", err)
	}
	check(t, os.MkdirAll(dir.Path(EarlierDir, "7"), 0o700))
	_, earlier, err := Create(string(dir))
	check(t, err)
	if dir.Unfinished() || !Dir(earlier).Unfinished() || earlier != dir.Path(EarlierDir, "8") {
		t.Errorf("moved to %s", earlier)
	}
}

func TestALaterJournalAndAHugeFileAreRefused(t *testing.T) {
	dir := Dir(t.TempDir())
	check(t, dir.WriteFile(JournalFile, []byte(`{"journal_format":2}`)))
	if _, err := dir.Progress(); !strings.Contains(fmt.Sprint(err), "reads formats up to 1") {
		t.Errorf("got %v", err)
	}
	check(t, os.Truncate(dir.Path(JournalFile), maxSize+1))
	if _, err := dir.Progress(); !strings.Contains(fmt.Sprint(err), "limit of 256 MiB") {
		t.Errorf("got %v", err)
	}
}
