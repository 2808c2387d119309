package referencetest

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
)

// mandatory are the type 1 elements that PDU gives a value, with that value:
// a clear, simplex, individual speech call with hook signalling and no talker.
var mandatory = map[string]uint64{
	"hook method selection": 1, "simplex/duplex selection": 0, "request to transmit/send data": 1,
	"transmission grant": 1, "transmission request permission": 0, "tx demand priority": 0,
	"encryption control": 0, "call queued": 0, "disconnect cause": 1,
	"area selection": 0, "clir control": 0, "request to append la": 0, "cipher control": 0,
}

// alsoMandatory are those that other PDUs have as type 2.
var alsoMandatory = map[string][]string{
	"U-SETUP":               {"basic service information", "call priority"},
	"D-SETUP":               {"basic service information", "call priority", "call time-out"},
	"U-CALL RESTORE":        {"basic service information"},
	"D-CONNECT":             {"call time-out", "call ownership"},
	"D-CONNECT ACKNOWLEDGE": {"call time-out"},
	"D-CALL PROCEEDING":     {"call time-out set-up phase"},
	"D-ALERT":               {"call time-out set-up phase"},
}

// PDU returns a complete basic call PDU with those SS PDUs. It has the call
// identifier id, if it has one at all.
func PDU(name string, id uint64, ss ...*codec.PDU) *codec.PDU {
	pdu := codec.Make(name).With(ss...)
	table, _ := codec.Lookup(name)
	for _, e := range table.Elements() {
		if value, ok := mandatory[e.Name]; ok {
			pdu.Set(e.Name, value)
		} else if e.Name == "call identifier" {
			pdu.Set(e.Name, id)
		}
	}
	for _, element := range alsoMandatory[name] {
		pdu.Set(element, 0)
	}
	return pdu
}

// Dial returns a U-SETUP to that SSI.
func Dial(ssi uint64) *codec.PDU {
	return PDU("U-SETUP", 0).Set("called party type identifier", 1).Set("called party ssi", ssi)
}

// Restore returns a U-RESTORE for that call.
func Restore(id uint64) *codec.PDU {
	return codec.Make("U-RESTORE").
		Carrying(PDU("U-CALL RESTORE", id).Set("other party type identifier", 1).Set("other party ssi", 0))
}

// Register makes a SwMI's user register, with that location update type.
func (b *Bench) Register(ssi uint32, updateType uint64) *Bench {
	b.t.Helper()
	return b.Air(ssi, PDU("U-LOCATION UPDATE DEMAND", 0).Set("location update type", updateType))
}

// Connect connects two local users of a SwMI. The called one's identifier is
// to be id, and so the caller's is the one before it.
func (b *Bench) Connect(caller, called uint32, id uint64) *Bench {
	b.t.Helper()
	return b.Air(caller, Dial(uint64(called))).Air(called, PDU("U-CONNECT", id))
}

// ISISetup returns the parameters of an ISI SETUP.
func ISISetup(caller, callerMNI, called, calledMNI int) adapters.Params {
	return Params("calling_party_ssi", caller, "calling_party_extension", callerMNI,
		"called_party_ssi", called, "called_party_extension", calledMNI,
		"communication_type", "individual", "hook_method", "hook", "simplex_duplex", "simplex")
}

// Call makes a terminal's user call Bob, and the SwMI connect the call.
func (b *Bench) Call(handle int, id uint64) *Bench {
	b.t.Helper()
	return b.Primitive("TNCC-SETUP request", "call", handle, "called_party_ssi", Bob,
		"communication_type", "individual", "hook_method", "hook", "simplex_duplex", "simplex").
		Air(Alice, PDU("D-CONNECT", id))
}

// Accept makes the SwMI accept a terminal's registration.
func (b *Bench) Accept() *Bench {
	b.t.Helper()
	return b.Air(Alice, codec.Make("D-LOCATION UPDATE ACCEPT").Set("location update accept type", 4))
}
