package adapters

import (
	"math"
	"reflect"
)

// Params holds named parameters as JSON does. Its methods read a value alike
// whether it was decoded from a line or built in Go, and give the zero value
// for one that is absent or of another type.
type Params map[string]any

// Has reports whether the parameter is present. A null is absent.
func (p Params) Has(name string) bool { return p[name] != nil }

// Int returns a whole number.
func (p Params) Int(name string) int {
	n, _ := AsInt(p[name])
	return n
}

// Text returns a string.
func (p Params) Text(name string) string {
	s, _ := p[name].(string)
	return s
}

// Bool returns a flag.
func (p Params) Bool(name string) bool {
	b, _ := p[name].(bool)
	return b
}

// List returns the members of an array.
func (p Params) List(name string) []any {
	list, _ := AsList(p[name])
	return list
}

// Objects returns the members of an array of objects.
func (p Params) Objects(name string) []Params {
	var objects []Params
	for _, member := range p.List(name) {
		if object, ok := AsParams(member); ok {
			objects = append(objects, object)
		}
	}
	return objects
}

// AsInt converts a whole number of any numeric type.
func AsInt(value any) (int, bool) {
	switch v := reflect.ValueOf(value); {
	case v.CanInt():
		return int(v.Int()), true
	case v.CanUint():
		return int(v.Uint()), true
	case v.CanFloat():
		f := v.Float()
		return int(f), f == math.Trunc(f) && math.Abs(f) <= math.MaxInt32
	}
	return 0, false
}

// AsList converts a slice of any type.
func AsList(value any) ([]any, bool) {
	if list, ok := value.([]any); ok {
		return list, true
	}
	v := reflect.ValueOf(value)
	if v.Kind() != reflect.Slice {
		return nil, false
	}
	list := make([]any, v.Len())
	for i := range list {
		list[i] = v.Index(i).Interface()
	}
	return list, true
}

// AsParams converts an object.
func AsParams(value any) (Params, bool) {
	switch v := value.(type) {
	case Params:
		return v, true
	case map[string]any:
		return v, true
	}
	return nil, false
}
