// Package terminal_test runs the suite against the Python terminal, which
// shares no code with the tester.
package terminal_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/testenv"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

// start runs the terminal until the test ends, and returns its address.
func start(t *testing.T) string {
	t.Helper()
	// The test cache sees only what this process looks at.
	for _, dir := range []string{".", "stack"} {
		if _, err := os.ReadDir(dir); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.CommandContext(t.Context(), testenv.Tool(t, "python3"), "-B", "shim.py", "--port", "0")
	cmd.Stderr = t.Output()
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() }) // The end of the context has killed it.
	line, err := bufio.NewReader(stdout).ReadString('\n')
	address, ok := strings.CutPrefix(strings.TrimSpace(line), "listening on tcp://")
	if !ok {
		t.Fatalf("the terminal printed %q: %v", line, err)
	}
	return address
}

func TestItPassesTheHoldTerminalSuite(t *testing.T) {
	profile, err := pics.Load("profile.yaml")
	if err != nil {
		t.Fatal(err)
	}
	options := suites.Options{Profile: profile, Dial: tcp.Dialer(start(t)), Selectors: []string{"hold/ms"}}
	campaign, err := suites.Run(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range campaign.Cases {
		if k.Verdict != results.Pass && k.Verdict != results.NotApplicable {
			t.Errorf("%s: %s: %s", k.ID, k.Verdict, k.Reason)
		}
	}
	if status := campaign.ExitStatus(); status != 0 {
		t.Errorf("exit status %d after %d passes: %s", status, campaign.Count(results.Pass), campaign.Stopped)
	}
}

// connect opens a connection. Its function sends a line, and wants an answer with that op.
func connect(t *testing.T, address string) func(line, op string) {
	t.Helper()
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(time.Minute)) // Only against a hang.
	answers := json.NewDecoder(conn)
	return func(line, op string) {
		t.Helper()
		if _, err := fmt.Fprintln(conn, line); err != nil {
			t.Fatal(err)
		}
		var answer struct{ Op, Reason string }
		err := answers.Decode(&answer)
		if err != nil || answer.Op != op || strings.HasPrefix(answer.Reason, "internal error") {
			t.Fatalf("%.80q: got %+v, want %s: %v", line, answer, op, err)
		}
	}
}

const (
	reset = `{"op":"reset","role":"ms","clock":"virtual","setup":{"ssi":1,"mni":2,"location_area":3}}`
	roam  = `{"op":"control","name":"roam","params":{"location_area":4}}`
)

func TestItSurvivesBadInput(t *testing.T) {
	exchange := connect(t, start(t))
	exchange(`{"op":"reset","role":"swmi","clock":"virtual","setup":{}}`, "unsupported")
	exchange(reset, "ok")
	for _, line := range []string{
		"not JSON", "\xff", "[]", strings.Repeat("[", 60_000), strings.Repeat("x", 200_000),
		`{"op":"dance"}`,
		`{"op":"advance","to_ms":true}`,
		`{"op":"air","ssi":1,"bits":9,"hex":"45"}`,
		`{"op":"air","ssi":1,"bits":8,"hex":"zz"}`,
		`{"op":"primitive","name":"TNSS-HOLD-INVOKE request","params":{"call":7}}`,
	} {
		exchange(line, "refused")
	}
	exchange(`{"op":"control","name":"roam","params":{"location_area":-1}}`, "unsupported")
	truncatedPDU := `{"op":"air","ssi":1,"bits":8,"hex":"45"}`
	exchange(truncatedPDU+"\r\n\n"+`{"op":"ping"}`, "ok")
}

func TestEachConnectionHasItsOwnTerminal(t *testing.T) {
	address := start(t)
	first, second := connect(t, address), connect(t, address)
	first(reset, "ok")
	second(roam, "unsupported")
	first(roam, "air")
}
