package main

import (
	"os"
	"path/filepath"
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
	expectCLI(t, line, exitUsage, "acceptance.feature:13", `did you mean "retrieval result"?`)
	editFile(t, file, "are in call", "are in cal")
	expectCLI(t, line, exitUsage, "acceptance.feature:6", "are in call")
}
