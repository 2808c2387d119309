// Package pcap writes the air interface of a case as a capture.
package pcap

import (
	"fmt"
	"io"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Our limits on what an IUT's message may hold and still be framed.
const (
	maxSSI  = 1<<24 - 1
	maxBits = 8 * 65000
)

// Write writes a packet for each air message. Times count from the reset, which
// is put at the epoch, so that they read as in the trace.
func Write(w io.Writer, k *results.Case, t *trace.Trace) error {
	var records []capture.Record
	for i := range t.Events {
		e := &t.Events[i]
		bits, err := codec.FromHex(e.Message.Hex, e.Message.Bits)
		if e.Message.Op == adapters.OpAir && err == nil && bits.Len() > 0 && bits.Len() <= maxBits && e.Message.SSI <= maxSSI {
			pdu := &capture.PDU{Direction: dossier.Direction(t, e), SSI: e.Message.SSI, Bits: bits}
			records = append(records, capture.Record{PDU: pdu, Time: time.Unix(0, 0).Add(e.At)})
		}
	}
	file, err := capture.NewWriter(w, fmt.Sprintf("%s, %s: %.500s. The air interface only: %d of the trace's %d messages.",
		k.ID, k.Verdict, console.Safe(k.Title), len(records), len(t.Events)))
	if err != nil {
		return err
	}
	for _, r := range records {
		if err := file.Write(r.Time, r.PDU); err != nil {
			return err
		}
	}
	return file.Flush()
}
