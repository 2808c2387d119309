package hold

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

const interrogateAckIndication = "TNSS-HOLD-INTERROGATE ACK indication"

// interrogate is 5.4.1.1.2.
func (t *terminal) interrogate() error {
	if err := t.Need("ms.hold.interrogation"); err != nil {
		return err
	}
	t.interrogations++
	t.SendFacility(ms.SameSwMI, sim.Carry(codec.Make("HOLD INTERROGATE")))
	return nil
}

func (t *terminal) interrogateAck(pdu *codec.PDU) {
	if pdu.Value("interrogation result") == 0 {
		t.interrogationFailed(failureCause(pdu.Value("interrogation failure cause")))
		return
	}
	calls := []any{}
	var call adapters.Params
	for _, f := range pdu.Fields {
		switch f.Name {
		case "call identifier":
			call = adapters.Params{"call_identifier": int(f.Value)}
			calls = append(calls, call)
		case "affected user ssi":
			call["other_party_ssi"] = int(f.Value)
		case "affected user extension":
			call["other_party_extension"] = int(f.Value)
		case "external subscriber number digit":
			call["external_number"] = call.Text("external_number") + sim.Number(f.Value)
		}
	}
	t.interrogations = max(0, t.interrogations-1)
	t.Indicate(interrogateAckIndication, adapters.Params{
		"interrogation_result": "successful", "number_of_calls_on_hold": len(calls), "calls": calls,
	})
}

func (t *terminal) interrogationFailed(cause string) {
	t.interrogations = max(0, t.interrogations-1)
	t.Indicate(interrogateAckIndication, adapters.Params{
		"interrogation_result": "unsuccessful", "interrogation_failure_cause": cause, "number_of_calls_on_hold": 0,
	})
}

// listHeld is the SwMI's INTERROGATE ACK (5.4.2.1.2, 5.4.2.2.4).
func (n *network) listHeld(u *swmi.User) *codec.PDU {
	ack := codec.Make("HOLD INTERROGATE ACK").Set("interrogation result", sim.Bit(u.Subscribes(n)))
	if !u.Subscribes(n) {
		return ack.Set("interrogation failure cause", notSubscribed)
	}
	held := n.held.Calls(u)
	for _, l := range held[:min(len(held), sim.MaxListed)] {
		other := l.Other().Party
		ack.Add("call identifier", uint64(l.ID))
		if other.Restricted {
			ack.Add("address type of affected user", restricted)
			continue
		}
		// Table 8, note 5; and a bare SSI would be read as one of this SwMI.
		foreign := other.MNI != u.MNI || other.MNI != n.Setup.MNI
		ack.Add("address type of affected user", withExtension*sim.Bit(foreign)|withNumber*sim.Bit(other.Number != ""))
		ack.Add("affected user ssi", uint64(other.SSI))
		if foreign {
			ack.Add("affected user extension", uint64(other.MNI))
		}
		sim.AddNumber(ack, other.Number)
	}
	return ack
}
