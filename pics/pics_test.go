package pics_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/pics"
)

func write(t *testing.T, source string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "profile.yaml")
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestLoadTakesBuiltinsAndFilesWithWarnings(t *testing.T) {
	warned := write(t, "format: 1\nroles: [ms]\nswmi: {isi: yes}\n")
	for _, name := range append(pics.Builtins(), warned) {
		if p, err := pics.Load(name); err != nil || p.Name() != name {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestLoadRefusesInOneLine(t *testing.T) {
	faulty := write(t, "format: 1\nroles: [ms]\npixit:\n  response_time: 5s\n  roaming_cause: 32\n")
	for name, want := range map[string]string{
		"referenze": `did you mean "reference"?`,
		faulty:      `:4: pixit.response_time is 5s, but must be at most 4s (our limit: it must stay under the 5 s timers); "tetratester pics check" lists 1 more`,
	} {
		if p, err := pics.Load(name); p != nil || err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}

func TestTheManualsExampleIsValid(t *testing.T) {
	manual, err := os.ReadFile("../docs/profiles.md")
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(string(manual), "```yaml")
	example, _, _ = strings.Cut(example, "```")
	if _, err := pics.Load(write(t, example)); err != nil {
		t.Error(err)
	}
}
