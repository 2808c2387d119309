package meaning

import (
	"strings"

	"github.com/tetratester/tetratester/codec"
)

const (
	mask    = "multiple user mask"
	barring = "external number restriction"
	digit   = "external subscriber number digit"
	// digits is EN 300 392-2 table 14.59, and a stand-in for its reserved values.
	digits = "0123456789*#+???"
	bounds = 15
)

// The address types of table 40.
const (
	bySSI = iota + 1
	byTSI
	byNumber
)

// setting names a setting's element and its parameter.
type setting struct{ element, param string }

var settings = map[string]setting{
	Incoming:     {"basic service restriction - called party", "restricted_basic_service_incoming"},
	Outgoing:     {"basic service restriction - calling party", "restricted_basic_service_outgoing"},
	Interception: {"interception type", "interception_type"},
	Activation:   {"activation type", "activate_deactivate"},
	Change:       {"type of restriction change", "type_of_restriction_change"},
}

// activations are the test port's words for the activation types.
var activations = []string{"deactivate", "activate"}

var define, _ = codec.Lookup("CAD DEFINE")

// Value returns the number that stands for a word of a setting, if it is one.
func Value(name, word string) (uint64, bool) {
	if name == Activation {
		return map[string]uint64{activations[1]: 1}[word], word == activations[0] || word == activations[1]
	}
	element, ok := define.Element(settings[name].element)
	if !ok {
		return 0, false
	}
	return element.Value(word)
}

// FromPDU reads a PDU, or the profile element.
func FromPDU(pdu *codec.PDU) Content {
	c := New()
	for name, s := range settings {
		if f, ok := pdu.Field(s.element); ok && name == Activation {
			c.Settings[name] = activations[f.Value]
		} else if ok {
			c.Settings[name] = f.Meaning()
		}
	}
	for _, name := range Lists {
		c.Lists[name] = List{entries(pdu, name), pdu.Value("range type for "+name) == bounds}
	}
	if f, ok := pdu.Field(mask); ok {
		c.Mask = f.Bits().String()
	}
	return c
}

// entries reads one list. A short number names nobody that a case knows (D2),
// and is left as the SSI 0.
func entries(pdu *codec.PDU, list string) (all []Entry) {
	for _, f := range pdu.Fields {
		switch last := len(all) - 1; {
		case f.Name == list+" address type":
			all = append(all, Entry{})
		case f.Name == list:
			all = append(all, Entry{Value: uint32(f.Value)})
		case f.Name == list+" ssi":
			all[last].Value = uint32(f.Value)
		case f.Name == list+" extension":
			all[last].MNI, all[last].Full = uint32(f.Value), true
		case f.Name == barring && list == Destinations:
			all[last].Barring = f.Meaning()
		case f.Name == digit && list == Destinations:
			all[last].Number += digits[f.Value : f.Value+1]
		}
	}
	return all
}

// Digits returns the external number that some digit elements spell.
func Digits(values []uint64) string {
	number := make([]byte, len(values))
	for i, v := range values {
		number[i] = digits[v]
	}
	return string(number)
}

// PDU makes the PDU of that name. It adds no default, and no result.
func (c Content) PDU(name string) *codec.PDU {
	pdu := codec.Make(name)
	for name, word := range c.Settings {
		value, _ := Value(name, word) // Whoever filled c in has checked its words.
		pdu.Set(settings[name].element, value)
	}
	table, _ := codec.Lookup(name)
	for _, name := range Lists {
		list := c.Lists[name]
		if _, counted := table.Element("range type for " + name); list.Range {
			pdu.Set("range type for "+name, bounds)
		} else if counted && len(list.Entries) > 0 {
			pdu.Set("range type for "+name, uint64(len(list.Entries)))
		}
		for _, e := range list.Entries {
			e.addTo(pdu, name)
		}
	}
	if bits, err := codec.ParseBits("0b" + c.Mask); err == nil && c.Mask != "" {
		pdu.SetBits(mask, bits)
	}
	return pdu
}

func (e Entry) addTo(pdu *codec.PDU, list string) {
	switch kind := list + " address type"; {
	case list == Areas:
		pdu.Add(list, uint64(e.Value))
	case e.Barring != "":
		element, _ := define.Element(barring)
		value, _ := element.Value(e.Barring)
		pdu.Add(kind, byNumber).Add(barring, value)
		if e.Number != "" {
			pdu.Add("external number length indicator", uint64(len(e.Number)))
		}
		for _, d := range e.Number {
			pdu.Add(digit, uint64(strings.IndexRune(digits, d)))
		}
	case e.Full:
		pdu.Add(kind, byTSI).Add(list+" ssi", uint64(e.Value)).Add(list+" extension", uint64(e.MNI))
	default:
		pdu.Add(kind, bySSI).Add(list+" ssi", uint64(e.Value))
	}
}

// Element returns the name of a setting's element.
func Element(name string) string { return settings[name].element }
