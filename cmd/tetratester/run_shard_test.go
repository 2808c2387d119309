package main

import "testing"

func TestAnEmptyShardSaysSoAndStillMerges(t *testing.T) {
	t.Chdir(t.TempDir())
	expectCLI(t, []string{"run", "HOLD-MS-01.1", "--shard", "1/2", "--out", "1"}, 0, "1 pass")
	expectCLI(t, []string{"run", "HOLD-MS-01.1", "--shard", "2/2", "--out", "2"}, exitIncomplete, "use fewer shards")
	expectCLI(t, []string{"report", "1", "2"}, 0, "Merged 2 shards", "1 pass")
}
