package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/operator"
	"github.com/tetratester/tetratester/internal/proforma"
)

func init() { commands = append(commands, probeCommand) }

// The help of the flags that name a bench.
const (
	iutHelp = "the `URL` of the IUT: reference, tcp://HOST:PORT, serial://DEVICE, pei://DEVICE or operator"
	airHelp = "the `URL` of a terminal's air interface, if --iut is only its user's side"
)

type probeFlags struct {
	pics  string
	bench bench.Bench
}

func probeCommand() *cobra.Command {
	var f probeFlags
	command := &cobra.Command{
		Use:   "probe --iut URL [--air URL]",
		Short: "Check a bench, and say what is wrong with it",
		Long: "Greet each side of the IUT, and measure its link. It makes no call. With --pics it also\n" +
			"compares a terminal's identity with the profile, and lists what needs an operator.\n\n" +
			"The exit status is 0 if the bench is ready, 1 if it has a problem, and 2 for bad usage.",
		Example: "  tetratester probe --iut 'pei:///dev/ttyUSB0?baud=38400' --air tcp://10.0.0.5:7500",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := command.Flags()
	flags.StringVar(&f.bench.IUT, "iut", "", iutHelp)
	flags.StringVar(&f.bench.Air, "air", "", airHelp)
	flags.StringVar(&f.pics, "pics", "reference", "the `PROFILE`: a file, or a built-in name")
	_ = command.MarkFlagRequired("iut") // The flag exists.
	return command
}

func (f *probeFlags) run(cmd *cobra.Command, _ []string) (err error) {
	if f.bench.Profile, err = proforma.Load(f.pics); err != nil {
		return err
	}
	f.bench.Operator = operatorOf(cmd, f.bench.Profile)
	out, ready := cmd.OutOrStdout(), true
	err = f.bench.Probe(cmd.Context(), cmd.Flags().Changed("pics"), func(c bench.Check) {
		ready = ready && c.Grade != bench.Problem
		fmt.Fprintf(out, "%-8s %s: %s\n", c.Grade, console.Safe(c.Subject), console.Safe(c.Text))
	})
	switch {
	case err != nil:
		return err
	case !ready:
		fmt.Fprintln(out, "The bench is not ready.")
		return exitStatus(exitFail)
	}
	fmt.Fprintln(out, "No problem was found.")
	return nil
}

// operatorOf returns the person who runs the command, if it has a terminal.
func operatorOf(cmd *cobra.Command, profile *proforma.Profile) *operator.Operator {
	return operator.At(cmd.InOrStdin(), cmd.ErrOrStderr(), profile.Duration("pixit.operator_timeout"))
}
