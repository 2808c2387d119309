// Package ccbs is Call Completion to Busy Subscriber in the reference terminal
// (FE1) and SwMI (FE21, FE25 and FE22, and the gateway). Clauses and action
// numbers are those of prETS 300 392-11-13.
//
// That is a stage 2 text, so the service speaks in named flows and has no PDU.
// Its timers and limits all come from the profile.
package ccbs

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// identity names the service to either role.
type identity struct{}

// Name implements Service.
func (identity) Name() string { return "ccbs" }

// SSType implements Service.
func (identity) SSType() int { return 13 }

// Causes and reasons that more than one entity gives (B9, B19).
const (
	notProvided    = "not provided"
	limitReached   = "limit reached"
	noInterworking = "interworking not supported"
	durationOver   = "duration timer"
	other          = "other"
)

type params = adapters.Params

func accepted() params { return params{"result": "accepted"} }

func rejected(cause string) params { return params{"result": "rejected", "reject_cause": cause} }

func because(reason string) params { return params{"cancellation_reason": reason} }

// newFlow makes a flow of those elements of the sources that its table lists.
func newFlow(name string, sources ...params) adapters.Flow {
	return adapters.Flow{Name: name, Params: gather(vocabulary.Lookup(adapters.OpFlow, name).Params, sources...)}
}

// gather takes each declared parameter from the last source that names it. A
// nil there leaves the parameter out.
func gather(declared []vocabulary.Param, sources ...params) params {
	gathered := params{}
	for _, p := range declared {
		for _, source := range sources {
			if value, ok := source[p.Name]; ok {
				gathered[p.Name] = value
			}
		}
		if !gathered.Has(p.Name) {
			delete(gathered, p.Name)
		}
	}
	return gathered
}

// sound reports whether a flow fits its table. The standard has no answer for
// one that does not, so it is ignored.
func sound(f adapters.Flow) bool {
	signal := vocabulary.Lookup(adapters.OpFlow, f.Name)
	if signal == nil {
		return false
	}
	_, faults := signal.Read(f.Params)
	return len(faults) == 0
}
