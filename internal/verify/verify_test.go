package verify_test

import (
	"crypto/ed25519"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/shipped"
	"github.com/tetratester/tetratester/internal/store"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/internal/verify"
	"github.com/tetratester/tetratester/internal/verify/manifest"
	"github.com/tetratester/tetratester/results"
)

// seal writes the manifest of the folder as it is, as a run does and a forger would.
func seal(t *testing.T, dir store.Dir) {
	r, err := dir.Results()
	reporttest.Must(t, err)
	m := manifest.New(r)
	reporttest.Must(t, m.Add(dir, store.ResultsFile, store.TracesDir))
	reporttest.Must(t, m.Write(dir))
}

// problems returns a line for each problem, after the name of its check.
func problems(t *testing.T, dir store.Dir, trusted ed25519.PublicKey) string {
	suite, err := shipped.Catalog()
	reporttest.Must(t, err)
	audit, err := verify.Folder(dir, suite, trusted)
	reporttest.Must(t, err)
	var lines string
	for _, check := range audit {
		for _, problem := range check.Problems {
			lines += check.Name + ": " + problem + "\n"
		}
	}
	if audit.Passed() != (lines == "") {
		t.Errorf("Passed is %t with %q", audit.Passed(), lines)
	}
	return lines
}

func TestEveryVerdictOfTheSuiteIsDerivedAgain(t *testing.T) {
	dir := reporttest.Run(t, reporttest.Fault)
	seal(t, dir)
	if got := problems(t, dir, nil); got != "" {
		t.Error(got)
	}
}

func TestAnEditIsRejectedEvenUnderANewManifest(t *testing.T) {
	type R = *results.Campaign
	type T = *trace.Trace
	failing := func(r R) *results.Case { return reporttest.Case(r, reporttest.Failing) }
	offending := func(r R, record T) *trace.Event { return &record.Events[failing(r).Finding.Event-1] }
	for want, edit := range map[string]func(R, T){
		"the results say pass, but its trace gives fail": func(r R, _ T) { failing(r).Verdict = results.Pass },
		"say not-applicable, but its trace gives fail":   func(r R, _ T) { failing(r).Verdict = results.NotApplicable },
		"the verdict stands, but":                        func(r R, _ T) { reporttest.Case(r, reporttest.Timed).Timers[0].MeasuredMS++ },
		"belongs to no case":                             func(r R, _ T) { r.Cases = r.Cases[:1] },
		"in the results twice":                           func(r R, _ T) { r.Cases = append(r.Cases, r.Cases[0]) },
		"no such case":                                   func(r R, _ T) { failing(r).ID = "HOLD-SWMI-04.999" },
		"do not list the cases that the profile selects": func(r R, _ T) { r.Suite.Selected = map[string][]string{"hold": {reporttest.Timed}} },
		"have the real clock":                            func(r R, _ T) { r.Clock = "real" },
		"the profile in the results is not":              func(r R, _ T) { r.Profile.Text += "# edited\n" },
		"its trace is not what the case records":         func(r R, record T) { offending(r, record).Summary = "D-INFO" },
		"is not what the case sends":                     func(_ R, record T) { record.Events = slices.Delete(record.Events, 2, 3) },
		"never reached":                                  func(_ R, record T) { record.Events = append(record.Events, record.Events[2]) },
		"its trace gives inconclusive":                   func(_ R, record T) { record.Events[1].Message.Op = "unsupported" },
	} {
		dir := reporttest.Run(t, reporttest.Fault, reporttest.Timed, reporttest.Failing)
		seal(t, dir)
		r, err := dir.Results()
		reporttest.Must(t, err)
		record, err := dir.Trace(reporttest.Failing)
		reporttest.Must(t, err)
		edit(r, record)
		reporttest.Must(t, dir.WriteResults(r))
		reporttest.Must(t, dir.WriteTrace(record))
		if got := problems(t, dir, nil); !strings.Contains(got, ".json has changed") {
			t.Errorf("%s: the manifest gives only %q", want, got)
		}
		seal(t, dir)
		if got := problems(t, dir, nil); !strings.Contains(got, want) {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestOnlyASignatureShowsAConsistentForgery(t *testing.T) {
	lab, labKey, _ := ed25519.GenerateKey(nil)
	_, otherKey, _ := ed25519.GenerateKey(nil)
	dir := reporttest.Run(t, "", reporttest.Timed)
	seal(t, dir)
	expect := func(trusted ed25519.PublicKey, want string) {
		t.Helper()
		if got := problems(t, dir, trusted); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("want %q, got %q", want, got)
		}
	}
	expect(lab, "there is no signature")
	reporttest.Must(t, manifest.Sign(dir, labKey))
	expect(lab, "")

	r, err := dir.Results()
	reporttest.Must(t, err)
	r.IUT = results.IUT{Name: "a real radio"}
	reporttest.Must(t, dir.WriteResults(r))
	seal(t, dir)
	expect(nil, "did not sign this manifest")
	reporttest.Must(t, manifest.Sign(dir, otherKey))
	expect(nil, "")
	expect(lab, "did not sign this manifest")
}

func TestResultsThatNoLongerParseAreAProblemNotBadUsage(t *testing.T) {
	dir := reporttest.Run(t, "", reporttest.Timed)
	seal(t, dir)
	reporttest.Must(t, os.WriteFile(dir.Path(store.ResultsFile), []byte("{"), 0o600))
	if got := problems(t, dir, nil); !strings.Contains(got, "results.json has changed") {
		t.Errorf("got %q", got)
	}
}
