package ms

import (
	"errors"
	"fmt"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/reference/sim"
)

// requests are the user's TNCC primitives on a call that exists.
var requests = map[string]func(*Call, adapters.Params) error{
	"TNCC-SETUP response":   (*Call).respond,
	"TNCC-COMPLETE request": (*Call).complete,
	"TNCC-TX request":       (*Call).transmit,
	"TNCC-RELEASE request":  (*Call).release,
}

// Dial makes a call with the parameters of TNCC-SETUP request.
func (t *Terminal) Dial(p adapters.Params, r sim.Rider) (*Call, error) {
	return t.DialService(sim.BasicService(p.Int("circuit_mode"), p.Text("communication_type") == "group"), p, r)
}

// DialService is Dial with the basic service information given whole.
func (t *Terminal) DialService(basicService uint64, p adapters.Params, r sim.Rider) (*Call, error) {
	c := &Call{
		t: t, Handle: p.Int("call"), owner: true, basicService: basicService,
		Hook:     p.Text("hook_method") == "hook",
		Duplex:   p.Text("simplex_duplex") == "duplex",
		otherSSI: uint32(p.Int("called_party_ssi")), otherMNI: t.MNI,
	}
	if p.Has("called_party_extension") {
		c.otherMNI = uint32(p.Int("called_party_extension"))
	}
	_, c.Group = sim.SplitBasicService(basicService)
	if err := t.checkDial(c, p.Text("external_number")); err != nil {
		return nil, err
	}
	pdu := codec.Make("U-SETUP").
		Set("area selection", uint64(p.Int("area_selection"))).
		Set("hook method selection", sim.Bit(c.Hook)).
		Set("simplex/duplex selection", sim.Bit(c.Duplex)).
		Set("basic service information", c.basicService).
		Set("request to transmit/send data", 0).
		Set("call priority", uint64(p.Int("call_priority"))).
		Set("clir control", 3*sim.Bit(p.Bool("clir")))
	sim.SetParty(pdu, "called party", c.otherSSI, c.otherMNI, t.MNI)
	sim.AddNumber(pdu, p.Text("external_number"))
	t.calls = append(t.calls, c)
	t.SendPDU(pdu, r)
	c.phase = t.After(t303, c.timeOut)
	return c, nil
}

func (t *Terminal) checkDial(c *Call, number string) error {
	switch {
	case t.byHandle(c.Handle) != nil:
		return fmt.Errorf("the handle %d is in use", c.Handle)
	case t.unnumbered() != nil:
		return errors.New("another call still awaits its identifier") // 14.5.6.4
	case sim.Dialled(number) != number:
		return fmt.Errorf("%q is not an external number of up to 24 digits", number)
	case c.Group:
		return t.Need("ms.group_calls")
	case c.Duplex:
		return t.Need("ms.duplex")
	}
	return nil
}

// unnumbered returns the outgoing call that has no identifier yet, or nil.
func (t *Terminal) unnumbered() *Call {
	return t.find(func(c *Call) bool { return c.ID == 0 && c.State == Dialling })
}

// Alert sends U-ALERT for a call that is offered.
func (c *Call) Alert(r sim.Rider) {
	c.State, c.Hook = Alerting, true
	c.t.SendPDU(c.answerPDU("U-ALERT"), r)
}

// Answer sends U-CONNECT for a call that is offered or alerting.
func (c *Call) Answer(r sim.Rider) {
	c.State, c.parkedBy = Answered, nil
	c.t.SendPDU(c.answerPDU("U-CONNECT").Set("hook method selection", sim.Bit(c.Hook)), r)
	c.t.Restart(&c.phase, t301, c.timeOut)
}

func (c *Call) answerPDU(name string) *codec.PDU {
	pdu := c.PDU(name).Set("simplex/duplex selection", sim.Bit(c.Duplex))
	if c.t.Does(sim.OptionalElements) {
		pdu.Set("basic service information", c.basicService)
	}
	return pdu
}

// respond is the user's first response to an incoming call. A terminal may
// answer by the other hook method than the one offered (14.5.1.1.1).
func (c *Call) respond(adapters.Params) error {
	switch {
	case c.State != Offered:
	case c.Hook && c.t.Does(directOnly) && !c.t.Busy(c):
		c.Hook = false
		c.Answer(sim.Rider{})
	case c.Hook:
		c.Alert(sim.Rider{})
	case c.t.Does(hookOnly):
		c.Alert(sim.Rider{})
		c.Answer(sim.Rider{})
	default:
		c.Answer(sim.Rider{})
	}
	return nil
}

func (c *Call) complete(adapters.Params) error {
	switch c.State {
	case Offered, Alerting:
		if s, ok := c.parkedBy.(Accepter); !ok || s.Accept(c) {
			c.Answer(sim.Rider{})
		}
	case Dialling, Disconnecting:
		return errors.New("the call is not one to answer")
	}
	return nil
}

func (c *Call) transmit(p adapters.Params) error {
	switch {
	case c.State != Active || c.parkedBy != nil:
		return errors.New("the call is not active")
	case p.Text("transmission") == "demand":
		c.SendDemand(sim.Rider{})
	default:
		c.cease()
	}
	return nil
}

func (c *Call) release(adapters.Params) error {
	c.leaving = true
	refusal := c.State == Offered || c.State == Alerting
	c.Disconnect(sim.Either(refusal, sim.CauseRejected, sim.CauseUserRequested), sim.Rider{})
	return nil
}
