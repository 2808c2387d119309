package ms_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/ms"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// waiter parks each call that finds the terminal busy, and answers it only
// after the next registration.
type waiter struct {
	ms.Base
	*ms.Terminal
}

func (*waiter) Name() string                            { return "cw" }
func (*waiter) SSType() int                             { return 11 }
func (*waiter) Primitive(string, adapters.Params) error { return nil }
func (*waiter) Accept(*ms.Call) bool                    { return false }

func (w *waiter) Admits(c *ms.Call) bool {
	c.Park(w)
	c.Alert(sim.Carry(codec.Make("CW INVOKE")))
	return true
}

func (w *waiter) Registered(bool) { w.Parked(w)[0].Answer(sim.Rider{}) }

func TestServiceParksAnUnansweredCall(t *testing.T) {
	b := rt.Plug(t, "ms", func(env *sim.Env) reference.Role {
		terminal := ms.New(env)
		terminal.Add(&waiter{Terminal: terminal})
		return terminal
	})
	b.Call(101, 9).Air(rt.Alice, rt.PDU("D-SETUP", 10)).Expect("1 U-ALERT id=10 [CW INVOKE]", offered)
	b.Primitive("TNCC-COMPLETE request", "call", 1).Expect()
	b.Control("roam", "location_area", 20).Accept().Expect("1 U-CONNECT id=10", "1 U-RESTORE U-CALL RESTORE id=9")
}
