// Package meaning says what a CAD management PDU or primitive means, apart from
// how it is put: as SSIs or full TSIs, as a list, a range or a mask, in one
// message or in several.
package meaning

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The lists, by the names that their elements and parameters start with.
const (
	Users        = "restricted user"
	Dispatchers  = "dispatcher"
	Sources      = "restricted source"
	Destinations = "restricted destination"
	Areas        = "restricted area"
)

// The settings. Their values are the words of the test port.
const (
	Incoming     = "incoming"
	Outgoing     = "outgoing"
	Interception = "interception"
	Activation   = "activation"
	Change       = "change"
)

// Lists names every list, in the order of the PDUs.
var Lists = []string{Users, Dispatchers, Sources, Destinations, Areas}

// Entry is an identity, an area, or an external number restriction.
type Entry struct {
	// Value is the SSI or the area.
	Value uint32
	// MNI counts only if Full is set.
	MNI  uint32
	Full bool
	// Barring is an external number restriction, and Number its digits.
	Barring, Number string
}

// List is some entries, or the two bounds of a range.
type List struct {
	Entries []Entry
	Range   bool
}

// Content is what one message holds.
type Content struct {
	Lists    map[string]List
	Settings map[string]string
	// Mask is the multiple user mask in binary, if there is one.
	Mask string
}

// New returns an empty content to fill in.
func New() Content { return Content{Lists: map[string]List{}, Settings: map[string]string{}} }

// Identity returns a TSI as one number, in which a network's SSIs are consecutive.
func Identity(mni, ssi uint32) uint64 { return uint64(mni)<<ssiBits | uint64(ssi) }

const ssiBits = 24

// identity gives a bare SSI the MNI of the network where it is read (part 9, 8.4.1).
func (e Entry) identity(network uint32) uint64 {
	if e.Full {
		network = e.MNI
	}
	return Identity(network, e.Value)
}

// Set returns the identities of a list that is read in that network. A range
// whose bounds are of two networks has none (D25).
func (l List) Set(network uint32) Set {
	var spans []Span
	for _, e := range l.Entries {
		if e.Barring == "" {
			spans = append(spans, Span{e.identity(network), e.identity(network)})
		}
	}
	switch {
	case !l.Range || len(spans) != 2:
		return Of(spans...)
	case spans[0].Low>>ssiBits != spans[1].Low>>ssiBits:
		return nil
	}
	return Of(Span{spans[0].Low, spans[1].High})
}

// Users returns those that the message is for. The rightmost bit of a mask is
// the first user (part 9, table 9).
func (c Content) Users(network uint32) Set {
	list := c.Lists[Users]
	if c.Mask == "" || len(list.Entries) == 0 {
		return list.Set(network)
	}
	var spans []Span
	for i := range len(c.Mask) {
		id := list.Entries[0].identity(network) + uint64(i)
		if !list.Range && i < len(list.Entries) {
			id = list.Entries[i].identity(network)
		}
		if c.Mask[len(c.Mask)-1-i] == '1' {
			spans = append(spans, Span{id, id})
		}
	}
	return Of(spans...).Within(list.Set(network))
}

// Restrictions is a definition as sets, each under what its members are. A
// restriction that is all said by its name has the one member 0.
type Restrictions map[string]Set

// Restrictions returns those of a message that is read in that network.
func (c Content) Restrictions(network uint32) Restrictions {
	r := Restrictions{Areas: c.Lists[Areas].Set(0)}
	for _, name := range []string{Dispatchers, Sources, Destinations} {
		r[name] = c.Lists[name].Set(network)
	}
	for _, e := range c.Lists[Destinations].Entries {
		if e.Barring != "" {
			r[strings.TrimSpace("external "+e.Barring+" "+e.Number)] = One(0)
		}
	}
	for _, direction := range []string{Incoming, Outgoing} {
		for service := range strings.SplitSeq(c.Settings[direction], " and ") {
			if service != "" && service != "none" {
				r[direction+" "+service] = One(0)
			}
		}
	}
	return r.Minus(nil)
}

// Minus returns what is in r alone.
func (r Restrictions) Minus(other Restrictions) Restrictions {
	rest := Restrictions{}
	for name, set := range r {
		if left := set.Minus(other[name]); len(left) > 0 {
			rest[name] = left
		}
	}
	return rest
}

// Show describes the restrictions to a reader in that network.
func (r Restrictions) Show(network uint32) string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(r)) {
		switch {
		case name == Areas:
			name += " " + r[name].Show(0)
		case slices.Contains(Lists, name):
			name += " " + r[name].Show(network)
		}
		parts = append(parts, name)
	}
	if len(parts) == 0 {
		return "no restriction"
	}
	return strings.Join(parts, "; ")
}

// Show describes identities to a reader in that network.
func (s Set) Show(network uint32) string {
	one := func(id uint64) string {
		ssi := id & (1<<ssiBits - 1)
		if mni := id >> ssiBits; mni != uint64(network) {
			return fmt.Sprintf("%d of MNI %d", ssi, mni)
		}
		return fmt.Sprint(ssi)
	}
	if len(s) == 0 {
		return "nobody"
	}
	parts := make([]string, len(s))
	for i, span := range s {
		if parts[i] = one(span.Low); span.High > span.Low {
			parts[i] += " to " + one(span.High)
		}
	}
	return strings.Join(parts, ", ")
}
