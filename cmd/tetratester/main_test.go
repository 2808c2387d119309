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
