package main

import (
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
)

func init() { commands = append(commands, simulateCommand) }

type simulateFlags struct {
	pics, listen string
	bench        bench.Bench
}

func simulateCommand() *cobra.Command {
	var f simulateFlags
	command := &cobra.Command{
		Use:   "simulate",
		Short: "Serve the reference implementation on the test port",
		Long: "Serve the reference terminal and SwMI over TCP, an IUT for each connection, until\n" +
			"interrupted. It behaves as its profile declares.",
		Example: "  tetratester simulate --listen 127.0.0.1:7500 &\n  tetratester run --iut tcp://127.0.0.1:7500",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := command.Flags()
	flags.StringVar(&f.pics, "pics", "reference", "the `PROFILE`: a file, or a built-in name")
	flags.StringVar(&f.listen, "listen", "127.0.0.1:7500", "the `ADDR` to listen on; port 0 picks one")
	addSimulatorFlags(flags, &f.bench)
	return command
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
	newIUT, err := f.bench.Simulator()
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", listenAddress(f.listen))
	if err != nil {
		return fmt.Errorf("--listen: %w", err)
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Fprintf(cmd.OutOrStdout(), "listening on tcp://%s\n", listener.Addr())
	return tcp.Serve(ctx, listener, newIUT)
}

// listenAddress keeps an address without a host on loopback.
func listenAddress(address string) string {
	address = strings.TrimPrefix(address, "tcp://")
	if strings.LastIndex(address, ":") <= 0 {
		return "127.0.0.1:" + strings.TrimPrefix(address, ":")
	}
	return address
}
