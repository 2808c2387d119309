package codec_test

import (
	"encoding/hex"
	"errors"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

// checkAnyBits holds for all input: a located error, or an exact inverse.
func checkAnyBits(t *testing.T, c *codec.Codec, dir codec.Direction, in codec.Bits) {
	t.Helper()
	for _, decode := range []func(codec.Direction, codec.Bits) (*codec.PDU, error){c.Decode, c.DecodeSS} {
		p, err := decode(dir, in)
		if p == nil || err != nil {
			where, ok := errors.AsType[*codec.Error](err)
			if !ok || where.PDU == "" || where.Element == "" || where.Offset < 0 || where.Offset > in.Len() {
				t.Fatalf("%s: the error %v has no place", in, err)
			}
		}
		if p == nil {
			continue
		}
		checkInverse(t, c, p, in)
		for _, v := range p.Violations() {
			if v.Field.Name == "" {
				t.Fatalf("%s: the violation %v has no field", in, v)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, v := range ssVectors(f) {
		in := bits(f, v.Bits)
		octets, _ := hex.DecodeString(in.Hex())
		f.Add(octets, uint8(8*len(octets)-in.Len()), v.Dir == "up", false, false)
	}
	f.Fuzz(func(t *testing.T, octets []byte, padding uint8, up, g1, g2 bool) {
		in, err := codec.FromHex(hex.EncodeToString(octets), 8*len(octets))
		c, dialectErr := codec.New(codec.Dialect{NoSSOBit: g1, NoFacilityRouteing: g2})
		if err = errors.Join(err, dialectErr); err != nil {
			t.Fatal(err)
		}
		dir := codec.Down
		if up {
			dir = codec.Up
		}
		checkAnyBits(t, c, dir, in.Slice(0, max(0, in.Len()-int(padding%8))))
	})
}

func TestVectorsCutShortOrWithABitFlipped(t *testing.T) {
	for _, v := range ssVectors(t) {
		in := bits(t, v.Bits)
		for i := range min(in.Len(), 120) {
			checkAnyBits(t, std, v.direction(), in.Flip(i))
			if p, err := std.Decode(v.direction(), in.Slice(0, i)); p != nil || err == nil {
				t.Fatalf("the first %d bits of %s decode", i, in)
			}
		}
	}
}
