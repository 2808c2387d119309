package main

import (
	"crypto/ed25519"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/internal/publish"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify/manifest"
)

func init() { commands = append(commands, reportCommand) }

const signHelp = "sign the manifest with the Ed25519 private `KEY` in this PEM file"

// publishFlags are those of every command that writes reports.
type publishFlags struct {
	names []string
	sign  string
}

func (f *publishFlags) add(flags *pflag.FlagSet) {
	flags.StringSliceVar(&f.names, "format", reports.Names(), "the `LIST` of formats to write; results and traces are always written")
	flags.StringVar(&f.sign, "sign", "", signHelp)
}

// publisher finds a mistake in the flags before any work is done.
func (f *publishFlags) publisher(cmd *cobra.Command) (p publish.Publisher, err error) {
	p.Out, p.Err = cmd.OutOrStdout(), cmd.ErrOrStderr()
	if p.Formats, err = reports.Choose(f.names); err != nil {
		return p, fmt.Errorf("--format: %w", err)
	}
	p.Key, err = signingKey(f.sign)
	return p, err
}

func signingKey(path string) (ed25519.PrivateKey, error) {
	if path == "" {
		return nil, nil
	}
	key, err := manifest.PrivateKey(path)
	if err != nil {
		return nil, fmt.Errorf("--sign: %w", err)
	}
	return key, nil
}

func reportCommand() *cobra.Command {
	var f publishFlags
	var out string
	command := &cobra.Command{
		Use:   "report DIR...",
		Short: "Merge the shards of a run, or render its reports again",
		Long: "Render the reports again from a folder's results and traces, without the equipment.\n" +
			"The manifest keeps the digests that the run gave the results and traces, so a change\n" +
			"to those still shows in \"tetratester verify\".\n\n" +
			"Several folders are the shards of one run, and are merged into --out.\n\n" +
			"The exit status is 0 whatever the verdicts are; 2 for bad usage or input; and 3 if a\n" +
			"shard is missing, when the reports are written as partial.",
		Example: "  tetratester report tetratester-out --format pdf\n  tetratester report nightly --out for-client\n" +
			"  tetratester report shards/* --out nightly",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			outliveReader()
			publisher, err := f.publisher(cmd)
			if err != nil {
				return err
			}
			dirs := make([]store.Dir, len(args))
			for i, arg := range args {
				dirs[i] = store.Dir(arg)
			}
			return incomplete(publisher.Report(dirs, store.Dir(out)), publish.ErrPartial)
		},
	}
	f.add(command.Flags())
	command.Flags().StringVar(&out, "out", "",
		"another `DIR` for the reports, with a copy of the results and traces (for shards, default "+string(store.Default)+")")
	return command
}
