package gherkin

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cucumber/godog"

	"github.com/tetratester/tetratester/internal/suggest"
)

// maxWords bounds the search for a slip in one step.
const maxWords = 40

var (
	letters = regexp.MustCompile(`[A-Za-z]+`)
	number  = regexp.MustCompile(`^\d+(\.\d+)?$`)
)

// try binds a step that godog has not been given.
func (b *binder) try(role, text string, table Table) error {
	for i, pattern := range b.patterns {
		if groups := pattern.FindStringSubmatch(text); groups != nil {
			_, err := b.steps[i].bind(Context{role, b.services}, groups[1:], table)
			return err
		}
	}
	return godog.ErrUndefined
}

// checkProse refuses a file with a valid step in a description. Without that
// step its scenario would give a false verdict.
func (b *binder) checkProse(f *file, role string) error {
	for _, line := range f.prose {
		_, afterKeyword, _ := strings.Cut(line.text, " ")
		if b.try(role, afterKeyword, nil) == nil || b.try(role, line.text, nil) == nil {
			return f.lostStep(line)
		}
	}
	return nil
}

// explain words godog's error for the current step, with its place.
func (b *binder) explain(text string, err error) error {
	source := b.step.source
	words := strings.Fields(text)
	words = words[:min(len(words), maxWords)]
	for i, word := range words {
		if number.MatchString(word) && b.fits(words, i, word+" s") {
			return fmt.Errorf("%s: %s has no unit; write %[2]s s or %[2]s ms", source, word)
		}
	}
	switch {
	case errors.Is(err, godog.ErrUndefined):
		return fmt.Errorf("%s: undefined step %q%s", source, text, suggest.Hint(text, b.neighbours(words)))
	case errors.Is(err, godog.ErrAmbiguous):
		return fmt.Errorf("%s: ambiguous step %q fits each of: %s", source, text, strings.Join(b.phrasesOf(text), "; "))
	}
	return fmt.Errorf("%s: %w", b.blame(text, err), err)
}

// fits reports whether the current step is valid with another word at i.
func (b *binder) fits(words []string, i int, word string) bool {
	return b.try(b.scenario.Role, with(words, i, word), b.step.table) == nil
}

func with(words []string, i int, word string) string {
	return strings.Join(slices.Concat(words[:i], []string{word}, words[i+1:]), " ")
}

// neighbours returns the valid steps that are one misspelt word away, and the
// vocabulary's examples.
func (b *binder) neighbours(words []string) (steps []string) {
	var known, examples []string
	for i, step := range b.steps {
		known, examples = append(known, letters.FindAllString(b.patterns[i].String()+" "+step.Example, -1)...), append(examples, step.Example)
	}
	slices.Sort(known)
	for _, right := range slices.Compact(known) {
		for i, word := range words {
			if suggest.Nearest(word, []string{right}) != "" && b.fits(words, i, right) {
				steps = append(steps, with(words, i, right))
			}
		}
	}
	return append(steps, examples...)
}

func (b *binder) phrasesOf(text string) (phrases []string) {
	for i, step := range b.steps {
		if b.patterns[i].MatchString(text) {
			phrases = append(phrases, step.Phrase)
		}
	}
	return phrases
}

// blame returns the place of the table's row that brings err about, or else
// that of the step.
func (b *binder) blame(text string, err error) string {
	step := b.step
	causes := func(table Table) bool { return fmt.Sprint(b.try(b.scenario.Role, text, table)) == err.Error() }
	if !causes(nil) {
		for i, line := range step.rows {
			if causes(b.step.table[i : i+1]) {
				return b.scenario.file.at(line)
			}
		}
	}
	return step.source
}
