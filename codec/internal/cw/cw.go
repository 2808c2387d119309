// Package cw declares the PDUs of Call Waiting, ETS 300 392-12-11 clause 5.2.
package cw

import (
	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/ss"
)

// Tables holds the PDUs, numbered as in table 19, and the ISI profile.
var Tables = []*layout.Table{
	ss.CW.Define(5, "ACTIVATE", "6", layout.Uplink),
	ss.CW.Define(6, "ACTIVATE ACK", "7", layout.Downlink, outcome),
	ss.CW.Define(7, "DEACTIVATE", "8", layout.Uplink),
	ss.CW.Define(8, "DEACTIVATE ACK", "9", layout.Downlink, outcome),
	ss.CW.Define(9, "INVOCATION FAILURE", "10", layout.Downlink, invocationFailureCause),
	ss.CW.Define(10, "INVOKE", "11", layout.Uplink),
	// It has a number, but no table (reading W1).
	ss.CW.Define(11, "INVOKE ACK", "19", layout.Downlink, carrier.Undecoded),
	ss.CW.Define(12, "LOCATION CHANGE", "12", layout.Uplink, waitingCalls),
	ss.CW.Define(13, "LOCATION CHANGE ACK", "13", layout.Downlink,
		ss.CallChanges("waiting call change", "number of waiting calls lost"),
	),
	ss.CW.Define(14, "MIGRATION", "14", layout.ISIOnly, waitingCalls),
	ss.CW.Define(15, "MIGRATION ACK", "15", layout.ISIOnly),
	ss.CW.Element("CW-ISI-PROFILE", "23", activationState),
}

// outcome is the body of ACTIVATE ACK and DEACTIVATE ACK.
var outcome = layout.Group{
	result,
	layout.If(result.Is(0), failureCause),
	layout.If(result.Is(1), activationState),
}

// The elements of tables 16 to 21.
var (
	result          = ss.Result("activation/deactivation result")
	failureCause    = layout.Enum("activation/deactivation failure cause", 1, layout.Values{0: "any reason", 1: "not subscribed"})
	activationState = layout.Enum("activation state", 1, layout.Values{0: "not activated", 1: "activated"})
	waitingCalls    = layout.Number("number of waiting calls", 3).Within(1, 7)

	invocationFailureCause = layout.Enum("invocation failure cause", 2, layout.Values{
		0: "any reason", 1: "not subscribed", 2: "not activated", 3: "maximum reached",
	})
)
