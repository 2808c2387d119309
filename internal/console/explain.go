package console

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/results"
)

var colours = map[results.Verdict]int{
	results.Pass: 32, results.Fail: 31, results.Warn: 33, results.Inconclusive: 35, results.Error: 31, results.NotApplicable: 90,
}

func (c *Console) headline(k results.Case) string {
	verdict := strings.ToUpper(string(k.Verdict))
	if c.colour {
		verdict = fmt.Sprintf("\x1b[%dm%s\x1b[0m", colours[k.Verdict], verdict)
	}
	return verdict + " " + Safe(k.ID+"  "+k.Citation()+"  "+k.Title)
}

// Explain gives a case that did not pass as an engineer needs it.
func (c *Console) Explain(k results.Case) string {
	var b strings.Builder
	line := func(label, text string) {
		if text != "" {
			fmt.Fprintf(&b, "  %-9s %s\n", label, Safe(text))
		}
	}
	b.WriteString(c.headline(k) + "\n")
	f := k.Finding
	if f == nil {
		f = &results.Finding{}
	}
	if f.Source != "" {
		line("step", f.Step+"   ("+f.Source+")")
	} else {
		line("step", f.Step)
	}
	reason, _, _ := strings.Cut(k.Reason, "expected ")
	if len(f.Expected) == 0 {
		reason = k.Reason
	}
	line("reason", strings.TrimSuffix(reason, ": "))
	label := "expected"
	for _, outcome := range f.Expected {
		line(label, outcome)
		label = "or"
	}
	line("received", f.Received)
	line("varied", Varied(k.Varied))
	line("known", k.Excused)
	if c.Rerun != nil {
		line("rerun", c.Rerun(k))
	}
	return b.String()
}

// Varied words the verdicts of a repeated case, as in "1 fail, 4 pass".
func Varied(verdicts map[results.Verdict]int) string {
	var counts []string
	for _, v := range slices.Sorted(maps.Keys(verdicts)) {
		counts = append(counts, fmt.Sprintf("%d %s", verdicts[v], v))
	}
	return strings.Join(counts, ", ")
}

// Stale words a known failure that is out of date.
func Stale(s results.Stale) string {
	return fmt.Sprintf("%s: the known failure %s %s", s.Source, s.Entry, s.Problem)
}

// Count words a number of things, as in "1 case" and "2 cases".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
