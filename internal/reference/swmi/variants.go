package swmi

import "github.com/tetratester/tetratester/internal/reference/sim"

// The habits that a SwMI may have.
const (
	disconnects     sim.Habit = "disconnect-for-release"
	extraProgress   sim.Habit = "extra-progress"
	repeatsSetup    sim.Habit = "setup-repeated"
	noProceeding    sim.Habit = "no-call-proceeding"
	othersFirst     sim.Habit = "notification-before-ack"
	groupFirst      sim.Habit = "group-released-first"
	oneIdentifier   sim.Habit = "one-call-identifier"
	highIdentifiers sim.Habit = "high-call-identifiers"
	keptIdentifiers sim.Habit = "identifiers-kept"
	partialReports  sim.Habit = "partial-location-change"
	pss1Release     sim.Habit = "pss1-release"
	refusesOutright sim.Habit = "pss1-release-complete"

	answersInRestoreAck sim.Habit = "answer-in-restore-ack"
	answersAtOnce       sim.Habit = "early-location-change-ack"
)

// Variants are the legal variants of the basic SwMI.
var Variants = []sim.Variant{
	{
		Name: disconnects, Role: "swmi", Clause: "EN 300 392-2, 14.5.1.3.2",
		Description: "clears with D-DISCONNECT wherever D-RELEASE is not prescribed",
	},
	{
		Name: extraProgress, Role: "swmi", Clause: "EN 300 392-2, 14.5.1.1.2",
		Description: "sends a caller a second D-CALL PROCEEDING, and each party a D-INFO once connected",
	},
	{
		Name: repeatsSetup, Role: "swmi", Clause: "reading G10",
		Description: "sends each D-SETUP twice, unless a service's PDU rides on it",
	},
	{
		Name: noProceeding, Role: "swmi", Clause: "EN 300 392-2, 14.5.1.1.2",
		Description: "lets D-ALERT or D-CONNECT assign the caller's identifier, with no D-CALL PROCEEDING",
	},
	{
		Name: othersFirst, Role: "swmi", Clause: "EN 300 392-12-12, 5.4.2.1.1.1",
		Description: "notifies the other party before it answers the one who asked",
	},
	{
		Name: groupFirst, Role: "swmi", Clause: "EN 300 392-2, 14.5.2.3.1",
		Description: "releases a group before it answers the owner who cleared the call",
	},
	{
		Name: oneIdentifier, Role: "swmi", Clause: "EN 300 392-2, 14.8.3",
		Description: "gives both parties of a call the same identifier",
	},
	{
		Name: highIdentifiers, Role: "swmi", Clause: "EN 300 392-2, table 14.36",
		Description: "assigns call identifiers from 16382 on, and wraps round to 1",
	},
	{
		Name: keptIdentifiers, Role: "swmi", Clause: "EN 300 392-12-12, 5.4.2.1.1.2",
		Description: "keeps call identifiers when a user roams, unless the test port says otherwise",
	},
	{
		Name: partialReports, Role: "swmi", Clause: "EN 300 392-12-12, 5.2.1.5",
		Description: "as new SwMI, reports each call as it arrives, without waiting for the rest",
	},
	{
		Name: pss1Release, Role: "swmi", Clause: "EN 300 392-12-12, 5.4.3.1, 5.4.3.2",
		Description: "ends a link with PSS1 RELEASE wherever DISCONNECT is not prescribed",
	},
	{
		Name: refusesOutright, Role: "swmi", Clause: "reading G4",
		Description: "refuses a SETUP that it has not yet answered with PSS1 RELEASE COMPLETE",
	},
	{
		Name: "offers-to-busy", Role: "swmi", Clause: "readings W8, B11",
		Description: "offers a call to any busy user, so that a case which counts on a refusal needs !swmi.offers_to_busy",
		Profile:     map[string]string{"swmi.offers_to_busy": "yes"},
	},
	{
		Name: answersInRestoreAck, Role: "swmi", Service: "cw", Clause: "reading W4",
		Description: "answers a U-FACILITY in U-RESTORE with a D-FACILITY in D-RESTORE-ACK",
	},
	{
		Name: answersAtOnce, Role: "swmi", Service: "cw", Clause: "ETS 300 392-12-11, 5.2.1.8; reading W11",
		Description: "as new SwMI, answers LOCATION CHANGE at once, even if no call has arrived, and reports the rest later",
	},
}
