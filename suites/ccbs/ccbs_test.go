package ccbs_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/vocabulary"
	"github.com/tetratester/tetratester/pics"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites"
)

// caseWith has, for each flow of 4.3.1, a case in which the IUT sends it.
var caseWith = map[string]string{
	"CCBS-CALL-INFORMATION-RELEASE":   "CCBS-SWMI-02.1",
	"CCBS-CALL-INFORMATION-RETENTION": "CCBS-SWMI-01.1",
	"CCBS-CANCEL":                     "CCBS-MS-05.1",
	"CCBS-CANCEL-ACK":                 "CCBS-SWMI-07.1",
	"CCBS-CANCELLATION":               "CCBS-SWMI-07.3",
	"CCBS-CANCELLED":                  "CCBS-SWMI-14.1",
	"CCBS-CCBSI":                      "CCBS-SWMI-13.3",
	"CCBS-FAILED":                     "CCBS-SWMI-17.1",
	"CCBS-FREE-NOTIFICATION":          "CCBS-SWMI-22.1",
	"CCBS-LIST":                       "CCBS-MS-06.1",
	"CCBS-LIST-ACK":                   "CCBS-SWMI-09.1",
	"CCBS-MONITOR":                    "CCBS-SWMI-03.1",
	"CCBS-MONITOR-ACK":                "CCBS-SWMI-19.1",
	"CCBS-RECALL":                     "CCBS-SWMI-10.1",
	"CCBS-RECALL-ACCEPTED":            "CCBS-MS-08.1",
	"CCBS-REQUEST":                    "CCBS-MS-03.1",
	"CCBS-REQUEST-ACK":                "CCBS-SWMI-05.1",
	"CCBS-RESUME-COMPLETION":          "CCBS-SWMI-12.5",
	"CCBS-SUSPEND-COMPLETION":         "CCBS-SWMI-11.3",
	"CCBS-USER-B-FREE":                "CCBS-SWMI-11.1",
}

// omitting is an IUT that leaves one element out of one flow.
type omitting struct {
	adapters.IUT
	flow, element string
}

func (o omitting) Handle(m adapters.Message) []adapters.Message {
	sent := o.IUT.Handle(m)
	for i, message := range sent {
		sent[i].Params = o.trim(message.Name, message.Params)
		sent[i].Flows = slices.Clone(message.Flows)
		for j, f := range message.Flows {
			sent[i].Flows[j].Params = o.trim(f.Name, f.Params)
		}
	}
	return sent
}

func (o omitting) trim(name string, params adapters.Params) adapters.Params {
	if name == o.flow {
		params = maps.Clone(params)
		delete(params, o.element)
	}
	return params
}

// The self-test's mutants and faults always fit their tables, so they cannot show this.
func TestAFlowWithoutAMandatoryElementFails(t *testing.T) {
	profile, err := pics.Load("reference")
	if err != nil {
		t.Fatal(err)
	}
	for flow, id := range caseWith {
		for _, p := range vocabulary.Lookup(adapters.OpFlow, flow).Params {
			if p.Optional || p.If != "" {
				continue
			}
			t.Run(flow+" without "+p.Name, func(t *testing.T) {
				t.Parallel()
				dial := inproc.Dialer(func() adapters.IUT {
					iut, _ := reference.New((*proforma.Profile)(profile)) // Only a variant can be wrong.
					return omitting{iut, flow, p.Name}
				})
				campaign, err := suites.Run(t.Context(), suites.Options{Profile: profile, Dial: dial, Selectors: []string{id}})
				if err != nil {
					t.Fatal(err)
				}
				if k := campaign.Cases[0]; k.Verdict != results.Fail || !strings.Contains(k.Reason, p.Name) {
					t.Errorf("%s gave %s (%s); want a fail that names the element", k.ID, k.Verdict, k.Reason)
				}
			})
		}
	}
}
