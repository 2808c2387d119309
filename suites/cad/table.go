package cad

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// This file reads the tables in which steps give users and restrictions
// (docs/writing-cases-cad.md).

// late is a value that only a scene can give, as it depends on the profile.
type late[V any] func(*scene.Scene) V

var listRows = map[string]string{
	"users": meaning.Users, "dispatchers": meaning.Dispatchers, "sources": meaning.Sources,
	"destinations": meaning.Destinations, "areas": meaning.Areas,
}

const (
	highestSSI = 1<<24 - 2
	// declaredService is the value of the row "service".
	declaredService = "as declared"
)

var (
	identityText = regexp.MustCompile(`^(\d{1,8}|[A-Z][a-z]+|the group|the stranger)([+-]\d+)?(?: (by TSI)| of (North|South))?$`)
	barringText  = regexp.MustCompile(
		`^(all calls|international barred|emergency only)$|^((?:number|prefix) (?:barred|allowed)) ([0-9*#+]{1,24}|as the external user's)$`)
	maskText = regexp.MustCompile(`^[01]+$`)
	areas    = map[string]string{"the area": "pixit.cad.area", "the other area": "pixit.cad.other_area", "the invalid area": "pixit.cad.invalid_area"}
)

func parseContent(table gherkin.Table) (late[meaning.Content], error) {
	var fills []func(*scene.Scene, *meaning.Content)
	for _, row := range table {
		if len(row) != 2 {
			return nil, errors.New("the table has two columns: a name and its value")
		}
		fill, err := parseRow(row[0], row[1])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", row[0], err)
		}
		fills = append(fills, fill)
	}
	return func(s *scene.Scene) meaning.Content {
		c := meaning.New()
		for _, fill := range fills {
			fill(s, &c)
		}
		return c
	}, nil
}

func parseRow(name, text string) (func(*scene.Scene, *meaning.Content), error) {
	if list, ok := listRows[name]; ok {
		value, err := parseList(list, text)
		return func(s *scene.Scene, c *meaning.Content) { c.Lists[list] = value(s) }, err
	}
	switch _, isSetting := meaning.Value(name, text); {
	case isSetting:
		return func(_ *scene.Scene, c *meaning.Content) { c.Settings[name] = text }, nil
	case name == "service" && text == declaredService:
		return func(s *scene.Scene, c *meaning.Content) {
			direction, medium := declared(s, meaning.Outgoing, meaning.Incoming)
			c.Settings[direction] = medium
		}, nil
	case name == "mask" && maskText.MatchString(text):
		return func(_ *scene.Scene, c *meaning.Content) { c.Mask = text }, nil
	}
	return nil, fmt.Errorf("there is no such row with the value %q", text)
}

// parseList reads entries between commas, or two bounds around "to".
func parseList(list, text string) (late[meaning.List], error) {
	texts := strings.Split(text, ", ")
	low, high, isRange := strings.Cut(text, " to ")
	if isRange {
		texts = []string{low, high}
	}
	var entries []late[meaning.Entry]
	for _, text := range texts {
		entry, err := parseEntry(list, text)
		if err != nil {
			return nil, err
		}
		entries = append(entries, entry)
	}
	return func(s *scene.Scene) meaning.List {
		l := meaning.List{Range: isRange}
		for _, entry := range entries {
			l.Entries = append(l.Entries, entry(s))
		}
		return l
	}, nil
}

func parseEntry(list, text string) (late[meaning.Entry], error) {
	if item, ok := areas[text]; ok && list == meaning.Areas {
		return func(s *scene.Scene) meaning.Entry { return meaning.Entry{Value: uint32(s.Profile.Int(item))} }, nil
	}
	if parts := barringText.FindStringSubmatch(text); parts != nil && list == meaning.Destinations {
		return func(s *scene.Scene) meaning.Entry { return barringEntry(s, parts[1]+parts[2], parts[3]) }, nil
	}
	parts := identityText.FindStringSubmatch(text)
	if parts == nil || parts[1][0] >= 'A' && parts[1][0] <= 'Z' && !slices.Contains(scene.Users, parts[1]) {
		return nil, fmt.Errorf("%q is no %s", text, list)
	}
	offset, _ := strconv.Atoi(parts[2]) // None is 0.
	return func(s *scene.Scene) meaning.Entry {
		e := named(s, parts[1])
		e.Value, e.Full = uint32(min(max(int(e.Value)+offset, 1), highestSSI)), e.Full || parts[3] != ""
		if parts[4] != "" {
			e.MNI, e.Full = s.MNI(parts[4]), true
		}
		return e
	}, nil
}

// barringEntry takes half of the external user's number for its prefix.
func barringEntry(s *scene.Scene, barring, number string) meaning.Entry {
	if strings.HasPrefix(number, "as ") {
		if number = s.Profile.Text("pixit.parties.external_number"); strings.HasPrefix(barring, "prefix") {
			number = number[:(len(number)+1)/2]
		}
	}
	return meaning.Entry{Barring: barring, Number: number}
}

// named returns a party, the stranger or an SSI, in full only if it is foreign.
func named(s *scene.Scene, name string) meaning.Entry {
	if n, err := strconv.Atoi(name); err == nil {
		return meaning.Entry{Value: uint32(n), MNI: home(s)}
	}
	if name == "the stranger" {
		return meaning.Entry{Value: uint32(s.Profile.Int("pixit.parties.stranger")), MNI: home(s)}
	}
	p := s.Party(name)
	return meaning.Entry{Value: p.SSI, MNI: p.MNI, Full: p.MNI != home(s)}
}

func includes(identities meaning.Set, p *scene.Party) bool {
	return len(identities.Within(meaning.One(meaning.Identity(p.MNI, p.SSI)))) > 0
}

// home is the MNI of the SwMI under test, or of the terminal's.
func home(s *scene.Scene) uint32 { return s.Setup.MNI }

// withContent is the body of a step that acts on its table.
func withContent(table gherkin.Table, do func(*scene.Scene, meaning.Content)) (scene.Action, error) {
	content, err := parseContent(table)
	return func(s *scene.Scene) { do(s, content(s)) }, err
}
