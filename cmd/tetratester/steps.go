package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/shipped"
)

func init() { commands = append(commands, stepsCommand) }

func stepsCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "steps",
		Short:   "Print the Gherkin vocabulary",
		Long:    "Print every step that a feature file may use: an example, what it does, and its pattern.",
		Example: "  tetratester steps | grep -A2 -i timer",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			c, err := shipped.Catalog()
			if err != nil {
				return err
			}
			for _, step := range c.Steps {
				only := ""
				if step.Role != "" {
					only = " Only for the role " + step.Role + "."
				}
				fmt.Fprintf(cmd.OutOrStdout(), "%s\n    %s%s\n    Pattern: %s\n\n", step.Example, step.Doc, only, step.Phrase)
			}
			return nil
		},
	}
}
