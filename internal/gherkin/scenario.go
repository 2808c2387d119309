package gherkin

import (
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/internal/scene"
)

// Scenario is a scenario, or one row of an outline's examples.
type Scenario struct {
	Title, Source string
	// Tags come without their "@".
	Tags []string
	// Role is that of the IUT; it must be set before Bind.
	Role string

	file  *file
	steps []boundStep
}

type file struct {
	name, text string
	prose      []proseLine
	// unparsed has the scenarios that came from an Index, and so have no steps yet.
	unparsed []*Scenario
}

func (f *file) at(line int64) string { return f.name + ":" + strconv.FormatInt(line, 10) }

type boundStep struct {
	// text starts with the keyword, whose length is keyword.
	text, source string
	keyword      int
	table        Table
	given        bool
	action       scene.Action
	// rows has the line of each row of the table.
	rows []int64
}

// phrase is what a definition must match, with its spaces made regular.
func (s *boundStep) phrase() string {
	return strings.Join(strings.Fields(s.text[s.keyword:]), " ")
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
