package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/faults"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/shipped"
)

// flagCompletions holds for the flag of that name, in whichever command.
var flagCompletions = map[string]cobra.CompletionFunc{
	"pics":     completeProfile,
	"fault":    oneOf(faultNames),
	"variant":  oneOf(variantNames),
	"format":   oneOf(reports.Names),
	"clock":    oneOf(func() []string { return []string{adapters.ClockVirtual, adapters.ClockReal} }),
	"role":     oneOf(func() []string { return []string{adapters.RoleMS, adapters.RoleSwMI} }),
	"features": cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	"out":      cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
}

// ownExamples are those of the commands that cobra adds.
var ownExamples = map[string]string{
	"help":       "tetratester help run",
	"completion": "source <(tetratester completion bash)",
	"bash":       "source <(tetratester completion bash)",
	"zsh":        "source <(tetratester completion zsh)",
	"fish":       "tetratester completion fish | source",
	"powershell": "tetratester completion powershell | Out-String | Invoke-Expression",
}

func addCompletion(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	walk(root, func(command *cobra.Command) {
		if example, ok := ownExamples[command.Name()]; ok {
			command.Example = "  " + example
		}
		if strings.Contains(command.Use, "SELECTOR") {
			command.ValidArgsFunction = oneOf(selectorNames)
		}
		for name, complete := range flagCompletions {
			if _, has := command.GetFlagCompletionFunc(name); !has && command.Flags().Lookup(name) != nil {
				_ = command.RegisterFlagCompletionFunc(name, complete) // It fails only for what has just been ruled out.
			}
		}
	})
}

func walk(command *cobra.Command, visit func(*cobra.Command)) {
	visit(command)
	for _, child := range command.Commands() {
		walk(child, visit)
	}
}

func oneOf(names func() []string) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		return slices.DeleteFunc(names(), func(name string) bool { return !strings.HasPrefix(name, typed) }), cobra.ShellCompDirectiveNoFileComp
	}
}

// completeProfile leaves the shell to complete a file if no built-in name fits.
func completeProfile(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	names, _ := oneOf(func() []string { return slices.Clone(proforma.Builtins()) })(cmd, args, typed)
	return names, cobra.ShellCompDirectiveDefault
}

func selectorNames() []string {
	c, err := shipped.Catalog()
	if err != nil {
		return nil
	}
	return c.Selectors()
}

func faultNames() (names []string) {
	for _, f := range faults.All() {
		names = append(names, f.Name)
	}
	return names
}

func variantNames() (names []string) {
	for _, v := range reference.Variants() {
		names = append(names, v.Name)
	}
	return names
}
