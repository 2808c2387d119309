package main

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/results"
)

func init() { commands = append(commands, coverageCommand) }

func coverageCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:     "coverage",
		Short:   "Map each clause to its requirements and cases",
		Long:    "Print each normative clause with its requirements and their cases, or why it has none.\nWhat the suite leaves untested is gathered at the end.",
		Example: "  tetratester coverage --json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			c, err := shipped.Catalog()
			if err != nil {
				return err
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), c.Coverage())
			}
			for _, service := range c.Coverage() {
				printCoverage(cmd.OutOrStdout(), service)
			}
			printGaps(cmd.OutOrStdout(), c.Coverage())
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func printCoverage(out io.Writer, c results.Coverage) {
	fmt.Fprintf(out, "%s: %s\n", strings.ToUpper(c.Service), c.Standard)
	for _, clause := range c.Clauses {
		fmt.Fprintf(out, "  %s  %s\n", clause.Clause, clause.Subject)
		for _, r := range clause.Requirements {
			fmt.Fprintf(out, "    %s  %s\n      %s\n", r.ID, r.Text, strings.Join(r.Cases, " "))
		}
		if clause.Untested != "" {
			fmt.Fprintf(out, "    not tested: %s\n", clause.Untested)
		}
		if clause.Descriptive != "" {
			fmt.Fprintf(out, "    nothing to test: %s\n", clause.Descriptive)
		}
	}
	for _, action := range slices.Sorted(maps.Keys(c.Actions)) {
		fmt.Fprintf(out, "  action %s  %s\n", action, strings.Join(c.Actions[action], " "))
	}
	fmt.Fprintln(out)
}

func printGaps(out io.Writer, all []results.Coverage) {
	fmt.Fprintln(out, "Not tested, in whole or in part:")
	for _, service := range all {
		for _, gap := range dossier.Gaps(service) {
			fmt.Fprintf(out, "  %s %s\n", strings.ToUpper(service.Service), gap)
		}
	}
}
