package tamper

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// sheet is parameters, and their declaration in the vocabulary. Its arrays are
// all []any, and its objects adapters.Params.
type sheet struct {
	declared []vocabulary.Param
	values   adapters.Params
}

func cloneParams(params adapters.Params) adapters.Params {
	c := make(adapters.Params, len(params))
	for name, value := range params {
		c[name] = cloneValue(value)
	}
	return c
}

func cloneValue(value any) any {
	if object, ok := adapters.AsParams(value); ok {
		return cloneParams(object)
	}
	list, ok := adapters.AsList(value)
	if !ok {
		return value
	}
	c := make([]any, len(list))
	for i, member := range list {
		c[i] = cloneValue(member)
	}
	return c
}

// params returns the values to send.
func (s sheet) params() adapters.Params {
	if len(s.values) == 0 {
		return nil
	}
	return cloneParams(s.values)
}

func (s sheet) declares(label string) bool {
	return slices.ContainsFunc(s.declared, func(p vocabulary.Param) bool {
		return p.Label() == label || sheet{declared: p.Members}.declares(label)
	})
}

func (s sheet) add(label, text string) error {
	i := slices.IndexFunc(s.declared, func(p vocabulary.Param) bool { return p.Label() == label })
	if i < 0 {
		return fmt.Errorf("no object has %s to change", label)
	}
	p := s.declared[i]
	value, err := p.Parse(text)
	if p.Repeated {
		value = []any{value}
	}
	s.values[p.Name] = value
	return err
}

func (s sheet) appendFields(fields []Field) []Field {
	for _, p := range s.declared {
		value := s.values[p.Name]
		list, isList := value.([]any)
		for i, member := range list {
			fields = appendValue(fields, p, member, func(value any) {
				if list[i] = value; value == nil {
					s.values[p.Name] = slices.Delete(s.values.List(p.Name), i, i+1)
				}
			})
		}
		if value != nil && !isList {
			fields = appendValue(fields, p, value, func(value any) {
				if s.values[p.Name] = value; value == nil {
					delete(s.values, p.Name)
				}
			})
		}
	}
	return fields
}

// appendValue adds one value. An object is a field that can only be removed,
// followed by its members.
func appendValue(fields []Field, p vocabulary.Param, value any, store func(any)) []Field {
	f := Field{
		Name: p.Label(), Value: "an object",
		Others: func() []string { return otherParams(p, value) },
		Set: func(text string) error {
			value, err := p.Parse(text)
			if err == nil {
				store(value)
			}
			return err
		},
	}
	if object, ok := adapters.AsParams(value); ok {
		return sheet{p.Members, object}.appendFields(append(fields, f))
	}
	f.Value = fmt.Sprint(value)
	if n, ok := adapters.AsInt(value); ok {
		f.Value = strconv.Itoa(n)
	}
	return append(fields, f)
}

func otherParams(p vocabulary.Param, value any) []string {
	switch p.Type {
	case vocabulary.Number:
		n, _ := adapters.AsInt(value)
		return []string{strconv.Itoa(n ^ 1)}
	case vocabulary.Word:
		return slices.DeleteFunc(slices.Clone(p.Words), func(word string) bool { return word == value })
	case vocabulary.Text:
		return []string{fmt.Sprint(value, "1")}
	case vocabulary.Flag:
		return []string{strconv.FormatBool(value != true)}
	}
	return nil
}

// fit adds the parameters that the others call for, and drops those that they
// leave no place.
func (s sheet) fit() {
	maps.DeleteFunc(s.values, func(name string, _ any) bool {
		return !slices.ContainsFunc(s.declared, func(p vocabulary.Param) bool { return p.Name == name })
	})
	for _, p := range s.declared {
		switch applies := p.If == "" || fmt.Sprint(s.values[p.If]) == p.Is; {
		case !applies && !p.Tolerated, p.Unless != "" && s.values.Has(p.Unless):
			delete(s.values, p.Name)
		case applies && !p.Optional && !s.values.Has(p.Name):
			s.values[p.Name] = lowest(p)
		}
		objects := s.values.Objects(p.Name)
		if object, ok := adapters.AsParams(s.values[p.Name]); ok {
			objects = append(objects, object)
		}
		for _, object := range objects {
			sheet{p.Members, object}.fit()
		}
	}
}

func lowest(p vocabulary.Param) any {
	switch p.Type {
	case vocabulary.Word:
		return p.Words[0]
	case vocabulary.Text:
		return ""
	case vocabulary.Flag:
		return false
	case vocabulary.Object:
		return adapters.Params{}
	}
	return 0
}
