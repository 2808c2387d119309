package catalog

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/results"
)

// Coverage returns the coverage of every service.
func (c *Catalog) Coverage() []results.Coverage {
	cases := map[string][]string{}
	for _, k := range c.Cases {
		cases[k.Requirement] = append(cases[k.Requirement], k.ID)
	}
	all := make([]results.Coverage, len(c.Services))
	for i, s := range c.Services {
		all[i] = s.coverage(cases)
	}
	return all
}

func (s *Service) coverage(cases map[string][]string) results.Coverage {
	coverage := results.Coverage{Service: s.Name, Standard: s.Standard, Actions: map[string][]string{}}
	for _, clause := range s.Clauses {
		row := results.ClauseCoverage{
			Clause: clause.Number, Subject: clause.Subject, Requirements: []results.RequirementCoverage{},
			Untested: clause.Untested, Descriptive: clause.Descriptive,
		}
		for _, r := range s.Requirements {
			if slices.Contains(r.Clauses, clause.Number) {
				row.Requirements = append(row.Requirements, results.RequirementCoverage{ID: r.ID, Text: r.Text, Cases: append([]string{}, cases[r.ID]...)})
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
			if !cited[clause.Number] && clause.Untested == "" && clause.Descriptive == "" {
				gaps = append(gaps, strings.ToUpper(s.Name)+" clause "+clause.Number+" has neither a requirement nor a reason")
			}
		}
	}
	return gaps
}
