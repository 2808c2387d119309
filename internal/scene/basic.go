package scene

// This file is the basic call in either role. A terminal under test is Alice.

// SetupOf describes the message that starts a call, for a case to add to.
func (s *Scene) SetupOf(c *Call) Msg {
	switch {
	case !s.Terminal():
		return s.setupToSwMI(c)
	case c.Caller == s.parties[0]:
		return M(TheUser, "TNCC-SETUP request").On(c.Name).WithParams(c.setupParams())
	}
	return M(TheSwMI, "D-SETUP").On(c.Name).
		Where("calling party type identifier", "ssi").Where("calling party ssi", c.Caller.SSI)
}

// Ring takes a call as far as its called party, who has not yet responded.
func (s *Scene) Ring(c *Call) {
	switch {
	case !s.Terminal():
		s.Send(s.SetupOf(c))
		s.ExpectOffer(c)
	case c.Caller == s.parties[0]:
		s.requestCall(c)
	default:
		s.offerCall(c)
	}
}

// Accept has the called party of a ringing call answer it.
func (s *Scene) Accept(c *Call) {
	switch {
	case !s.Terminal():
		s.answerInSwMI(c)
	case c.Caller == s.parties[0]:
		s.connectOutgoing(c)
	default:
		s.acceptCall(c)
	}
}

// Connect sets a call up from start to end.
func (s *Scene) Connect(c *Call) {
	s.Ring(c)
	if !s.Terminal() && c.Hook && c.Called.Number == "" {
		s.Alert(c)
	}
	s.Accept(c)
}

// Clear has one party clear a call, and expects it to end for both. That also
// shows that the IUT still had the call, under the identifiers that the scene has.
func (s *Scene) Clear(party, call string) {
	c := s.Dialled(call)
	switch {
	case s.Terminal() && (party == TheUser || party == Users[0]):
		s.userClears(c)
	case s.Terminal():
		s.swmiClears(c)
	default:
		s.Hangup(party, call)
		if other := c.Other(party); other.Number == "" && !c.Group() {
			s.Expect(s.Clearing(other.Name, call))
		}
	}
}
