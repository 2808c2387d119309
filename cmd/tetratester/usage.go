package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/suggest"
)

// explainFlagError adds the nearest flag to the error for an unknown one.
func explainFlagError(cmd *cobra.Command, err error) error {
	var unknown *pflag.NotExistError
	if !errors.As(err, &unknown) {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	// The dashes would make any two names look alike.
	if name := suggest.Nearest(unknown.GetSpecifiedName(), names); name != "" {
		return fmt.Errorf(`%w; did you mean "--%s"?`, err, name)
	}
	return err
}

// explainArgErrors has each command answer the wrong number of arguments with
// its usage, where cobra would only count them.
func explainArgErrors(parent *cobra.Command) {
	for _, command := range parent.Commands() {
		explainArgErrors(command)
		if check := command.Args; check != nil {
			command.Args = func(cmd *cobra.Command, args []string) error {
				if check(cmd, args) == nil {
					return nil
				}
				return fmt.Errorf("got %s, but the usage is: %s", console.Count(len(args), "argument"), cmd.UseLine())
			}
		}
	}
}

// runGroup is the action of a command that only holds others. Without one,
// cobra answers a misspelt command with help and the exit status 0.
func runGroup(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return cmd.Help()
	}
	var names []string
	for _, child := range cmd.Commands() {
		names = append(names, child.Name())
	}
	return fmt.Errorf("unknown command %q for %q%s", args[0], cmd.CommandPath(), suggest.Hint(args[0], names))
}
