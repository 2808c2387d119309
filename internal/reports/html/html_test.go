package html_test

import (
	"bytes"
	"encoding/json"
	"html"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	report "github.com/tetratester/tetratester/internal/reports/html"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/testenv"
	"github.com/tetratester/tetratester/internal/trace"
	"github.com/tetratester/tetratester/results"
)

func render(t testing.TB, d *dossier.Dossier) string {
	var out bytes.Buffer
	reporttest.Must(t, report.Write(&out, d))
	return out.String()
}

// browse opens a page in Chromium, with no network, and returns its DOM.
func browse(t testing.TB, page string) string {
	dir := t.TempDir()
	path := filepath.Join(dir, "report.html")
	reporttest.Must(t, os.WriteFile(path, []byte(page), 0o600))
	out, err := exec.CommandContext(t.Context(), testenv.Tool(t, "chromium"), "--headless", "--no-sandbox", "--disable-gpu",
		"--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND",
		"--user-data-dir="+filepath.Join(dir, "profile"), "--window-size=1440,900", "--dump-dom", "file://"+path).Output()
	reporttest.Must(t, err)
	return string(out)
}

// drive uses the page as testdata/driver.js does, and returns what that saw.
// Without its policy, the page must keep hostile text harmless by itself.
func drive(t testing.TB, d *dossier.Dossier) (seen map[string]string) {
	driver, err := os.ReadFile("testdata/driver.js")
	reporttest.Must(t, err)
	page := strings.Replace(render(t, d), `http-equiv="Content-Security-Policy"`, "", 1)
	dom := browse(t, strings.Replace(page, "</body>", "<script>"+string(driver)+"</script></body>", 1))
	_, output, _ := strings.Cut(dom, "<output>")
	reporttest.Must(t, json.NewDecoder(strings.NewReader(html.UnescapeString(output))).Decode(&seen))
	return seen
}

func TestThePageAsItIsOpensOnTheFaultAndNeedsNoOtherFile(t *testing.T) {
	d := reporttest.Dossier(t, reporttest.Fault, reporttest.Timed, reporttest.Failing)
	page := render(t, d)
	if outside := regexp.MustCompile(`\b(src|href)="[^#]|url\(|@import`).FindString(page); outside != "" {
		t.Errorf("the page refers outside itself: %s", outside)
	}
	for _, r := range d.Reservations() {
		if !strings.Contains(html.UnescapeString(page), r.Text) {
			t.Errorf("the page lacks the reservation %q", r.Text)
		}
	}
	if !regexp.MustCompile(`class="arrow left offending"[^>]*><span[^>]*>✕ D-INFO with HOLD INVOKE ACK`).MatchString(browse(t, page)) {
		t.Error("no message is marked")
	}
}

func TestUsingTheReport(t *testing.T) {
	d := reporttest.Dossier(t, reporttest.Fault, reporttest.Timed, reporttest.Failing)
	reporttest.Grow(d, 7000)
	hostile := d.Cases[0]
	hostile.ID, hostile.Title, hostile.Reason, hostile.Verdict = "HOSTILE-1.1", reporttest.Hostile, reporttest.Hostile, results.Error
	hostile.Finding = &results.Finding{Step: reporttest.Hostile, Received: reporttest.Hostile}
	hostile.Timers = []results.Timer{{Name: reporttest.Hostile, MeasuredMS: 9000, DeclaredMS: 10000, Verdict: results.Warn}}
	d.Cases, d.IUT.Name, d.Stopped = append(d.Cases, hostile), reporttest.Hostile, reporttest.Hostile
	d.Traces[hostile.ID] = reporttest.Holding(&trace.Trace{
		Steps: []trace.Step{{Text: reporttest.Hostile, Phase: trace.Body}},
		Events: []trace.Event{{Party: reporttest.Hostile, Summary: reporttest.Hostile, Message: adapters.Message{
			Op: adapters.OpAir, Hex: reporttest.Hostile, Params: adapters.Params{reporttest.Hostile: reporttest.Hostile},
		}}},
	})
	seen := drive(t, d)
	for what, want := range map[string]string{
		"error":           "",
		"outcome":         "fail",
		"first case":      reporttest.Failing,
		"listed":          "150",
		"lifelines":       "Alice|IUT (SwMI)|Bob",
		"wrong field":     "invocation failure cause|3 (maximum reached)|63–64",
		"wrong bits":      "11",
		"clicked":         "U-INFO|HOLD INVOKE",
		"lit bits":        "001100",
		"errors only":     "HOSTILE-1.1",
		"search":          "3500 of 7001 cases",
		"timer":           "HOLD retrieval timer: 5.000 s|min. 5 s",
		"unbounded timer": "declared 10 s, 0 windows",
		"timer bracket":   "1 1",
		"hostile title":   `</script><img src=x onerror=alert(1)>]]>\u0000\u001b[2J\u202e`,
		"hostile markup":  "0",
		"missing message": "1",
		"failed square":   "#case/" + reporttest.Failing,
	} {
		if seen[what] != want {
			t.Errorf("%s: got %q, want %q", what, seen[what], want)
		}
	}
}

// BenchmarkTenfold writes ten times the suite, and reports how long Chromium
// takes to show its first case, and to answer the first search.
func BenchmarkTenfold(b *testing.B) {
	d := reporttest.Dossier(b, reporttest.Fault)
	reporttest.Grow(d, 10*len(d.Cases))
	for b.Loop() {
		reporttest.Must(b, report.Write(io.Discard, d))
	}
	seen := drive(b, d)
	for _, unit := range []string{"open-ms", "search-ms"} {
		ms, err := json.Number(seen[unit]).Float64()
		reporttest.Must(b, err)
		b.ReportMetric(ms, unit)
	}
}
