// Package cad is Call Authorized by Dispatcher in the reference terminal and
// SwMI. Clauses and tables are those of prETS 300 392-12-6.
package cad

import (
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// identity names the service to either role.
type identity struct{}

// Name implements Service.
func (identity) Name() string { return "cad" }

// SSType implements Service.
func (identity) SSType() int { return 6 }

// The elements that several procedures share.
const (
	interceptedCall = "ss-cad intercepting swmi call identifier"
	userMask        = "multiple user mask"
	incomingService = "basic service restriction - called party"
	outgoingService = "basic service restriction - calling party"
)

// The bits of an interception or rejection cause (table 41).
const (
	causeService = 1 << iota
	causeDestination
	causeSource
	causeArea

	anyCause = causeService | causeDestination | causeSource | causeArea
)

// maxPDU is the most bits that an SS PDU's length indicator can announce.
const maxPDU = 1<<11 - 1

// accepted is the outcome of a request that succeeds. Any other outcome is the
// name of a failure reason.
const accepted = "accepted"

// procedure names the PDUs and elements of one of 6.5.3.3 to 6.5.3.5.
type procedure struct {
	name           string // of the request, as in "ACTIVATE"
	result, reason string // elements of the ACK
	// The reasons for a user who is unknown, for a sender without authority,
	// and for a PDU that breaks its table (D19).
	unknown, forbidden, undecodable string
}

var (
	activation = &procedure{
		"ACTIVATE", "activation result", "activation failure reason",
		"user not valid", "user not authorized", "undecodable pdu",
	}
	deactivation = &procedure{
		"DEACTIVATE", "deactivation result", "deactivation failure reason",
		"user not valid", "user not authorized", "undecodable pdu",
	}
	defining = &procedure{
		"DEFINE", "definition result", "definition failure reason",
		"identity not valid", "identity not authorized", "undecodable pdu",
	}
	interrogation = &procedure{
		"INTERROGATE", "interrogation result", "interrogation failure reason",
		"unknown identity", "not authorized", "invalid pdu contents",
	}
	procedures = []*procedure{activation, deactivation, defining, interrogation}
)

func (p *procedure) request() string { return "CAD " + p.name }

func (p *procedure) ack() string { return "CAD " + p.name + " ACK" }

// element returns the declaration of one of a PDU's elements.
func element(pdu, name string) codec.Element {
	table, _ := codec.Lookup(pdu)
	e, _ := table.Element(name)
	return e
}

// setMeaning gives an element the value that has that name.
func setMeaning(pdu *codec.PDU, name, meaning string) {
	value, _ := element(pdu.Name, name).Value(meaning)
	pdu.Set(name, value)
}

// The habits that bear on Call Authorized by Dispatcher.
const (
	fullIdentities   sim.Habit = "cad-full-identities"
	homeRouteing     sim.Habit = "cad-home-routeing"
	answersUnrelated sim.Habit = "cad-answer-in-u-facility"
	awaitsRelease    sim.Habit = "cad-awaits-release"
	lastCause        sim.Habit = "cad-last-cause"

	splitsAcks       sim.Habit = "cad-acks-without-masks"
	alwaysMasks      sim.Habit = "cad-masks-always"
	bundlesAcks      sim.Habit = "cad-acks-bundled"
	terse            sim.Habit = "cad-terse"
	combinesCauses   sim.Habit = "cad-combined-causes"
	separateCarriers sim.Habit = "cad-apart-from-release"
	newsInProceeding sim.Habit = "cad-in-call-proceeding"
	repeatsRequest   sim.Habit = "cad-request-repeated"
	calledFirst      sim.Habit = "cad-called-party-first"
	ownIdentifiers   sim.Habit = "cad-own-identifiers"
	listsWiden       sim.Habit = "cad-lists-widen"
	namesGateway     sim.Habit = "cad-names-gateway"
	requestExpires   sim.Habit = "cad-request-expires"
)

const standard = "prETS 300 392-12-6, "

func variant(name sim.Habit, role, clause, description string) sim.Variant {
	return sim.Variant{Name: name, Role: role, Service: "cad", Clause: clause, Description: description}
}

// Variants are the legal variants of Call Authorized by Dispatcher.
var Variants = []sim.Variant{
	variant(fullIdentities, "", standard+"6.2.11", "names every user in a CAD PDU by the full TSI"),
	variant(homeRouteing, "ms", "reading G7", "routes its requests to its home SwMI, even when it is there"),
	variant(answersUnrelated, "ms", "reading D9", "as dispatcher, answers in U-FACILITY on a diverted call too"),
	variant(awaitsRelease, "ms", "reading D23", "after REJECTED, leaves it to the SwMI to clear the call"),
	variant(lastCause, "ms", "reading D10", "of several causes or reasons, gives its user the last and not the first"),

	variant(splitsAcks, "swmi", standard+"6.1.4", "uses no mask: each ACK lists only the users that it is for"),
	variant(alwaysMasks, "swmi", standard+"6.1.4", "sends a mask even if the outcome is the same for every user"),
	variant(bundlesAcks, "swmi", "EN 300 392-9, table 4", "sends the ACKs of one request in one D-FACILITY, the last first"),
	variant(terse, "swmi", standard+"6.1.12, 6.1.15, 6.1.18", "leaves out the dispatcher's address, and all of REQUEST and PROFILE ACK that it may"),
	variant(combinesCauses, "swmi", "reading D10", "adds the restricted basic service to every interception cause"),
	variant(separateCarriers, "swmi", "readings D9, D23", "sends REJECTED in D-INFO and CANCEL in D-FACILITY, and then clears"),
	variant(newsInProceeding, "swmi", "reading D9", "sends the caller's PDUs in D-CALL PROCEEDING while the set-up lasts"),
	variant(repeatsRequest, "swmi", "reading D22", "repeats REQUEST in the set-up that follows DIVERT"),
	variant(calledFirst, "swmi", "reading D18", "if both parties are restricted, asks the called party's dispatcher first"),
	variant(ownIdentifiers, "swmi", standard+"6.1.18", "identifies a call to the dispatcher by a number that the caller never sees"),
	variant(listsWiden, "swmi", "readings D14, D27", "halts a call if its service, an address or its area is restricted, and gives the first cause"),
	variant(namesGateway, "swmi", "reading D26", "names the gateway in REQUEST, in place of an external number"),
	variant(requestExpires, "swmi", "reading D12", "clears a call whose dispatcher has not answered within 45 s"),
	{
		Name: "cad-silent", Role: "swmi", Service: "cad", Clause: "reading D16",
		Description: "sends neither INTERCEPTED nor ACCEPTED",
		Profile:     map[string]string{"swmi.cad.sends_intercepted": "no", "swmi.cad.sends_accepted": "no"},
	},
}
