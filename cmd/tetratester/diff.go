package main

import (
	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/diff"
	"github.com/tetratester/tetratester/internal/store"
)

func init() { commands = append(commands, diffCommand) }

func diffCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Compare the verdicts of two runs",
		Long: "List the cases that regressed, were fixed, are still failing, are new and are gone.\n" +
			"Each run is a folder, or its results.json.\n\n" +
			"The exit status is 1 after a regression; 3 with none, if NEW ended early; 2 for bad usage\n" +
			"or input; and otherwise 0.",
		Example: "  tetratester diff tetratester-out/earlier/1 tetratester-out\n  tetratester diff last-night.json tetratester-out --json",
		Args:    cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			before, err := store.ReadResults(args[0])
			if err != nil {
				return err
			}
			after, err := store.ReadResults(args[1])
			if err != nil {
				return err
			}
			d := diff.Compare(before, after)
			if !asJSON {
				d.Print(cmd.OutOrStdout())
			} else if err := printJSON(cmd.OutOrStdout(), d); err != nil {
				return err
			}
			return exitStatus(d.ExitStatus())
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}
