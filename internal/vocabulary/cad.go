package vocabulary

import "slices"

// The parameters of prETS 300 392-12-6, 5.3. Their values have the names that
// the codec gives the elements' values.
var (
	cadCauses = []string{
		"undefined", "restricted basic service", "restricted destination", "restricted source", "restricted area",
	}
	cadActivationResults = []string{
		"accepted", "undefined", "user not authorized", "user not valid", "dispatcher not authorized",
		"dispatcher not valid", "no dispatcher available", "undecodable pdu", "range not supported",
	}
	cadBasicServices = []string{"none", "speech", "data", "speech and data"}

	cadRequest           = number("request", 31)
	cadInterceptionCause = word("interception_cause", cadCauses...)
	cadRejectionCause    = word("rejection_cause", cadCauses...)
	cadActivation        = word("activate_deactivate", "activate", "deactivate")
	cadInterceptionType  = word("interception_type", "immediate", "dispatcher requested").optional()
	cadIncoming          = word("restricted_basic_service_incoming", cadBasicServices...).optional()
	cadOutgoing          = word("restricted_basic_service_outgoing", cadBasicServices...).optional()

	cadUser        = []Param{ssi("restricted_user_ssi"), mni("restricted_user_extension").optional()}
	cadUsers       = cadList("restricted_user", cadUser...)
	cadDispatchers = cadList("dispatcher", ssi("dispatcher_ssi"), mni("dispatcher_extension").optional())

	// cadRestrictions is what tables 6 and 9 share.
	cadRestrictions = slices.Concat(
		[]Param{cadInterceptionType, cadIncoming, cadOutgoing},
		cadDispatchers,
		cadList("restricted_source", ssi("restricted_source_ssi"), mni("restricted_source_extension").optional()),
		cadList("restricted_destination", slices.Concat(cadAddress("restricted_destination"), []Param{
			word("external_number_restriction", "all calls", "international barred", "emergency only",
				"number barred", "prefix barred", "number allowed", "prefix allowed").optional(),
			externalNumber,
		})...),
		cadList("restricted_area", number("restricted_area", 4)),
	)
)

// cadList declares an array of entries, and the flag that makes two of them
// the bounds of a range.
func cadList(entry string, members ...Param) []Param {
	return []Param{object(entry+"s", members...).repeated(), flag(entry + "_range").optional()}
}

func cadAddress(of string) []Param {
	return []Param{ssi(of + "_ssi").optional(), mni(of + "_extension").optional()}
}

func cadPrimitive(name, clause string, params ...[]Param) *Signal {
	return primitive("TNSS-CAD-"+name, clause, slices.Concat(params...)...)
}

// The primitives of 5.2.
var _ = []*Signal{
	cadPrimitive("INTERCEPTED indication", "5.2.12", []Param{call, cadInterceptionCause}, cadAddress("dispatcher")),
	cadPrimitive("DIVERTED indication", "5.2.11", []Param{call, cadInterceptionCause}, cadAddress("dispatcher")),
	cadPrimitive("ACCEPTED indication", "5.2.2", []Param{call}),
	cadPrimitive("REJECTED indication", "5.2.15", []Param{call, cadRejectionCause}, cadAddress("dispatcher")),

	cadPrimitive("ACTIVATE request", "5.2.4", cadUsers, cadDispatchers),
	cadPrimitive("ACTIVATE indication", "5.2.3", []Param{word("activation_result", cadActivationResults...)}, cadUsers),
	cadPrimitive("DEACTIVATE request", "5.2.7", cadUsers),
	cadPrimitive("DEACTIVATE indication", "5.2.6", []Param{word("deactivation_result", cadActivationResults...)}, cadUsers),
	cadPrimitive("DEFINE request", "5.2.9", cadUsers, cadRestrictions, []Param{
		cadActivation,
		word("type_of_restriction_change", "no modification", "delete", "delete all", "add", "add to all").optional(),
	}),
	cadPrimitive("DEFINE indication", "5.2.8", cadUsers, []Param{
		word("definition_result", "accepted", "undefined", "identity not authorized", "identity not valid",
			"area not valid", "basic service not authorized", "undecodable pdu", "range not supported"),
	}),
	cadPrimitive("INTERROGATE request", "5.2.14", cadUser),
	cadPrimitive("INTERROGATE indication", "5.2.13", cadUsers, cadRestrictions, []Param{
		word("interrogation_result", "activated", "not activated", "any reason", "not authorized",
			"unknown identity", "range not supported", "invalid pdu contents", "not subscribed"),
	}),

	cadPrimitive("REQUEST indication", "5.2.17",
		[]Param{cadRequest, cadInterceptionCause}, cadAddress("calling_party"), cadAddress("called_party"),
		[]Param{
			text("calling_external_number").optional(), text("called_external_number").optional(),
			number("restricted_area_calling_user", 4).optional(), number("restricted_area_called_user", 4).optional(),
			cadIncoming, cadOutgoing,
		}),
	cadPrimitive("ACCEPT response", "5.2.1", []Param{cadRequest}),
	cadPrimitive("DIVERT response", "5.2.10", []Param{cadRequest}),
	cadPrimitive("REJECT response", "5.2.16", []Param{cadRequest, cadRejectionCause}),
	cadPrimitive("CANCEL indication", "5.2.5", []Param{cadRequest}),
}

// What 6.5.3.2 adds to ANF-ISIIC, and the elements of 6.1.15.
var _ = []*Signal{
	isi("THROUGH CONNECT", "FACILITY", notification, callStatus),
	isi("THROUGH CONNECT ACKNOWLEDGE", "FACILITY"),
	isi("CAD PROFILE", "", flag("continued").optional()),
	isi("CAD PROFILE ACK", ""),
}

// CADSettings declares what the set-up of a SwMI holds under the key "cad" of
// a subscriber or a group.
var CADSettings = &Signal{Name: "the cad settings", From: Tester, Params: slices.Concat(
	[]Param{
		flag("authorized_user").optional(), flag("dispatcher").optional(),
		ssi("responsible_for").repeated(), word("authorized_basic_service", cadBasicServices...).optional(),
		cadActivation.optional(),
	},
	cadRestrictions,
)}
