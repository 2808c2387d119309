package vocabulary

import "github.com/tetratester/tetratester/adapters"

// PSS1Messages lists the values of Message.PSS1.
var PSS1Messages = []string{
	"SETUP", "CALL PROCEEDING", "PROGRESS", "ALERTING", "CONNECT", "CONNECT ACKNOWLEDGE",
	"FACILITY", "DISCONNECT", "RELEASE", "RELEASE COMPLETE",
}

var callStatus = word("call_status", "proceeding", "queued", "waiting", "on hold", "retrieved", "other").optional()

// prepare declares one of the three PDUs that prepare call restoration.
func prepare(name string, more ...Param) *Signal {
	return isi(name, "SETUP", append([]Param{
		ssi("ssi"), mni("extension"), number("call_identifier", 14), flag("calling"), simplexDuplex,
		ssi("other_party_ssi").optional(), mni("other_party_extension").optional(),
	}, more...)...)
}

// ANF-ISIIC. Its bit layouts are not at hand (G4); one name serves each PDU (G5).
var _ = []*Signal{
	isi("SETUP", "SETUP",
		ssi("calling_party_ssi"), mni("calling_party_extension"),
		ssi("called_party_ssi"), mni("called_party_extension"),
		communicationType, hookMethod, simplexDuplex, circuitMode, callPriority, areaSelection, clir, externalNumber,
		flag("forward_switching").optional()),
	isi("CALL PROCEEDING", "CALL PROCEEDING, PROGRESS, FACILITY", notification, callStatus),
	isi("ALERTING", "ALERTING, FACILITY", notification, callStatus),
	isi("CONNECT", "CONNECT, FACILITY", notification, callStatus, flag("call_diverted_to_dispatcher").optional()),
	isi("CONNECT ACKNOWLEDGE", "FACILITY, CONNECT ACKNOWLEDGE", notification, transmissionGrant),
	isi("INFO DEMAND", "FACILITY", notification, callStatus),
	isi("INFO REPLY", "FACILITY", notification, callStatus),
	isi("TX DEMAND", "FACILITY", notification, callStatus),
	isi("TX GRANTED", "FACILITY", notification, callStatus, transmissionGrant),
	isi("TX CEASED", "FACILITY", notification),
	isi("DISCONNECT", "DISCONNECT, RELEASE, RELEASE COMPLETE", disconnectCause, notification, requestMaintained.optional()),

	prepare("CALL RESTORE PREPARE"),
	prepare("END CALL RESTORE PREPARE", text("original_link")),
	prepare("PATH CALL RESTORE PREPARE", text("original_link")),
	isi("CALL RESTORE PREPARED", "CONNECT"),
	isi("CALL RESTORATION", "FACILITY, CONNECT", notification, callStatus),
	isi("PATH CLEARING", "DISCONNECT, RELEASE"),
}

var services = word("services", "hold", "cw", "ccbs", "cad").repeated()

// ANF-ISIMM, which needs no call and so has no PSS1 message here.
var _ = []*Signal{
	isi("PROFILE", "", ssi("ssi"), mni("extension"), word("profile_type", "individual", "group"), services),
	isi("PROFILE RESPONSE", "", ssi("ssi"), mni("extension"), number("basic_migration_profile_info", 1), services),
}

// addresses are those of a call unrelated ANF-ISISS PDU (part 9, table 27).
var addresses = []Param{
	ssi("source_ssi").optional(), mni("source_extension").optional(),
	ssi("destination_ssi").optional(), mni("destination_extension").optional(),
}

func apdu(name string, params ...Param) *Signal {
	return define(Signal{Kind: KindAPDU, Name: name, From: Tester | SwMI, Params: params})
}

var _ = []*Signal{
	apdu(adapters.Invoke, addresses...),
	apdu(adapters.ReturnResult, addresses...),
	apdu(adapters.ReturnError,
		word("error", "requestNotSupported", "incompleteTetraPdu", "invalidInfoElement", "unspecified"),
		word("not_supported", "service", "pdu").when("error", "requestNotSupported")),
	apdu(adapters.Reject),
}

// Facility declares Message.Facility: how the ROSE APDUs are addressed.
var Facility = define(Signal{Kind: KindFacility, Name: "facility", From: Tester | SwMI, Params: []Param{
	word("source_entity", "endPINX", "anyTypeOfPINX").optional(),
	word("destination_entity", "endPINX", "anyTypeOfPINX").optional(),
	text("interpretation_apdu").optional(),
}})
