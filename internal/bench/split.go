package bench

import (
	"context"
	"fmt"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/pei"
	"github.com/tetratester/tetratester/internal/serialport"
	"github.com/tetratester/tetratester/internal/split"
)

// splitDialer reaches a terminal with a user's side and an air side.
func (b Bench) splitDialer() (adapters.Dialer, error) {
	user, err := b.userSide()
	if err != nil {
		return nil, err
	}
	air, err := b.airSide()
	if err != nil {
		return nil, err
	}
	dialect, err := codec.New(b.Profile.Dialect())
	commands := b.Profile.VendorTable().Commands
	return split.Bench{
		User: user, Air: air, Operator: b.Operator, Codec: dialect,
		AirRoundTrip: b.Profile.Duration("pixit.air_round_trip"),
		Owns:         func(control adapters.Message) bool { return len(commands.For(control)) > 0 },
	}.Dial, err
}

func (b Bench) airSide() (split.Opener, error) {
	if b.Air == b.IUT {
		return nil, fmt.Errorf("--iut and --air are both %q; a test port that has both sides needs no --air", b.IUT)
	}
	dial, err := b.testPort("--air", b.Air)
	return split.Port(dial, b.patience()), err
}

// userSide is nil for the operator.
func (b Bench) userSide() (split.Opener, error) {
	if b.IUT == Operator {
		return nil, nil
	}
	text, isPEI := strings.CutPrefix(b.IUT, "pei://")
	if !isPEI {
		dial, err := b.testPort("the IUT", b.IUT)
		return split.Port(dial, b.patience()), err
	}
	address, err := serialport.ParseAddress(text, peiBaud)
	if err != nil {
		return nil, fmt.Errorf("the IUT %q: %w", b.IUT, err)
	}
	config := pei.Config{Table: b.Profile.VendorTable(), Patience: b.patience()}
	return func(ctx context.Context, sink link.Sink) (split.Side, error) {
		stream, err := address.Open()
		if err != nil {
			return nil, err
		}
		return pei.Open(ctx, stream, config, sink)
	}, nil
}
