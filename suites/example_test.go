package suites_test

import (
	"context"
	"fmt"
	"log"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/suites"
)

// shim is the least that keeps the test port's rules: no stack is behind it yet.
type shim struct{}

func (shim) Handle(m adapters.Message) []adapters.Message {
	switch m.Op {
	case adapters.OpHello:
		return []adapters.Message{{Op: adapters.OpHello, Protocol: adapters.Protocol, Name: "Example SwMI"}}
	case adapters.OpReset:
		return []adapters.Message{{Op: adapters.OpUnsupported, Reason: "no stack yet"}}
	case adapters.OpAdvance:
		return []adapters.Message{adapters.Idle(m.Time())}
	}
	return nil
}

// The folder examples/go-terminal has a shim with a stack behind it.
func ExampleRun() {
	profile, err := pics.Load("reference")
	if err != nil {
		log.Panic(err)
	}
	campaign, err := suites.Run(context.Background(), suites.Options{
		Profile:   profile,
		Dial:      inproc.Dialer(func() adapters.IUT { return shim{} }),
		Selectors: []string{"HOLD-SWMI-04.1"},
	})
	if err != nil {
		log.Panic(err)
	}
	for _, k := range campaign.Cases {
		fmt.Printf("%s is %s: %s\n", k.ID, k.Verdict, k.Reason)
	}
	// Output: HOLD-SWMI-04.1 is inconclusive: the IUT cannot be put in the state needed: no stack yet
}
