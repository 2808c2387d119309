package results

// Verdict is the outcome of one case.
type Verdict string

// The verdicts.
const (
	// Pass: the purpose was observed in full.
	Pass Verdict = "pass"
	// Fail: a "shall" was broken.
	Fail Verdict = "fail"
	// Warn: only a "should" was broken, or a declared value missed.
	Warn Verdict = "warn"
	// Inconclusive: the purpose was not reached.
	Inconclusive Verdict = "inconclusive"
	// Error: the tester or the link broke.
	Error Verdict = "error"
	// NotApplicable: the profile deselects the case, or hides all that it observes.
	NotApplicable Verdict = "not-applicable"
)
