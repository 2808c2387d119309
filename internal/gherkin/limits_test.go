package gherkin

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
)

func TestAFileBeyondTheLimitsIsRefused(t *testing.T) {
	steps, rows := strings.Repeat("Given a\n", 150), strings.Repeat("|1|\n", 150)
	for want, text := range map[string]string{
		"512 KiB for a feature file": "Feature: f\n" + strings.Repeat("#\n", maxSize),
		"4 MiB for a text file":      strings.Repeat("#", 5<<20),
		"20000 steps":                "Feature: f\nBackground:\n" + steps + "Rule: r\nScenario Outline: s\nThen <a>\nExamples:\n|a|\n" + rows,
	} {
		_, err := Read(fstest.MapFS{"._a.feature": {Data: []byte{0}}, "a.feature": {Data: []byte(text)}}, "own", nil)
		if got := fmt.Sprint(err); !strings.HasPrefix(got, "own/a.feature: ") || !strings.Contains(got, want) {
			t.Errorf("want %q, got %s", want, got)
		}
	}
}
