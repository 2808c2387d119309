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
	// starts has the messages with which the SwMI may have started Tloc_change.
	starts []*tester.Event
	// owed is set while the SwMI must report even if nothing has changed.
	owed bool
	// expiring is set while the move can end only with Tloc_change.
	expiring bool
	// prompt is the last instant of a report that answers the tester, and not the timer.
	prompt time.Duration
	last   *tester.Match
}

// ExpectReports judges what the SwMI reports of a user's last move, in one
// PDU or several, and gives the calls their new identifiers. The outlooks
// name all the user's parked calls.
func (v Service) ExpectReports(s *scene.Scene, user string, outlooks []Outlook) {
	m := v.newMove(s, user, outlooks)
	// Each call may have a report of its own, and a missing one has the timer's.
	for range m.calls {
		if !m.next() {
			break
		}
	}
	if silent := m.calls.unnamed(Fate.mustBeNamed); len(silent) > 0 {
		m.breach(silent, errors.New("no word of that"))
	}
	if err := m.calls.distinct(); err != nil {
		m.breach(m.calls, err)
	}
}

func (v Service) newMove(s *scene.Scene, user string, outlooks []Outlook) *move {
	m := &move{Service: v, s: s, user: user, owed: v.Requested, prompt: s.Now() + s.ResponseTime()}
	for _, o := range outlooks {
		m.calls = append(m.calls, &account{Outlook: o, old: s.Identifier(o.Call, user)})
		m.expiring = m.expiring || o.Fate.awaitsTimer()
		if o.Fate.lost() {
			s.Allow(1, s.Clearing(user, o.Call))
		}
	}
	if state := scene.State[arrivals](s); state.first != nil {
		m.starts, m.owed, state.first = []*tester.Event{state.first}, true, nil
	} else {
		m.starts = roaming(s, user)
	}
	return m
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

// next takes in one report, and says whether another may follow.
func (m *move) next() bool {
	report := scene.M(m.user, "D-FACILITY").With(m.Report)
	due := m.owed || (m.last == nil && len(m.calls.unnamed(Fate.mustBeNamed)) > 0)
	receive := m.s.Await
	if due {
		receive = m.s.ExpectWithin
	}
	match := receive(m.patience(), report)
	if match == nil {
		return false
	}
	m.owed, m.last = false, match
	news, err := m.calls.enter(statements(match.Parts[0]))
	if err != nil {
		m.breach(m.calls, err)
	}
	for _, a := range news {
		if leg := m.s.Call(a.Call).Leg(m.user); !a.lost && a.id != a.old {
			leg.Renumber(a.id, match.Event)
		}
	}
	stalled := slices.ContainsFunc(news, func(a *account) bool { return a.Fate == Stalled })
	if m.expiring && (stalled || (match.At > m.prompt && len(m.calls.unnamed(func(f Fate) bool { return f == Stalled })) == 0)) {
		m.judgeTimer(match)
		return false
	}
	return len(m.calls.unnamed(func(Fate) bool { return true })) > 0
}

// patience is how long the next report may take. Procedures that all complete
// do so inside Tloc_change. A timer that runs longer than declared is only a
// warning, so its expiry is awaited well beyond.
func (m *move) patience() time.Duration {
	declared := m.s.Declared(m.Timer)
	limit := declared - margin
	if m.expiring {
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
	m.s.Breach(results.Finding{
		Expected: []string{fmt.Sprintf("%s that gives %s", m.Report, expected)},
		Received: fmt.Sprintf("%v, in %s", err, m.last.Describe()),
		Event:    m.last.Number,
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
