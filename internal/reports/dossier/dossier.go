// Package dossier holds what every report is made from: a campaign's results
// and traces. It also words what the reports must agree on: the
// identification, the conformance status and the reservations.
package dossier

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

// Verdicts has every verdict, those that most need attention first.
var Verdicts = []results.Verdict{results.Fail, results.Error, results.Inconclusive, results.Warn, results.Pass, results.NotApplicable}

// Dossier is a campaign with its evidence. It is safe for concurrent use.
type Dossier struct {
	*results.Campaign
	// Traces has the trace of each case that ran, by ID.
	Traces map[string]Trace
	// Declared is the profile, and Codec decodes in its dialect.
	Declared *proforma.Profile
	Codec    *codec.Codec

	survey func() survey
}

// fileName is what a case's ID must be, since it names files.
var fileName = regexp.MustCompile(`^\w[\w.-]*$`)

// New checks a campaign's results, and reads the profile in them.
func New(r *results.Campaign, traces map[string]Trace) (*Dossier, error) {
	for _, k := range r.Cases {
		if !fileName.MatchString(k.ID) {
			return nil, fmt.Errorf("%q is not a case's ID", k.ID)
		}
		if !slices.Contains(Verdicts, k.Verdict) {
			return nil, fmt.Errorf("%s has the unknown verdict %q", k.ID, k.Verdict)
		}
	}
	d := &Dossier{Campaign: r, Traces: traces}
	d.survey = sync.OnceValue(d.surveyTraces)
	var err error
	if d.Declared, err = proforma.Parse("the profile in the results", []byte(r.Profile.Text)); err != nil {
		return nil, err
	}
	d.Codec, err = codec.New(d.Declared.Dialect())
	return d, err
}

// Load reads a folder. A trace that is absent becomes a reservation.
func Load(dir store.Dir) (*Dossier, error) {
	r, err := dir.Results()
	if err != nil {
		return nil, err
	}
	traces, err := storedTraces(dir, r.Cases)
	if err != nil {
		return nil, err
	}
	d, err := New(r, traces)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", dir.Path(store.ResultsFile), err)
	}
	return d, nil
}

// Ran reports whether the case was played against the IUT.
func (d *Dossier) Ran(k *results.Case) bool {
	return k.Verdict != results.NotApplicable || d.Traces[k.ID] != nil
}

// ByGravity returns the cases with failures first, and excused ones after
// those that nobody has excused.
func (d *Dossier) ByGravity() []*results.Case {
	cases := make([]*results.Case, len(d.Cases))
	for i := range cases {
		cases[i] = &d.Cases[i]
	}
	slices.SortStableFunc(cases, func(a, b *results.Case) int {
		return cmp.Or(
			slices.Index(Verdicts, a.Verdict)-slices.Index(Verdicts, b.Verdict),
			min(len(a.Excused), 1)-min(len(b.Excused), 1))
	})
	return cases
}

// Direction returns the way that an air message went.
func Direction(t *trace.Trace, e *trace.Event) codec.Direction {
	if e.FromIUT == (t.Role == adapters.RoleMS) {
		return codec.Up
	}
	return codec.Down
}

// ServiceName gives a service as the standards abbreviate it. A user's own
// case may have none.
func ServiceName(service string) string { return cmp.Or(strings.ToUpper(service), "Other") }

// RoleName gives a role as the standards write it.
func RoleName(role string) string {
	if role == adapters.RoleSwMI {
		return "SwMI"
	}
	return strings.ToUpper(role)
}

// Cause returns what a case's reason says beyond its finding's expected and received.
func Cause(k *results.Case) string {
	if k.Finding == nil || len(k.Finding.Expected) == 0 {
		return k.Reason
	}
	cause, _, _ := strings.Cut(k.Reason, "expected ")
	return strings.TrimSuffix(cause, ": ")
}
