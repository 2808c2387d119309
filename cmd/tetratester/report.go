package main

import (
	"crypto/ed25519"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify/manifest"
)

func init() { commands = append(commands, reportCommand) }

const signHelp = "sign the manifest with the Ed25519 private `KEY` in this PEM file"

// evidence is what a run records, and the reports are made from.
var evidence = []string{store.ResultsFile, store.TracesDir}

// publishFlags are those of every command that writes reports.
type publishFlags struct {
	names []string
	sign  string

	formats []reports.Format
	key     ed25519.PrivateKey
}

func (f *publishFlags) add(flags *pflag.FlagSet) {
	flags.StringSliceVar(&f.names, "format", reports.Names(), "the `LIST` of formats to write; results and traces are always written")
	flags.StringVar(&f.sign, "sign", "", signHelp)
}

// check finds a mistake in the flags before any work is done.
func (f *publishFlags) check() (err error) {
	if f.formats, err = reports.Choose(f.names); err != nil {
		return fmt.Errorf("--format: %w", err)
	}
	f.key, err = signingKey(f.sign)
	return err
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

// publishRun vouches for the evidence that has just been written, and publishes it.
func (f *publishFlags) publishRun(dir store.Dir, out io.Writer) error {
	d, err := dossier.Load(dir)
	if err != nil {
		return err
	}
	m := manifest.New(d.Campaign)
	if err := m.Add(dir, evidence...); err != nil {
		return err
	}
	return f.publish(dir, d, m, out)
}

// publish writes the reports, and enters them in the manifest if there is one.
func (f *publishFlags) publish(dir store.Dir, d *dossier.Dossier, m *manifest.Manifest, out io.Writer) error {
	var outputs, paths []string
	for _, format := range f.formats {
		outputs, paths = append(outputs, format.Output), append(paths, dir.Path(format.Output))
	}
	if err := reports.Write(dir, d, f.formats); err != nil {
		return err
	}
	if len(paths) > 0 {
		fmt.Fprintln(out, "Reports:", console.Safe(strings.Join(paths, " ")))
	}
	if m == nil {
		return nil
	}
	if err := m.Add(dir, outputs...); err != nil {
		return err
	}
	if err := m.Write(dir); err != nil || f.key == nil {
		return err
	}
	return manifest.Sign(dir, f.key)
}

type reportFlags struct {
	publishFlags
	out string
}

func reportCommand() *cobra.Command {
	var f reportFlags
	command := &cobra.Command{
		Use:   "report DIR",
		Short: "Render the reports of a run again",
		Long: "Render the reports again from a folder's results and traces, without the equipment.\n\n" +
			"The manifest keeps the digests that the run gave the results and traces, so a change\n" +
			"to those still shows in \"tetratester verify\".",
		Example: "  tetratester report tetratester-out --format pdf\n  tetratester report nightly --out for-client",
		Args:    cobra.ExactArgs(1),
		RunE:    f.run,
	}
	f.add(command.Flags())
	command.Flags().StringVar(&f.out, "out", "", "another `DIR` for the reports, with a copy of the results and traces")
	return command
}

func (f *reportFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(); err != nil {
		return err
	}
	dir := store.Dir(args[0])
	d, err := dossier.Load(dir)
	if err != nil {
		return err
	}
	m, err := f.inherit(dir, cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	if f.out != "" && !sameFolder(f.out, args[0]) {
		if dir, err = f.copy(dir, m, cmd.OutOrStdout()); err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	} else if manifest.Signed(dir) && f.key == nil {
		return fmt.Errorf("%s is signed, and new reports could break that; give --out DIR, or --sign KEY to sign again", dir)
	}
	status := d.Status()
	fmt.Fprintf(cmd.OutOrStdout(), "%s: %s\n", strings.ToUpper(string(status.Outcome)), status.Statement)
	return f.publish(dir, d, m, cmd.OutOrStdout())
}

// inherit returns the run's manifest, or nil if it is gone. It warns of
// evidence that the manifest does not bear out, and refuses to sign such.
func (f *reportFlags) inherit(dir store.Dir, stderr io.Writer) (*manifest.Manifest, error) {
	m, err := manifest.Read(dir)
	var doubts []string
	switch {
	case errors.Is(err, fs.ErrNotExist):
		doubts, err = []string{"there is no manifest"}, nil
	case err == nil:
		doubts, err = m.Differences(dir, evidence...)
	}
	if err != nil || len(doubts) == 0 {
		return m, err
	}
	if f.key != nil {
		return nil, fmt.Errorf("--sign: %s cannot be vouched for: %s", dir, doubts[0])
	}
	fmt.Fprintf(stderr, "tetratester: warning: %s will not verify: %s\n", console.Safe(string(dir)), console.Safe(doubts[0]))
	return m, nil
}

func (f *reportFlags) copy(from store.Dir, m *manifest.Manifest, out io.Writer) (store.Dir, error) {
	to, earlier, err := store.Create(f.out)
	if err != nil {
		return to, err
	}
	if earlier != "" {
		fmt.Fprintln(out, "The run before is now in", console.Safe(earlier))
	}
	if m != nil {
		m.Keep(evidence...)
	}
	return to, from.CopyEvidence(to)
}

func sameFolder(a, b string) bool {
	x, errX := os.Stat(a)
	y, errY := os.Stat(b)
	return errX == nil && errY == nil && os.SameFile(x, y)
}
