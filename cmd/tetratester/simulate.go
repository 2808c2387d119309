package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/adapters/tcp"
	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference/radio"
)

func init() { commands = append(commands, simulateCommand) }

type simulateFlags struct {
	pics, listen string
	bench        bench.Bench
	pty          bool
	quirks       []string
}

func simulateCommand() *cobra.Command {
	var f simulateFlags
	command := &cobra.Command{
		Use:   "simulate",
		Short: "Serve the reference implementation on the test port",
		Long: "Serve the reference terminal and SwMI over TCP, an IUT for each connection, until\n" +
			"interrupted. It behaves as its profile declares.\n\n" +
			"With --pty it is one radio: AT commands on a pseudo-terminal for run --iut, and its air\n" +
			"interface over TCP for run --air. --quirk all switches on each of these but those marked *:\n" + quirkHelp(),
		Example: "  tetratester simulate --listen 127.0.0.1:7500 &\n  tetratester run --iut tcp://127.0.0.1:7500",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := command.Flags()
	flags.StringVar(&f.pics, "pics", "reference", "the `PROFILE`: a file, or a built-in name")
	flags.StringVar(&f.listen, "listen", "127.0.0.1:7500", "the `ADDR` to listen on; port 0 picks one")
	flags.BoolVar(&f.pty, "pty", false, "be a radio, with its PEI on a pseudo-terminal")
	flags.StringSliceVar(&f.quirks, "quirk", nil, "with --pty, have the real radios' quirk `NAME`, or all")
	addSimulatorFlags(flags, &f.bench)
	return command
}

func quirkHelp() (text string) {
	for _, q := range radio.Quirks {
		if q.Fatal {
			q.Name += " *"
		}
		text += fmt.Sprintf("\n  %-20s %s", q.Name, q.Description)
	}
	return text
}

// addSimulatorFlags adds the flags that shape the reference.
func addSimulatorFlags(flags *pflag.FlagSet, b *bench.Bench) {
	flags.StringSliceVar(&b.Variants, "variant", nil, "have the reference take the legal variant `NAME`; see selftest --list variants")
	flags.StringVar(&b.Fault, "fault", "", "give the reference the seeded fault `NAME`; see selftest --list faults")
}

func (f *simulateFlags) run(cmd *cobra.Command, _ []string) (err error) {
	if f.bench.Profile, err = proforma.Load(f.pics); err != nil {
		return err
	}
	serve, banner, err := f.server()
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", listenAddress(f.listen))
	if err != nil {
		return fmt.Errorf("--listen: %w", err)
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Fprintf(cmd.OutOrStdout(), "listening on tcp://%s\n%s", listener.Addr(), banner)
	return serve(ctx, listener)
}

// server returns what serves the listener, and what else there is to print.
func (f *simulateFlags) server() (serve func(context.Context, net.Listener) error, banner string, err error) {
	if f.pty {
		r, err := f.bench.Radio(f.quirks...)
		if err != nil {
			return nil, "", err
		}
		return r.Serve, "pei on " + r.URL() + "\n", nil
	}
	if len(f.quirks) > 0 {
		return nil, "", errors.New("--quirk needs --pty")
	}
	newIUT, err := f.bench.Simulator()
	return func(ctx context.Context, l net.Listener) error { return tcp.Serve(ctx, l, newIUT) }, "", err
}

// listenAddress keeps an address without a host on loopback.
func listenAddress(address string) string {
	address = strings.TrimPrefix(address, "tcp://")
	if strings.LastIndex(address, ":") <= 0 {
		return "127.0.0.1:" + strings.TrimPrefix(address, ":")
	}
	return address
}
