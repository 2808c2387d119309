package reference_test

import (
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

func newReference(t testing.TB, profile string) adapters.IUT {
	p, _ := proforma.Builtin(profile)
	iut, err := reference.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return iut
}

func TestHello(t *testing.T) {
	got := newReference(t, "minimal").Handle(adapters.Message{Op: adapters.OpHello, Protocol: 1})
	if len(got) != 1 || got[0].Name != "tetratester reference" || got[0].Protocol != 1 {
		t.Errorf("hello is answered with %+v", got)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	iut := newReference(t, "terminal")
	for _, step := range []struct {
		send       adapters.Message
		op, reason string
	}{
		{adapters.Message{Op: "control", Name: "roam"}, "unsupported", "before any reset"},
		{adapters.Message{Op: "reset", Role: "swmi", Setup: rt.Setup()}, "unsupported", `role "swmi"`},
		{adapters.Message{Op: "reset", Role: "ms"}, "unsupported", "no setup"},
		{adapters.Message{Op: "reset", Role: "ms", Setup: rt.Setup()}, "ok", ""},
		{adapters.Message{Op: "dance"}, "refused", `unknown op "dance"`},
		{adapters.Message{Op: "control", Name: "migrate", Params: rt.Params("mni", 1)}, "unsupported", "ms.migration"},
		{adapters.Message{Op: "primitive", Name: "TNCC-RELEASE request"}, "refused", "call is missing"},
		{adapters.Message{Op: "primitive", Name: "TNCC-RELEASE request", Params: rt.Params("call", 5)}, "refused", "handle 5"},
	} {
		if got := iut.Handle(step.send); len(got) != 1 || got[0].Op != step.op || !strings.Contains(got[0].Reason, step.reason) {
			t.Errorf("%+v is answered with %+v, not %s for %q", step.send, got, step.op, step.reason)
		}
	}
}

func TestResetDropsCallsAndTimers(t *testing.T) {
	rt.New(t, "swmi").Air(rt.Alice, rt.Dial(rt.Bob)).Reset(rt.Setup()).Wait(time.Hour).Expect()
}

func TestDialect(t *testing.T) {
	b := rt.New(t, "ms", "pixit.ss_o_bit=no", "pixit.facility_routeing=no").Call(101, 9)
	b.Primitive("TNSS-HOLD-INVOKE request", "call", 101).Expect("1 U-INFO id=9 [HOLD INVOKE]")
}

func TestWrappingVariants(t *testing.T) {
	rt.New(t, "ms", "proprietary-elements", "primitive-before-pdu").Call(101, 9).Air(rt.Alice, rt.PDU("D-DISCONNECT", 9)).
		Expect("TNCC-RELEASE indication call=101 disconnect_cause=1", "1 U-RELEASE id=9 cause=1 owner=165")

	b := rt.New(t, "swmi", "slow-answers")
	b.Air(rt.Bob, rt.PDU("U-FACILITY", 0, codec.Make("HOLD INTERROGATE"))).Expect()
	b.Wait(250 * time.Millisecond).Expect("2 D-FACILITY [HOLD INTERROGATE ACK 1 0]")
	// An answer that starts a timer is prompt, and keeps its place.
	b.Register(rt.Alice, 0).Air(rt.Alice, rt.Dial(rt.Bob)).
		Expect("1 D-LOCATION UPDATE ACCEPT", "1 D-CALL PROCEEDING id=700", "2 D-SETUP id=701 grant=1 from=1")
}

func TestVariantsKeepAProfileValid(t *testing.T) {
	sets, seen := [][]string{nil}, map[string]bool{}
	for _, v := range reference.Variants() {
		if seen[v.Name] || v.Description == "" || v.Clause == "" {
			t.Errorf("variant %q is declared twice, or lacks its description or clause", v.Name)
		}
		seen[v.Name] = true
		sets[0] = append(sets[0], v.Name)
		sets = append(sets, []string{v.Name})
	}
	for _, name := range proforma.Builtins() {
		base, _ := proforma.Builtin(name)
		for _, set := range sets {
			p, err := reference.Declare(base, set...)
			if err != nil {
				t.Fatal(err)
			}
			for _, finding := range p.Review() {
				if finding.Severity == proforma.Error {
					t.Errorf("%s with %v: %v", name, set, finding)
				}
			}
		}
	}
}

func TestUnknownVariant(t *testing.T) {
	p, _ := proforma.Builtin("reference")
	if _, err := reference.New(p, "slow-answer"); err == nil || !strings.Contains(err.Error(), "slow-answers") {
		t.Errorf("the error is %v, with no hint", err)
	}
}

func BenchmarkNewAndReset(b *testing.B) {
	reset := adapters.Message{Op: adapters.OpReset, Role: adapters.RoleSwMI, Setup: rt.Setup()}
	for b.Loop() {
		newReference(b, "reference").Handle(reset)
	}
}
