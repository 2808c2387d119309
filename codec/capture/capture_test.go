package capture_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"io"
	"maps"
	"net"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/gopacket"
	"github.com/google/gopacket/layers"
	"github.com/google/gopacket/pcapgo"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/internal/must"
)

// PDUs for call 291, each with a Facility element of HOLD.
const (
	dInfo = "010 00101 00000100100011 0 0 1 0000000 1 001011 00 1 0011 00000001100 001100001010 0"
	uInfo = "010 00101 00000100100011 0 1 0 1 0011 00000001110 00 001100001010 0"

	ssi1001 = " 000000000000001111101001 "
)

func bits(text string) codec.Bits { return must.Get(codec.ParseBits(text)) }

func octets(text string) []byte { return must.Get(hex.DecodeString(strings.ReplaceAll(text, " ", ""))) }

// written returns a capture of the PDUs, a second apart.
func written(pdus ...*capture.PDU) []byte {
	var file bytes.Buffer
	w := must.Get(capture.NewWriter(&file, "a test"))
	for i, p := range pdus {
		must.Get(0, w.Write(time.Unix(int64(i), 500), p))
	}
	must.Get(0, w.Flush())
	return file.Bytes()
}

func read(file []byte) (records []capture.Record, sum capture.Summary, err error) {
	sum, err = capture.Read(bytes.NewReader(file), codec.Standard(), func(r capture.Record) error {
		records = append(records, r)
		return nil
	})
	return records, sum, err
}

// overEthernet returns a classic pcap file of UDP payloads.
func overEthernet(port layers.UDPPort, payloads ...[]byte) []byte {
	var file bytes.Buffer
	w := pcapgo.NewWriter(&file)
	must.Get(0, w.WriteFileHeader(65535, layers.LinkTypeEthernet))
	for _, payload := range payloads {
		buffer, mac := gopacket.NewSerializeBuffer(), make(net.HardwareAddr, 6)
		must.Get(0, gopacket.SerializeLayers(buffer, gopacket.SerializeOptions{FixLengths: true},
			&layers.Ethernet{SrcMAC: mac, DstMAC: mac, EthernetType: layers.EthernetTypeIPv6},
			&layers.IPv6{Version: 6, NextHeader: layers.IPProtocolUDP, SrcIP: net.IPv6loopback, DstIP: net.IPv6loopback},
			&layers.UDP{SrcPort: 40000, DstPort: port}, gopacket.Payload(payload)))
		n := len(buffer.Bytes())
		must.Get(0, w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(1, 0), CaptureLength: n, Length: n}, buffer.Bytes()))
	}
	return file.Bytes()
}

func TestTheFramingIsWiresharks(t *testing.T) {
	for _, c := range []struct {
		direction     codec.Direction
		pdu           string
		header, block string
	}{
		{codec.Down, dInfo, "01 00 41080000 08000000", "20 79 00 03 e9 02 45 04 8c 80 96 4c 06 18 52"},
		{codec.Up, uInfo, "02 00 41080000 00000000 21000000", "20 00 0f a4 68 91 41 23 53 01 c1 85 20"},
	} {
		buffer := gopacket.NewSerializeBuffer()
		must.Get(0, gopacket.SerializeLayers(buffer, gopacket.SerializeOptions{}, &capture.PDU{Direction: c.direction, SSI: 1001, Bits: bits(c.pdu)}))
		block := append(octets(c.block), make([]byte, 34)...)[:34]
		if want := append(octets(c.header), block...); !bytes.Equal(buffer.Bytes(), want) {
			t.Errorf("%s: got %x, want %x", c.direction, buffer.Bytes(), want)
		}
	}
}

func TestAPDUOfAnyLengthComesBackWhole(t *testing.T) {
	var pdus []*capture.PDU
	for n := 1; n < 300; n++ {
		for _, digit := range []string{"0", "1"} {
			for _, direction := range []codec.Direction{codec.Up, codec.Down} {
				pdus = append(pdus, &capture.PDU{Direction: direction, SSI: 1<<24 - uint32(n), Bits: bits(strings.Repeat(digit, n))})
			}
		}
	}
	records, sum, err := read(written(pdus...))
	if err != nil || len(records) != len(pdus) || len(sum.Skipped) > 0 {
		t.Fatalf("%d of %d PDUs, %+v, %v", len(records), len(pdus), sum, err)
	}
	for i, r := range records {
		if p := pdus[i]; r.Bits != p.Bits || r.SSI != p.SSI || r.Direction != p.Direction || r.Packet != i+1 || !r.Time.Equal(time.Unix(int64(i), 500)) {
			t.Fatalf("%s, %d bits: got %+v with %s", p.Direction, p.Bits.Len(), r, r.Bits)
		}
	}
}

func TestGopacketDecodesThePortIntoLayers(t *testing.T) {
	file := must.Get(pcapgo.NewNgReader(bytes.NewReader(written(&capture.PDU{Direction: codec.Up, SSI: 1001, Bits: bits(uInfo)})), pcapgo.NgReaderOptions{}))
	packet := must.Get(gopacket.NewPacketSource(file, file.LinkType()).NextPacket())
	pdu, _ := packet.Layer(capture.LayerTypePDU).(*capture.PDU)
	ss, _ := packet.Layer(capture.LayerTypeSS).(*capture.SS)
	if pdu == nil || ss == nil || pdu.Decoded.Value("call identifier") != 291 || ss.Name != "HOLD INTERROGATE" {
		t.Errorf("got %v", packet)
	}
}

// gsmtap puts MAC PDUs, each filled to whole octets, under a GSMTAP header.
func gsmtap(arfcn, subtype string, macPDUs ...string) []byte {
	payload := octets("02040500" + arfcn + "000000000000" + subtype + "000000")
	for _, pdu := range macPDUs {
		payload = append(payload, octets(bits(pdu).Hex())...)
	}
	return payload
}

func TestGSMTAPIsReadAndWhatIsSkippedIsCounted(t *testing.T) {
	const resource = "00 1 0 00 0"
	plain := resource + "001111 001" + ssi1001 + "000 0001 0" + dInfo + "1"
	records, sum, err := read(overEthernet(4729,
		octets("02040500400000000000000003000000 40001f4848a091a980e0c290"),
		gsmtap("0000", "05", plain, plain, "00 0 0 00 0 000010 000"),
		// An SSI with a usage marker, a slot grant and a channel allocation; then BL-UDATA with an FCS.
		gsmtap("0000", "05", resource+"011000 110"+ssi1001+"000101 0 1 00000000 1 00 0100 11 0 0 000000000001 0 11"+
			"0110"+dInfo+strings.Repeat("1", 32)+"1"),
		gsmtap("4000", "05", "00 1 0 00"+ssi1001+"0 001101 0000 00"+uInfo+"1"),
		gsmtap("0000", "05", "00 1 0 01 0 001111 001"+ssi1001+"000 0001 0"+dInfo+"1"),
		gsmtap("0000", "05", resource+"111111 001"+ssi1001+"000 0001 0"+dInfo),
		gsmtap("0000", "05", "01 0 0"+dInfo),
		gsmtap("0000", "06", "10 00"+dInfo),
		gsmtap("0000", "05", resource+"000111 001"+ssi1001+"000 0011 0 1"),
		gsmtap("0000", "02", dInfo),
		gsmtap("0000", "05", plain)[:22],
		[]byte("not GSMTAP at all"),
	))
	var got []string
	for _, r := range records {
		got = append(got, fmt.Sprint(r.Packet, r.Direction, r.SSI, r.Bits == bits(uInfo), r.Bits == bits(dInfo)))
	}
	want := []string{"1 up 1001 true false", "2 down 1001 false true", "2 down 1001 false true", "3 down 1001 false true", "4 up 1001 true false"}
	skipped := map[string]int{
		"encrypted": 1, "a fragment": 2, "no layer 3 PDU": 2, "not a signalling channel": 1, "cut short or malformed": 1, "not TETRA": 1,
	}
	if err != nil || !slices.Equal(got, want) || !maps.Equal(sum.Skipped, skipped) || sum.Packets != 12 {
		t.Errorf("got %q, %+v, %v", got, sum, err)
	}
}

func TestADamagedFileNamesTheCauseAndClaimsNoMemory(t *testing.T) {
	pdu := &capture.PDU{Bits: bits(uInfo)}
	two, last := written(pdu, pdu), len(written(pdu))
	claiming := func(file []byte, at int) []byte {
		file = slices.Clone(file)
		binary.LittleEndian.PutUint32(file[at:], 0x7ffffff0)
		return file
	}
	classic := overEthernet(53, []byte("a query"))
	for _, c := range []struct {
		file []byte
		want string
	}{
		{nil, "neither a pcap nor a pcapng"},
		{[]byte("some text that is long enough for a header"), "neither a pcap nor a pcapng"},
		{two[:len(two)-5], "cut short after 1 packets"},
		{two[:last+3], "cut short after 1 packets"},
		{claiming(two, last+4), "a block claims"},
		{claiming(two, last+20), "longer than its block"},
		{claiming(two, len(two)-4), "two lengths differ"},
		{classic[:40], "cut short after 0 packets"},
		{claiming(claiming(classic, 16), 32), "damaged after 0 packets"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, _, err := read(c.file)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), c.want) || used > 1<<20 {
			t.Errorf("want %q: got %v, using %d bytes", c.want, err, used)
		}
	}
}

func TestAPDUIsDeliveredBeforeTheStreamEnds(t *testing.T) {
	in, out := io.Pipe()
	go func() { _, _ = out.Write(written(&capture.PDU{Bits: bits(uInfo)})) }()
	sum, err := capture.Read(in, codec.Standard(), func(capture.Record) error { return out.Close() })
	if err != nil || sum.PDUs != 1 {
		t.Errorf("got %+v, %v", sum, err)
	}
}

// FuzzRead takes its input as a file, and as a payload in each framing. Every
// PDU found must survive being written and read again.
func FuzzRead(f *testing.F) {
	f.Add(written(&capture.PDU{Direction: codec.Down, SSI: 1001, Bits: bits(dInfo)}))
	f.Add(overEthernet(4729, octets("02040500400000000000000003000000 40001f4848a091a980e0c290")))
	f.Add(octets("02040500400000000000000003000000 40001f4848a091a980e0c290"))
	f.Add(octets("01 00 41080000 08000000 20 79 00 03 e9 02 45 04 8c 80 96 4c 06 18 52"))
	f.Fuzz(func(t *testing.T, data []byte) {
		payload := data[:min(len(data), 1400)]
		for _, file := range [][]byte{data, overEthernet(4729, payload), overEthernet(7074, payload)} {
			records, sum, _ := read(file)
			if sum.PDUs != len(records) {
				t.Fatalf("%d PDUs are counted as %d", len(records), sum.PDUs)
			}
			for _, r := range records {
				if again, _, err := read(written(r.PDU)); err != nil || len(again) != 1 || again[0].Bits != r.Bits {
					t.Fatalf("%s came back as %v, %v", r.Bits, again, err)
				}
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	file := written(slices.Repeat([]*capture.PDU{{Direction: codec.Down, SSI: 1001, Bits: bits(dInfo)}}, 1000)...)
	b.SetBytes(int64(len(file)))
	for b.Loop() {
		must.Get(capture.Read(bytes.NewReader(file), codec.Standard(), func(capture.Record) error { return nil }))
	}
}
