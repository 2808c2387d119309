package cad

import (
	"slices"
	"strings"

	"github.com/tetratester/tetratester/codec/internal/layout"
)

// someUser is note 1 of table 16.
func someUser(p *layout.PDU) []layout.Violation {
	if _, ok := p.Get(user.kind.Name); ok {
		return nil
	}
	f, _ := p.Field(userRange.Name)
	return layout.Violated(p, f, "%v, but there must be at least one restricted user", f)
}

// maskNotEmpty is EN 300 392-9 table 9.
func maskNotEmpty(p *layout.PDU) []layout.Violation {
	if f, ok := p.Field(mask.Name); ok && f.Value == 0 && !strings.Contains(f.Bits().String(), "1") {
		return layout.Violated(p, f, "a %s of all zeros is reserved", f.Name)
	}
	return nil
}

// noRestrictionsOnFailure is note 7 of table 27.
func noRestrictionsOnFailure(p *layout.PDU) (all []layout.Violation) {
	if p.Value(interrogationResult.Name) == 1 {
		return nil
	}
	for _, e := range []*layout.Element{dispatcherRange, sourceRange, destinationRange, areaRange} {
		if f, ok := p.Field(e.Name); ok {
			all = append(all, layout.Violated(p, f, "%s must be absent when the interrogation is not accepted", f.Name)...)
		}
	}
	return all
}

// rangesAscend is EN 300 392-9 table 8: the lower bound comes first.
func rangesAscend(p *layout.PDU) []layout.Violation {
	return slices.Concat(
		user.ascends(p, userRange),
		dispatcher.ascends(p, dispatcherRange),
		source.ascends(p, sourceRange),
		destination.ascends(p, destinationRange),
		ascends(p, areaRange, area),
	)
}

func (a address) ascends(p *layout.PDU, rangeType *layout.Element) []layout.Violation {
	if networks := p.All(a.extension.Name); len(networks) == 2 && networks[0] != networks[1] {
		return nil // the SSIs of two networks have no order
	}
	return append(ascends(p, rangeType, a.ssi), ascends(p, rangeType, a.shortNumber)...)
}

func ascends(p *layout.PDU, rangeType, bound *layout.Element) []layout.Violation {
	bounds := p.All(bound.Name)
	if p.Value(rangeType.Name) != layout.Bounds || len(bounds) != 2 || bounds[0] <= bounds[1] {
		return nil
	}
	f, _ := p.Field(bound.Name)
	return layout.Violated(p, f, "the lower bound, %v, is above the upper bound, %d", f, bounds[1])
}
