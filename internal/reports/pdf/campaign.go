package pdf

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reports/dossier"
	"github.com/tetratester/tetratester/results"
)

var verdictColours = map[results.Verdict]colour{
	results.Pass: green, results.Fail: red, results.Error: red, results.Warn: amber, results.Inconclusive: violet, results.NotApplicable: muted,
}

func verdictCell(v results.Verdict) cell {
	if v == results.NotApplicable {
		return faint("n/a")
	}
	return cell{text: string(v), style: strong.in(verdictColours[v])}
}

// remarkable reports whether a case gets an observation.
func remarkable(k *results.Case) bool {
	return k.Verdict != results.Pass && k.Verdict != results.NotApplicable || k.Excused != "" || len(k.NotObserved)+len(k.Operator) > 0
}

func (r *report) remarkableCases() []*results.Case {
	return slices.DeleteFunc(r.d.ByGravity(), func(k *results.Case) bool { return !remarkable(k) })
}

func (r *report) campaign() {
	r.paragraph("Each case, whether the profile selects it (Sel.), whether it was run, its verdict, and the number of its " +
		"observation in section 8 (Obs.). A case that is not applicable (n/a) has the reason after its purpose. " +
		"Those of a role or a service that the IUT does not have are only counted; results.json lists them.")
	numbers := map[string]string{}
	for i, k := range r.remarkableCases() {
		numbers[k.ID], r.observations[k.ID] = fmt.Sprint("O", i+1), r.AddLink()
	}
	var groups []string
	cases := map[string][]*results.Case{}
	for i := range r.d.Cases {
		k := &r.d.Cases[i]
		group := dossier.ServiceName(k.Service) + ", " + dossier.RoleName(k.Role)
		if cases[group] = append(cases[group], k); len(cases[group]) == 1 {
			groups = append(groups, group)
		}
	}
	for _, group := range groups {
		r.part(group)
		listed, absent := r.withoutAbsent(cases[group])
		if len(absent) > 0 {
			r.paragraph(fmt.Sprintf("Not selected, and not run, as %s: %s.", absent[0].Reason, console.Count(len(absent), "case")))
		}
		if len(listed) > 0 {
			r.caseTable(listed, numbers)
		}
	}
	if notRun := r.d.Total().NotRun; len(notRun) > 0 {
		r.part("Selected, but not run")
		r.text(strings.Join(notRun, ", "), small)
		r.y += 4
	}
}

// withoutAbsent sets apart the cases that are deselected because the profile
// lacks their whole role or service.
func (r *report) withoutAbsent(cases []*results.Case) (listed, absent []*results.Case) {
	role, service := cases[0].Role, cases[0].Service
	var reason string
	for _, text := range []string{"roles=" + role, role + "." + service + ".supported"} {
		// A user's own case may have no service, and then no such item.
		if need, err := proforma.ParseCondition(text); err == nil {
			reason = cmp.Or(reason, need.Why(r.d.Declared))
		}
	}
	for _, k := range cases {
		if !r.d.Ran(k) && k.Reason == reason {
			absent = append(absent, k)
		} else {
			listed = append(listed, k)
		}
	}
	return listed, absent
}

func (r *report) caseTable(cases []*results.Case, numbers map[string]string) {
	t := r.table(column{title: "Case", width: 33}, column{title: "Clause", width: 19}, column{title: "Purpose", width: 66},
		column{title: "Sel.", width: 9.5}, column{title: "Run", width: 9.5}, column{title: "Verdict", width: 22}, column{title: "Obs.", width: 11})
	for _, k := range cases {
		purpose, ran := plain(k.Title), "no"
		if k.Verdict == results.NotApplicable {
			purpose = faint(k.Title + " (" + k.Reason + ")")
		}
		if r.d.Ran(k) {
			ran = "yes"
		}
		verdict := verdictCell(k.Verdict)
		if k.Excused != "" {
			verdict.text += ", excused"
		}
		// A case in the results was run if, and only if, it was selected.
		t.row(plain(k.ID), faint(k.Clause), purpose, plain(ran), plain(ran), verdict, cell{numbers[k.ID], small.in(accent), r.observations[k.ID]})
	}
	t.end()
}

func (r *report) observe() {
	cases := r.remarkableCases()
	if len(cases) == 0 {
		r.paragraph("No case calls for an observation.")
	}
	for i, k := range cases {
		r.need(40)
		r.SetLink(r.observations[k.ID], r.y, r.PageNo())
		heading := style{9.5, true, ink}
		r.put(left, r.y, r.clip(fmt.Sprintf("O%d   %s", i+1, k.ID), heading, width/2), heading)
		r.putRight(right, r.y, strings.ToUpper(string(k.Verdict)), heading.in(verdictColours[k.Verdict]))
		r.y += heading.lineHeight() + 1
		r.facts(r.observation(k))
	}
	r.timers()
}

func (r *report) observation(k *results.Case) []dossier.Fact {
	var facts []dossier.Fact
	add := func(label, text string) {
		const most = 2000 // of what an IUT may have made as long as it liked
		if runes := []rune(text); len(runes) > most {
			text = string(runes[:most]) + " … (results.json has the rest)"
		}
		facts = append(facts, dossier.Fact{Label: label, Text: text})
	}
	add("Purpose", k.Title)
	add("Clause", k.Citation())
	if f := k.Finding; f != nil {
		add("Step", f.Step)
		add("Reason", dossier.Cause(k))
		add("Expected", strings.Join(f.Expected, "; or "))
		add("Received", f.Received)
		add("Message", r.offending(k.ID, f.Event))
	} else {
		add("Reason", k.Reason)
	}
	add("Not observed", strings.Join(k.NotObserved, "; "))
	for _, step := range k.Operator {
		add("Operator", step.String())
	}
	add("Varied", console.Varied(k.Varied))
	add("Excused", k.Excused)
	return facts
}

// offending identifies a message well enough to find it in the trace and decode it.
func (r *report) offending(id string, number int) string {
	t, err := r.d.Trace(id) // One that cannot be read is among the reservations.
	if err != nil || t == nil || number < 1 || number > len(t.Events) {
		return ""
	}
	e := t.Events[number-1]
	text := fmt.Sprintf("number %d in the trace: %s", number, e.Summary)
	if m := e.Message; m.Hex != "" {
		text += fmt.Sprintf(", %d bits, hex %s", m.Bits, m.Hex)
	}
	return text
}

func (r *report) timers() {
	if !slices.ContainsFunc(r.d.Cases, func(k results.Case) bool { return len(k.Timers) > 0 }) {
		return
	}
	r.part("Timers measured")
	r.paragraph("Times are in seconds. The tolerance (Tol.) is the profile's, and the uncertainty (Unc.) is what was measured of the link.")
	number := func(title string, width float64) column { return column{title, width, true} }
	t := r.table(column{title: "Case", width: 30}, column{title: "Timer", width: 33}, number("Min.", 16), number("Max.", 16),
		number("Declared", 16), number("Measured", 17), number("Tol.", 11), number("Unc.", 11), number("Verdict", 20))
	seconds := func(ms float64) string { return fmt.Sprintf("%.3f", ms/1000) }
	bound := func(ms float64) cell {
		if ms == 0 {
			return faint("–")
		}
		return plain(seconds(ms))
	}
	for _, k := range r.d.Cases {
		for _, m := range k.Timers {
			t.row(plain(k.ID), plain(m.Name), bound(m.MinMS), bound(m.MaxMS), bound(m.DeclaredMS),
				bold(seconds(m.MeasuredMS)), faint(seconds(m.ToleranceMS)), faint(seconds(m.UncertaintyMS)), verdictCell(m.Verdict))
		}
	}
	t.end()
}

func (r *report) coverage() {
	r.paragraph("Each normative clause, with the number of cases that the suite has for it, and how many of those were judged " +
		"in this run (pass, warn or fail), and failed. A case counts under each clause that its requirement cites.")
	verdicts := map[string]results.Verdict{}
	for _, k := range r.d.Cases {
		verdicts[k.ID] = k.Verdict
	}
	for _, service := range r.d.Coverage {
		r.part(dossier.ServiceName(service.Service) + ", " + service.Standard)
		t := r.table(column{title: "Clause", width: 28}, column{title: "Subject", width: 97},
			column{"Cases", 15, true}, column{"Judged", 15, true}, column{"Failed", 15, true})
		for _, clause := range service.Clauses {
			t.row(clauseRow(clause, verdicts)...)
		}
		t.end()
	}
}

func clauseRow(clause results.ClauseCoverage, verdicts map[string]results.Verdict) []cell {
	cases, counts := 0, map[results.Verdict]int{}
	for _, requirement := range clause.Requirements {
		for _, id := range requirement.Cases {
			cases++
			counts[verdicts[id]]++
		}
	}
	subject, failed := plain(clause.Subject), faint("0")
	if clause.Untested != "" {
		subject.text += ". Not tested: " + clause.Untested
	}
	if clause.Descriptive != "" {
		subject = faint(clause.Subject + ". Nothing to test: " + clause.Descriptive)
	}
	if n := counts[results.Fail]; n > 0 {
		failed = cell{text: fmt.Sprint(n), style: strong.in(red)}
	}
	judged := counts[results.Pass] + counts[results.Warn] + counts[results.Fail]
	return []cell{plain(clause.Clause), subject, plain(fmt.Sprint(cases)), plain(fmt.Sprint(judged)), failed}
}
