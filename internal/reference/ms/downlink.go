package ms

import (
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// downlink is basic call control, by the PDU that a call receives.
var downlink = map[string]func(*Call, *codec.PDU){
	"D-CALL PROCEEDING":     func(c *Call, pdu *codec.PDU) { c.progress(pdu, "TNCC-PROCEED indication") },
	"D-ALERT":               func(c *Call, pdu *codec.PDU) { c.progress(pdu, "TNCC-ALERT indication") },
	"D-CONNECT":             (*Call).connected,
	"D-CONNECT ACKNOWLEDGE": (*Call).acknowledged,
	"D-INFO":                (*Call).updated,
	"D-CALL RESTORE":        (*Call).updated,
	"D-TX GRANTED":          (*Call).granted,
	"D-TX INTERRUPT":        (*Call).granted,
	"D-TX CEASED":           (*Call).granted,
	"D-TX WAIT":             (*Call).paused,
	"D-TX CONTINUE":         (*Call).continued,
	"D-DISCONNECT":          (*Call).released,
	"D-RELEASE":             (*Call).released,
}

// firstAnswers are the PDUs with which a SwMI may first answer U-SETUP.
var firstAnswers = []string{"D-CALL PROCEEDING", "D-ALERT", "D-CONNECT", "D-DISCONNECT", "D-RELEASE"}

func (t *Terminal) receiveCMCE(pdu *codec.PDU, m adapters.Message) {
	in := &Input{Carrier: pdu.Name, toGroup: m.SSI != t.Setup.SSI}
	switch {
	case pdu.Name == "D-FACILITY":
		t.deliver(in, pdu, m.Flows)
	case pdu.Name == "D-SETUP":
		t.receiveSetup(in, pdu, m)
	case downlink[pdu.Name] == nil:
		// 14.5.6.5.1: an unknown PDU is ignored.
	default:
		if in.Call = t.addressee(pdu, in.toGroup); in.Call != nil {
			t.receiveInCall(in, pdu, m.Flows)
		} else if !in.toGroup && pdu.Name != "D-RELEASE" {
			t.refuse(pdu, sim.CauseInvalidIdentifier) // 14.5.6.5.2
		}
	}
}

func (t *Terminal) receiveInCall(in *Input, pdu *codec.PDU, flows []adapters.Flow) {
	c := in.Call
	t.deliver(in, pdu, flows)
	c.notify(pdu)
	if !in.taken && c.State != Cleared {
		downlink[pdu.Name](c, pdu)
	}
}

// refuse answers a PDU for which the terminal keeps no call.
func (t *Terminal) refuse(pdu *codec.PDU, cause uint64) {
	t.SendPDU(codec.Make("U-DISCONNECT").
		Set("call identifier", pdu.Value("call identifier")).Set("disconnect cause", cause), sim.Rider{})
}

// addressee finds the call that a PDU is for. The first answer to U-SETUP
// gives that call its identifier (14.5.1.1.2).
func (t *Terminal) addressee(pdu *codec.PDU, toGroup bool) *Call {
	id := sim.Int(pdu, "call identifier")
	if c := t.find(func(c *Call) bool { return c.ID == id && (c.Group || !toGroup) }); c != nil || toGroup {
		return c
	}
	c := t.unnumbered()
	if c == nil || !slices.Contains(firstAnswers, pdu.Name) {
		return nil
	}
	c.ID = id
	return c
}

func (t *Terminal) receiveSetup(in *Input, pdu *codec.PDU, m adapters.Message) {
	c := t.incoming(pdu, m.SSI)
	known := t.find(func(other *Call) bool { return other.ID == c.ID })
	switch {
	case known != nil && known.Group && known.State == Dialling:
		known.connected(pdu) // The caller hears its own group call.
		return
	case known != nil || c.ID == 0:
		return
	case c.Group && !t.Profile.Bool("ms.group_calls"), !c.Group && in.toGroup:
		return
	}
	t.calls, in.Call = append(t.calls, c), c
	t.deliver(in, pdu, m.Flows)
	switch {
	case in.taken:
	case t.Busy(c) && t.service(func(s Service) bool { return s.Admits(c) }) == nil:
		if c.discard(); !c.Group {
			t.refuse(pdu, sim.CauseBusy) // 14.5.6.5.3
		}
	default:
		c.offer(pdu)
	}
}

// incoming returns the call that a D-SETUP describes.
func (t *Terminal) incoming(pdu *codec.PDU, addressed uint32) *Call {
	for t.lastHandle++; t.byHandle(t.lastHandle) != nil; {
		t.lastHandle++
	}
	c := &Call{
		t: t, Handle: t.lastHandle, ID: sim.Int(pdu, "call identifier"), State: Offered,
		Hook:         pdu.Value("hook method selection") == 1,
		Duplex:       pdu.Value("simplex/duplex selection") == 1 && t.Profile.Bool("ms.duplex"),
		basicService: pdu.Value("basic service information"),
		otherSSI:     uint32(pdu.Value("calling party ssi")), otherMNI: t.MNI,
	}
	if _, c.Group = sim.SplitBasicService(c.basicService); c.Group {
		c.otherSSI = addressed
	} else if mni, ok := pdu.Get("calling party extension"); ok {
		c.otherMNI = uint32(mni)
	}
	return c
}

// offer presents an incoming call to the user. A group call is joined at once.
func (c *Call) offer(pdu *codec.PDU) {
	params := adapters.Params{
		"communication_type": sim.Either(c.Group, "group", "individual"),
		"hook_method":        sim.Either(c.Hook, "hook", "direct"),
		"simplex_duplex":     sim.Either(c.Duplex, "duplex", "simplex"),
	}
	if ssi, ok := pdu.Get("calling party ssi"); ok {
		params["calling_party_ssi"] = int(ssi)
	}
	if mni, ok := pdu.Get("calling party extension"); ok {
		params["calling_party_extension"] = int(mni)
	}
	c.Indicate("TNCC-SETUP indication", params)
	c.notify(pdu)
	if c.Group {
		c.activate(pdu)
	} else if c.t.Does(respondsUnasked) && len(c.t.calls) == 1 && len(pdu.SS) == 0 {
		_ = c.respond(nil) // It never refuses.
	}
}

func (c *Call) notify(pdu *codec.PDU) {
	notification, ok := pdu.Get("notification indicator")
	if !ok {
		return
	}
	if c.t.Does(notifies) {
		c.Indicate("TNCC-NOTIFY indication", adapters.Params{"notification_indicator": int(notification)})
	}
	for _, s := range c.t.services {
		s.Notified(c, int(notification))
	}
}

func (c *Call) progress(pdu *codec.PDU, indication string) {
	if c.State == Dialling {
		c.superviseSetup(pdu)
		c.Indicate(indication, nil)
	}
}

func (c *Call) connected(pdu *codec.PDU) {
	if c.State != Dialling {
		return
	}
	c.Duplex = pdu.Value("simplex/duplex selection") == 1
	c.owner = pdu.Value("call ownership") == 1
	c.activate(pdu)
	c.Indicate("TNCC-SETUP confirm", nil)
}

func (c *Call) acknowledged(pdu *codec.PDU) {
	if c.State == Answered {
		c.activate(pdu)
		c.Indicate(sim.Either(c.Hook, "TNCC-COMPLETE confirm", "TNCC-COMPLETE indication"), nil)
	}
}

// updated takes D-INFO and D-CALL RESTORE.
func (c *Call) updated(pdu *codec.PDU) {
	if id := sim.Int(pdu, "new call identifier"); id != 0 {
		c.ID = id
	}
	if owner, ok := pdu.Get("call ownership"); ok {
		c.owner = owner == 1
	}
	c.superviseSetup(pdu)
	if c.State != Active {
		return
	}
	if pdu.Value("reset call time-out timer") == 1 {
		c.superviseLength(pdu)
	}
	if grant, ok := pdu.Get("transmission grant"); ok && c.parkedBy == nil && c.talking != (grant == sim.Granted) {
		c.setTalking(grant == sim.Granted)
	}
}

// granted takes the PDUs that say who may talk.
func (c *Call) granted(pdu *codec.PDU) {
	if c.State != Active || c.parkedBy != nil {
		return
	}
	grant, ok := pdu.Get("transmission grant")
	c.setTalking(ok && grant == sim.Granted)
	params := adapters.Params{}
	if ok {
		params["transmission_grant"] = int(grant)
	}
	c.Indicate(sim.Either(c.talking, "TNCC-TX confirm", "TNCC-TX indication"), params)
}

func (c *Call) paused(*codec.PDU) {
	c.length.Stop()
	c.talk.Stop()
}

func (c *Call) continued(pdu *codec.PDU) {
	if c.State == Active {
		c.superviseLength(pdu)
		c.setTalking(c.talking && pdu.Value("continue") == 1)
	}
}

// released takes the SwMI's clearing, in any state (14.5.1.3.3).
func (c *Call) released(pdu *codec.PDU) {
	cause := pdu.Value("disconnect cause")
	if pdu.Name == "D-DISCONNECT" && !c.Group {
		f, _ := pdu.Field("disconnect cause")
		c.t.SendPDU(c.PDU("U-RELEASE").Set("disconnect cause", sim.Either(f.Reserved(), sim.CauseUnknown, cause)), sim.Rider{})
	}
	c.end(int(cause))
}
