package vocabulary

import "strings"

// Type is the type of a parameter's value.
type Type uint8

// The types.
const (
	Number Type = iota // a whole number from 0 to Max
	Word               // one of Words
	Text               // any string
	Flag               // true or false
	Object             // an object of Members
)

// Param is one parameter of a signal.
type Param struct {
	Name     string
	Type     Type
	Max      int
	Words    []string
	Members  []Param
	Optional bool
	Repeated bool
	// If names a parameter beside this one, and Is its value: this one is
	// present exactly when that holds, or at most then if it is Optional.
	If, Is string
	// Tolerated lets it be present also when that does not hold.
	Tolerated bool
	// Unless names a parameter beside this one, whose presence rules this one out.
	Unless string
}

// Label is the parameter's name as cases and reports write it.
func (p Param) Label() string { return strings.ReplaceAll(p.Name, "_", " ") }

// number declares a value that fits an element of that many bits.
func number(name string, bits int) Param { return Param{Name: name, Max: 1<<bits - 1} }

func word(name string, words ...string) Param { return Param{Name: name, Type: Word, Words: words} }

func text(name string) Param { return Param{Name: name, Type: Text} }

func flag(name string) Param { return Param{Name: name, Type: Flag} }

func object(name string, members ...Param) Param {
	return Param{Name: name, Type: Object, Members: members}
}

func (p Param) optional() Param {
	p.Optional = true
	return p
}

// repeated makes the value an array, which may be left out when it is empty.
func (p Param) repeated() Param {
	p.Repeated, p.Optional = true, true
	return p
}

func (p Param) when(other, is string) Param {
	p.If, p.Is = other, is
	return p
}

// atLeastWhen is when, for a parameter that is optional at other times.
func (p Param) atLeastWhen(other, is string) Param {
	p.Tolerated = true
	return p.when(other, is)
}

func (p Param) unless(other string) Param {
	p.Unless = other
	return p
}

// Leaf returns the parameter or object member with that label.
func (s *Signal) Leaf(label string) (Param, bool) { return leaf(s.Params, label) }

func leaf(params []Param, label string) (Param, bool) {
	for i := range params {
		if p := &params[i]; p.Type == Object {
			if member, ok := leaf(p.Members, label); ok {
				return member, true
			}
		} else if len(p.Name) == len(label) && p.Label() == label { // The lengths spare most of the work.
			return *p, true
		}
	}
	return Param{}, false
}

// Leaves returns the parameters, with each object replaced by its members.
func (s *Signal) Leaves() []Param { return leaves(s.Params) }

func leaves(params []Param) []Param {
	var all []Param
	for _, p := range params {
		if p.Type == Object {
			all = append(all, leaves(p.Members)...)
		} else {
			all = append(all, p)
		}
	}
	return all
}
