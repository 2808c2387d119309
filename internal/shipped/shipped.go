// Package shipped assembles the suite that is built into the binary.
package shipped

import (
	_ "embed"
	"sync"

	"github.com/tetratester/tetratester/features"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/spec"
	"github.com/tetratester/tetratester/internal/steps"
	"github.com/tetratester/tetratester/suites/cad"
	"github.com/tetratester/tetratester/suites/ccbs"
	"github.com/tetratester/tetratester/suites/cw"
	"github.com/tetratester/tetratester/suites/hold"
)

var services = []*catalog.Service{
	hold.Service,
	cw.Service,
	ccbs.Service,
	cad.Service,
}

//go:generate go test -run TestTheIndexIsUpToDate -update

//go:embed index.tsv
var index string

var specs = sync.OnceValues(func() ([]spec.Spec, error) {
	var declare []func()
	for _, s := range services {
		declare = append(declare, s.Specs)
	}
	return spec.Collect(declare...)
})

// Catalog returns a new catalogue of every shipped case.
func Catalog() (*catalog.Catalog, error) {
	c := catalog.New(steps.Shared, services...)
	collected, err := specs()
	if err != nil {
		return nil, err
	}
	if err := c.AddSpecs(collected); err != nil {
		return nil, err
	}
	return c, c.AddFeatures(features.FS, "features", gherkin.ParseIndex(index))
}
