package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func checkProfile(t *testing.T, source string) (output string, status int) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "p.yaml")
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	stdout, stderr, status := cli("", "pics", "check", path)
	return stdout + stderr, status
}

func TestPicsPrintsValidProfiles(t *testing.T) {
	for _, command := range []string{"init --role ms", "init --role swmi", "init --role ms,swmi", "show terminal"} {
		profile, _, _ := cli("", strings.Fields("pics "+command)...)
		if output, status := checkProfile(t, profile); status != 0 || !strings.Contains(output, "is valid (errors: 0, warnings: 0)") {
			t.Errorf("%s: status %d: %s", command, status, output)
		}
	}
}

func TestPicsCheckExitStatus(t *testing.T) {
	const start = "format: 1\nroles: [swmi]\nswmi.hold: {supported: yes, max_calls: 1, location_change: yes}\nswmi.hold.location_change_timer: "
	for timer, want := range map[string]struct {
		status int
		text   string
	}{
		"20s": {0, "p.yaml:4: warning: swmi.hold.location_change_timer is 20s"},
		"0s":  {exitFail, "p.yaml:4: error: swmi.hold.location_change_timer is 0s"},
		"20":  {exitUsage, "p.yaml:4: swmi.hold.location_change_timer: 20 has no unit"},
	} {
		if output, status := checkProfile(t, start+timer); status != want.status || !strings.Contains(output, want.text) {
			t.Errorf("%s: status %d: %s", timer, status, output)
		}
	}
}

func TestPicsBadUsage(t *testing.T) {
	for command, want := range map[string]string{
		"init":             "--role: name a role: ms or swmi",
		"init --role swim": `did you mean "swmi"`,
		"show minimum":     `did you mean "minimal"`,
		"nonsense":         "unknown command",
	} {
		stdout, stderr, status := cli("", strings.Fields("pics "+command)...)
		if status != exitUsage || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d: %s%s", command, status, stdout, stderr)
		}
	}
}
