// Package gherkin turns feature files into cases. godog matches each step to
// its definition once, before a campaign starts; the tester then plays the
// bound steps, as often and on as many connections as it needs.
package gherkin

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	parser "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/textfile"
)

// Scenario is a scenario, or one row of an outline's examples.
type Scenario struct {
	Title, Source string
	// Tags come without their "@".
	Tags []string
	// Role is that of the IUT; it must be set before Bind.
	Role string

	file *file
	// index counts the scenarios of the file.
	index int
	steps []boundStep
}

type file struct {
	name, text string
	prose      []proseLine
}

type boundStep struct {
	text, source string
	given        bool
	action       scene.Action
	rows         []*messages.TableRow
}

// File returns the name and the text of the scenario's file.
func (s *Scenario) File() (name, text string) { return s.file.name, s.file.text }

// Play plays the bound steps. The leading Givens are the preamble.
func (s *Scenario) Play(on *scene.Scene) {
	for _, step := range s.steps {
		if !step.given {
			on.Body()
		}
		on.Step(step.text, step.source)
		step.action(on)
	}
}

// Read parses every feature file in fsys, whose name in messages is folder.
func Read(fsys fs.FS, folder string) ([]*Scenario, error) {
	var all []*Scenario
	err := fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.EqualFold(path.Ext(name), ".feature") {
			return err
		}
		if strings.HasPrefix(entry.Name(), ".") { // An editor's lock, or what macOS adds to an archive.
			return nil
		}
		data, err := textfile.Bytes(fsys.Open(name))
		if err != nil {
			return fmt.Errorf("%s: %w", folder, err)
		}
		scenarios, err := Parse(path.Join(folder, name), data)
		all = append(all, scenarios...)
		return err
	})
	return all, err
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
	f := &file{name, text, prose(document.Feature, text)}
	var scenarios []*Scenario
	for i, pickle := range parser.Pickles(*document, name, newID) {
		s := tree.scenario(f, pickle)
		s.index = i
		scenarios = append(scenarios, s)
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

// node is what a pickle forgets of its source: a step's line, keyword and
// rows, or an example's line and columns.
type node struct {
	line    int64
	keyword string
	rows    []*messages.TableRow
	columns map[string]string
}

type tree map[string]node

func outline(feature *messages.Feature) tree {
	t := tree{}
	for _, child := range feature.Children {
		t.add(child.Background, child.Scenario)
		if child.Rule != nil {
			for _, inner := range child.Rule.Children {
				t.add(inner.Background, inner.Scenario)
			}
		}
	}
	return t
}

func (t tree) add(background *messages.Background, scenario *messages.Scenario) {
	var steps []*messages.Step
	if background != nil {
		steps = background.Steps
	}
	if scenario != nil {
		steps = scenario.Steps
		t[scenario.Id] = node{line: scenario.Location.Line}
		for _, examples := range scenario.Examples {
			t.addExamples(examples)
		}
	}
	for _, step := range steps {
		n := node{line: step.Location.Line, keyword: step.Keyword}
		if step.DataTable != nil {
			n.rows = step.DataTable.Rows
		}
		t[step.Id] = n
	}
}

func (t tree) addExamples(examples *messages.Examples) {
	for _, row := range examples.TableBody {
		columns := map[string]string{}
		for i, cell := range row.Cells {
			columns[examples.TableHeader.Cells[i].Value] = cell.Value
		}
		t[row.Id] = node{line: row.Location.Line, columns: columns}
	}
}

// scenario describes a pickle. Among an outline's examples, the column "case"
// is the case's ID, and "needs" holds conditions on the profile.
func (t tree) scenario(f *file, pickle *messages.Pickle) *Scenario {
	origin := t[pickle.AstNodeIds[len(pickle.AstNodeIds)-1]]
	s := &Scenario{Title: pickle.Name, Source: fmt.Sprintf("%s:%d", f.name, origin.line), file: f}
	for _, tag := range pickle.Tags {
		s.Tags = append(s.Tags, strings.TrimPrefix(tag.Name, "@"))
	}
	s.Tags = slices.AppendSeq(s.Tags, strings.FieldsSeq(origin.columns["case"]))
	for need := range strings.FieldsSeq(origin.columns["needs"]) {
		s.Tags = append(s.Tags, "needs:"+need)
	}
	for _, step := range pickle.Steps {
		n := t[step.AstNodeIds[0]]
		s.steps = append(s.steps, boundStep{
			text:   n.keyword + strings.TrimSuffix(step.Text, ":"),
			source: fmt.Sprintf("%s:%d", f.name, n.line),
			given:  step.Type == messages.PickleStepType_CONTEXT,
			rows:   n.rows,
		})
	}
	return s
}
