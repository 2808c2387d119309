package at

import (
	"fmt"
	"strconv"
)

// The types of a calling or called party's identity (6.17).
const (
	TypeSSI         = 0
	TypeTSI         = 1
	TypePSTN        = 4
	TypeExtendedTSI = 5
)

// The widths of an identity's parts on the air.
const (
	mccBits = 10
	mncBits = 14
	ssiBits = 24
)

// Identity is an SSI, perhaps with its network's MNI.
type Identity struct {
	SSI int
	// MNI is the 24-bit element, if Full is set.
	MNI  int
	Full bool
}

// ParseIdentity reads an identity by its length, since radios do not keep to
// its stated type: a bare SSI, or a TSI with 3+4, 3+5 or 4+5 digits of MNI.
// Only eight digits can be either, and there the type decides.
func ParseIdentity(digits string, identityType int) (id Identity, ok bool) {
	mniDigits := max(len(digits)-8, 7)
	if len(digits) < 8 || len(digits) == 8 && identityType != TypeTSI {
		mniDigits = 0
	} else if id.MNI, id.Full = ParseMNI(digits[:mniDigits]); !id.Full {
		return Identity{}, false
	}
	ssi, err := strconv.ParseUint(digits[mniDigits:], 10, ssiBits)
	id.SSI = int(ssi)
	return id, err == nil
}

// ParseMNI reads an MNI of 3+4, 3+5 or 4+5 digits.
func ParseMNI(digits string) (int, bool) {
	if len(digits) < 7 || len(digits) > 9 {
		return 0, false
	}
	cut := max(len(digits)-5, 3)
	mcc, errMCC := strconv.ParseUint(digits[:cut], 10, mccBits)
	mnc, errMNC := strconv.ParseUint(digits[cut:], 10, mncBits)
	return int(mcc<<mncBits | mnc), errMCC == nil && errMNC == nil
}

// Network returns the country code and the network code.
func (id Identity) Network() (mcc, mnc int) { return id.MNI >> mncBits, id.MNI % (1 << mncBits) }

// Digits writes the identity in the shortest type that holds it.
func (id Identity) Digits() (digits string, identityType int) {
	switch mcc, mnc := id.Network(); {
	case !id.Full:
		return strconv.Itoa(id.SSI), TypeSSI
	case mcc <= 999 && mnc <= 9999:
		return fmt.Sprintf("%03d%04d%08d", mcc, mnc, id.SSI), TypeTSI
	default:
		return fmt.Sprintf("%04d%05d%08d", mcc, mnc, id.SSI), TypeExtendedTSI
	}
}

// String writes the identity for a person, as "901-100-1001".
func (id Identity) String() string {
	if !id.Full {
		return strconv.Itoa(id.SSI)
	}
	mcc, mnc := id.Network()
	return fmt.Sprintf("%d-%d-%d", mcc, mnc, id.SSI)
}
