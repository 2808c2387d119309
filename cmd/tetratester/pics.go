package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/proforma"
)

func init() { commands = append(commands, picsCommand) }

func picsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "pics",
		Short: "Start, review or print a profile",
		Long: "A profile says what the equipment implements (PICS) and how to test it (PIXIT).\n" +
			"It selects the cases and gives them their values.",
		Example: "  tetratester pics init --role ms > radio.yaml\n  tetratester pics check radio.yaml",
	}
	command.AddCommand(picsInitCommand(), picsCheckCommand(), picsShowCommand())
	return command
}

func picsInitCommand() *cobra.Command {
	var roles []string
	command := &cobra.Command{
		Use:     "init --role ms|swmi",
		Short:   "Print a commented profile to fill in",
		Example: "  tetratester pics init --role swmi > swmi.yaml",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			template, err := proforma.Template(roles)
			if err != nil {
				return fmt.Errorf("--role: %w", err)
			}
			_, err = cmd.OutOrStdout().Write(template)
			return err
		},
	}
	command.Flags().StringSliceVar(&roles, "role", nil, "the `ROLE` under test: ms (a terminal), swmi (a network), or ms,swmi")
	cobra.CheckErr(command.RegisterFlagCompletionFunc("role",
		cobra.FixedCompletions([]string{"ms", "swmi"}, cobra.ShellCompDirectiveNoFileComp)))
	return command
}

func picsCheckCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "check FILE",
		Short: "Review a profile",
		Long: "Review a profile for missing items, broken implications and values out of bounds.\n" +
			"The exit status is 0 with at most warnings, 1 with an error, and 2 if it does not parse.",
		Example: "  tetratester pics check radio.yaml",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			profile, err := proforma.Open(args[0])
			if err != nil {
				return err
			}
			return printReview(cmd.OutOrStdout(), profile)
		},
	}
}

func printReview(out io.Writer, profile *proforma.Profile) error {
	counts := map[proforma.Severity]int{}
	for _, finding := range profile.Review() {
		counts[finding.Severity]++
		fmt.Fprintf(out, "%s: %s: %s\n", profile.Position(finding.Line), finding.Severity, finding)
	}
	tally := fmt.Sprintf("errors: %d, warnings: %d", counts[proforma.Error], counts[proforma.Warning])
	if counts[proforma.Error] > 0 {
		fmt.Fprintf(out, "%s is not valid (%s)\n", profile.Name(), tally)
		return exitStatus(exitFail)
	}
	_, err := fmt.Fprintf(out, "%s is valid (%s)\nSHA-256 %s\n", profile.Name(), tally, profile.Digest())
	return err
}

func picsShowCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "show NAME|FILE",
		Short: "Print a built-in profile, or a file as it is understood",
		Long: "Print a profile with every item that applies, defaults included.\n" +
			"The built-in profiles are " + strings.Join(proforma.Builtins(), ", ") + ".",
		Example:           "  tetratester pics show terminal > radio.yaml",
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(proforma.Builtins(), cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, args []string) error {
			profile, err := proforma.Open(args[0])
			if err != nil {
				return err
			}
			_, err = cmd.OutOrStdout().Write(profile.Commented())
			return err
		},
	}
}
