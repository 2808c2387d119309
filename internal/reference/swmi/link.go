package swmi

import (
	"maps"
	"strconv"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// The ANF-ISIIC PDUs of a migration.
const (
	prepare      = "CALL RESTORE PREPARE"
	endPrepare   = "END CALL RESTORE PREPARE"
	pathPrepare  = "PATH CALL RESTORE PREPARE"
	prepared     = "CALL RESTORE PREPARED"
	restoration  = "CALL RESTORATION"
	pathClearing = "PATH CLEARING"
)

// Link is a PSS1 call with another SwMI.
type Link struct {
	Peer, Name string

	net        *Network
	call       *Call
	leg        *Leg      // nil while the link is only a detour
	handover   *handover // set while MIGRATION ACK is awaited
	unanswered bool      // the peer sent the SETUP, and has had no CONNECT
	proceeding bool      // it has had CALL PROCEEDING
	spoken     bool      // this SwMI has sent on it
	closed     bool
}

type linkKey struct{ peer, name string }

// openLink names a link whose SETUP this SwMI is about to send.
func (n *Network) openLink(peer string) *Link {
	n.lastLink++
	return n.addLink(peer, "r"+strconv.Itoa(n.lastLink))
}

// acceptLink notes the link that a peer's SETUP opens.
func (n *Network) acceptLink(m *adapters.Message) *Link {
	link := n.addLink(m.Peer, m.Link)
	link.unanswered = true
	return link
}

func (n *Network) addLink(peer, name string) *Link {
	link := &Link{Peer: peer, Name: name, net: n}
	n.links[linkKey{peer, name}] = link
	return link
}

// attach makes the link one of a call's, so that it ends with the call.
func (k *Link) attach(c *Call) {
	if k.call == nil {
		k.call, c.links = c, append(c.links, k)
	}
}

// joinLink makes this the leg of a party who is reached over the link.
func (l *Leg) joinLink(k *Link) {
	l.leaveAir()
	l.User, l.ID, l.Link = nil, 0, k
	k.leg = l
	k.attach(l.Call)
}

func (k *Link) forget() {
	k.closed = true
	delete(k.net.links, linkKey{k.Peer, k.Name})
}

// Send sends an ANF PDU in a PSS1 message. The rider's SS PDUs go as ROSE
// invokes, after any other APDUs; its news and parameters join the PDU's own.
func (k *Link) Send(pss1, name string, own adapters.Params, r Rider, apdus ...adapters.APDU) {
	if k.closed {
		return
	}
	params := adapters.Params{}
	maps.Copy(params, r.Params)
	maps.Copy(params, own)
	if r.Notification != 0 {
		params["notification_indicator"] = r.Notification
	}
	if r.Status != "" {
		params["call_status"] = r.Status
	}
	for _, pdu := range r.SS {
		apdus = append(apdus, k.net.invoke(pdu, nil))
	}
	k.unanswered, k.spoken = k.unanswered && pss1 != "CONNECT", true
	k.net.SendISI(adapters.Message{
		Peer: k.Peer, Link: k.Name, PSS1: pss1, Name: name, Params: params, ROSE: apdus, Flows: r.Flows,
	})
}

// clear sends the PSS1 message that ends the link.
func (k *Link) clear(name string, params adapters.Params, r Rider, apdus ...adapters.APDU) {
	pss1 := "DISCONNECT"
	// 5.4.2.1.1.3 and 5.4.2.1.1.4 of HOLD want PATH CLEARING in DISCONNECT, unless it answers a SETUP.
	if k.net.Does(pss1Release) && (name != pathClearing || k.unanswered) {
		pss1 = "RELEASE"
	}
	// 5.4.3.2 of HOLD and of CW wants a ROSE error in DISCONNECT or RELEASE.
	if k.net.Does(refusesOutright) && !k.spoken && name != pathClearing && len(apdus) == 0 {
		pss1 = "RELEASE COMPLETE"
	}
	k.Send(pss1, name, params, r, apdus...)
	k.forget()
}

func (k *Link) disconnect(cause int, r Rider, apdus ...adapters.APDU) {
	if !k.closed {
		r.Status = ""
		k.clear("DISCONNECT", adapters.Params{"disconnect_cause": cause}, r, apdus...)
	}
}

// carrier is first while the peer's SETUP is unanswered, and FACILITY after that.
func (k *Link) carrier(first string) string {
	if k.unanswered {
		return first
	}
	return "FACILITY"
}

// SendISI sends any ISI message, addressing its APDUs from end to end.
func (n *Network) SendISI(m adapters.Message) {
	m.Op = adapters.OpISI
	if len(m.ROSE) > 0 {
		m.Facility = adapters.Params{"source_entity": "endPINX", "destination_entity": "endPINX"}
	}
	n.Send(m)
}

// sendISI is a signal in ANF-ISIIC.
func (l *Leg) sendISI(e event) {
	k := l.Link
	switch e.Signal {
	case Offer:
		k.Send("SETUP", "SETUP", l.setupParams(), e.Rider)
	case Proceed:
		k.sendProgress(e.Rider)
	case Alert:
		k.Send(k.carrier("ALERTING"), "ALERTING", nil, e.Rider)
	case Connect:
		k.Send(k.carrier("CONNECT"), "CONNECT", nil, e.Rider)
	case Acknowledge:
		k.Send("FACILITY", "CONNECT ACKNOWLEDGE", adapters.Params{"transmission_grant": l.grant()}, e.Rider)
	case Inform:
		l.informISI(e.Rider)
	case Demand:
		k.Send("FACILITY", "TX DEMAND", nil, e.Rider)
	case Grant:
		k.Send("FACILITY", "TX GRANTED", adapters.Params{"transmission_grant": e.grant}, e.Rider)
	case Cease:
		k.Send("FACILITY", "TX CEASED", nil, e.Rider)
	case Restoration:
		k.Send(k.carrier("CONNECT"), restoration, nil, e.Rider)
	case Release:
		k.disconnect(e.cause, e.Rider)
	}
}

func (l *Leg) informISI(r Rider) {
	switch {
	case r.Empty():
	case l.Link.unanswered && !l.through && !l.alerted:
		l.Link.sendProgress(r)
	default:
		l.Link.Send("FACILITY", "INFO DEMAND", nil, r)
	}
}

func (k *Link) sendProgress(r Rider) {
	pss1 := "CALL PROCEEDING"
	if k.proceeding {
		pss1 = "PROGRESS"
	}
	k.proceeding = true
	k.Send(k.carrier(pss1), "CALL PROCEEDING", nil, r)
}

func (l *Leg) setupParams() adapters.Params {
	r := l.Call.Request
	params := adapters.Params{
		"calling_party_ssi": int(r.Calling.SSI), "calling_party_extension": int(r.Calling.MNI),
		"called_party_ssi": int(l.Party.SSI), "called_party_extension": int(l.Party.MNI),
		"communication_type": sim.Either(l.toGroup(), "group", "individual"),
		"hook_method":        sim.Either(r.Hook, "hook", "direct"),
		"simplex_duplex":     sim.Either(l.Call.duplex, "duplex", "simplex"),
		"circuit_mode":       r.CircuitMode, "call_priority": r.Priority, "area_selection": r.AreaSelection,
	}
	if r.Calling.Restricted {
		params["clir"] = true
	}
	if l.Party.Number != "" {
		params["external_number"] = l.Party.Number
	}
	return params
}
