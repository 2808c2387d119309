// Package cw is the Call Waiting suite (ETS 300 392-12-11): its requirements,
// its own Gherkin steps and its Ginkgo specs. Run it through package suites.
package cw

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
	Service: results.Service{Name: "cw", Title: "Call Waiting", Standard: "ETS 300 392-12-11", Edition: "September 2000"},
	Traits: scene.Traits{
		Notifications: []int{callWaiting},
		CallStatuses:  []string{statusWaiting},
		Timers:        []scene.Timer{calledUserTimer, waitingTimer, locationChangeTimer, homeTimer},
		Observe:       acknowledgeProfile,
		Harmless:      repeatsProfile,
	},
	Requirements: slices.Concat(terminalRequirements, swmiRequirements),
	Clauses:      clauses,
	Steps:        slices.Concat(waitingSteps, terminalSteps, mobilitySteps, activationSteps, interworkingSteps),
	Specs: func() {
		terminalCodingSpecs()
		terminalCapacitySpecs()
		terminalRobustnessSpecs()
		swmiMaximumSpecs()
		swmiCodingSpecs()
		swmiMalformedSpecs()
	},
}

// cwBits writes CW PDUs without the codec.
var cwBits = raw.Service{Name: "CW", Type: 11}

const (
	// callWaiting is the notification indicator (part 9, table 3).
	callWaiting = 10
	// statusWaiting is the call status on the ISI.
	statusWaiting = "waiting"
	// waitingCount is the element of LOCATION CHANGE and MIGRATION.
	waitingCount = "number of waiting calls"
)

// The timers of 5.7, whose bounds are all recommendations, and one of ours.
var (
	// calledUserTimer is T304 (W5).
	calledUserTimer = scene.Timer{Name: "CW called user's timer", Clause: "5.7", Item: "ms.cw.waiting_timer", Min: 30 * time.Second, Should: true}
	// waitingTimer is T2.
	waitingTimer = scene.Timer{Name: "CW waiting timer", Clause: "5.7", Item: "swmi.cw.waiting_timer", Min: 30 * time.Second, Should: true}
	// locationChangeTimer is Tloc_change.
	locationChangeTimer = scene.Timer{
		Name: "CW location change timer", Clause: "5.7", Item: "swmi.cw.location_change_timer",
		Max: 15*time.Second - time.Millisecond, Should: true,
	}
	// homeTimer is how long a visited SwMI waits for the answer to an activation.
	homeTimer = scene.Timer{Name: "CW home timer", Clause: "part 9, 11.2.1", Item: "swmi.cw.home_timer", Should: true}
)
