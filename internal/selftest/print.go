package selftest

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/results"
)

// Print writes all that is amiss, and then the totals. Verbose adds every
// fault, rule and warning.
func (r *Report) Print(w io.Writer, verbose bool) {
	for _, t := range r.Faults.Trials {
		if !t.Caught {
			t.printEscape(w)
		} else if verbose {
			fmt.Fprintf(w, "caught  %s  %s by %s, under %s\n", t.Name, t.Verdict.Verdict, t.Case, t.Profile)
		}
	}
	for _, id := range r.RequirementsWithoutFault {
		fmt.Fprintf(w, "NO FAULT %s\n", id)
	}
	for _, id := range r.NeverSelected {
		fmt.Fprintf(w, "NEVER SELECTED %s  No built-in profile selects it\n", id)
	}
	r.printBlindSpots(w)
	printVerdicts(w, "NOT MUTATED", r.Mutants.Unmutated)
	printVerdicts(w, "FALSE ALARM", r.Variants.Alarms)
	if verbose {
		printVerdicts(w, "warning", r.Variants.Warnings)
		for _, rule := range r.Mutants.Rules {
			fmt.Fprintf(w, "allowed %5d  %s (%s): %s\n", rule.Allowed, rule.Name, rule.Clause, rule.Text)
		}
	}
	r.printTotals(w)
}

func (t Trial) printEscape(w io.Writer) {
	fmt.Fprintf(w, "ESCAPED %s  %s  The reference %s\n", t.Name, t.Requirement, t.Description)
	switch t.Verdict.Verdict {
	case "":
		fmt.Fprintf(w, "  no case of the requirement runs under a built-in profile\n")
		return
	case results.Pass:
		fmt.Fprintf(w, "  every case of the requirement passes\n")
	case results.Fail:
		fmt.Fprintf(w, "  %s fails what is only a \"should\": %s\n", t.Case, t.Reason)
	default:
		fmt.Fprintf(w, "  %s gives only %s: %s\n", t.Case, t.Verdict.Verdict, t.Reason)
	}
	fmt.Fprintf(w, "  rerun  %s\n", t.Rerun())
}

// Rerun returns the command line that runs the trial's case with its fault.
func (t Trial) Rerun() string { return t.command() + " --fault " + t.Name }

func (v Verdict) command() string {
	command := "tetratester run " + v.Case
	if v.Profile != proforma.Builtins()[0] {
		command += " --pics " + v.Profile
	}
	if len(v.Variants) > 0 {
		command += " --variant " + strings.Join(v.Variants, ",")
	}
	return command
}

// printBlindSpots groups the changes by case and message.
func (r *Report) printBlindSpots(w io.Writer) {
	var last BlindSpot
	for _, b := range r.Mutants.BlindSpots {
		if b.Case != last.Case {
			fmt.Fprintf(w, "BLIND SPOT %s  under %s\n", b.Case, b.Profile)
		}
		if b.Case != last.Case || b.Event != last.Event {
			fmt.Fprintf(w, "  message %d, %s\n    during    %s   (%s)\n", b.Event, b.Message, b.Step, b.Source)
		}
		fmt.Fprintf(w, "    passes    %s\n", b.Change)
		last = b
	}
}

// printVerdicts gives the first run of each case, and counts its others.
func printVerdicts(w io.Writer, heading string, verdicts []Verdict) {
	for i, v := range verdicts {
		sameCase := func(other Verdict) bool { return other.Case == v.Case }
		if slices.IndexFunc(verdicts, sameCase) < i {
			continue
		}
		runs := len(verdicts) - len(slices.DeleteFunc(slices.Clone(verdicts), sameCase))
		fmt.Fprintf(w, "%s %s  in %d runs, first as %s   (%s)\n  %s\n  rerun  %s\n",
			heading, v.Case, runs, v.Verdict, v.Source, v.Reason, v.command())
	}
}

func (r *Report) printTotals(w io.Writer) {
	if !r.Clean {
		fmt.Fprintln(w)
	}
	if slices.Contains(r.Parts, Faults) {
		fmt.Fprintf(w, "faults    %d of %d caught; %d requirements without a fault\n",
			r.Faults.Caught, r.Faults.Total, len(r.RequirementsWithoutFault))
	}
	if m := r.Mutants; slices.Contains(r.Parts, Mutants) {
		fmt.Fprintf(w, "mutants   %d: %d caught, %d allowed by the standard, %d unexplained\n",
			m.Total, m.Caught, m.Allowed, len(m.BlindSpots))
	}
	if v := r.Variants; slices.Contains(r.Parts, Variants) {
		fmt.Fprintf(w, "variants  %d, in %d configurations and %d runs (seed %d): %d false alarms, %d warnings\n",
			v.Total, v.Configurations, v.Runs, r.Seed, v.FalseAlarms, len(v.Warnings))
	}
	outcome := "is clean"
	if !r.Clean {
		outcome = "is NOT clean"
	}
	fmt.Fprintf(w, "The self-test of %d cases %s.\n", r.Cases, outcome)
}
