package hold

import "github.com/tetratester/tetratester/internal/gherkin"

var swmiSteps []gherkin.Step

func swmiSpecs() {}
