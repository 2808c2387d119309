// Package reports renders a folder's results and traces in each format. The
// same results and traces always give the same bytes.
package reports

import (
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/reports/html"
	"github.com/tetratester/tetratester/internal/reports/junit"
	"github.com/tetratester/tetratester/internal/reports/pcap"
	"github.com/tetratester/tetratester/internal/reports/pdf"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/suggest"
)

// DissectorFile lies among the captures.
const DissectorFile = "tetra_ss.lua"

// Format is one kind of report.
type Format struct {
	// Name is what --format takes, and Output the file or folder that it gives.
	Name, Output string
	write        func(store.Dir, *dossier.Dossier) error
}

var formats = []Format{
	{"junit", store.JUnitFile, file(store.JUnitFile, junit.Write)},
	{"html", store.HTMLFile, file(store.HTMLFile, html.Write)},
	{"pdf", store.PDFFile, file(store.PDFFile, pdf.Write)},
	{"pcap", store.CapturesDir, captures},
}

// alwaysWritten names results.json, which the others are made from.
const alwaysWritten = "json"

// Names returns the name of every format.
func Names() []string {
	names := []string{alwaysWritten}
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return names
}

// Choose returns the formats that the names call for.
func Choose(names []string) ([]Format, error) {
	chosen := map[string]bool{}
	for _, name := range names {
		name = strings.ToLower(strings.TrimSpace(name))
		if chosen[name] = true; !slices.Contains(Names(), name) {
			return nil, fmt.Errorf("%q is none of %s%s", name, strings.Join(Names(), ", "), suggest.Hint(name, Names()))
		}
	}
	return slices.DeleteFunc(slices.Clone(formats), func(f Format) bool { return !chosen[f.Name] }), nil
}

// Write renders the formats side by side. One that fails does not stop the others.
func Write(dir store.Dir, d *dossier.Dossier, chosen []Format) error {
	var group errgroup.Group
	for _, f := range chosen {
		group.Go(func() error {
			if err := f.write(dir, d); err != nil {
				return fmt.Errorf("the %s report: %w", f.Name, err)
			}
			return nil
		})
	}
	return group.Wait()
}

func file(name string, render func(io.Writer, *dossier.Dossier) error) func(store.Dir, *dossier.Dossier) error {
	return func(dir store.Dir, d *dossier.Dossier) error {
		return dir.Write(name, func(w io.Writer) error { return render(w, d) })
	}
}

func captures(dir store.Dir, d *dossier.Dossier) error {
	if err := os.MkdirAll(dir.Path(store.CapturesDir), 0o777); err != nil {
		return err
	}
	for i := range d.Cases {
		k := &d.Cases[i]
		t, err := d.Trace(k.ID)
		if err == nil && t != nil {
			err = dir.Write(path.Join(store.CapturesDir, k.ID+".pcapng"), func(w io.Writer) error { return pcap.Write(w, k, t) })
		}
		if err != nil {
			return err
		}
	}
	return dir.WriteFile(path.Join(store.CapturesDir, DissectorFile), d.Codec.Dissector())
}
