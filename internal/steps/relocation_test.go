package steps

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/gherkin"
)

func TestHoldAndCallWaitingEachHaveAChangeBitMap(t *testing.T) {
	for _, pdu := range []string{"HOLD LOCATION CHANGE", "CW LOCATION CHANGE ACK"} {
		if name, err := changeBitMap(pdu); err != nil || !strings.Contains(name, "change") {
			t.Errorf("%s: got %q, %v", pdu, name, err)
		}
	}
}

func TestABadReportOfChangesNamesItsFault(t *testing.T) {
	lost := gherkin.Table{{"call A", "is lost"}}
	for _, c := range []struct {
		carrier, pdu string
		table        gherkin.Table
		want         string
	}{
		{"D-FACILITY", "HOLD LOCATION CHANGE", nil, "two columns"},
		{"D-FACILITY", "HOLD LOCATION CHANGE", gherkin.Table{{"call A", "vanishes"}}, "vanishes"},
		{"U-FACILITY", "HOLD LOCATION CHANGE", lost, "runs the other way"},
		{"D-FACILITY", "HOLD INVOKE ACK", lost, "lists changed and lost calls"},
	} {
		_, err := reportChanges(gherkin.Context{Role: adapters.RoleMS}, c.carrier, c.pdu, c.table)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s with %s, %v: got %v, want %q", c.carrier, c.pdu, c.table, err, c.want)
		}
	}
}
