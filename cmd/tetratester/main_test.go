package main

import (
	"strings"
	"testing"
)

// cli runs a command line and returns what it printed and its exit status.
func cli(stdin string, args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = execute(args, strings.NewReader(stdin), &out, &errs)
	return out.String(), errs.String(), status
}

func TestUnknownFlagIsBadUsage(t *testing.T) {
	_, stderr, status := cli("", "--nonsense")
	if status != exitUsage || !strings.Contains(stderr, "--nonsense") {
		t.Errorf("status %d, stderr %q", status, stderr)
	}
}

func TestAMisspeltFlagOrCommandGetsTheNearest(t *testing.T) {
	for line, want := range map[string]string{"run --resum": "--resume", "pics chek": "check", "completion bsah": "bash"} {
		expectCLI(t, strings.Fields(line), exitUsage, `did you mean "`+want+`"?`)
	}
}

func TestBadArgumentsGetALineThatNamesTheCause(t *testing.T) {
	for line, want := range map[string]string{
		"pics check":           "got 0 arguments, but the usage is: tetratester pics check FILE",
		"diff one":             "got 1 argument, but the usage is: tetratester diff OLD NEW",
		"coverage hold":        "the usage is: tetratester coverage",
		"verify .":             ". is not the folder of a run",
		"verify main.go":       "main.go is not the folder of a run",
		"diff main.go main.go": "main.go is not JSON",
		"run --fault nope":     "selftest --list faults",
	} {
		expectCLI(t, strings.Fields(line), exitUsage, want)
	}
	expectCLI(t, strings.Fields("list hold/swmi --pics terminal"), 0, "terminal selects none")
}
