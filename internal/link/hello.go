package link

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
)

// CheckHello says why the tester cannot work with an IUT that greets it so.
// A clock of "" is either.
func CheckHello(hello adapters.Message, clock string) error {
	offers := func(clock string) bool { return slices.Contains(hello.Clocks, clock) }
	switch {
	case hello.Protocol != adapters.Protocol:
		return fmt.Errorf("the IUT speaks version %d of the test port, and this tester version %d", hello.Protocol, adapters.Protocol)
	case clock == "" && !offers(adapters.ClockVirtual) && !offers(adapters.ClockReal):
		return fmt.Errorf("the IUT's hello offers neither the %q nor the %q clock", adapters.ClockVirtual, adapters.ClockReal)
	case clock != "" && !offers(clock):
		return fmt.Errorf("the IUT does not offer the %s clock, only %q", clock, strings.Join(hello.Clocks, ", "))
	}
	return nil
}
