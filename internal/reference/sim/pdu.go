package sim

import (
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
)

// Rider is what a service sends along with a basic call PDU or ISI message.
type Rider struct {
	SS    []*codec.PDU
	Flows []adapters.Flow
	// Notification is a notification indicator, or 0 for none.
	Notification int
	// Status is a call status, which only the ISI carries.
	Status string
	// Params are further parameters of the ANF PDU. Replace the map, never change it.
	Params adapters.Params
	// Carrier is "D-DISCONNECT" or "D-RELEASE" where a standard prescribes one,
	// or "D-INFO" where that replaces D-ALERT.
	Carrier string
}

// Carry returns a rider of SS PDUs.
func Carry(ss ...*codec.PDU) Rider { return Rider{SS: ss} }

// Empty reports whether there is nothing to carry.
func (r Rider) Empty() bool {
	return len(r.SS) == 0 && len(r.Flows) == 0 && r.Notification == 0 && r.Status == ""
}

// SendAir sends a PDU with its rider, to or from that subscriber.
func (e *Env) SendAir(ssi uint32, pdu *codec.PDU, r Rider) {
	carrier := pdu
	if pdu.SDU != nil {
		carrier = pdu.SDU
	}
	carrier.With(r.SS...)
	if r.Notification != 0 {
		carrier.Set("notification indicator", uint64(r.Notification))
	}
	if e.Does(proprietary) {
		addProprietary(carrier)
	}
	if bits, ok := e.Encode(pdu); ok {
		e.Send(adapters.Message{Op: adapters.OpAir, SSI: ssi, Bits: bits.Len(), Hex: bits.Hex(), Flows: r.Flows})
	}
}

// Encode encodes a PDU. If it cannot, it tells the tester why.
func (e *Env) Encode(pdu *codec.PDU) (codec.Bits, bool) {
	bits, err := e.Codec.Encode(pdu)
	if err != nil {
		e.Send(adapters.Message{Op: adapters.OpRefused, Reason: "cannot encode " + err.Error()})
	}
	return bits, err == nil
}

// proprietaryBits are 13, so that nothing after them is aligned.
var proprietaryBits, _ = codec.ParseBits("1011001110001")

func addProprietary(pdu *codec.PDU) {
	const owner = "proprietary element owner"
	table, _ := codec.Lookup(pdu.Name)
	if _, ok := table.Element(owner); ok {
		pdu.Set(owner, 0xA5).SetBits("proprietary information", proprietaryBits)
	}
}

// DecodeAir returns the PDU of an air message, or nil if its carrier is unsound.
// SS PDUs within it may be marked Broken.
func (e *Env) DecodeAir(dir codec.Direction, m adapters.Message) *codec.PDU {
	bits, err := codec.FromHex(m.Hex, m.Bits)
	if err != nil {
		return nil
	}
	pdu, _ := e.Codec.Decode(dir, bits)
	return pdu
}

// Int returns the value of an element, or 0.
func Int(pdu *codec.PDU, element string) int { return int(pdu.Value(element)) }

// Bit is a flag as a one-bit element.
func Bit(set bool) uint64 { return Either[uint64](set, 1, 0) }

// Either returns a if the condition holds, and otherwise b.
func Either[T any](condition bool, a, b T) T {
	if condition {
		return a
	}
	return b
}

// digits are those of an external number, by their codes (table 14.59).
const (
	digits       = "0123456789*#+"
	digitElement = "external subscriber number digit"
	maxDigits    = 24
)

// Dialled returns as much of a text as an external number can hold.
func Dialled(text string) string {
	number := strings.Map(func(r rune) rune { return Either(strings.ContainsRune(digits, r), r, -1) }, text)
	return number[:min(len(number), maxDigits)]
}

// AddNumber adds the digits of an external number to a PDU.
func AddNumber(pdu *codec.PDU, number string) {
	for _, digit := range Dialled(number) {
		pdu.Add(digitElement, uint64(strings.IndexRune(digits, digit)))
	}
}

// Number returns the external number that digit codes spell.
func Number(codes ...uint64) string {
	var number []byte
	for _, code := range codes {
		if code < uint64(len(digits)) && len(number) < maxDigits {
			number = append(number, digits[code])
		}
	}
	return string(number)
}

// SetParty adds an address to a basic call PDU, as in "calling party". It has
// an extension only if that differs from the serving SwMI's.
func SetParty(pdu *codec.PDU, party string, ssi, mni, serving uint32) {
	pdu.Set(party+" type identifier", 1+Bit(mni != serving)).Set(party+" ssi", uint64(ssi))
	if mni != serving {
		pdu.Set(party+" extension", uint64(mni))
	}
}

// BasicService is the basic service information of a clear call (table 14.35).
func BasicService(circuitMode int, group bool) uint64 { return uint64(circuitMode)<<5 | Bit(group)<<2 }

// SplitBasicService is the inverse of BasicService.
func SplitBasicService(v uint64) (circuitMode int, group bool) { return int(v >> 5), v>>2&3 != 0 }
