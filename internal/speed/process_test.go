//go:build linux

package speed

import (
	"bufio"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/testenv"
)

// binary is the path of the built command.
type binary string

func build(b *testing.B) binary {
	b.Helper()
	path := filepath.Join(b.TempDir(), "tetratester")
	command := exec.CommandContext(b.Context(), testenv.Tool(b, "go"), "build", "-o", path, "./cmd/tetratester")
	command.Dir = testenv.Root()
	if out, err := command.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, out)
	}
	return binary(path)
}

// measure runs the command line in a new folder each time, and returns the last.
func (path binary) measure(b *testing.B, args ...string) (dir string) {
	b.Helper()
	var cpu time.Duration
	var peakKiB int64
	for b.Loop() {
		var complaint strings.Builder
		command := exec.CommandContext(b.Context(), string(path), args...)
		dir = b.TempDir()
		command.Dir, command.Stderr = dir, &complaint
		if err := command.Run(); err != nil {
			b.Fatalf("%v: %v\n%s", args, err, &complaint)
		}
		state := command.ProcessState
		cpu += state.UserTime() + state.SystemTime()
		peakKiB = max(peakKiB, int64(state.SysUsage().(*syscall.Rusage).Maxrss)) //nolint:unconvert // It has 32 bits on some machines.
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(millis(b.Elapsed())/float64(b.N), "ms/op")
	b.ReportMetric(millis(cpu)/float64(b.N), "cpu-ms/op")
	b.ReportMetric(float64(peakKiB)*1024/1e6, "peak-MB")
	return dir
}

func millis(d time.Duration) float64 { return d.Seconds() * 1000 }

// simulate serves the reference from a process of its own, and returns its URL.
func (path binary) simulate(b *testing.B) string {
	b.Helper()
	command := exec.CommandContext(b.Context(), string(path), "simulate", "--listen", "127.0.0.1:0")
	out, err := command.StdoutPipe()
	reporttest.Must(b, err)
	reporttest.Must(b, command.Start())
	b.Cleanup(func() { _ = command.Wait() }) // The context has killed it.
	line, err := bufio.NewReader(out).ReadString('\n')
	reporttest.Must(b, err)
	return strings.TrimSpace(strings.TrimPrefix(line, "listening on "))
}
