package reference

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/suggest"
)

// Variant is one way in which a conforming implementation may differ from the
// plain reference.
type Variant = sim.Variant

// Variants returns the legal variants. Any combination of them conforms.
func Variants() []Variant {
	all := slices.Concat(sim.Variants, ms.Variants, swmi.Variants)
	for _, s := range services {
		all = append(all, s.variants...)
	}
	return all
}

// Declare returns the profile of a reference with those variants. Where two
// change one item, the later in Variants wins, whatever order they are named in.
func Declare(profile *proforma.Profile, variants ...string) (*proforma.Profile, error) {
	if len(variants) == 0 {
		return profile, nil
	}
	var names []string
	for _, v := range Variants() {
		names = append(names, v.Name)
		if !slices.Contains(variants, v.Name) {
			continue
		}
		for _, item := range slices.Sorted(maps.Keys(v.Profile)) {
			var err error
			if profile, err = profile.With(item, v.Profile[item]); err != nil {
				return nil, fmt.Errorf("variant %s: %w", v.Name, err)
			}
		}
	}
	for _, name := range variants {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("unknown variant %q (see selftest --list variants)%s", name, suggest.Hint(name, names))
		}
	}
	return profile, nil
}
