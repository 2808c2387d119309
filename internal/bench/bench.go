// Package bench turns the address of an IUT into a way to reach it.
package bench

import (
	"fmt"
	"net"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/operator"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/faults"
	"github.com/tetratester/tetratester/internal/serialport"
)

// The addresses that are not URLs.
const (
	// Reference is the reference implementation, in process.
	Reference = "reference"
	// Operator is a terminal that only a person can work.
	Operator = "operator"
)

// Bench says what is to be tested.
type Bench struct {
	// IUT and Air are the addresses that --iut and --air give.
	IUT, Air string
	// Operator is the person at the bench, or nil.
	Operator *operator.Operator
	Profile  *proforma.Profile
	// Variants are legal variants of the reference.
	Variants []string
	// Fault names a seeded fault of the reference, or is "".
	Fault string
}

// The rates of a URL that gives none. A PEI starts at 9600 (EN 300 392-5, 6.4).
const (
	peiBaud    = 9600
	serialBaud = 115200
)

// Dialer returns a way to connect to the IUT.
func (b Bench) Dialer() (adapters.Dialer, error) {
	if err := b.check(); err != nil {
		return nil, err
	}
	switch {
	case b.IUT == Reference:
		newIUT, err := b.Simulator()
		return inproc.Dialer(newIUT), err
	case b.Air != "":
		return b.splitDialer()
	case b.needsAir():
		return nil, fmt.Errorf("the IUT %q is only a terminal's user side: give its air interface too, as in --air tcp://127.0.0.1:7500", b.IUT)
	}
	return b.testPort("the IUT", b.IUT)
}

func (b Bench) check() error {
	switch scheme, _, _ := strings.Cut(b.IUT, "://"); {
	case b.IUT == Reference && b.Air != "":
		return fmt.Errorf("the IUT %q has its own air interface, and takes no --air", Reference)
	case b.IUT == Reference:
	case len(b.Variants) > 0:
		return fmt.Errorf("a variant is for the IUT %q, not %q", Reference, b.IUT)
	case b.Fault != "":
		return fmt.Errorf("a fault is for the IUT %q, not %q", Reference, b.IUT)
	case b.IUT != Operator && !slices.Contains([]string{"tcp", "serial", "pei"}, scheme):
		return fmt.Errorf("the IUT %q is neither %q nor tcp://HOST:PORT, serial://DEVICE, pei://DEVICE or %q", b.IUT, Reference, Operator)
	case b.Air != "" && !slices.Contains(b.Profile.List("roles"), adapters.RoleMS):
		return fmt.Errorf("--air is for a terminal, and the profile %s has no role %q", b.Profile.Name(), adapters.RoleMS)
	}
	return nil
}

func (b Bench) needsAir() bool { return b.IUT == Operator || strings.HasPrefix(b.IUT, "pei://") }

func (b Bench) patience() time.Duration { return b.Profile.Duration("pixit.link_timeout") }

// testPort reads the URL of a test port; what names it in errors.
func (b Bench) testPort(what, url string) (adapters.Dialer, error) {
	switch scheme, address, _ := strings.Cut(url, "://"); scheme {
	case "serial":
		port, err := serialport.ParseAddress(address, serialBaud)
		if err != nil {
			return nil, fmt.Errorf("%s %q: %w", what, url, err)
		}
		return port.Dialer(b.patience()), nil
	case "tcp":
		address = strings.TrimSuffix(address, "/")
		if _, port, err := net.SplitHostPort(address); err != nil || port == "" {
			return nil, fmt.Errorf("%s %q needs a host and a port, as in tcp://127.0.0.1:7500", what, url)
		}
		return tcp.Dialer(address), nil
	}
	return nil, fmt.Errorf("%s %q is neither tcp://HOST:PORT nor serial://DEVICE", what, url)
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
