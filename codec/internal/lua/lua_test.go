package lua_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/internal/must"
	"github.com/tetratester/tetratester/internal/testenv"
)

// vectors returns every SS PDU, in all sorts of carriers.
func vectors() (pdus []*capture.PDU) {
	lines := json.NewDecoder(bytes.NewReader(must.Get(os.ReadFile("../../testdata/ss-pdus.jsonl"))))
	for lines.More() {
		var v struct{ Dir, Bits string }
		must.Get(0, lines.Decode(&v))
		p := &capture.PDU{Direction: codec.Down, SSI: 1001, Bits: must.Get(codec.ParseBits(v.Bits))}
		if v.Dir == "up" {
			p.Direction = codec.Up
		}
		pdus = append(pdus, p)
	}
	return pdus
}

// tshark runs the codec's dissector over the PDUs.
func tshark(t *testing.T, c *codec.Codec, pdus []*capture.PDU, args ...string) []byte {
	t.Helper()
	var file bytes.Buffer
	w := must.Get(capture.NewWriter(&file, ""))
	for _, p := range pdus {
		must.Get(0, w.Write(time.Unix(0, 0), p))
	}
	must.Get(0, w.Flush())
	script := filepath.Join(t.TempDir(), "tetra_ss.lua")
	must.Get(0, os.WriteFile(script, c.Dissector(), 0o600))
	command := exec.CommandContext(t.Context(), testenv.Tool(t, "tshark"), append([]string{"-n", "-X", "lua_script:" + script, "-r", "-"}, args...)...)
	var stderr strings.Builder
	command.Stdin, command.Stderr = &file, &stderr
	out, err := command.Output()
	if err != nil || strings.Contains(stderr.String(), "Lua") || bytes.Contains(out, []byte("Lua Error")) {
		t.Fatalf("tshark: %v: %s", err, stderr.String())
	}
	return out
}

// shown returns, for each packet, the lines of the dissector's tree.
func shown(pdml []byte) (packets [][]string) {
	decoder := xml.NewDecoder(bytes.NewReader(pdml))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return packets
		}
		start, _ := must.Get(token, err).(xml.StartElement)
		attributes := map[string]string{}
		for _, a := range start.Attr {
			attributes[a.Name.Local] = a.Value
		}
		switch name, last := attributes["name"], len(packets)-1; {
		case start.Name.Local == "packet":
			packets = append(packets, nil)
		case name == "tetra_ss.fault.malformed":
			packets[last] = append(packets[last], "malformed")
		case name == "tetra_ss.pdu":
			packets[last] = append(packets[last], attributes["show"])
		case strings.HasPrefix(name, "tetra_ss.") && strings.Count(name, ".") == 1:
			packets[last] = append(packets[last], attributes["showname"])
		}
	}
}

type line struct {
	offset int
	text   string
}

// expected returns the lines that the dissector should show of a PDU.
func expected(p *codec.PDU) []line {
	var lines []line
	for _, f := range p.Fields {
		place := fmt.Sprintf("bits %d-%d", f.Offset, f.Offset+f.Width-1)
		if f.Width == 1 {
			place = fmt.Sprint("bit ", f.Offset)
		}
		value := strings.TrimPrefix(f.String(), f.Name+" = ")
		if f.Width > 128 {
			value = value[:len("0b")+128] + "..."
		}
		if f.Width > 0 {
			lines = append(lines, line{f.Offset, fmt.Sprintf("%s: %s  [%s]", f.Name, value, place)})
		}
	}
	for _, inner := range append(slices.Clone(p.SS), p.SDU) {
		if inner != nil {
			lines = append(lines, expected(inner)...)
		}
	}
	slices.SortStableFunc(lines, func(a, b line) int { return cmp.Compare(a.offset, b.offset) })
	return append([]line{{lines[0].offset, p.Name}}, lines...)
}

// The vectors, and each with a bit flipped or its end cut off, reach the other
// carriers, reserved values and faults too.
func TestTheDissectorAgreesWithTheCodecOnEveryField(t *testing.T) {
	pdus, random := vectors(), rand.New(rand.NewPCG(1, 2))
	for _, p := range slices.Clone(pdus) {
		n := p.Bits.Len()
		for _, b := range []codec.Bits{p.Bits.Flip(random.IntN(n)), p.Bits.Flip(random.IntN(n)), p.Bits.Flip(random.IntN(8)), p.Bits.Slice(0, 1+random.IntN(n))} {
			pdus = append(pdus, &capture.PDU{Direction: p.Direction, Bits: b})
		}
	}
	restore := codec.Make("U-RESTORE").Carrying(codec.Make("U-TX CEASED").Set("call identifier", 5).With(codec.Make("HOLD RETRIEVE")))
	pdus = append(pdus, &capture.PDU{Direction: codec.Up, Bits: must.Get(codec.Standard().Encode(restore))})
	for _, dialect := range []codec.Dialect{{}, {NoSSOBit: true, NoFacilityRouteing: true, PDUTypes: map[string]int{"CAD ACTIVATE": 19}}} {
		c := must.Get(codec.New(dialect))
		packets := shown(tshark(t, c, pdus, "-T", "pdml", "-J", "tetra_ss"))
		if len(packets) != len(pdus) {
			t.Fatalf("tshark shows %d of %d packets", len(packets), len(pdus))
		}
		for i, p := range pdus {
			decoded, err := c.Decode(p.Direction, p.Bits)
			if slices.Contains(packets[i], "malformed") != (err != nil) {
				t.Fatalf("%s %s: the codec says %v, and tshark shows %q", p.Direction, p.Bits, err, packets[i])
			}
			if err == nil && !slices.EqualFunc(packets[i], expected(decoded), func(text string, l line) bool { return text == l.text }) {
				t.Fatalf("%s %s:\n got %q\nwant %v", p.Direction, p.Bits, packets[i], expected(decoded))
			}
		}
	}
}

func TestFieldsCanBeFilteredByValueAndByMeaning(t *testing.T) {
	refusal := func(call, cause uint64) *capture.PDU {
		ack := codec.Make("HOLD INVOKE ACK").Set("invocation result", 0).Set("invocation failure cause", cause)
		info := codec.Make("D-INFO").Set("call identifier", call).Set("reset call time-out timer", 0).Set("poll request", 0).With(ack)
		return &capture.PDU{Direction: codec.Down, SSI: 1001, Bits: must.Get(codec.Standard().Encode(info))}
	}
	out := tshark(t, codec.Standard(), []*capture.PDU{refusal(16383, 3), refusal(16383, 1), refusal(7, 1)},
		"-Y", `tetra_ss.pdu == "HOLD INVOKE ACK" && tetra_ss.invocation_failure_cause == "not subscribed" && tetra_ss.call_identifier > 1023`,
		"-T", "fields", "-e", "frame.number", "-e", "tetra_ss.mac.direction", "-e", "tetra_ss.mac.ssi", "-e", "tetra_ss.call_identifier")
	if got := string(out); got != "2\tdown\t1001\t16383\n" {
		t.Errorf("got %q", got)
	}
}
