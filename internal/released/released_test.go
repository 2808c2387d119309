package released

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/publish"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/store"
)

const run = store.Dir("testdata/run-format-1")

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	reporttest.Must(t, err)
	return data
}

func lines(t *testing.T, name string) []string {
	t.Helper()
	return strings.Split(strings.TrimSpace(string(read(t, filepath.Join("testdata", name)))), "\n")
}

func TestEveryCaseIDAndStepIsKept(t *testing.T) {
	suite, err := shipped.Catalog()
	reporttest.Must(t, err)
	for _, id := range lines(t, "case-ids.txt") {
		if !slices.ContainsFunc(suite.Cases, func(k *catalog.Case) bool { return k.ID == id }) {
			t.Errorf("the case %s is gone", id)
		}
	}
	gone := lines(t, "steps.txt")
	for _, step := range suite.Steps {
		gone = slices.DeleteFunc(gone, step.Pattern().MatchString)
	}
	if len(gone) > 0 {
		t.Errorf("no step fits %q", gone)
	}
}

// expectWhole wants value to hold all that the file does.
func expectWhole(t *testing.T, path string, value any) {
	t.Helper()
	again, err := json.Marshal(value)
	reporttest.Must(t, err)
	var stored, kept any
	reporttest.Must(t, json.Unmarshal(read(t, path), &stored))
	reporttest.Must(t, json.Unmarshal(again, &kept))
	if !reflect.DeepEqual(stored, kept) {
		t.Errorf("%s does not open whole", path)
	}
}

func TestStoredResultsAndTracesOpenWhole(t *testing.T) {
	campaign, err := run.Results()
	reporttest.Must(t, err)
	expectWhole(t, run.Path(store.ResultsFile), campaign)
	for _, k := range campaign.Cases {
		record, err := run.Trace(k.ID)
		reporttest.Must(t, err)
		expectWhole(t, run.Path(store.TracesDir, k.ID+".json"), record)
	}
}

func TestAStoredRunMatchesItsManifestAndRendersInEveryFormat(t *testing.T) {
	reporttest.Must(t, publish.Intact(run))
	formats, err := reports.Choose(reports.Names())
	reporttest.Must(t, err)
	out := store.Dir(t.TempDir())
	reporttest.Must(t, publish.Publisher{Formats: formats, Out: io.Discard, Err: io.Discard}.Again(run, out))
	if junit := read(t, out.Path(store.JUnitFile)); !strings.Contains(string(junit), "3 (maximum reached), bits 63-64") {
		t.Errorf("the stored failure is not in\n%s", junit)
	}
}

func TestAStoredProfileStaysValid(t *testing.T) {
	campaign, err := run.Results()
	reporttest.Must(t, err)
	path := filepath.Join(t.TempDir(), "profile.yaml")
	reporttest.Must(t, os.WriteFile(path, []byte(campaign.Profile.Text), 0o600))
	profile, err := proforma.Load(path)
	reporttest.Must(t, err)
	if got := profile.Show("ms.hold.invocation_timer"); got != "5s" {
		t.Errorf("the invocation timer is %s", got)
	}
}
