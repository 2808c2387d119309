package proforma

import (
	"strings"
	"testing"
)

const tableHead = "format: 1\nroles: [ms]\npixit:\n  pei:\n    commands:\n"

func TestATableIsInTheDigestButItsOrderIsNot(t *testing.T) {
	const hold, roam = "      TNSS-HOLD-INVOKE request: AT+X='a',{call}\n", "      roam: operator\n"
	digest := func(rows string) string {
		p := must(Parse("p", []byte(tableHead+rows)))
		checkClean(t, p)
		return p.Digest()
	}
	if digest(hold+roam) != digest(roam+hold) || digest(hold) == digest(hold+roam) || digest(hold) == digest("") {
		t.Error("the digest must follow the rows, and only them")
	}
}

func TestABadRowIsRefusedWithItsLine(t *testing.T) {
	for row, want := range map[string]string{
		"migrate: AT+X={area}": `p:7: pixit.pei.commands: "migrate": migrate has no parameter "area"`,
		"roam: keys 1":         `p:7: pixit.pei.commands: the row "roam" is there twice`,
		"migrate: [AT]":        "p:7: pixit.pei.commands: a row is two texts",
		`migrate: "AT\rATZ"`:   "p:7: pixit.pei.commands: \"AT\\rATZ\" has a control character",
	} {
		if _, err := Parse("p", []byte(tableHead+"      roam: operator\n      "+row)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v", row, err)
		}
	}
}

func TestOnlyTheBuiltinsHaveTheSimulatorsRows(t *testing.T) {
	for _, name := range Builtins() {
		p := builtinOf(t, name)
		if terminal := must(ParseCondition("roles=ms")).Holds(p); terminal != (len(p.VendorTable().Commands) > 0) {
			t.Errorf("%s has %d commands", name, len(p.VendorTable().Commands))
		}
	}
	if template := string(must(Template([]string{"ms"}))); !strings.Contains(template, "commands: {}") {
		t.Errorf("the template is\n%s", template)
	}
}
