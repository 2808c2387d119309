// Package catalog holds the cases of every service as values, and selects
// among them.
package catalog

import (
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/results"
)

// Service is one supplementary service's suite. Its feature files are under
// features/, in the folder of its name.
type Service struct {
	results.Service
	// Traits is what every case must know of the service.
	Traits       scene.Traits
	Requirements []Requirement
	// Clauses lists every normative clause of the standard.
	Clauses []Clause
	// Steps are the service's own Gherkin steps.
	Steps []gherkin.Step
	// Specs declares the service's Ginkgo specs.
	Specs func()
}

// Requirement is one thing that a standard asks of one role. Its ID names
// the service and the role, as in HOLD-MS-05.
type Requirement struct {
	ID string
	// Clauses has the main clause first. One of another standard starts with
	// that standard's name, as in "part 9, 8.2".
	Clauses []string
	Text    string
	// Actions numbers the functional entity actions of a stage 2 standard.
	Actions []string
}

// Clause is a normative clause.
type Clause struct {
	Number string
	// Subject is in our own words.
	Subject string
	// Untested says which of the clause's demands no case reaches, and why.
	Untested string
	// Descriptive says why the clause demands nothing that a case could test.
	Descriptive string
}
