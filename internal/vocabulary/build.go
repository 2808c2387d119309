package vocabulary

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
)

// Absent stands for a member that one object of an array lacks.
const Absent = "absent"

// Build is the inverse of Read: it makes parameters from the values of each
// leaf label. Object n of an array takes value n of each of its members.
func (s *Signal) Build(values map[string][]string) (adapters.Params, error) {
	params := adapters.Params{}
	for _, p := range s.Params {
		list, err := p.column(values)
		switch {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", s.Name, err)
		case len(list) == 0:
		case p.Repeated:
			params[p.Name] = slices.DeleteFunc(list, func(value any) bool { return value == nil })
		case len(list) > 1:
			return nil, fmt.Errorf("%s: %s takes one value, not %d", s.Name, p.Label(), len(list))
		case list[0] != nil:
			params[p.Name] = list[0]
		}
	}
	return params, nil
}

// column returns each value that is given for p; nil stands for Absent.
func (p Param) column(values map[string][]string) ([]any, error) {
	if p.Type == Object {
		return p.rows(values)
	}
	var list []any
	for _, text := range values[p.Label()] {
		value, err := p.Parse(text)
		if err != nil {
			return nil, err
		}
		list = append(list, value)
	}
	return list, nil
}

func (p Param) rows(values map[string][]string) ([]any, error) {
	var rows []any
	for _, member := range p.Members {
		column, err := member.column(values)
		if err != nil {
			return nil, err
		}
		if member.Repeated && len(column) > 0 {
			column = []any{column}
		}
		for i, value := range column {
			if i == len(rows) {
				rows = append(rows, adapters.Params{})
			}
			if value != nil {
				rows[i].(adapters.Params)[member.Name] = value
			}
		}
	}
	return rows, nil
}

// Parse turns text into a value of the parameter, and Absent into nil.
func (p Param) Parse(text string) (any, error) {
	if text == Absent {
		return nil, nil
	}
	var value any = text
	if n, err := strconv.Atoi(text); err == nil && p.Type == Number {
		value = n
	} else if p.Type == Flag && (text == "true" || text == "false") {
		value = text == "true"
	}
	if _, ok := p.format(value); !ok {
		return nil, fmt.Errorf("%s takes %s, not %q", p.Label(), p.Describe(), text)
	}
	return value, nil
}
