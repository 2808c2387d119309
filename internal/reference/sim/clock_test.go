package sim

import (
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

func TestAdvanceStopsWhereATimerSends(t *testing.T) {
	e := &Env{Config: &Config{}}
	var fired string
	note := func(name string) func() { return func() { fired += name } }
	e.After(3*time.Second, note("late"))
	e.After(2*time.Second, func() { e.Send(adapters.Message{Op: adapters.OpAir}) })
	e.After(2*time.Second, note("b"))
	e.After(time.Second, note("a"))
	e.After(time.Second, note("stopped")).Stop()

	if out := e.Advance(time.Minute); len(out) != 2 || out[1].Time() != 2*time.Second || fired != "ab" {
		t.Fatalf("the first advance gives %+v, and fires %q", out, fired)
	}
	if out := e.Advance(3 * time.Second); len(out) != 1 || out[0].Time() != 3*time.Second || fired != "ablate" {
		t.Fatalf("the second gives %+v, and fires %q", out, fired)
	}
	if out := e.Advance(time.Second); out[0].Time() != 3*time.Second {
		t.Errorf("time runs backwards, to %v", out[0].Time())
	}
}
