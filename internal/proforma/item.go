package proforma

import "strings"

// An item is one question of the proforma. Its values are written as in YAML.
//
// Its ID gives its scope: ms.hold.max_calls applies only if roles has ms and
// ms.hold.supported is yes.
type item struct {
	id       string
	question string
	clause   string // where the standard raises the question
	reading  string // or the reading that does, as "G1"

	kind    kind
	choices []string                      // all that a text, or a list's member, may be
	valid   func(string) error            // or a test of its form
	row     func(key, value string) error // tests a row of a table

	pixit     bool
	mandatory bool   // must be answered wherever it applies
	when      string // a condition, beyond its scope, for it to apply

	fallback  string // the default, and its value in minimal; empty is the kind's zero
	reference string // its value in reference; empty is yes for an option, else the default
	draw      draw   // its values in Random; nil varies only options and choices

	bounds  []bound
	zeroOff bool     // zero turns it off, and is exempt from its bounds
	needs   []string // conditions that any value but no or zero implies

	// Set when the catalogue is built.
	index   int
	scope   []Condition
	applies []Condition // scope and when
	implies []Condition
	preset  value
}

// service declares whether a role supports a service: id is ROLE.SERVICE.supported.
func service(id, clause, question string) item {
	return item{id: id, clause: clause, question: question, kind: boolean}
}

// option declares something that an IUT may implement, if it also meets needs.
func option(id, clause, question string, needs ...string) item {
	return item{id: id, clause: clause, question: question, kind: boolean, needs: needs}
}

// control declares something that the test port may be able to bring about.
func control(id, question string) item {
	return item{id: id, question: question, kind: boolean, pixit: true, reference: "yes", draw: mostlyYes}
}

func (it *item) isService() bool { return strings.HasSuffix(it.id, ".supported") }

func (it *item) isOption() bool { return it.kind == boolean && !it.pixit && !it.isService() }

// source is the clause or the reading that the item comes from, if any.
func (it *item) source() string {
	if it.clause == "" && it.reading != "" {
		return "reading " + it.reading
	}
	return it.clause
}

// Status says whether a profile must answer an item.
type Status string

// The statuses of ISO 9646-7.
const (
	Mandatory   Status = "mandatory"
	Optional    Status = "optional"
	Conditional Status = "conditional" // mandatory if its condition holds
)

func (it *item) status() Status {
	switch {
	case !it.mandatory:
		return Optional
	case len(it.applies) > 0:
		return Conditional
	}
	return Mandatory
}

// condition is the narrowest condition under which the item applies, or "".
func (it *item) condition() string {
	if len(it.applies) == 0 {
		return ""
	}
	return it.applies[len(it.applies)-1].String()
}

// A bound compares an item with a value or with another item, as ">=5s" or
// "<swmi.hold.location_change_timer".
type bound struct {
	test     string
	severity Severity
	ours     bool
	why      string // of a bound of ours

	// Set when the catalogue is built.
	op    operator
	limit value
	other *item
}

// shall is a bound that the item's clause demands.
func shall(test string) bound { return bound{test: test, severity: Error} }

// should is a bound that the item's clause recommends.
func should(test string) bound { return bound{test: test, severity: Warning} }

// ours is a bound that the tester sets; why may be empty.
func ours(test, why string) bound { return bound{test: test, severity: Error, ours: true, why: why} }

// String words the bound, as "shall be at least 5s".
func (b bound) String() string {
	switch {
	case b.ours:
		return "must be " + b.relation()
	case b.severity == Warning:
		return "should be " + b.relation()
	}
	return "shall be " + b.relation()
}

func (b bound) relation() string { return b.op.words + " " + strings.TrimPrefix(b.test, b.op.symbol) }
