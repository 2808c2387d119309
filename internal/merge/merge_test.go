package merge_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/internal/merge"
	"github.com/tetratester/tetratester/results"
)

// shards returns shard 2/2 with the cases A and C, and 1/2 with B.
func shards() []merge.Part {
	part := func(index int, ids ...string) merge.Part {
		r := &results.Campaign{
			Shard: &results.Shard{Index: index, Count: 2, Selection: []string{"A", "B", "C"}}, IUT: results.IUT{URL: fmt.Sprint("url", index)},
			Started: time.Unix(int64(10-index), 0), Finished: time.Unix(int64(10+index), 0), Stale: []results.Stale{{Entry: "Z"}},
		}
		for _, id := range ids {
			r.Cases = append(r.Cases, results.Case{Identity: results.Identity{ID: id}, Verdict: results.Pass})
		}
		return merge.Part{Name: fmt.Sprint("s", index), Campaign: r}
	}
	return []merge.Part{part(2, "A", "C"), part(1, "B")}
}

func TestShardsBecomeOneCampaign(t *testing.T) {
	r, absent, err := merge.Shards(shards())
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintf("%v %v %d %d %d %d", absent, r.Shard, r.Merged, r.Started.Unix(), r.Finished.Unix(), len(r.Stale))
	for _, k := range r.Cases {
		got += " " + k.ID + "@" + k.Bench
	}
	if want := "[] <nil> 2 8 12 1 A@url2 B@url1 C@url2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWhatIsMissingIsNamed(t *testing.T) {
	parts := shards()[:1]
	parts[0].Cases, parts[0].Stopped = parts[0].Cases[:1], "no carrier"
	r, absent, err := merge.Shards(parts)
	if err != nil || len(absent) != 1 || r.Stopped != "in shard 2/2, no carrier; shard 1/2 is missing" || fmt.Sprint(r.Missing) != "[B C]" {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestWhatIsNotOneCampaignIsRefused(t *testing.T) {
	for want, change := range map[string]func(merge.Part){
		"s1 is not a shard":        func(p merge.Part) { p.Shard = nil },
		"the profile differs":      func(p merge.Part) { p.Profile.Digest = "1" },
		"the suite differs":        func(p merge.Part) { p.Suite.Digest = "1" },
		"--features":               func(p merge.Part) { p.Suite.Features = []results.FeatureFile{{}} },
		"the IUT differs":          func(p merge.Part) { p.IUT.Version = "2" },
		"tester's version differs": func(p merge.Part) { p.Tester = "2" },
		"number of shards differs": func(p merge.Part) { p.Shard.Count = 3 },
		"the selection differs":    func(p merge.Part) { p.Shard.Selection = nil },
		"are both shard 2/2":       func(p merge.Part) { p.Shard.Index = 2 },
		"another shard has too":    func(p merge.Part) { p.Cases[0].ID = "A" },
		"no shard has the case B":  func(p merge.Part) { p.Cases = nil },
	} {
		parts := shards()
		change(parts[1])
		if _, _, err := merge.Shards(parts); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
