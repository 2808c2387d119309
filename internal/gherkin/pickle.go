package gherkin

import (
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"
)

// node is what a pickle forgets of its source: a step's line, keyword and
// rows, or an example's line and columns.
type node struct {
	line    int64
	keyword string
	rows    []int64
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
			for _, row := range step.DataTable.Rows {
				n.rows = append(n.rows, row.Location.Line)
			}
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
	s := &Scenario{Title: pickle.Name, Source: f.at(origin.line), file: f}
	for _, tag := range pickle.Tags {
		s.Tags = append(s.Tags, strings.TrimPrefix(tag.Name, "@"))
	}
	s.Tags = slices.AppendSeq(s.Tags, strings.FieldsSeq(origin.columns["case"]))
	for need := range strings.FieldsSeq(origin.columns["needs"]) {
		s.Tags = append(s.Tags, "needs:"+need)
	}
	s.steps = make([]boundStep, len(pickle.Steps))
	for i, step := range pickle.Steps {
		n := t[step.AstNodeIds[0]]
		s.steps[i] = boundStep{
			text: n.keyword + strings.TrimSuffix(step.Text, ":"), source: f.at(n.line), keyword: len(n.keyword),
			table: tableOf(step.Argument), rows: n.rows, given: step.Type == messages.PickleStepType_CONTEXT,
		}
	}
	return s
}

func tableOf(argument *messages.PickleStepArgument) Table {
	if argument == nil {
		return nil
	}
	table := Table{}
	if data := argument.DataTable; data != nil {
		for _, row := range data.Rows {
			cells := make([]string, len(row.Cells))
			for i, cell := range row.Cells {
				cells[i] = cell.Value
			}
			table = append(table, cells)
		}
	}
	return table
}
