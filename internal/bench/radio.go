package bench

import (
	"context"
	"net"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/reference/radio"
)

// Radio is the reference terminal behind a pseudo-terminal.
type Radio struct {
	// Cable is its PEI; closing it pulls it.
	Cable *radio.Cable
	radio *radio.Radio
}

// Radio switches a simulated radio on. It must then be served.
func (b Bench) Radio(quirks ...string) (*Radio, error) {
	// As on a real radio, no command is needed for the first response to a call.
	const automatic = "automatic-response"
	if !slices.Contains(b.Variants, automatic) {
		b.Variants = append(slices.Clone(b.Variants), automatic)
	}
	newIUT, err := b.Simulator()
	if err != nil {
		return nil, err
	}
	p, err := reference.Declare(b.Profile, b.Variants...)
	if err != nil {
		return nil, err
	}
	const mncBits = 14
	r := &Radio{}
	if r.radio, err = radio.New(newIUT(), adapters.Setup{
		SSI: uint32(p.Int("pixit.parties.alice")), GatewaySSI: uint32(p.Int("pixit.parties.gateway")),
		MNI: uint32(p.Int("pixit.network.mcc")<<mncBits | p.Int("pixit.network.mnc")), LocationArea: p.Int("pixit.network.location_area"),
	}, quirks...); err != nil {
		return nil, err
	}
	if r.Cable, err = radio.NewCable(); err != nil {
		r.radio.Close()
		return nil, err
	}
	return r, nil
}

// URL is the radio's address for --iut.
func (r *Radio) URL() string { return "pei://" + r.Cable.Device() }

// Serve serves both sides until ctx ends, and then switches the radio off.
func (r *Radio) Serve(ctx context.Context, air net.Listener) error {
	defer r.radio.Close()
	defer r.Cable.Close()
	go r.radio.ServePEI(r.Cable)
	return r.radio.ServeAir(ctx, air, r.Cable.Free)
}
