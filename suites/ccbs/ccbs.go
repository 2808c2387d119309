// Package ccbs is the suite for Call Completion to Busy Subscriber (prETS 300
// 392-11-13): its requirements, its own Gherkin steps and its Ginkgo specs. The
// standard has no bit coding, so the suite judges information flows. Run it
// through package suites.
package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/vocabulary"
	"github.com/tetratester/tetratester/results"
)

// Service is for the tester's own catalogue; a user's program has no need of it.
var Service = &catalog.Service{
	Service: results.Service{
		Name: "ccbs", Title: "Call Completion to Busy Subscriber", Standard: "prETS 300 392-11-13", Edition: "December 1999",
		Limit: "CCBS is tested at information flow level, with no bit coding: its standard is a stage 2 text. " +
			"Its timers and limits are those that the profile declares.",
	},
	Traits: scene.Traits{
		Timers:   []scene.Timer{retentionTimer, recallTimer, durationTimer, monitoringTimer},
		Harmless: retainsForAnyone,
	},
	Requirements: slices.Concat(terminalRequirements, swmiRequirements),
	Clauses:      clauses,
	Steps:        slices.Concat(requestSteps, terminalSteps, swmiSteps),
	Specs: func() {
		terminalSpecs()
		swmiSpecs()
	},
}

// The timers of 3.1, which gives them no bounds (B1).
var (
	retentionTimer = scene.Timer{Name: "CCBS retention timer", Clause: "3.1", Item: "swmi.ccbs.retention_timer"}
	recallTimer    = scene.Timer{Name: "CCBS recall timer", Clause: "3.1", Item: "swmi.ccbs.recall_timer"}
	durationTimer  = scene.Timer{Name: "CCBS service duration timer", Clause: "3.1", Item: "swmi.ccbs.duration_timer"}
	// monitoringTimer is the duration timer of B's SwMI (25C), if that is a longer one.
	monitoringTimer = scene.Timer{Name: "CCBS monitoring timer", Clause: "4.4.3", Item: "swmi.ccbs.monitoring_timer"}
)

// The flows of 4.3.1, for short.
const (
	flowRelease      = vocabulary.FlowRelease
	flowRetention    = vocabulary.FlowRetention
	flowCancel       = vocabulary.FlowCancel
	flowCancelAck    = vocabulary.FlowCancelAck
	flowCancellation = vocabulary.FlowCancellation
	flowCancelled    = vocabulary.FlowCancelled
	flowCCBSI        = vocabulary.FlowCCBSI
	flowFailed       = vocabulary.FlowFailed
	flowFree         = vocabulary.FlowFree
	flowList         = vocabulary.FlowList
	flowListAck      = vocabulary.FlowListAck
	flowMonitor      = vocabulary.FlowMonitor
	flowMonitorAck   = vocabulary.FlowMonitorAck
	flowRecall       = vocabulary.FlowRecall
	flowAccepted     = vocabulary.FlowRecallAccepted
	flowRequest      = vocabulary.FlowRequest
	flowRequestAck   = vocabulary.FlowRequestAck
	flowResume       = vocabulary.FlowResume
	flowSuspend      = vocabulary.FlowSuspend
	flowUserBFree    = vocabulary.FlowUserBFree
)

// The elements and values that several files name.
const (
	ccbsi           = "ccbsi"
	result          = "result"
	rejectCause     = "reject cause"
	reason          = "cancellation reason"
	maintained      = "request maintained"
	disconnectCause = "disconnect cause"
	basicService    = "basic service information"
	callPriority    = "call priority"
	areaSelection   = "area selection"
	clirControl     = "clir control"

	absent    = "absent"
	eitherWay = "true or false"
)

// Values of the basic call (EN 300 392-2, 14.8).
const (
	calledPartyBusy        = 2
	congestion             = 5
	circuitData            = 0x20 // 7.2 kbit/s, in one slot
	groupSpeech            = 0x04
	presentationRestricted = 3
)
