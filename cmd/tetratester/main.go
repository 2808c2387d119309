// Command tetratester tests a TETRA terminal or SwMI for conformance to the
// supplementary services HOLD, CW, CCBS and CAD.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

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

// commands lists the subcommands; the file of each adds its own.
var commands []func() *cobra.Command

func main() {
	os.Exit(execute(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// execute runs one command line and returns its exit status.
func execute(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:           "tetratester",
		Short:         "Conformance tester for TETRA supplementary services",
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	for _, command := range commands {
		root.AddCommand(command())
	}
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	err := root.Execute()
	var status exitStatus
	switch {
	case err == nil:
		return 0
	case errors.As(err, &status):
		return int(status)
	}
	fmt.Fprintln(stderr, "tetratester:", err)
	return exitUsage
}
