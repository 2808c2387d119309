// Package known reads a user's list of known failures, excuses the cases on
// it, and finds where it is out of date.
package known

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/textfile"
	"github.com/tetratester/tetratester/results"
)

// Our limits on a list.
const (
	maxEntries = 2000
	maxLine    = 1000
)

// columnTitles start the header row of a list that was saved from a spreadsheet.
var columnTitles = []string{"id", "case", "selector"}

// List is a file of known failures. The zero List excuses nothing.
type List []entry

type entry struct{ selector, reason, source string }

// Read reads a file with a selector and a reason on each line. Blank lines,
// those that start with "#", and a header row are ignored.
func Read(file string) (List, error) {
	text, err := textfile.Read(file)
	if err != nil {
		return nil, err
	}
	var list List
	sources := map[string]string{}
	for i, line := range strings.Split(text, "\n") {
		if line = strings.TrimFunc(line, isSeparator); line == "" || line[0] == '#' {
			continue
		}
		e, err := parse(line)
		e.source = fmt.Sprintf("%s:%d", file, i+1)
		key := strings.ToLower(e.selector)
		switch {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", e.source, err)
		case len(list) == 0 && slices.Contains(columnTitles, key):
			continue
		case sources[key] != "":
			return nil, fmt.Errorf("%s: %s is already listed at %s; keep one of them", e.source, e.selector, sources[key])
		case len(list) == maxEntries:
			return nil, fmt.Errorf("%s: more entries than our limit of %d; a glob can stand for many", e.source, maxEntries)
		}
		list, sources[key] = append(list, e), e.source
	}
	return list, nil
}

// isSeparator takes in what a spreadsheet puts between cells, and the
// invisible characters that come with pasted text.
func isSeparator(r rune) bool {
	return unicode.IsSpace(r) || r == ',' || r == ';' || unicode.Is(unicode.Cf, r)
}

// dashes undoes what a word processor makes of an ID's hyphens.
var dashes = strings.NewReplacer("\u2010", "-", "\u2011", "-", "\u2013", "-")

func parse(line string) (entry, error) {
	if len([]rune(line)) > maxLine {
		return entry{}, fmt.Errorf("the line is longer than our limit of %d characters", maxLine)
	}
	line = strings.TrimPrefix(line, "- ")
	end := strings.IndexFunc(line+" ", isSeparator)
	e := entry{
		selector: dashes.Replace(unquote(strings.TrimSuffix(line[:end], ":"))),
		reason:   unquote(strings.TrimLeftFunc(line[end:], func(r rune) bool { return isSeparator(r) || strings.ContainsRune("#:", r) })),
	}
	if _, err := path.Match(e.selector, ""); err != nil {
		return e, fmt.Errorf("%q is not a valid glob", e.selector)
	}
	switch {
	case e.selector == "":
		return e, errors.New("the line must start with an ID or a glob")
	case e.reason == "":
		return e, fmt.Errorf(`%s has no reason; write one after it, as in "%[1]s  ticket 123"`, e.selector)
	}
	return e, nil
}

func unquote(s string) string {
	if len(s) >= 2 && (s[0] == '"' || s[0] == '\'') && s[len(s)-1] == s[0] {
		return strings.TrimSpace(s[1 : len(s)-1])
	}
	return s
}

// Excuse returns the reason of the first entry that matches the case, if its
// verdict would set the exit status. A warning needs no excuse, so one list
// serves with and without --strict.
func (l List) Excuse(k *catalog.Case, verdict results.Verdict) string {
	if verdict != results.Fail && verdict != results.Inconclusive && verdict != results.Error {
		return ""
	}
	if i := slices.IndexFunc(l, func(e entry) bool { return k.Matches(e.selector) }); i >= 0 {
		return l[i].reason
	}
	return ""
}

// Stale returns each case on the list that passed, and each entry that matches
// no case that the profile selects. An entry for cases outside this run is not
// stale, so one list serves every selection and shard.
func (l List) Stale(all *catalog.Catalog, profile *proforma.Profile, ran []results.Case) (stale []results.Stale) {
	passed := map[string]bool{}
	for i := range ran {
		passed[ran[i].ID] = ran[i].Verdict == results.Pass
	}
	for _, e := range l {
		for _, problem := range e.problems(all, profile, passed) {
			stale = append(stale, results.Stale{Entry: e.selector, Source: e.source, Problem: problem})
		}
	}
	return stale
}

func (e entry) problems(all *catalog.Catalog, profile *proforma.Profile, passed map[string]bool) (problems []string) {
	cases, err := all.Select(e.selector)
	if err != nil {
		return []string{"matches no case" + all.Hint(e.selector)}
	}
	if !slices.ContainsFunc(cases, func(k *catalog.Case) bool { return k.Deselected(profile) == "" }) {
		return []string{"matches no case that the profile selects"}
	}
	for _, k := range cases {
		switch {
		case !passed[k.ID]:
		case strings.EqualFold(k.ID, e.selector):
			problems = append(problems, "passed; take it off the list")
		default:
			problems = append(problems, "takes in "+k.ID+", which passed; narrow it")
		}
	}
	return problems
}
