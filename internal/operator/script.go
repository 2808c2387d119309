package operator

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// wording has the common primitives in plain words, with {call} for the call.
// Any other is worded from its declaration.
var wording = map[string]string{
	"TNCC-COMPLETE request":         "Answer {call}",
	"TNCC-RELEASE request":          "End {call}",
	"TNSS-HOLD-INVOKE request":      "Put {call} on hold",
	"TNSS-HOLD-RETRIEVE request":    "Take {call} off hold",
	"TNSS-HOLD-INTERROGATE request": "Have the terminal ask the network which calls are on hold",
	"roam":                          "Make the terminal select a cell in another location area",
	"migrate":                       "Make the terminal select a cell of another network",

	"TNCC-SETUP indication":                "{call} coming in",
	"TNCC-SETUP confirm":                   "that {call} is connected",
	"TNCC-RELEASE indication":              "that {call} has ended",
	"TNCC-RELEASE confirm":                 "that {call} has ended",
	"TNSS-HOLD-INVOKE confirm":             "the outcome of putting {call} on hold",
	"TNSS-HOLD-RETRIEVE confirm":           "the outcome of taking {call} off hold",
	"TNSS-HOLD-INTERROGATE ACK indication": "the network's answer on which calls are on hold",
	"TNSS-HOLD-INFORM 1 indication":        "that the other party has put {call} on hold",
	"TNSS-HOLD-INFORM 2 indication":        "that the other party has taken {call} off hold",
	"TNSS-HOLD-INFORM 3 indication":        "that {call} was lost as the other party moved",
}

// Script words the prompts of one case. A person knows a call by its other
// party, so it follows the messages.
type Script struct {
	Codec *codec.Codec
	// calls describes each call by its handle, and offered the last D-SETUP's.
	calls   map[int]string
	offered string
}

// Observe takes note of a message to or from the terminal.
func (s *Script) Observe(m adapters.Message, toTerminal bool) {
	switch handle := m.Params.Int("call"); {
	case m.Op == adapters.OpReset:
		s.calls, s.offered = map[int]string{}, ""
	case m.Op == adapters.OpAir && toTerminal:
		s.observeOffer(m)
	case m.Name == "TNCC-SETUP request":
		s.calls[handle] = "the call to " + calledParty(m.Params)
	case m.Op == adapters.OpPrimitive && !toTerminal && s.calls != nil && s.calls[handle] == "":
		s.calls[handle] = s.offered
	}
}

func (s *Script) observeOffer(m adapters.Message) {
	bits, _ := codec.FromHex(m.Hex, m.Bits) // What a case has malformed names no caller.
	if pdu, _ := s.Codec.Decode(codec.Down, bits); pdu != nil && pdu.Name == "D-SETUP" {
		s.offered = "the call from an unknown party"
		if ssi, ok := pdu.Get("calling party ssi"); ok {
			s.offered = fmt.Sprintf("the call from %d", ssi)
		}
	}
}

func calledParty(p adapters.Params) string {
	id := at.Identity{SSI: p.Int("called_party_ssi"), MNI: p.Int("called_party_extension"), Full: p.Has("called_party_extension")}
	switch {
	case p.Has("external_number"):
		return "the telephone number " + p.Text("external_number")
	case p.Text("communication_type") == "group":
		return "the group " + id.String()
	}
	return id.String()
}

// Instruction words a request, a control or the settings of a reset. It is ""
// if there is nothing to do.
func (s *Script) Instruction(m adapters.Message) string {
	p, call := m.Params, s.calls[m.Params.Int("call")]
	switch {
	case m.Op == adapters.OpReset:
		return settings(m.Setup.Services)
	case m.Name == "TNCC-SETUP response":
		return "" // A terminal alerts, or under direct set-up connects, by itself.
	case m.Name == "TNCC-SETUP request":
		return "Call " + calledParty(p) + details(values(m), "called party ssi", "called party extension", "external number")
	case m.Name == "TNCC-TX request" && p.Text("transmission") == "demand":
		return withCall("Press and hold the talk button in {call}", call)
	case m.Name == "TNCC-TX request":
		return withCall("Release the talk button in {call}", call)
	}
	verb := "Have the terminal make the "
	if m.Op == adapters.OpControl {
		verb = "Bring about the event "
	}
	return withCall(cmp.Or(wording[m.Name], verb+generic(m)), call) + details(values(m))
}

// Question words a link.OpAsk, and returns the handle of the call that it is about.
func (s *Script) Question(m adapters.Message) (question string, handle int) {
	if _, err := fmt.Sscan(m.Params.Text("call"), &handle); err != nil && m.Params.Has("call") {
		for handle = firstHandle; s.calls[handle] != ""; {
			handle++
		}
		s.calls[handle] = cmp.Or(s.offered, "a new call")
	}
	var wanted []vocabulary.Value
	for _, label := range slices.Sorted(maps.Keys(m.Params)) {
		wanted = append(wanted, vocabulary.Value{Label: label, Text: m.Params.Text(label)})
	}
	what := withCall(cmp.Or(wording[m.Name], "the "+generic(m)), s.calls[handle])
	return "Does the terminal show " + what + details(wanted) + "?", handle
}

// firstHandle is clear of those that the tester and the other adapters choose.
const firstHandle = 10001

// generic words "TNSS-CW-INVOKE request" as "CW INVOKE request for {call}".
func generic(m adapters.Message) string {
	name := strings.TrimPrefix(strings.TrimPrefix(m.Name, "TNSS-"), "TNCC-")
	if name = strings.ReplaceAll(name, "-", " "); m.Params.Has("call") {
		name += " for {call}"
	}
	return name
}

func withCall(text, call string) string {
	return strings.Replace(text, "{call}", cmp.Or(call, "the call"), 1)
}

func values(m adapters.Message) []vocabulary.Value {
	values, _ := vocabulary.Lookup(m.Op, m.Name).Read(m.Params) // A case may break the declaration on purpose.
	return values
}

// details lists the values, except the call and those that are already said.
func details(values []vocabulary.Value, said ...string) string {
	var parts []string
	for _, v := range values {
		if v.Label != "call" && !slices.Contains(said, v.Label) {
			parts = append(parts, v.Label+": "+v.Text)
		}
	}
	if len(parts) == 0 {
		return ""
	}
	return " (" + strings.Join(parts, "; ") + ")"
}

func settings(services map[string]adapters.Params) string {
	var parts []string
	for _, service := range slices.Sorted(maps.Keys(services)) {
		if text, err := json.Marshal(services[service]); err == nil && len(services[service]) > 0 {
			parts = append(parts, strings.ToUpper(service)+" to "+string(text))
		}
	}
	if len(parts) == 0 {
		return ""
	}
	return "Set the terminal's " + strings.Join(parts, ", and ")
}
