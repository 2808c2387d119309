package codec_test

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

func info(name string) *codec.PDU { return codec.Make(name).Set("call identifier", 291) }

func activateAck(lower, upper uint64) *codec.PDU {
	return codec.Make("CAD ACTIVATE ACK").Set("range type for restricted user", 15).
		Add("restricted user address type", 1, 1).Add("restricted user ssi", lower, upper).Set("activation result", 1)
}

func TestEncodeDerives(t *testing.T) {
	const digit = "external subscriber number digit"
	for name, c := range map[string]struct {
		pdu  *codec.PDU
		want string
	}{
		"table E.3": {
			codec.Make("D-FACILITY").With(codec.Make("SS PDU").Set("ss type", 22).Set("ss pdu type", 0)),
			"010 10000 0001 00000001100 010110 00000 0 0",
		},
		"fixed bit": {info("U-ALERT").Set("simplex/duplex selection", 0), "010 00000" + call + "1 0 0"},
		"routeing": {
			info("U-INFO").With(codec.Make("HOLD INVOKE").Set("routeing", 3).Set("mni", 1001)),
			uInfo + "1 0 1 0011 00000100110 11" + ssi1001 + "001100 00111 0 0",
		},
		"SDU": {
			codec.Make("U-RESTORE").Set("la", 291).Carrying(info("U-CALL RESTORE").Set("request to transmit/send data", 0).
				Set("other party type identifier", 1).Set("other party ssi", 1001).Set("basic service information", 0)),
			"101 100 1 0 0 1" + call + "01110" + call + "0 01" + ssi1001 + "1 1 00000000 0",
		},
		"counts": {
			codec.Make("HOLD LOCATION CHANGE").Set("call on hold change", 2).Add("lost call identifier", 291, 291),
			"001100 01001 10 010" + call + call + "0",
		},
		"digits of each number": {
			codec.Make("CAD REQUEST").Set("ss-cad intercepting swmi call identifier", 291).Set("interception cause", 3).
				Set("calling party address type", 3).Add(digit, 1, 2).Set("called party address type", 3).Add(digit, 12),
			"000110 01011" + call + "00011 1 1 11 00010 0001 0010 1 11 00001 1100 00000 0",
		},
		"type 2 list": {
			codec.Make("CAD ACTIVATE").Set("restricted user address type", 1).Set("restricted user ssi", 1001).
				Set("dispatcher address type", 1).Set("dispatcher ssi", 1004),
			"000110 00010 0001 01" + ssi1001 + "1 1 0001 01" + ssi1004 + "0",
		},
		"mask of the first user": {
			activateAck(1001, 1004).Set("multiple user mask", 1),
			"000110 00011 1111 01" + ssi1001 + "01" + ssi1004 + "1 0001 1 0",
		},
		"forced framing": {info("U-INFO").Set("o-bit", 1), uInfo + "1 0 0"},
	} {
		if got := encode(t, std, c.pdu); got != bits(t, c.want) {
			t.Errorf("%s:\n got %s\nwant %s", name, got, bits(t, c.want))
		}
	}
}

func TestEncodeErrors(t *testing.T) {
	fifteen := make([]uint64, 15)
	for want, p := range map[string]*codec.PDU{
		`did you mean "D-INFO"`:                codec.Make("D-INF"),
		`did you mean "call identifier"`:       codec.Make("D-INFO").Set("call ident", 1),
		"disconnect cause is missing":          info("D-RELEASE"),
		"16384 does not fit in 14 bits":        info("D-INFO").Set("call identifier", 1<<14),
		"call identifier = 7 is left unused":   info("D-INFO").Add("call identifier", 7),
		"routeing = 1 (end swmi) is left":      codec.Make("U-FACILITY").With(codec.Make("CW ACTIVATE").Set("routeing", 1)),
		"cannot carry an SS PDU":               codec.Make("D-RESTORE-ACK").With(codec.Make("CW INVOKE")),
		"cannot carry an SDU":                  info("D-INFO").Carrying(info("D-INFO")),
		"only a CMCE PDU can be an SDU":        codec.Make("U-RESTORE").Carrying(codec.Make("CW INVOKE")),
		"D-INFO: U-INFO: is not an SS PDU":     info("D-INFO").With(info("U-INFO")),
		"can count up to 14":                   codec.Make("CAD DEACTIVATE").Add("restricted user address type", fifteen...),
		"would need 16777216 bits":             activateAck(0, 1<<24-1).Set("multiple user mask", 1),
		"16 does not fit in 4 bits":            activateAck(1, 4).Set("multiple user mask", 16),
		"has no length":                        activateAck(4, 1).Set("multiple user mask", 1),
		"give it as bits":                      info("U-TX CEASED").Set("dm-ms address", 5),
		"length indicator = 2048 does not fit": info("D-INFO").With(codec.Raw(bits(t, strings.Repeat("1", 2048)))),
		"no PDU":                               nil,
	} {
		if _, err := std.Encode(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFramingIsDerivedAgainAfterAnEdit(t *testing.T) {
	success := bits(t, dInfo+"1 0000000000 1 0011 00000001101 001100 01000 1 0 0")
	original := decode(t, codec.Down, success)
	p := original.Clone()
	p.Set("notification indicator", 11).SS[0].Set("invocation result", 0).Set("invocation failure cause", 3)
	if got := encode(t, std, p); got != bits(t, dInfo+"1 0000000 1 001011 00 1 0011 00000001111 001100 01000 0 11 0 0") {
		t.Errorf("after adding: %s", got)
	}
	p.Delete("notification indicator").SS = nil
	if got := encode(t, std, p); got != bits(t, dInfo+"0") {
		t.Errorf("after deleting: %s", got)
	}
	if got := encode(t, std, original); got != success {
		t.Errorf("editing the clone changed the original to %s", got)
	}
}

func TestAnSSPDULeavesItsRouteingBehind(t *testing.T) {
	p := decode(t, codec.Up, bits(t, uInfo+"1 0 1 0011 00000001110 01 001100 00111 0 0"))
	if got := encode(t, std, p.SS[0]); got != bits(t, "001100 00111 0") {
		t.Errorf("got %s", got)
	}
}

func TestDialects(t *testing.T) {
	invoke := info("U-INFO").With(codec.Make("HOLD INVOKE"))
	intercepted := codec.Make("D-FACILITY").With(codec.Make("CAD INTERCEPTED").Set("interception cause", 1))
	for name, c := range map[string]struct {
		dialect codec.Dialect
		dir     codec.Direction
		pdu     *codec.PDU
		want    string
	}{
		"G1":             {codec.Dialect{NoSSOBit: true}, codec.Up, invoke, uInfo + "1 0 1 0011 00000001101 00 001100 00111 0"},
		"G1 with type 2": {codec.Dialect{NoSSOBit: true}, codec.Down, intercepted, "010 10000 0001 00000010001 000110 01010 00001 0 0"},
		"G2":             {codec.Dialect{NoFacilityRouteing: true}, codec.Up, invoke, uInfo + "1 0 1 0011 00000001100 001100 00111 0 0"},
		"D1": {
			codec.Dialect{PDUTypes: map[string]int{"CAD INTERCEPTED": 13, "CAD ACCEPTED": 10}},
			codec.Down, intercepted, "010 10000 0001 00000010001 000110 01101 00001 0 0",
		},
	} {
		dialect, err := codec.New(c.dialect)
		if err != nil {
			t.Fatal(err)
		}
		got := encode(t, dialect, c.pdu)
		p, err := dialect.Decode(c.dir, got)
		if got != bits(t, c.want) || err != nil || p.SS[0].Name != c.pdu.SS[0].Name {
			t.Errorf("%s: %s decodes as %+v, %v", name, got, p, err)
		}
	}
}

func TestBadRenumbering(t *testing.T) {
	for want, types := range map[string]map[string]int{
		`did you mean "CAD ACTIVATE"`:                    {"CAD ACTIVAT": 20},
		"must be 2 to 31":                                {"CAD ACTIVATE": 32},
		"CAD ACTIVATE and CAD DEFINE both have PDU type": {"CAD ACTIVATE": 6},
		"D-INFO cannot be renumbered":                    {"D-INFO": 20},
		"CAD NOT SUPPORTED cannot be renumbered":         {"CAD NOT SUPPORTED": 20},
	} {
		if _, err := codec.New(codec.Dialect{PDUTypes: types}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
