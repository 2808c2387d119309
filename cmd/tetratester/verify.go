package main

import (
	"crypto/ed25519"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify"
	"github.com/tetratester/tetratester/internal/verify/manifest"
)

func init() { commands = append(commands, verifyCommand) }

type verifyFlags struct{ key, sign string }

func verifyCommand() *cobra.Command {
	var f verifyFlags
	command := &cobra.Command{
		Use:   "verify DIR",
		Short: "Check that a run's results are as the tester derived them",
		Long: "Check a folder's files against its manifest, and replay its traces through the cases to\n" +
			"derive each verdict again. A manifest shows accidental change; only a signature shows forgery.\n\n" +
			"The exit status is 0 if all is borne out, whatever the verdicts are; 1 if not; and 2 for bad\n" +
			"usage or input.",
		Example: "  tetratester verify tetratester-out --sign lab.pem\n  tetratester verify from-lab --key lab.pub",
		Args:    cobra.ExactArgs(1),
		RunE:    f.run,
	}
	command.Flags().StringVar(&f.key, "key", "", "demand a signature by the Ed25519 public `KEY` in this PEM file")
	command.Flags().StringVar(&f.sign, "sign", "", "if all is borne out, "+signHelp)
	return command
}

func (f *verifyFlags) run(cmd *cobra.Command, args []string) error {
	dir, out := store.Dir(args[0]), cmd.OutOrStdout()
	key, err := signingKey(f.sign)
	if err != nil {
		return err
	}
	audit, err := f.audit(dir)
	if err != nil {
		return err
	}
	for _, check := range audit {
		printCheck(out, check)
	}
	if !audit.Passed() {
		fmt.Fprintln(out, "\nNOT VERIFIED:", console.Safe(args[0]))
		return exitStatus(exitFail)
	}
	fmt.Fprintln(out, "\nVerified:", console.Safe(args[0]))
	if key == nil {
		return nil
	}
	if err := manifest.Sign(dir, key); err != nil {
		return err
	}
	fmt.Fprintln(out, "Now signed by the key", manifest.Fingerprint(key.Public().(ed25519.PublicKey)))
	return nil
}

func (f *verifyFlags) audit(dir store.Dir) (verify.Audit, error) {
	suite, err := shipped.Catalog()
	if err != nil {
		return nil, err
	}
	var trusted ed25519.PublicKey
	if f.key != "" {
		if trusted, err = manifest.PublicKey(f.key); err != nil {
			return nil, fmt.Errorf("--key: %w", err)
		}
	}
	return verify.Folder(dir, suite, trusted)
}

func printCheck(out io.Writer, check verify.Check) {
	line := func(label, text string) { fmt.Fprintf(out, "%-10s %s\n", label, console.Safe(text)) }
	if len(check.Problems) == 0 {
		line(check.Name, check.Summary)
	}
	for _, problem := range check.Problems {
		line(check.Name, "PROBLEM: "+problem)
	}
	if check.Note != "" {
		line("", check.Note)
	}
}
