package dossier

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/results"
)

// Scope is the limit that holds for every report.
const Scope = "The results hold for the sample, the configuration and the profile that this report identifies. " +
	"Testing can show that an implementation does not conform; it cannot prove that it does."

// reservations is the one list of all that qualifies a status, in the order of
// the reports. Each gives a text for every time that it applies.
var reservations = []struct {
	topic string
	texts func(*Dossier) []string
}{
	{"No equipment", (*Dossier).referenceIUT},
	{"Cases not run", (*Dossier).notRun},
	{"Cases left out", (*Dossier).omitted},
	{"Excused", (*Dossier).excused},
	{"Known failures", (*Dossier).stale},
	{"Verdict varied", (*Dossier).varied},
	{"Not one sitting", (*Dossier).sittings},
	{"Virtual time", (*Dossier).virtualTime},
	{"Limit of a suite", (*Dossier).serviceLimits},
	{"ISI", (*Dossier).isiByName},
	{"Checks not observed", (*Dossier).notObserved},
	{"Operator", (*Dossier).attended},
	{"Beyond the test port", (*Dossier).unreachable},
	{"Reading", (*Dossier).readings},
	{"Timer tolerance", (*Dossier).tolerance},
	{"Not tested", (*Dossier).untested},
	{"Added cases", (*Dossier).ownFeatures},
	{"Evidence missing", (*Dossier).untraced},
}

// Reservations returns all that a reader must know before relying on the status.
func (d *Dossier) Reservations() (all []Fact) {
	for _, r := range reservations {
		for _, text := range r.texts(d) {
			all = append(all, Fact{r.topic, text})
		}
	}
	return all
}

func when(applies bool, format string, args ...any) []string {
	if !applies {
		return nil
	}
	return []string{fmt.Sprintf(format, args...)}
}

// some lists the first few of many, and counts the rest.
func some(names []string) string {
	const most = 8
	if len(names) > most {
		names = append(names[:most:most], fmt.Sprintf("%d more", len(names)-most))
	}
	return series(names)
}

func (d *Dossier) ids(wanted func(*results.Case) bool) (ids []string) {
	for i := range d.Cases {
		if wanted(&d.Cases[i]) {
			ids = append(ids, d.Cases[i].ID)
		}
	}
	return ids
}

func (d *Dossier) referenceIUT() []string {
	return when(d.IUT.Reference, "The IUT was the tester's own reference implementation, so this report says nothing of any product.")
}

func (d *Dossier) notRun() []string {
	total := d.Total()
	return slices.Concat(
		when(len(total.NotRun) > 0, "The run lacks %d of the %s that the profile selects: %s.",
			len(total.NotRun), console.Count(total.Selected, "case"), some(total.NotRun)),
		when(d.Stopped != "", "The run ended early: %s.", d.Stopped))
}

func (d *Dossier) omitted() (texts []string) {
	for _, o := range d.Omitted {
		texts = append(texts, fmt.Sprintf("Left out (%s): %s.", o.Reason, some(o.Cases)))
	}
	return texts
}

func (d *Dossier) excused() (texts []string) {
	for _, k := range d.Cases {
		texts = append(texts, when(k.Excused != "", "%s has the verdict %s, which the user excused: %s", k.ID, k.Verdict, k.Excused)...)
	}
	return texts
}

func (d *Dossier) stale() (texts []string) {
	for _, s := range d.Stale {
		texts = append(texts, "The user's list is out of date. "+console.Stale(s))
	}
	return texts
}

func (d *Dossier) varied() (texts []string) {
	for _, k := range d.Cases {
		texts = append(texts, when(len(k.Varied) > 0, "%s was run %d times, and gave %s. The gravest verdict stands, and only its trace is kept.",
			k.ID, d.Repeat, console.Varied(k.Varied))...)
	}
	return texts
}

func (d *Dossier) sittings() (texts []string) {
	if s := d.Shard; s != nil {
		texts = append(texts, fmt.Sprintf("This is only shard %d of %d of a run.", s.Index, s.Count))
	}
	var moments, benches []string
	for _, t := range d.Resumed {
		moments = append(moments, Date(t))
	}
	for _, b := range d.Benches {
		benches = append(benches, b.URL)
	}
	return slices.Concat(texts,
		when(d.Merged > 0, "The results were merged from %s.", console.Count(d.Merged, "shard")),
		when(len(moments) > 0, "The run was cut short, and resumed at %s.", some(moments)),
		when(len(benches) > 0, "The cases were shared among IUTs that gave the same name and version, at %s.", some(benches)))
}

func (d *Dossier) virtualTime() []string {
	return when(d.Clock == adapters.ClockVirtual,
		"The cases ran on the virtual clock. They show the IUT's timer values and logic, but not how it keeps real time.")
}

func (d *Dossier) serviceLimits() (texts []string) {
	for _, s := range d.Services {
		texts = append(texts, when(s.Limit != "", "%s", s.Limit)...)
	}
	return texts
}

func (d *Dossier) isiByName() []string {
	ids := d.survey().isi
	return when(len(ids) > 0, "In %s, messages between SwMIs were tested at information flow level: by name, with named elements. "+
		"Only the SS PDUs in them were real bits, so the coding of the ISI was not tested (reading G4).", console.Count(len(ids), "case"))
}

func (d *Dossier) notObserved() []string {
	ids := d.ids(func(k *results.Case) bool { return len(k.NotObserved) > 0 })
	return when(len(ids) > 0, "The test port could not show some indications, so checks were not observed in %s: %s (reading G8).",
		console.Count(len(ids), "case"), some(ids))
}

func (d *Dossier) attended() []string {
	ids := d.ids(func(k *results.Case) bool { return len(k.Operator) > 0 })
	return when(len(ids) > 0, "A person worked the terminal, or said what it showed, in %s: %s.", console.Count(len(ids), "case"), some(ids))
}

// unreachable finds the cases that are deselected for want of a means of
// testing, and not because the IUT lacks what they test.
func (d *Dossier) unreachable() []string {
	pixit := map[string]bool{}
	for _, a := range d.Answers(true) {
		pixit[a.ID] = true
	}
	ids := d.ids(func(k *results.Case) bool {
		return !d.Ran(k) && slices.ContainsFunc(strings.Fields(k.Reason), func(word string) bool { return pixit[word] })
	})
	return when(len(ids) > 0, "The PIXIT, and not the PICS, deselects %s, so what the IUT does there is unknown: %s.",
		console.Count(len(ids), "case"), some(ids))
}

func (d *Dossier) readings() (texts []string) {
	for _, a := range d.Answers(true) {
		texts = append(texts, when(a.Reading && a.Value != a.Default,
			"%s is %s, where the default is %s (%s). %s", a.ID, Shown(a.Value), Shown(a.Default), a.Clause, a.Question)...)
	}
	return texts
}

func (d *Dossier) tolerance() (texts []string) {
	for _, a := range d.Answers(true) {
		texts = append(texts, when(a.ID == "pixit.timer_tolerance."+d.Clock && a.Value != a.Default,
			"%s is %s, where the default is %s.", a.ID, a.Value, a.Default)...)
	}
	return texts
}

func (d *Dossier) untested() (texts []string) {
	for _, service := range d.Coverage {
		gaps := Gaps(service)
		texts = append(texts, when(len(gaps) > 0, "Of %s, the suite leaves parts of these clauses untested. In %s", service.Standard, strings.Join(gaps, " In "))...)
	}
	return texts
}

// Gaps words what a service's suite leaves untested: each reason once, after
// the clauses that share it.
func Gaps(service results.Coverage) (gaps []string) {
	var reasons []string
	clauses := map[string][]string{}
	for _, c := range service.Clauses {
		if c.Untested == "" {
			continue
		}
		if clauses[c.Untested] == nil {
			reasons = append(reasons, c.Untested)
		}
		clauses[c.Untested] = append(clauses[c.Untested], c.Clause)
	}
	for _, reason := range reasons {
		gaps = append(gaps, series(clauses[reason])+": "+reason)
	}
	return gaps
}

func (d *Dossier) ownFeatures() []string {
	var names []string
	for _, f := range d.Suite.Features {
		names = append(names, f.Name)
	}
	return when(len(names) > 0, "The user added cases that are no part of the suite, from %s.", some(names))
}

func (d *Dossier) untraced() []string {
	ids := d.survey().untraced
	return when(len(ids) > 0, "There is no readable trace to bear out the verdict of %s.", some(ids))
}
