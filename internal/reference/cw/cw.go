// Package cw is Call Waiting in the reference terminal and SwMI. Clauses and
// tables are those of ETS 300 392-12-11.
package cw

import "github.com/tetratester/tetratester/internal/reference/sim"

// identity names the service to either role.
type identity struct{}

// Name implements Service.
func (identity) Name() string { return "cw" }

// SSType implements Service.
func (identity) SSType() int { return 11 }

// callWaiting is the notification indicator (EN 300 392-9, table 3).
const callWaiting = 10

// Invocation failure causes (table 20). Table 16 has the first two.
const (
	anyReason = iota
	notSubscribed
	notActivated
	maximumReached
)

// causeWords are those causes in the words of 4.3.
var causeWords = [...]string{"any reason", "not subscribed", "not activated", "maximum reached"}

// The habits that bear on Call Waiting.
const (
	awaitsAck          sim.Habit = "acceptance-awaits-ack"
	restoresFirst      sim.Habit = "restoration-before-location-change"
	clearsAfterFailure sim.Habit = "clear-after-invocation-failure"
	refusesRepeats     sim.Habit = "repeated-activation-refused"
	answersInInvoke    sim.Habit = "activation-ack-in-invoke"
)

const standard = "ETS 300 392-12-11, "

// Variants are the legal variants of Call Waiting.
var Variants = []sim.Variant{
	{
		Name: awaitsAck, Role: "ms", Service: "cw", Clause: "reading W10",
		Description: "after roaming too, holds U-CONNECT back until LOCATION CHANGE ACK comes",
	},
	{
		Name: restoresFirst, Role: "ms", Service: "cw", Clause: standard + "5.4.1.1.1",
		Description: "restores its active call before it sends LOCATION CHANGE",
	},
	{
		Name: clearsAfterFailure, Role: "ms", Service: "cw", Clause: "reading W12",
		Description: "clears a call as busy when its invocation fails in D-INFO",
	},
	{
		Name: "shortest-wait", Service: "cw", Clause: standard + "5.7",
		Description: "lets a call wait for exactly 30 s",
		Profile:     map[string]string{"ms.cw.waiting_timer": "30s", "swmi.cw.waiting_timer": "30s"},
	},
	{
		Name: "longer-wait", Service: "cw", Clause: standard + "5.7",
		Description: "has no T304, a T2 of two minutes, and Tloc_change just under its maximum",
		Profile: map[string]string{
			"ms.cw.waiting_timer": "0s", "swmi.cw.waiting_timer": "2min", "swmi.cw.location_change_timer": "14.9s",
		},
	},
	{
		Name: "other-waiting-limits", Service: "cw", Clause: standard + "5.2.2.8",
		Description: "lets at most 3 calls wait as a terminal, and 7 as a SwMI",
		Profile:     map[string]string{"ms.cw.max_calls": "3", "swmi.cw.max_calls": "7"},
	},
	{
		Name: "no-futile-offers", Role: "swmi", Service: "cw", Clause: "reading W8",
		Description: "offers a busy user only a call that can wait",
		Profile: map[string]string{
			"swmi.offers_to_busy": "no", "swmi.cw.offers_deactivated": "no", "swmi.cw.offers_at_maximum": "no",
		},
	},
	{
		Name: refusesRepeats, Role: "swmi", Service: "cw", Clause: standard + "5.2.2.1, 5.4.6",
		Description: "answers a request for the activation state that holds already with a failure",
	},
	{
		Name: answersInInvoke, Role: "swmi", Service: "cw", Clause: "EN 300 392-9, 10",
		Description: "as home SwMI, sends ACTIVATE ACK and DEACTIVATE ACK in a ROSE invoke of its own",
	},
}
