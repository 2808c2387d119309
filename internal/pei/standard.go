package pei

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
)

// This file is the basic call in the commands and results of EN 300 392-5.
// Its hook and simplex flags are the inverse of the air interface's.

const (
	setupRequest      = "TNCC-SETUP request"
	releaseRequest    = "TNCC-RELEASE request"
	setupIndication   = "TNCC-SETUP indication"
	releaseIndication = "TNCC-RELEASE indication"
	releaseConfirm    = "TNCC-RELEASE confirm"
	// connected stands for +CTCC until it is known who made the call.
	connected = "+CTCC"
)

var standardIndications = []string{
	"TNCC-PROCEED indication", "TNCC-ALERT indication", "TNCC-SETUP confirm",
	setupIndication, "TNCC-COMPLETE confirm", "TNCC-COMPLETE indication",
	"TNCC-TX indication", "TNCC-TX confirm", releaseIndication, releaseConfirm,
}

// standardParams lists the parameters that the commands can carry.
var standardParams = []string{
	attable.Call, "called_party_ssi", "called_party_extension", "external_number", "communication_type",
	"hook_method", "simplex_duplex", "circuit_mode", "call_priority", "area_selection", "transmission",
}

// standardCommands reports whether the standard commands can say m. ATA and
// ATH cannot name a call (6.5.1), so they serve only one that is alone.
func standardCommands(m adapters.Message, c *call, alone bool) (lines []string, able bool) {
	for name, value := range m.Params {
		if value != nil && value != false && !slices.Contains(standardParams, name) {
			return nil, false
		}
	}
	switch {
	case c == nil:
	case m.Name == setupRequest:
		return dial(m.Params)
	case m.Name == "TNCC-SETUP response":
		return nil, true // A terminal alerts, or under direct set-up connects, by itself.
	case m.Name == "TNCC-COMPLETE request":
		return []string{"ATA"}, alone
	case m.Name == releaseRequest:
		return []string{"ATH"}, alone
	case m.Name == "TNCC-TX request" && m.Params.Text("transmission") == "demand":
		return []string{fmt.Sprintf("AT+CTXD=%d,0", c.instance)}, c.instance != unnamed
	case m.Name == "TNCC-TX request":
		return []string{fmt.Sprintf("AT+CUTXC=%d", c.instance)}, c.instance != unnamed
	}
	return nil, false
}

var dialString = regexp.MustCompile(`^[0-9*#+]{1,25}$`)

// dial is +CTSDC (6.14.5) and ATD. It gives every field, as a terminal keeps
// those of the call before. The gateway to an external number is the terminal's own.
func dial(p adapters.Params) ([]string, bool) {
	const unencrypted, tetraSpeech, talkFirst = 0, 1, 0
	digits, calledType := at.Identity{
		SSI: p.Int("called_party_ssi"), MNI: p.Int("called_party_extension"), Full: p.Has("called_party_extension"),
	}.Digits()
	if p.Has("external_number") {
		digits, calledType = p.Text("external_number"), at.TypePSTN
	}
	is := func(name, word string) int {
		if p.Text(name) == word {
			return 1
		}
		return 0
	}
	var fields []string
	for _, n := range []int{
		p.Int("circuit_mode"), calledType, p.Int("area_selection"), is("hook_method", "direct"), is("simplex_duplex", "simplex"),
		unencrypted, is("communication_type", "group"), tetraSpeech, talkFirst, p.Int("call_priority"),
	} {
		fields = append(fields, strconv.Itoa(n))
	}
	return []string{"AT+CTSDC=" + strings.Join(fields, ","), "ATD" + digits}, dialString.MatchString(digits)
}

// indication reads a call's result code (6.15). Its "call" is still the instance.
func indication(l at.Line) (m adapters.Message, ok bool) {
	const paged, granted, lastCause = "2", "0", 22
	instance, ok := l.Int(0)
	m = adapters.Message{Op: adapters.OpPrimitive, Params: adapters.Params{attable.Call: instance}}
	switch l.Name {
	case "+CTOCP":
		m.Name = either(l.Field(1) == paged, "TNCC-ALERT indication", "TNCC-PROCEED indication")
	case "+CTICN":
		m.Name = setupIndication
		readOffer(l, m.Params)
	case "+CTCC":
		m.Name, m.Params["hook_method"] = connected, hookMethod(l.Field(1))
	case "+CTCR":
		m.Name = releaseIndication
		if cause, given := l.Int(1); given && cause <= lastCause { // Only these are the air interface's.
			m.Params["disconnect_cause"] = cause
		}
	case "+CTXG", "+CTXI":
		m.Name = either(l.Field(1) == granted, "TNCC-TX confirm", "TNCC-TX indication")
		if grant, given := l.Int(1); given && grant <= 3 {
			m.Params["transmission_grant"] = grant
		}
	case "+CDTXC", "+CTXW", "+CTXN":
		m.Name = "TNCC-TX indication"
	}
	return m, ok && m.Name != ""
}

// readOffer reads +CTICN (6.15.4).
func readOffer(l at.Line, p adapters.Params) {
	comms, _ := l.Int(8)
	p["communication_type"], p["hook_method"] = either(comms == 0, "individual", "group"), hookMethod(l.Field(5))
	if simplex, given := l.Int(6); given {
		p["simplex_duplex"] = either(simplex == 0, "duplex", "simplex")
	}
	callingType, _ := l.Int(3)
	id, valid := at.ParseIdentity(l.Field(4), callingType)
	if !valid || !slices.Contains([]int{at.TypeSSI, at.TypeTSI, at.TypeExtendedTSI}, callingType) {
		return
	}
	if p["calling_party_ssi"] = id.SSI; id.Full {
		p["calling_party_extension"] = id.MNI
	}
}

func hookMethod(field string) string { return either(field == "1", "direct", "hook") }

// connection names the primitive that +CTCC stands for, and takes the
// parameter that decides it.
func connection(outgoing bool, p adapters.Params) string {
	defer delete(p, "hook_method")
	if outgoing {
		return "TNCC-SETUP confirm"
	}
	return either(p.Text("hook_method") == "hook", "TNCC-COMPLETE confirm", "TNCC-COMPLETE indication")
}

func either(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}
