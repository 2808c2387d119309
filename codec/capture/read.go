package capture

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/google/gopacket"
	"github.com/google/gopacket/layers"
	"github.com/google/gopacket/pcapgo"

	"github.com/tetratester/tetratester/codec"
)

// maxPacket is libpcap's own limit, and bounds the memory that a file can claim.
const maxPacket = 256 << 10

// Record is a PDU and where in a capture it was.
type Record struct {
	*PDU
	// Packet counts from 1, as Wireshark does.
	Packet int
	Time   time.Time
}

// Summary counts what a capture held.
type Summary struct {
	Packets, PDUs int
	// Skipped counts the packets and MAC PDUs without a layer 3 PDU, by cause.
	Skipped map[string]int
}

// packet is valid until the next is read.
type packet struct {
	data []byte
	link layers.LinkType
	time time.Time
}

// Read calls each with every PDU in a pcap or pcapng stream, up to its end or
// an error. It holds one packet at a time, so a PDU's LayerContents last only
// for that call. It neither decrypts nor reassembles.
func Read(in io.Reader, c *codec.Codec, each func(Record) error) (Summary, error) {
	sum := Summary{Skipped: map[string]int{}}
	skipped := func(why skip) { sum.Skipped[string(why)]++ }
	next, err := open(bufio.NewReader(in))
	if err != nil {
		return sum, err
	}
	for stack := newStack(); ; {
		p, err := next()
		switch {
		case errors.Is(err, io.EOF):
			return sum, nil
		case errors.Is(err, io.ErrUnexpectedEOF):
			return sum, fmt.Errorf("the capture is cut short after %d packets", sum.Packets)
		case err != nil:
			return sum, fmt.Errorf("the capture is damaged after %d packets: %w", sum.Packets, err)
		}
		sum.Packets++
		framing, payload := stack.payload(p)
		if framing == nil {
			skipped(notTETRA)
			continue
		}
		for _, pdu := range unpack(framing, payload, c, skipped) {
			sum.PDUs++
			if err := each(Record{pdu, sum.Packets, p.time}); err != nil {
				return sum, err
			}
		}
	}
}

func open(in *bufio.Reader) (next func() (packet, error), err error) {
	magic, err := in.Peek(len(sectionMagic))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if bytes.Equal(magic, sectionMagic) {
		return (&ngReader{in: in}).next, nil
	}
	file, err := pcapgo.NewReader(in)
	if err != nil {
		return nil, errors.New("this is neither a pcap nor a pcapng file")
	}
	file.SetSnaplen(maxPacket)
	return func() (packet, error) {
		data, info, err := file.ZeroCopyReadPacketData()
		if errors.Is(err, io.EOF) && info.CaptureLength > 0 {
			err = io.ErrUnexpectedEOF
		}
		return packet{data, file.LinkType(), info.Timestamp}, err
	}, nil
}

// stack decodes the layers up to UDP, and no others.
type stack struct {
	decoders gopacket.DecodingLayerContainer
	udp      layers.UDP
}

func newStack() *stack {
	s := &stack{decoders: gopacket.DecodingLayerMap{}}
	for _, d := range []gopacket.DecodingLayer{
		&layers.Ethernet{}, &layers.Dot1Q{}, &layers.LinuxSLL{}, &layers.Loopback{}, &layers.IPv4{}, &layers.IPv6{}, &s.udp,
	} {
		s.decoders = s.decoders.Put(d)
	}
	return s
}

// payload returns what a packet carries on one of the two ports, or a nil framing.
func (s *stack) payload(p packet) (framing, []byte) {
	first, data := firstLayer(p)
	parser := gopacket.NewDecodingLayerParser(first)
	parser.SetDecodingLayerContainer(s.decoders)
	parser.IgnoreUnsupported = true
	var found []gopacket.LayerType
	if err := parser.DecodeLayers(data, &found); err != nil || len(found) == 0 || found[len(found)-1] != layers.LayerTypeUDP {
		return nil, nil
	}
	for _, port := range []layers.UDPPort{s.udp.DstPort, s.udp.SrcPort} {
		switch port {
		case wiresharkPort:
			return openWireshark, s.udp.Payload
		case gsmtapPort:
			return openGSMTAP, s.udp.Payload
		}
	}
	return nil, nil
}

func firstLayer(p packet) (gopacket.LayerType, []byte) {
	// What "tcpdump -i any" writes. gopacket keeps only a link type's low octet.
	const linuxSLL2, sll2Header = 276 & 0xff, 20
	switch p.link {
	case layers.LinkTypeEthernet:
		return layers.LayerTypeEthernet, p.data
	case layers.LinkTypeLinuxSLL:
		return layers.LayerTypeLinuxSLL, p.data
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		return layers.LayerTypeLoopback, p.data
	case linuxSLL2:
		return ipLayer(p.data[min(sll2Header, len(p.data)):])
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6:
		return ipLayer(p.data)
	}
	return gopacket.LayerTypePayload, p.data
}

func ipLayer(data []byte) (gopacket.LayerType, []byte) {
	if len(data) > 0 && data[0]>>4 == 6 {
		return layers.LayerTypeIPv6, data
	}
	return layers.LayerTypeIPv4, data
}
