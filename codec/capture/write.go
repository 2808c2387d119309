package capture

import (
	"io"
	"net"
	"time"

	"github.com/google/gopacket"
	"github.com/google/gopacket/layers"
	"github.com/google/gopacket/pcapgo"

	"github.com/tetratester/tetratester/codec"
)

// The two ends of every packet, from the range kept for documentation.
var (
	terminalAddress = net.IP{192, 0, 2, 1}
	swmiAddress     = net.IP{192, 0, 2, 2}
)

// Writer writes PDUs as pcapng, in the framing of UDP port 7074.
type Writer struct {
	file   *pcapgo.NgWriter
	buffer gopacket.SerializeBuffer
}

// NewWriter starts a capture with a comment. Call Flush to end it.
func NewWriter(w io.Writer, comment string) (*Writer, error) {
	file, err := pcapgo.NewNgWriterInterface(w,
		pcapgo.NgInterface{Name: "air", LinkType: layers.LinkTypeRaw},
		pcapgo.NgWriterOptions{SectionInfo: pcapgo.NgSectionInfo{Application: "tetratester", Comment: comment}})
	if err != nil {
		return nil, err
	}
	return &Writer{file, gopacket.NewSerializeBuffer()}, nil
}

// Write adds a packet with the PDU's Direction, SSI and Bits.
func (w *Writer) Write(at time.Time, p *PDU) error {
	ip := &layers.IPv4{Version: 4, TTL: 64, Protocol: layers.IPProtocolUDP, SrcIP: swmiAddress, DstIP: terminalAddress}
	if p.Direction == codec.Up {
		ip.SrcIP, ip.DstIP = ip.DstIP, ip.SrcIP
	}
	udp := &layers.UDP{SrcPort: wiresharkPort, DstPort: wiresharkPort}
	if err := udp.SetNetworkLayerForChecksum(ip); err != nil {
		return err
	}
	if err := gopacket.SerializeLayers(w.buffer, gopacket.SerializeOptions{FixLengths: true, ComputeChecksums: true}, ip, udp, p); err != nil {
		return err
	}
	data := w.buffer.Bytes()
	return w.file.WritePacket(gopacket.CaptureInfo{Timestamp: at, CaptureLength: len(data), Length: len(data)}, data)
}

// Flush writes what is buffered.
func (w *Writer) Flush() error { return w.file.Flush() }
