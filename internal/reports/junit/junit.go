// Package junit writes a campaign as the JUnit XML that Jenkins and GitLab read.
package junit

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/results"
)

type document struct {
	XMLName xml.Name `xml:"testsuites"`
	totals
	Suites []*suite `xml:"testsuite"`
}

type totals struct {
	Name     string  `xml:"name,attr"`
	Tests    int     `xml:"tests,attr"`
	Failures int     `xml:"failures,attr"`
	Errors   int     `xml:"errors,attr"`
	Skipped  int     `xml:"skipped,attr"`
	Time     seconds `xml:"time,attr"`
}

type suite struct {
	totals
	Timestamp  string     `xml:"timestamp,attr"`
	Properties []property `xml:"properties>property"`
	Cases      []testCase `xml:"testcase"`
}

type property struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type testCase struct {
	Class   string   `xml:"classname,attr"`
	Name    string   `xml:"name,attr"`
	File    string   `xml:"file,attr,omitempty"`
	Time    seconds  `xml:"time,attr"`
	Failure *problem `xml:"failure"`
	Error   *problem `xml:"error"`
	Skipped *problem `xml:"skipped"`
	Output  string   `xml:"system-out,omitempty"`
}

type problem struct {
	Message string          `xml:"message,attr"`
	Type    results.Verdict `xml:"type,attr,omitempty"`
	Text    string          `xml:",chardata"`
}

// seconds is written without an exponent, which Jenkins's schema forbids.
type seconds float64

func (s seconds) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%.3f", float64(s)), nil }

// Write writes a test suite for each service and role.
func Write(w io.Writer, d *dossier.Dossier) error {
	doc := &document{totals: totals{Name: "tetratester"}}
	properties := []property{
		{"status", string(d.Status().Outcome)}, {"tester", console.Safe(d.Tester)}, {"iut", console.Safe(d.Subject())},
		{"profile", console.Safe(d.Profile.Name)}, {"clock", console.Safe(d.Clock)},
	}
	add := func(c testCase) {
		i := slices.IndexFunc(doc.Suites, func(s *suite) bool { return s.Name == c.Class })
		if i < 0 {
			i = len(doc.Suites)
			doc.Suites = append(doc.Suites, &suite{
				totals: totals{Name: c.Class}, Timestamp: d.Started.UTC().Format("2006-01-02T15:04:05"),
				Properties: slices.Concat(properties, limit(d, c.Class)),
			})
		}
		doc.Suites[i].Cases = append(doc.Suites[i].Cases, c)
		doc.Suites[i].count(c)
		doc.count(c)
	}
	for _, k := range d.Cases {
		add(newCase(k))
	}
	// A run that was cut short must not look green.
	for _, id := range d.Missing {
		add(testCase{Class: "not-run", Name: console.Safe(id), Error: &problem{Message: "not run: " + console.Safe(d.Stopped), Type: results.Error}})
	}
	for _, s := range d.Stale {
		message := console.Safe(console.Stale(s))
		add(testCase{Class: "known-failures", Name: console.Safe(s.Entry + " " + s.Problem), Failure: &problem{Message: message}})
	}
	text, err := xml.MarshalIndent(doc, "", " ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

// limit states how far a test suite's service is tested, if it has a limit.
func limit(d *dossier.Dossier, class string) []property {
	for _, s := range d.Services {
		if s.Limit != "" && strings.HasPrefix(class, s.Name+".") {
			return []property{{"limit", console.Safe(s.Limit)}}
		}
	}
	return nil
}

func newCase(k results.Case) testCase {
	file := k.Source[:max(strings.LastIndex(k.Source, ":"), 0)]
	c := testCase{
		Class: console.Safe(strings.TrimPrefix(k.Service+"."+k.Role, ".")), Name: console.Safe(k.ID + " " + k.Title),
		File: console.Safe(file), Time: seconds(k.WallMS / 1000),
	}
	explained := &problem{Message: console.Safe(k.Reason), Type: k.Verdict, Text: console.New(io.Discard).Explain(k)}
	switch {
	case k.Verdict == results.Pass:
	case k.Verdict == results.NotApplicable:
		c.Skipped = &problem{Message: explained.Message}
	case k.Excused != "":
		c.Skipped, c.Output = &problem{Message: fmt.Sprintf("excused %s: %s", k.Verdict, console.Safe(k.Excused))}, explained.Text
	case k.Verdict == results.Warn:
		c.Output = explained.Text
	case k.Verdict == results.Fail:
		c.Failure = explained
	default:
		c.Error = explained
	}
	for _, check := range k.NotObserved {
		c.Output += "not observed: " + console.Safe(check) + "\n"
	}
	for _, step := range k.Operator {
		c.Output += "operator: " + console.Safe(step.String()) + "\n"
	}
	return c
}

func (t *totals) count(c testCase) {
	t.Tests++
	t.Time += c.Time
	switch {
	case c.Failure != nil:
		t.Failures++
	case c.Error != nil:
		t.Errors++
	case c.Skipped != nil:
		t.Skipped++
	}
}
