package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/faults"
	"github.com/tetratester/tetratester/internal/selftest"
	"github.com/tetratester/tetratester/internal/selftest/mutation"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/results"
)

func init() { commands = append(commands, selftestCommand) }

type selftestFlags struct {
	suiteFlags
	plan          selftest.Plan
	list          string
	json, verbose bool
}

func selftestCommand() *cobra.Command {
	var f selftestFlags
	command := &cobra.Command{
		Use:   "selftest [SELECTOR...]",
		Short: "Prove the verdicts with seeded faults, mutants and legal variants",
		Long: "Run the cases against the reference implementation, broken and varied. Each seeded fault\n" +
			"must fail a case of its own requirement, no mutant may pass unless the standard permits\n" +
			"it, and no legal variant may raise an alarm.\n\n" + selectorHelp + "\n\n" +
			"The exit status is 0 if all that holds, 1 if not, 2 for bad usage, and 3 if interrupted.",
		Example: "  tetratester selftest\n  tetratester selftest hold/swmi --only mutants\n  tetratester selftest --list faults",
		RunE:    f.run,
	}
	flags := command.Flags()
	flags.StringVar(&f.features, "features", "", "a `DIR` of your own feature files, to add to the suite")
	flags.StringSliceVar(&f.plan.Parts, "only", nil, "run only that `PART`: faults, mutants or variants")
	flags.Uint64Var(&f.plan.Seed, "seed", 1, "the seed `N` of the combinations of variants, and of the random profiles")
	flags.IntVar(&f.plan.Rounds, "rounds", selftest.DefaultRounds, "try `N` combinations of variants, and N random profiles")
	flags.StringVar(&f.list, "list", "", "run nothing, and list `WHAT`: faults, variants or rules")
	flags.BoolVar(&f.json, "json", false, "print JSON")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "also print each fault that was caught, each rule and each warning")
	command.MarkFlagsMutuallyExclusive("list", "json")
	return command
}

func (f *selftestFlags) run(cmd *cobra.Command, selectors []string) (err error) {
	out := cmd.OutOrStdout()
	if f.list != "" {
		if len(selectors) > 0 {
			return errors.New("--list takes no selector")
		}
		return listSelftest(out, f.list)
	}
	f.plan.Selectors = selectors
	if f.plan.Catalog, err = f.catalog(); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	report, err := selftest.Run(ctx, f.plan)
	switch {
	case ctx.Err() != nil:
		fmt.Fprintln(cmd.ErrOrStderr(), "tetratester: the self-test was interrupted")
		return exitStatus(exitIncomplete)
	case err != nil:
		return err
	case f.json:
		err = printJSON(out, report)
	default:
		report.Print(out, f.verbose)
	}
	if err == nil && !report.Clean {
		return exitStatus(exitFail)
	}
	return err
}

// faultHint says how to see a seeded fault that a campaign has not shown.
func faultHint(name string, campaign *results.Campaign) string {
	fault, err := faults.Find(name)
	if err != nil || slices.ContainsFunc(campaign.Cases, func(k results.Case) bool {
		return k.Requirement == fault.Requirement && (k.Verdict == results.Fail || k.Verdict == results.Warn)
	}) {
		return ""
	}
	hint := fmt.Sprintf("The fault %s breaks %s, and did not show in this run.\n", name, fault.Requirement)
	if c, err := shipped.Catalog(); err == nil {
		if trial, _ := selftest.Expose(c, fault); trial.Caught { // The hint is whole without a trial.
			hint += "To see it: " + trial.Rerun() + "\n"
		}
	}
	return hint
}

func listSelftest(out io.Writer, what string) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	switch what {
	case "faults":
		for _, f := range faults.All() {
			fmt.Fprintf(table, "%s\t%s\t%s\n", f.Name, f.Requirement, f.Description)
		}
	case "variants":
		for _, v := range reference.Variants() {
			fmt.Fprintf(table, "%s\t%s (%s)\n", v.Name, v.Description, v.Clause)
		}
	case "rules":
		for _, r := range mutation.Rules() {
			fmt.Fprintf(table, "%s\t%s (%s)\n", r.Name, r.Text, r.Clause)
		}
	default:
		return fmt.Errorf("--list takes faults, variants or rules, not %q", what)
	}
	return table.Flush()
}
