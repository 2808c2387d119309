package pdf_test

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/internal/reports/pdf"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/testenv"
	"github.com/tetratester/tetratester/results"
)

// pages returns the text of each page, with single spaces.
func pages(t *testing.T, d *dossier.Dossier) (texts []string) {
	var file bytes.Buffer
	reporttest.Must(t, pdf.Write(&file, d))
	command := exec.CommandContext(t.Context(), testenv.Tool(t, "pdftotext"), "-raw", "-", "-")
	command.Stdin = &file
	out, err := command.Output()
	reporttest.Must(t, err)
	for page := range strings.SplitSeq(strings.TrimSuffix(string(out), "\f"), "\f") {
		texts = append(texts, strings.Join(strings.Fields(page), " "))
	}
	return texts
}

func TestTheContentsLeadToEachSectionInTheOrderOfISO9646(t *testing.T) {
	texts := pages(t, reporttest.Dossier(t, reporttest.Fault, "hold/swmi"))
	before := 2
	for i, title := range []string{
		"Identification", "Limits and reservations", "Conformance status", "Static conformance summary", "Dynamic conformance summary",
		"Static conformance review", "Test campaign", "Observations", "Completed PICS", "Completed PIXIT", "Signatures",
	} {
		heading := fmt.Sprint(i+1, " ", title)
		listed := regexp.MustCompile(" " + heading + ` (\d+)`).FindStringSubmatch(texts[1])
		if listed == nil {
			t.Fatalf("the contents lack %q: %s", heading, texts[1])
		}
		page, _ := strconv.Atoi(listed[1])
		if page < before || !strings.Contains(texts[page-1], heading) {
			t.Errorf("%q is not on page %d, or comes before page %d", heading, page, before)
		}
		before = page
	}
	for i, text := range texts {
		if !strings.Contains(text, fmt.Sprintf("Page %d of %d", i+1, len(texts))) {
			t.Errorf("page %d has no number", i+1)
		}
	}
}

func TestItGivesTheFindingEveryReservationAndEachName(t *testing.T) {
	d := reporttest.Dossier(t, reporttest.Fault, reporttest.Failing, reporttest.Timed)
	reporttest.Declare(t, d, "identification.lab", "Prüflabor Łódź")
	reporttest.Declare(t, d, "identification.client", "Связь 東 😀")
	reporttest.Declare(t, d, "pixit.ss_o_bit", "no")
	d.IUT.Version = reporttest.Hostile + `) Tj (\`
	texts := pages(t, d)
	wants := []string{
		"Prüflabor Łódź", "Связь <U+6771> <U+1F600>", `]]>\x00\x1b[2J\u202e) Tj (\`,
		"yes yes fail O1", "O1 " + reporttest.Failing, "invocation failure cause = 3 (maximum reached), bits 63-64",
		"HOLD retrieval timer 5.000 – 5.000 5.000", "The run is also partial",
	}
	for _, reservation := range d.Reservations() {
		wants = append(wants, reservation.Text)
	}
	for _, want := range wants {
		if !strings.Contains(strings.Join(texts, " "), want) {
			t.Errorf("the report lacks %q", want)
		}
	}
	if !strings.Contains(texts[0], "FAIL: Non-conformance found") {
		t.Errorf("the cover has %q", texts[0])
	}
}

func TestALongTextFlowsOverPagesAndLosesNothing(t *testing.T) {
	d := reporttest.Dossier(t, "", reporttest.Timed)
	d.IUT.Name = strings.Repeat("Ж", 9000)
	texts := pages(t, d)
	if n := strings.Count(strings.Join(texts[2:], ""), "Ж"); n < 9000 || !strings.Contains(texts[1], "Contents") || !strings.Contains(texts[0], "PARTIAL") {
		t.Errorf("%d of 9000 letters, after the pages %q", n, texts[:2])
	}
}

func TestARoleOrAServiceThatTheIUTLacksTakesOneLine(t *testing.T) {
	d := reporttest.Dossier(t, "", "HOLD-MS-01.1", "HOLD-MS-01.2", "HOLD-MS-01.3", "CW-MS-01.1", "CW-MS-01.2", reporttest.Failing)
	reporttest.Declare(t, d, "roles", "[ms]")
	reporttest.Declare(t, d, "ms.cw.supported", "no")
	for id, reason := range map[string]string{
		reporttest.Failing: "roles does not list swmi", "HOLD-MS-01.3": "ms.duplex is no",
		"CW-MS-01.1": "ms.cw.supported is no", "CW-MS-01.2": "ms.cw.supported is no",
	} {
		k := reporttest.Case(d.Campaign, id)
		k.Verdict, k.Reason = results.NotApplicable, reason
		delete(d.Traces, id)
	}
	text := strings.Join(pages(t, d), " ")
	for part, want := range map[string]bool{
		"as roles does not list swmi: 1 case.": true, "as ms.cw.supported is no: 2 cases.": true, "(ms.duplex is no)": true,
		reporttest.Failing + " 5.4.2.2.1": false, "CW-MS-01.2 5.4.1.1.1": false, "HOLD-MS-01.3 5.4.1.1.1": true,
	} {
		if strings.Contains(text, part) != want {
			t.Errorf("%q in the report: want %v", part, want)
		}
	}
}
