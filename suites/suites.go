// Package suites runs the conformance suite from a Go program, such as a
// protocol stack's own tests.
//
// The first Run takes in the suite's Ginkgo specs. That clears Ginkgo's global
// tree and the process's handlers for SIGINT and SIGTERM, so call it from a
// package that has no Ginkgo specs of its own.
package suites

import (
	"context"
	"errors"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
)

// Options says what to run, and on what.
type Options struct {
	// Profile selects the cases and gives them their values.
	Profile *pics.Profile
	// Dial reaches the IUT; see the packages adapters/inproc and adapters/tcp.
	Dial adapters.Dialer
	// Selectors are those of the command line; none is the whole suite.
	Selectors []string
	// Clock is "virtual", "real", or "" for virtual where the IUT offers it.
	Clock string
	// Strict makes a warning a fail.
	Strict bool
}

// Run runs a campaign. An error means that none could start; what the IUT
// does wrong is in the results.
func Run(ctx context.Context, o Options) (*results.Campaign, error) {
	if o.Profile == nil || o.Dial == nil {
		return nil, errors.New("suites.Options needs a Profile and a Dial")
	}
	all, err := shipped.Catalog()
	if err != nil {
		return nil, err
	}
	c, err := campaign.Open(ctx, campaign.Plan{
		Catalog: all, Selectors: o.Selectors, Profile: (*proforma.Profile)(o.Profile),
		URL: "the program's dialer", Dial: o.Dial, Clock: o.Clock, Strict: o.Strict,
	})
	if err != nil {
		return nil, err
	}
	defer c.Close()
	c.Run(ctx, func(results.Case, *trace.Trace) error { return nil })
	return c.Results, nil
}
