package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/internal/pdutext"
)

// isCapture tells a file's name, or "-" for standard input, from a pasted PDU.
func isCapture(arg string) bool {
	if _, err := codec.ParseBits(arg); err == nil {
		return false
	}
	_, err := os.Stat(arg)
	return err == nil || arg == "-" || strings.ContainsAny(arg, `./\`)
}

// captureLine is a PDU from a capture, as a line of JSON.
type captureLine struct {
	Packet int    `json:"packet"`
	Time   string `json:"time"`
	Dir    string `json:"dir"`
	SSI    uint32 `json:"ssi"`
	pdutext.Line
}

// runCapture prints each PDU as it is read, and then what it had to skip.
func (f *decodeFlags) runCapture(cmd *cobra.Command, name string) error {
	if f.dir != "" || f.ss || f.element != "" {
		return fmt.Errorf("%s is taken for a capture, which needs none of --dir, --ss and --element", name)
	}
	c, err := codec.New(f.dialect)
	if err != nil {
		return fmt.Errorf("--pdu-type: %w", err)
	}
	in := cmd.InOrStdin()
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return err
		}
		defer file.Close()
		in = file
	}
	out, undecodable := bufio.NewWriter(cmd.OutOrStdout()), 0
	sum, err := capture.Read(in, c, func(r capture.Record) error {
		if r.Err != nil {
			undecodable++
		}
		if err := f.printRecord(out, r); err != nil || name != "-" {
			return err
		}
		return out.Flush() // The stream may be live.
	})
	if flushed := out.Flush(); err == nil {
		err = flushed
	}
	if err == nil || sum.Packets > 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), summary(sum, undecodable))
	}
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", name, err)
	case undecodable > 0:
		return exitStatus(exitUsage)
	}
	return nil
}

func (f *decodeFlags) printRecord(out io.Writer, r capture.Record) error {
	at := r.Time.UTC().Format(time.RFC3339Nano)
	if f.json {
		return json.NewEncoder(out).Encode(captureLine{r.Packet, at, r.Direction.String(), r.SSI, pdutext.NewLine(r.Decoded, r.Err)})
	}
	text := fmt.Sprintf("packet %d, %s, %s, ssi %d\n", r.Packet, at, r.Direction, r.SSI)
	if r.Decoded != nil {
		text += pdutext.Tree(r.Decoded)
	}
	if r.Err != nil {
		text += fmt.Sprintf("error: %v, in 0b%s\n", r.Err, r.Bits)
	}
	_, err := fmt.Fprintln(out, text)
	return err
}

func summary(sum capture.Summary, undecodable int) string {
	var causes []string
	total := 0
	for _, cause := range slices.Sorted(maps.Keys(sum.Skipped)) {
		causes, total = append(causes, fmt.Sprintf("%s: %d", cause, sum.Skipped[cause])), total+sum.Skipped[cause]
	}
	text := fmt.Sprintf("packets: %d, PDUs: %d, undecodable: %d, skipped: %d", sum.Packets, sum.PDUs, undecodable, total)
	if total > 0 {
		text += " (" + strings.Join(causes, ", ") + ")"
	}
	return text
}
