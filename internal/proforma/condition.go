package proforma

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Condition is a test of a profile, by which cases are selected. The zero
// Condition always holds.
type Condition struct {
	source string
	terms  []term // alternatives
}

// A term compares an item with a value.
type term struct {
	item    *item
	op      operator
	operand value
}

// An operator accepts some of the results -1, 0 and 1 of a comparison.
type operator struct {
	symbol, words        string
	less, equal, greater bool
}

var (
	equals = operator{symbol: "=", equal: true}

	// operators has each symbol before any that is a prefix of it.
	operators = []operator{
		{symbol: "!=", words: "anything but", less: true, greater: true},
		{symbol: ">=", words: "at least", equal: true, greater: true},
		{symbol: "<=", words: "at most", less: true, equal: true},
		{symbol: ">", words: "over", greater: true},
		{symbol: "<", words: "under", less: true},
		equals,
	}
)

func (op operator) accepts(order int) bool {
	return order < 0 && op.less || order == 0 && op.equal || order > 0 && op.greater
}

// cutOperator splits s at its first operator, whose symbol is "" if it has none.
func cutOperator(s string) (before string, op operator, after string) {
	for i := range s {
		for _, op := range operators {
			if after, ok := strings.CutPrefix(s[i:], op.symbol); ok {
				return s[:i], op, after
			}
		}
	}
	return s, operator{}, ""
}

// ParseCondition reads alternatives joined by "|". Each is id or !id for a
// yes-or-no item, id=value or id!=value (for a list, a member), or a comparison
// such as id>=2 or id>0s. There are no spaces, so that it can be a Gherkin tag.
func ParseCondition(source string) (Condition, error) { return theCatalogue().parseCondition(source) }

func (c *catalogue) parseCondition(source string) (Condition, error) {
	condition := Condition{source: source}
	for alternative := range strings.SplitSeq(source, "|") {
		t, err := c.parseTerm(alternative)
		if err != nil {
			return Condition{}, fmt.Errorf("condition %q: %w", source, err)
		}
		condition.terms = append(condition.terms, t)
	}
	return condition, nil
}

func (c *catalogue) parseTerm(s string) (term, error) {
	if strings.ContainsFunc(s, unicode.IsSpace) {
		return term{}, errors.New("write it without spaces")
	}
	id, op, operand := cutOperator(s)
	bare := op.symbol == ""
	if bare {
		op, operand = equals, "yes"
		if negated, ok := strings.CutPrefix(id, "!"); ok {
			id, operand = negated, "no"
		}
	}
	it := c.byID[id]
	switch {
	case it == nil:
		return term{}, c.unknown(id)
	case bare && it.kind != boolean:
		return term{}, fmt.Errorf("%s is %s, so compare it with a value", id, it.kind)
	case op.less != op.greater && it.kind != integer && it.kind != duration:
		return term{}, fmt.Errorf("%s is %s, so compare it by = or !=", id, it.kind)
	}
	v, err := it.parseScalar(operand)
	if err != nil {
		return term{}, fmt.Errorf("%s: %w", id, err)
	}
	return term{item: it, op: op, operand: v}, nil
}

// String returns the condition as it was written.
func (c Condition) String() string { return c.source }

// Holds reports whether the profile meets the condition. Under an undeclared
// role or an unsupported service, an option is no and any comparison is false.
func (c Condition) Holds(p *Profile) bool {
	return len(c.terms) == 0 || slices.ContainsFunc(c.terms, func(t term) bool { return t.holds(p) })
}

func (t term) holds(p *Profile) bool {
	if t.item.kind != boolean && !p.applies[t.item.index] {
		if _, outOfScope := p.firstUnmet(t.item.scope); outOfScope {
			return false
		}
	}
	v := p.values[t.item.index]
	switch t.item.kind {
	case list:
		return slices.Contains(v.members, t.operand.text) == t.op.equal
	case text:
		return (v.text == t.operand.text) == t.op.equal
	}
	return t.op.accepts(cmp.Compare(v.number, t.operand.number))
}

// Why says why the condition does not hold, as "ms.hold.migration is no". It
// returns "" if the condition holds.
func (c Condition) Why(p *Profile) string {
	if c.Holds(p) {
		return ""
	}
	reasons := make([]string, len(c.terms))
	for i, t := range c.terms {
		reasons[i] = t.why(p)
	}
	return strings.Join(reasons, ", and ")
}

func (t term) why(p *Profile) string {
	id, v := t.item.id, p.values[t.item.index]
	if cause, unmet := p.firstUnmet(t.item.applies); unmet {
		return fmt.Sprintf("%s does not apply, as %s", id, cause.Why(p))
	}
	switch {
	case t.item.kind == list && t.op.equal:
		return fmt.Sprintf("%s does not list %s", id, t.operand.text)
	case t.item.kind == list:
		return fmt.Sprintf("%s lists %s", id, t.operand.text)
	case t.item.kind == boolean || !t.op.equal && t.op.less == t.op.greater:
		return fmt.Sprintf("%s is %s", id, v.text)
	}
	return fmt.Sprintf("%s is %s, not %s", id, cmp.Or(v.text, "empty"), strings.TrimSpace(t.op.words+" "+t.operand.text))
}
