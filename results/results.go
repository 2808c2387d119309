// Package results is the record of a campaign, as results.json stores it.
package results

import (
	"strings"
	"time"
)

// Format is the version of results.json.
const Format = 1

// Campaign is the result of one run.
type Campaign struct {
	Format int `json:"format"`
	// Tester is the version of tetratester.
	Tester    string    `json:"tester"`
	Started   time.Time `json:"started"`
	Finished  time.Time `json:"finished"`
	Selectors []string  `json:"selectors,omitempty"`
	Clock     string    `json:"clock"`
	Strict    bool      `json:"strict,omitempty"`
	// Repeat is how often each case was run, if more than once.
	Repeat int `json:"repeat,omitempty"`
	// Resumed holds each moment at which the run was taken up again.
	Resumed []time.Time `json:"resumed,omitempty"`
	// Shard is set if this is one share of a campaign, and Merged counts the
	// shards that a whole one was put together from.
	Shard  *Shard `json:"shard,omitempty"`
	Merged int    `json:"merged,omitempty"`
	IUT    IUT    `json:"iut"`
	// Benches lists every sample that had a share of the cases, if IUT was not the only one.
	Benches  []IUT     `json:"benches,omitempty"`
	Profile  Profile   `json:"profile"`
	Services []Service `json:"services"`
	Suite    Suite     `json:"suite"`
	// Stopped says why the run ended early, and Missing lists the cases
	// that it therefore did not run.
	Stopped string   `json:"stopped,omitempty"`
	Missing []string `json:"missing,omitempty"`
	// Omitted lists the cases that the selectors and the profile pick, but
	// that were left out from the start.
	Omitted []Omission `json:"omitted,omitempty"`
	// Stale lists where the user's known failures are out of date, which fails the run.
	Stale []Stale `json:"stale_known_failures,omitempty"`
	Cases []Case  `json:"cases"`
	// Coverage is that of each of the Services.
	Coverage []Coverage `json:"coverage,omitempty"`
}

// Shard is share number Index, from 1, of Count.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
	// Selection lists the cases of all the shares, in order.
	Selection []string `json:"selection"`
}

// Stale is a known failure that passed, or that matches no case.
type Stale struct {
	// Entry is the ID or glob as the user wrote it, and Source its file and line.
	Entry  string `json:"entry"`
	Source string `json:"source"`
	// Problem completes a sentence that starts with the entry.
	Problem string `json:"problem"`
}

// Omission is some cases that were left out, and why.
type Omission struct {
	Reason string   `json:"reason"`
	Cases  []string `json:"cases"`
}

// IUT identifies what was tested.
type IUT struct {
	URL string `json:"url"`
	// Air is the URL of a terminal's air side, if URL is only its user's side.
	Air string `json:"air,omitempty"`
	// Name and Version are the IUT's own words.
	Name    string `json:"name"`
	Version string `json:"version,omitempty"`
	// Maker, Model and ITSI are what a terminal tells over its PEI, where
	// Version is its revision.
	Maker string `json:"maker,omitempty"`
	Model string `json:"model,omitempty"`
	ITSI  string `json:"itsi,omitempty"`
	// Reference is set when the IUT was the tester's own simulation, so that
	// no equipment was tested.
	Reference bool `json:"reference,omitempty"`
}

// Profile is the PICS and PIXIT that the IUT was judged against.
type Profile struct {
	// Name is a built-in's name, or the file as it was given.
	Name string `json:"name"`
	// Digest is the SHA-256 of Text, the complete profile in canonical form.
	Digest string `json:"digest"`
	Text   string `json:"text"`
}

// Service names a supplementary service and the edition of its standard.
type Service struct {
	Name     string `json:"name"`
	Title    string `json:"title"`
	Standard string `json:"standard"`
	Edition  string `json:"edition"`
	// Limit is what every report must say of this service's suite.
	Limit string `json:"limit,omitempty"`
}

// Identity is what is known of a case before it runs.
type Identity struct {
	ID          string `json:"id"`
	Requirement string `json:"requirement"`
	Service     string `json:"service"`
	Role        string `json:"role"`
	Standard    string `json:"standard"`
	Clause      string `json:"clause"`
	Title       string `json:"title"`
	Engine      string `json:"engine"`
	// Source is the file and line that define the case.
	Source string `json:"source"`
}

// Citation names the case's clause in full. A clause of another standard than
// the service's already has that standard's name.
func (id Identity) Citation() string {
	if id.Standard == "" || id.Clause == "" || strings.Contains(id.Clause, ",") {
		return id.Clause
	}
	return id.Standard + ", " + id.Clause
}

// Case is the result of one case.
type Case struct {
	Identity
	Verdict Verdict `json:"verdict"`
	// Reason gives the cause of any verdict but a pass, in one line.
	Reason  string   `json:"reason"`
	Finding *Finding `json:"finding,omitempty"`
	Timers  []Timer  `json:"timers,omitempty"`
	// Excused is the user's reason for accepting a verdict that is not a pass.
	// The verdict stands, but does not set the exit status, and the run is partial.
	Excused string `json:"excused,omitempty"`
	// Varied counts each verdict of a repeated case, if they differ. The
	// result and the trace are those of the first run with the gravest.
	Varied map[Verdict]int `json:"varied,omitempty"`
	// Bench is the URL of the IUT that ran the case, if there are Benches.
	Bench string `json:"bench,omitempty"`
	// NotObserved lists the checks that the test port could not show (G8).
	NotObserved []string `json:"not_observed,omitempty"`
	// Operator lists what a person did or observed.
	Operator []OperatorStep `json:"operator,omitempty"`
	// ClockMS is how long the case took on the campaign's clock, and WallMS
	// how long it really took, with any repeats.
	ClockMS float64 `json:"clock_ms"`
	WallMS  float64 `json:"wall_ms"`
}

// OperatorStep is one prompt to a person at the bench.
type OperatorStep struct {
	Prompt string `json:"prompt"`
	// Answer is "done" for an action, or "unconfirmed" if the case ended before
	// Enter; and "yes" or "no" for an observation.
	Answer string `json:"answer"`
}

// String gives the prompt and its answer.
func (s OperatorStep) String() string { return s.Prompt + " (" + s.Answer + ")" }

// Finding says where a case went wrong, and how.
type Finding struct {
	Step   string `json:"step,omitempty"`
	Source string `json:"source,omitempty"`
	// Expected lists every outcome that would have passed.
	Expected []string `json:"expected,omitempty"`
	Received string   `json:"received,omitempty"`
	// Event numbers the offending message in the trace, from 1; 0 is none.
	Event int `json:"event,omitempty"`
	// Offset and Width locate the offending element in that message's PDU.
	Offset int `json:"offset,omitempty"`
	Width  int `json:"width,omitempty"`
}

// Timer is one interval that the oracle judged. A zero bound is no bound.
type Timer struct {
	Name          string  `json:"name"`
	Clause        string  `json:"clause"`
	StartMS       float64 `json:"start_ms"`
	MeasuredMS    float64 `json:"measured_ms"`
	MinMS         float64 `json:"min_ms,omitempty"`
	MaxMS         float64 `json:"max_ms,omitempty"`
	DeclaredMS    float64 `json:"declared_ms,omitempty"`
	ToleranceMS   float64 `json:"tolerance_ms"`
	UncertaintyMS float64 `json:"uncertainty_ms"`
	Verdict       Verdict `json:"verdict"`
}

// Count returns the number of cases with that verdict.
func (c *Campaign) Count(verdict Verdict) int {
	n := 0
	for i := range c.Cases {
		if c.Cases[i].Verdict == verdict {
			n++
		}
	}
	return n
}

// ExitStatus is 1 after a fail or with a stale known failure; else 3 with an
// inconclusive or an error, or when the run ended early or nothing ran; and
// otherwise 0. An excused case counts only as having run.
func (c *Campaign) ExitStatus() int {
	unexcused := map[Verdict]bool{}
	for i := range c.Cases {
		if c.Cases[i].Excused == "" {
			unexcused[c.Cases[i].Verdict] = true
		}
	}
	switch {
	case unexcused[Fail], len(c.Stale) > 0:
		return 1
	case unexcused[Inconclusive], unexcused[Error], c.Stopped != "", c.Count(NotApplicable) == len(c.Cases):
		return 3
	}
	return 0
}
