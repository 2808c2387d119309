// Package bench turns the address of an IUT into a way to reach it.
package bench

import (
	"fmt"
	"net"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/faults"
)

// Reference is the address of the reference implementation, in process.
const Reference = "reference"

// Bench says what is to be tested.
type Bench struct {
	// IUT is the address that --iut gives.
	IUT     string
	Profile *proforma.Profile
	// Variants are legal variants of the reference.
	Variants []string
	// Fault names a seeded fault of the reference, or is "".
	Fault string
}

// Dialer returns a way to connect to the IUT.
func (b Bench) Dialer() (adapters.Dialer, error) {
	if b.IUT == Reference {
		newIUT, err := b.Simulator()
		return inproc.Dialer(newIUT), err
	}
	if len(b.Variants) > 0 {
		return nil, fmt.Errorf("a variant is for the IUT %q, not %q", Reference, b.IUT)
	}
	if b.Fault != "" {
		return nil, fmt.Errorf("a fault is for the IUT %q, not %q", Reference, b.IUT)
	}
	address, ok := strings.CutPrefix(b.IUT, "tcp://")
	if !ok {
		return nil, fmt.Errorf("the IUT %q is neither %q nor tcp://HOST:PORT", b.IUT, Reference)
	}
	address = strings.TrimSuffix(address, "/")
	if _, port, err := net.SplitHostPort(address); err != nil || port == "" {
		return nil, fmt.Errorf("the IUT %q needs a host and a port, as in tcp://127.0.0.1:7500", b.IUT)
	}
	return tcp.Dialer(address), nil
}

// Simulator returns a maker of reference implementations.
func (b Bench) Simulator() (func() adapters.IUT, error) {
	build := reference.New
	if b.Fault != "" {
		fault, err := faults.Find(b.Fault)
		if err != nil {
			return nil, err
		}
		build = fault.New
	}
	if _, err := build(b.Profile, b.Variants...); err != nil {
		return nil, err
	}
	return func() adapters.IUT {
		iut, _ := build(b.Profile, b.Variants...) // It has just worked.
		return iut
	}, nil
}
