package shipped

import (
	"flag"
	"os"
	"testing"
	"testing/fstest"

	"github.com/tetratester/tetratester/features"
	"github.com/tetratester/tetratester/internal/gherkin"
)

var update = flag.Bool("update", false, "write index.tsv")

func TestTheIndexIsUpToDate(t *testing.T) {
	parsed, err := gherkin.Read(features.FS, "features", nil)
	switch want := gherkin.FormatIndex(parsed); {
	case err != nil:
		t.Fatal(err)
	case *update:
		if err := os.WriteFile("index.tsv", []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	case index != want:
		t.Error("a feature file has changed; run: go generate ./internal/shipped")
	}
}

func TestTheIndexServesOnlyAFileThatIsUnchanged(t *testing.T) {
	title := func(text string, index gherkin.Index) (string, []*gherkin.Scenario) {
		scenarios, err := gherkin.Read(fstest.MapFS{"a.feature": {Data: []byte(text)}}, "own", index)
		if err != nil {
			t.Fatal(err)
		}
		return scenarios[0].Title, scenarios
	}
	const text = "Feature: f\n@A-1.1\nScenario: parsed\nGiven a\n"
	_, scenarios := title(text, nil)
	scenarios[0].Title = "indexed"
	index := gherkin.ParseIndex(gherkin.FormatIndex(scenarios))
	same, _ := title(text, index)
	changed, _ := title(text+"And b\n", index)
	if same != "indexed" || changed != "parsed" {
		t.Errorf("the same file was %s, and the changed one %s", same, changed)
	}
}
