package gherkin

import (
	"time"

	messages "github.com/cucumber/messages/go/v34"
)

// Our limits on one feature file.
const (
	maxSize     = 512 << 10
	maxSteps    = 20000
	maxDuration = 24 * time.Hour
)

// expansion counts the steps that backgrounds and examples multiply a file to.
func expansion(feature *messages.Feature) (steps int) {
	shared := 0
	count := func(background *messages.Background, scenario *messages.Scenario, before *int) {
		if background != nil {
			*before += len(background.Steps)
		}
		if scenario != nil {
			rows := 0
			for _, examples := range scenario.Examples {
				rows += len(examples.TableBody)
			}
			steps += max(rows, 1) * (*before + len(scenario.Steps))
		}
	}
	for _, child := range feature.Children {
		count(child.Background, child.Scenario, &shared)
		if child.Rule != nil {
			inRule := shared
			for _, inner := range child.Rule.Children {
				count(inner.Background, inner.Scenario, &inRule)
			}
		}
	}
	return steps
}
