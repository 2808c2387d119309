package parked

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/internal/gherkin"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
)

func (v Service) tells(_ gherkin.Context, user string, table gherkin.Table) (scene.Action, error) {
	outlooks, err := readOutlooks(table)
	return func(s *scene.Scene) { v.ExpectReports(s, user, outlooks) }, err
}

// move is the judging of one location change.
type move struct {
	Service
	s     *scene.Scene
	user  string
	calls ledger
	// starts has the messages with which the SwMI may have started Tloc_change,
	// the earliest last.
	starts []*tester.Event
	// handedIn is the last MIGRATION, and nil in roaming.
	handedIn *tester.Event
	// arriving is set in a migration, even if no call is ever handed in.
	arriving bool
	// grace is 1 once a request has had an early answer that named no call (CW 5.2.1.8).
	grace int
	// owed is set while the SwMI must report even if nothing has changed.
	owed bool
	// expiring is set if the move can end only with Tloc_change.
	expiring bool
	// prompt is the last instant of a report that answers the tester, and not the timer.
	prompt  time.Duration
	reports []*tester.Match
}

// ExpectReports judges what the SwMI reports of a user's last move, in one
// PDU or several, and gives the calls their new identifiers. The outlooks
// name all the user's parked calls.
func (v Service) ExpectReports(s *scene.Scene, user string, outlooks []Outlook) {
	m := v.newMove(s, user, outlooks)
	for m.open() {
		report := m.receive()
		if report == nil {
			break
		}
		if news := m.enter(report); m.expired(report, news) {
			m.judgeTimer(report)
			break
		}
		m.warnOfHaste(report)
	}
	if silent := m.calls.unnamed(Fate.mustBeNamed); len(silent) > 0 {
		m.breach(silent, errors.New("no word of that"))
	}
	if err := m.calls.distinct(); err != nil {
		m.breach(m.calls, err)
	}
}

func (v Service) newMove(s *scene.Scene, user string, outlooks []Outlook) *move {
	m := &move{Service: v, s: s, user: user, prompt: s.Now() + s.ResponseTime()}
	for _, o := range outlooks {
		m.calls = append(m.calls, &account{Outlook: o, old: s.Identifier(o.Call, user)})
		m.expiring = m.expiring || o.Fate.awaitsTimer()
		if o.Fate.lost() {
			s.Allow(1, s.Clearing(user, o.Call))
		}
	}
	state := scene.State[arrivals](s)
	if offers := state.unreported; len(offers) > 0 {
		m.starts, m.handedIn, m.owed, state.unreported = offers[:1], offers[len(offers)-1], true, nil
	} else {
		m.starts = roaming(s, user)
	}
	m.arriving = m.handedIn != nil || slices.ContainsFunc(outlooks, func(o Outlook) bool { return o.Fate == Missing })
	if v.Request != "" {
		m.starts, m.owed = []*tester.Event{m.request()}, true
	}
	return m
}

// request returns the user's last request for a report.
func (m *move) request() *tester.Event {
	for _, e := range slices.Backward(m.s.Events()) {
		if e.Party == m.user && !e.FromIUT && e.Rider(m.Request) != nil {
			return e
		}
	}
	m.s.Errorf("the case is faulty: %s has sent no %s", m.user, m.Request)
	return nil
}

// roaming returns the messages to and from a user, from its last registration
// up to now: the SwMI starts the timer with one of them.
func roaming(s *scene.Scene, user string) (events []*tester.Event) {
	for _, e := range slices.Backward(s.Events()) {
		switch {
		case e.Party != user:
		case e.Head.Is("U-LOCATION UPDATE DEMAND"):
			return append(events, e)
		case !e.FromIUT, e.Head.Is("D-LOCATION UPDATE ACCEPT"):
			events = append(events, e)
		}
	}
	s.Errorf("the case is faulty: %s has not moved", user)
	return nil
}

// open reports whether another report may come. Each call may have its own,
// and one more is granted to a SwMI that still has something to say.
// But a request gets a single answer, unless calls are arriving (CW 5.2.1.8).
func (m *move) open() bool {
	if m.Request != "" && !m.arriving {
		return len(m.reports) == 0
	}
	if m.owed || len(m.calls.unnamed(Fate.mustBeNamed)) > 0 {
		return len(m.reports) <= len(m.calls)
	}
	return len(m.reports) < len(m.calls)+m.grace && slices.ContainsFunc(m.calls, func(a *account) bool { return !a.named })
}

// receive waits for a report. It returns nil if none comes, and either none was
// due or an earlier one can be blamed for what is missing.
func (m *move) receive() *tester.Match {
	report := scene.M(m.user, "D-FACILITY").With(m.Report)
	if m.owed || (len(m.reports) == 0 && len(m.calls.unnamed(Fate.mustBeNamed)) > 0) {
		return m.s.ExpectWithin(m.patience(), report)
	}
	return m.s.Await(m.patience(), report)
}

// enter takes in a report, and returns the calls that it is the first to name.
// Only a new SwMI closes with a report that may say nothing new (5.4.3.1).
func (m *move) enter(report *tester.Match) ledger {
	m.reports = append(m.reports, report)
	if m.Request != "" && report.Number < m.starts[0].Number {
		m.breach(m.calls, errors.New("an answer before "+m.Request))
	}
	m.owed = m.Request == "" && m.handedIn != nil && report.Number < m.handedIn.Number
	news, err := m.calls.enter(statements(report.Parts[0]))
	if err == nil && len(news) == 0 && len(m.reports) > 1 && !m.arriving {
		err = errors.New("nothing new")
	}
	if err != nil {
		m.breach(m.calls, err)
	}
	if m.Request != "" && len(m.reports) == 1 && len(news) == 0 && m.unfinishedAt(report) {
		m.grace = 1
	}
	for _, a := range news {
		if leg := m.s.Call(a.Call).Leg(m.user); a.lost {
			leg.Cleared = true // Its identifier is free for another call.
		} else if a.id != a.old {
			leg.Renumber(a.id, report.Event)
		}
	}
	return news
}

// unfinishedAt reports whether some call's migration cannot have been complete at a report.
func (m *move) unfinishedAt(report *tester.Match) bool {
	return m.expiring || (m.handedIn != nil && report.Number < m.handedIn.Number)
}

// expired reports whether a report is the one that Tloc_change caused: that
// which gives up a stalled call or, if there is none, any that comes late.
func (m *move) expired(report *tester.Match, news ledger) bool {
	stalled := func(a *account) bool { return a.Fate == Stalled }
	if slices.ContainsFunc(m.calls, stalled) {
		return slices.ContainsFunc(news, stalled)
	}
	return m.expiring && report.At > m.prompt
}

// warnOfHaste looks at a report that Tloc_change did not cause. In roaming the
// SwMI is to wait for every call (5.4.2.1.1.2, H11).
func (m *move) warnOfHaste(report *tester.Match) {
	if unfinished := m.calls.unnamed(Fate.awaitsTimer); m.Request == "" && m.handedIn == nil && len(unfinished) > 0 {
		m.s.Warn(results.Finding{
			Expected: []string{fmt.Sprintf("no %s before the one that gives %s", m.Report, unfinished)},
			Received: report.Describe(),
			Event:    report.Number,
		})
	}
}

// patience is how long the next report may take. Procedures that all complete
// do so inside Tloc_change. A timer that runs longer than declared is only a
// warning, so its expiry is awaited well beyond.
func (m *move) patience() time.Duration {
	declared := m.s.Declared(m.Timer)
	limit := declared - margin
	switch {
	case m.expiring && m.Request != "" && !m.owed && len(m.calls.unnamed(Fate.mustBeNamed)) == 0:
		limit = max(declared, m.Timer.Max) + m.s.ResponseTime() // No report is due, and the calls cannot wait for long.
	case m.expiring:
		limit = 2*max(declared, m.Timer.Max) + m.s.ResponseTime()
	}
	return max(m.starts[len(m.starts)-1].At+limit-m.s.Now(), m.s.ResponseTime())
}

// margin keeps a report that waited for the timer from passing as one that did not.
const margin = 100 * time.Millisecond

// judgeTimer measures Tloc_change from the start that suits the SwMI best.
func (m *move) judgeTimer(expiry *tester.Match) {
	off := func(start *tester.Event) time.Duration { return (expiry.At - start.At - m.s.Declared(m.Timer)).Abs() }
	m.s.Start(m.Timer, slices.MinFunc(m.starts, func(a, b *tester.Event) int { return cmp.Compare(off(a), off(b)) }))
	m.s.Judge(m.Timer, expiry)
}

func (m *move) breach(expected ledger, err error) {
	last := m.reports[len(m.reports)-1]
	m.s.Breach(results.Finding{
		Expected: []string{fmt.Sprintf("%s that gives %s", m.Report, expected)},
		Received: fmt.Sprintf("%v, in %s", err, last.Describe()),
		Event:    last.Number,
	})
}

// statements reads a report's two lists.
func statements(report *tester.Part) (all []statement) {
	renewed := report.Ints("new call identifier")
	for i, old := range report.Ints("old call identifier") {
		all = append(all, statement{old, outcome{id: renewed[i]}})
	}
	for _, old := range report.Ints("lost call identifier") {
		all = append(all, statement{old, outcome{lost: true}})
	}
	return all
}
