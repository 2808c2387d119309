package dossier

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/internal/proforma"
)

// NotStated stands for what the profile leaves empty.
const NotStated = "not stated"

// Fact is a labelled text.
type Fact struct{ Label, Text string }

// Section is a titled list of facts.
type Section struct {
	Title string
	Facts []Fact
}

// Stated returns an item of the profile's identification, such as "lab".
func (d *Dossier) Stated(item string) string {
	return cmp.Or(d.Declared.Text("identification."+item), NotStated)
}

// Subject names the IUT: as the profile does, or else as it does itself. The
// reference never goes by a product's name.
func (d *Dossier) Subject() string {
	if d.Stated("product") == NotStated || d.IUT.Reference {
		return cmp.Or(d.greeting(), "Unnamed IUT")
	}
	return strings.TrimSpace(d.Stated("product") + " " + d.Declared.Text("identification.version"))
}

func (d *Dossier) greeting() string { return strings.TrimSpace(d.IUT.Name + " " + d.IUT.Version) }

// Identification says who tested what, against which standards, and how.
func (d *Dossier) Identification() []Section {
	return []Section{
		{"Parties", []Fact{{"Test laboratory", d.Stated("lab")}, {"Tested by", d.Stated("tester")}, {"Client", d.Stated("client")}}},
		{"Implementation under test (IUT)", d.equipment()},
		{"Standards", d.standards()},
		{"Means of testing", d.means()},
	}
}

func (d *Dossier) equipment() []Fact {
	var roles []string
	for _, role := range d.Declared.List("roles") {
		roles = append(roles, RoleName(role))
	}
	return filled([]Fact{
		{"Product", d.Stated("product")},
		{"Version", d.Stated("version")},
		{"Vendor", d.Stated("vendor")},
		{"Roles", series(roles)},
		{"Identifies itself as", cmp.Or(d.greeting(), NotStated)},
		{"Gives its maker as", d.IUT.Maker},
		{"Gives its model as", d.IUT.Model},
		{"Gives its ITSI as", d.IUT.ITSI},
	})
}

// filled drops the facts that do not apply to this campaign.
func filled(facts []Fact) []Fact {
	return slices.DeleteFunc(facts, func(f Fact) bool { return f.Text == "" })
}

func (d *Dossier) standards() (facts []Fact) {
	for _, s := range d.Services {
		facts = append(facts, Fact{fmt.Sprintf("%s (%s)", s.Title, ServiceName(s.Name)), s.Standard + ", " + s.Edition})
	}
	return facts
}

func (d *Dossier) means() []Fact {
	warnings := "reported as warnings"
	if d.Strict {
		warnings = "count as failures (--strict)"
	}
	facts := []Fact{
		{"Tester", "tetratester " + d.Tester},
		{"Adapter", d.IUT.URL},
		{"Air interface adapter", d.IUT.Air},
		{"Clock", d.Clock},
		{"Started", Date(d.Started)},
		{"Finished", Date(d.Finished)},
		{"Selectors", cmp.Or(strings.Join(d.Selectors, " "), "none: the whole suite")},
		{"Missed recommendations", warnings},
		{"Profile", d.Profile.Name},
		{"Profile SHA-256", d.Profile.Digest},
		{"Suite SHA-256", d.Suite.Digest},
	}
	if d.Repeat > 1 {
		facts = append(facts, Fact{"Runs of each case", fmt.Sprint(d.Repeat)})
	}
	for _, f := range d.Suite.Features {
		facts = append(facts, Fact{"Added feature file", f.Name + ", SHA-256 " + f.Digest})
	}
	return filled(facts)
}

// Date writes a moment as the reports do.
func Date(t time.Time) string { return t.UTC().Format("2006-01-02 15:04:05 UTC") }

// Answers returns the completed PIXIT, or else the completed PICS.
func (d *Dossier) Answers(pixit bool) []proforma.Answer {
	return slices.DeleteFunc(d.Declared.Answers(), func(a proforma.Answer) bool { return a.PIXIT != pixit })
}

// Shown gives the value of an answer, and a word for an empty one.
func Shown(value string) string { return cmp.Or(value, "(none)") }
