package mutation

import (
	"strings"

	"github.com/tetratester/tetratester/internal/tamper"
)

// What Call Authorized by Dispatcher leaves open to a terminal.

const cad = "prETS 300 392-12-6, "

func init() {
	allow("cad-shown-reason", cad+"5.3; reading D10",
		"Of several causes or reasons the user may be shown any one; and for a reason that 5.3 does not list, any failure.",
		scope{kinds: changed, on: terms{"TNSS-CAD-* indication"}, element: "* cause or * result", when: amongBits},
		scope{kinds: changed, on: terms{"TNSS-CAD-* indication"}, element: "* result", when: unlistedReason})
	allow("cad-implied-parameter", cad+"5.2.9, 5.2.13",
		"An indication need not give the interception type, or what is the default. If the user asks for no interception type, the terminal chooses.",
		scope{kinds: omitted, on: terms{"TNSS-CAD-INTERROGATE indication"}, element: "interception type"},
		scope{kinds: omitted, on: terms{"TNSS-CAD-INTERROGATE indication"}, element: "restricted basic service *", when: was("none")},
		scope{kinds: omitted, on: terms{"TNSS-CAD-INTERROGATE indication"}, element: "external number restriction", when: was("number barred")},
		scope{
			kinds: changed, on: terms{"CAD DEFINE"}, element: "interception type",
			answering: terms{"TNSS-CAD-DEFINE request", "interception type = absent"},
		})
	allow("cad-request-handle", cad+"6.5.5.1",
		"The terminal chooses the handle of a request, among those that it has not used.",
		scope{kinds: changed, on: terms{"TNSS-CAD-REQUEST indication"}, element: "request", when: unusedBefore})
	allow("cad-dispatchers-call", cad+"6.5.3.2; reading D9",
		"The dispatcher may modify a diverted call, need not be shown its parameters, and may answer its request in any PDU, call related or not.",
		scope{kinds: changed, on: terms{"U-CONNECT"}, element: "simplex/duplex selection", after: terms{"D-SETUP", "CAD REQUEST"}},
		scope{kinds: omitted, on: terms{"TNCC-SETUP indication"}, element: "calling party ssi or simplex duplex", answering: terms{"CAD REQUEST"}},
		scope{kinds: carried, on: terms{"U-INFO", "CAD ACCEPT or CAD REJECT"}, to: "U-FACILITY or U-TX DEMAND", after: terms{"D-SETUP", "CAD REQUEST"}})
	allow("cad-clearing-after-rejection", cad+"6.5.2; reading D23",
		"After REJECTED the terminal may leave it to the SwMI to clear the call.",
		scope{kinds: dropped, on: terms{"U-DISCONNECT"}, answering: terms{"D-INFO", "CAD REJECTED"}})
}

// was describes a mutant by the value that its element had.
func was(values string) func(*Mutant) bool {
	return func(m *Mutant) bool { return tamper.Among(m.from, values) }
}

// unusedBefore reports whether no earlier message has the element's new value.
func unusedBefore(m *Mutant) bool { return !m.follows(terms{m.element + " = " + m.to}) }

// amongBits reports whether the new value is one of several that the tester's PDU gave.
func amongBits(m *Mutant) bool {
	element := strings.Replace(m.element, "result", "failure reason", 1)
	return m.answers(terms{element + " = " + m.to + " and * or * and " + m.to})
}

// unlistedReason reports whether one failure is shown for another that 5.3 has no value for.
func unlistedReason(m *Mutant) bool {
	unlisted := tamper.Among(m.from, "range not supported or any reason or not subscribed") ||
		m.from == "undefined" && m.element != "definition result"
	return unlisted && !tamper.Among(m.to, "accepted or activated or not activated")
}
