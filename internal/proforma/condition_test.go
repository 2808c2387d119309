package proforma

import (
	"strings"
	"testing"
)

func TestConditions(t *testing.T) {
	p := changed(t, "terminal", "ms.hidden_indications=TNSS-X")
	for source, why := range map[string]string{
		"ms.duplex":                         "",
		"!ms.migration":                     "",
		"!swmi.isi":                         "",
		"ms.migration|ms.duplex":            "",
		"roles=ms":                          "",
		"ms.hold.max_calls>=2":              "",
		"ms.hold.max_calls<=2":              "",
		"ms.hold.max_calls<7":               "",
		"ms.hold.invocation_timer=6000ms":   "",
		"pixit.hold.tx_demand_answer!=info": "",

		"ms.migration":                     "ms.migration is no",
		"!ms.duplex":                       "ms.duplex is yes",
		"ms.hold.max_calls>2":              "ms.hold.max_calls is 2, not over 2",
		"ms.hold.max_calls<2":              "ms.hold.max_calls is 2, not under 2",
		"ms.hold.max_calls!=2":             "ms.hold.max_calls is 2",
		"pixit.hold.tx_demand_answer=info": "pixit.hold.tx_demand_answer is tx_granted, not info",
		"roles=swmi":                       "roles does not list swmi",
		"ms.hidden_indications!=TNSS-X":    "ms.hidden_indications lists TNSS-X",
		"ms.migration|ms.hold.inform_3":    "ms.migration is no, and ms.hold.inform_3 is no",
		"swmi.hold.max_calls<7":            "swmi.hold.max_calls does not apply, as roles does not list swmi",
		"swmi.hold.max_calls!=3":           "swmi.hold.max_calls does not apply, as roles does not list swmi",
		"ms.hold.repeat_timer>5s":          "ms.hold.repeat_timer does not apply, as ms.hold.automatic_retry is no",
	} {
		c, err := ParseCondition(source)
		if err != nil {
			t.Errorf("%s: %v", source, err)
		} else if c.Holds(p) != (why == "") || c.Why(p) != why {
			t.Errorf("%s: holds %v, because %q; want %q", source, c.Holds(p), c.Why(p), why)
		}
	}
	if !(Condition{}).Holds(p) {
		t.Error("the zero condition does not hold")
	}
}

func TestFaultyConditionsAreRefused(t *testing.T) {
	for source, want := range map[string]string{
		"":                            "unknown profile item",
		"ms.duplex|":                  "unknown profile item",
		"ms.duplx":                    `did you mean "ms.duplex"`,
		"ms.hold.max_calls":           "compare it with a value",
		"ms.hold.max_calls > 2":       "without spaces",
		"ms.duplex>no":                "compare it by = or !=",
		"roles=radio":                 "not one of ms, swmi",
		"ms.hold.invocation_timer>=5": "no unit",
	} {
		if _, err := ParseCondition(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", source, err, want)
		}
	}
}
