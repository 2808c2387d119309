package proforma

import "github.com/tetratester/tetratester/codec"

// Dialect returns the readings by which the equipment codes its PDUs.
func (p *Profile) Dialect() codec.Dialect {
	return codec.Dialect{
		NoSSOBit:           !p.Bool("pixit.ss_o_bit"),
		NoFacilityRouteing: !p.Bool("pixit.facility_routeing"),
		PDUTypes:           p.cadPDUTypes(),
	}
}
