// Package publish gives a folder of results its reports, its manifest and its
// signature. It vouches only for evidence that a run's own manifest bears out.
package publish

import (
	"crypto/ed25519"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify/manifest"
)

// evidence is what a run records, and the reports are made from.
var evidence = []string{store.ResultsFile, store.TracesDir}

// Publisher writes reports.
type Publisher struct {
	Formats []reports.Format
	// Key, if set, signs the manifest.
	Key ed25519.PrivateKey
	// Out is told what was written, and Err of what is doubtful.
	Out, Err io.Writer
}

// Run vouches for the evidence that has just been written, and publishes it.
func (p Publisher) Run(dir store.Dir) error {
	d, err := dossier.Load(dir)
	if err != nil {
		return err
	}
	return p.vouch(dir, d)
}

func (p Publisher) vouch(dir store.Dir, d *dossier.Dossier) error {
	m := manifest.New(d.Campaign)
	if err := m.Add(dir, evidence...); err != nil {
		return err
	}
	return p.write(dir, d, m)
}

// write writes the reports, and enters them in the manifest if there is one.
func (p Publisher) write(dir store.Dir, d *dossier.Dossier, m *manifest.Manifest) error {
	var outputs, paths []string
	for _, format := range p.Formats {
		outputs, paths = append(outputs, format.Output), append(paths, dir.Path(format.Output))
	}
	if err := reports.Write(dir, d, p.Formats); err != nil {
		return err
	}
	if len(paths) > 0 {
		fmt.Fprintln(p.Out, "Reports:", console.Safe(strings.Join(paths, " ")))
	}
	if m == nil {
		return nil
	}
	if err := m.Add(dir, outputs...); err != nil {
		return err
	}
	if err := m.Write(dir); err != nil || p.Key == nil {
		return err
	}
	return manifest.Sign(dir, p.Key)
}

// Again renders a folder's reports again: in place, or in the folder out with
// a copy of the evidence.
func (p Publisher) Again(dir, out store.Dir) error {
	d, err := dossier.Load(dir)
	if err != nil {
		return err
	}
	m, err := p.inherit(dir)
	if err != nil {
		return err
	}
	if out != "" && !sameFolder(out, dir) {
		unlock, err := p.create(out)
		if err != nil {
			return err
		}
		defer unlock()
		if err := dir.Copy(out, evidence...); err != nil {
			return err
		}
		if dir = out; m != nil {
			m.Keep(evidence...)
		}
	} else if manifest.Signed(dir) && p.Key == nil {
		return fmt.Errorf("%s is signed, and new reports could break that; give --out DIR, or --sign KEY to sign again", dir)
	}
	p.announce(d)
	return p.write(dir, d, m)
}

func (p Publisher) announce(d *dossier.Dossier) {
	status := d.Status()
	fmt.Fprintf(p.Out, "%s: %s\n", strings.ToUpper(string(status.Outcome)), status.Statement)
}

// inherit returns the run's manifest, or nil if it is gone. It warns of
// evidence that the manifest does not bear out, and refuses to sign such.
func (p Publisher) inherit(dir store.Dir) (*manifest.Manifest, error) {
	m, doubt, err := examine(dir)
	if err != nil || doubt == "" {
		return m, err
	}
	if p.Key != nil {
		return nil, fmt.Errorf("--sign: %s cannot be vouched for: %s", dir, doubt)
	}
	fmt.Fprintf(p.Err, "tetratester: warning: %s will not verify: %s\n", console.Safe(string(dir)), console.Safe(doubt))
	return m, nil
}

func examine(dir store.Dir) (m *manifest.Manifest, doubt string, err error) {
	if m, err = manifest.Read(dir); errors.Is(err, fs.ErrNotExist) {
		return nil, "there is no manifest", nil
	} else if err != nil {
		return nil, "", err
	}
	doubts, err := m.Differences(dir, evidence...)
	if len(doubts) > 0 {
		doubt = doubts[0]
	}
	return m, doubt, err
}

// Intact fails unless the folder's evidence is as its run left it. What goes
// under a new manifest must be, or an edit would be hidden.
func Intact(dir store.Dir) error {
	_, doubt, err := examine(dir)
	if doubt != "" {
		return fmt.Errorf("%s is not as its run left it: %s", dir, doubt)
	}
	return err
}

// create makes a folder ready, and holds it until unlock.
func (p Publisher) create(dir store.Dir) (unlock func(), err error) {
	if unlock, err = dir.Lock(); err != nil {
		return nil, fmt.Errorf("--out: %w", err)
	}
	_, earlier, err := store.Create(string(dir))
	if err != nil {
		unlock()
		return nil, fmt.Errorf("--out: %w", err)
	}
	if earlier != "" {
		fmt.Fprintln(p.Out, "The run before is now in", console.Safe(earlier))
	}
	return unlock, nil
}

func sameFolder(a, b store.Dir) bool {
	x, errX := os.Stat(a.Path())
	y, errY := os.Stat(b.Path())
	return errX == nil && errY == nil && os.SameFile(x, y)
}
