// Package capture puts the codec's PDUs in gopacket layers and capture files.
//
// It writes the framing that Wireshark's TETRA dissector takes on UDP port
// 7074, and reads that and GSMTAP. Importing it makes gopacket decode both
// ports, with the standard dialect, into a [PDU] layer for each layer 3 PDU and
// an [SS] layer for each SS PDU in it.
package capture

import (
	"fmt"

	"github.com/google/gopacket"
	"github.com/google/gopacket/layers"

	"github.com/tetratester/tetratester/codec"
)

// The layer types. Their numbers are in the range that gopacket leaves to applications.
var (
	LayerTypePDU = gopacket.RegisterLayerType(1392, gopacket.LayerTypeMetadata{Name: "TETRA", Decoder: decoder(openWireshark)})
	LayerTypeSS  = gopacket.RegisterLayerType(1393, gopacket.LayerTypeMetadata{Name: "TETRA SS"})
)

func init() {
	gsmtap := gopacket.RegisterLayerType(1394, gopacket.LayerTypeMetadata{Name: "GSMTAP TETRA", Decoder: decoder(openGSMTAP)})
	layers.RegisterUDPPortLayerType(wiresharkPort, LayerTypePDU)
	layers.RegisterUDPPortLayerType(gsmtapPort, gsmtap)
}

// PDU is a layer 3 PDU on the air interface. PDUs do not end on octets, so its
// LayerContents are the whole UDP payload that it came in.
type PDU struct {
	layers.BaseLayer
	Direction codec.Direction
	// SSI is 0 if the MAC header has an event label in its place.
	SSI uint32
	// Bits start at the MLE discriminator.
	Bits codec.Bits
	// Decoded and Err are what [codec.Codec.Decode] made of the bits.
	Decoded *codec.PDU
	Err     error
}

// LayerType returns [LayerTypePDU].
func (*PDU) LayerType() gopacket.LayerType { return LayerTypePDU }

// SerializeTo writes Direction, SSI and Bits in the framing of UDP port 7074.
func (p *PDU) SerializeTo(b gopacket.SerializeBuffer, _ gopacket.SerializeOptions) error {
	if p.SSI >= 1<<ssiWidth {
		return fmt.Errorf("the SSI %d has more than %d bits", p.SSI, ssiWidth)
	}
	frame := p.frame()
	room, err := b.PrependBytes(len(frame))
	copy(room, frame)
	return err
}

// SS is an SS PDU in the [PDU] layer before it.
type SS struct {
	layers.BaseLayer
	*codec.PDU
}

// LayerType returns [LayerTypeSS].
func (*SS) LayerType() gopacket.LayerType { return LayerTypeSS }

// decoder makes layers of a framing. A packet without a PDU keeps its payload.
func decoder(open framing) gopacket.DecodeFunc {
	return func(data []byte, packet gopacket.PacketBuilder) error {
		pdus := unpack(open, data, codec.Standard(), func(skip) {})
		if len(pdus) == 0 {
			return gopacket.DecodePayload.Decode(data, packet)
		}
		for _, p := range pdus {
			packet.AddLayer(p)
			for carrier := p.Decoded; carrier != nil; carrier = carrier.SDU {
				for _, ss := range carrier.SS {
					packet.AddLayer(&SS{PDU: ss})
				}
			}
		}
		return nil
	}
}

// unpack decodes the PDUs in a UDP payload, and says what else it met.
func unpack(open framing, payload []byte, c *codec.Codec, skipped func(skip)) []*PDU {
	b, why := open(payload)
	if why != "" {
		skipped(why)
		return nil
	}
	pdus := b.pdus(skipped)
	for _, p := range pdus {
		p.Contents = payload
		p.Decoded, p.Err = c.Decode(p.Direction, p.Bits)
	}
	return pdus
}
