package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Outputs names all that a run may put in a folder.
func Outputs() []string { return slices.Clone(outputs) }

// WriteFile stores a file, whose name has forward slashes. It replaces one of
// that name, and so never writes through a link.
func (d Dir) WriteFile(name string, data []byte) error {
	if err := os.Remove(d.Path(name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.WriteFile(d.Path(name), data, 0o666)
}

// Files lists, with forward slashes, every file at or under the names. A name
// that is absent has none.
func (d Dir) Files(names ...string) (files []string, err error) {
	for _, name := range names {
		err := filepath.WalkDir(d.Path(name), func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			relative, err := filepath.Rel(d.Path(), path)
			files = append(files, filepath.ToSlash(relative))
			return err
		})
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return files, nil
}

// CopyEvidence copies the results and the traces, byte for byte, to a folder
// that Create has made ready.
func (d Dir) CopyEvidence(to Dir) error {
	files, err := d.Files(ResultsFile, TracesDir)
	if err != nil {
		return err
	}
	for _, name := range files {
		data, err := os.ReadFile(d.Path(name))
		if err == nil {
			err = to.WriteFile(name, data)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
