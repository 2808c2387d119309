package proforma

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
)

// changed returns a built-in with changes such as "roles=ms ms.duplex=no".
func changed(t *testing.T, name, changes string) *Profile {
	t.Helper()
	p := builtinOf(t, name)
	for change := range strings.FieldsSeq(changes) {
		id, value, _ := strings.Cut(change, "=")
		var err error
		if p, err = p.With(id, value); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func TestWithChangesOnlyTheCopy(t *testing.T) {
	const id = "ms.hold.invocation_timer"
	reference, short := builtinOf(t, "reference"), changed(t, "reference", id+"=4.9s")
	if short.Duration(id) != 4900*time.Millisecond || reference.Duration(id) != 5*time.Second || short.Digest() == reference.Digest() {
		t.Errorf("copy has %v, original %v", short.Duration(id), reference.Duration(id))
	}
	for id, value := range map[string]string{id: "5", "ms.hold.nonsense": "yes", "roles": "[ms"} {
		if _, err := reference.With(id, value); err == nil || !strings.Contains(err.Error(), id) {
			t.Errorf("%s: %s: got %v", id, value, err)
		}
	}
	reference.List("roles")[0] = "changed"
	if reference.List("roles")[0] != "ms" {
		t.Error("List lets a caller change the profile")
	}
}

func TestAnswersOutliveTurningAServiceOffAndOn(t *testing.T) {
	off := changed(t, "reference", "ms.hold.supported=no")
	if off.Bool("ms.hold.interrogation") {
		t.Error("an option of an unsupported service is on")
	}
	if on := must(off.With("ms.hold.supported", "yes")); on.Digest() != builtinOf(t, "reference").Digest() {
		t.Errorf("got\n%s", on.YAML())
	}
}

func TestGettersPanicOnAProgrammingError(t *testing.T) {
	for id, want := range map[string]string{"ms.duplx": `did you mean "ms.duplex"`, "roles": "roles is a list, not yes or no"} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("%s: got %s", id, got)
				}
			}()
			builtinOf(t, "reference").Bool(id)
		}()
	}
	if !Known("ms.duplex") || Known("ms.hold") {
		t.Error("Known must know items, and only items")
	}
}

func TestAnswersListWhatApplies(t *testing.T) {
	answers := map[string]Answer{}
	for _, a := range changed(t, "terminal", "pixit.ss_o_bit=no").Answers() {
		if a.Question == "" || strings.HasPrefix(a.ID, "swmi.") || a.ID == "ms.hold.migration_timer" {
			t.Errorf("lists %+v", a)
		}
		a.Question = ""
		answers[a.ID] = a
	}
	for _, want := range []Answer{
		{ID: "roles", Status: Mandatory, Value: "ms"},
		{ID: "pixit.ss_o_bit", Clause: "reading G1", Status: Optional, PIXIT: true, Reading: true, Value: "no", Default: "yes"},
		{ID: "ms.hold.roaming_timer", Clause: "EN 300 392-12-12, 5.7.4", Status: Conditional, Condition: "ms.hold.location_change", Value: "12s"},
	} {
		if got := answers[want.ID]; got != want {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
	}
}

func TestALaterSectionJoinsTheGroupsOfEarlierOnes(t *testing.T) {
	c := newCatalogue([]section{
		{rank: 2, items: []item{option("a.y.two", "", ""), option("b.two", "", ""), option("a.x.two", "", "")}},
		{rank: 1, items: []item{option("a.x.one", "", ""), option("b.one", "", "")}},
	})
	if want := []string{"a.x.one", "a.x.two", "a.y.two", "b.one", "b.two"}; !slices.Equal(c.ids, want) {
		t.Errorf("got %v", c.ids)
	}
}
