package bench

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"time"
)

// resetTimeout is how long a reset command may run.
const resetTimeout = 2 * time.Minute

// ResetCommand returns a function that runs a command line in the system's
// shell, or nil if there is none. It is never taken from a profile, which may
// be someone else's.
func ResetCommand(line string) func(context.Context) error {
	if line == "" {
		return nil
	}
	return func(ctx context.Context) error {
		ctx, cancel := context.WithTimeout(ctx, resetTimeout)
		defer cancel()
		shell, flag := "sh", "-c"
		if runtime.GOOS == "windows" {
			shell, flag = "cmd", "/C"
		}
		command := exec.CommandContext(ctx, shell, flag, line)
		// What it starts in the background must outlive it, and so gets no pipe.
		log, err := os.CreateTemp("", "tetratester-reset-")
		if err != nil {
			return err
		}
		defer os.Remove(log.Name())
		defer log.Close()
		command.Stdout, command.Stderr = log, log
		if err := command.Run(); err != nil {
			output, _ := os.ReadFile(log.Name())
			return fmt.Errorf("the reset command failed: %w: %.200q", cmp.Or(ctx.Err(), err), bytes.TrimSpace(output))
		}
		return nil
	}
}
