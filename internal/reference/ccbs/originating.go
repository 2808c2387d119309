package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// maxCCBSI is the test port's limit; the standard has none.
const maxCCBSI = 1<<31 - 1

// originating is FE21 (4.4.2).
type originating struct {
	n         *network
	attempts  map[*swmi.Call]bool // of subscribers, until B is alerted
	retained  map[retentionKey]*retention
	requests  []*request // oldest first
	lastCCBSI int
}

// state is how far a request has come at FE21.
type state uint8

const (
	requested  state = iota // MONITOR awaits its ACK
	monitoring              // for B to become free
	suspended               // until A is free
	recalled                // and A has not answered
	completing              // A's call is on its way to B
)

// request is one invocation of CCBS.
type request struct {
	ccbsi   int
	a       *swmi.User
	peer    string // where B is monitored
	details params // those of the retained call, and the CCBSI
	state   state

	call       *swmi.Call // while completing
	farDropped bool       // CANCELLATION came with that call's clearing

	duration, recall *sim.Timer
}

func (o *originating) find(wanted func(*request) bool) *request {
	if i := slices.IndexFunc(o.requests, wanted); i >= 0 {
		return o.requests[i]
	}
	return nil
}

// of returns A's requests, oldest first.
func (o *originating) of(a *swmi.User) []*request {
	return slices.DeleteFunc(slices.Clone(o.requests), func(r *request) bool { return r.a != a })
}

// airFlow makes a flow for A, who needs B's MNI only if it is a foreign one.
func (o *originating) airFlow(name string, sources ...params) adapters.Flow {
	f := newFlow(name, sources...)
	o.dropOwnMNI(f.Params)
	return f
}

func (o *originating) dropOwnMNI(p params) {
	if p.Int("user_b_extension") == int(o.n.Setup.MNI) && !o.n.Does(sim.OptionalElements) {
		delete(p, "user_b_extension")
	}
}

func (o *originating) tell(a *swmi.User, name string, sources ...params) {
	if a.Local() {
		o.n.SendFlow(a.SSI, o.airFlow(name, sources...))
	}
}

// fromUser takes a flow from FE1.
func (o *originating) fromUser(in *swmi.Input, f adapters.Flow) {
	switch {
	case f.Name == vocabulary.FlowRequest:
		o.invoke(in.User, f.Params)
	case f.Name == vocabulary.FlowCancel:
		o.cancelFor(in.User, f.Params)
	case f.Name == vocabulary.FlowList:
		o.list(in.User, f.Params)
	case f.Name == vocabulary.FlowRecallAccepted && in.Carrier == "U-SETUP":
		o.recallAccepted(in, f.Params)
	}
}

// fromFarEnd takes a flow from FE25 or FE22, and the leg that it came on, if any.
func (o *originating) fromFarEnd(peer string, f adapters.Flow, l *swmi.Leg) {
	p := f.Params
	switch r := o.find(func(r *request) bool { return r.peer == peer && concerns(p, r.details) }); {
	case r == nil:
	case f.Name == vocabulary.FlowMonitorAck:
		o.acknowledged(r, p)
	case f.Name == vocabulary.FlowFree && r.state == monitoring:
		o.recallOrSuspend(r)
	case f.Name == vocabulary.FlowCancellation && l != nil && l.Call == r.call:
		r.farDropped = true // FAILED is to say so.
	case f.Name == vocabulary.FlowCancellation:
		o.end(r, p.Text("cancellation_reason"))
	}
}

// concerns reports whether a flow names a request, by all that it gives.
func concerns(flow, request params) bool {
	return !slices.ContainsFunc([]string{"ccbsi", "user_a_ssi", "user_b_ssi"}, func(name string) bool {
		return flow.Has(name) && flow.Int(name) != request.Int(name)
	})
}

// invoke is action 212.
func (o *originating) invoke(a *swmi.User, p params) {
	key := retentionKey{a, p.Int("call_identifier")}
	var details params
	if kept := o.retained[key]; kept != nil && kept.details.Int("user_b_ssi") == p.Int("user_b_ssi") {
		details = o.forget(key)
	}
	switch {
	case !a.Subscribes(o.n):
		o.rejectUnknown(a, p, notProvided)
	case details == nil:
		o.rejectUnknown(a, p, other)
	case len(o.of(a)) >= o.n.Profile.Int("swmi.ccbs.max_requests"):
		o.tell(a, vocabulary.FlowRequestAck, details, rejected("local limit reached"))
	default:
		r := &request{ccbsi: o.newCCBSI(), a: a, peer: o.n.locate(targetOf(details)), details: details}
		details["ccbsi"] = r.ccbsi
		o.requests = append(o.requests, r)
		o.limitDuration(r) // No other timer guards the wait for MONITOR-ACK.
		o.monitor(r)
	}
}

// rejectUnknown rejects a request for a call that is not retained, whose
// parameters table 16 demands all the same.
func (o *originating) rejectUnknown(a *swmi.User, p params, cause string) {
	unknown := params{"basic_service_information": 0, "call_priority": 0, "area_selection": 0}
	o.tell(a, vocabulary.FlowRequestAck, newFlow(vocabulary.FlowRequest, p).Params, unknown, rejected(cause))
}

func (o *originating) newCCBSI() int {
	if o.n.Does(reusesCCBSIs) {
		o.lastCCBSI = maxCCBSI
	}
	for {
		o.lastCCBSI = sim.Either(o.lastCCBSI == maxCCBSI, -1, o.lastCCBSI) + 1
		if o.find(func(r *request) bool { return r.ccbsi == o.lastCCBSI }) == nil {
			return o.lastCCBSI
		}
	}
}

func (o *originating) monitor(r *request) {
	o.n.toTerminating(r.peer, newFlow(vocabulary.FlowMonitor, r.details))
}

// limitDuration starts the service duration timer (B8).
func (o *originating) limitDuration(r *request) {
	o.n.Restart(&r.duration, o.n.Profile.Duration("swmi.ccbs.duration_timer"), func() { o.cancel(r, durationOver) })
}

// acknowledged is action 213. A later MONITOR-ACK matters only if it rejects.
func (o *originating) acknowledged(r *request, ack params) {
	cause := ack.Text("reject_cause")
	switch {
	case cause != "" && r.state == requested:
		o.reject(r, sim.Either(cause == limitReached, "remote limit reached", cause))
	case cause != "":
		o.end(r, other)
	case r.state == requested:
		r.state = monitoring
		o.limitDuration(r)
		o.tell(r.a, vocabulary.FlowRequestAck, r.details, accepted(), params{"reservation": ack["reservation"]})
	}
}

// reject discards a request that was never accepted. Its CCBSI is optional (B7).
func (o *originating) reject(r *request, cause string) {
	o.discard(r)
	o.tell(r.a, vocabulary.FlowRequestAck, r.details, rejected(cause),
		params{"ccbsi": sim.Either[any](o.n.Does(sim.OptionalElements), r.ccbsi, nil)})
}

// chosen returns those of A's accepted requests that CANCEL or LIST names, or
// the cause of there being none.
func (o *originating) chosen(a *swmi.User, p params) (_ []*request, cause string) {
	open := slices.DeleteFunc(o.of(a), func(r *request) bool { return r.state == requested })
	if len(open) == 0 {
		return nil, "no requests"
	}
	open = slices.DeleteFunc(open, func(r *request) bool { return p.Has("ccbsi") && r.ccbsi != p.Int("ccbsi") })
	return open, sim.Either(len(open) == 0, "no such request", "")
}

// cancelFor is action 215.
func (o *originating) cancelFor(a *swmi.User, p params) {
	chosen, cause := o.chosen(a, p)
	if cause != "" {
		o.tell(a, vocabulary.FlowCancelAck, p, rejected(cause))
		return
	}
	r := chosen[0]
	o.discard(r)
	o.n.InTurn(func() { o.tell(a, vocabulary.FlowCancelAck, r.details) }, func() { o.stopMonitor(r, "user request") })
}

// listed declares one request in LIST-ACK.
var listed = func() []vocabulary.Param {
	declared := vocabulary.Lookup(adapters.OpFlow, vocabulary.FlowListAck).Params
	return declared[slices.IndexFunc(declared, func(p vocabulary.Param) bool { return p.Name == "requests" })].Members
}()

// list is action 218.
func (o *originating) list(a *swmi.User, p params) {
	chosen, cause := o.chosen(a, p)
	if !a.Subscribes(o.n) {
		cause = notProvided
	} else if !p.Has("ccbsi") && o.n.Does(listsNothing) {
		cause = ""
	}
	if cause != "" {
		o.tell(a, vocabulary.FlowListAck, rejected(cause))
		return
	}
	entries := []any{}
	for _, r := range chosen {
		entry := gather(listed, r.details)
		o.dropOwnMNI(entry)
		entries = append(entries, entry)
	}
	if o.n.Does(newestFirst) {
		slices.Reverse(entries)
	}
	o.tell(a, vocabulary.FlowListAck, params{"requests": entries})
}

// cancel ends a request at both ends.
func (o *originating) cancel(r *request, reason string) {
	o.n.InTurn(func() { o.end(r, reason) }, func() { o.stopMonitor(r, reason) })
}

// end discards a request, and tells A.
func (o *originating) end(r *request, reason string) {
	if r.state == requested {
		o.reject(r, other)
		return
	}
	o.discard(r)
	o.tell(r.a, vocabulary.FlowCancelled, r.details, because(reason))
}

func (o *originating) stopMonitor(r *request, reason string) {
	o.n.toTerminating(r.peer, o.n.cancellation(r.details, reason))
}

func (o *originating) discard(r *request) {
	r.duration.Stop()
	r.recall.Stop()
	o.requests = slices.DeleteFunc(o.requests, func(other *request) bool { return other == r })
}
