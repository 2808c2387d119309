package vocabulary

import (
	"slices"
	"strings"
)

// Route is an information flow's relationship, and its relation to the basic call.
type Route struct {
	// ISI is set if it runs between SwMIs, and not over the air.
	ISI bool
	// Alone is set if it may travel independently of any call.
	Alone bool
	// Carriers are the CMCE PDUs or ISI messages that it may ride on.
	Carriers []string
}

// Fault says how a flow departs from its route, or is "". The carrier of a flow
// that travels alone is "".
func (r Route) Fault(isi bool, carrier string) string {
	switch {
	case r.ISI && !isi:
		return "it runs between SwMIs only"
	case !r.ISI && isi:
		return "it runs over the air only"
	case carrier == "" && r.Alone, slices.Contains(r.Carriers, carrier):
		return ""
	case carrier == "":
		return "it goes " + r.String() + ", not alone"
	}
	return "it goes " + r.String() + ", not with " + carrier
}

// String words the relation to the basic call, as "alone or with D-ALERT".
func (r Route) String() string {
	var ways []string
	if r.Alone {
		ways = append(ways, "alone")
	}
	if len(r.Carriers) > 0 {
		ways = append(ways, "with "+strings.Join(r.Carriers, " or "))
	}
	return strings.Join(ways, " or ")
}
