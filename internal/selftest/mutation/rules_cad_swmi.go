package mutation

import (
	"strconv"

	"github.com/tetratester/tetratester/internal/tamper"
)

// What Call Authorized by Dispatcher leaves open to a SwMI.

const (
	cadNews = "CAD INTERCEPTED or CAD DIVERTED or CAD ACCEPTED or CAD REJECTED"
	// cadAck is any answer to a management request.
	cadAck = "CAD *ACTIVATE ACK or CAD DEFINE ACK or CAD INTERROGATE ACK"
	// speechCall and dataCall are the basic service information of individual calls.
	speechCall, dataCall = "0", "32"
	// cadCallParameters are those of the basic service, on the air and on the ISI.
	cadCallParameters = "basic service information or simplex/duplex selection or simplex duplex or circuit mode or call priority or area selection"
)

func init() {
	allowInCADRequest()
	allowInCADCall()
	allowInCADManagement()
	allowInCADISI()
}

func allowInCADRequest() {
	request := terms{"CAD REQUEST"}
	allow("cad-optional-element", cad+"tables 24, 25, 30, 31",
		"The dispatcher's address is optional, and so are REQUEST's restrictions; its parties too, unless the cause is an address.",
		scope{kinds: omitted, part: cadNews, element: "dispatcher address type"},
		scope{kinds: omitted, part: "CAD REQUEST", element: "basic service restriction - * or restricted area - *"},
		scope{
			kinds: omitted, part: "CAD REQUEST", element: "call* party address type",
			on: terms{"not interception cause = *destination* or *source*"},
		})
	allow("cad-service-as-cause", cad+"6.2.12, 6.1.18; readings D10, D14",
		"The restricted basic service may be given beside any other cause. Of speech and data, REQUEST may give only the call's own.",
		scope{kinds: changed, on: terms{"CAD REQUEST or CAD INTERCEPTED or CAD DIVERTED"}, element: "interception cause", when: addsLowestBit},
		scope{kinds: changed, on: request, element: "basic service restriction - *", to: "1", when: ownOfBoth(speechCall)},
		scope{kinds: changed, on: request, element: "basic service restriction - *", to: "2", when: ownOfBoth(dataCall)})
	allow("cad-one-partys-restriction", cad+"6.1.18, 6.5.3.2",
		"If both parties are restricted, REQUEST need give only the restriction that its dispatcher serves.",
		scope{kinds: changed, element: "basic service restriction - *", to: "0", on: terms{
			"CAD REQUEST", "basic service restriction - calling party = 1 or 2 or 3", "basic service restriction - called party = 1 or 2 or 3",
		}})
	allow("cad-request-identifier", cad+"6.1.18",
		"The SwMI chooses the identifier of a request, among those that it has not used.",
		scope{kinds: changed, on: request, element: "ss-cad intercepting swmi call identifier", when: func(m *Mutant) bool {
			return unusedBefore(m) && !m.follows(request)
		}})
}

func addsLowestBit(m *Mutant) bool {
	from, _ := strconv.Atoi(m.from)
	return m.to == strconv.Itoa(from|1)
}

// ownOfBoth describes a change from "speech and data" in answer to a set-up of that service.
func ownOfBoth(service string) func(*Mutant) bool {
	return func(m *Mutant) bool {
		return m.from == "3" && m.answers(terms{"U-SETUP", "basic service information = " + service})
	}
}

func allowInCADCall() {
	setup := terms{"D-SETUP or SETUP"}
	allow("cad-news-carrier", cad+"6.5.1, 6.5.3.2; readings D9, D23",
		"The caller's PDUs may go in any PDU of the call, and CANCEL of a diverted call in any PDU at all.",
		scope{kinds: carried, on: terms{cadNews}, to: "D-INFO or D-TX GRANTED"},
		scope{kinds: carried, on: terms{clearing, "CAD CANCEL"}, to: "D-INFO or D-TX GRANTED or D-FACILITY"})
	allow("cad-second-news", cad+"6.5.3.2; reading D24",
		"The caller need not be told of a second interception or diversion.",
		scope{kinds: dropped, on: terms{"CAD INTERCEPTED or CAD DIVERTED"}, answering: terms{"CAD ACCEPT"}},
		scope{kinds: dropped, part: "CAD INTERCEPTED or CAD DIVERTED", answering: terms{"CAD ACCEPT"}})
	allow("cad-modified-diversion", cad+"6.5.3.2",
		"The SwMI may modify the call that it diverts, to suit the dispatcher.",
		scope{kinds: changed | omitted, on: terms{"D-SETUP or SETUP", "CAD REQUEST"}, element: cadCallParameters},
		scope{kinds: changed | omitted, on: setup, element: cadCallParameters, answering: terms{"CAD DIVERT"}},
		scope{kinds: changed, on: terms{"D-CONNECT"}, element: "simplex/duplex selection", when: awaitsDispatcher})
	allow("cad-unrequested-parameter", cad+"6.5.3.2; "+part2+"14.7.1.12, 14.8.1, 14.8.12",
		"A set-up need not name the caller or repeat a default, and the SwMI may fill in a priority or an area that the caller left undefined.",
		scope{kinds: omitted, on: terms{"D-SETUP"}, element: "calling party type identifier", when: inCAD},
		scope{kinds: omitted, on: setup, element: "circuit mode", when: undefinedInCAD},
		scope{kinds: changed | omitted, on: setup, element: "call priority or area selection", when: undefinedInCAD})
	allow("cad-undecided-call", cad+"6.5.3.2; reading D12",
		"Nothing says when a call ends whose dispatcher has hung up without an answer.",
		scope{kinds: missing, on: terms{clearing}, answering: terms{"U-DISCONNECT"}, when: func(m *Mutant) bool {
			party := func(p passage) string { return "party = " + p.Get(tamper.Party) }
			return bare(m) && awaitsDispatcher(m) && m.hasSent(terms{"CAD REQUEST", party(m.stimulus())}) &&
				!terms{party(m.stimulus())}.Matches(m.message)
		}})
}

// inCAD reports whether the service has a part in the exchange.
func inCAD(m *Mutant) bool { return terms{"CAD *"}.Matches(m.message) || m.follows(terms{"CAD *"}) }

func undefinedInCAD(m *Mutant) bool { return m.from == "0" && inCAD(m) }

// awaitsDispatcher reports whether the last request is still undecided.
func awaitsDispatcher(m *Mutant) bool {
	open := false
	for _, p := range m.past {
		open = terms{"CAD REQUEST"}.Matches(p.Message) || open && !terms{"CAD ACCEPT or CAD REJECT"}.Matches(p.Message)
	}
	return open
}

func allowInCADManagement() {
	allow("cad-refusal-reason", cad+"6.2.1, 6.2.9, 6.2.14; reading D19",
		"A user without CAD, or of another network, may be refused as unknown, as not authorized, or both. "+
			"DEFINE ACK has no reason for a sender without authority.",
		scope{kinds: changed, on: terms{"definition failure reason = identity not authorized"}, element: "definition failure reason", to: "0"},
		scope{kinds: changed, element: "*ation failure reason or definition failure reason", to: "3", when: func(m *Mutant) bool {
			return m.from == "2" && m.answers(terms{"CAD *", "not restricted user extension = absent or " + strconv.Itoa(int(m.past[0].Setup.MNI))})
		}},
		scope{kinds: changed, on: terms{"CAD INTERROGATE ACK", "interrogation failure reason = not subscribed"}, element: "* reason", to: "1 or 2"})
	undecodable := terms{"CAD DEFINE ACK", "definition failure reason = undecodable pdu"}
	allow("cad-undecodable", cad+"6.2.9; "+part9+"11.2.1",
		"A request that cannot be decoded need not get an ACK, and its ACK need name nobody.",
		scope{kinds: dropped, on: undecodable},
		scope{kinds: changed, on: undecodable, element: "range type for restricted user", to: "0"})
	allow("cad-split-definition", cad+"6.1.14; reading D20",
		"Where a definition takes several ACKs, one of them is enough to give a basic service.",
		scope{kinds: changed, on: terms{"CAD INTERROGATE ACK"}, element: "basic service restriction - *", to: "0", when: func(m *Mutant) bool {
			return terms{"range type for restricted destination = 14"}.Matches(m.message) || terms{"CAD INTERROGATE ACK"}.Matches(m.past[len(m.past)-1].Message)
		}})
}

func allowInCADISI() {
	const onLink = "INFO DEMAND or INFO REPLY or TX DEMAND or TX GRANTED"
	allow("cad-isi-carrier", cad+"6.5.3.2; reading D9",
		"Only INTERCEPTED and ACCEPTED before CONNECT have a PSS1 message of their own. The rest may go in any message of the call.",
		scope{kinds: carried, on: terms{"CAD DIVERTED"}, to: onLink + " or PSS1 CALL PROCEEDING or PSS1 FACILITY"},
		scope{kinds: carried, on: terms{"CAD REJECTED"}, to: onLink + " or PSS1 RELEASE COMPLETE"},
		scope{kinds: carried, on: terms{"PSS1 FACILITY", "CAD ACCEPT or CAD ACCEPTED"}, to: onLink})
	allow("cad-profile-ack", cad+"6.1.15; reading D21",
		"PROFILE ACK need not repeat the lists.",
		scope{kinds: changed, on: terms{"CAD PROFILE ACK"}, element: "range type for *", to: "0"})
	allow("cad-isi-addressing", cad+"6.1; "+part9+"8.4.1, 10.3.1; reading G4",
		"Neither CAD nor part 9 prescribes the PSS1 entities or an invoke identifier. An ACK is an addressed invoke or a return result. "+
			"Towards a user's home SwMI, the SSI names the user without its extension.",
		scope{kinds: changed | omitted, on: terms{"CAD *"}, element: "* entity"},
		scope{kinds: omitted, on: terms{"CAD *"}, part: "ROSE invoke", element: tamper.InvokeID},
		scope{kinds: changed, part: cadAck, element: tamper.APDU, to: "invoke"},
		scope{kinds: omitted, on: terms{"ROSE return result"}, part: cadAck, element: "destination ssi"},
		scope{kinds: omitted, part: "CAD REQUEST or CAD CANCEL", element: "destination extension", when: func(m *Mutant) bool {
			return m.from == addressedNetwork(m)
		}})
}
