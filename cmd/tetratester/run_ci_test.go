//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/testenv"
)

func TestTheCIExamplesScriptGivesShardsThatMerge(t *testing.T) {
	dir := t.TempDir()
	self, err := os.Executable()
	reporttest.Must(t, err)
	reporttest.Must(t, os.Symlink(self, filepath.Join(dir, "tetratester")))
	for _, shard := range []string{"1/2", "2/2"} {
		command := exec.Command(testenv.Tool(t, "bash"), filepath.Join(testenv.Root(), "examples", "ci", "shard"), shard, "HOLD-MS-01.[1-4]")
		command.Dir, command.Env = dir, append(os.Environ(), asCommand+"=1", "PATH="+dir+":"+os.Getenv("PATH"))
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
	}
	t.Chdir(dir)
	expectCLI(t, []string{"report", "shards/1", "shards/2", "--format", "junit"}, 0, "Merged 2 shards into tetratester-out", "4 pass")
}
