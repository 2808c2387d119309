package vocabulary

// The primitives of EN 300 392-12-12, 4.2, with the values of 4.3.
var _ = []*Signal{
	primitive("TNSS-HOLD-INFORM 1 indication", "4.2.1", call),
	primitive("TNSS-HOLD-INFORM 2 indication", "4.2.2", call),
	primitive("TNSS-HOLD-INFORM 3 indication", "4.2.3", call),

	primitive("TNSS-HOLD-INTERROGATE request", "4.2.4"),
	primitive("TNSS-HOLD-INTERROGATE ACK indication", "4.2.5",
		result("interrogation_result"),
		word("interrogation_failure_cause", "any reason", "not subscribed", "not supported", "protocol problem").
			when("interrogation_result", "unsuccessful"),
		number("number_of_calls_on_hold", 3),
		object("calls",
			number("call_identifier", 14),
			ssi("other_party_ssi").optional(), mni("other_party_extension").optional(), externalNumber,
		).repeated()),

	primitive("TNSS-HOLD-INVOKE request", "4.2.6", call),
	primitive("TNSS-HOLD-INVOKE confirm", "4.2.7", call,
		result("invocation_result"),
		word("invocation_failure_cause",
			"any reason", "not subscribed", "maximum reached", "not supported", "protocol problem").
			when("invocation_result", "unsuccessful")),

	primitive("TNSS-HOLD-RETRIEVE request", "4.2.8", call),
	primitive("TNSS-HOLD-RETRIEVE confirm", "4.2.9", call,
		result("retrieval_result"),
		word("retrieval_failure_cause", "any reason", "call already cleared", "protocol problem").
			when("retrieval_result", "unsuccessful")),
}
