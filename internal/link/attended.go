package link

// A bench that may call on a person, the operator, adds these messages to the
// test port. They pass only within the tester's process, and into its traces.
const (
	// OpAsk asks whether the terminal shows the primitive Name. Params holds,
	// in words, what the case wants of each parameter.
	OpAsk = "ask"
	// OpPrompt says that a question, or the last stimulus, went to the operator.
	OpPrompt = "prompt"
	// OpDone ends the oldest prompt, whose words are in Name. Reason is set
	// if there was no answer. For a question, Params has Shown and the "call".
	OpDone = "done"
)

// The parameters of those messages.
const (
	// Unseen, in the answer to a reset, marks such a bench. It lists the
	// primitives that only the operator can see.
	Unseen = "unseen"
	// Unconfigured, beside it, says that the user's side could not take the
	// terminal's settings.
	Unconfigured = "unconfigured"
	// Shown is the operator's yes or no.
	Shown = "shown"
)
