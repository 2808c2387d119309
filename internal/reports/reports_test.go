package reports_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/store"
)

func render(t testing.TB, dir store.Dir, names ...string) {
	t.Helper()
	formats, err := reports.Choose(names)
	reporttest.Must(t, err)
	d, err := dossier.Load(dir)
	reporttest.Must(t, err)
	reporttest.Must(t, reports.Write(dir, d, formats))
}

func TestEveryFormatIsAKnownOutputAndRendersTheSameTwice(t *testing.T) {
	dir := reporttest.Run(t, reporttest.Fault, reporttest.Failing, reporttest.Timed)
	render(t, dir, reports.Names()...)
	files, err := dir.Files(".")
	reporttest.Must(t, err)
	known, err := dir.Files(store.Outputs()...)
	reporttest.Must(t, err)
	if len(files) != 9 || !slices.Equal(files, slices.Sorted(slices.Values(known))) {
		t.Fatalf("wrote %q, of which the store knows %q", files, known)
	}
	first := map[string][]byte{}
	for _, name := range files {
		first[name], _ = os.ReadFile(dir.Path(name))
	}
	render(t, dir, reports.Names()...)
	for _, name := range files {
		if again, _ := os.ReadFile(dir.Path(name)); len(again) == 0 || !bytes.Equal(again, first[name]) {
			t.Errorf("%s differs the second time", name)
		}
	}
}

func TestAnUnknownFormatGetsAHint(t *testing.T) {
	if _, err := reports.Choose([]string{"HTML", "pcapng"}); err == nil || !strings.Contains(err.Error(), `"pcapng"`) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkWrite reads the whole suite's results and traces, and writes each
// format alone, then all of them.
func BenchmarkWrite(b *testing.B) {
	dir := reporttest.Run(b, "")
	for _, names := range append(slices.Collect(slices.Chunk(reports.Names(), 1)), reports.Names()) {
		b.Run(strings.Join(names, ","), func(b *testing.B) {
			for b.Loop() {
				render(b, dir, names...)
			}
		})
	}
}
