package catalog

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"slices"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/results"
)

// AddOwnFeatures is AddFeatures for a user's files, which the results keep.
func (c *Catalog) AddOwnFeatures(fsys fs.FS, folder string) error {
	scenarios, err := gherkin.Read(fsys, folder, nil)
	if err != nil {
		return err
	}
	return c.addScenarios(scenarios, true)
}

// RestoreFeatures adds the user's files that a campaign's results kept.
func (c *Catalog) RestoreFeatures(files []results.FeatureFile) error {
	for _, f := range files {
		scenarios, err := gherkin.Parse(f.Name, []byte(f.Text))
		if err == nil {
			err = c.addScenarios(scenarios, true)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Suite identifies the catalogue, and lists the cases that the profile selects.
func (c *Catalog) Suite(profile *proforma.Profile) results.Suite {
	suite := results.Suite{Selected: map[string][]string{}}
	shipped, seen := sha256.New(), map[string]bool{}
	for _, k := range c.Cases {
		if k.Deselected(profile) == "" {
			suite.Selected[k.Service] = append(suite.Selected[k.Service], k.ID)
		}
		if k.own {
			suite.Features = withFile(suite.Features, k.scenario)
			continue
		}
		fmt.Fprintf(shipped, "%q %q %q %q\n", k.ID, k.Title, k.clauses, k.Needs)
		if k.scenario == nil {
			continue
		}
		if name, text := k.scenario.File(); !seen[name] {
			seen[name] = true
			fmt.Fprintf(shipped, "%q %d\n%s", name, len(text), text)
		}
	}
	suite.Digest = fmt.Sprintf("%x", shipped.Sum(nil))
	return suite
}

func withFile(files []results.FeatureFile, s *gherkin.Scenario) []results.FeatureFile {
	name, text := s.File()
	if slices.ContainsFunc(files, func(f results.FeatureFile) bool { return f.Name == name }) {
		return files
	}
	return append(files, results.FeatureFile{Name: name, Digest: fmt.Sprintf("%x", sha256.Sum256([]byte(text))), Text: text})
}
