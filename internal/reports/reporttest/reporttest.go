// Package reporttest makes real campaigns for the tests of reports and audits.
package reporttest

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Under Fault the case Failing gets a wrong cause, at bits 63-64 of a D-INFO.
// Timed passes, and measures the retrieval timer.
const (
	Fault   = "hold-wrong-refusal-cause"
	Failing = "HOLD-SWMI-04.1"
	Timed   = "HOLD-MS-11.2"
)

// Hostile is text that would do harm if any format took it for more than text.
const Hostile = "</script><img src=x onerror=alert(1)>]]>\x00\x1b[2J\u202e"

// Run runs cases against the reference, with a seeded fault or "", and returns
// a folder with their results and traces.
func Run(t testing.TB, fault string, selectors ...string) store.Dir {
	t.Helper()
	profile, _ := proforma.Builtin("reference")
	dial, err := (&bench.Bench{IUT: bench.Reference, Profile: profile, Fault: fault}).Dialer()
	Must(t, err)
	suite, err := shipped.Catalog()
	Must(t, err)
	c, err := campaign.Open(t.Context(), campaign.Plan{Catalog: suite, Selectors: selectors, Profile: profile, URL: bench.Reference, Dial: dial})
	Must(t, err)
	defer c.Close()
	dir, _, err := store.Create(t.TempDir())
	Must(t, err)
	c.Run(t.Context(), func(_ results.Case, record *trace.Trace) error {
		if record == nil {
			return nil
		}
		return dir.WriteTrace(record)
	})
	Must(t, dir.WriteResults(c.Results))
	return dir
}

// Dossier is Run, read back.
func Dossier(t testing.TB, fault string, selectors ...string) *dossier.Dossier {
	t.Helper()
	d, err := dossier.Load(Run(t, fault, selectors...))
	Must(t, err)
	return d
}

// Case returns the result with that ID, to read or to change.
func Case(d *results.Campaign, id string) *results.Case {
	return &d.Cases[slices.IndexFunc(d.Cases, func(k results.Case) bool { return k.ID == id })]
}

// Declare changes one item of a dossier's profile.
func Declare(t testing.TB, d *dossier.Dossier, item, value string) {
	t.Helper()
	var err error
	d.Declared, err = d.Declared.With(item, value)
	Must(t, err)
}

// Grow repeats a dossier's cases, under new IDs, until it has n.
func Grow(d *dossier.Dossier, n int) {
	for i := 0; len(d.Cases) < n; i++ {
		k := d.Cases[i]
		record := d.Traces[k.ID]
		k.ID = fmt.Sprintf("%s.%d", k.Requirement, 1000+i)
		d.Cases, d.Traces[k.ID] = append(d.Cases, k), record
	}
}

// Holding returns a trace as a dossier has it.
func Holding(t *trace.Trace) dossier.Trace {
	return func() (*trace.Trace, error) { return t, nil }
}

// Must ends the test at an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
