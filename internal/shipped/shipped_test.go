package shipped

import (
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/proforma"
)

func load(t *testing.T) *catalog.Catalog {
	t.Helper()
	c, err := Catalog()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestEveryRequirementAndClauseIsAccountedFor(t *testing.T) {
	for _, gap := range load(t).Gaps() {
		t.Error(gap)
	}
}

func TestEveryCaseIsSelectedByABuiltInProfile(t *testing.T) {
	for _, k := range load(t).Cases {
		if !slices.ContainsFunc(proforma.Builtins(), func(name string) bool {
			profile, _ := proforma.Builtin(name)
			return k.Deselected(profile) == ""
		}) {
			t.Errorf("no built-in profile selects %s", k.ID)
		}
	}
}

func TestNoTwoCasesOfARoleShareATitle(t *testing.T) {
	seen := map[string]string{}
	for _, k := range load(t).Cases {
		key := k.Service + k.Role + k.Title
		if seen[key] != "" {
			t.Errorf("%s and %s are both %q", seen[key], k.ID, k.Title)
		}
		seen[key] = k.ID
	}
}

func TestEachStepsExampleFitsItAndNoOther(t *testing.T) {
	steps := load(t).Steps
	for i, step := range steps {
		pattern := step.Pattern()
		for j, other := range steps {
			if fits := pattern.MatchString(other.Example); fits != (i == j) {
				t.Errorf("%q fits %q: %v", other.Example, step.Phrase, fits)
			}
		}
	}
}

func TestSelectors(t *testing.T) {
	c := load(t)
	for selector, holds := range map[string]func(*catalog.Case) bool{
		"hold":           func(k *catalog.Case) bool { return strings.HasPrefix(k.ID, "HOLD-") },
		"HOLD/SwMI":      func(k *catalog.Case) bool { return strings.HasPrefix(k.ID, "HOLD-SWMI-") },
		"HOLD-MS-05":     func(k *catalog.Case) bool { return strings.HasPrefix(k.ID, "HOLD-MS-05.") },
		"hold-swmi-04.1": func(k *catalog.Case) bool { return k.ID == "HOLD-SWMI-04.1" },
		"*-MS-3?":        func(k *catalog.Case) bool { return strings.Contains(k.ID, "-MS-3") },
	} {
		got, err := c.Select(selector)
		want := slices.DeleteFunc(slices.Clone(c.Cases), func(k *catalog.Case) bool { return !holds(k) })
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %d cases, want %d: %v", selector, len(got), len(want), err)
		}
	}
}

func TestAClauseSelectsItsSubclausesOnly(t *testing.T) {
	c := load(t)
	k := c.Cases[slices.IndexFunc(c.Cases, func(k *catalog.Case) bool { return k.ID == "HOLD-SWMI-04.1" })]
	for selector, want := range map[string]bool{
		"hold:5.4.2": true, "hold:5.4.2.2.1": true, "hold/swmi:5": true, "hold:5.4.1": false, "hold:5.4.2.2.10": false, "cw:5.4.2": false,
	} {
		if k.Matches(selector) != want {
			t.Errorf("%s: want %v", selector, want)
		}
	}
}
