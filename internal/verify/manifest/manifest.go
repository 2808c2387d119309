// Package manifest lists the SHA-256 of all that a run wrote, in the form that
// "sha256sum -c" reads, and signs that list.
package manifest

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/results"
)

const heading = "# tetratester manifest, format 1"

// seal names the files that a manifest cannot list: itself and its signature.
var seal = []string{store.ManifestFile, store.SignatureFile, store.PublicKeyFile}

// Manifest holds SHA-256 digests, in hexadecimal.
type Manifest struct {
	Profile, Suite string
	// Files goes by name within the folder, with forward slashes.
	Files map[string]string
}

// New returns a campaign's manifest, with no files yet.
func New(r *results.Campaign) *Manifest {
	return &Manifest{Profile: r.Profile.Digest, Suite: r.Suite.Digest, Files: map[string]string{}}
}

// Add enters the files at or under the names, as they are now.
func (m *Manifest) Add(dir store.Dir, names ...string) error {
	files, err := dir.Files(names...)
	if err != nil {
		return err
	}
	for _, name := range files {
		if m.Files[name], err = digest(dir.Path(name)); err != nil {
			return err
		}
	}
	return nil
}

// Keep drops every file that is not at or under one of the names.
func (m *Manifest) Keep(names ...string) {
	maps.DeleteFunc(m.Files, func(file, _ string) bool {
		top, _, _ := strings.Cut(file, "/")
		return !slices.Contains(names, top)
	})
}

func digest(path string) (string, error) {
	// A device or a pipe in a folder from elsewhere might never end.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return "", fmt.Errorf("%s is not a plain file", path)
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	sum := sha256.New()
	// Most files are small, and the file's own WriteTo takes 32 KiB for each.
	_, err = io.CopyBuffer(sum, struct{ io.Reader }{file}, make([]byte, 4<<10))
	return fmt.Sprintf("%x", sum.Sum(nil)), err
}

// Write stores the manifest.
func (m *Manifest) Write(dir store.Dir) error {
	var text bytes.Buffer
	fmt.Fprintf(&text, "%s\n# profile %s\n# suite %s\n", heading, m.Profile, m.Suite)
	for _, name := range slices.Sorted(maps.Keys(m.Files)) {
		fmt.Fprintf(&text, "%s  %s\n", m.Files[name], name)
	}
	return dir.WriteFile(store.ManifestFile, text.Bytes())
}

var fileLine = regexp.MustCompile(`^([0-9a-f]{64})  (.+)$`)

// Read reads a folder's manifest.
func Read(dir store.Dir) (*Manifest, error) {
	path := dir.Path(store.ManifestFile)
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSuffix(string(text), "\n"), "\n")
	if lines[0] != heading {
		return nil, fmt.Errorf("%s does not start with %q, the only format that this version reads", path, heading)
	}
	m := &Manifest{Files: map[string]string{}}
	for i, line := range lines[1:] {
		if sum, ok := strings.CutPrefix(line, "# profile "); ok {
			m.Profile = sum
		} else if sum, ok := strings.CutPrefix(line, "# suite "); ok {
			m.Suite = sum
		} else if parts := fileLine.FindStringSubmatch(line); parts != nil && fs.ValidPath(parts[2]) && !strings.ContainsAny(parts[2], `\:`) {
			m.Files[parts[2]] = parts[1]
		} else {
			return nil, fmt.Errorf("%s:%d is not a digest and a name within the folder", path, i+2)
		}
	}
	return m, nil
}

// Differences says how the files at or under the names depart from the manifest.
func (m *Manifest) Differences(dir store.Dir, names ...string) ([]string, error) {
	present, err := dir.Files(names...)
	if err != nil {
		return nil, err
	}
	var found []string
	for _, name := range present {
		if m.Files[name] == "" && !slices.Contains(seal, name) {
			found = append(found, name+" is not in the manifest")
		}
	}
	listed := Manifest{Files: maps.Clone(m.Files)}
	listed.Keep(names...)
	for _, name := range slices.Sorted(maps.Keys(listed.Files)) {
		switch sum, err := digest(dir.Path(name)); {
		case errors.Is(err, fs.ErrNotExist):
			found = append(found, name+" is missing")
		case err != nil:
			found = append(found, err.Error())
		case sum != m.Files[name]:
			found = append(found, name+" has changed")
		}
	}
	return found, nil
}
