package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/results"
)

func init() { commands = append(commands, listCommand) }

func listCommand() *cobra.Command {
	var f suiteFlags
	var asJSON bool
	command := &cobra.Command{
		Use:     "list [SELECTOR...]",
		Short:   "List the cases",
		Long:    "List every case, or those that the selectors and the profile pick.\n\n" + selectorHelp,
		Example: "  tetratester list hold:5.4.2 --pics minimal",
		RunE: func(cmd *cobra.Command, selectors []string) error {
			cases, err := f.cases(selectors)
			if err != nil {
				return err
			}
			if len(cases) == 0 {
				cmd.PrintErrf("The profile %s selects none of those cases.\n", console.Safe(f.pics))
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), listed(cases))
			}
			return printCases(cmd.OutOrStdout(), cases)
		},
	}
	f.add(command.Flags(), "")
	command.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	return command
}

func (f *suiteFlags) cases(selectors []string) ([]*catalog.Case, error) {
	c, err := f.catalog()
	if err != nil {
		return nil, err
	}
	cases, err := c.Select(selectors...)
	if err != nil || f.pics == "" {
		return cases, err
	}
	profile, err := proforma.Load(f.pics)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(cases, func(k *catalog.Case) bool { return k.Deselected(profile) != "" }), nil
}

type listedCase struct {
	results.Identity
	Needs []string `json:"needs"`
	Long  bool     `json:"long,omitempty"`
}

func listed(cases []*catalog.Case) []listedCase {
	rows := make([]listedCase, len(cases))
	for i, k := range cases {
		rows[i] = listedCase{Identity: k.Identity, Long: k.Long}
		for _, need := range k.Needs {
			rows[i].Needs = append(rows[i].Needs, need.String())
		}
	}
	return rows
}

func printCases(out io.Writer, cases []*catalog.Case) error {
	buffered := bufio.NewWriter(out) // The table writes each cell apart.
	table := tabwriter.NewWriter(buffered, 0, 0, 2, ' ', 0)
	for _, k := range cases {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", k.ID, console.Safe(k.Clause), k.Engine, console.Safe(k.Title))
	}
	return cmp.Or(table.Flush(), buffered.Flush())
}
