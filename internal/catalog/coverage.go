package catalog

import (
	"slices"
	"strings"
)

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
	// Untested says why the clause, or a part of it, has no case.
	Untested string `json:"untested,omitempty"`
}

// RequirementCoverage is one requirement and its cases.
type RequirementCoverage struct {
	ID    string   `json:"id"`
	Text  string   `json:"text"`
	Cases []string `json:"cases"`
}

// Coverage returns the coverage of every service.
func (c *Catalog) Coverage() []Coverage {
	cases := map[string][]string{}
	for _, k := range c.Cases {
		cases[k.Requirement] = append(cases[k.Requirement], k.ID)
	}
	all := make([]Coverage, len(c.Services))
	for i, s := range c.Services {
		all[i] = s.coverage(cases)
	}
	return all
}

func (s *Service) coverage(cases map[string][]string) Coverage {
	coverage := Coverage{Service: s.Name, Standard: s.Standard, Actions: map[string][]string{}}
	for _, clause := range s.Clauses {
		row := ClauseCoverage{Clause: clause.Number, Subject: clause.Subject, Untested: clause.Untested, Requirements: []RequirementCoverage{}}
		for _, r := range s.Requirements {
			if slices.Contains(r.Clauses, clause.Number) {
				row.Requirements = append(row.Requirements, RequirementCoverage{r.ID, r.Text, append([]string{}, cases[r.ID]...)})
			}
		}
		coverage.Clauses = append(coverage.Clauses, row)
	}
	for _, r := range s.Requirements {
		for _, action := range r.Actions {
			coverage.Actions[action] = append(coverage.Actions[action], r.ID)
		}
	}
	return coverage
}

// Gaps lists what the coverage of a finished suite must not have: a
// requirement with no case or with an unlisted clause, and a clause with
// neither a requirement nor a reason.
func (c *Catalog) Gaps() (gaps []string) {
	for _, s := range c.Services {
		cited := map[string]bool{}
		for _, r := range s.Requirements {
			if !slices.ContainsFunc(c.Cases, func(k *Case) bool { return k.Requirement == r.ID }) {
				gaps = append(gaps, r.ID+" has no case")
			}
			for _, number := range r.Clauses {
				cited[number] = true
				if !slices.ContainsFunc(s.Clauses, func(c Clause) bool { return c.Number == number }) {
					gaps = append(gaps, r.ID+" cites the unlisted clause "+number)
				}
			}
		}
		for _, clause := range s.Clauses {
			if !cited[clause.Number] && clause.Untested == "" {
				gaps = append(gaps, strings.ToUpper(s.Name)+" clause "+clause.Number+" has neither a requirement nor a reason")
			}
		}
	}
	return gaps
}
