package dossier

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/results"
)

// Outcome is a campaign's conformance status in one word.
type Outcome string

// The outcomes.
const (
	// Passed: every case that the profile selects was judged, and none failed.
	Passed Outcome = "pass"
	// Failed: a case that is not excused failed, or the static review did.
	Failed Outcome = "fail"
	// Partial: nothing failed, but not every selected case was judged.
	Partial Outcome = "partial"
)

// Status is what a campaign shows, and no more.
type Status struct {
	Outcome Outcome
	// Headline is a phrase, and Statement gives the grounds for it.
	Headline, Statement string
}

// Status judges the whole campaign.
func (d *Dossier) Status() Status {
	total := d.Total()
	breaches, shortfalls := d.breaches(total), total.shortfalls()
	if d.Stopped != "" {
		shortfalls = append(shortfalls, "the run ended early")
	}
	if d.Suite.Selected == nil {
		shortfalls = append(shortfalls, "the results do not say which cases the profile selects")
	}
	var s Status
	switch {
	case len(breaches) > 0:
		s = Status{Failed, "Non-conformance found", "The IUT has been shown not to conform: " + series(breaches) + "."}
		if len(shortfalls) > 0 {
			s.Statement += " The run is also partial: " + series(shortfalls) + "."
		}
	case len(shortfalls) > 0:
		s = Status{Partial, "No statement of conformance", "The run is partial: " + series(shortfalls) + "."}
	default:
		s = Status{Passed, "No non-conformance found", fmt.Sprintf(
			"The IUT has not been shown to be non-conforming: the profile selects %s, all were run, and none failed.",
			console.Count(total.Selected, "case"))}
	}
	if n := total.Verdicts[results.Warn]; n > 0 {
		s.Statement += fmt.Sprintf(" In %s only a recommendation or a declared value was missed.", console.Count(n, "case"))
	}
	if d.IUT.Reference {
		s.Statement += " No equipment was tested."
	}
	return s
}

func (d *Dossier) breaches(total Tally) (found []string) {
	if total.failed > 0 {
		found = append(found, console.Count(total.failed, "case")+" failed")
	}
	if n := d.StaticFindings(proforma.Error); n > 0 {
		found = append(found, "the static review found "+console.Count(n, "error"))
	}
	return found
}

// StaticFindings counts the static review's findings of one severity.
func (d *Dossier) StaticFindings(severity proforma.Severity) int {
	return len(slices.DeleteFunc(d.Declared.Review(), func(f proforma.Finding) bool { return f.Severity != severity }))
}

// Tally counts the cases of one service, or of all.
type Tally struct {
	Service string
	// Selected counts the cases that the profile selects, run or not.
	Selected, Run, Excused int
	Verdicts               map[results.Verdict]int
	// NotRun lists the selected cases that the results lack.
	NotRun []string

	failed int
}

// Outcome judges the tally's cases alone.
func (t Tally) Outcome() Outcome {
	switch {
	case t.failed > 0:
		return Failed
	case len(t.shortfalls()) > 0:
		return Partial
	}
	return Passed
}

func (t Tally) shortfalls() (found []string) {
	add := func(n int, noun, state string) {
		switch {
		case n == 1:
			found = append(found, console.Count(n, noun)+" was "+state)
		case n > 1:
			found = append(found, console.Count(n, noun)+" were "+state)
		}
	}
	add(len(t.NotRun), "selected case", "not run")
	add(t.Verdicts[results.Inconclusive], "case", "inconclusive")
	add(t.Verdicts[results.Error], "case", "ended by an error")
	add(t.Excused, "case", "excused")
	if len(found) == 0 && t.Verdicts[results.Pass]+t.Verdicts[results.Warn]+t.Verdicts[results.Fail] == 0 {
		found = append(found, "no case was judged")
	}
	return found
}

// Total counts every case.
func (d *Dossier) Total() Tally { return d.tally("", func(string) bool { return true }) }

// Tallies counts each service of which the profile selects a case: first
// those in the run, then those left out of it.
func (d *Dossier) Tallies() (tallies []Tally) {
	rank := func(service string) int {
		if i := slices.IndexFunc(d.Services, func(s results.Service) bool { return s.Name == service }); i >= 0 {
			return i
		}
		return len(d.Services)
	}
	services := slices.SortedFunc(maps.Keys(d.Suite.Selected), func(a, b string) int { return cmp.Or(rank(a)-rank(b), cmp.Compare(a, b)) })
	for _, service := range services {
		tallies = append(tallies, d.tally(service, func(s string) bool { return s == service }))
	}
	return tallies
}

func (d *Dossier) tally(name string, includes func(service string) bool) Tally {
	t := Tally{Service: name, Verdicts: map[results.Verdict]int{}}
	present := map[string]bool{}
	for i := range d.Cases {
		k := &d.Cases[i]
		if !includes(k.Service) {
			continue
		}
		present[k.ID] = true
		t.Verdicts[k.Verdict]++
		if d.Ran(k) {
			t.Run++
		}
		if k.Excused != "" {
			t.Excused++
		} else if k.Verdict == results.Fail {
			t.failed++
		}
	}
	for _, service := range slices.Sorted(maps.Keys(d.Suite.Selected)) {
		if ids := d.Suite.Selected[service]; includes(service) {
			t.Selected += len(ids)
			t.NotRun = append(t.NotRun, slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return present[id] })...)
		}
	}
	return t
}

// series joins phrases as a sentence does.
func series(phrases []string) string {
	last := len(phrases) - 1
	if last < 1 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
}
