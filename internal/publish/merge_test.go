package publish_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/publish"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/results"
)

var publisher = publish.Publisher{Out: io.Discard, Err: io.Discard}

func shards(t *testing.T) (dirs []store.Dir) {
	ids := []string{reporttest.Timed, reporttest.Failing}
	for i, id := range ids {
		dir := reporttest.Run(t, "", id)
		r, err := dir.Results()
		reporttest.Must(t, err)
		r.Shard = &results.Shard{Index: i + 1, Count: len(ids), Selection: ids}
		reporttest.Must(t, errors.Join(dir.WriteResults(r), publisher.Run(dir)))
		dirs = append(dirs, dir)
	}
	return dirs
}

func TestMergingVouchesOnlyForWhatTheShardsRecorded(t *testing.T) {
	dirs, out := shards(t), store.Dir(t.TempDir())
	expect := func(out store.Dir, want string) {
		t.Helper()
		if err := publisher.Report(dirs, out); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
	reporttest.Must(t, errors.Join(publisher.Report(dirs, out), publish.Intact(out)))
	expect(dirs[0], "is one of the shards")

	reporttest.Must(t, dirs[1].WriteFile("traces/"+reporttest.Failing+".json", []byte("{}")))
	expect(out, reporttest.Failing+".json has changed")

	reporttest.Must(t, os.Rename(dirs[1].Path(store.ResultsFile), dirs[1].Path(store.JournalFile)))
	expect(out, "the merged report is partial: shard 2/2 is missing")
}
