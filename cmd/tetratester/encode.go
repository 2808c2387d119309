package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/pdutext"
)

func init() { commands = append(commands, encodeCommand) }

type encodeFlags struct {
	hex, list bool
	dialect   codec.Dialect
}

func encodeCommand() *cobra.Command {
	var flags encodeFlags
	cmd := &cobra.Command{
		Use:   "encode [NAME [ELEMENT=VALUE...]]...",
		Short: "Build the bits of a PDU",
		Long: `Build the bits of a PDU.

Name a PDU and give its elements, then do the same for each PDU that it carries.
A value is a number or a meaning; commas separate those of a repeated element.
Framing, counts and lengths are derived.

It also reads the lines of "decode --json", edited or not, from its arguments or
from standard input. The exit status is 2 if a PDU does not encode.`,
		Example: `  tetratester encode D-INFO "call identifier=291" "HOLD INVOKE ACK" "invocation result=successful"
  tetratester decode --dir down --json 501018b000 | tetratester encode --hex
  tetratester encode --list "CAD DEFINE"`,
		RunE: flags.run,
	}
	cmd.Flags().BoolVar(&flags.hex, "hex", false, "print hex, padded with zeros to whole octets, instead of binary")
	cmd.Flags().BoolVar(&flags.list, "list", false, "list the PDUs, or the elements and values of those named")
	addDialectFlags(cmd, &flags.dialect)
	return cmd
}

func (f *encodeFlags) run(cmd *cobra.Command, args []string) error {
	if f.list {
		text, err := pdutext.Describe(args)
		if err == nil {
			_, err = fmt.Fprint(cmd.OutOrStdout(), text)
		}
		return err
	}
	c, err := codec.New(f.dialect)
	if err != nil {
		return fmt.Errorf("--pdu-type: %w", err)
	}
	if len(args) > 0 && !strings.HasPrefix(args[0], "{") {
		p, err := pdutext.FromWords(args)
		if err != nil {
			return err
		}
		return errors.Join(f.print(cmd, c, p))
	}
	return eachPDU(cmd, args, true, func(text string) (bad, err error) {
		p, bad := pdutext.FromJSON(text)
		if bad != nil {
			return bad, nil
		}
		return f.print(cmd, c, p)
	})
}

func (f *encodeFlags) print(cmd *cobra.Command, c *codec.Codec, p *codec.PDU) (bad, err error) {
	bits, bad := c.Encode(p)
	if bad != nil {
		return bad, nil
	}
	text := bits.String()
	if f.hex {
		text = bits.Hex()
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), text)
	return nil, err
}
