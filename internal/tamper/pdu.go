package tamper

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/codec"
)

// This file is the elements that a table of the codec declares.

// binary starts a value that is too wide for a number.
const binary = "0b"

func elementOf(pdu *codec.PDU, name string) (codec.Element, bool) {
	if pdu == nil {
		return codec.Element{}, false
	}
	table, ok := codec.Lookup(pdu.Name)
	if !ok {
		return codec.Element{}, false
	}
	return table.Element(name)
}

func pduFields(pdu *codec.PDU) (fields []Field) {
	if pdu == nil {
		return nil
	}
	for i, f := range pdu.Fields {
		// Elsewhere the header gives the PDU its name; in a generic PDU it is a value.
		if f.Framing() && (!strings.HasPrefix(pdu.Name, "SS ") || !strings.HasPrefix(f.Name, "ss ")) {
			continue
		}
		value := strconv.FormatUint(f.Value, 10)
		if f.Width > 64 {
			value = binary + f.Bits().String()
		}
		fields = append(fields, Field{
			Name: f.Name, Value: value, Meaning: f.Meaning(),
			Set:    func(value string) error { return setField(pdu, i, value) },
			Others: func() []string { return otherValues(pdu, f) },
		})
	}
	return fields
}

func setField(pdu *codec.PDU, i int, value string) error {
	f := &pdu.Fields[i]
	if value == Absent {
		pdu.Fields = slices.Delete(pdu.Fields, i, i+1)
		return nil
	}
	if strings.HasPrefix(value, binary) {
		bits, err := codec.ParseBits(value)
		*f = codec.Make(pdu.Name).SetBits(f.Name, bits).Fields[0]
		return err
	}
	n, err := strconv.ParseUint(value, 10, 64)
	if element, ok := elementOf(pdu, f.Name); err != nil && ok {
		if n, ok = element.Value(value); ok {
			err = nil
		}
	}
	if err != nil {
		return fmt.Errorf("%s: %s has no value %q", pdu.Name, f.Name, value)
	}
	if f.Value = n; f.Framing() {
		f.Offset = -1 // Else the encoder would derive it again.
	}
	return nil
}

func otherValues(pdu *codec.PDU, f codec.Field) (others []string) {
	element, ok := elementOf(pdu, f.Name)
	switch {
	case !ok || f.Width == 0:
		return nil
	case f.Width > 64:
		return []string{binary + f.Bits().Flip(0).String()}
	}
	// Going by the difference in bits finds a neighbour first.
	const search = 255
	for difference := uint64(1); difference <= search && difference>>f.Width == 0; difference++ {
		if v := f.Value ^ difference; !element.Reserved(v) {
			others = append(others, strconv.FormatUint(v, 10))
		}
		if len(others) > fewValues || len(others) == 1 && f.Meaning() == "" {
			return others[:1]
		}
	}
	return others
}

// misfit is the codec's error for a value that is missing, or has no place.
type misfit interface {
	error
	Misfit() (element string, missing bool)
}

// fit encodes a PDU, adding and dropping elements until it is as its table says.
func fit(c *codec.Codec, pdu *codec.PDU) (bits codec.Bits, err error) {
	const repairs = 200
	for i := 0; pdu != nil && i < repairs; i++ {
		bits, err = c.Encode(pdu)
		m, ok := errors.AsType[misfit](err)
		if !ok || !repair(pdu, m) {
			break
		}
	}
	return bits, err
}

func repair(pdu *codec.PDU, m misfit) bool {
	name, missing := m.Misfit()
	if element, ok := elementOf(pdu, name); ok && missing {
		var lowest uint64
		for element.Reserved(lowest) && lowest>>element.Width == 0 {
			lowest++
		}
		pdu.Add(name, lowest)
		return true
	}
	for i, f := range slices.Backward(pdu.Fields) {
		if f.Name == name && !missing {
			pdu.Fields = slices.Delete(pdu.Fields, i, i+1)
			return true
		}
	}
	return false
}
