// Package verify audits a folder of results: its files against their manifest,
// the manifest against its signature, and each verdict against its trace.
package verify

import (
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/verify/manifest"
	"github.com/tetratester/tetratester/results"
)

// Check is one part of an audit. It is passed if it has no problems.
type Check struct {
	Name string
	// Summary says what was shown, and is true only without problems.
	Summary  string
	Problems []string
	// Note holds with or without them.
	Note string
}

func (c *Check) problemf(format string, args ...any) {
	c.Problems = append(c.Problems, fmt.Sprintf(format, args...))
}

// Audit is the outcome of every check.
type Audit []Check

// Passed reports whether no check found a problem.
func (a Audit) Passed() bool {
	return !slices.ContainsFunc(a, func(c Check) bool { return len(c.Problems) > 0 })
}

// Folder audits dir against the shipped suite, to which it adds the user's
// cases. With a trusted key, the manifest must be signed by that key. An error
// means that the folder holds nothing to audit.
func Folder(dir store.Dir, suite *catalog.Catalog, trusted ed25519.PublicKey) (Audit, error) {
	r, err := dir.Results()
	if _, absent := os.Stat(dir.Path(store.ManifestFile)); err != nil && absent != nil {
		return nil, err
	}
	verdicts := Check{Name: "verdicts"}
	if err != nil {
		r = nil
		verdicts.problemf("%v", err)
	} else {
		verdicts = checkVerdicts(dir, r, suite)
	}
	return Audit{checkFiles(dir, r), verdicts, checkSignature(dir, trusted)}, nil
}

// checkFiles takes nil for results that cannot be read.
func checkFiles(dir store.Dir, r *results.Campaign) Check {
	c := Check{Name: "files"}
	m, err := manifest.Read(dir)
	if err == nil {
		c.Problems, err = m.Differences(dir, store.Outputs()...)
	}
	if err != nil {
		c.problemf("%v", err)
		return c
	}
	c.Summary = console.Count(len(m.Files), "file") + ", the profile and the suite match the manifest"
	c.Note = strangers(dir)
	if r == nil {
		return c
	}
	if digest(r.Profile.Text) != r.Profile.Digest || r.Profile.Digest != m.Profile {
		c.problemf("the profile in the results is not the one in the manifest")
	}
	if r.Suite.Digest != m.Suite {
		c.problemf("the suite in the results is not the one in the manifest")
	}
	for _, f := range r.Suite.Features {
		if digest(f.Text) != f.Digest {
			c.problemf("the feature file %s in the results has changed", f.Name)
		}
	}
	return c
}

func digest(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

// strangers names what lies in the folder but is no part of the run.
func strangers(dir store.Dir) string {
	entries, _ := os.ReadDir(dir.Path()) // The manifest has just been read from it.
	var names []string
	for _, entry := range entries {
		if !slices.Contains(store.Outputs(), entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	if len(names) == 0 {
		return ""
	}
	return fmt.Sprintf("No part of this run, and not checked: %q.", names)
}

func checkSignature(dir store.Dir, trusted ed25519.PublicKey) Check {
	c := Check{Name: "signature"}
	if trusted == nil && !manifest.Signed(dir) {
		c.Summary = "none"
		c.Note = "A manifest shows accidental change. Only a signature shows forgery; --sign KEY adds one."
		return c
	}
	signer, err := manifest.Signer(dir, trusted)
	if err != nil {
		c.problemf("%v", err)
		return c
	}
	c.Summary = "good, by the key " + manifest.Fingerprint(signer)
	if trusted == nil {
		c.Note = "That key came with the folder. A manifest shows accidental change, and a signature shows " +
			"forgery only if you know its key: give the signer's own with --key."
	}
	return c
}
