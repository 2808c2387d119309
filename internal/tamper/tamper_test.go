package tamper_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/tamper"
)

// accepted is D-INFO on call 291, with a positive HOLD INVOKE ACK.
var accepted = adapters.Message{Op: adapters.OpAir, SSI: 1001, Bits: 65, Hex: "45048c801301a62200"}

var report = adapters.Message{Op: adapters.OpPrimitive, Name: "TNSS-HOLD-INTERROGATE ACK indication", Params: adapters.Params{
	"interrogation_result": "successful", "number_of_calls_on_hold": 2,
	"calls": []any{adapters.Params{"call_identifier": 5}, adapters.Params{"call_identifier": 6, "other_party_ssi": 9}},
}}

var migration = adapters.Message{
	Op: adapters.OpISI, Peer: "north", Link: "t1", PSS1: "CONNECT", Name: "CALL RESTORE PREPARED",
	ROSE:     []adapters.APDU{{Type: adapters.ReturnResult, InvokeID: 4, Bits: 12, Hex: "3160"}},
	Facility: adapters.Params{"source_entity": "endPINX"},
}

func open(m adapters.Message) *tamper.Message {
	return tamper.Open(codec.Standard(), adapters.RoleSwMI, m, true)
}

func seal(t *testing.T, m *tamper.Message) adapters.Message {
	t.Helper()
	sealed, err := m.Seal()
	if err != nil {
		t.Fatal(err)
	}
	return sealed
}

func TestUneditedMessagesStayAsTheyAre(t *testing.T) {
	for _, m := range []adapters.Message{
		accepted, report, migration,
		{Op: adapters.OpFlow, SSI: 7, Name: "CCBS-CANCEL", Params: adapters.Params{"ccbsi": 3}},
		{Op: adapters.OpAir, SSI: 7, Bits: 9, Hex: "4500"},
		{Op: adapters.OpReset, Role: adapters.RoleMS, Setup: &adapters.Setup{SSI: 1}},
	} {
		if sealed := seal(t, open(m)); !reflect.DeepEqual(sealed, m) {
			t.Errorf("got %+v, want %+v", sealed, m)
		}
	}
}

func TestEdits(t *testing.T) {
	set := func(element, value string) func(*tamper.Message) error {
		return func(m *tamper.Message) error { return m.Set(element, value) }
	}
	recarry := func(name string) func(*tamper.Message) error {
		return func(m *tamper.Message) error { return m.Recarry(name) }
	}
	for name, test := range map[string]struct {
		from adapters.Message
		edit func(*tamper.Message) error
		want tamper.Filter
	}{
		"a cause is added": {accepted, set("invocation result", "unsuccessful"), tamper.Filter{"invocation failure cause = 0"}},
		"an option":        {accepted, set(tamper.Notification, "11"), tamper.Filter{"notification indicator = put on hold", "HOLD *"}},
		"the addressee":    {accepted, set(tamper.Party, "5"), tamper.Filter{"party = 5", "call identifier = 291"}},
		"the carrier":      {accepted, recarry("D-RELEASE"), tamper.Filter{"D-RELEASE", "not D-INFO", "call identifier = 291", "HOLD INVOKE ACK"}},
		"a parameter": {report, set("interrogation result", "unsuccessful"),
			tamper.Filter{"interrogation failure cause = any reason", "call identifier = 6"}},
		"a member":    {report, set("other party ssi", tamper.Absent), tamper.Filter{"other party ssi = absent", "call identifier = 5"}},
		"an array":    {report, set("calls", tamper.Absent), tamper.Filter{"call identifier = absent"}},
		"an APDU":     {migration, set(tamper.APDU, "invoke"), tamper.Filter{"ROSE invoke", "HOLD MIGRATION ACK", "invoke id = 4"}},
		"an ANF PDU":  {migration, recarry("INFO DEMAND"), tamper.Filter{"PSS1 FACILITY", "link = t1", "source entity = endPINX"}},
		"a new rider": {migration, func(m *tamper.Message) error { return m.Attach("ROSE reject") }, tamper.Filter{"ROSE reject"}},
	} {
		m := open(test.from)
		if err := test.edit(m); err != nil {
			t.Fatal(name, err)
		}
		if !test.want.Matches(open(seal(t, m))) || test.want.Matches(open(test.from)) {
			t.Errorf("%s: %v does not tell %+v from the original", name, test.want, seal(t, m))
		}
	}
}

func TestOthersAreLegal(t *testing.T) {
	m := open(accepted)
	if err := m.Set("invocation failure cause", "not subscribed"); err != nil {
		t.Fatal(err)
	}
	if others := m.All("invocation failure cause")[0].Others(); !slices.Equal(others, []string{"0", "3"}) {
		t.Errorf("got %v, though 2 is reserved", others)
	}
}

func TestMistakesAreNamed(t *testing.T) {
	m := open(accepted)
	for want, err := range map[string]error{
		"has no colour":            m.Set("colour", "1"),
		`has no value "perhaps"`:   m.Set("invocation result", "perhaps"),
		`no message "D-NEWS"`:      m.Recarry("D-NEWS"),
		`no rider "D-INFO"`:        m.Attach("D-INFO"),
		`did you mean "D-RELEASE"`: tamper.Filter{"not D-INFO or D-RELAESE"}.Check(),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
