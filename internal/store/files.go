package store

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Outputs names all that a run may put in a folder.
func Outputs() []string { return slices.Clone(outputs) }

// Write stores a file, whose name has forward slashes. It replaces one of that
// name, and so never writes through a link. It leaves no part of a file.
func (d Dir) Write(name string, contents func(io.Writer) error) error {
	if err := os.Remove(d.Path(name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	file, err := os.Create(d.Path(name))
	if err != nil {
		return err
	}
	w := bufio.NewWriter(file)
	if err = cmp.Or(contents(w), w.Flush(), file.Close()); err != nil {
		_ = os.Remove(d.Path(name)) // The first error says more.
	}
	return err
}

// WriteFile is Write for contents that are at hand.
func (d Dir) WriteFile(name string, data []byte) error {
	return d.Write(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// maxSize is our limit on a file of results, a journal or a trace, in bytes.
const maxSize = 256 << 20

func readLimited(path string) ([]byte, error) {
	switch info, err := os.Stat(path); {
	case err != nil: // ReadFile words it.
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not a plain file", path)
	case info.Size() > maxSize:
		return nil, fmt.Errorf("%s is larger than our limit of %d MiB", path, maxSize>>20)
	}
	return os.ReadFile(path)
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

// Copy copies the files at or under the names, byte for byte, to a folder that
// Create has made ready.
func (d Dir) Copy(to Dir, names ...string) error {
	files, err := d.Files(names...)
	if err != nil {
		return err
	}
	for _, name := range files {
		data, err := readLimited(d.Path(name))
		if err == nil {
			err = to.WriteFile(name, data)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
