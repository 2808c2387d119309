package vocabulary

// Parameters that primitives and ISI messages share.
var (
	call              = number("call", 31)
	hookMethod        = word("hook_method", "hook", "direct")
	simplexDuplex     = word("simplex_duplex", "simplex", "duplex")
	communicationType = word("communication_type", "individual", "group")
	circuitMode       = number("circuit_mode", 3).optional()
	callPriority      = number("call_priority", 4).optional()
	areaSelection     = number("area_selection", 4).optional()
	clir              = flag("clir").optional()
	externalNumber    = text("external_number").optional()
	disconnectCause   = number("disconnect_cause", 5)
	notification      = number("notification_indicator", 6).optional()
	transmissionGrant = number("transmission_grant", 2).optional()
)

func ssi(name string) Param { return number(name, 24) }

func mni(name string) Param { return number(name, 24) }

// result declares the outcome of a request.
func result(name string) Param { return word(name, "successful", "unsuccessful") }

// tncc is where EN 300 392-2 gives the basic call primitives.
const tncc = "EN 300 392-2, 11.3.3"

var _ = []*Signal{
	primitive("TNCC-SETUP request", tncc, call,
		ssi("called_party_ssi"), mni("called_party_extension").optional(), externalNumber,
		communicationType, hookMethod, simplexDuplex, circuitMode, callPriority, areaSelection, clir),
	primitive("TNCC-PROCEED indication", tncc, call),
	primitive("TNCC-ALERT indication", tncc, call),
	primitive("TNCC-SETUP confirm", tncc, call),

	primitive("TNCC-SETUP indication", tncc, call, communicationType, hookMethod,
		simplexDuplex.optional(), ssi("calling_party_ssi").optional(), mni("calling_party_extension").optional()),
	primitive("TNCC-SETUP response", tncc, call),
	primitive("TNCC-COMPLETE request", tncc, call),
	primitive("TNCC-COMPLETE confirm", tncc, call),
	primitive("TNCC-COMPLETE indication", tncc, call),

	primitive("TNCC-TX request", tncc, call, word("transmission", "demand", "cease")),
	primitive("TNCC-TX indication", tncc, call, transmissionGrant),
	primitive("TNCC-TX confirm", tncc, call, transmissionGrant),
	primitive("TNCC-NOTIFY indication", tncc, call, notification),

	primitive("TNCC-RELEASE request", tncc, call),
	primitive("TNCC-RELEASE confirm", tncc, call, disconnectCause.optional()),
	primitive("TNCC-RELEASE indication", tncc, call, disconnectCause.optional()),
}
