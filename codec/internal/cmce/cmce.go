// Package cmce declares the call control PDUs of EN 300 392-2 clause 14.7.
package cmce

import (
	"github.com/tetratester/tetratester/codec/internal/carrier"
	"github.com/tetratester/tetratester/codec/internal/layout"
)

var cmce = carrier.Protocol{Name: "CMCE", Discriminator: layout.CMCE, TypeWidth: 5}

// Tables holds every CMCE PDU.
var Tables = []*layout.Table{
	cmce.Define(0, "D-ALERT", "14.4",
		CallIdentifier, setupTimeout, reservedOne, duplex, callQueued,
		layout.Optional(basicService, notification).Then(facility, Proprietary)),
	cmce.Define(1, "D-CALL PROCEEDING", "14.5",
		CallIdentifier, setupTimeout, hook, duplex,
		layout.Optional(basicService, callStatus, notification).Then(facility, Proprietary)),
	cmce.Define(2, "D-CONNECT", "14.7",
		CallIdentifier, callTimeout, hook, duplex, grant, permission, callOwnership,
		layout.Optional(callPriority, basicService, temporary, notification).Then(facility, Proprietary)),
	cmce.Define(3, "D-CONNECT ACKNOWLEDGE", "14.8",
		CallIdentifier, callTimeout, grant, permission,
		layout.Optional(notification).Then(facility, Proprietary)),
	cmce.Define(4, "D-DISCONNECT", "14.9",
		CallIdentifier, disconnectCause,
		layout.Optional(notification).Then(facility, Proprietary)),
	cmce.Define(5, "D-INFO", "14.11",
		CallIdentifier, resetTimer, pollRequest,
		layout.Optional(newCall, callTimeout, setupTimeout, callOwnership, modify, callStatus, temporary,
			notification, pollPercentage, pollNumber).Then(dtmf, facility, pollAddresses, Proprietary)),
	cmce.Define(6, "D-RELEASE", "14.12",
		CallIdentifier, disconnectCause,
		layout.Optional(notification).Then(facility, Proprietary)),
	cmce.Define(7, "D-SETUP", "14.15",
		CallIdentifier, callTimeout, hook, duplex, basicService, grant, permission, callPriority,
		layout.Optional(notification, temporary, callingParty).Then(externalNumber, facility, dmAddress, Proprietary),
	).Checking(numberNotTooLong),
	cmce.Define(8, "D-STATUS", "14.66", carrier.Undecoded),
	cmce.Define(9, "D-TX CEASED", "14.16",
		CallIdentifier, permission,
		layout.Optional(notification).Then(facility, dmAddress, Proprietary)),
	cmce.Define(10, "D-TX CONTINUE", "14.17",
		CallIdentifier, continues, permission,
		layout.Optional(notification).Then(facility, dmAddress, Proprietary)),
	cmce.Define(11, "D-TX GRANTED", "14.18", transmission).Checking(numberNotTooLong),
	cmce.Define(12, "D-TX WAIT", "14.20",
		CallIdentifier, permission,
		layout.Optional(notification).Then(facility, dmAddress, Proprietary)),
	cmce.Define(13, "D-TX INTERRUPT", "14.19", transmission).Checking(numberNotTooLong),
	cmce.Define(14, "D-CALL RESTORE", "14.6",
		CallIdentifier, grant, permission, resetTimer,
		layout.Optional(newCall, callTimeout, callStatus, modify, notification).
			Then(facility, temporaryType3, dmAddress, Proprietary)),
	cmce.Define(15, "D-SDS-DATA", "14.66", carrier.Undecoded),
	cmce.Define(16, "D-FACILITY", "14.10",
		layout.SSList{},
		layout.Optional().Then(Proprietary),
	).Checking(facilityNotEmpty),

	cmce.Define(0, "U-ALERT", "14.21",
		CallIdentifier, reservedOne, duplex,
		layout.Optional(basicService).Then(facility, Proprietary)),
	cmce.Define(2, "U-CONNECT", "14.23",
		CallIdentifier, hook, duplex,
		layout.Optional(basicService).Then(facility, Proprietary)),
	cmce.Define(4, "U-DISCONNECT", "14.24",
		CallIdentifier, disconnectCause,
		layout.Optional().Then(facility, Proprietary)),
	cmce.Define(5, "U-INFO", "14.26",
		CallIdentifier, pollResponse,
		layout.Optional(modify).Then(dtmf, facility, Proprietary)),
	cmce.Define(6, "U-RELEASE", "14.29",
		CallIdentifier, disconnectCause,
		layout.Optional().Then(facility, Proprietary)),
	cmce.Define(7, "U-SETUP", "14.30",
		AreaSelection, hook, duplex, basicService, requestTransmit, callPriority, clirControl, calledParty,
		layout.Optional().Then(externalNumber, facility, dmAddress, Proprietary),
	).Checking(numberNotTooLong),
	cmce.Define(8, "U-STATUS", "14.66", carrier.Undecoded),
	cmce.Define(9, "U-TX CEASED", "14.31",
		CallIdentifier,
		layout.Optional().Then(facility, dmAddress, Proprietary)),
	cmce.Define(10, "U-TX DEMAND", "14.32",
		CallIdentifier, demandPriority, encryption, reservedZero,
		layout.Optional().Then(facility, dmAddress, Proprietary)),
	cmce.Define(14, "U-CALL RESTORE", "14.22",
		CallIdentifier, requestTransmit, otherParty,
		layout.Optional(basicService).Then(facility, dmAddress, Proprietary),
	).Checking(hasBasicService),
	cmce.Define(15, "U-SDS-DATA", "14.66", carrier.Undecoded),
	cmce.Define(16, "U-FACILITY", "14.25",
		routeing, layout.If(routeing.Is(3), layout.MNI), layout.SSList{},
		layout.Optional().Then(Proprietary),
	).Checking(facilityNotEmpty),

	cmce.Define(31, "FUNCTION NOT SUPPORTED", "14.33",
		layout.Number("not-supported pdu type", 5),
		callPresent, layout.If(callPresent.Is(1), CallIdentifier),
		pointer, layout.If(pointer.IsNot(0), extractLength, &layout.Sized{Element: extract, Length: extractLength}),
		layout.Optional()),

	cmce.Others("14.66", true),
}

// transmission is the body of D-TX GRANTED and D-TX INTERRUPT.
var transmission = layout.Group{
	CallIdentifier, grant, permission, encryption, reservedZero,
	layout.Optional(notification, transmittingParty).Then(externalNumber, facility, dmAddress, Proprietary),
}

// The routeing of U-FACILITY (EN 300 392-9 table 4) has other values than that
// of the Facility element.
var routeing = layout.Enum("routeing", 2, layout.Values{0: "same swmi", 1: "home swmi", 3: "by mni"}).OrElse(0)

// The elements of FUNCTION NOT SUPPORTED.
var (
	callPresent   = layout.Number("call identifier present", 1).Counting(layout.Occurrences, CallIdentifier)
	pointer       = layout.Number("function-not-supported pointer", 8).Naming(layout.Values{0: "whole pdu"})
	extract       = layout.Opaque("received pdu extract")
	extractLength = layout.Number("length of received pdu extract", 8).Counting(layout.Length, extract)
)

// numberNotTooLong is clause 14.8.20.
func numberNotTooLong(p *layout.PDU) []layout.Violation {
	if n := len(p.All(Digit.Name)); n > MaxDigits {
		f, _ := p.Field(Digit.Name)
		return layout.Violated(p, f, "the external subscriber number has %d digits, more than %d", n, MaxDigits)
	}
	return nil
}

// hasBasicService is note 3 of table 14.22.
func hasBasicService(p *layout.PDU) []layout.Violation {
	if f, ok := p.Field(basicService.Name); !ok {
		return layout.Violated(p, f, "%s is mandatory, though coded as type 2", f.Name)
	}
	return nil
}

// facilityNotEmpty is EN 300 392-9 table 4.
func facilityNotEmpty(p *layout.PDU) []layout.Violation {
	if _, ok := p.Get(proprietaryOwner.Name); ok || len(p.SS) > 0 {
		return nil
	}
	f, _ := p.Field(layout.SSCount.Name)
	return layout.Violated(p, f, "%s is 0, and there is no proprietary element", f.Name)
}
