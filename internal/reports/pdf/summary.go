package pdf

import (
	"fmt"
	"strconv"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/results"
)

func (r *report) identification() {
	for _, section := range r.d.Identification() {
		r.part(section.Title)
		r.facts(section.Facts)
	}
}

func (r *report) reservations() {
	r.paragraph(dossier.Scope)
	all := r.d.Reservations()
	if len(all) == 0 {
		r.paragraph("There is no other reservation.")
		return
	}
	t := r.table(column{title: "No.", width: 10}, column{title: "Subject", width: 35}, column{title: "Reservation", width: 125})
	for i, reservation := range all {
		t.row(faint(strconv.Itoa(i+1)), bold(reservation.Label), plain(reservation.Text))
	}
	t.end()
}

func (r *report) conformanceStatus() { r.statusBox() }

func (r *report) staticSummary() {
	finding := "is consistent with"
	errors, warnings := r.d.StaticFindings(proforma.Error), r.d.StaticFindings(proforma.Warning)
	if errors > 0 {
		finding = "is not consistent with"
	}
	r.paragraph(fmt.Sprintf("The PICS %s the static conformance requirements that the proforma checks. "+
		"The review in section 6 found %s and %s.", finding, console.Count(errors, "error"), console.Count(warnings, "warning")))
}

func (r *report) dynamicSummary() {
	total := r.d.Total()
	finding := "revealed no error in the IUT"
	if n := total.Verdicts[results.Fail]; n > 0 {
		finding = "revealed errors in the IUT in " + console.Count(n, "case")
	}
	r.paragraph(fmt.Sprintf("The campaign ran %d of the %s that the profile selects, and %s.",
		total.Run, console.Count(total.Selected, "case"), finding))
	number := func(title string, width float64) column { return column{title, width, true} }
	t := r.table(column{title: "Service", width: 20}, number("Selected", 18), number("Run", 14), number("Pass", 14), number("Warn", 14),
		number("Fail", 14), number("Inconclusive", 24), number("Error", 14), number("Excused", 19), number("Status", 19))
	for _, tally := range r.d.Tallies() {
		t.row(tallyRow(dossier.ServiceName(tally.Service), tally, tally.Outcome(), small)...)
	}
	t.row(tallyRow("All", total, r.status.Outcome, strong)...)
	t.end()
}

func tallyRow(name string, t dossier.Tally, outcome dossier.Outcome, st style) []cell {
	cells, v := []cell{bold(name)}, t.Verdicts
	for _, n := range []int{
		t.Selected, t.Run, v[results.Pass], v[results.Warn], v[results.Fail], v[results.Inconclusive], v[results.Error], t.Excused,
	} {
		cells = append(cells, cell{text: strconv.Itoa(n), style: st})
	}
	return append(cells, cell{text: string(outcome), style: strong.in(outcomeColours[outcome])})
}

func (r *report) staticReview() {
	r.paragraph("The review checks that each mandatory item is answered, that each value is within its bounds, " +
		"that each option has those that it depends on, and that identities are distinct.")
	findings := r.d.Declared.Review()
	if len(findings) == 0 {
		r.paragraph("It found nothing to report.")
		return
	}
	t := r.table(column{title: "Severity", width: 20}, column{title: "Finding", width: 110}, column{title: "Clause", width: 40})
	for _, f := range findings {
		t.row(bold(string(f.Severity)), plain(f.Text), plain(f.Clause))
	}
	t.end()
}

func (r *report) pics() {
	r.paragraph("The protocol implementation conformance statement: each item that applies, as the profile answers it. " +
		"Its status is mandatory (m), optional (o) or conditional (c).")
	r.answers(false, column{title: "Status", width: 13}, func(a proforma.Answer) string { return string(a.Status[:1]) })
}

func (r *report) pixit() {
	r.paragraph("The extra information for testing. An answer that is not the default is in bold.")
	r.answers(true, column{title: "Default", width: 17}, func(a proforma.Answer) string { return a.Default })
}

func (r *report) answers(pixit bool, extra column, value func(proforma.Answer) string) {
	t := r.table(column{title: "Item", width: 51}, column{title: "Question", width: 70 - extra.width},
		column{title: "Reference", width: 31}, extra, column{title: "Answer", width: 18})
	for _, a := range r.d.Answers(pixit) {
		answer := plain(dossier.Shown(a.Value))
		if !pixit || a.Value != a.Default {
			answer.style = strong
		}
		const longest = 40
		if len(a.Value) <= longest {
			t.row(plain(a.ID), plain(a.Question), faint(a.Clause), faint(value(a)), answer)
			continue
		}
		t.row(plain(a.ID), plain(a.Question), faint(a.Clause), faint(value(a)), cell{text: "below", style: answer.style})
		(&table{r.sheet, []column{{width: 8}, {width: width - 8}}}).row(plain(""), plain(a.Value))
	}
	t.end()
}

func (r *report) signatures() {
	const blockHeight, gap = 44, 12
	r.paragraph(fmt.Sprintf("The undersigned state that the campaign was run as this report describes, and that its status is %s, "+
		`subject to section 2. "tetratester verify" checks the report's folder against its manifest and traces.`, r.status.Outcome))
	r.need(blockHeight)
	for i, role := range []string{"Tested by", "Approved for the laboratory by"} {
		x := left + float64(i)*(width+gap)/2
		r.put(x, r.y+2, role, style{9.5, true, ink})
		for n, label := range []string{"Name", "Place and date", "Signature"} {
			y := r.y + 16 + 12*float64(n)
			r.line(x, x+(width-gap)/2, y, muted)
			r.put(x, y+0.5, label, note)
		}
	}
	r.y += blockHeight
}
