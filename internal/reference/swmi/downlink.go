package swmi

import (
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Values of elements in EN 300 392-2, 14.8.
const (
	noTimeLimit  = 0 // call time-out
	sixtySeconds = 7 // call time-out, set-up phase
	mayRequest   = 0 // transmission request permission
	statusPaged  = 2
	statusGoesOn = 3
)

// SendFacility sends call unrelated SS PDUs to a local user.
func (n *Network) SendFacility(u *User, r Rider) {
	pdu := codec.Make("D-FACILITY")
	if u.restoring {
		pdu, u.restoring = codec.Make("D-RESTORE-ACK").Carrying(pdu), false
	}
	n.SendAir(u.SSI, pdu, r)
}

func callPDU(name string, id int) *codec.PDU {
	return codec.Make(name).Set("call identifier", uint64(id))
}

// sendAir is a signal as a CMCE PDU.
func (l *Leg) sendAir(e event) {
	n := l.net
	if e.Status = ""; (e.Signal == Inform || e.Signal == Restoration) && e.Empty() {
		return
	}
	// Only the PDUs of the set-up can assign an identifier (14.5.1.1.2).
	if !l.announced && e.Signal > Connect {
		n.SendAir(l.Party.SSI, l.proceedingPDU(), Rider{})
	}
	l.announced = true
	n.SendAir(l.Party.SSI, l.downlinkPDU(e), e.Rider)
	if e.Signal == Offer && e.Empty() && n.Does(repeatsSetup) {
		n.SendAir(l.Party.SSI, l.setupPDU(), Rider{})
	}
	if (e.Signal == Connect || e.Signal == Acknowledge) && n.Does(extraProgress) {
		n.SendAir(l.Party.SSI, callPDU("D-INFO", l.ID).Set("reset call time-out timer", 1).Set("call time-out", noTimeLimit), Rider{})
	}
}

func (l *Leg) downlinkPDU(e event) *codec.PDU {
	c := l.Call
	switch e.Signal {
	case Offer:
		return l.setupPDU()
	case Proceed:
		return l.proceedingPDU()
	case Alert:
		return l.withBasicService(l.setupPhasePDU("D-ALERT").Set("call queued", 0))
	case Connect:
		return l.withBasicService(l.withMode(l.grantPDU("D-CONNECT", l.grant()))).
			Set("call time-out", noTimeLimit).Set("call ownership", sim.Bit(c.Request.Group))
	case Acknowledge:
		return l.grantPDU("D-CONNECT ACKNOWLEDGE", l.grant()).Set("call time-out", noTimeLimit)
	case Grant:
		return l.grantedPDU(e.grant)
	case Cease:
		return callPDU("D-TX CEASED", l.ID).Set("transmission request permission", mayRequest)
	case Release:
		return l.net.releasePDU(l.ID, e.cause, e.Rider, !c.Request.Group)
	}
	pdu := callPDU("D-INFO", l.ID)
	if l.net.Does(sim.OptionalElements) && c.State == Active {
		pdu.Set("call time-out", noTimeLimit).Set("call status", statusGoesOn)
	}
	return pdu
}

// releasePDU is D-RELEASE, or D-DISCONNECT if the rider or a habit wants that.
func (n *Network) releasePDU(id, cause int, r Rider, individual bool) *codec.PDU {
	name := r.Carrier
	if name == "" {
		name = sim.Either(individual && n.Does(disconnects), "D-DISCONNECT", "D-RELEASE")
	}
	return callPDU(name, id).Set("disconnect cause", uint64(cause))
}

func (l *Leg) setupPDU() *codec.PDU {
	r := l.Call.Request
	pdu := l.withMode(l.grantPDU("D-SETUP", l.grant())).
		Set("call time-out", noTimeLimit).
		Set("basic service information", sim.BasicService(r.CircuitMode, l.toGroup())).
		Set("call priority", uint64(r.Priority))
	if !r.Calling.Restricted {
		sim.SetParty(pdu, "calling party", r.Calling.SSI, r.Calling.MNI, l.net.Setup.MNI)
	}
	return pdu
}

func (l *Leg) setupPhasePDU(name string) *codec.PDU {
	return callPDU(name, l.ID).
		Set("call time-out set-up phase", sixtySeconds).Set("simplex/duplex selection", sim.Bit(l.Call.duplex))
}

func (l *Leg) proceedingPDU() *codec.PDU {
	return l.withBasicService(l.withMode(l.setupPhasePDU("D-CALL PROCEEDING")))
}

// reportPaging tells a local caller what it need not be told.
func (l *Leg) reportPaging() {
	if l.User != nil && !l.through {
		l.announced = true
		l.net.SendAir(l.Party.SSI, l.proceedingPDU().Set("call status", statusPaged), Rider{})
	}
}

func (l *Leg) grantPDU(name string, grant int) *codec.PDU {
	return callPDU(name, l.ID).Set("transmission grant", uint64(grant)).Set("transmission request permission", mayRequest)
}

func (l *Leg) grantedPDU(grant int) *codec.PDU {
	pdu := l.grantPDU("D-TX GRANTED", grant).Set("encryption control", 0)
	talker := l.Call.talker
	if grant == sim.GrantedToOther && talker != nil && !talker.Party.Restricted && l.net.Does(sim.OptionalElements) {
		sim.SetParty(pdu, "transmitting party", talker.Party.SSI, talker.Party.MNI, l.net.Setup.MNI)
	}
	return pdu
}

func (l *Leg) withMode(pdu *codec.PDU) *codec.PDU {
	return pdu.Set("hook method selection", sim.Bit(l.Call.Request.Hook)).Set("simplex/duplex selection", sim.Bit(l.Call.duplex))
}

func (l *Leg) withBasicService(pdu *codec.PDU) *codec.PDU {
	if r := l.Call.Request; l.net.Does(sim.OptionalElements) {
		pdu.Set("basic service information", sim.BasicService(r.CircuitMode, r.Group))
	}
	return pdu
}
