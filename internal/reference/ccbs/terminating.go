package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// terminating is FE25 (4.4.3) and FE22 (4.4.4), whose actions differ only in
// what is monitored: 25x is 22x for a group.
type terminating struct {
	n          *network
	watches    []*watch              // the queues of every B, oldest first
	completing map[*swmi.Call]*watch // until B is alerted; nil for an unknown CCBSI
}

// watchState is how far a request has come at FE25.
type watchState uint8

const (
	waiting  watchState = iota // for B to become free
	blocked                    // and for congestion to end, which made a call fail
	paused                     // by SUSPEND-COMPLETION
	notified                   // that B is free
)

// watch is one request, stored against B.
type watch struct {
	peer     string // where its FE21 is
	b        target
	details  params // the elements of MONITOR
	state    watchState
	duration *sim.Timer
}

// find returns the request of that SwMI which the elements name, or nil.
func (t *terminating) find(peer string, p params) *watch {
	if i := slices.IndexFunc(t.watches, func(w *watch) bool { return w.peer == peer && concerns(p, w.details) }); i >= 0 {
		return t.watches[i]
	}
	return nil
}

func (t *terminating) queue(b target) []*watch {
	return slices.DeleteFunc(slices.Clone(t.watches), func(w *watch) bool { return w.b != b })
}

// receive takes a flow from FE21.
func (t *terminating) receive(peer string, f adapters.Flow) {
	switch w := t.find(peer, f.Params); {
	case f.Name == vocabulary.FlowMonitor:
		t.monitor(peer, w, newFlow(f.Name, f.Params).Params)
	case w == nil:
	case f.Name == vocabulary.FlowCancellation: // 255
		t.discard(w)
	case f.Name == vocabulary.FlowSuspend: // 25C
		w.state = paused
	case f.Name == vocabulary.FlowResume: // 258
		w.state = waiting
	}
}

// monitor is action 251, or 258 for a request that is known (B4). If B is
// free, review sends the notification.
func (t *terminating) monitor(peer string, known *watch, p params) {
	b := targetOf(p)
	cause := t.obstacle(b)
	switch {
	case known != nil:
		known.state, cause = waiting, ""
	case cause != "":
	case len(t.queue(b)) >= t.n.Profile.Int("swmi.ccbs.max_queue"):
		cause = limitReached
	default:
		w := &watch{peer: peer, b: b, details: p}
		lifetime := max(t.n.Profile.Duration("swmi.ccbs.duration_timer"), t.n.Profile.Duration("swmi.ccbs.monitoring_timer"))
		w.duration = t.n.After(lifetime, func() { t.cancel(w, durationOver) })
		t.watches = append(t.watches, w)
	}
	if cause != "" {
		t.n.toOriginating(peer, newFlow(vocabulary.FlowMonitorAck, p, rejected(cause)))
	} else {
		t.n.toOriginating(peer, newFlow(vocabulary.FlowMonitorAck, p, accepted(), t.n.reservation(b)))
	}
}

// obstacle returns the cause for which B cannot be monitored here, or "" (B15).
func (t *terminating) obstacle(b target) string {
	n := t.n
	switch u, group := n.UserOf(b.Party), n.Group(b.SSI); {
	case b.group:
		return sim.Either(group != nil && group.Peer == here && n.Profile.Bool("swmi.ccbs.group_calls"), "", notProvided)
	case n.isExternal(b.Party):
		return sim.Either(n.interworks(b.Number), "", noInterworking)
	case u == nil || !u.Local():
		return notProvided
	case u.Services[n.Name()]["monitored"] == false && n.Profile.Bool("swmi.ccbs.exclude_user"):
		return notProvided
	}
	return ""
}

// busy reports on a B that has no obstacle.
func (t *terminating) busy(b target) bool {
	switch {
	case b.group:
		return t.n.GroupBusy(b.SSI)
	case t.n.isExternal(b.Party):
		return t.n.externals[b.Number].busy
	}
	return t.n.UserOf(b.Party).Busy()
}

// review follows each B's status, and is action 254 for the requests whose turn
// it is. A request does not follow a user who migrates.
func (t *terminating) review() {
	watches := slices.Clone(t.watches)
	if t.n.Does(newestFirst) {
		slices.Reverse(watches)
	}
	for _, w := range watches {
		if w.state == blocked && !t.n.Congested {
			w.state = waiting
		}
		switch {
		case t.obstacle(w.b) != "":
			t.cancel(w, other)
		case w.state != waiting || t.busy(w.b):
		case t.n.Does(notifiesAll) || !slices.ContainsFunc(t.queue(w.b), func(w *watch) bool { return w.state == notified }):
			w.state = notified
			t.n.toOriginating(w.peer, newFlow(vocabulary.FlowFree, w.details))
		}
	}
}

// complete notes that a call is to complete a request (B6).
func (t *terminating) complete(peer string, ccbsi int, c *swmi.Call) {
	t.completing[c] = t.find(peer, params{
		"ccbsi": ccbsi, "user_a_ssi": int(c.Request.Calling.SSI), "user_b_ssi": int(c.Request.Called.SSI),
	})
}

// offered is actions 25A and 25B: a request ends as its call is offered to B.
func (t *terminating) offered(l *swmi.Leg) {
	if w := t.completing[l.Call]; w != nil && !l.Call.Diverted() {
		t.discard(w)
	}
}

// refuse is the rest of action 25A: the refusal of a completing call says
// whether the request is maintained (B13).
func (t *terminating) refuse(c *swmi.Call, rider *swmi.Rider) {
	w, ok := t.completing[c]
	if !ok || c.Cause == sim.CauseCongestion && t.n.Does(plainCongestion) {
		return
	}
	keep := slices.Contains(t.watches, w) && failureCause(c) != other && !t.n.Does(cancelsFailed) && !t.n.Does(registersAgain)
	if !keep && w != nil {
		t.discard(w)
	}
	rider.Params = params{"request_maintained": keep}
}

// cleared monitors B again for a request that has outlived its call.
func (t *terminating) cleared(c *swmi.Call) {
	if w := t.completing[c]; w != nil {
		w.state = sim.Either(c.Cause == sim.CauseCongestion, blocked, waiting)
	}
	delete(t.completing, c)
}

// cancel ends a request, and tells FE21.
func (t *terminating) cancel(w *watch, reason string) {
	t.discard(w)
	t.n.toOriginating(w.peer, t.n.cancellation(w.details, reason))
}

func (t *terminating) discard(w *watch) {
	w.duration.Stop()
	t.watches = slices.DeleteFunc(t.watches, func(other *watch) bool { return other == w })
}
