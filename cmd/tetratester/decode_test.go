package main

import (
	"strings"
	"testing"
)

const holdInvokeAckHex = "45048c801301a62200"

func TestDecodeShowsOffsetsMeaningsAndViolations(t *testing.T) {
	stdout, _, status := cli("", "decode", "--dir", "down", holdInvokeAckHex, "010 00110 00000000000001 11111 0")
	for _, want := range []string{
		"8-21   call identifier = 291", "HOLD INVOKE ACK", "62     invocation result = 1 (successful)",
		"violation: D-RELEASE: disconnect cause = 31 is a reserved value, at bit 22",
	} {
		if status != 0 || !strings.Contains(stdout, want) {
			t.Errorf("status %d, and no %q in\n%s", status, want, stdout)
		}
	}
}

func TestDecodeGoesOnAfterABadPDU(t *testing.T) {
	stdout, _, status := cli("4504\n\n"+holdInvokeAckHex+"\n", "decode", "--dir", "down", "--json")
	lines := strings.Split(strings.TrimSpace(stdout), "\n")
	if status != exitUsage || len(lines) != 2 ||
		!strings.HasPrefix(lines[0], `{"error":"D-INFO: call identifier at bit 8`) ||
		!strings.HasPrefix(lines[1], `{"pdu":"D-INFO","ss":["HOLD INVOKE ACK"],"fields":[`) {
		t.Errorf("status %d:\n%s", status, stdout)
	}
}

func TestDecodeFlags(t *testing.T) {
	for want, args := range map[string][]string{
		"give --dir":         {holdInvokeAckHex},
		"HOLD INVOKE\n":      {"--dir", "up", "--ss", "--no-ss-o-bit", "001100 00111"},
		"CAD ACCEPTED\n":     {"--dir", "down", "--ss", "--pdu-type", "CAD ACCEPTED=31", "000110 11111 0"},
		"= 1 (activated)":    {"--element", "CW-ISI-PROFILE", "1"},
		"both have PDU type": {"--dir", "up", "--pdu-type", "CAD ACCEPTED=2", "00"},
	} {
		if stdout, stderr, _ := cli("", append([]string{"decode"}, args...)...); !strings.Contains(stdout+stderr, want) {
			t.Errorf("%q: no %q in\n%s%s", args, want, stdout, stderr)
		}
	}
}

func TestDecodeTakesOctetsPastedWithoutQuotes(t *testing.T) {
	want, _, _ := cli("", "decode", "--dir", "down", "501018b000")
	for _, pasted := range []string{"50 10 18 B0 00", "0x50, 0x10, 0x18, 0xb0, 0x00"} {
		expectCLI(t, strings.Fields("decode --dir down "+pasted), 0, want)
	}
}
