package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/runner"
	"github.com/tetratester/tetratester/internal/store"
)

func init() { commands = append(commands, runCommand) }

type runFlags struct {
	suiteFlags
	runner.Options
	publishing publishFlags
}

func runCommand() *cobra.Command {
	var f runFlags
	command := &cobra.Command{
		Use:   "run [SELECTOR...]",
		Short: "Run a conformance campaign",
		Long: "Run the cases that the selectors and the profile pick, against an IUT.\n\n" + selectorHelp + "\n\n" +
			"The exit status is 0 with no fail, inconclusive or error; 1 after a fail, or with a known\n" +
			"failure that passes or matches nothing; 2 for bad usage or input; and 3 with no fail, but\n" +
			"an inconclusive, an error, an early end, or nothing run.",
		Example: "  tetratester run\n  tetratester run hold/swmi --pics swmi.yaml --iut tcp://127.0.0.1:7500\n" +
			"  tetratester run --pics swmi.yaml --iut tcp://127.0.0.1:7500 --jobs 4 --known-failures known.txt",
		RunE: f.run,
	}
	flags := command.Flags()
	f.add(flags, "reference")
	flags.StringArrayVar(&f.IUTs, "iut", []string{bench.Reference}, iutHelp+"; repeat it for several benches")
	flags.StringArrayVar(&f.Airs, "air", nil, airHelp+"; one for each --iut")
	flags.BoolVar(&f.SkipLong, "skip-long", false, "leave out the cases that wait for minutes on the real clock")
	flags.StringVar(&f.ResetCommand, "reset-command", "",
		"a shell `COMMAND` that restarts the equipment when it stops answering or will not return to idle")
	flags.StringVar(&f.Clock, "clock", "", "`virtual` or real (default virtual, where the IUT offers it)")
	flags.StringVar(&f.Out, "out", string(store.Default), "the `DIR` for results, traces and reports; a run in it is moved to DIR/earlier")
	f.publishing.add(flags)
	flags.BoolVar(&f.Strict, "strict", false, "make a warning a fail")
	flags.StringVar(&f.KnownFailures, "known-failures", "", "a `FILE` of cases that do not set the exit status: an ID or a glob, and a reason, on each line")
	flags.IntVar(&f.Repeat, "repeat", 1, "run each case `N` times, keep its gravest verdict, and mark it if they vary")
	flags.IntVar(&f.Jobs, "jobs", 0, "run `N` cases at once, each on a connection of its own (default one for each --iut)")
	flags.StringVar(&f.Shard, "shard", "", "run only the share `I/N` of the cases; \"report\" merges the N folders")
	flags.BoolVar(&f.Resume, "resume", false, "run only the cases that the run in --out lacks")
	flags.BoolVarP(&f.Verbose, "verbose", "v", false, "print a line for every case")
	addSimulatorFlags(flags, &f.Bench)
	return command
}

func (f *runFlags) run(cmd *cobra.Command, selectors []string) error {
	outliveReader()
	r, err := f.runner(cmd, selectors)
	if err != nil {
		return err
	}
	suite, err := f.catalog() // This resets the signal handlers, so it comes first.
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	outcome, err := r.Run(ctx, suite)
	switch {
	case err == nil:
		fmt.Fprint(cmd.OutOrStdout(), faultHint(f.Bench.Fault, outcome))
		return exitStatus(outcome.ExitStatus())
	case outcome != nil && outcome.ExitStatus() == exitFail:
		return statusError{err, exitFail}
	case outcome == nil && ctx.Err() != nil:
		return statusError{errors.New("the run was interrupted before its first case"), exitIncomplete}
	case errors.Is(err, campaign.ErrUnreachable):
		return statusError{errors.New(console.Safe(err.Error())), exitIncomplete}
	}
	return incomplete(err, runner.ErrUnsaved)
}

func (f *runFlags) runner(cmd *cobra.Command, selectors []string) (r *runner.Runner, err error) {
	r = &runner.Runner{Options: f.Options}
	r.Selectors, r.PICS, r.Features = selectors, f.pics, f.features
	if !cmd.Flags().Changed("jobs") {
		r.Jobs = len(r.IUTs)
	}
	if r.Publisher, err = f.publishing.publisher(cmd); err != nil {
		return nil, err
	}
	if r.Bench.Profile, err = proforma.Load(f.pics); err != nil {
		return nil, err
	}
	r.Bench.Operator = operatorOf(cmd, r.Bench.Profile)
	return r, nil
}
