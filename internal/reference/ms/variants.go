package ms

import "github.com/tetratester/tetratester/internal/reference/sim"

// The habits that a terminal may have.
const (
	directOnly      sim.Habit = "direct-signalling"
	hookOnly        sim.Habit = "hook-signalling"
	respondsUnasked sim.Habit = "automatic-response"
	restoresParked  sim.Habit = "held-calls-restored"
	restoresSlowly  sim.Habit = "slow-restoration"
	notifies        sim.Habit = "tncc-notify"
)

// Variants are the legal variants of the basic terminal.
var Variants = []sim.Variant{
	{
		Name: directOnly, Role: "ms", Clause: "EN 300 392-2, 14.5.1.1.1",
		Description: "when idle, answers an offer of hook signalling by direct set-up",
	},
	{
		Name: hookOnly, Role: "ms", Clause: "EN 300 392-2, 14.5.1.1.1",
		Description: "answers an offer of direct set-up by hook signalling: U-ALERT, then U-CONNECT",
	},
	{
		Name: respondsUnasked, Role: "ms", Clause: "EN 300 392-2, 14.5.1.1.1",
		Description: "when idle, responds to D-SETUP without waiting for TNCC-SETUP response",
	},
	{
		Name: restoresParked, Role: "ms", Clause: "EN 300 392-2, 14.5.1.2.4",
		Description: "after roaming, restores its held calls with U-RESTORE too",
	},
	{
		Name: restoresSlowly, Role: "ms", Service: "hold", Clause: "EN 300 392-2, 14.5.1.2.4; reading G6",
		Description: "restores its held calls too, and starts to only after three quarters of the response time",
	},
	{
		Name: notifies, Role: "ms", Clause: "EN 300 392-2, 11.3.3",
		Description: "gives its user TNCC-NOTIFY indication for each notification",
	},
}
