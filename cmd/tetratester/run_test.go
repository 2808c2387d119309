package main

import (
	"encoding/json"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/results"
)

func TestARunOnTheReferenceSaysSoAndKeepsEveryTrace(t *testing.T) {
	out := t.TempDir()
	stdout, stderr, status := cli("", "run", "hold", "--out", out)
	if status != 0 || !strings.Contains(stdout, "No equipment was tested") {
		t.Fatalf("status %d: %s%s", status, stdout, stderr)
	}
	campaign, err := store.Dir(out).Results()
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range campaign.Cases {
		if _, err := store.Dir(out).Trace(k.ID); (err == nil) != (k.Verdict == "pass") {
			t.Errorf("%s is %s, and its trace: %v", k.ID, k.Verdict, err)
		}
	}
}

func TestBadInputGetsOneLineThatNamesTheCause(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	closed := "tcp://" + listener.Addr().String()
	listener.Close()
	dir := t.TempDir()
	broken := filepath.Join(dir, "radio.yaml")
	if err := os.WriteFile(broken, []byte("format: 1\nrolse: [ms]\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args   []string
		want   string
		status int
	}{
		{[]string{"--iut", closed}, "cannot reach the IUT at " + closed, exitIncomplete},
		{[]string{"--iut", "tcp://radio"}, "needs a host and a port", exitUsage},
		{[]string{"hodl"}, `the selector "hodl" matches no case; did you mean "hold"?`, exitUsage},
		{[]string{"--pics", broken}, "radio.yaml:2", exitUsage},
		{[]string{"--clock", "sundial"}, `not "sundial"`, exitUsage},
		{[]string{"--features", broken}, "is not a folder", exitUsage},
	} {
		out := filepath.Join(dir, "out")
		_, stderr, status := cli("", append([]string{"run", "--out", out}, c.args...)...)
		if status != c.status || !strings.Contains(stderr, c.want) || strings.Count(stderr, "\n") != 1 {
			t.Errorf("%v: status %d, stderr %q; want %d, %q", c.args, status, stderr, c.status, c.want)
		}
		if _, err := os.Stat(out); err == nil {
			t.Errorf("%v: the output folder was touched", c.args)
		}
	}
}

func TestListGivesTheKeysThatScriptsRead(t *testing.T) {
	stdout, _, _ := cli("", "list", "HOLD-SWMI-04.1", "--json")
	var cases []map[string]any
	if err := json.Unmarshal([]byte(stdout), &cases); err != nil || len(cases) != 1 {
		t.Fatalf("%v: %s", err, stdout)
	}
	for key, want := range map[string]string{
		"id": "HOLD-SWMI-04.1", "requirement": "HOLD-SWMI-04", "service": "hold", "role": "swmi", "clause": "5.4.2.2.1",
		"title": "Hold is refused to a user without a subscription", "engine": "gherkin",
	} {
		if cases[0][key] != want {
			t.Errorf("%s is %v, want %s", key, cases[0][key], want)
		}
	}
	if stdout, _, _ := cli("", "list", "HOLD-SWMI-04.1", "--pics", "terminal"); stdout != "" {
		t.Errorf("a terminal's profile selects %s", stdout)
	}
}

func TestCoverageLeadsFromAClauseToItsCases(t *testing.T) {
	stdout, _, status := cli("", "coverage")
	_, after, _ := strings.Cut(stdout, "  5.4.2.2.1  ")
	if clause, _, _ := strings.Cut(after, "\n  5."); status != 0 || !strings.Contains(clause, "HOLD-SWMI-04.1") {
		t.Errorf("status %d, and under 5.4.2.2.1: %s", status, clause)
	}
}

func TestCoverageEndsWithTheGapsAndNoDescriptiveClause(t *testing.T) {
	stdout, _, _ := cli("", "coverage")
	clauses, gaps, _ := strings.Cut(stdout, "Not tested, in whole or in part:")
	if !strings.Contains(clauses, "nothing to test: It only names states") || strings.Contains(gaps, "only names") ||
		!strings.Contains(gaps, "HOLD 4.2.4, 4.2.6, 4.2.8 and 4.3: The access priority") {
		t.Errorf("the gaps are %s", gaps)
	}
}

func TestATimerThatEndsWhileTheCaseWaitsInsideItIsInTheResults(t *testing.T) {
	dir := t.TempDir()
	expectCLI(t, []string{"run", "CCBS-SWMI-06.1", "--fault", "ccbs-duration-timer-short", "--format", "json", "--out", dir}, 0)
	r, err := store.ReadResults(dir)
	if err != nil {
		t.Fatal(err)
	}
	if m := r.Cases[0].Timers; len(m) != 1 || m[0].MeasuredMS != m[0].DeclaredMS-60_000 || m[0].Verdict != results.Warn {
		t.Errorf("the timers are %+v", m)
	}
	expectCLI(t, []string{"verify", dir}, 0)
}
