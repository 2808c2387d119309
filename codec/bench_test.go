package codec_test

import (
	"testing"

	"github.com/tetratester/tetratester/codec"
)

// typical is one call that is set up, put on hold and cleared.
var typical = []struct {
	dir  codec.Direction
	bits string
}{
	{codec.Down, "010 00111" + call + "0111 1 0 00000000 01 0 0000 1 0 0 1 01" + ssi1001 + "0"},
	{codec.Up, "010 00010" + call + "1 0 0"},
	{codec.Down, "010 00011" + call + "0111 00 0 0"},
	{codec.Up, uInfo + "1 0 1 0011 00000001110 00 001100 00111 0 0"},
	{codec.Down, dInfo + "1 0000000000 1 0011 00000001101 001100 01000 1 0 0"},
	{codec.Down, "010 00110" + call + "00001 0"},
}

func BenchmarkDecode(b *testing.B) {
	var in []codec.Bits
	for _, pdu := range typical {
		in = append(in, bits(b, pdu.bits))
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i = (i + 1) % len(in) {
		if _, err := std.Decode(typical[i].dir, in[i]); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkEncode(b *testing.B) {
	var in []*codec.PDU
	for _, pdu := range typical {
		p, err := std.Decode(pdu.dir, bits(b, pdu.bits))
		if err != nil {
			b.Fatal(err)
		}
		in = append(in, rebuild(p))
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i = (i + 1) % len(in) {
		if _, err := std.Encode(in[i]); err != nil {
			b.Fatal(err)
		}
	}
}
