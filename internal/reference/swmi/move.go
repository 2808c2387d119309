package swmi

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// outcome is how a parked call fares when its user moves.
type outcome string

const (
	changed outcome = "changed"
	kept    outcome = "kept"
	lost    outcome = "lost"
	stalled outcome = "stalled"
)

// outcomeItems are the profile items that let the test port choose an outcome.
var outcomeItems = map[outcome]string{
	changed: "swmi.controls.change_identifier",
	kept:    "swmi.controls.keep_identifier",
	lost:    "swmi.controls.lose_call",
	stalled: "swmi.controls.stall_call",
}

// move is one user's location change, for the calls of one lot. Clauses are
// those of HOLD. An identifier changes only as the user is told of it.
type move struct {
	lot        *Lot
	user       *User
	migration  bool
	expected   int        // how many calls there are to be
	arrived    int        // how many there have been
	unreported []*passage // those that the user has not been told of
	requested  bool       // the user has asked for the report
	told       bool       // the user has had a report
	expired    bool       // Tloc_change has
	timer      *sim.Timer
}

// passage is one call's part in a move.
type passage struct {
	leg     *Leg
	outcome outcome
	answer  func() // sends CALL RESTORE PREPARED, if that is still to do
}

// foretell is the control location-change-outcome.
func (n *Network) foretell(u *User, id int, o outcome) error {
	if err := n.Need(outcomeItems[o]); err != nil {
		return err
	}
	if u.outcomes == nil {
		u.outcomes = map[int]outcome{}
	}
	u.outcomes[id] = o
	return nil
}

// roam is the location change procedure (5.4.2.1.1.2). Without it, the calls
// are cleared (5.4.4).
func (lot *Lot) roam(u *User) {
	legs := lot.Calls(u)
	if !lot.LocationChange {
		for _, l := range legs {
			l.ClearedByRoaming = true
			l.Call.Clear(lot.net.Profile.Int("pixit.roaming_cause"))
		}
		return
	}
	if len(legs) == 0 {
		return
	}
	m := lot.moveOf(u)
	for _, l := range legs {
		if !slices.ContainsFunc(m.unreported, func(p *passage) bool { return p.leg == l }) {
			m.add(l, sim.Either(lot.net.Does(keptIdentifiers), kept, changed))
		}
	}
	m.review()
}

// Admit takes over the call of a PREPARE PDU that came with the service's
// MIGRATION (5.4.3.1), and makes the user's leg that of the input. It reports
// false if it has no procedure for that.
func (lot *Lot) Admit(in *Input, calls int) bool {
	if !lot.Migration || !in.preparing() {
		return false
	}
	in.Take()
	l := lot.net.takeOver(in, lot.State)
	if l == nil {
		return true
	}
	lot.Park(l)
	in.Leg = l
	m := lot.moveOf(l.User)
	m.migration, m.expected = true, calls
	link, ack := in.link, lot.net.apdu(adapters.ReturnResult, in.APDU.InvokeID, lot.MigrationAck(), nil)
	p := m.add(l, changed)
	p.answer = func() {
		if link.unanswered {
			link.Send("CONNECT", prepared, nil, Rider{}, ack)
		}
	}
	if lot.PreparedDelay == 0 && p.outcome != stalled {
		p.answer()
		p.answer = nil
	}
	m.review()
	return true
}

// Request is the user's asking for the report, on that many calls.
func (lot *Lot) Request(u *User, calls int) {
	m := lot.moveOf(u)
	if m.requested = true; m.arrived == 0 && u.newcomer {
		m.migration, m.expected = true, calls
	}
	m.review()
}

func (lot *Lot) moveOf(u *User) *move {
	if lot.moves[u] == nil {
		lot.moves[u] = &move{lot: lot, user: u}
	}
	return lot.moves[u]
}

func (lot *Lot) endMove(u *User) {
	if m := lot.moves[u]; m != nil {
		m.timer.Stop()
		delete(lot.moves, u)
	}
}

// add starts a call's procedure, which ends as foretold or else as usual.
func (m *move) add(l *Leg, usual outcome) *passage {
	p := &passage{leg: l, outcome: usual}
	if o, ok := m.user.outcomes[l.ID]; ok {
		p.outcome = o
		delete(m.user.outcomes, l.ID)
	}
	if p.outcome == lost {
		m.lose(p)
	}
	m.arrived++
	m.unreported = append(m.unreported, p)
	return p
}

// lose clears a call. Its user learns of that from the report alone.
func (m *move) lose(p *passage) {
	n := m.lot.net
	p.leg.close()
	p.leg.Call.Clear(sim.Either(m.migration, n.migrationCause(), n.Profile.Int("pixit.roaming_cause")))
}

func (m *move) unfinished(p *passage) bool { return p.outcome == stalled && m.lot.Has(p.leg) }

// review reports if it is time to, and otherwise sees that Tloc_change runs.
func (m *move) review() {
	lot := m.lot
	if lot.OnRequest && !m.requested {
		return
	}
	complete := m.expired || m.arrived >= m.expected && !slices.ContainsFunc(m.unreported, m.unfinished)
	if complete && m.user.Local() {
		lot.endMove(m.user)
		// After roaming, HOLD reports only if there is something to say.
		m.report(sim.Either(m.requested, !m.told, m.migration))
		return
	}
	if !m.timer.Running() && !m.expired {
		m.timer = lot.net.After(lot.Timer, m.expire)
	}
	// 5.2.1.5 lets a new SwMI report on the calls that it has so far.
	atOnce := m.requested && lot.net.Does(answersAtOnce)
	if m.migration && m.user.Local() && (atOnce || lot.PreparedDelay > 0 || lot.net.Does(partialReports)) {
		m.report(atOnce && !m.told)
	}
}

// expire gives up the calls that are not done (5.4.2.2.3.1, 5.4.3.2).
func (m *move) expire() {
	m.expired = true
	for _, p := range m.unreported {
		if m.unfinished(p) || p.answer != nil && m.lot.Has(p.leg) {
			m.lose(p)
		}
	}
	m.review()
}

// report tells the user of the calls that are done.
func (m *move) report(evenIfEmpty bool) {
	var changes sim.Changes
	var rest []*passage
	for _, p := range m.unreported {
		if m.unfinished(p) || len(changes.Changed) == sim.MaxListed || len(changes.Lost) == sim.MaxListed {
			rest = append(rest, p)
		} else {
			m.conclude(p, &changes)
		}
	}
	m.unreported = rest
	if evenIfEmpty || len(changes.Changed)+len(changes.Lost) > 0 {
		m.told = true
		m.lot.Report(m.user, changes)
	}
}

func (m *move) conclude(p *passage, changes *sim.Changes) {
	l, old := p.leg, p.leg.ID
	switch {
	case l.closed:
		changes.Lost = append(changes.Lost, old)
	case m.lot.Has(l) && p.outcome == changed:
		l.renumber()
		changes.Changed = append(changes.Changed, sim.Change{Old: old, New: l.ID})
	}
	if p.answer != nil {
		m.lot.net.After(m.lot.PreparedDelay, p.answer)
	}
}
