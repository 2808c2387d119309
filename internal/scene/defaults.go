package scene

import (
	"github.com/tetratester/tetratester/codec"
)

// Elements that the basic call steps read or set.
const (
	callIdentifier  = "call identifier"
	disconnectCause = "disconnect cause"
	hookMethod      = "hook method selection"
	duplexSelection = "simplex/duplex selection"
	basicService    = "basic service information"
	callTimeout     = "call time-out"
	setupTimeout    = "call time-out set-up phase"
	grant           = "transmission grant"
	permission      = "transmission request permission"
	wantsToTalk     = "request to transmit/send data"
	encryption      = "encryption control"
	updateType      = "location update type"
)

// mandatory lists the type 1 elements of each carrier that a case may leave
// to defaultValue.
var mandatory = map[string][]string{
	"D-ALERT":               {callIdentifier, setupTimeout, duplexSelection, "call queued"},
	"D-CALL PROCEEDING":     {callIdentifier, setupTimeout, hookMethod, duplexSelection},
	"D-CALL RESTORE":        {callIdentifier, grant, permission},
	"D-CONNECT":             {callIdentifier, callTimeout, hookMethod, duplexSelection, grant, permission, "call ownership"},
	"D-CONNECT ACKNOWLEDGE": {callIdentifier, callTimeout, grant, permission},
	"D-DISCONNECT":          {callIdentifier, disconnectCause},
	"D-INFO":                {callIdentifier},
	"D-RELEASE":             {callIdentifier, disconnectCause},
	"D-SETUP":               {callIdentifier, callTimeout, hookMethod, duplexSelection, basicService, grant, permission, "call priority"},
	"D-TX CEASED":           {callIdentifier, permission},
	"D-TX CONTINUE":         {callIdentifier, "continue", permission},
	"D-TX GRANTED":          {callIdentifier, grant, permission, encryption},
	"D-TX INTERRUPT":        {callIdentifier, grant, permission, encryption},
	"D-TX WAIT":             {callIdentifier, permission},
	"U-ALERT":               {callIdentifier, duplexSelection},
	"U-CALL RESTORE":        {callIdentifier, wantsToTalk, "other party type identifier", "other party ssi", basicService},
	"U-CONNECT":             {callIdentifier, hookMethod, duplexSelection},
	"U-DISCONNECT":          {callIdentifier, disconnectCause},
	"U-INFO":                {callIdentifier},
	"U-RELEASE":             {callIdentifier, disconnectCause},
	"U-SETUP": {"area selection", hookMethod, duplexSelection, basicService, wantsToTalk, "call priority", "clir control",
		"called party type identifier"},
	"U-TX CEASED":              {callIdentifier},
	"U-TX DEMAND":              {callIdentifier, "tx demand priority", encryption},
	"U-LOCATION UPDATE DEMAND": {"request to append la", "cipher control"},
}

// carrier makes a PDU with its defaults: those of a clear speech call with no
// time limit, in which nobody is talking.
func (s *Scene) carrier(sh *shape, name string) *codec.PDU {
	call := &Call{}
	if sh.call != "" {
		call = s.Call(sh.call)
	}
	pdu := codec.Make(name)
	for _, element := range mandatory[name] {
		pdu.Add(element, uint64(s.defaultValue(sh, call, name, element)))
	}
	if name == "U-SETUP" {
		call.Leg(sh.party).dialling = true
	}
	return pdu
}

// defaultValue takes its numbers from EN 300 392-2, 14.8.
func (s *Scene) defaultValue(sh *shape, call *Call, pdu, element string) int {
	const groupSpeech, sixtySeconds, userRequested, swmiRequested = 0x04, 7, 1, 14
	switch element {
	case callIdentifier:
		return s.identifierToSend(sh)
	case hookMethod:
		return bit(call.Hook)
	case duplexSelection:
		return bit(call.Duplex)
	case grant, wantsToTalk:
		return bit(!call.Duplex)
	case basicService:
		return groupSpeech * bit(call.Group())
	case "call ownership":
		return bit(call.Group())
	case setupTimeout:
		return sixtySeconds
	case "called party type identifier", "other party type identifier":
		return 1
	case "other party ssi":
		if call.Caller != nil {
			return int(call.Other(sh.party).SSI)
		}
	case disconnectCause:
		if pdu[0] == 'U' {
			return userRequested
		}
		return swmiRequested
	}
	return 0
}

func (s *Scene) identifierToSend(sh *shape) int {
	switch {
	case sh.call == "":
		return 0
	case sh.which == OldIdentifier:
		return s.Call(sh.call).Leg(sh.party).OldID()
	}
	return s.Identifier(sh.call, sh.party)
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
