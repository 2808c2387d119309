// Command tetratester tests a TETRA terminal or SwMI for conformance to the
// supplementary services HOLD, CW, CCBS and CAD.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/version"
)

// Exit statuses that every command shares.
const (
	exitFail  = 1
	exitUsage = 2
	// exitIncomplete: nothing failed, but not everything was judged.
	exitIncomplete = 3
)

// exitStatus ends a command that has already said all there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// statusError is an error with an exit status other than that of bad usage.
type statusError struct {
	error
	status int
}

// incomplete gives err the status exitIncomplete if it has one of the causes.
func incomplete(err error, causes ...error) error {
	if slices.ContainsFunc(causes, func(cause error) bool { return errors.Is(err, cause) }) {
		return statusError{err, exitIncomplete}
	}
	return err
}

// outliveReader lets a command that writes a folder finish it, and give its own
// exit status, when the "head" or "tee" after it has gone. Ignoring the signal
// instead would be inherited by --reset-command.
func outliveReader() { signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) }

// commands lists the subcommands; the file of each adds its own.
var commands []func() *cobra.Command

func main() {
	tuneCollector()
	os.Exit(execute(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// tuneCollector trades a bounded amount of memory for time: the heap is small,
// and by default a quarter of a run goes on collecting it.
func tuneCollector() {
	const percent, softLimit = 400, 140 << 20
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(softLimit)
	}
}

func rootCommand(stdin io.Reader, stdout, stderr io.Writer) *cobra.Command {
	root := &cobra.Command{
		Use:   "tetratester",
		Short: "Conformance tester for TETRA supplementary services",
		Example: "  tetratester run\n  tetratester pics init --role ms > radio.yaml\n" +
			"  tetratester run --pics radio.yaml --iut tcp://127.0.0.1:7500",
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	for _, command := range commands {
		root.AddCommand(command())
	}
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	addCompletion(root)
	root.SetFlagErrorFunc(explainFlagError)
	for _, command := range root.Commands() {
		if command.HasSubCommands() {
			command.Args, command.RunE = cobra.ArbitraryArgs, runGroup
		}
	}
	explainArgErrors(root)
	return root
}

// execute runs one command line and returns its exit status.
func execute(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := rootCommand(stdin, stdout, stderr)
	root.SetArgs(args)
	err := root.Execute()
	var status exitStatus
	switch {
	case err == nil:
		return 0
	case errors.As(err, &status):
		return int(status)
	}
	fmt.Fprintln(stderr, "tetratester:", err)
	if special := (statusError{}); errors.As(err, &special) {
		return special.status
	}
	return exitUsage
}
