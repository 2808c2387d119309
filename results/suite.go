package results

// Suite identifies the cases that the tester had, whichever of them ran.
type Suite struct {
	// Digest is the SHA-256 of the shipped feature files, and of the identity
	// and needs of every shipped case. The tester's version stands for its code.
	Digest string `json:"digest"`
	// Features holds the user's own feature files.
	Features []FeatureFile `json:"features,omitempty"`
	// Selected lists, by service, every case that the profile selects. A run
	// that lacks one of them is partial.
	Selected map[string][]string `json:"selected"`
}

// FeatureFile is a file of Gherkin. Digest is the SHA-256 of Text.
type FeatureFile struct {
	Name   string `json:"name"`
	Digest string `json:"digest"`
	Text   string `json:"text"`
}

// Coverage maps one service's clauses to requirements, and those to cases.
type Coverage struct {
	Service  string           `json:"service"`
	Standard string           `json:"standard"`
	Clauses  []ClauseCoverage `json:"clauses"`
	// Actions maps each functional entity action to its requirements.
	Actions map[string][]string `json:"actions,omitempty"`
}

// ClauseCoverage is one normative clause.
type ClauseCoverage struct {
	Clause       string                `json:"clause"`
	Subject      string                `json:"subject"`
	Requirements []RequirementCoverage `json:"requirements"`
	// Untested says which of the clause's demands no case reaches, and why.
	Untested string `json:"untested,omitempty"`
	// Descriptive says why the clause demands nothing that a case could test.
	Descriptive string `json:"descriptive,omitempty"`
}

// RequirementCoverage is one requirement and its cases.
type RequirementCoverage struct {
	ID    string   `json:"id"`
	Text  string   `json:"text"`
	Cases []string `json:"cases"`
}
