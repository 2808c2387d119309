package verify

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"path"
	"slices"

	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/version"
	"github.com/tetratester/tetratester/results"
)

// replayer derives a campaign's verdicts again.
type replayer struct {
	Check
	dir     store.Dir
	results *results.Campaign
	profile *proforma.Profile
	stage   *scene.Stage
	cases   map[string]*catalog.Case
	// traced holds the trace files that the results account for.
	traced map[string]bool
}

func checkVerdicts(dir store.Dir, r *results.Campaign, suite *catalog.Catalog) Check {
	p := &replayer{Check: Check{Name: "verdicts"}, dir: dir, results: r, traced: map[string]bool{}}
	if err := p.prepare(suite); err != nil {
		p.problemf("%v", err)
		return p.Check
	}
	seen := map[string]bool{}
	for _, stored := range r.Cases {
		if seen[stored.ID] {
			p.problemf("%s is in the results twice", stored.ID)
		} else if err := p.derive(stored); err != nil {
			p.problemf("%s: %v", stored.ID, err)
		}
		seen[stored.ID] = true
	}
	p.findOrphans()
	p.Summary = fmt.Sprintf("%s derived again from the traces, and %d from the profile",
		console.Count(len(p.traced), "verdict"), len(r.Cases)-len(p.traced))
	return p.Check
}

func (p *replayer) prepare(suite *catalog.Catalog) (err error) {
	r := p.results
	if p.profile, err = proforma.Parse("the profile in the results", []byte(r.Profile.Text)); err != nil {
		return err
	}
	if err := suite.RestoreFeatures(r.Suite.Features); err != nil {
		return err
	}
	ours := suite.Suite(p.profile)
	if ours.Digest != r.Suite.Digest || version.String() != r.Tester {
		p.Note = fmt.Sprintf("The results are from tetratester %s with the suite %.12s, and this is %s with %.12s. "+
			"Only the first is sure to derive the same verdicts.", r.Tester, r.Suite.Digest, version.String(), ours.Digest)
	}
	if !same(ours.Selected, r.Suite.Selected) {
		p.problemf("the results do not list the cases that the profile selects from this suite")
	}
	p.cases = map[string]*catalog.Case{}
	for _, k := range suite.Cases {
		p.cases[k.ID] = k
	}
	if p.stage, err = suite.Stage(p.profile); err != nil {
		return err
	}
	return suite.Bind(slices.DeleteFunc(slices.Clone(suite.Cases), func(k *catalog.Case) bool {
		return !slices.ContainsFunc(r.Cases, func(stored results.Case) bool { return stored.ID == k.ID })
	}))
}

func (p *replayer) derive(stored results.Case) error {
	k := p.cases[stored.ID]
	if k == nil {
		return errors.New("this suite has no such case")
	}
	if reason := k.Deselected(p.profile); reason != "" {
		return compare(stored, results.Case{Identity: k.Identity, Verdict: results.NotApplicable, Reason: reason}, "the profile")
	}
	p.traced[path.Join(store.TracesDir, k.ID+".json")] = true
	record, err := p.dir.Trace(k.ID)
	if err != nil {
		return err
	}
	if record.Clock != p.results.Clock {
		return fmt.Errorf("the results have the %s clock, but its trace the %s clock", p.results.Clock, record.Clock)
	}
	link := tester.NewReplay(record)
	outcome := k.Run(p.stage, link)
	derived := campaign.Result(k, outcome, p.results.Strict)
	// A verdict that the trace really gives tells more than where the two part.
	if diverged := link.Diverged(); diverged != nil && (outcome.Broken || derived.Verdict == stored.Verdict) {
		return diverged
	}
	if err := compare(stored, derived, "its trace"); err != nil {
		return err
	}
	if !same(record, outcome.Trace) {
		return errors.New("its trace is not what the case records of those messages")
	}
	return nil
}

// compare leaves out what no evidence gives, such as the wall time and an excuse.
func compare(stored, derived results.Case, evidence string) error {
	if stored.Verdict != derived.Verdict {
		err := fmt.Errorf("the results say %s, but %s gives %s", stored.Verdict, evidence, derived.Verdict)
		if derived.Reason != "" {
			err = fmt.Errorf("%w: %s", err, derived.Reason)
		}
		return err
	}
	grounds := func(k results.Case) []any {
		return []any{k.Identity, k.Reason, k.Finding, k.Timers, k.NotObserved, k.Operator, k.ClockMS}
	}
	if !same(grounds(stored), grounds(derived)) {
		return fmt.Errorf("the verdict stands, but its title, reason, finding or timers are not those that %s gives", evidence)
	}
	return nil
}

// findOrphans finds a case that was taken out of the results.
func (p *replayer) findOrphans() {
	files, err := p.dir.Files(store.TracesDir)
	if err != nil {
		p.problemf("%v", err)
	}
	for _, name := range files {
		if !p.traced[name] {
			p.problemf("%s belongs to no case that the results say was run", name)
		}
	}
}

// same compares values as they are stored, where Go's types are lost.
func same(a, b any) bool {
	x, errX := json.Marshal(a)
	y, errY := json.Marshal(b)
	return errX == nil && errY == nil && bytes.Equal(x, y)
}
