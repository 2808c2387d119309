// Package steps is the Gherkin vocabulary that all services share.
package steps

import (
	"slices"

	"github.com/tetratester/tetratester/internal/steps/parked"
)

// Shared lists the steps.
var Shared = slices.Concat(messageSteps, timeSteps, setupSteps, callSteps, mobilitySteps, relocationSteps, parked.Shared)
