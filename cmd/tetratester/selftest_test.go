package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSelftestJSON(t *testing.T) {
	stdout, stderr, status := cli("", "selftest", "HOLD-SWMI-04", "--json", "--rounds", "1")
	var report struct {
		Faults, Mutants struct{ Total, Caught, Allowed int }
		Variants        struct {
			Total       int
			FalseAlarms *int `json:"false_alarms"`
		}
		Without []string `json:"requirements_without_fault"`
	}
	if err := json.Unmarshal([]byte(stdout), &report); err != nil || status != 0 {
		t.Fatalf("status %d, %v: %s%s", status, err, stdout, stderr)
	}
	if f, m, v := report.Faults, report.Mutants, report.Variants; f.Total == 0 || f.Caught != f.Total ||
		m.Total == 0 || m.Caught+m.Allowed != m.Total || v.Total == 0 || v.FalseAlarms == nil || report.Without == nil {
		t.Error(stdout)
	}
}

func TestSelftestFindsTheBlindSpotOfAUsersCase(t *testing.T) {
	dir := t.TempDir()
	const feature = "Feature: Ours\n@ACME-01.1 @swmi @hold\nScenario: Lax\nGiven Alice has no HOLD subscription\n" +
		"And Alice and Bob are in call A\nWhen Alice sends U-INFO on call A with HOLD INVOKE\nThen Alice receives HOLD INVOKE ACK\n"
	if err := os.WriteFile(filepath.Join(dir, "ours.feature"), []byte(feature), 0o600); err != nil {
		t.Fatal(err)
	}
	stdout, _, status := cli("", "selftest", "ACME-01", "--features", dir, "--only", "mutants")
	if status != exitFail || !strings.Contains(stdout, "BLIND SPOT ACME-01.1") {
		t.Errorf("status %d: %s", status, stdout)
	}
}

func TestFaultsAndVariantsOnTheCommandLine(t *testing.T) {
	for _, test := range []struct {
		line   string
		status int
		want   string
	}{
		{"selftest --list faults", 0, "hold-limit-high"},
		{"selftest --list variants", 0, "slow-answers"},
		{"selftest --list rules", 0, "14.8.18"},
		{"selftest --list cases", exitUsage, `not "cases"`},
		{"selftest --only mutans", exitUsage, `not "mutans"`},
		{"selftest hodl", exitUsage, `did you mean "hold"`},
		{"run HOLD-SWMI-04 --fault hold-wrong-refusal-cause", exitFail, "run HOLD-SWMI-04.1 --fault hold-wrong-refusal-cause"},
		{"run HOLD-SWMI-04 --fault hold-migration-wrong-cause", 0, "--pics isi-only --fault hold-migration-wrong-cause"},
		{"run HOLD-MS-05 --variant longer-timers --pics random-7 --strict", 0, "0 fail"},
		{"run --fault hold-limit-hihg", exitUsage, `did you mean "hold-limit-high"`},
		{"simulate --fault nonsense", exitUsage, "unknown fault"},
		{"run --fault hold-limit-high --iut operator", exitUsage, "a fault is for"},
	} {
		args := strings.Fields(test.line)
		if args[0] == "run" {
			args = append(args, "--out", filepath.Join(t.TempDir(), "out"))
		}
		if stdout, stderr, status := cli("", args...); status != test.status || !strings.Contains(stdout+stderr, test.want) {
			t.Errorf("%s: status %d, and no %q in:\n%s%s", test.line, status, test.want, stdout, stderr)
		}
	}
}
