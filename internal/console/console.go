// Package console prints a campaign for a person, as it runs.
package console

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/term"

	"github.com/tetratester/tetratester/results"
)

// redraw is the least time between two drawings of the progress line.
const redraw = 50 * time.Millisecond

// Console prints one campaign.
type Console struct {
	// Rerun returns the command that runs one case again.
	Rerun func(results.Case) string
	// Verbose prints a line for every case, and not only those that went wrong.
	Verbose bool

	printing     sync.Mutex
	out          io.Writer
	live, colour bool
	// slow is set on the real clock, where each case is worth a line in a log.
	slow        bool
	total, done int
	drawn       time.Time
	forecast    *forecast
}

// New returns a console on out. It shows progress in place, and in colour
// unless NO_COLOR is set, only if out is a terminal.
func New(out io.Writer) *Console {
	file, ok := out.(*os.File)
	live := ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	return &Console{out: out, live: live, colour: live && os.Getenv("NO_COLOR") == ""}
}

// Start names what is about to be tested. It and the progress count only the
// cases that the profile selects.
func (c *Console) Start(r *results.Campaign, total int) {
	c.total, c.done, c.slow = total, len(r.Cases)-r.Count(results.NotApplicable), r.Clock == "real"
	name := strings.TrimSpace(r.IUT.Name + " " + r.IUT.Version)
	c.Printf("Testing %s (%s) against the profile %s, on the %s clock: %s\n",
		Safe(name), Safe(r.IUT.URL), Safe(r.Profile.Name), r.Clock, Count(total, "case"))
	for _, o := range r.Omitted {
		c.Printf("%d more are left out: %s.\n", len(o.Cases), o.Reason)
	}
	if s := r.Shard; s != nil {
		c.Printf("This is shard %d/%d of %s.\n", s.Index, s.Count, Count(len(s.Selection), "case"))
	}
	if n := len(r.Benches); n > 0 {
		c.Printf("%d benches share the cases.\n", n)
	}
	if c.done > 0 {
		c.Printf("Resuming: %d have their results, and %d are left.\n", c.done, total-c.done)
	}
	for _, k := range r.Cases {
		if !quiet(k) {
			c.Printf("\n%s", c.Explain(k))
		}
	}
}

func quiet(k results.Case) bool {
	return k.Verdict == results.Pass || k.Verdict == results.NotApplicable
}

// Case reports a case that has ended.
func (c *Console) Case(k results.Case) {
	applies := k.Verdict != results.NotApplicable
	if applies {
		c.done++
	}
	left := c.forecast.after(k)
	switch {
	case !quiet(k):
		c.Printf("\n%s", c.Explain(k))
	case c.Verbose, c.slow && !c.live && k.Verdict == results.Pass:
		c.Printf("%s%s\n", c.headline(k), left)
	}
	if applies && c.live && (c.slow || time.Since(c.drawn) >= redraw) {
		const width = 24
		bar := strings.Repeat("#", width*c.done/c.total)
		c.Printf("[%-*s] %d/%d  %s%s", width, bar, c.done, c.total, k.ID, left)
		c.drawn = time.Now()
	}
}

// Finish prints the totals, and all that qualifies them.
func (c *Console) Finish(r *results.Campaign) {
	var counts []string
	for _, v := range []results.Verdict{results.Pass, results.Fail, results.Warn, results.Inconclusive, results.Error, results.NotApplicable} {
		if n := r.Count(v); n > 0 || v == results.Pass || v == results.Fail {
			counts = append(counts, fmt.Sprintf("%d %s", n, v))
		}
	}
	c.Printf("\n%s, in %v\n", strings.Join(counts, ", "), r.Finished.Sub(r.Started).Round(time.Millisecond))
	switch {
	case r.Stopped != "":
		c.Printf("Stopped with %s not run: %s\n", Count(len(r.Missing), "case"), Safe(r.Stopped))
	case r.Shard != nil && r.Count(results.NotApplicable) == len(r.Cases):
		c.Printf("Nothing ran: this shard has no case that the profile selects; use fewer shards.\n")
	case r.Count(results.NotApplicable) == len(r.Cases) && len(r.Omitted) > 0:
		c.Printf("Nothing ran: every case that the profile selects was left out.\n")
	case r.Count(results.NotApplicable) == len(r.Cases):
		c.Printf("Nothing ran: the profile deselects every case.\n")
	}
	c.remarks(r)
	for _, s := range r.Services {
		if s.Limit != "" {
			c.Printf("%s\n", Safe(s.Limit))
		}
	}
	if n := attended(r); n > 0 {
		c.Printf("An operator took part in %s; the results give each prompt and its answer.\n", Count(n, "case"))
	}
	if r.IUT.Reference {
		c.Printf("No equipment was tested: the IUT was the tester's own reference implementation.\n")
	}
}

// remarks tells of known failures, and of verdicts that varied.
func (c *Console) remarks(r *results.Campaign) {
	excused := 0
	for _, k := range r.Cases {
		excused += min(len(k.Excused), 1)
		if len(k.Varied) > 0 {
			c.Printf("The verdict of %s varied: %s.\n", Safe(k.ID), Safe(Varied(k.Varied)))
		}
	}
	if excused > 0 {
		c.Printf("Known failures, which do not set the exit status: %d.\n", excused)
	}
	for _, s := range r.Stale {
		c.Printf("%s\n", Safe(Stale(s)))
	}
}

func attended(r *results.Campaign) (n int) {
	for i := range r.Cases {
		n += min(len(r.Cases[i].Operator), 1)
	}
	return n
}

// Printf prints over the progress line. It alone is safe for concurrent use.
func (c *Console) Printf(format string, args ...any) {
	c.printing.Lock()
	defer c.printing.Unlock()
	if c.live {
		format = "\r\x1b[K" + format
	}
	fmt.Fprintf(c.out, format, args...)
}

// Safe keeps text from an IUT or a file on one line, and from steering the terminal.
func Safe(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			b.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
