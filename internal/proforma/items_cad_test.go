package proforma

import (
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
)

func TestCADPDUTypesDefaultToTheCodecs(t *testing.T) {
	if changed := builtinOf(t, "reference").Dialect().PDUTypes; len(changed) > 0 {
		t.Errorf("reference renumbers %v", changed)
	}
	count := 0
	for _, name := range codec.Names() {
		if table, _ := codec.Lookup(name); !table.SS || !strings.HasPrefix(table.Source, "ETS 300 392-12-6") {
			continue
		}
		count++
		// The codec takes a PDU's own number, and refuses that of any other.
		if _, err := codec.New(codec.Dialect{PDUTypes: map[string]int{name: builtinOf(t, "reference").Int(CADPDUType(name))}}); err != nil {
			t.Error(err)
		}
	}
	if count != 17 {
		t.Errorf("the codec has %d CAD PDUs, and table 36 has 17", count)
	}
}

func TestCADRenumberedChangesEveryPDU(t *testing.T) {
	dialect := builtinOf(t, "cad-renumbered").Dialect()
	if _, err := codec.New(dialect); err != nil || len(dialect.PDUTypes) != 17 || dialect.PDUTypes["CAD ACTIVATE"] != 5 {
		t.Errorf("the numbers are %v: %v", dialect.PDUTypes, err)
	}
}

func TestReviewFindsBadCADPDUTypes(t *testing.T) {
	for number, want := range map[string]string{
		"19": "",
		"12": "pixit.cad.pdu_types.activate and pixit.cad.pdu_types.accept are both 12, but the CAD PDU types must differ",
		"1":  "must be at least 2",
		"32": "must be at most 31",
	} {
		findings := must(builtinOf(t, "reference").With("pixit.cad.pdu_types.activate", number)).Review()
		if (len(findings) == 0) != (want == "") || want != "" && !strings.Contains(findings[0].Text, want) {
			t.Errorf("ACTIVATE as %s: %v, want %q", number, findings, want)
		}
	}
}
