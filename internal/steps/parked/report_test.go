package parked_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

// rewriting is an IUT whose nth LOCATION CHANGE is replaced by some SS PDUs,
// each in a message of its own.
type rewriting struct {
	adapters.IUT
	t       *testing.T
	rewrite rewrite
	n       int
}

type rewrite func(n int, report *codec.PDU) []*codec.PDU

func (r *rewriting) Handle(in adapters.Message) (out []adapters.Message) {
	for _, m := range r.IUT.Handle(in) {
		report := reportIn(m)
		if report == nil || r.rewrite == nil {
			out = append(out, m)
			continue
		}
		r.n++
		for _, pdu := range r.rewrite(r.n, report) {
			bits, err := codec.Standard().Encode(codec.Make("D-FACILITY").With(pdu))
			if err != nil {
				r.t.Error(err)
			}
			m.Bits, m.Hex = bits.Len(), bits.Hex()
			out = append(out, m)
		}
	}
	return out
}

// reportIn returns nil for any other message, even one that is no PDU.
func reportIn(m adapters.Message) *codec.PDU {
	bits, _ := codec.FromHex(m.Hex, m.Bits)
	if pdu, err := codec.Standard().Decode(codec.Down, bits); err == nil && len(pdu.SS) == 1 && pdu.SS[0].Name == "HOLD LOCATION CHANGE" {
		return pdu.SS[0]
	}
	return nil
}

func newReport(change uint64) *codec.PDU {
	return codec.Make("HOLD LOCATION CHANGE").Set("call on hold change", change)
}

func dropped(int, *codec.PDU) []*codec.PDU { return nil }

func doubled(_ int, report *codec.PDU) []*codec.PDU { return []*codec.PDU{report, report} }

func emptyFirst(_ int, report *codec.PDU) []*codec.PDU { return []*codec.PDU{newReport(0), report} }

func lossOnly(_ int, report *codec.PDU) []*codec.PDU {
	return []*codec.PDU{newReport(2).Add("lost call identifier", report.All("lost call identifier")...)}
}

func split(n int, report *codec.PDU) []*codec.PDU {
	return append(lossOnly(n, report), newReport(1).
		Add("old call identifier", report.All("old call identifier")...).Add("new call identifier", report.All("new call identifier")...))
}

func firstOnly(n int, report *codec.PDU) []*codec.PDU {
	if n > 1 {
		return nil
	}
	return []*codec.PDU{report}
}

func TestVerdictsOnReports(t *testing.T) {
	declared, _ := proforma.Builtin("reference")
	for name, c := range map[string]struct {
		id       string
		rewrite  rewrite
		variants []string
		// timer is the Tloc_change that the IUT really has.
		timer  string
		want   results.Verdict
		reason string
	}{
		"silence about a change":      {id: "14.2", rewrite: dropped, want: results.Fail, reason: "nothing within"},
		"silence after a migration":   {id: "25.1", rewrite: dropped, want: results.Fail, reason: "HOLD LOCATION CHANGE"},
		"a repeat in roaming":         {id: "14.6", rewrite: doubled, want: results.Fail, reason: "nothing new"},
		"a call left out":             {id: "14.5", rewrite: lossOnly, want: results.Fail, reason: "(call B) as changed"},
		"a report for each call":      {id: "14.5", rewrite: split, want: results.Pass},
		"an empty report first":       {id: "25.4", rewrite: emptyFirst, want: results.Pass},
		"a short timer":               {id: "15.1", timer: "7s", want: results.Warn, reason: "as declared"},
		"a timer of 15 s":             {id: "26.1", timer: "15s", want: results.Warn, reason: "at most"},
		"a late report of a survivor": {id: "26.2", timer: "13s", want: results.Warn, reason: "as declared"},
		"only a partial report": {
			id: "25.3", variants: []string{"partial-location-change"}, rewrite: firstOnly, want: results.Fail, reason: "LOCATION CHANGE",
		},
	} {
		const timer = "swmi.hold.location_change_timer"
		actual, err := declared.With(timer, cmp.Or(c.timer, declared.Show(timer)))
		if err != nil {
			t.Fatal(err)
		}
		iut, err := reference.New(actual, c.variants...)
		if err != nil {
			t.Fatal(err)
		}
		campaign, err := suites.Run(t.Context(), suites.Options{
			Profile: (*pics.Profile)(declared), Selectors: []string{"HOLD-SWMI-" + c.id},
			Dial: inproc.Dialer(func() adapters.IUT { return &rewriting{IUT: iut, t: t, rewrite: c.rewrite} }),
		})
		if err != nil {
			t.Fatal(err)
		}
		if got := campaign.Cases[0]; got.Verdict != c.want || !strings.Contains(got.Reason, c.reason) {
			t.Errorf("%s: %s (%s), want %s (%s)", name, got.Verdict, got.Reason, c.want, c.reason)
		}
	}
}
