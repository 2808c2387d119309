package scene

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// The values that stand for no particular one.
const (
	anything = "any"
	absent   = vocabulary.Absent
)

// expression is the value column of a table: alternatives, each a list of
// atoms, one for each occurrence of the element.
type expression struct {
	negated, unordered bool
	alternatives       [][]string
}

func parseExpression(text string) expression {
	var x expression
	text, x.unordered = strings.CutSuffix(text, " in any order")
	text, x.negated = strings.CutPrefix(text, "anything but ")
	for alternative := range strings.SplitSeq(text, " or ") {
		x.alternatives = append(x.alternatives, strings.Split(alternative, ", "))
	}
	return x
}

func (x expression) check(e element, sending bool) error {
	if sending && (x.negated || x.unordered || len(x.alternatives) != 1 || slices.Contains(x.alternatives[0], anything)) {
		return errors.New("a value to send must be definite")
	}
	for _, atoms := range x.alternatives {
		for _, atom := range atoms {
			if _, err := e.atom(atom); err != nil {
				return err
			}
		}
	}
	return nil
}

// element is an element of a PDU, or a parameter.
type element struct {
	name  string
	table string
	bits  *codec.Element
	param *vocabulary.Param
}

// atom is one value. Its text is a decimal number or a parameter's word,
// unless it refers to something that only a scene knows.
type atom struct {
	kind        atomKind
	text, party string
}

type atomKind int

const (
	literal  atomKind = iota
	wildcard          // any
	variable          // $name
	item              // {pixit.roaming_cause}
	ssiOf             // Alice
	mniOf             // MNI of North
	callID            // call A, or call A of Alice
	oldID             // old call A
)

func (e element) atom(text string) (atom, error) {
	if value, ok := e.literal(text); ok {
		return atom{text: value}, nil
	}
	a, ok := reference(text)
	if a.kind == item && !proforma.Known(a.text) {
		return a, fmt.Errorf("a profile has no item %q", a.text)
	}
	switch {
	case ok:
		return a, nil
	case e.param != nil && e.param.Type == vocabulary.Text:
		return atom{text: text}, nil
	case e.param != nil:
		return a, fmt.Errorf("%q is not %s", text, e.param.Describe())
	}
	return a, fmt.Errorf("%q is neither a number of %d bits nor the name of a value%s", text, e.bits.Width, suggest.Hint(text, e.bits.Meanings()))
}

func (e element) literal(text string) (string, bool) {
	switch {
	case text == absent:
		return text, true
	case e.param != nil:
		value, err := e.param.Parse(text)
		return fmt.Sprint(value), err == nil && e.param.Type != vocabulary.Text
	}
	n, err := strconv.ParseUint(text, 10, e.bits.Width)
	ok := err == nil
	if !ok {
		n, ok = e.bits.Value(text)
	}
	return strconv.FormatUint(n, 10), ok
}

func reference(text string) (atom, bool) {
	for _, form := range []struct {
		prefix string
		kind   atomKind
	}{{"$", variable}, {"{", item}, {"MNI of ", mniOf}, {"call ", callID}, {"old call ", oldID}} {
		if rest, ok := strings.CutPrefix(text, form.prefix); ok {
			rest, party, _ := strings.Cut(strings.TrimSuffix(rest, "}"), " of ")
			return atom{form.kind, rest, party}, form.kind != mniOf || slices.Contains(Parties, rest)
		}
	}
	if text == anything {
		return atom{kind: wildcard}, true
	}
	return atom{kind: ssiOf, text: text}, text == TheGroup || slices.Contains(Users, text)
}

// evaluate returns an atom's value in a message to or from party. A wildcard,
// and a variable with no value yet, have none.
func (s *Scene) evaluate(a atom, party string) (value string, definite bool) {
	if a.party != "" {
		party = a.party
	}
	switch a.kind {
	case wildcard:
		return "", false
	case variable:
		value, definite = s.values[a.text]
		return value, definite
	case item:
		return s.Profile.Show(a.text), true
	case ssiOf:
		return fmt.Sprint(s.Party(a.text).SSI), true
	case mniOf:
		return fmt.Sprint(s.MNI(a.text)), true
	case callID:
		return strconv.Itoa(s.Identifier(a.text, party)), true
	case oldID:
		return strconv.Itoa(s.Call(a.text).Leg(party).OldID()), true
	}
	return a.text, true
}

// show writes a value with its meaning, or with what the case called it.
func (e element) show(value, written string) string {
	if n, err := strconv.ParseUint(value, 10, 64); err == nil && e.bits != nil && e.bits.Meaning(n) != "" {
		written = e.bits.Meaning(n)
	}
	if written == value {
		return value
	}
	return value + " (" + written + ")"
}
