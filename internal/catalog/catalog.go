package catalog

import (
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/results"
)

// Catalog is a set of services and their cases.
type Catalog struct {
	Services []*Service
	// Cases is in the order of the services, then of the IDs.
	Cases []*Case
	// Steps is the whole Gherkin vocabulary.
	Steps []gherkin.Step

	requirements map[string]*Requirement
	// conditions has each need once, as most recur.
	conditions map[string]proforma.Condition
}

// New returns a catalogue of the services, with no cases yet.
func New(shared []gherkin.Step, services ...*Service) *Catalog {
	c := &Catalog{
		Services: services, Steps: slices.Clone(shared),
		requirements: map[string]*Requirement{}, conditions: map[string]proforma.Condition{},
	}
	for _, s := range services {
		c.Steps = append(c.Steps, s.Steps...)
		for i := range s.Requirements {
			c.requirements[s.Requirements[i].ID] = &s.Requirements[i]
		}
	}
	return c
}

// Service returns the service of that name, or nil.
func (c *Catalog) Service(name string) *Service {
	if i := c.rank(name); i < len(c.Services) {
		return c.Services[i]
	}
	return nil
}

func (c *Catalog) rank(service string) int {
	if i := slices.IndexFunc(c.Services, func(s *Service) bool { return s.Name == service }); i >= 0 {
		return i
	}
	return len(c.Services)
}

// AddFeatures adds the scenarios of every feature file in fsys, whose name
// in messages is folder. The index may be nil.
func (c *Catalog) AddFeatures(fsys fs.FS, folder string, index gherkin.Index) error {
	scenarios, err := gherkin.Read(fsys, folder, index)
	if err != nil {
		return err
	}
	return c.addScenarios(scenarios, false)
}

func (c *Catalog) addScenarios(scenarios []*gherkin.Scenario, own bool) error {
	for _, s := range scenarios {
		k, err := c.newCase(results.Identity{Title: s.Title, Engine: "gherkin", Source: s.Source}, s.Tags)
		if err != nil {
			return fmt.Errorf("%s: %w", s.Source, err)
		}
		k.scenario, k.own = s, own
		c.Cases = append(c.Cases, k)
	}
	return c.order()
}

// AddSpecs adds Ginkgo specs.
func (c *Catalog) AddSpecs(specs []spec.Spec) error {
	for _, s := range specs {
		k, err := c.newCase(results.Identity{Title: s.Title, Engine: "ginkgo", Source: s.Source}, s.Labels)
		if err != nil {
			return fmt.Errorf("%s: %w", s.Source, err)
		}
		k.play = s.Play
		c.Cases = append(c.Cases, k)
	}
	return c.order()
}

func (c *Catalog) order() error {
	number := func(k *Case) int {
		n, _ := strconv.Atoi(k.ID[len(k.Requirement)+1:]) // caseID has seen the digits.
		return n
	}
	slices.SortStableFunc(c.Cases, func(a, b *Case) int {
		switch {
		case a.Service != b.Service:
			return c.rank(a.Service) - c.rank(b.Service)
		case a.Requirement != b.Requirement:
			return strings.Compare(a.Requirement, b.Requirement)
		}
		return number(a) - number(b)
	})
	sources := make(map[string]string, len(c.Cases))
	for _, k := range c.Cases {
		if source, used := sources[k.ID]; used {
			return fmt.Errorf("%s: the ID %s is already used at %s", k.Source, k.ID, source)
		}
		sources[k.ID] = k.Source
	}
	return nil
}

// Bind makes the cases ready to run. It finds every undefined, ambiguous or
// misspelt step before any equipment is touched.
func (c *Catalog) Bind(cases []*Case) error {
	var scenarios []*gherkin.Scenario
	for _, k := range cases {
		if k.play == nil {
			k.scenario.Role = k.Role
			k.play = k.scenario.Play
			scenarios = append(scenarios, k.scenario)
		}
	}
	return gherkin.Bind(scenarios, c.Steps, c.traits())
}

// Stage prepares what the cases of a campaign share.
func (c *Catalog) Stage(profile *proforma.Profile) (*scene.Stage, error) {
	return scene.NewStage(profile, c.traits())
}

func (c *Catalog) traits() scene.Services {
	services := scene.Services{}
	for _, s := range c.Services {
		services[s.Name] = s.Traits
	}
	return services
}
