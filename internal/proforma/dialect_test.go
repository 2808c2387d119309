package proforma

import "testing"

func TestDialectFollowsTheReadings(t *testing.T) {
	p, _ := Builtin("reference")
	if d := p.Dialect(); d.NoSSOBit || d.NoFacilityRouteing {
		t.Errorf("the defaults give %+v, not the standard's dialect", d)
	}
	if d := must(p.With("pixit.ss_o_bit", "no")).Dialect(); !d.NoSSOBit || d.NoFacilityRouteing {
		t.Errorf("without the O-bit: %+v", d)
	}
	if d := must(p.With("pixit.facility_routeing", "no")).Dialect(); d.NoSSOBit || !d.NoFacilityRouteing {
		t.Errorf("without routeing: %+v", d)
	}
}
