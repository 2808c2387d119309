package manifest_test

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify/manifest"
	"github.com/tetratester/tetratester/results"
)

// ofABC is the SHA-256 of "abc".
const ofABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"

func must(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestAManifestNamesEachDifference(t *testing.T) {
	dir, _, err := store.Create(t.TempDir())
	abc := []byte("abc")
	must(t, err, dir.WriteFile("traces/a", abc), dir.WriteFile("traces/b", abc), dir.WriteFile("traces/c", abc))
	m := manifest.New(&results.Campaign{Profile: results.Profile{Digest: "p"}, Suite: results.Suite{Digest: "s"}})
	must(t, m.Add(dir, store.TracesDir), m.Write(dir))
	text, _ := os.ReadFile(dir.Path(store.ManifestFile))
	again, err := manifest.Read(dir)
	if err != nil || !reflect.DeepEqual(again, m) || !strings.Contains(string(text), "\n"+ofABC+"  traces/a\n") {
		t.Fatalf("read %+v, %v from %s", again, err, text)
	}
	must(t, dir.WriteFile("traces/a", nil), os.Remove(dir.Path("traces", "b")), dir.WriteFile(store.HTMLFile, abc))
	got, err := m.Differences(dir, store.Outputs()...)
	if want := []string{"report.html is not in the manifest", "traces/a has changed", "traces/b is missing"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAManifestCannotNameAFileOutsideItsFolder(t *testing.T) {
	dir := store.Dir(t.TempDir())
	for _, name := range []string{"../x", "/x", `traces\..\..\x`, "traces/../../x"} {
		must(t, dir.WriteFile(store.ManifestFile, []byte("# tetratester manifest, format 1\n"+ofABC+"  "+name+"\n")))
		if _, err := manifest.Read(dir); err == nil || !strings.Contains(err.Error(), "manifest.sha256:2") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	must(t, dir.WriteFile(store.ManifestFile, []byte("# tetratester manifest, format 2\n")))
	if _, err := manifest.Read(dir); err == nil {
		t.Error("a later format was read")
	}
}
