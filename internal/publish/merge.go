package publish

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/merge"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/store"
)

// ErrPartial marks reports that were written, but without one of the shards.
var ErrPartial = errors.New("the merged report is partial")

// Report merges several folders into out, or renders one again. One shard
// that is to go elsewhere is merged too: it may be all that a CI job got.
func (p Publisher) Report(dirs []store.Dir, out store.Dir) error {
	if len(dirs) == 1 {
		if r, err := dirs[0].Results(); err != nil || r.Shard == nil || out == "" || sameFolder(out, dirs[0]) {
			return p.Again(dirs[0], out)
		}
	}
	return p.merge(dirs, cmp.Or(out, store.Default))
}

func (p Publisher) merge(dirs []store.Dir, out store.Dir) error {
	parts, err := p.shards(dirs, out)
	if err != nil {
		return err
	}
	whole, absent, err := merge.Shards(parts)
	if err != nil {
		return err
	}
	unlock, err := p.create(out)
	if err != nil {
		return err
	}
	defer unlock()
	for _, part := range parts {
		if err := store.Dir(part.Name).Copy(out, store.TracesDir); err != nil {
			return err
		}
	}
	if err := out.WriteResults(whole); err != nil {
		return err
	}
	d, err := dossier.Load(out)
	if err != nil {
		return err
	}
	fmt.Fprintf(p.Out, "Merged %s into %s\n", console.Count(len(parts), "shard"), console.Safe(string(out)))
	console.New(p.Out).Finish(whole)
	p.announce(d)
	if err := p.vouch(out, d); err != nil || len(absent) == 0 {
		return err
	}
	return fmt.Errorf("%w: %s", ErrPartial, strings.Join(absent, "; "))
}

// shards reads the folders. A shard that was killed is passed over, so that
// the others still get their report.
func (p Publisher) shards(dirs []store.Dir, out store.Dir) (parts []merge.Part, err error) {
	for _, dir := range dirs {
		if sameFolder(dir, out) {
			return nil, fmt.Errorf("%s is one of the shards; give another folder with --out", dir)
		}
		if dir.Unfinished() {
			fmt.Fprintf(p.Err, "tetratester: warning: %s is left out: %v\n", console.Safe(string(dir)), store.ErrUnfinished)
			continue
		}
		r, err := dir.Results()
		if err == nil {
			err = Intact(dir)
		}
		if err != nil {
			return nil, err
		}
		parts = append(parts, merge.Part{Name: string(dir), Campaign: r})
	}
	if len(parts) == 0 {
		return nil, errors.New("no shard has finished")
	}
	return parts, nil
}
