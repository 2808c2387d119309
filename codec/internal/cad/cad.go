// Package cad declares the PDUs of Call Authorized by Dispatcher,
// prETS 300 392-12-6 clause 6.1.
package cad

import (
	"github.com/tetratester/tetratester/codec/internal/cmce"
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/ss"
)

// Tables holds the PDUs, numbered as in table 36 (reading D1), and the profile.
var Tables = []*layout.Table{
	ss.CAD.Define(2, "ACTIVATE", "16", layout.Uplink,
		users,
		layout.Optional(dispatchers),
	).Checking(someUser, rangesAscend),
	ss.CAD.Define(3, "ACTIVATE ACK", "17", layout.Downlink,
		answer("activation result", activationFailure.As("activation failure reason")),
	).Checking(rangesAscend, maskNotEmpty),
	ss.CAD.Define(4, "DEACTIVATE", "19", layout.Uplink,
		users,
	).Checking(rangesAscend),
	ss.CAD.Define(5, "DEACTIVATE ACK", "20", layout.Downlink,
		answer("deactivation result", activationFailure.As("deactivation failure reason")),
	).Checking(rangesAscend, maskNotEmpty),
	ss.CAD.Define(6, "DEFINE", "21", layout.Uplink,
		users, restrictionChange, settings,
		restrictions,
	).Checking(rangesAscend),
	ss.CAD.Define(7, "DEFINE ACK", "22", layout.Downlink,
		answer("definition result", definitionFailure),
	).Checking(rangesAscend, maskNotEmpty),
	ss.CAD.Define(8, "INTERROGATE", "26", layout.Uplink,
		user.nodes(),
	),
	ss.CAD.Define(9, "INTERROGATE ACK", "27", layout.Downlink,
		users, userMask,
		interrogationResult,
		layout.If(interrogationResult.Is(0), interrogationFailure),
		layout.If(interrogationResult.Is(1), settings),
		restrictions,
	).Checking(rangesAscend, maskNotEmpty, noRestrictionsOnFailure),
	ss.CAD.Define(10, "INTERCEPTED", "25", layout.Downlink,
		interceptionCause,
		layout.Optional(dispatcher.nodes()),
	),
	ss.CAD.Define(11, "REQUEST", "31", layout.Downlink,
		interceptedCall, interceptionCause,
		layout.Optional(
			party("calling"),
			party("called"),
			layout.Number("mni", 24),
			cmce.AreaSelection.As("restricted area - calling user"),
			cmce.AreaSelection.As("restricted area - called user"),
			callingRestriction,
			calledRestriction,
		),
	),
	ss.CAD.Define(12, "ACCEPT", "14", layout.Uplink, interceptedCall),
	ss.CAD.Define(13, "ACCEPTED", "15", layout.Downlink),
	ss.CAD.Define(14, "CANCEL", "18", layout.Downlink, interceptedCall),
	ss.CAD.Define(15, "DIVERT", "23", layout.Uplink, interceptedCall),
	ss.CAD.Define(16, "DIVERTED", "24", layout.Downlink,
		interceptionCause,
		layout.Optional(dispatcher.nodes()),
	),
	ss.CAD.Define(17, "REJECT", "29", layout.Uplink, interceptedCall, rejectionCause),
	// The table lists the dispatcher first (reading D3).
	ss.CAD.Define(18, "REJECTED", "30", layout.Downlink,
		rejectionCause,
		layout.Optional(dispatcher.nodes()),
	),
	ss.CAD.Element("CAD PROFILE", "28", profile).Checking(rangesAscend),
	ss.CAD.Element("CAD PROFILE ACK", "28", profile).Checking(rangesAscend),
}

// The parts that several tables share.
var (
	users        = list(userRange, user.nodes())
	dispatchers  = list(dispatcherRange, dispatcher.nodes())
	settings     = layout.Group{activationType, interceptionType, calledRestriction, callingRestriction}
	restrictions = layout.Optional(
		dispatchers,
		list(sourceRange, source.nodes()),
		list(destinationRange, destination.nodes()),
		list(areaRange, area),
	)
	userMask = layout.Group{
		maskPresent,
		layout.If(maskPresent.Is(1), &layout.Mask{
			Element: mask, RangeType: userRange, Identities: []*layout.Element{user.shortNumber, user.ssi},
		}),
	}
	// As an element it has no M-bit (reading D11).
	profile = layout.Group{user.nodes(), settings, restrictions.WithoutMBit()}
)

// answer declares the body of an ACK: the users, and the outcome for them.
func answer(resultName string, failure *layout.Element) layout.Node {
	result := acceptance.As(resultName)
	return layout.Group{users, userMask, result, layout.If(result.Is(0), failure)}
}
