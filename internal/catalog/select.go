package catalog

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/suggest"
)

// Select returns the cases that any of the selectors matches, or all for no
// selector. A selector is a service (hold), a service and role (hold/swmi),
// a clause with its subclauses (hold:5.4.2), a requirement or case ID, or a
// glob over any of those but a clause. One that matches nothing is an error.
func (c *Catalog) Select(selectors ...string) ([]*Case, error) {
	for _, selector := range selectors {
		if _, err := path.Match(selector, ""); err != nil {
			return nil, fmt.Errorf("the selector %q is not a valid glob", selector)
		}
		if !slices.ContainsFunc(c.Cases, func(k *Case) bool { return k.Matches(selector) }) {
			return nil, fmt.Errorf("the selector %q matches no case%s", selector, c.Hint(selector))
		}
	}
	return slices.DeleteFunc(slices.Clone(c.Cases), func(k *Case) bool {
		return len(selectors) > 0 && !slices.ContainsFunc(selectors, k.Matches)
	}), nil
}

// Hint suggests a selector in place of one that matches nothing, if one is near.
func (c *Catalog) Hint(selector string) string { return suggest.Hint(selector, c.Selectors()) }

// Matches reports whether the selector, in either letter case, takes in the case.
func (k *Case) Matches(selector string) bool {
	selector = strings.ToLower(selector)
	if scope, clause, ok := strings.Cut(selector, ":"); ok {
		return k.Matches(scope) && slices.ContainsFunc(k.clauses, func(own string) bool { return within(own, clause) })
	}
	return slices.ContainsFunc(k.names(), func(name string) bool {
		matched, _ := path.Match(selector, strings.ToLower(name)) // Select reports a bad glob.
		return matched
	})
}

// within reports whether a clause is outer or one of its subclauses.
func within(clause, outer string) bool {
	return clause == outer || strings.HasPrefix(clause, outer+".")
}

func (k *Case) names() []string {
	return []string{k.Service, k.Service + "/" + k.Role, k.Requirement, k.ID}
}

// Selectors returns every service, role, requirement and case, as a selector.
func (c *Catalog) Selectors() (names []string) {
	seen := map[string]bool{}
	for _, k := range c.Cases {
		for _, name := range k.names() {
			if !seen[name] && name != "" {
				seen[name], names = true, append(names, name)
			}
		}
	}
	return names
}
