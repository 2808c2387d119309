// Package pdf writes the conformance report, in the order of an ISO 9646
// protocol conformance test report.
package pdf

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/reports/dossier"
)

const (
	title        = "Protocol Conformance Test Report"
	contentsPage = 2
)

// report is the document under way.
type report struct {
	*sheet
	d      *dossier.Dossier
	status dossier.Status
	// contents gathers the headings; number is that of the current section.
	contents []entry
	number   string
	parts    int
	// observations has the link to each case's observation, by ID.
	observations map[string]int
}

type entry struct {
	number, title string
	page, link    int
	part          bool
}

var sections = []struct {
	number, title string
	write         func(*report)
	newPage       bool
}{
	{"1", "Identification", (*report).identification, true},
	{"2", "Limits and reservations", (*report).reservations, false},
	{"3", "Conformance status", (*report).conformanceStatus, false},
	{"4", "Static conformance summary", (*report).staticSummary, false},
	{"5", "Dynamic conformance summary", (*report).dynamicSummary, false},
	{"6", "Static conformance review", (*report).staticReview, false},
	{"7", "Test campaign", (*report).campaign, false},
	{"8", "Observations", (*report).observe, false},
	{"9", "Completed PICS", (*report).pics, true},
	{"10", "Completed PIXIT", (*report).pixit, false},
	{"11", "Signatures", (*report).signatures, false},
	{"A", "Annex: clause coverage", (*report).coverage, true},
}

// Write writes the report.
func Write(w io.Writer, d *dossier.Dossier) error {
	s, err := newSheet()
	if err != nil {
		return err
	}
	r := &report{sheet: s, d: d, status: d.Status(), observations: map[string]int{}}
	r.SetTitle(title+": "+r.printable(d.Subject()), true)
	r.SetCreator("tetratester "+r.printable(d.Tester), true)
	r.SetLang("en")
	r.SetCreationDate(d.Finished)
	r.SetModificationDate(d.Finished)
	r.cover()
	r.newPage()
	for _, section := range sections {
		if section.newPage {
			r.newPage()
		}
		r.section(section.number, section.title)
		section.write(r)
	}
	r.tableOfContents()
	r.margins()
	return r.Output(w)
}

func (r *report) section(number, title string) {
	if r.y > top {
		r.y += 4
	}
	r.need(45)
	r.number, r.parts = number, 0
	r.heading(entry{number: number, title: title}, style{14, true, accent})
	r.line(left, right, r.y, accent)
	r.y += 3.5
}

func (r *report) part(title string) {
	r.y += 1
	r.need(28)
	r.parts++
	r.heading(entry{number: fmt.Sprintf("%s.%d", r.number, r.parts), title: title, part: true}, style{10.5, true, ink})
}

func (r *report) heading(e entry, st style) {
	const indent = 11
	e.title, e.page, e.link = r.clip(e.title, st, width-2*indent), r.PageNo(), r.AddLink()
	r.SetLink(e.link, r.y, e.page)
	level := 0
	if e.part {
		level = 1
	}
	r.Bookmark(e.number+" "+e.title, level, r.y)
	r.contents = append(r.contents, e)
	r.put(left, r.y, e.number, st)
	r.put(left+indent, r.y, e.title, st)
	r.y += st.lineHeight() + 1.2
}

func (r *report) cover() {
	const pageWidth = 210
	r.newPage()
	r.fill(0, 0, pageWidth, 78, accent)
	r.put(left, 34, title, style{25, true, white})
	r.put(left, 49, "TETRA supplementary services", style{13, false, white})
	var standards []string
	for _, s := range r.d.Services {
		standards = append(standards, dossier.ServiceName(s.Name))
	}
	r.put(left, 57, r.clip(strings.Join(standards, "  ·  "), prose, width), style{10, false, rule})
	r.y = 94
	r.text("Implementation under test", style{9, false, muted})
	// However long the IUT's own words are, the cover stays one page.
	r.text(fmt.Sprintf("%.120s", r.printable(r.d.Subject())), style{19, true, ink})
	r.y += 9
	r.statusBox()
	r.y += 6
	t := r.table(column{width: 42}, column{width: width - 42})
	for _, f := range []dossier.Fact{
		{Label: "Test laboratory", Text: r.d.Stated("lab")},
		{Label: "Client", Text: r.d.Stated("client")},
		{Label: "Vendor", Text: r.d.Stated("vendor")},
		{Label: "Tested", Text: dossier.Date(r.d.Started) + " to " + dossier.Date(r.d.Finished)},
		{Label: "Tester", Text: "tetratester " + r.d.Tester},
	} {
		t.row(faint(f.Label), plain(r.clip(f.Text, small, 2*width)))
	}
	r.y = bottom - 3*note.lineHeight()
	r.text(dossier.Scope+" This report may be reproduced only in full.", note)
}

var outcomeColours = map[dossier.Outcome]colour{dossier.Passed: green, dossier.Failed: red, dossier.Partial: amber}

// statusBox never gives the status without pointing to what qualifies it.
func (r *report) statusBox() {
	const pad, bar = 5, 2.5
	headline := style{14, true, outcomeColours[r.status.Outcome]}
	statement := r.status.Statement
	if n := len(r.d.Reservations()); n > 0 {
		statement += fmt.Sprintf(" This status is subject to %s, in section 2.", console.Count(n, "reservation"))
	}
	lines := r.wrap(statement, prose, width-bar-2*pad)
	height := 2*pad + headline.lineHeight() + 1.5 + float64(len(lines))*prose.lineHeight()
	r.need(height)
	r.fill(left, r.y, width, height, shade)
	r.fill(left, r.y, bar, height, headline.colour)
	r.put(left+bar+pad, r.y+pad, strings.ToUpper(string(r.status.Outcome))+": "+r.status.Headline, headline)
	for i, line := range lines {
		r.put(left+bar+pad, r.y+pad+headline.lineHeight()+1.5+float64(i)*prose.lineHeight(), line, prose)
	}
	r.y += height + 4
}

func (r *report) tableOfContents() {
	r.turnTo(contentsPage)
	r.put(left, r.y, "Contents", style{14, true, accent})
	r.y += 10
	for _, e := range r.contents {
		st, x := style{10, true, ink}, left
		if e.part {
			st, x = prose, left+11
		} else {
			r.y += 2.2
		}
		r.put(x, r.y, e.number, st)
		r.put(x+11, r.y, e.title, st)
		r.line(x+13+r.GetStringWidth(e.title), right-8, r.y+st.size*pointInMM, rule)
		r.putRight(right, r.y, strconv.Itoa(e.page), st)
		r.Link(left, r.y, width, st.lineHeight(), e.link)
		r.y += st.lineHeight() + 0.8
	}
}

// margins marks each page, so that one on its own still says what it is part of.
func (r *report) margins() {
	const header, footer = 13, 282
	pages := r.PageCount()
	for page := 1; page <= pages; page++ {
		r.turnTo(page)
		if page > 1 {
			r.put(left, header, title, note)
			r.putRight(right, header, r.clip(r.d.Subject(), note, width/2), note)
			r.line(left, right, header+5, rule)
		}
		r.line(left, right, footer-2, rule)
		r.put(left, footer, fmt.Sprintf("Run of %s  ·  status: %s", dossier.Date(r.d.Started), r.status.Outcome), note)
		r.putRight(right, footer, fmt.Sprintf("Page %d of %d", page, pages), note)
	}
}
