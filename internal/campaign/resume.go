package campaign

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/results"
)

// Resume takes over the results of an earlier part of the same campaign, so
// that Run runs only what is missing.
func (c *Campaign) Resume(earlier *results.Campaign) error {
	r := c.Results
	if differences := Differences(earlier, r); len(differences) > 0 {
		return errors.New(differences[0])
	}
	if was, is := shardName(earlier), shardName(r); was != is {
		return fmt.Errorf("the selection differs: %s, and then %s", was, is)
	}
	kept := map[string]results.Case{}
	for _, k := range earlier.Cases {
		kept[k.ID] = k
	}
	missing, was := 0, len(earlier.Cases)+len(earlier.Missing)
	for _, k := range c.Cases {
		if result, ok := kept[k.ID]; ok {
			result.Excused = c.plan.Known.Excuse(k, result.Verdict)
			c.ended[k.ID], r.Cases = result, append(r.Cases, result)
		} else if slices.Contains(earlier.Missing, k.ID) {
			missing++
		}
	}
	if was != len(c.Cases) || len(r.Cases)+missing != was {
		return fmt.Errorf("the selection differs: %s, and then %s", selection(earlier, was), selection(r, len(c.Cases)))
	}
	r.Started, r.Resumed = earlier.Started, earlier.Resumed
	if missing > 0 {
		r.Resumed = append(r.Resumed, time.Now().UTC())
	} else {
		r.Finished = earlier.Finished
	}
	c.inheritBenches(earlier)
	return nil
}

func (c *Campaign) inheritBenches(earlier *results.Campaign) {
	AddBenches(c.Results, append([]results.IUT{earlier.IUT}, earlier.Benches...)...)
	if len(c.Results.Benches) == 0 {
		return
	}
	for i := range c.Results.Cases {
		k := &c.Results.Cases[i]
		NameBench(k, earlier)
		c.ended[k.ID] = *k
	}
}

// AddBenches notes the samples that are not yet named in r.
func AddBenches(r *results.Campaign, samples ...results.IUT) {
	for _, iut := range samples {
		if iut == r.IUT || slices.Contains(r.Benches, iut) {
			continue
		}
		if len(r.Benches) == 0 {
			r.Benches = []results.IUT{r.IUT}
		}
		r.Benches = append(r.Benches, iut)
	}
}

// NameBench has a case that ran say where, as it leaves its own campaign for
// one with more benches.
func NameBench(k *results.Case, own *results.Campaign) {
	if k.Verdict != results.NotApplicable {
		k.Bench = cmp.Or(k.Bench, own.IUT.URL)
	}
}

func selection(r *results.Campaign, cases int) string {
	if len(r.Selectors) == 0 {
		return fmt.Sprintf("%d cases of the whole suite", cases)
	}
	return fmt.Sprintf("%d cases of %q", cases, r.Selectors)
}

func shardName(r *results.Campaign) string {
	if r.Shard == nil {
		return "no shard"
	}
	return fmt.Sprintf("shard %d/%d", r.Shard.Index, r.Shard.Count)
}

// Differences lists what keeps the verdicts of a and b from standing in one
// report, apart from their selections.
func Differences(a, b *results.Campaign) (found []string) {
	compare := func(what string, x, y any) {
		if x != y {
			found = append(found, fmt.Sprintf("%s differs: %v, and then %v", what, x, y))
		}
	}
	if a.Profile.Digest != b.Profile.Digest {
		found = append(found, "the profile differs"+firstChange(a.Profile, b.Profile))
	}
	compare("the suite", fmt.Sprintf("%.12s", a.Suite.Digest), fmt.Sprintf("%.12s", b.Suite.Digest))
	if !slices.Equal(a.Suite.Features, b.Suite.Features) {
		found = append(found, "the suite differs in the files of --features")
	}
	compare("the tester's version", a.Tester, b.Tester)
	compare("the IUT", fmt.Sprintf("%q", product(a.IUT)), fmt.Sprintf("%q", product(b.IUT)))
	compare("the clock", a.Clock, b.Clock)
	compare("--strict", a.Strict, b.Strict)
	compare("--repeat", max(a.Repeat, 1), max(b.Repeat, 1))
	return found
}

// firstChange names an item in which two profiles differ, if it can.
func firstChange(a, b results.Profile) string {
	x, errX := proforma.Parse(a.Name, []byte(a.Text))
	y, errY := proforma.Parse(b.Name, []byte(b.Text))
	if errX != nil || errY != nil {
		return ""
	}
	for _, answer := range x.Answers() {
		if was, is := x.Show(answer.ID), y.Show(answer.ID); was != is {
			return fmt.Sprintf(": %s is %q, and then %q", answer.ID, was, is)
		}
	}
	return ""
}
