package suites_test

import (
	"context"
	"net"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

// serve runs an IUT on loopback until the test ends.
func serve(t testing.TB, newIUT func() adapters.IUT) adapters.Dialer {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	go func() { _ = tcp.Serve(t.Context(), listener, newIUT) }()
	return tcp.Dialer(listener.Addr().String())
}

func TestTheReferencePassesUnderEveryBuiltInProfile(t *testing.T) {
	names := pics.Builtins()
	if testing.Short() {
		names = []string{"reference", "minimal"}
	}
	for _, name := range names {
		profile, err := pics.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		newIUT := simulated((*proforma.Profile)(profile))
		for adapter, dial := range map[string]adapters.Dialer{"in process": inproc.Dialer(newIUT), "over TCP": serve(t, newIUT)} {
			t.Run(name+" "+adapter, func(t *testing.T) {
				t.Parallel()
				expectPasses(t, suites.Options{Profile: profile, Dial: dial})
			})
		}
	}
}

func TestATerminalThatHidesItsIndicationsIsJudgedOnTheRest(t *testing.T) {
	profile, err := proforma.Load("reference")
	if err == nil {
		// All but TNSS-CAD-REQUEST indication, without whose handle a dispatcher cannot answer.
		profile, err = profile.With("ms.hidden_indications", `["TNSS-HOLD-*", "TNSS-CW-*", "TNSS-CCBS-*", "TNSS-CAD-[^R]*"]`)
	}
	if err != nil {
		t.Fatal(err)
	}
	expectPasses(t, suites.Options{Profile: (*pics.Profile)(profile), Dial: inproc.Dialer(simulated(profile)), Selectors: []string{"*/ms"}})
}

func simulated(profile *proforma.Profile) func() adapters.IUT {
	return func() adapters.IUT {
		iut, _ := reference.New(profile) // Only a variant can be wrong.
		return iut
	}
}

func expectPasses(t *testing.T, o suites.Options) {
	campaign, err := suites.Run(context.Background(), o)
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range campaign.Cases {
		if k.Verdict != results.Pass && k.Verdict != results.NotApplicable {
			t.Errorf("%s: %s: %s", k.ID, k.Verdict, k.Reason)
		}
	}
	if campaign.ExitStatus() != 0 {
		t.Errorf("exit status %d: %s", campaign.ExitStatus(), campaign.Stopped)
	}
}
