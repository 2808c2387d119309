package dossier_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// clean returns a whole run of two cases on real equipment, with no reservation.
func clean(t *testing.T) *dossier.Dossier {
	profile, _ := proforma.Builtin("minimal")
	d, err := dossier.New(&results.Campaign{
		Clock: adapters.ClockReal, Profile: results.Profile{Text: string(profile.YAML())},
		Services: []results.Service{{Name: "hold"}},
		Suite:    results.Suite{Selected: map[string][]string{"hold": {"A-1.1", "A-1.2"}}},
		Cases: []results.Case{
			{Identity: results.Identity{ID: "A-1.1", Service: "hold"}, Verdict: results.Pass},
			{Identity: results.Identity{ID: "A-1.2", Service: "hold"}, Verdict: results.Pass},
			{Identity: results.Identity{ID: "A-1.3", Service: "hold"}, Verdict: results.NotApplicable, Reason: "swmi.isi is no"},
		},
	}, map[string]dossier.Trace{"A-1.1": traceOf(), "A-1.2": traceOf()})
	reporttest.Must(t, err)
	return d
}

func traceOf(events ...trace.Event) dossier.Trace {
	return reporttest.Holding(&trace.Trace{Events: events})
}

func TestTheStatusNeverOverstates(t *testing.T) {
	type D = *dossier.Dossier
	verdict := func(v results.Verdict, excuse string) func(D) {
		return func(d D) { d.Cases[0].Verdict, d.Cases[0].Excused = v, excuse }
	}
	for _, c := range []struct {
		change  func(D)
		outcome dossier.Outcome
		says    string
	}{
		{func(D) {}, dossier.Passed, "selects 2 cases, all were run, and none failed."},
		{verdict(results.Warn, ""), dossier.Passed, "In 1 case only a recommendation"},
		{func(d D) { d.IUT.Reference = true }, dossier.Passed, "No equipment was tested"},
		{verdict(results.Fail, ""), dossier.Failed, "1 case failed."},
		{func(d D) { d.Cases = d.Cases[:1]; d.Cases[0].Verdict = results.Fail }, dossier.Failed, "also partial"},
		{func(d D) { reporttest.Declare(t, d, "ms.hold.invocation_timer", "1s") }, dossier.Failed, "static review found 1 error"},
		{verdict(results.Fail, "ticket 7"), dossier.Partial, "1 case was excused"},
		{verdict(results.Inconclusive, ""), dossier.Partial, "1 case was inconclusive"},
		{verdict(results.Error, ""), dossier.Partial, "ended by an error"},
		{func(d D) { d.Cases = d.Cases[1:] }, dossier.Partial, "1 selected case was not run"},
		{func(d D) { d.Suite.Selected["cw"] = []string{"B-1.1", "B-1.2"} }, dossier.Partial, "2 selected cases were not run"},
		{func(d D) { d.Stopped = "interrupted" }, dossier.Partial, "ended early"},
		{func(d D) { d.Suite.Selected = nil }, dossier.Partial, "do not say which cases"},
		{func(d D) { d.Cases, d.Suite.Selected["hold"] = d.Cases[2:], nil }, dossier.Partial, "no case was judged"},
	} {
		d := clean(t)
		c.change(d)
		if s := d.Status(); s.Outcome != c.outcome || !strings.Contains(s.Statement, c.says) {
			t.Errorf("want %s with %q, got %+v", c.outcome, c.says, s)
		}
	}
}

func TestEachServiceHasAStatusOfItsOwn(t *testing.T) {
	d := clean(t)
	d.Suite.Selected["cad"] = []string{"B-1.1"}
	got := d.Tallies()
	if len(got) != 2 || got[0].Service != "hold" || got[0].Outcome() != dossier.Passed || got[0].Run != 2 || got[1].Outcome() != dossier.Partial {
		t.Errorf("got %+v", got)
	}
}

func TestEachLimitGivesOneReservation(t *testing.T) {
	if got := clean(t).Reservations(); len(got) > 0 {
		t.Fatalf("a clean run has %q", got)
	}
	type D = *dossier.Dossier
	for says, change := range map[string]func(D){
		"own reference implementation": func(d D) { d.IUT.Reference = true },
		"virtual clock":                func(d D) { d.Clock = adapters.ClockVirtual },
		"lacks 1 of the 2 cases":       func(d D) { d.Cases = d.Cases[1:] },
		"ended early: no carrier":      func(d D) { d.Stopped = "no carrier" },
		"(too long): A-1.9":            func(d D) { d.Omitted = []results.Omission{{Reason: "too long", Cases: []string{"A-1.9"}}} },
		"deselects 1 case":             func(d D) { d.Cases[2].Reason = "swmi.controls.congestion is no" },
		"excused: ticket 7":            func(d D) { d.Cases[0].Excused = "ticket 7" },
		"only flows":                   func(d D) { d.Services[0].Limit = "only flows" },
		"coding of the ISI":            func(d D) { d.Traces["A-1.1"] = traceOf(trace.Event{Message: adapters.Message{Op: adapters.OpISI}}) },
		"not observed in 1 case":       func(d D) { d.Cases[1].NotObserved = []string{"an indication"} },
		"pixit.ss_o_bit is no":         func(d D) { reporttest.Declare(t, d, "pixit.ss_o_bit", "no") },
		"tolerance.real is 1s":         func(d D) { reporttest.Declare(t, d, "pixit.timer_tolerance.real", "1s") },
		"untested. In 5.7 and 5.9: Hidden. In 6: Unbuilt.": func(d D) {
			d.Coverage = []results.Coverage{{Clauses: []results.ClauseCoverage{
				{Clause: "5.7", Untested: "Hidden."}, {Clause: "5.8", Descriptive: "A list."}, {Clause: "5.9", Untested: "Hidden."}, {Clause: "6", Untested: "Unbuilt."},
			}}}
		},
		"from own.feature":     func(d D) { d.Suite.Features = []results.FeatureFile{{Name: "own.feature"}} },
		"the verdict of A-1.2": func(d D) { delete(d.Traces, "A-1.2") },
	} {
		d := clean(t)
		change(d)
		if got := d.Reservations(); len(got) != 1 || !strings.Contains(got[0].Text, says) {
			t.Errorf("want %q, got %q", says, got)
		}
	}
}

func TestTheReferenceNeverGoesByAProductsName(t *testing.T) {
	d := clean(t)
	reporttest.Declare(t, d, "identification.product", "Radio 9")
	d.IUT.Name = "its own name"
	named := d.Subject()
	if d.IUT.Reference = true; named != "Radio 9" || d.Subject() != "its own name" {
		t.Errorf("got %q and %q", named, d.Subject())
	}
}

func TestAnIDCannotLeaveTheFolder(t *testing.T) {
	for _, id := range []string{"../x", `..\x`, "/etc/x", "..", "", "C:x"} {
		r := clean(t).Campaign
		r.Cases[0].ID = id
		if _, err := dossier.New(r, nil); err == nil {
			t.Errorf("%q was taken", id)
		}
	}
}

func TestLoadPutsFailuresFirstAndNamesABrokenTrace(t *testing.T) {
	dir := reporttest.Run(t, reporttest.Fault, reporttest.Timed, reporttest.Failing)
	d, err := dossier.Load(dir)
	reporttest.Must(t, err)
	if first := d.ByGravity()[0]; first.ID != reporttest.Failing || len(d.Traces) != 2 || slices.Contains(d.Total().NotRun, first.ID) {
		t.Errorf("the first is %s, with %d traces", first.ID, len(d.Traces))
	}
	reporttest.Must(t, os.WriteFile(dir.Path(store.TracesDir, reporttest.Timed+".json"), []byte("{"), 0o600))
	if _, err := d.Trace(reporttest.Timed); err == nil || !strings.Contains(err.Error(), reporttest.Timed+".json") {
		t.Errorf("got %v", err)
	}
	if all := d.Reservations(); !strings.Contains(all[len(all)-1].Text, "the verdict of "+reporttest.Timed) {
		t.Errorf("the reservations are %v", all)
	}
}
