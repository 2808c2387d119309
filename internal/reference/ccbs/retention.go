package ccbs

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// This file is FE21 before there is a request: it retains a call that met busy.

type retentionKey struct {
	a  *swmi.User
	id int // the call identifier
}

type retention struct {
	details params
	timer   *sim.Timer
}

// noteAttempt notes a call on which its caller could come to request CCBS.
func (o *originating) noteAttempt(c *swmi.Call) {
	a := c.Caller.User
	if a != nil && (a.Subscribes(o.n) || o.n.Does(retainsForAll)) && o.completedBy(c) == nil &&
		(!c.Request.Group || o.n.Profile.Bool("swmi.ccbs.group_calls")) {
		o.attempts[c] = true
	}
}

// metBusy reports whether a network found the called party busy. A local user's
// own refusal does not count (B11).
func metBusy(c *swmi.Call) bool {
	return c.Cause == sim.CauseBusy && !c.Diverted() && (c.Called == nil || c.Called.Link != nil)
}

// retain is action 211.
func (o *originating) retain(c *swmi.Call, rider *swmi.Rider) {
	key := retentionKey{c.Caller.User, c.Caller.ID}
	kept := &retention{details: describe(c)}
	o.forget(key)
	o.retained[key] = kept
	kept.timer = o.n.After(o.n.Profile.Duration("swmi.ccbs.retention_timer"), func() {
		delete(o.retained, key)
		o.tell(key.a, vocabulary.FlowRelease, kept.details)
	})
	rider.Carrier = "D-DISCONNECT"
	carry(rider, o.airFlow(vocabulary.FlowRetention, kept.details))
}

// forget drops a retained call, and returns its details, or nil.
func (o *originating) forget(key retentionKey) params {
	kept := o.retained[key]
	if kept == nil {
		return nil
	}
	delete(o.retained, key)
	if !o.n.Does(retentionRunsOn) {
		kept.timer.Stop()
	}
	return kept.details
}

// describe returns a call's details, as the elements of the flows.
func describe(c *swmi.Call) params {
	r := c.Request
	details := params{
		"call_identifier": c.Caller.ID, "clir": r.Calling.Restricted,
		"user_a_ssi": int(r.Calling.SSI), "user_a_extension": int(r.Calling.MNI),
		"user_b_ssi": int(r.Called.SSI), "user_b_extension": int(r.Called.MNI),
		"basic_service_information": int(r.BasicService),
		"call_priority":             r.Priority, "area_selection": r.AreaSelection,
	}
	if r.Called.Number != "" {
		details["external_number"] = r.Called.Number
	}
	return details
}

// carry adds a flow to a rider, whose slice the other leg's rider may share.
func carry(r *swmi.Rider, f adapters.Flow) { r.Flows = append(slices.Clip(r.Flows), f) }
