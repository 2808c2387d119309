package layout

import "testing"

func TestParseBits(t *testing.T) {
	for text, want := range map[string]string{
		"010 00101":    "01000101",
		"0b0100_1":     "01001",
		"45aB":         "0100010110101011",
		"45:AB":        "0100010110101011",
		"0x45, 0XAB\r": "0100010110101011",
		"0x45, 0x4":    "0100010100000100",
		"0x10":         "00010000",
		"501":          "010100000001",
	} {
		if got, err := ParseBits(text); err != nil || got.String() != want {
			t.Errorf("%q gives %s, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", " : ", "0x", "45g0", "4é"} {
		if got, err := ParseBits(text); err == nil {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func TestFromHex(t *testing.T) {
	if b, err := FromHex("45A0", 11); err != nil || b.String() != "01000101101" || b.Hex() != "45a0" {
		t.Errorf("%s, %v", b, err)
	}
	for text, n := range map[string]int{"45a0": 8, "45": 9, "45a1": 15, "4": 4, "zz": 8, "": -1} {
		if b, err := FromHex(text, n); err == nil {
			t.Errorf("%d bits of %q give %s", n, text, b)
		}
	}
}

func TestSliceAppendAndFlip(t *testing.T) {
	b, _ := ParseBits("0x0123456789abcdeffedcba987")
	for cut := range b.Len() + 1 {
		head, tail := b.Slice(0, cut), b.Slice(cut, b.Len())
		if tail.String() != b.String()[cut:] || head.Append(tail) != b {
			t.Errorf("cut at %d: %s and %s", cut, head, tail)
		}
	}
	if got := b.Flip(9).Hex(); got[:4] != "0163" || b.Hex()[:4] != "0123" {
		t.Errorf("flipped to %s, leaving %s", got, b.Hex())
	}
}
