package tester

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
)

func TestReadJudgesFlows(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	c, err := codec.New(profile.Dialect())
	if err != nil {
		t.Fatal(err)
	}
	type params = adapters.Params
	alone := func(name string, p params) adapters.Message {
		return adapters.Message{Op: adapters.OpFlow, SSI: 1001, Name: name, Params: p}
	}
	clearing := func(carrier, name string, p params) adapters.Message {
		bits, err := c.Encode(codec.Make(carrier).Set("call identifier", 7).Set("disconnect cause", 2))
		if err != nil {
			t.Fatal(err)
		}
		return adapters.Message{Op: adapters.OpAir, Bits: bits.Len(), Hex: bits.Hex(), Flows: []adapters.Flow{{Name: name, Params: p}}}
	}
	isi := func(link, name string, p params) adapters.Message {
		return adapters.Message{Op: adapters.OpISI, Link: link, PSS1: "FACILITY", Flows: []adapters.Flow{{Name: name, Params: p}}}
	}
	answer := func(more params) adapters.Message {
		more["call_identifier"], more["user_b_ssi"] = 7, 1002
		more["basic_service_information"], more["call_priority"], more["area_selection"] = 0, 0, 0
		return alone("CCBS-REQUEST-ACK", more)
	}
	one := params{"ccbsi": 1}
	failed := params{"ccbsi": 1, "failure_cause": "user busy", "request_maintained": true}
	listed := []any{params{"ccbsi": 1, "user_b_ssi": 1002}}

	for name, test := range map[string]struct {
		from  adapters.Message
		fault string
	}{
		"alone on the air":          {alone("CCBS-RECALL", one), ""},
		"alone on the ISI":          {isi("", "CCBS-FREE-NOTIFICATION", one), ""},
		"on its carrier":            {clearing("D-RELEASE", "CCBS-FAILED", failed), ""},
		"without its carrier":       {alone("CCBS-FAILED", failed), "with D-DISCONNECT or D-RELEASE, not alone"},
		"on a carrier":              {clearing("D-RELEASE", "CCBS-RECALL", one), "alone, not with D-RELEASE"},
		"on a call's link":          {isi("r1", "CCBS-FREE-NOTIFICATION", one), "alone, not with PSS1 FACILITY"},
		"an air flow on the ISI":    {isi("", "CCBS-RECALL", one), "over the air only"},
		"an ISI flow on the air":    {alone("CCBS-FREE-NOTIFICATION", one), "between SwMIs only"},
		"a terminal's flow":         {alone("CCBS-CANCEL", one), "direction"},
		"no mandatory element":      {alone("CCBS-RECALL", nil), "ccbsi is missing"},
		"accepted, no CCBSI":        {answer(params{"result": "accepted"}), "ccbsi is missing"},
		"accepted, with a cause":    {answer(params{"result": "accepted", "ccbsi": 1, "reject_cause": "other"}), "reject_cause is present"},
		"rejected, no cause":        {answer(params{"result": "rejected"}), "reject_cause is missing"},
		"rejected, no CCBSI":        {answer(params{"result": "rejected", "reject_cause": "other"}), ""},
		"rejected, with a CCBSI":    {answer(params{"result": "rejected", "reject_cause": "other", "ccbsi": 1}), ""},
		"a cause and a list":        {alone("CCBS-LIST-ACK", params{"reject_cause": "other", "requests": listed}), "requests is present"},
		"a cause and an empty list": {alone("CCBS-LIST-ACK", params{"reject_cause": "other", "requests": []any{}}), ""},
	} {
		e := Read(c, adapters.RoleSwMI, test.from, true)
		if e.portFault != "" || (e.flowFault == "") != (test.fault == "") || !strings.Contains(e.flowFault, test.fault) {
			t.Errorf("%s: the faults are %q and %q, want only %q", name, e.flowFault, e.portFault, test.fault)
		}
	}
}

func TestAMistypedElementIsTheShimsFault(t *testing.T) {
	for ccbsi, shims := range map[any]bool{"1": true, true: true, 1.5: true, -1: false} {
		m := adapters.Message{Op: adapters.OpFlow, Name: "CCBS-RECALL", Params: adapters.Params{"ccbsi": ccbsi}}
		if e := Read(codec.Standard(), adapters.RoleSwMI, m, true); (e.portFault != "") != shims || (e.flowFault != "") == shims {
			t.Errorf("%#v: the port's fault is %q, and the flow's %q", ccbsi, e.portFault, e.flowFault)
		}
	}
}

func TestAFlowStandsForTheIUTsOwnCoding(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	c, err := codec.New(profile.Dialect())
	if err != nil {
		t.Fatal(err)
	}
	list := []adapters.Flow{{Name: "CCBS-LIST"}}
	for name, test := range map[string]struct {
		ssType  uint64
		flows   []adapters.Flow
		summary string
	}{
		"CCBS with its flow": {13, list, "U-FACILITY with CCBS-LIST"},
		"CCBS, untranslated": {13, nil, "U-FACILITY with SS PDU"},
		"some other service": {22, list, "U-FACILITY with SS PDU and CCBS-LIST"},
	} {
		bits, err := c.Encode(codec.Make("U-FACILITY").With(codec.Make("SS PDU").Set("ss type", test.ssType).Set("ss pdu type", 9)))
		if err != nil {
			t.Fatal(err)
		}
		m := adapters.Message{Op: adapters.OpAir, Bits: bits.Len(), Hex: bits.Hex(), Flows: test.flows}
		if got := Read(c, adapters.RoleMS, m, true).Summary(); got != test.summary {
			t.Errorf("%s is read as %q, want %q", name, got, test.summary)
		}
	}
}

func TestASummaryNamesThePSS1MessageOnlyIfItDiffers(t *testing.T) {
	for want, m := range map[string]adapters.Message{
		"SETUP":                   {Op: adapters.OpISI, Name: "SETUP", PSS1: "SETUP"},
		"INFO DEMAND in FACILITY": {Op: adapters.OpISI, Name: "INFO DEMAND", PSS1: "FACILITY"},
	} {
		if got := Read(codec.Standard(), adapters.RoleSwMI, m, true).Summary(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
