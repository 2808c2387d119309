package proforma

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
)

// A section is the part of the proforma that one items_*.go file declares.
type section struct {
	rank     int // its place among the sections
	items    []item
	distinct []distinct
	builtins []builtin
}

// distinct lists things that must all differ, such as the parties' identities.
type distinct struct {
	what   string
	things [][]string // for each, the IDs of the items that identify it
}

// sections is filled by the init function of each items_*.go file.
var sections []section

// A catalogue is the whole proforma, checked and ready for look-up.
type catalogue struct {
	items    []*item // in the order of a profile
	ids      []string
	byID     map[string]*item
	groups   map[string][]*item // by each proper prefix of their IDs
	distinct []distinct
	builtins []builtin
}

var theCatalogue = sync.OnceValue(func() *catalogue { return newCatalogue(sections) })

// Known reports whether the proforma has an item of that ID.
func Known(id string) bool { return theCatalogue().byID[id] != nil }

// newCatalogue panics on a faulty declaration, which any test will show.
func newCatalogue(sections []section) *catalogue {
	c := &catalogue{byID: map[string]*item{}, groups: map[string][]*item{}}
	byRank := func(a, b section) int { return cmp.Compare(a.rank, b.rank) }
	for _, s := range slices.SortedStableFunc(slices.Values(sections), byRank) {
		for _, it := range s.items {
			c.add(&it)
		}
		c.distinct = append(c.distinct, s.distinct...)
		c.builtins = append(c.builtins, s.builtins...)
	}
	for i, it := range c.items {
		it.index = i
		c.ids = append(c.ids, it.id)
	}
	for _, it := range c.items {
		c.resolve(it)
	}
	return c
}

// add puts an item at the end of the narrowest group that it belongs to.
func (c *catalogue) add(it *item) {
	if c.byID[it.id] != nil {
		panic("proforma: two items are named " + it.id)
	}
	c.byID[it.id] = it
	at := len(c.items)
	for _, group := range groupsOf(it.id) {
		for i, other := range c.items {
			if strings.HasPrefix(other.id, group+".") {
				at = i + 1
			}
		}
		c.groups[group] = append(c.groups[group], it)
	}
	c.items = slices.Insert(c.items, at, it)
}

// groupsOf returns "a" and "a.b" for "a.b.c".
func groupsOf(id string) []string {
	var groups []string
	for i, r := range id {
		if r == '.' {
			groups = append(groups, id[:i])
		}
	}
	return groups
}

// resolve parses the values and conditions that an item declares as text.
func (c *catalogue) resolve(it *item) {
	it.preset = it.zero()
	if it.fallback != "" {
		it.preset = must(it.parseYAML(it.fallback))
	}
	for _, group := range groupsOf(it.id) {
		if slices.Contains(roles, group) {
			it.scope = append(it.scope, must(c.parseCondition("roles="+group)))
		}
		if gate := c.byID[group+".supported"]; gate != nil && gate != it {
			it.scope = append(it.scope, must(c.parseCondition(gate.id)))
		}
	}
	it.applies = slices.Clone(it.scope)
	if it.when != "" {
		it.applies = append(it.applies, must(c.parseCondition(it.when)))
	}
	for _, need := range it.needs {
		it.implies = append(it.implies, must(c.parseCondition(need)))
	}
	it.bounds = slices.Clone(it.bounds)
	for i := range it.bounds {
		b := &it.bounds[i]
		var operand string
		_, b.op, operand = cutOperator(b.test)
		if b.other = c.byID[operand]; b.other == nil {
			b.limit = must(it.parseScalar(operand))
		}
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(fmt.Sprintf("proforma: faulty declaration: %v", err))
	}
	return v
}
