package proforma

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Severity says whether a finding makes a profile unusable.
type Severity string

// The severities of a finding.
const (
	Error   Severity = "error"   // a "shall" or a limit of ours is broken
	Warning Severity = "warning" // a "should" is broken, or an answer is ignored
)

// Finding is one result of static review.
type Finding struct {
	Item     string
	Clause   string // empty unless the rule is the standard's
	Severity Severity
	Text     string // a sentence that names the item
	Line     int    // of the item in its file, or 0
}

// String returns the text and the clause.
func (f Finding) String() string {
	if f.Clause == "" {
		return f.Text
	}
	return f.Text + " (" + f.Clause + ")"
}

// Review is the static review: it finds missing mandatory items, broken bounds
// and implications, identities used twice, and answers that have no effect.
func (p *Profile) Review() []Finding {
	r := review{Profile: p}
	for _, it := range p.form.items {
		switch {
		case !p.applies[it.index]:
			r.ignored(it)
		case !r.missing(it):
			r.bounds(it)
			r.implications(it)
		}
	}
	for _, set := range p.form.distinct {
		r.distinct(set)
	}
	return r.findings
}

type review struct {
	*Profile
	findings []Finding
	causes   []string // of the ignored answers reported so far
}

func (r *review) add(it *item, severity Severity, clause, format string, args ...any) {
	r.findings = append(r.findings, Finding{
		Item: it.id, Clause: clause, Severity: severity,
		Text: fmt.Sprintf(format, args...), Line: r.stated[it.index].line,
	})
}

// ignored warns of a yes that has no effect, once for each cause.
func (r *review) ignored(it *item) {
	cause, _ := r.firstUnmet(it.applies)
	if it.kind != boolean || r.stated[it.index].number == 0 || slices.Contains(r.causes, cause.source) {
		return
	}
	r.causes = append(r.causes, cause.source)
	r.add(it, Warning, "", "%s is yes, but is ignored, as %s", it.id, cause.Why(r.Profile))
}

// missing reports an item that must be answered and is not.
func (r *review) missing(it *item) bool {
	stated := r.stated[it.index]
	switch {
	case it.isService() && !stated.given && r.mentions(strings.TrimSuffix(it.id, ".supported")):
		// Taking the default would silently deselect the whole service.
		r.add(it, Error, "", "%s is missing, though the service has other answers; write yes or no", it.id)
	case !it.mandatory || stated.text != "":
		return false
	case it.status() == Conditional:
		r.add(it, Error, it.clause, "%s is missing; it is mandatory if %s", it.id, it.condition())
	default:
		r.add(it, Error, it.clause, "%s is missing; it is mandatory, and takes %s", it.id, it.expected())
	}
	return true
}

func (r *review) mentions(group string) bool {
	return slices.ContainsFunc(r.form.groups[group], func(it *item) bool { return r.stated[it.index].given })
}

func (r *review) bounds(it *item) {
	v := r.values[it.index]
	if it.zeroOff && v.number == 0 {
		return
	}
	for _, b := range it.bounds {
		limit, rule, clause := b.limit, b.String(), it.clause
		if b.other != nil {
			limit = r.values[b.other.index]
			rule += ", which is " + limit.text
		}
		if b.ours {
			rule, clause = rule+" ("+strings.TrimSuffix("our limit: "+b.why, ": ")+")", ""
		}
		if !b.op.accepts(cmp.Compare(v.number, limit.number)) {
			r.add(it, b.severity, clause, "%s is %s, but %s", it.id, v.text, rule)
		}
	}
}

func (r *review) implications(it *item) {
	v := r.values[it.index]
	if v.text == it.zero().text {
		return
	}
	for _, need := range it.implies {
		if !need.Holds(r.Profile) {
			r.add(it, Error, it.clause, "%s is %s, which needs %s, but %s", it.id, v.text, need, need.Why(r.Profile))
		}
	}
}

func (r *review) distinct(set distinct) {
	owners := map[string][]string{}
	for _, ids := range set.things {
		texts := make([]string, len(ids))
		for i, id := range ids {
			texts[i] = r.values[r.form.byID[id].index].text
		}
		key := strings.Join(texts, "/")
		first, taken := owners[key]
		if !taken {
			owners[key] = ids
			continue
		}
		// Point at an item that the file has, since the others are defaults.
		var blamed *item
		for _, id := range slices.Concat(first, ids) {
			if it := r.form.byID[id]; blamed == nil || r.stated[it.index].given {
				blamed = it
			}
		}
		r.add(blamed, Error, "", "%s and %s are both %s, but %s must differ",
			strings.Join(first, "/"), strings.Join(ids, "/"), key, set.what)
	}
}
