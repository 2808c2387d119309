package tester

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
)

func TestReadJudgesAProfileElement(t *testing.T) {
	read := func(binary string) *Event {
		bits, _ := codec.ParseBits(binary)
		m := adapters.Message{Op: adapters.OpISI, Peer: "north", Name: "CAD PROFILE", Bits: bits.Len(), Hex: bits.Hex()}
		return Read(codec.Standard(), adapters.RoleSwMI, m, true)
	}
	// Table 28: the SSI 5, activated, immediate, outgoing speech, and the O-bit.
	const user, rest = "01 000000000000000000000101", " 1 0 00 01 0"
	if e := read(user + rest); e.Head.Text("restricted user ssi") != "5" || e.undecodable != nil || e.portFault != "" || len(e.violations) > 0 {
		t.Errorf("a sound element reads as %+v", e)
	}
	if e := read(user); e.undecodable == nil {
		t.Error("a truncated element decodes")
	}
	if e := read("11" + rest); len(e.violations) == 0 {
		t.Error("a reserved address type is no violation")
	}
	if e := read(""); e.portFault == "" {
		t.Error("a message without its element keeps the port's rules")
	}
}
