package main

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/pdutext"
)

func init() { commands = append(commands, decodeCommand) }

type decodeFlags struct {
	dir, element string
	ss, json     bool
	dialect      codec.Dialect
}

func decodeCommand() *cobra.Command {
	var flags decodeFlags
	cmd := &cobra.Command{
		Use:   "decode --dir up|down [PDU...] | decode CAPTURE",
		Short: "Show the fields of PDUs",
		Long: `Show the fields of PDUs, with their bit offsets and meanings.

Give each PDU in binary or hex, from its MLE discriminator on, as an argument or
as a line of standard input. Hex may end in up to 7 zero bits of padding.

Or name one pcap or pcapng file, or - for one on standard input, with TETRA on
UDP port 7074 or in GSMTAP. Standard error then counts what was skipped.

The exit status is 2 if a PDU does not decode.`,
		Example: `  tetratester decode --dir down 501018b000
  tetratester decode --dir up --json < pdus.txt
  tetratester decode tetratester-out/captures/HOLD-MS-05.1.pcapng`,
		RunE: flags.run,
	}
	cmd.Flags().StringVar(&flags.dir, "dir", "", "`up` from the terminal, or down to it")
	cmd.Flags().BoolVar(&flags.json, "json", false, "print a line of JSON for each PDU")
	cmd.Flags().BoolVar(&flags.ss, "ss", false, "read bare SS PDUs, as on the ISI")
	cmd.Flags().StringVar(&flags.element, "element", "", "read the headerless element of this `name`, such as \"CAD PROFILE\"")
	cmd.MarkFlagsMutuallyExclusive("ss", "element")
	addDialectFlags(cmd, &flags.dialect)
	return cmd
}

func addDialectFlags(cmd *cobra.Command, d *codec.Dialect) {
	cmd.Flags().BoolVar(&d.NoSSOBit, "no-ss-o-bit", false, "SS PDUs without optional elements have no O-bit (reading G1)")
	cmd.Flags().BoolVar(&d.NoFacilityRouteing, "no-facility-routeing", false, "uplink Facility elements have no routeing (reading G2)")
	cmd.Flags().StringToIntVar(&d.PDUTypes, "pdu-type", nil, "renumber an SS PDU, as in \"CAD ACTIVATE=19\" (reading D1)")
}

func (f *decodeFlags) decoder() (pdutext.Decoder, error) {
	c, err := codec.New(f.dialect)
	if err != nil {
		return nil, fmt.Errorf("--pdu-type: %w", err)
	}
	dir, known := map[string]codec.Direction{"up": codec.Up, "down": codec.Down}[f.dir]
	switch {
	case f.element != "":
		return func(b codec.Bits) (*codec.PDU, error) { return c.DecodeElement(f.element, b) }, nil
	case !known:
		return nil, errors.New("give --dir up for PDUs from the terminal, or --dir down for PDUs to it")
	case f.ss:
		return func(b codec.Bits) (*codec.PDU, error) { return c.DecodeSS(dir, b) }, nil
	}
	return func(b codec.Bits) (*codec.PDU, error) { return c.Decode(dir, b) }, nil
}

func (f *decodeFlags) run(cmd *cobra.Command, args []string) error {
	if len(args) == 1 && isCapture(args[0]) {
		return f.runCapture(cmd, args[0])
	}
	decode, err := f.decoder()
	if err != nil {
		return err
	}
	if f.element == "" {
		args = pdutext.JoinOctets(args)
	}
	return eachPDU(cmd, args, !f.json, func(text string) (bad, err error) {
		p, bad := pdutext.Decode(text, decode)
		if f.json {
			err = json.NewEncoder(cmd.OutOrStdout()).Encode(pdutext.NewLine(p, bad))
		} else if p != nil {
			_, err = fmt.Fprint(cmd.OutOrStdout(), pdutext.Tree(p))
		}
		return bad, err
	})
}

// eachPDU handles the arguments, or else the lines of standard input. It stops
// at an error, but goes on after a bad PDU, which it reports if asked to.
func eachPDU(cmd *cobra.Command, args []string, report bool, handle func(text string) (bad, err error)) error {
	var status error
	unit := "PDU"
	one := func(number int, text string) error {
		bad, err := handle(text)
		if bad != nil {
			status = exitStatus(exitUsage)
			if report {
				fmt.Fprintf(cmd.ErrOrStderr(), "tetratester: %s %d: %v\n", unit, number, bad)
			}
		}
		return err
	}
	for i, text := range args {
		if err := one(i+1, text); err != nil {
			return err
		}
	}
	if len(args) == 0 {
		unit = "line"
		if err := pdutext.Lines(cmd.InOrStdin(), one); err != nil {
			return err
		}
	}
	return status
}
