package hold

import (
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/gherkin"
)

var swmiRequirements = []catalog.Requirement{
	{ID: "HOLD-SWMI-04", Clauses: []string{"5.4.2.2.1"}, Text: "With no subscription the invocation is refused, and nobody is notified"},
}

var swmiSteps []gherkin.Step

func swmiSpecs() {}
