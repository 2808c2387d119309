// Package hold is the Call Hold suite (EN 300 392-12-12): its requirements,
// its own Gherkin steps and its Ginkgo specs. Run it through package suites.
package hold

import (
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/steps/raw"
	"github.com/tetratester/tetratester/results"
)

// Service is for the tester's own catalogue; a user's program has no need of it.
var Service = &catalog.Service{
	Service: results.Service{Name: "hold", Title: "Call Hold", Standard: "EN 300 392-12-12", Edition: "V1.1.1"},
	Traits: scene.Traits{
		Notifications: []int{putOnHold, retrieved},
		CallStatuses:  []string{"on hold"},
		Timers:        []scene.Timer{invocationTimer, retrievalTimer, migrationTimer, roamingTimer, repeatTimer, locationChangeTimer},
	},
	Requirements: slices.Concat(terminalRequirements, swmiRequirements),
	Clauses:      clauses,
	Steps:        slices.Concat(terminalSteps, swmiSteps),
	Specs: func() {
		terminalSpecs()
		swmiSpecs()
	},
}

// holdBits writes HOLD PDUs without the codec.
var holdBits = raw.Service{Name: "HOLD", Type: 12}

// retrieveType is the HOLD PDU type of RETRIEVE (table 18).
const retrieveType = 14

// The notification indicator's values (part 9, table 3).
const (
	putOnHold = 11
	retrieved = 12
)

// The timers of 5.7.
var (
	invocationTimer = scene.Timer{Name: "HOLD invocation timer", Clause: "5.7.1", Item: "ms.hold.invocation_timer", Min: 5 * time.Second}
	retrievalTimer  = scene.Timer{Name: "HOLD retrieval timer", Clause: "5.7.2", Item: "ms.hold.retrieval_timer", Min: 5 * time.Second}
	migrationTimer  = scene.Timer{Name: "HOLD migration timer", Clause: "5.7.3", Item: "ms.hold.migration_timer", Min: 15 * time.Second}
	roamingTimer    = scene.Timer{Name: "HOLD roaming timer", Clause: "5.7.4", Item: "ms.hold.roaming_timer", Min: 10 * time.Second}
	repeatTimer     = scene.Timer{Name: "HOLD repeat timer", Clause: "5.7.5", Item: "ms.hold.repeat_timer", Min: 5 * time.Second}

	// locationChangeTimer is Tloc_change, which should be under 15 s.
	locationChangeTimer = scene.Timer{
		Name: "HOLD location change timer", Clause: "5.7.6", Item: "swmi.hold.location_change_timer",
		Max: 15*time.Second - time.Millisecond, Should: true,
	}
)
