package vocabulary

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
)

// Value is one leaf of a signal's parameters, as text.
type Value struct {
	Label string
	Text  string
}

// Read flattens params in the order of the declaration, and says how they
// depart from it. Unknown keys are ignored, as everywhere on the test port.
func (s *Signal) Read(params adapters.Params) (values []Value, faults []string) {
	var r reader
	r.object(s.Params, params)
	return r.values, r.faults
}

// Mistyped reports whether one of the faults is a value of the wrong JSON type.
func (s *Signal) Mistyped(params adapters.Params) bool {
	var r reader
	r.object(s.Params, params)
	return r.mistyped
}

type reader struct {
	values   []Value
	faults   []string
	mistyped bool
}

func (r *reader) faultf(format string, args ...any) {
	r.faults = append(r.faults, fmt.Sprintf(format, args...))
}

func (r *reader) object(declared []Param, params adapters.Params) {
	for _, p := range declared {
		applies := p.If == "" || fmt.Sprint(params[p.If]) == p.Is
		switch value := params[p.Name]; {
		case value == nil && applies && !p.Optional:
			r.faultf("%s is missing", p.Name)
		case value == nil:
		case p.Unless != "" && params.Has(p.Unless) && !empty(value):
			r.faultf("%s is present, though %s is too", p.Name, p.Unless)
		case !applies && !p.Tolerated:
			r.faultf("%s is present, though %s is not %q", p.Name, p.If, p.Is)
		case p.Repeated:
			r.array(p, value)
		default:
			r.value(p, value)
		}
	}
}

func empty(value any) bool {
	list, ok := adapters.AsList(value)
	return ok && len(list) == 0
}

func (r *reader) array(p Param, value any) {
	list, ok := adapters.AsList(value)
	if !ok {
		r.faultf("%s is %v, not an array", p.Name, value)
		r.mistyped = true
	}
	for _, member := range list {
		r.value(p, member)
	}
}

func (r *reader) value(p Param, value any) {
	if members, ok := adapters.AsParams(value); ok && p.Type == Object {
		r.object(p.Members, members)
		return
	}
	text, ok := p.format(value)
	if !ok {
		r.faultf("%s is %#v, not %s", p.Name, value, p.Describe())
		text, r.mistyped = fmt.Sprint(value), r.mistyped || !p.hasType(value)
	}
	r.values = append(r.values, Value{p.Label(), text})
}

func (p Param) format(value any) (string, bool) {
	switch p.Type {
	case Number:
		n, ok := adapters.AsInt(value)
		return strconv.Itoa(n), ok && n >= 0 && n <= p.Max
	case Flag:
		b, ok := value.(bool)
		return strconv.FormatBool(b), ok
	case Word, Text:
		s, ok := value.(string)
		return s, ok && (p.Type == Text || slices.Contains(p.Words, s))
	}
	return "", false
}

func (p Param) hasType(value any) bool {
	switch value.(type) {
	case string:
		return p.Type == Word || p.Type == Text
	case bool:
		return p.Type == Flag
	}
	_, whole := adapters.AsInt(value)
	return whole && p.Type == Number
}

// Describe says which values the parameter takes.
func (p Param) Describe() string {
	switch p.Type {
	case Number:
		return fmt.Sprintf("a whole number from 0 to %d", p.Max)
	case Word:
		return `one of "` + strings.Join(p.Words, `", "`) + `"`
	case Text:
		return "a string"
	case Flag:
		return "true or false"
	}
	return "an object"
}
