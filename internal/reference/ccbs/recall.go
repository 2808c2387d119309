package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// This file is FE21 once B is free: suspension, recall and the completing call.

// recallOrSuspend is actions 214 and 21J.
func (o *originating) recallOrSuspend(r *request) {
	if r.a.Busy() {
		o.suspend(r, true)
		return
	}
	r.state = recalled
	r.recall = o.n.After(o.n.Profile.Duration("swmi.ccbs.recall_timer"), func() { o.cancel(r, "recall timer") }) // 21O
	o.tell(r.a, vocabulary.FlowRecall, r.details)
}

// unchangedMNI leaves out what tables 17 and 18 want only if it has changed.
var unchangedMNI = params{"user_a_extension": nil}

func (o *originating) suspend(r *request, tellFarEnd bool) {
	r.state = suspended
	r.recall.Stop()
	o.n.InTurn(func() { o.tell(r.a, vocabulary.FlowUserBFree, r.details) }, func() {
		if tellFarEnd {
			o.n.toTerminating(r.peer, newFlow(vocabulary.FlowSuspend, r.details, unchangedMNI))
		}
	})
}

// review follows each A's status. A request does not follow a user who migrates.
func (o *originating) review() {
	for _, r := range slices.Clone(o.requests) {
		switch {
		case !r.a.Local():
			o.cancel(r, other)
		case r.state == recalled && r.a.Busy() && !o.n.Does(recallRunsOn): // 21N, B17
			o.suspend(r, !o.n.Does(omitsSuspend))
		case r.state == suspended && !r.a.Busy():
			o.resume(r)
		}
	}
}

// resume is action 21K (B4).
func (o *originating) resume(r *request) {
	r.state = monitoring
	if o.n.Does(resumesByMonitor) {
		o.monitor(r)
	} else {
		o.n.toTerminating(r.peer, newFlow(vocabulary.FlowResume, r.details, unchangedMNI))
	}
}

// recallAccepted is action 219. A set-up that answers no recall is refused.
func (o *originating) recallAccepted(in *swmi.Input, p params) {
	c := in.Leg.Call
	r := o.find(func(r *request) bool { return r.a == in.User && r.ccbsi == p.Int("ccbsi") })
	if r == nil || r.state != recalled || int(c.Request.Called.SSI) != r.details.Int("user_b_ssi") {
		var rider swmi.Rider
		carry(&rider, newFlow(vocabulary.FlowFailed, p, params{"failure_cause": other, "request_maintained": r != nil}))
		in.Refuse(sim.CauseSSSpecific, rider)
		return
	}
	r.recall.Stop()
	r.state, r.call = completing, c
	// The SwMI keeps the services invoked for the first call (table 2, note 1).
	c.Request.Calling.Restricted = c.Request.Calling.Restricted || r.details.Bool("clir")
	if r.peer == here {
		o.n.fe25.complete(here, r.ccbsi, c)
	}
}

// completedBy returns the request that a call is to complete, or nil.
func (o *originating) completedBy(c *swmi.Call) *request {
	return o.find(func(r *request) bool { return r.call == c })
}

// offered sees a call go out towards B.
func (o *originating) offered(l *swmi.Leg, rider *swmi.Rider) {
	switch r := o.completedBy(l.Call); {
	case r == nil || l.Call.Diverted():
	case l.Link != nil:
		carry(rider, newFlow(vocabulary.FlowCCBSI, r.details))
	case l.User != nil && o.n.Does(completesOnOffer):
		o.end(r, "completed")
	}
}

// presented sees B alerted or connected. For a completing call it is action 21A.
func (o *originating) presented(c *swmi.Call, rider *swmi.Rider) {
	delete(o.attempts, c)
	switch r := o.completedBy(c); {
	case r == nil:
	case c.Diverted(): // B's SwMI has not heard of it.
		o.cancel(r, other)
	case o.n.Does(cancelledAlone):
		o.end(r, "completed")
	default:
		o.discard(r)
		carry(rider, newFlow(vocabulary.FlowCancelled, r.details, because("completed")))
	}
}

// refused sees the network clear a call towards its caller.
func (o *originating) refused(c *swmi.Call, rider *swmi.Rider) {
	if r := o.completedBy(c); r != nil {
		o.fail(r, rider)
	} else if o.attempts[c] && metBusy(c) && c.Caller.User != nil {
		o.retain(c, rider)
	}
}

// fail is actions 21F and 21H (B10). The rider holds FE25's word on the
// request, unless the set-up never reached it.
func (o *originating) fail(r *request, rider *swmi.Rider) {
	cause := failureCause(r.call)
	reached := r.farDropped || rider.Params.Has("request_maintained")
	kept := !r.farDropped && rider.Params.Bool("request_maintained")
	r.state, r.call, r.farDropped = monitoring, nil, false

	maintained, again := false, o.n.Does(registersAgain)
	switch {
	case cause == other, o.n.Does(cancelsFailed), reached && !kept && !again:
		o.discard(r)
		o.stopMonitor(r, "recall failed")
	case again:
		o.monitor(r)
	default:
		if maintained = true; !reached {
			o.monitor(r) // B19
		}
	}
	failed := newFlow(vocabulary.FlowFailed, r.details, params{"failure_cause": cause, "request_maintained": maintained})
	if o.n.isExternal(targetOf(r.details).Party) && o.n.Does(omitsFate) { // Table 8, note 2.
		delete(failed.Params, "request_maintained")
	}
	carry(rider, failed)
}

// abandoned sees A's clearing of a completing call go towards B (4.3.2, B12).
func (o *originating) abandoned(l *swmi.Leg, rider *swmi.Rider) {
	if r := o.completedBy(l.Call); r != nil && l.Link != nil && l.Link.Peer == r.peer && !o.n.Does(cancelsAfterClearing) {
		o.end(r, "user request")
		carry(rider, o.n.cancellation(r.details, "user request"))
	}
}

// cleared ends a request whose call A cleared, if no DISCONNECT could say so.
func (o *originating) cleared(c *swmi.Call) {
	delete(o.attempts, c)
	if r := o.completedBy(c); r != nil {
		o.cancel(r, "user request")
	}
}
