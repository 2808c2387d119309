package proforma

import (
	"maps"
	"path"
	"slices"
	"sync"
)

// A builtin declares a built-in profile as changes to another. Several sections
// may declare the same name: the first gives the base, and all their changes
// are made. The profiles reference and minimal derive from the items.
type builtin struct {
	name string
	base string            // an earlier built-in
	set  map[string]string // values by item ID, or by a glob of IDs
}

var builtins = sync.OnceValue(func() map[string]*Profile {
	c := theCatalogue()
	stated := map[string][]statement{
		"reference": c.derive((*item).inReference),
		"minimal":   c.derive((*item).inMinimal),
	}
	profiles := map[string]*Profile{}
	for _, name := range Builtins() {
		for _, b := range c.builtins {
			if b.name != name {
				continue
			}
			if stated[name] == nil {
				stated[name] = slices.Clone(stated[b.base])
			}
			c.change(stated[name], b.set)
		}
		profiles[name] = tidy(newProfile(name, c, stated[name]))
	}
	return profiles
})

// Builtins returns the names of the built-in profiles, reference first.
func Builtins() []string {
	names := []string{"reference", "minimal"}
	for _, b := range theCatalogue().builtins {
		if !slices.Contains(names, b.name) {
			names = append(names, b.name)
		}
	}
	return names
}

// Builtin returns the built-in profile of that name, if there is one.
func Builtin(name string) (*Profile, bool) {
	p, ok := builtins()[name]
	return p, ok
}

func (it *item) inMinimal() value {
	if it.isService() {
		return yes
	}
	return it.preset
}

func (it *item) inReference() value {
	switch {
	case it.reference != "":
		return must(it.parseYAML(it.reference))
	case it.isOption():
		return yes
	}
	return it.inMinimal()
}

// derive states every item.
func (c *catalogue) derive(valueOf func(*item) value) []statement {
	stated := make([]statement, len(c.items))
	for i, it := range c.items {
		stated[i] = statement{value: valueOf(it), given: true}
	}
	return stated
}

func (c *catalogue) change(stated []statement, set map[string]string) {
	for _, glob := range slices.Sorted(maps.Keys(set)) {
		matched := false
		for i, it := range c.items {
			if must(path.Match(glob, it.id)) {
				stated[i].value, matched = must(it.parseYAML(set[glob])), true
			}
		}
		if !matched {
			panic("proforma: faulty declaration: " + c.unknown(glob).Error())
		}
	}
}

// tidy returns a profile without the yeses that have no effect in p.
func tidy(p *Profile) *Profile {
	stated := slices.Clone(p.stated)
	for i, it := range p.form.items {
		if it.kind == boolean {
			stated[i].value = p.values[i]
		}
	}
	return newProfile(p.name, p.form, stated)
}
