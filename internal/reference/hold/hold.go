// Package hold is Call Hold in the reference terminal and SwMI. Clauses and
// tables are those of EN 300 392-12-12.
package hold

import "github.com/tetratester/tetratester/internal/reference/sim"

// identity names the service to either role.
type identity struct{}

// Name implements Service.
func (identity) Name() string { return "hold" }

// SSType implements Service.
func (identity) SSType() int { return 12 }

// Notification indicators (EN 300 392-9, table 3).
const (
	putOnHold = 11
	retrieved = 12
)

// Invocation and interrogation failure causes (tables 19 and 21).
const (
	anyReason      = 0
	notSubscribed  = 1
	maximumReached = 3
)

// Retrieval failure causes (table 24).
const (
	retrievable       = 0
	congestion        = 2
	locationChanged   = 3
	alreadyCleared    = 4
	unknownIdentifier = 5
)

// The bits of the address type of the affected user (table 16).
const (
	withExtension = 1
	withNumber    = 2
	restricted    = 7
)

// The habits that bear on Call Hold.
const (
	retrievesByDemand   sim.Habit = "retrieve-in-tx-demand"
	awaitsRoaming       sim.Habit = "retrieval-awaits-roaming-timer"
	persists            sim.Habit = "automatic-retries"
	confirmsEarly       sim.Habit = "confirm-before-retry"
	disconnectsLost     sim.Habit = "lost-calls-disconnected"
	rejectsAfterRoaming sim.Habit = "generic-reject-after-roaming"
	answersInInfo       sim.Habit = "ack-in-d-info"
)

const standard = "EN 300 392-12-12, "

// Variants are the legal variants of Call Hold.
var Variants = []sim.Variant{
	{
		Name: retrievesByDemand, Role: "ms", Service: "hold", Clause: standard + "5.4.1.1.1",
		Description: "sends RETRIEVE in U-TX DEMAND",
	},
	{
		Name: awaitsRoaming, Role: "ms", Service: "hold", Clause: standard + "5.3.1.1, 5.4.1.1.1",
		Description: "after roaming, holds RETRIEVE back until LOCATION CHANGE comes or the roaming timer expires",
	},
	{
		Name: persists, Role: "ms", Service: "hold", Clause: standard + "5.4.1.1.1",
		Description: "repeats RETRIEVE by itself wherever it may: on a time-out, a temporary failure or cause 3",
		Profile:     map[string]string{"ms.hold.automatic_retry": "yes", "ms.hold.repeat_timer": "5s"},
	},
	{
		Name: "no-optional-retries", Role: "ms", Service: "hold", Clause: standard + "5.4.1.1.1",
		Description: "repeats a request only where it shall or should",
		Profile:     map[string]string{"ms.hold.automatic_retry": "no"},
	},
	{
		Name: confirmsEarly, Role: "ms", Service: "hold", Clause: standard + "4.2.9",
		Description: "tells its user of a temporary failure at once, even if it is going to try again",
	},
	{
		Name: disconnectsLost, Role: "ms", Service: "hold", Clause: "reading H20",
		Description: "sends U-DISCONNECT for a held call that it has lost in a move",
	},
	{
		Name: "longer-timers", Service: "hold", Clause: standard + "5.7",
		Description: "has terminal timers well above their minimum, and Tloc_change just under its maximum",
		Profile: map[string]string{
			"ms.hold.invocation_timer": "12.5s", "ms.hold.retrieval_timer": "9s", "ms.hold.repeat_timer": "7s",
			"ms.hold.roaming_timer": "21s", "ms.hold.migration_timer": "40s",
			"swmi.hold.location_change_timer": "14.9s",
		},
	},
	{
		Name: "other-limits", Service: "hold", Clause: standard + "5.2.2.15",
		Description: "holds at most 3 calls as a terminal, and 7 as a SwMI",
		Profile:     map[string]string{"ms.hold.max_calls": "3", "swmi.hold.max_calls": "7"},
	},
	{
		Name: answersInInfo, Role: "swmi", Service: "hold", Clause: "reading H1",
		Description: "answers a RETRIEVE in U-TX DEMAND in D-INFO, and then grants transmission",
	},
	{
		Name: rejectsAfterRoaming, Role: "swmi", Service: "hold", Clause: standard + "5.4.1.2.2, note 1",
		Description: "without the location change procedure, gives a generic reject to the RETRIEVE of a user who has roamed",
	},
	{
		Name: "congestion-final", Role: "swmi", Service: "hold", Clause: "reading H4",
		Description: "clears a call that congestion keeps it from retrieving",
		Profile:     map[string]string{"swmi.hold.temporary_refusal": "no"},
	},
}
