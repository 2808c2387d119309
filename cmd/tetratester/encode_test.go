package main

import (
	"strings"
	"testing"
)

func TestEncodeShortForm(t *testing.T) {
	stdout, stderr, status := cli("", "encode", "--hex", "D-INFO", "call identifier=291", "HOLD INVOKE ACK", "invocation result=successful")
	if status != 0 || stdout != holdInvokeAckHex+"\n" {
		t.Errorf("status %d: %s%s", status, stdout, stderr)
	}
	if _, stderr, status = cli("", "encode", "D-INFO"); status != exitUsage || !strings.Contains(stderr, "call identifier is missing") {
		t.Errorf("status %d: %s", status, stderr)
	}
}

func TestEncodeInvertsDecode(t *testing.T) {
	lines, _, _ := cli("", "decode", "--dir", "down", "--json", "4504", holdInvokeAckHex)
	stdout, stderr, status := cli(lines, "encode", "--hex")
	if status != exitUsage || stdout != holdInvokeAckHex+"\n" || !strings.Contains(stderr, "line 1: this PDU did not decode") {
		t.Errorf("status %d: %s%s", status, stdout, stderr)
	}
}

func TestEncodeLists(t *testing.T) {
	all, _, _ := cli("", "encode", "--list")
	one, _, _ := cli("", "encode", "--list", "HOLD INVOKE ACK")
	if !strings.Contains(all, "CAD DEFINE ACK") || !strings.Contains(one, "3 maximum reached") {
		t.Errorf("%s\n%s", all, one)
	}
}
