package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

func init() { commands = append(commands, runCommand) }

type runFlags struct {
	suiteFlags
	bench           bench.Bench
	clock, out      string
	strict, verbose bool
	equipment       equipmentFlags
	publishing      publishFlags
}

func runCommand() *cobra.Command {
	var f runFlags
	command := &cobra.Command{
		Use:   "run [SELECTOR...]",
		Short: "Run a conformance campaign",
		Long: "Run the cases that the selectors and the profile pick, against an IUT.\n\n" + selectorHelp + "\n\n" +
			"The exit status is 0 with no fail, inconclusive or error; 1 after a fail; 2 for bad\n" +
			"usage or input; and 3 with no fail, but an inconclusive, an error, or nothing run.",
		Example: "  tetratester run\n  tetratester run hold/swmi --pics swmi.yaml --iut tcp://127.0.0.1:7500",
		RunE:    f.run,
	}
	flags := command.Flags()
	f.suiteFlags.add(flags, "reference")
	flags.StringVar(&f.bench.IUT, "iut", bench.Reference, iutHelp)
	f.equipment.add(flags, &f.bench)
	flags.StringVar(&f.clock, "clock", "", "`virtual` or real (default virtual, where the IUT offers it)")
	flags.StringVar(&f.out, "out", "tetratester-out", "the `DIR` for results, traces and reports")
	f.publishing.add(flags)
	flags.BoolVar(&f.strict, "strict", false, "make a warning a fail")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "print a line for every case")
	addSimulatorFlags(flags, &f.bench)
	return command
}

func (f *runFlags) run(cmd *cobra.Command, selectors []string) error {
	if err := f.publishing.check(); err != nil {
		return err
	}
	plan, err := f.plan(cmd, selectors)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	c, err := campaign.Open(ctx, plan)
	if errors.Is(err, campaign.ErrUnreachable) {
		fmt.Fprintln(cmd.ErrOrStderr(), "tetratester:", console.Safe(err.Error()))
		return exitStatus(exitIncomplete)
	}
	if err != nil {
		return err
	}
	defer c.Close()
	return f.conduct(ctx, c, cmd.OutOrStdout())
}

func (f *runFlags) plan(cmd *cobra.Command, selectors []string) (plan campaign.Plan, err error) {
	plan = campaign.Plan{Selectors: selectors, URL: f.bench.IUT, Clock: f.clock, Strict: f.strict}
	if plan.Profile, err = proforma.Load(f.pics); err != nil {
		return plan, err
	}
	plan.Air, plan.SkipLong, plan.Restart = f.bench.Air, f.equipment.skipLong, f.equipment.restart(cmd.OutOrStdout())
	f.bench.Profile, f.bench.Operator = plan.Profile, operatorOf(cmd, plan.Profile)
	if plan.Dial, err = f.bench.Dialer(); err != nil {
		return plan, err
	}
	// A variant may have other timers or identities, and declares them.
	if plan.Profile, err = reference.Declare(plan.Profile, f.bench.Variants...); err != nil {
		return plan, err
	}
	plan.Catalog, err = f.catalog()
	return plan, err
}

func (f *runFlags) conduct(ctx context.Context, c *campaign.Campaign, out io.Writer) error {
	dir, earlier, err := store.Create(f.out)
	if err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	screen := console.New(out)
	screen.Rerun, screen.Verbose = f.rerun, f.verbose
	screen.Start(c.Results, len(c.Cases))
	if err := estimate(ctx, c, f.bench, screen); err != nil {
		return err
	}
	c.Run(ctx, func(k results.Case, t *trace.Trace) error {
		screen.Case(k)
		if t == nil {
			return nil
		}
		return dir.WriteTrace(t)
	})
	screen.Finish(c.Results)
	screen.Printf("%s", faultHint(f.bench.Fault, c.Results))
	if err := dir.WriteResults(c.Results); err != nil {
		return err
	}
	screen.Printf("Results are in %s\n", dir)
	if earlier != "" {
		screen.Printf("The run before is now in %s\n", earlier)
	}
	if err := f.publishing.publishRun(dir, out); err != nil {
		return err
	}
	return exitStatus(c.Results.ExitStatus())
}

// rerun returns the command line for one case, with the flags that bear on its verdict.
func (f *runFlags) rerun(id string) string {
	words := []string{"tetratester", "run", id}
	add := func(flag string, values ...string) {
		for _, value := range values {
			if value != "" && value != "reference" {
				words = append(words, flag, shellWord(value))
			}
		}
	}
	add("--pics", f.pics)
	add("--iut", f.bench.IUT)
	add("--air", f.bench.Air)
	add("--clock", f.clock)
	add("--features", f.features)
	add("--variant", f.bench.Variants...)
	add("--fault", f.bench.Fault)
	if f.strict {
		words = append(words, "--strict")
	}
	return strings.Join(words, " ")
}

var plainWord = regexp.MustCompile(`^[\w./:=,@+-]+$`)

func shellWord(s string) string {
	if plainWord.MatchString(s) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}
