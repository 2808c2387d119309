package vocabulary

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
)

// This file is prETS 300 392-11-13. As a stage 2 text it has no bits: an element
// that the basic call also has takes the basic call's values, and the range of a
// CCBSI is the test port's.

var (
	ccbsi             = number("ccbsi", 31)
	retainedCall      = number("call_identifier", 14)
	userA             = ssi("user_a_ssi")
	userAExtension    = mni("user_a_extension")
	userB             = ssi("user_b_ssi")
	userBExtension    = mni("user_b_extension")
	requestMaintained = flag("request_maintained").optional() // B13
	retainCapability  = flag("retain_capability").optional()
	acceptOrReject    = word("result", "accepted", "rejected")
	assignedCCBSI     = ccbsi.atLeastWhen("result", "accepted")                      // B7
	reservation       = word("reservation", "not supported", "supported").optional() // B14

	userBIdentity  = []Param{userB, userBExtension.optional(), externalNumber}
	callParameters = []Param{number("basic_service_information", 8), number("call_priority", 4), number("area_selection", 4)}
	monitoredCall  = slices.Concat([]Param{ccbsi, userA, userAExtension, userB, userBExtension, externalNumber}, callParameters)
	suspension     = []Param{ccbsi, userA, userAExtension.optional(), userB, userBExtension.optional()}
	requestList    = object("requests", append([]Param{ccbsi}, userBIdentity...)...).repeated().unless("reject_cause")
)

// The causes are those of the tables' notes (B9); the reasons are ours (B19).
var (
	requestRejection = word("reject_cause",
		"local limit reached", "remote limit reached", "not provided", "interworking not supported", "other").
		when("result", "rejected")
	monitorRejection = word("reject_cause", "limit reached", "not provided", "interworking not supported", "other").
				when("result", "rejected")
	cancelRejection    = word("reject_cause", "no such request", "no requests", "not provided", "other").optional()
	recallFailure      = word("failure_cause", "user busy", "congestion", "other")
	cancellationReason = word("cancellation_reason",
		"completed", "user request", "recall timer", "duration timer", "recall failed", "other")
)

// flow declares an information flow, which the tester can send in any role.
func flow(name, clause string, from Sender, route Route, params ...Param) *Signal {
	return define(Signal{Kind: adapters.OpFlow, Name: name, From: Tester | from, Clause: clause, Route: route, Params: params})
}

// The routes of tables 19 and 20: ra is the air, and rb and rd are the ISI.
var (
	aloneOnAir = Route{Alone: true}
	aloneOnISI = Route{ISI: true, Alone: true}
)

// The names of the flows.
const (
	FlowRelease        = "CCBS-CALL-INFORMATION-RELEASE"
	FlowRetention      = "CCBS-CALL-INFORMATION-RETENTION"
	FlowCancel         = "CCBS-CANCEL"
	FlowCancelAck      = "CCBS-CANCEL-ACK"
	FlowCancellation   = "CCBS-CANCELLATION"
	FlowCancelled      = "CCBS-CANCELLED"
	FlowCCBSI          = "CCBS-CCBSI"
	FlowFailed         = "CCBS-FAILED"
	FlowFree           = "CCBS-FREE-NOTIFICATION"
	FlowList           = "CCBS-LIST"
	FlowListAck        = "CCBS-LIST-ACK"
	FlowMonitor        = "CCBS-MONITOR"
	FlowMonitorAck     = "CCBS-MONITOR-ACK"
	FlowRecall         = "CCBS-RECALL"
	FlowRecallAccepted = "CCBS-RECALL-ACCEPTED"
	FlowRequest        = "CCBS-REQUEST"
	FlowRequestAck     = "CCBS-REQUEST-ACK"
	FlowResume         = "CCBS-RESUME-COMPLETION"
	FlowSuspend        = "CCBS-SUSPEND-COMPLETION"
	FlowUserBFree      = "CCBS-USER-B-FREE"
)

// The flows of 4.3.1. An ACK runs against its request (B2).
var _ = []*Signal{
	flow(FlowRelease, "4.3.1.1", SwMI, aloneOnAir, retainedCall),
	flow(FlowRetention, "4.3.1.2", SwMI, Route{Carriers: []string{"D-DISCONNECT"}},
		slices.Concat([]Param{retainedCall}, userBIdentity, callParameters, []Param{flag("clir")})...),
	flow(FlowCancel, "4.3.1.3", MS, aloneOnAir, ccbsi),
	flow(FlowCancelAck, "4.3.1.4", SwMI, aloneOnAir, ccbsi, cancelRejection),
	flow(FlowCancellation, "4.3.1.5", SwMI,
		Route{ISI: true, Alone: true, Carriers: []string{"DISCONNECT", "PSS1 DISCONNECT", "PSS1 RELEASE"}},
		slices.Concat([]Param{ccbsi, userA.optional()}, userBIdentity, []Param{cancellationReason})...),
	flow(FlowCancelled, "4.3.1.6", SwMI, Route{Alone: true, Carriers: []string{"D-ALERT", "D-CONNECT"}},
		ccbsi, cancellationReason),
	flow(FlowCCBSI, "4.3.1.7", SwMI, Route{ISI: true, Carriers: []string{"SETUP"}}, ccbsi), // B6
	flow(FlowFailed, "4.3.1.8", SwMI, Route{Carriers: []string{"D-DISCONNECT", "D-RELEASE"}}, // B3
		ccbsi, recallFailure, requestMaintained),
	flow(FlowFree, "4.3.1.9", SwMI, aloneOnISI, ccbsi),
	flow(FlowList, "4.3.1.10", MS, aloneOnAir, ccbsi.optional()),
	flow(FlowListAck, "4.3.1.11", SwMI, aloneOnAir, cancelRejection, requestList),
	flow(FlowMonitor, "4.3.1.12", SwMI, aloneOnISI, slices.Concat(monitoredCall, []Param{retainCapability})...),
	flow(FlowMonitorAck, "4.3.1.13", SwMI, aloneOnISI,
		slices.Concat(monitoredCall, []Param{acceptOrReject, monitorRejection, retainCapability, reservation})...),
	flow(FlowRecall, "4.3.1.14", SwMI, aloneOnAir, ccbsi),
	flow(FlowRecallAccepted, "4.3.1.15", MS, Route{Carriers: []string{"U-SETUP"}}, ccbsi),
	flow(FlowRequest, "4.3.1.16", MS, aloneOnAir, append([]Param{retainedCall}, userBIdentity...)...),
	flow(FlowRequestAck, "4.3.1.17", SwMI, aloneOnAir,
		slices.Concat([]Param{retainedCall, assignedCCBSI}, userBIdentity, callParameters,
			[]Param{acceptOrReject, requestRejection, reservation})...),
	flow(FlowResume, "4.3.1.18", SwMI, aloneOnISI, suspension...),
	flow(FlowSuspend, "4.3.1.19", SwMI, aloneOnISI, suspension...),
	flow(FlowUserBFree, "4.3.1.20", SwMI, aloneOnAir, ccbsi),
}

// The primitives of 4.2, which gives their names alone.
var _ = []*Signal{
	primitive("TNSS-CCBS-CALL-INFORMATION-RETENTION indication", "4.2", call),
	primitive("TNSS-CCBS-CALL-INFORMATION-RELEASE indication", "4.2", call),
	primitive("TNSS-CCBS-REQUEST request", "4.2", call),
	primitive("TNSS-CCBS-REQUEST confirm", "4.2", call, acceptOrReject, assignedCCBSI, requestRejection),
	primitive("TNSS-CCBS-CANCEL request", "4.2", ccbsi),
	primitive("TNSS-CCBS-CANCEL confirm", "4.2", ccbsi, cancelRejection),
	primitive("TNSS-CCBS-LIST request", "4.2", ccbsi.optional()),
	primitive("TNSS-CCBS-LIST confirm", "4.2", cancelRejection, requestList),
	primitive("TNSS-CCBS-USER-B-FREE indication", "4.2", ccbsi),
	primitive("TNSS-CCBS-RECALL indication", "4.2", ccbsi), // B7
	primitive("TNSS-CCBS-RECALL-ACCEPTED request", "4.2", call, ccbsi),
	primitive("TNSS-CCBS-CANCELLED indication", "4.2", ccbsi, cancellationReason),
	primitive("TNSS-CCBS-FAILED indication", "4.2", ccbsi, recallFailure, requestMaintained),
}

// The far side of the gateway of 4.7.
var _ = control("ccbs-external", text("number"), word("network", "public isdn", "path reservation", "no ccbs"), flag("busy"))
