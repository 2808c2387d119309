package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/console"
)

// equipmentFlags are those of run that serve real equipment.
type equipmentFlags struct {
	resetCommand string
	skipLong     bool
}

func (f *equipmentFlags) add(flags *pflag.FlagSet, b *bench.Bench) {
	flags.StringVar(&b.Air, "air", "", airHelp)
	flags.BoolVar(&f.skipLong, "skip-long", false, "leave out the cases that wait for minutes on the real clock")
	flags.StringVar(&f.resetCommand, "reset-command", "",
		"a shell `COMMAND` that restarts the equipment when it stops answering or will not return to idle")
}

// restart returns the plan's Restart, which says on out when it is used.
func (f *equipmentFlags) restart(out io.Writer) func(context.Context) error {
	if f.resetCommand == "" {
		return nil
	}
	return func(ctx context.Context) error {
		fmt.Fprintln(out, "\nRestarting the equipment:", console.Safe(f.resetCommand))
		return bench.Restart(ctx, f.resetCommand)
	}
}

// estimate shows how long a run on the real clock will take.
func estimate(ctx context.Context, c *campaign.Campaign, b bench.Bench, screen *console.Console) error {
	if c.Results.Clock != adapters.ClockReal {
		return nil
	}
	standIn, err := bench.Bench{IUT: bench.Reference, Profile: b.Profile, Variants: b.Variants}.Dialer()
	if err != nil {
		return err
	}
	if e, err := c.Estimate(ctx, standIn); err == nil { // Only an interrupt stops it, which Run reports.
		screen.Estimate(e.Cases, e.LongCases, e.Long)
	}
	return nil
}
