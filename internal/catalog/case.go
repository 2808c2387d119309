package catalog

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

// Case is one test case.
type Case struct {
	results.Identity
	// Needs must all hold of a profile that selects the case.
	Needs []proforma.Condition
	// Long marks a case that waits for minutes on the real clock.
	Long bool

	clauses  []string
	scenario *gherkin.Scenario
	play     scene.Action
	// own marks a case from a user's feature file.
	own bool
}

// Deselected says why the profile leaves the case out, or "" if it does not.
func (k *Case) Deselected(profile *proforma.Profile) string {
	for _, need := range k.Needs {
		if !need.Holds(profile) {
			return need.Why(profile)
		}
	}
	return ""
}

// Run plays the case, which Catalog.Bind must have seen.
func (k *Case) Run(stage *scene.Stage, link tester.Link) tester.Outcome {
	return stage.Play(k.Identity, link, k.play)
}

// caseID is a requirement's ID and a number. It is also safe as a file's name.
var caseID = regexp.MustCompile(`^[A-Z][A-Z0-9]*(?:-[A-Z0-9]+)+\.\d+$`)

// newCase reads a scenario's tags or a spec's labels.
func (c *Catalog) newCase(identity results.Identity, tags []string) (*Case, error) {
	k := &Case{Identity: identity}
	var needs []string
	for _, tag := range tags {
		switch key, value, _ := strings.Cut(tag, ":"); {
		case caseID.MatchString(tag):
			k.ID, k.Requirement = tag, tag[:strings.LastIndexByte(tag, '.')]
		case key == "needs":
			needs = append(needs, value)
		case key == "clause":
			k.clauses = append(k.clauses, value)
		case tag == "long":
			k.Long = true
		case tag == adapters.RoleMS || tag == adapters.RoleSwMI:
			k.Role = tag
		case c.Service(tag) != nil:
			k.Service = tag
		default:
			return nil, fmt.Errorf("unknown tag %q%s", tag, suggest.Hint(key, []string{"needs", "clause", "long", "ms", "swmi"}))
		}
	}
	if err := c.place(k); err != nil {
		return nil, err
	}
	return k, c.require(k, needs)
}

// place gives the case its service, role and clause: those of its
// requirement, if that is one of ours.
func (c *Catalog) place(k *Case) error {
	if k.ID == "" {
		return fmt.Errorf("%q has no ID; tag it with one such as @ACME-01.1", k.Title)
	}
	if r := c.requirements[k.Requirement]; r != nil {
		words := strings.Split(strings.ToLower(r.ID), "-")
		k.Service, k.Role, k.clauses = words[0], words[1], append(k.clauses, r.Clauses...)
	}
	if k.Role == "" {
		return fmt.Errorf("%s is no requirement of the suite, so %s needs the tag @ms or @swmi", k.Requirement, k.ID)
	}
	if service := c.Service(k.Service); service != nil {
		k.Standard = service.Standard
	}
	if len(k.clauses) > 0 {
		k.Clause = k.clauses[0]
	}
	return nil
}

// require sets the needs. A case needs its role and, unless it says
// otherwise, its service.
func (c *Catalog) require(k *Case, needs []string) (err error) {
	implied := []string{"roles=" + k.Role}
	supported := k.Role + "." + k.Service + ".supported"
	if k.Service != "" && !slices.ContainsFunc(needs, func(n string) bool { return strings.Contains(n, "!"+supported) }) {
		implied = append(implied, supported)
	}
	for _, text := range append(implied, needs...) {
		need, known := c.conditions[text]
		if !known {
			if need, err = proforma.ParseCondition(text); err != nil {
				return err
			}
			c.conditions[text] = need
		}
		k.Needs = append(k.Needs, need)
	}
	return nil
}
