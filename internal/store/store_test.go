package store

import (
	"os"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestANewRunMovesTheLastOneAsideAndTouchesNothingElse(t *testing.T) {
	dir, _, err := Create(t.TempDir())
	check(t, err)
	check(t, dir.WriteResults(&results.Campaign{Format: results.Format, Clock: "real"}))
	check(t, dir.WriteTrace(&trace.Trace{Format: trace.Format, Case: "A-1.1"}))
	check(t, os.WriteFile(dir.Path("notes.txt"), nil, 0o600))

	_, earlier, err := Create(string(dir))
	check(t, err)
	old, err := Dir(earlier).Results()
	check(t, err)
	_, err = Dir(earlier).Trace("A-1.1")
	check(t, err)
	_, err = os.Stat(dir.Path("notes.txt"))
	check(t, err)
	if _, err := dir.Trace("A-1.1"); err == nil || old.Clock != "real" {
		t.Errorf("the runs are mixed: %v, %+v", err, old)
	}
}

func TestALaterFormatIsRefused(t *testing.T) {
	dir := Dir(t.TempDir())
	check(t, dir.WriteResults(&results.Campaign{Format: results.Format + 1}))
	if _, err := dir.Results(); err == nil || !strings.Contains(err.Error(), "reads formats up to 1") {
		t.Errorf("got %v", err)
	}
}
