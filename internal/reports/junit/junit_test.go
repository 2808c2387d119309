package junit_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/reports/junit"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/results"
)

type document struct {
	Tests      int `xml:"tests,attr"`
	Failures   int `xml:"failures,attr"`
	Errors     int `xml:"errors,attr"`
	Skipped    int `xml:"skipped,attr"`
	Properties []struct {
		Name  string `xml:"name,attr"`
		Value string `xml:"value,attr"`
	} `xml:"testsuite>properties>property"`
	Cases []struct {
		Name     string `xml:"name,attr"`
		Children []struct {
			XMLName xml.Name
			Message string `xml:"message,attr"`
			Text    string `xml:",chardata"`
		} `xml:",any"`
	} `xml:"testsuite>testcase"`
}

func write(t *testing.T, d *dossier.Dossier) (doc document) {
	var out bytes.Buffer
	reporttest.Must(t, junit.Write(&out, d))
	reporttest.Must(t, xml.Unmarshal(out.Bytes(), &doc))
	return doc
}

func TestEachVerdictHasItsElement(t *testing.T) {
	d := reporttest.Dossier(t, "", reporttest.Timed)
	reporttest.Grow(d, len(dossier.Verdicts)+1)
	for i, verdict := range dossier.Verdicts {
		d.Cases[i].Verdict = verdict
	}
	d.Cases[6].Verdict, d.Cases[6].Excused = results.Fail, "ticket 7"
	d.Stopped, d.Missing = "the run was interrupted", []string{"HOLD-MS-99.1"}
	doc := write(t, d)
	var got []string
	for _, c := range doc.Cases {
		var names []string
		for _, child := range c.Children {
			names = append(names, child.XMLName.Local)
		}
		got = append(got, strings.Join(names, " "))
	}
	want := []string{"failure", "error", "error", "system-out", "", "skipped", "skipped system-out", "error"}
	if totals := fmt.Sprint(doc.Tests, doc.Failures, doc.Errors, doc.Skipped); !slices.Equal(got, want) || totals != "8 1 3 2" {
		t.Errorf("got %q, with the totals %s", got, totals)
	}
}

func TestAFailureSaysWhereAndHostileTextStaysText(t *testing.T) {
	d := reporttest.Dossier(t, reporttest.Fault, reporttest.Failing)
	d.IUT.Name, d.Cases[0].Title = reporttest.Hostile, reporttest.Hostile
	d.Cases[0].Finding.Received += reporttest.Hostile
	c := write(t, d).Cases[0]
	const spelt = `</script><img src=x onerror=alert(1)>]]>\x00\x1b[2J\u202e`
	if text := c.Children[0].Text; !strings.HasSuffix(c.Name, spelt) ||
		!strings.Contains(text, "bits 63-64, in D-INFO with HOLD INVOKE ACK to Alice, at 0.000 s"+spelt) {
		t.Errorf("got %q with %q", c.Name, text)
	}
}

func TestASuiteStatesTheLimitOfItsOwnService(t *testing.T) {
	d := reporttest.Dossier(t, "", reporttest.Timed)
	d.Services = []results.Service{{Name: "other", Limit: "not this"}, {Name: d.Cases[0].Service, Limit: "only flows"}}
	var limits []string
	for _, p := range write(t, d).Properties {
		if p.Name == "limit" {
			limits = append(limits, p.Value)
		}
	}
	if !slices.Equal(limits, []string{"only flows"}) {
		t.Errorf("got the limits %q", limits)
	}
}
