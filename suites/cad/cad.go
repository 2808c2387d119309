// Package cad is the Call Authorized by Dispatcher suite (prETS 300 392-12-6):
// its requirements, its own Gherkin steps and its Ginkgo specs. Run it through
// package suites.
package cad

import (
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/results"
)

// Service is for the tester's own catalogue; a user's program has no need of it.
var Service = &catalog.Service{
	Service:      results.Service{Name: "cad", Title: "Call Authorized by Dispatcher", Standard: "prETS 300 392-12-6", Edition: "final draft, August 1998"},
	Traits:       scene.Traits{Observe: guard},
	Requirements: slices.Concat(terminalRequirements, swmiRequirements),
	Clauses:      clauses,
	Steps:        slices.Concat(terminalPreambles, terminalSteps, setupSteps, callSteps, managementSteps),
	Specs: func() {
		terminalSpecs()
		swmiSpecs()
	},
}
