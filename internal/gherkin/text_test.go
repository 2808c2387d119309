package gherkin

import (
	"fmt"
	"strings"
	"testing"
)

func TestAFileWhoseOnlyHeadingIsMisspeltIsNotTakenForEmpty(t *testing.T) {
	_, err := Parse("a.feature", []byte("Feature: f\n\nScenaro: s\n\n  Given a\n"))
	if !strings.HasPrefix(fmt.Sprint(err), `a.feature:5: "Given a" is a step`) {
		t.Error(err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("Feature: f\n prose\n\n # note\n more\nRule: r\n why\nScenario Outline: s\n Givn a\nThen  <a>:\n|b|c|\nExamples:\n|a|\n|1|\n")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := Parse("a.feature", []byte(text)); err != nil && !strings.HasPrefix(err.Error(), "a.feature:") {
			t.Errorf("the error does not name the file: %v", err)
		}
	})
}
