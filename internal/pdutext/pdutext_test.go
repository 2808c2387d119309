package pdutext

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

const (
	call       = "00000100100011"
	dInfo      = "01000101" + call + "00"
	holdAck    = dInfo + "1" + "0000000000" + "1001100000001101" + "001100" + "01000" + "10" + "0"
	holdRefuse = dInfo + "1" + "0000000000" + "1001100000001111" + "001100" + "01000" + "0010" + "0"
)

func down(b codec.Bits) (*codec.PDU, error) { return codec.Standard().Decode(codec.Down, b) }

// encoded returns the bits of a PDU, or the first error, as text.
func encoded(p *codec.PDU, err error) string {
	var bits codec.Bits
	if err == nil {
		bits, err = codec.Standard().Encode(p)
	}
	if err != nil {
		return err.Error()
	}
	return bits.String()
}

func jsonOf(t *testing.T, text string) string {
	t.Helper()
	line, err := json.Marshal(NewLine(Decode(text, down)))
	if err != nil {
		t.Fatal(err)
	}
	return string(line)
}

func TestOnlyHexMayBePadded(t *testing.T) {
	for text, want := range map[string]string{
		"45 04 8c 00":    dInfo + "0",
		"0x45048C0":      dInfo + "0",
		"45 04 8c 01":    "7 bits left over",
		"45 04 8c 00 00": "15 bits left over",
		dInfo + "00":     "1 bit left over",
	} {
		if got := encoded(Decode(text, down)); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestJSONRoundTrips(t *testing.T) {
	for name, bits := range map[string]string{
		"SS PDU":        holdAck,
		"empty options": dInfo + "1" + "0000000000" + "0",
		"misordered":    dInfo + "1" + "0000000000" + "1111100000001000" + "00000001" + "1100100000000011" + "001" + "0",
		"long contents": "01001111" + strings.Repeat("011", 40),
		"other service": "010100000001" + "00000001110" + "010110" + "00111" + "001" + "0",
		"SDU":           "1011000" + holdAck[3:],
	} {
		if got := encoded(FromJSON(jsonOf(t, bits))); got != bits {
			t.Errorf("%s: %s, want %s", name, got, bits)
		}
	}
}

func TestEditedJSON(t *testing.T) {
	const result = `"width":1,"value":1,"meaning":"successful","ss":0}`
	line := jsonOf(t, holdAck)
	for replacement, want := range map[string]string{
		`"value":0},{"name":"invocation failure cause","value":1}`: holdRefuse,
		`"value":0}`:        "invocation failure cause is missing",
		`"value":-1}`:       "out of range",
		`"ss":0}`:           `"value" is missing`,
		`"value":1,"ss":1}`: `"ss" lists 1`,
	} {
		if got := encoded(FromJSON(strings.Replace(line, result, replacement, 1))); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", replacement, got, want)
		}
	}
}

func TestFromWords(t *testing.T) {
	for words, want := range map[string]string{
		"d-info;Call Identifier=0291;HOLD INVOKE ACK;invocation result=successful":      holdAck,
		"D-RESTORE-ACK;D-INFO;call identifier=0x123;RAW;contents=001100 01000 1 0":      "1011000" + holdAck[3:],
		"HOLD LOCATION CHANGE;call on hold change=lost;lost call identifier=291, dummy": "0011000100110010" + call + "000000000000000",
		"HOLD INVOKE ACK;invocation result=success":                                     `did you mean "successful"`,
		"HOLD INVOKE ACK;invocation reslt=1":                                            `did you mean "invocation result"`,
		"HOLD INVOK":                                                                    `did you mean "HOLD INVOKE"`,
		"call identifier=1":                                                             "must follow the name of a PDU",
	} {
		if got := encoded(FromWords(strings.Split(words, ";"))); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", words, got, want)
		}
	}
}

func TestLines(t *testing.T) {
	var got []string
	collect := func(_ int, line string) error {
		got = append(got, line)
		return nil
	}
	const utf16 = "\xff\xfe#\x00\n\x004\x005\x00\r\x00\n\x00\n\x00"
	if err := Lines(strings.NewReader(utf16), collect); err != nil || len(got) != 1 || got[0] != "45" {
		t.Errorf("%q, %v", got, err)
	}
	if err := Lines(strings.NewReader(strings.Repeat("0", maxLine+1)), collect); err == nil || !strings.Contains(err.Error(), "line 1 is longer") {
		t.Errorf("an endless line gives %v", err)
	}
}

func TestAMaskNamesThePlacesThatItMarks(t *testing.T) {
	bits, _ := codec.FromHex("5010c630cd0003e94000fa9000fa1e80", 123)
	ack, err := codec.Standard().Decode(codec.Down, bits)
	if want := "multiple user mask = 0b110 (users by place: 2, 3)"; err != nil || !strings.Contains(Tree(ack), want) {
		t.Errorf("%v, and no %q in\n%s", err, want, Tree(ack))
	}
}
