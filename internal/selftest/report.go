package selftest

import (
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// Format is the version of a report as JSON.
const Format = 1

// Report is what the self-test found. Its lists are never null.
type Report struct {
	Format int `json:"format"`
	// Clean is set if nothing below is amiss.
	Clean     bool     `json:"clean"`
	Parts     []string `json:"parts"`
	Selectors []string `json:"selectors,omitempty"`
	Seed      uint64   `json:"seed"`
	Cases     int      `json:"cases"`

	Faults struct {
		Total  int     `json:"total"`
		Caught int     `json:"caught"`
		Trials []Trial `json:"trials"`
	} `json:"faults"`
	RequirementsWithoutFault []string `json:"requirements_without_fault"`

	Mutants struct {
		Total   int `json:"total"`
		Caught  int `json:"caught"`
		Allowed int `json:"allowed"`
		// Rules counts the survivors that each rule allowed.
		Rules      []RuleUse   `json:"rules"`
		BlindSpots []BlindSpot `json:"blind_spots"`
		// Unmutated lists the cases that do not pass the plain reference.
		Unmutated []Verdict `json:"unmutated"`
	} `json:"mutants"`

	Variants struct {
		Total          int       `json:"total"`
		FalseAlarms    int       `json:"false_alarms"`
		Configurations int       `json:"configurations"`
		Runs           int       `json:"runs"`
		Alarms         []Verdict `json:"alarms"`
		// Warnings are no false alarms: a conforming IUT may ignore a "should".
		Warnings []Verdict `json:"warnings"`
	} `json:"variants"`

	// NeverSelected lists the cases that no built-in profile selects.
	NeverSelected []string `json:"cases_never_selected"`
}

// Verdict is one run of a case.
type Verdict struct {
	Case     string          `json:"case,omitempty"`
	Profile  string          `json:"profile,omitempty"`
	Variants []string        `json:"variants,omitempty"`
	Verdict  results.Verdict `json:"verdict,omitempty"`
	Reason   string          `json:"reason,omitempty"`
	// Source is the file and line of the step that gave the verdict.
	Source string `json:"source,omitempty"`
}

// RuleUse is a rule, and how many survivors it allowed.
type RuleUse struct {
	Name    string `json:"name"`
	Clause  string `json:"clause"`
	Text    string `json:"text"`
	Allowed int    `json:"allowed"`
}

// BlindSpot is a mutant that passed, and that no rule allows.
type BlindSpot struct {
	Case    string `json:"case"`
	Profile string `json:"profile"`
	// Event numbers the message in the case's trace, and Message names it.
	Event   int    `json:"event"`
	Message string `json:"message"`
	Change  string `json:"change"`
	// Step is the one during which the message came.
	Step   string `json:"step"`
	Source string `json:"source"`
}

func newReport(plan Plan, cases int) *Report {
	r := &Report{Format: Format, Parts: plan.Parts, Selectors: plan.Selectors, Seed: plan.Seed, Cases: cases}
	r.Faults.Trials, r.RequirementsWithoutFault, r.NeverSelected = []Trial{}, []string{}, []string{}
	r.Mutants.Rules, r.Mutants.BlindSpots, r.Mutants.Unmutated = []RuleUse{}, []BlindSpot{}, []Verdict{}
	r.Variants.Alarms, r.Variants.Warnings = []Verdict{}, []Verdict{}
	return r
}

func verdictOf(k *catalog.Case, s *setting, o tester.Outcome) Verdict {
	v := Verdict{Case: k.ID, Profile: s.base.Name(), Variants: s.variants, Verdict: o.Verdict, Reason: o.Reason}
	if o.Finding != nil {
		v.Source = o.Finding.Source
	}
	return v
}

func (r *Report) conclude() {
	amiss := r.Faults.Total - r.Faults.Caught + len(r.RequirementsWithoutFault) + len(r.NeverSelected) +
		len(r.Mutants.BlindSpots) + len(r.Mutants.Unmutated) + r.Variants.FalseAlarms
	r.Clean = amiss == 0
}
