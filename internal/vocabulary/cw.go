package vocabulary

var accessPriority = word("access_priority", "low", "high", "emergency").optional()

// The primitives of ETS 300 392-12-11, 4.2, with the values of 4.3.
var _ = []*Signal{
	primitive("TNSS-CW-ACTIVATE request", "4.2.1", accessPriority),
	primitive("TNSS-CW-ACTIVATE ACK indication", "4.2.2", activationOutcome("activation")...),
	primitive("TNSS-CW-DEACTIVATE request", "4.2.3", accessPriority),
	primitive("TNSS-CW-DEACTIVATE ACK indication", "4.2.4", activationOutcome("deactivation")...),

	primitive("TNSS-CW-INFORM 1 indication", "4.2.5", call),
	primitive("TNSS-CW-INFORM 2 indication", "4.2.6", call),

	primitive("TNSS-CW-INVOKE request", "4.2.7", call),
	primitive("TNSS-CW-INVOCATION FAILURE indication", "4.2.8", call,
		word("invocation_failure_cause",
			"any reason", "not subscribed", "not activated", "maximum reached", "not supported", "protocol problem")),
}

// activationOutcome is tables 2 and 4. Both may say "not subscribed" (W6).
func activationOutcome(request string) []Param {
	return []Param{
		result(request + "_result"),
		word(request+"_failure_cause", "any reason", "not subscribed", "not supported", "protocol problem").
			when(request+"_result", "unsuccessful"),
	}
}

// ANF-ISIMM's SS-PROFILE UPDATE, named after the element that it carries, and
// its acknowledgement (5.6.2.2).
var _ = []*Signal{
	isi("CW-ISI-PROFILE", "", ssi("ssi"), mni("extension"), word("profile_status", "replacement", "other")),
	isi("CW-ISI-PROFILE ACK", "", ssi("ssi"), mni("extension")),
}

// The least of SS-CFNR that 5.6.1 needs.
var _ = control("cfnr", ssi("ssi"), ssi("forwarded_to_ssi"))
