package gherkin

import (
	"fmt"
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/tetratester/tetratester/internal/suggest"
)

var (
	stepKeywords = []string{"Given", "When", "Then", "And", "But"}
	headings     = []string{"Feature:", "Rule:", "Background:", "Scenario:", "Scenario Outline:", "Examples:"}

	// lookalikes come with text that is pasted from a document or a web page.
	lookalikes = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u200b", "", "\u2010", "-", "\u2011", "-")
)

// tidy makes a file read as it looks: the parser takes a keyword that anything
// but a plain space follows for prose.
func tidy(text string) string {
	lines := strings.Split(lookalikes.Replace(text), "\n")
	for i, line := range lines {
		step := strings.TrimLeft(line, " \t")
		if (strings.Contains(step, "  ") || strings.Contains(step, "\t")) && isStep(step) {
			lines[i] = line[:len(line)-len(step)] + strings.Join(strings.Fields(step), " ")
		}
	}
	return strings.Join(lines, "\n")
}

func isStep(line string) bool {
	words := strings.Fields(line)
	return len(words) > 1 && slices.Contains(stepKeywords, words[0])
}

// keywordHint suggests the keyword that a line was meant to start with.
func keywordHint(line string) string {
	line = strings.TrimSpace(line)
	word, _, _ := strings.Cut(line, " ")
	heading, _, _ := strings.Cut(line, ":")
	for _, keyword := range []string{suggest.Nearest(heading+":", headings), suggest.Nearest(word, stepKeywords)} {
		if strings.HasPrefix(line, keyword) && keyword != "" {
			break
		}
		if keyword != "" {
			return fmt.Sprintf("; did you mean %q?", keyword)
		}
	}
	return ""
}

// proseLine is a line of a description. Gherkin takes all that stands between
// a heading and the first keyword for one, so a misspelt keyword ends up here.
type proseLine struct {
	number int
	text   string
}

// prose returns the lines of every description in a feature.
func prose(feature *messages.Feature, text string) (found []proseLine) {
	lines := strings.Split(text, "\n")
	add := func(heading *messages.Location, description string) {
		at := int(heading.Line)
		for line := range strings.Lines(description) {
			line = strings.TrimSpace(line)
			at += slices.IndexFunc(lines[at:], func(l string) bool { return strings.TrimSpace(l) == line }) + 1
			found = append(found, proseLine{at, line})
		}
	}
	addChild := func(background *messages.Background, scenario *messages.Scenario) {
		if background != nil {
			add(background.Location, background.Description)
		}
		if scenario != nil {
			add(scenario.Location, scenario.Description)
		}
	}
	add(feature.Location, feature.Description)
	for _, child := range feature.Children {
		addChild(child.Background, child.Scenario)
		if child.Rule != nil {
			add(child.Rule.Location, child.Rule.Description)
			for _, inner := range child.Rule.Children {
				addChild(inner.Background, inner.Scenario)
			}
		}
	}
	return found
}

// lostStep is the error for a step that would silently not be played.
func (f *file) lostStep(line proseLine) error {
	advice := keywordHint(line.text)
	if isStep(line.text) {
		advice = `; check the spelling of "Scenario:" or "Background:" above it`
	} else if advice == "" {
		advice = "; start it with Given, When, Then or And"
	}
	return fmt.Errorf("%s:%d: %q is a step, but Gherkin takes it for a description%s", f.name, line.number, line.text, advice)
}
