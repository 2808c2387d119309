// Package gherkin turns feature files into cases. godog matches each step to
// its definition once, before a campaign starts; the tester then plays the
// bound steps, as often and on as many connections as it needs.
package gherkin

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	parser "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/tetratester/tetratester/internal/parallel"
	"github.com/tetratester/tetratester/internal/textfile"
)

// Read returns the scenarios of every feature file in fsys, whose name in
// messages is folder. It parses those that the index, which may be nil, lacks.
func Read(fsys fs.FS, folder string, index Index) ([]*Scenario, error) {
	names, err := featureFiles(fsys)
	scenarios, unread := parallel.Map(context.Background(), names, func(name string) ([]*Scenario, error) {
		data, err := textfile.Bytes(fsys.Open(name))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", folder, err)
		}
		name = path.Join(folder, name)
		if indexed := index.scenarios(name, data); indexed != nil {
			return indexed, nil
		}
		return Parse(name, data)
	})
	return slices.Concat(scenarios...), cmp.Or(err, unread)
}

func featureFiles(fsys fs.FS) (names []string, err error) {
	err = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		// A name with a dot first is an editor's lock, or what macOS adds to an archive.
		if err == nil && !entry.IsDir() && strings.EqualFold(path.Ext(name), ".feature") && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, name)
		}
		return err
	})
	return names, err
}

// Parse reads one feature file.
func Parse(name string, data []byte) ([]*Scenario, error) {
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(text) > maxSize {
		return nil, fmt.Errorf("%s: larger than our limit of %d KiB for a feature file", name, maxSize>>10)
	}
	text = tidy(text)
	newID := (&messages.Incrementing{}).NewId
	document, err := parser.ParseGherkinDocument(strings.NewReader(text), newID)
	if err != nil {
		return nil, syntaxError(name, err)
	}
	if document.Feature == nil {
		return nil, nil
	}
	if expansion(document.Feature) > maxSteps {
		return nil, fmt.Errorf("%s: more than our limit of %d steps in a feature file, counting each row of examples", name, maxSteps)
	}
	tree := outline(document.Feature)
	f := &file{name: name, text: text, prose: prose(document.Feature, text)}
	var scenarios []*Scenario
	for _, pickle := range parser.Pickles(*document, name, newID) {
		scenarios = append(scenarios, tree.scenario(f, pickle))
	}
	if i := slices.IndexFunc(f.prose, func(l proseLine) bool { return isStep(l.text) }); i >= 0 && len(scenarios) == 0 {
		return nil, f.lostStep(f.prose[i])
	}
	return scenarios, nil
}

// syntaxError keeps the first of the parser's complaints, which look like
// "(3:1): expected: ..., got '...'".
func syntaxError(name string, err error) error {
	var line, column int
	for complaint := range strings.Lines(err.Error()) {
		if _, bad := fmt.Sscanf(complaint, "(%d:%d):", &line, &column); bad == nil {
			_, text, _ := strings.Cut(strings.TrimSpace(complaint), "): ")
			if _, got, ok := strings.Cut(text, ", got "); ok {
				text = "Gherkin has no place here for " + got + keywordHint(strings.Trim(got, "'"))
			}
			return fmt.Errorf("%s:%d: %s", name, line, text)
		}
	}
	return fmt.Errorf("%s: %w", name, err)
}
