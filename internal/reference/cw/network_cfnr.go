package cw

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
)

// This file is as much of Call Forwarding on No Reply as 5.6.1 needs: one
// diversion of a call, with none of that service's own signalling.

// forwardOnNoReply is the control cfnr.
func (n *network) forwardOnNoReply(params adapters.Params) bool {
	from, to := n.User(uint32(params.Int("ssi"))), n.User(uint32(params.Int("forwarded_to_ssi")))
	if !n.option("cfnr") || from == nil || to == nil || from == to {
		return false
	}
	n.forwarded[from.SSI] = to
	return true
}

// awaitReply follows the alerting of the called party.
func (n *network) awaitReply(c *swmi.Call) {
	alerted := c.Called
	to := n.forwarded[alerted.Party.SSI]
	if to == nil || c.Diverted() || c.Request.Group {
		return
	}
	n.After(n.Profile.Duration("swmi.cw.cfnr_timer"), func() {
		if c.Called == alerted && c.State == swmi.Alerting {
			c.Withdraw(sim.CauseSSSpecific)
			c.Route(to.Party())
		}
	})
}
