package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
)

func TestTheExampleFeaturesPassAndCanFail(t *testing.T) {
	dir, out := t.TempDir(), t.TempDir()
	reporttest.Must(t, os.CopyFS(dir, os.DirFS("../../examples/own-features")))
	line := []string{"run", "ACME-*", "--features", dir, "--format", "json", "--out", out}
	expectCLI(t, line, 0, "3 pass")
	expectCLI(t, append(line, "--fault", "hold-no-notification"), exitFail, "3 fail")

	file := filepath.Join(dir, "acceptance.feature")
	editFile(t, file, "retrieval result", "retreival result")
	expectCLI(t, line, exitUsage, "acceptance.feature:14", `did you mean "retrieval result"?`)
	editFile(t, file, "are in call", "are in cal")
	expectCLI(t, line, exitUsage, "acceptance.feature:6", "are in call")
}

// runEdited runs the example's cases with every old in their file replaced.
func runEdited(t *testing.T, old, replacement string, status int, want ...string) {
	t.Helper()
	text, err := os.ReadFile("../../examples/own-features/acceptance.feature")
	reporttest.Must(t, err)
	dir := t.TempDir()
	reporttest.Must(t, os.WriteFile(filepath.Join(dir, "a.feature"), []byte(strings.ReplaceAll(string(text), old, replacement)), 0o600))
	expectCLI(t, []string{"run", "ACME-*", "--features", dir, "--format", "json", "--out", t.TempDir()}, status, want...)
}

func TestASlipInAFeatureGetsItsLineAndTheFix(t *testing.T) {
	for _, c := range []struct{ old, slip, line, fix string }{
		{"Given", "Givn", "6", `description; did you mean "Given"?`},
		{"Given", "given", "6", `description; did you mean "Given"?`},
		{"Given ", "", "6", "is a step, but"},
		{"own cases.\n", "own cases.\nBckgrnd:\n# Why\nGiven Alice has no HOLD subscription\n", "5", `"Background:" above it`},
		{"When 10", "Wen 10", "11", `did you mean "When"?`},
		{"Examples:", "Exampels:", "24", `did you mean "Examples:"?`},
		{"Bob receives n", "Bbo receives n", "15", `did you mean "Bob receives notification 12 on call A"?`},
		{"10 min", "10", "11", "10 has no unit; write 10 s or 10 ms"},
		{"500 ms", "500", "21", "500 has no unit"},
		{"successful |", "successful |\n| invocation failure cuase | 1 |", "10", `did you mean "invocation failure cause"?`},
		{"HOLD INVOKE ACK:", "HOLD INVOKE AKC:", "8", `did you mean "HOLD INVOKE ACK"?`},
	} {
		runEdited(t, c.old, c.slip, exitUsage, "a.feature:"+c.line+":", c.fix)
	}
}

func TestAPastedFeatureReadsLikeATypedOne(t *testing.T) {
	for old, pasted := range map[string]string{
		" ": "\u00a0", "-": "\u2011", "Given ": "Given\t", " sends ": "  sends  ",
		"own cases.": "own cases.\nWhen Alice sends a request, it is answered.",
	} {
		runEdited(t, old, pasted, 0, "3 pass")
	}
}
