//go:build unix

package main

import (
	"io"
	"net"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/creack/pty"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/store"
)

// asCommand, in the environment, makes the test binary the command itself.
const asCommand = "TETRATESTER_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

func child(t *testing.T, args ...string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), os.Args[0], args...)
	command.Env = append(os.Environ(), asCommand+"=1")
	return command
}

// gated is the reference, and calls gate before each case.
type gated struct {
	adapters.IUT
	gate func()
}

func (g gated) Handle(m adapters.Message) []adapters.Message {
	if m.Op == adapters.OpReset {
		g.gate()
	}
	return g.IUT.Handle(m)
}

func serveGated(t *testing.T, gate func()) (url string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	reporttest.Must(t, err)
	profile, _ := proforma.Builtin("reference")
	go func() {
		_ = tcp.Serve(t.Context(), listener, func() adapters.IUT {
			iut, _ := reference.New(profile) // Only a variant can be wrong.
			return gated{iut, gate}
		})
	}()
	return "tcp://" + listener.Addr().String()
}

func TestARunThatIsSignalledResumesWhereItStopped(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
		t.Run(signal.String(), func(t *testing.T) {
			var resets atomic.Int64
			third, exited := make(chan struct{}), make(chan struct{})
			url := serveGated(t, func() {
				if resets.Add(1) == 3 {
					close(third)
					<-t.Context().Done()
				}
			})
			dir := store.Dir(t.TempDir())
			line := []string{"run", "HOLD-MS-01.[1-4]", "--iut", url, "--out", dir.Path()}
			command := child(t, line...)
			tee, err := command.StdoutPipe()
			reporttest.Must(t, err)
			reporttest.Must(t, command.Start())
			go func() { _ = command.Wait(); close(exited) }()
			select {
			case <-third:
			case <-exited:
				t.Fatal(command.ProcessState)
			}
			expectCLI(t, line, exitUsage, "another run is writing")
			tee.Close() // Ctrl-C ends the whole pipeline.
			reporttest.Must(t, command.Process.Signal(signal))
			<-exited

			if signal == syscall.SIGKILL {
				expectCLI(t, []string{"report", dir.Path()}, exitUsage, "--resume")
			} else {
				junit, _ := os.ReadFile(dir.Path(store.JUnitFile))
				if command.ProcessState.ExitCode() != exitIncomplete || strings.Count(string(junit), "not run: the run was interrupted") != 2 {
					t.Errorf("%v, and\n%s", command.ProcessState, junit)
				}
				expectCLI(t, []string{"verify", dir.Path()}, 0, "2 verdicts")
			}
			expectCLI(t, append(line, "--resume", "--pics", "minimal"), exitUsage, "the profile differs")
			expectCLI(t, append(line, "--resume"), 0, "4 pass")
			expectCLI(t, []string{"verify", dir.Path()}, 0, "4 verdicts")
			if resets.Load() != 5 || dir.Unfinished() {
				t.Errorf("%d resets; the journal is left: %v", resets.Load(), dir.Unfinished())
			}
		})
	}
}

func TestColourIsOnlyForATerminalWithoutNoColor(t *testing.T) {
	line := []string{"run", reporttest.Failing, "--fault", reporttest.Fault, "--format", "json", "--out", t.TempDir()}
	for noColor, want := range map[string]string{"": "\x1b[31mFAIL\x1b[0m HOLD", "1": "\nFAIL HOLD"} {
		command := child(t, line...)
		command.Env = append(command.Env, "TERM=xterm", "NO_COLOR="+noColor)
		terminal, err := pty.Start(command)
		reporttest.Must(t, err)
		shown, _ := io.ReadAll(terminal) // It ends in an error when the child does.
		terminal.Close()
		if _ = command.Wait(); !strings.Contains(string(shown), want) {
			t.Errorf("NO_COLOR=%s: %q", noColor, shown)
		}
	}
	if piped, _ := child(t, line...).Output(); strings.ContainsAny(string(piped), "\x1b\r") || !strings.Contains(string(piped), "FAIL") {
		t.Errorf("in a pipe: %q", piped)
	}
}

func TestAReaderThatClosesEarlyLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	reader, closed, err := os.Pipe()
	reporttest.Must(t, err)
	reporttest.Must(t, reader.Close())
	defer closed.Close()
	for _, c := range []struct {
		line   string
		status int
	}{
		{"run HOLD-MS-01.[1-4] -v --shard 1/2 --out shard", 0},
		{"report shard --out merged", exitIncomplete},
		{"report merged --out copy", 0},
	} {
		args := strings.Fields(c.line)
		command := child(t, args...)
		command.Stdout, command.Stderr = closed, closed
		if _ = command.Run(); command.ProcessState.ExitCode() != c.status {
			t.Errorf("%s: %v", c.line, command.ProcessState)
		}
		out := store.Dir(args[len(args)-1])
		expectCLI(t, []string{"verify", out.Path()}, 0, "2 verdicts")
		_, err := os.Stat(out.Path(store.PDFFile))
		reporttest.Must(t, err)
	}
}
