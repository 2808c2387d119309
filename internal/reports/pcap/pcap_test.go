package pcap_test

import (
	"bytes"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/internal/reports/pcap"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/testenv"
	"github.com/tetratester/tetratester/internal/trace"
)

func TestStockWiresharkShowsEachAirMessage(t *testing.T) {
	d := reporttest.Dossier(t, "", reporttest.Failing, reporttest.Timed)
	for _, k := range d.Cases {
		var file, want bytes.Buffer
		record, err := d.Trace(k.ID)
		reporttest.Must(t, err)
		reporttest.Must(t, pcap.Write(&file, &k, record))
		for _, e := range record.Events {
			if e.Message.Op == adapters.OpAir {
				first, _ := strconv.ParseUint(e.Message.Hex[:2], 16, 8)
				fmt.Fprintf(&want, "%.9f %t %d %d\n", e.At.Seconds(), strings.HasPrefix(e.Summary, "D-"), e.Message.SSI, first&0x1f)
			}
		}
		tshark := exec.CommandContext(t.Context(), testenv.Tool(t, "tshark"), "-n", "-r", "-", "-T", "fields", "-E", "occurrence=f",
			"-e", "frame.time_epoch", "-e", "tetra.txreg", "-e", "tetra.ssi", "-e", "tetra.cmce")
		tshark.Stdin = &file
		out, err := tshark.Output()
		reporttest.Must(t, err)
		var got strings.Builder
		for line := range strings.Lines(string(out)) {
			f := strings.Split(line, "\t")
			fmt.Fprintf(&got, "%s %t %s %s", f[0], f[1] != "", f[2], f[3])
		}
		if want.Len() == 0 || got.String() != want.String() {
			t.Errorf("%s: got\n%swant\n%s", k.ID, &got, &want)
		}
	}
}

func TestWhatCannotBeFramedIsLeftOutAndCounted(t *testing.T) {
	d := reporttest.Dossier(t, "", reporttest.Timed)
	var record trace.Trace
	for _, m := range []adapters.Message{{Hex: "zz", Bits: 8}, {}, {Hex: "45", Bits: 8, SSI: 1 << 24}, {Hex: "45", Bits: 8}} {
		m.Op = adapters.OpAir
		record.Events = append(record.Events, trace.Event{Message: m})
	}
	var file bytes.Buffer
	reporttest.Must(t, pcap.Write(&file, &d.Cases[0], &record))
	counted := strings.Contains(file.String(), "1 of the trace's 4 messages")
	if sum, err := capture.Read(&file, d.Codec, func(capture.Record) error { return nil }); err != nil || sum.PDUs != 1 || !counted {
		t.Errorf("got %+v, %v; counted: %t", sum, err, counted)
	}
}
