package codec_test

import (
	"slices"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

var std = codec.Standard()

// fataler is what testing.T, testing.B and rapid.T have in common.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func bits(t fataler, text string) codec.Bits {
	t.Helper()
	b, err := codec.ParseBits(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return b
}

func encode(t fataler, c *codec.Codec, p *codec.PDU) codec.Bits {
	t.Helper()
	b, err := c.Encode(p)
	if err != nil {
		t.Fatalf("encode: %v", err)
	}
	return b
}

func decode(t *testing.T, dir codec.Direction, b codec.Bits) *codec.PDU {
	t.Helper()
	p, err := std.Decode(dir, b)
	if err != nil {
		t.Fatalf("decode %s: %v", b, err)
	}
	return p
}

func ssNames(p *codec.PDU) (names []string) {
	for _, ss := range p.SS {
		names = append(names, ss.Name)
	}
	return names
}

// leaves returns the fields of p and of all within it.
func leaves(p *codec.PDU) []codec.Field {
	if p == nil {
		return nil
	}
	fields := slices.Concat(p.Fields, leaves(p.SDU))
	for _, ss := range p.SS {
		fields = append(fields, leaves(ss)...)
	}
	return fields
}

// rebuild makes a PDU from the names and values of p, without its framing.
func rebuild(p *codec.PDU) *codec.PDU {
	made := codec.Make(p.Name)
	for _, f := range p.Fields {
		if !f.Framing() {
			made.AddBits(f.Name, f.Bits())
		}
	}
	for _, ss := range p.SS {
		made.With(rebuild(ss))
	}
	return made
}

// Pieces of PDUs, written from the standard's tables.
const (
	call    = " 00000100100011 " // 291
	ssi1001 = " 000000000000001111101001 "
	ssi1004 = " 000000000000001111101100 "
	dInfo   = "010 00101" + call + "0 0 " // up to the O-bit
	uInfo   = "010 00101" + call + "0 "
)
