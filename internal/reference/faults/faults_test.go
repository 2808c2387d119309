package faults

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/tamper"
)

func TestDeclarations(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	seen := map[string]bool{}
	for _, f := range All() {
		service, _, _ := strings.Cut(strings.ToLower(f.Requirement), "-")
		if seen[f.Name] || !regexp.MustCompile("^"+service+"(-[a-z0-9]+)+$").MatchString(f.Name) {
			t.Errorf("%s is taken, or is not words that start with its service", f.Name)
		}
		seen[f.Name] = true
		if _, err := f.New(profile); err != nil {
			t.Error(err)
		}
		if err := f.Check(); err != nil {
			t.Error(err)
		}
	}
	for _, wrong := range []trait{habit("slow"), in(), in("D-INOF").do(drop), in().after(out("D-INOF")).do(drop)} {
		if newFault("X-01", "x", "", wrong).Check() == nil {
			t.Errorf("%v passes the check", wrong)
		}
	}
}

// mirror sends back each primitive, so that the wrapper is seen on its own.
type mirror struct{}

func (mirror) Handle(m adapters.Message) []adapters.Message {
	switch m.Op {
	case adapters.OpAdvance:
		return []adapters.Message{adapters.Idle(m.Time())}
	case adapters.OpPrimitive:
		return []adapters.Message{m}
	}
	return []adapters.Message{{Op: adapters.OpOK}}
}

// play sends a primitive for calls 1, 2 and 3, a second apart, and writes what
// comes out as call@seconds.
func play(traits ...trait) string {
	iut := &faulty{fault: newFault("X-01", "x", "", traits...), inner: mirror{}, codec: codec.Standard()}
	iut.Handle(adapters.Message{Op: adapters.OpReset, Role: adapters.RoleMS, Setup: &adapters.Setup{SSI: 1}})
	var got []string
	note := func(sent []adapters.Message) {
		for _, m := range sent {
			if m.Op != adapters.OpIdle {
				got = append(got, fmt.Sprintf("%s%s@%g", tamper.Open(iut.codec, "", m, true).Get("call"), m.Reason, iut.now.Seconds()))
			}
		}
	}
	for call := 1; call <= 3; call++ {
		note(iut.Handle(adapters.Message{Op: adapters.OpPrimitive, Name: "TNCC-RELEASE request", Params: adapters.Params{"call": call}}))
		for to := time.Duration(call) * time.Second; iut.now < to; {
			note(iut.Handle(adapters.Advance(to)))
		}
	}
	return strings.Join(got, " ")
}

func TestNotation(t *testing.T) {
	one, two := in("call = 1"), in("call = 2")
	for _, test := range []struct {
		rule rule
		want string
	}{
		{out("call = 2").do(drop), "1@0 3@2"},
		{in().nth(2).do(also()), "1@0 1@0 2@1 3@2"}, // The reset is the first.
		{out().fromNth(3).do(set("call", plus(10))), "1@0 2@1 13@2"},
		{one.do(delay(1500 * time.Millisecond)), "2@1 1@1.5 3@2"},
		{out().after(two).do(set("call", latest(one, "call"))), "1@0 1@1 1@2"},
		{out().before(two).do(drop), "2@1 3@2"},
		{out().between(two, in("call = 3")).do(drop), "1@0 3@2"},
		{out().answering(one).do(drop), "2@1 3@2"},
		{out().later(2*time.Second, one).do(drop), "1@0 2@1"},
		{out().where("call", 3).do(drop), "1@0 2@1"},
		{two.do(also(back, set("call", 9), delay(time.Second/2))), "1@0 2@1 9@1.5 3@2"},
		{two.do(set("colour", 1)), "1@0 absentthe fault x is misdeclared: TNCC-RELEASE request has no colour@1 3@2"},
	} {
		if got := play(test.rule); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestDroppedControlIsStillAnswered(t *testing.T) {
	iut := &faulty{fault: newFault("X-01", "x", "", in("roam").do(drop)), inner: mirror{}, codec: codec.Standard()}
	if sent := iut.Handle(adapters.Message{Op: adapters.OpControl, Name: "roam"}); len(sent) != 1 || sent[0].Op != adapters.OpOK {
		t.Errorf("got %+v", sent)
	}
}

func TestSkew(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	for want, s := range map[string]skewed{
		"5": {"swmi.hold.max_calls", +1}, "4900ms": {"ms.hold.invocation_timer", -100 * time.Millisecond}, "no": {"ms.duplex", "no"},
	} {
		if p, err := s.apply(profile); err != nil || p.Show(s.item) != want {
			t.Errorf("%v does not give %s: %v", s, want, err)
		}
	}
}

func TestFaultKeepsToItsRole(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	request := adapters.Message{Op: adapters.OpPrimitive, Name: "TNSS-HOLD-INTERROGATE request"}
	for requirement, want := range map[string]int{"X-MS-01": 0, "X-SWMI-01": 1} {
		iut, err := newFault(requirement, "x", "", out("HOLD INTERROGATE").do(drop)).New(profile)
		if err != nil {
			t.Fatal(err)
		}
		iut.Handle(adapters.Message{Op: adapters.OpReset, Role: adapters.RoleMS, Clock: "virtual", Setup: &adapters.Setup{SSI: 1, MNI: 1}})
		if sent := iut.Handle(request); len(sent) != want {
			t.Errorf("with a fault of %s the terminal sent %+v", requirement, sent)
		}
	}
}
