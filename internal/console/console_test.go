package console

import (
	"io"
	"testing"

	"github.com/tetratester/tetratester/results"
)

func TestExplain(t *testing.T) {
	c := New(io.Discard)
	c.Rerun = func(k results.Case) string { return "tetratester run " + k.ID }
	got := c.Explain(results.Case{
		Identity: results.Identity{ID: "HOLD-SWMI-04.1", Standard: "EN 300 392-12-12", Clause: "5.4.2.2.1", Title: "Refused"},
		Verdict:  results.Fail,
		Finding: &results.Finding{
			Step: "Then Alice receives D-INFO", Source: "a.feature:31", Expected: []string{"one", "another"}, Received: "\x1b[2Ja\nthird",
		},
	})
	const want = `FAIL HOLD-SWMI-04.1  EN 300 392-12-12, 5.4.2.2.1  Refused
  step      Then Alice receives D-INFO   (a.feature:31)
  expected  one
  or        another
  received  \x1b[2Ja\nthird
  rerun     tetratester run HOLD-SWMI-04.1
`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
