package codec_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

// inFacility puts SS PDUs, given as text, in a U- or D-FACILITY.
func inFacility(t *testing.T, dir codec.Direction, ss ...string) codec.Bits {
	t.Helper()
	p := codec.Make(map[codec.Direction]string{codec.Up: "U-FACILITY", codec.Down: "D-FACILITY"}[dir])
	for _, text := range ss {
		p.With(codec.Raw(bits(t, text)))
	}
	return encode(t, std, p)
}

func TestErrorsNameTheElementAndOffset(t *testing.T) {
	for _, c := range []struct {
		bits string
		want codec.Error
	}{
		{"01", codec.Error{PDU: "PDU", Element: "protocol discriminator"}},
		{"011 00000", codec.Error{PDU: "PDU", Element: "protocol discriminator"}},
		{"010 001", codec.Error{PDU: "CMCE PDU", Element: "pdu type", Offset: 3}},
		{"010 00101 0000", codec.Error{PDU: "D-INFO", Element: "call identifier", Offset: 8}},
		{dInfo + "0 0", codec.Error{PDU: "D-INFO", Element: "end", Offset: 25}},
		{dInfo + "1 0000000000", codec.Error{PDU: "D-INFO", Element: "m-bit", Offset: 35}},
		{dInfo + "1 0000000000 1 0011 00000001101 001100", codec.Error{PDU: "D-INFO", Element: "facility", Offset: 51}},
		{"101 100 0 01110 00", codec.Error{PDU: "D-CALL RESTORE", Element: "call identifier", Offset: 12}},
	} {
		p, err := std.Decode(codec.Down, bits(t, c.bits))
		got, ok := errors.AsType[*codec.Error](err)
		if p != nil || !ok || got.PDU != c.want.PDU || got.Element != c.want.Element || got.Offset != c.want.Offset {
			t.Errorf("%s: got %v, %v; want the error %+v", c.bits, p, err, c.want)
		}
	}
}

func TestABrokenSSPDULeavesItsCarrier(t *testing.T) {
	p, err := std.Decode(codec.Down, inFacility(t, codec.Down, "001100 01000 0 1", "001011 01001 10 0"))
	if where, ok := errors.AsType[*codec.Error](err); !ok || where.Element != "invocation failure cause" || where.Offset != 35 {
		t.Errorf("error: %v", err)
	}
	if !slices.Equal(ssNames(p), []string{"HOLD INVOKE ACK", "CW INVOCATION FAILURE"}) {
		t.Fatalf("SS PDUs: %q", ssNames(p))
	}
	if _, has := p.SS[0].Get("invocation result"); has || !p.SS[0].Broken || p.SS[0].Value("ss pdu type") != 8 {
		t.Errorf("the first should be only a header: %+v", p.SS[0])
	}
	if p.SS[1].Broken || p.SS[1].Value("invocation failure cause") != 2 {
		t.Errorf("the second should be sound: %+v", p.SS[1])
	}
}

func TestNamesFromHeaders(t *testing.T) {
	for _, c := range []struct {
		dir        codec.Direction
		bits, want string
	}{
		{codec.Down, "010 01111 1100101", "D-SDS-DATA"},
		{codec.Up, "010 01000 1100101", "U-STATUS"},
		{codec.Up, "001 0001 0", "U-ITSI DETACH"},
		{codec.Up, "001 0111 000", "MM PDU"},
		{codec.Down, "100 0000", "SNDCP PDU"},
		{codec.Down, "101 101 11 0", "D-RESTORE-FAIL"},
		{codec.Up, "010 11111 10001 1" + call + "00000110 00000011 101 0", "FUNCTION NOT SUPPORTED"},
	} {
		if p := decode(t, c.dir, bits(t, c.bits)); p.Name != c.want || len(p.Violations()) > 0 {
			t.Errorf("%s is %s with %v, want %s", c.bits, p.Name, p.Violations(), c.want)
		}
	}
}

func TestSSNamesFromHeaders(t *testing.T) {
	for _, c := range []struct {
		dir        codec.Direction
		bits, want string
	}{
		{codec.Up, "010110 00111 1011", "SS PDU"},
		{codec.Down, "010110 00000 0", "SS NOT SUPPORTED"},
		{codec.Down, "100000 00000 0", "SS NOT SUPPORTED"}, // echoing a reserved SS type
		{codec.Down, "110000 00000111 1", "PROPRIETARY SS PDU"},
		{codec.Down, "001011 01011 0", "CW INVOKE ACK"},
		{codec.Down, "001100 01010 011 0", "HOLD MIGRATION"},
		{codec.Up, "001100 01011 0", "HOLD MIGRATION ACK"},
		{codec.Up, "001011 01110 011 0", "CW MIGRATION"},
		{codec.Down, "001011 01111 0", "CW MIGRATION ACK"},
		{codec.Down, "000110 00010 0", "CAD ISI PROBLEM"},
		{codec.Up, "000110 00010 0001 01" + ssi1001 + "0", "CAD ACTIVATE"},
	} {
		p, err := std.DecodeSS(c.dir, bits(t, c.bits))
		if err != nil || p.Name != c.want || len(p.Violations()) > 0 {
			t.Errorf("%s is %+v, %v; want %s", c.bits, p, err, c.want)
		}
	}
}

// wantViolation wants one violation, about that element, or none for "".
func wantViolation(t *testing.T, p *codec.PDU, element string) {
	t.Helper()
	var got []string
	for _, v := range p.Violations() {
		got = append(got, v.Field.Name)
	}
	if strings.Join(got, ", ") != element {
		t.Errorf("violations %v, want those of %q", p.Violations(), element)
	}
}

func TestCarrierViolations(t *testing.T) {
	const (
		proprietary = " 1 1111 00000001000 00000001 "
		accepted    = " 1 0011 00000001100 000110 01101 0 "
		accept      = "001 0101 000 1 00000 "
	)
	for name, c := range map[string]struct {
		dir           codec.Direction
		bits, element string
	}{
		"reserved value":    {codec.Down, "010 00110" + call + "11000 0", "disconnect cause"},
		"reserved speech":   {codec.Up, "010 00010" + call + "0 0 1 1 00000001 0", "basic service information"},
		"reserved PDU type": {codec.Up, "010 00001 0", "pdu type"},
		"fixed bit":         {codec.Up, "010 00000" + call + "0 0 0", "reserved"},
		"empty options":     {codec.Up, uInfo + "1 0 0", "o-bit"},
		"empty MLE options": {codec.Up, "101 100 1 000", "o-bit"},
		"misordered":        {codec.Down, dInfo + "1 0000000000" + proprietary + accepted + "0", "element identifier"},
		"ordered":           {codec.Down, dInfo + "1 0000000000" + accepted + accepted + proprietary + "0", ""},
		"MM table order":    {codec.Down, accept + "1 0101 00000000001 0 1 0001 00000000001 0 0", ""},
		"MM in no order":    {codec.Down, accept + "1 0101 00000000001 0 1 0011 00000000001 0 0", "element identifier"},
		"unknown type 3":    {codec.Up, uInfo + "1 0 1 1001 00000000011 101 0", ""},
		"length 0":          {codec.Up, uInfo + "1 0 1 1001 00000000000 0", "length indicator"},
		"unfit type 3":      {codec.Up, uInfo + "1 0 1 1111 00000000011 101 0", "type 3 element 15"},
		"empty facility":    {codec.Down, "010 10000 0000 0", "number of ss pdus"},
		"only proprietary":  {codec.Down, "010 10000 0000 1" + proprietary + "0", ""},
		"in an SDU":         {codec.Up, "101 100 0 01110" + call + "0 01" + ssi1001 + "0", "basic service information"},
		"25 digits": {
			codec.Down, "010 01011" + call + "00 0 0 0 1 00 1 0010 00001100100" + strings.Repeat("0001", 25) + "0",
			"external subscriber number digit",
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := decode(t, c.dir, bits(t, c.bits))
			wantViolation(t, p, c.element)
			checkInverse(t, std, p, bits(t, c.bits))
		})
	}
}

func TestSSViolations(t *testing.T) {
	const oneUser = " 0001 01" + ssi1001
	for name, c := range map[string]struct {
		dir           codec.Direction
		bits, element string
	}{
		"reserved cause":      {codec.Down, "001100 01000 0 10 0", "invocation failure cause"},
		"unassigned PDU type": {codec.Up, "001100 01100 0", "ss pdu type"},
		"reserved PDU type":   {codec.Up, "010110 00011 0", "ss pdu type"},
		"reserved SS type":    {codec.Up, "100000 00101 0", "ss type"},
		"proprietary":         {codec.Up, "111111 00011 0", ""},
		"wrong way":           {codec.Up, "001100 01000 1 0", "ss pdu type"},
		"ISI PDU on air":      {codec.Down, "001100 01011 0", "ss pdu type"},
		"calls on failure":    {codec.Down, "001100 00110 0 1 001" + call + "111 0", "number of calls on hold"},
		"no digits":           {codec.Down, "001100 00110 1 001" + call + "010" + ssi1001 + "00000 0", "external number length indicator"},
		"none changed":        {codec.Down, "001100 01001 01 000 0", "number of call identifiers changed"},
		"none lost":           {codec.Down, "001011 01101 10 000 0", "number of waiting calls lost"},
		"none waiting":        {codec.Up, "001011 01100 000 0", "number of waiting calls"},
		"reserved cause bit":  {codec.Down, "000110 01010 10001 0", "interception cause"},
		"nobody to activate":  {codec.Up, "000110 00010 0000 0", "range type for restricted user"},
		"external user":       {codec.Up, "000110 01000 11 0", "restricted user address type"},
		"reversed range":      {codec.Up, "000110 00100 1111 01" + ssi1004 + "01" + ssi1001 + "0", "restricted user ssi"},
		"empty mask":          {codec.Down, "000110 00011" + oneUser + "1 0 1 0", "multiple user mask"},
		"list on failure":     {codec.Down, "000110 01001" + oneUser + "0 0 001 1 0 0 0 1 0000 0", "range type for restricted area"},
	} {
		t.Run(name, func(t *testing.T) { wantViolation(t, decode(t, c.dir, inFacility(t, c.dir, c.bits)), c.element) })
	}
}

func TestAMaskOverSixteenMillionCostsNothing(t *testing.T) {
	in := bits(t, "000110 00011 1111 01"+strings.Repeat("0", 24)+"01"+strings.Repeat("1", 24)+"1 1010 1 0")
	var err error
	allocations := testing.AllocsPerRun(10, func() { _, err = std.DecodeSS(codec.Down, in) })
	if where, ok := errors.AsType[*codec.Error](err); !ok || where.Element != "multiple user mask" || allocations > 40 {
		t.Errorf("%v, after %v allocations", err, allocations)
	}
}

func TestElements(t *testing.T) {
	p, err := std.DecodeElement("CAD PROFILE", bits(t, "01"+ssi1001+"1 0 01 10 1 0 0 0 1 0001 0111"))
	if err != nil || p.Value("restricted area") != 7 || p.Value("basic service restriction - calling party") != 2 {
		t.Errorf("%+v, %v", p, err)
	}
	if p, err = std.DecodeElement("CW-ISI-PROFILE", bits(t, "1")); err != nil || p.Value("activation state") != 1 {
		t.Errorf("%+v, %v", p, err)
	}
	if _, err = std.DecodeElement("D-INFO", bits(t, dInfo+"0")); err == nil {
		t.Error("D-INFO decodes as an element")
	}
}
