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

// restartTimeout is how long a reset command may run.
const restartTimeout = 5 * time.Minute

// Restart runs the user's reset command in the system's shell, with env added
// to its environment. The command is never taken from a profile, which may be
// someone else's.
func Restart(ctx context.Context, line string, env ...string) error {
	ctx, cancel := context.WithTimeout(ctx, restartTimeout)
	defer cancel()
	shell, flag := "sh", "-c"
	if runtime.GOOS == "windows" {
		shell, flag = "cmd", "/C"
	}
	// A file and not a pipe, which what it starts in the background would hold open.
	log, err := os.CreateTemp("", "tetratester-reset-")
	if err != nil {
		return err
	}
	defer os.Remove(log.Name())
	defer log.Close()
	command := exec.CommandContext(ctx, shell, flag, line)
	command.Stdout, command.Stderr, command.Env = log, log, append(os.Environ(), env...)
	if err := command.Run(); err != nil {
		output, _ := os.ReadFile(log.Name())
		return fmt.Errorf("the reset command failed: %w: %.200q", cmp.Or(ctx.Err(), err), bytes.TrimSpace(output))
	}
	return nil
}
