package scene

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file is the basic service around a terminal under test.

// Between names a call's two parties, before it is set up. An individual
// call uses hook signalling unless the IUT prefers otherwise.
func (s *Scene) Between(call, caller, called string) *Call {
	c := s.Call(call)
	c.Caller, c.Called, c.Hook = s.Party(caller), s.Party(called), called != TheGroup
	return c
}

// choice returns one of two words of the vocabulary.
func choice(second bool, words ...string) string { return words[bit(second)] }

// setupParams are those that TNCC-SETUP request and the ISI's SETUP share.
func (c *Call) setupParams() adapters.Params {
	params := adapters.Params{
		"called_party_ssi":   c.Called.SSI,
		"communication_type": choice(c.Group(), "individual", "group"),
		"hook_method":        choice(c.Hook, "direct", "hook"),
		"simplex_duplex":     choice(c.Duplex, "simplex", "duplex"),
	}
	if c.Called.Number != "" {
		params["external_number"] = c.Called.Number
	}
	return params
}

// requestCall has the terminal's user ask for the call, which the SwMI takes on.
func (s *Scene) requestCall(c *Call) {
	s.Send(s.SetupOf(c))
	setup := s.Expect(M(TheSwMI, "U-SETUP").Where("called party ssi", c.Called.SSI))
	c.Hook = setup.Head.Text(hookMethod) == "1"
	s.Answer(M(TheSwMI, "D-CALL PROCEEDING").On(c.Name))
}

func (s *Scene) connectOutgoing(c *Call) {
	s.Answer(M(TheSwMI, "D-CONNECT").On(c.Name))
	s.Expect(M(TheUser, "TNCC-SETUP confirm").On(c.Name))
}

// offerCall has the SwMI offer the call, which the terminal shows to its user.
func (s *Scene) offerCall(c *Call) {
	s.Send(s.SetupOf(c))
	s.Expect(M(TheUser, "TNCC-SETUP indication").On(c.Name))
}

// acceptCall has the user answer. A terminal with direct set-up only skips
// the alerting (EN 300 392-2, 14.5.1.1.1).
func (s *Scene) acceptCall(c *Call) {
	s.Answer(M(TheUser, "TNCC-SETUP response").On(c.Name))
	if c.Group() {
		return
	}
	connect := M(TheSwMI, "U-CONNECT").On(c.Name)
	if s.Expect(connect, M(TheSwMI, "U-ALERT").On(c.Name)).Alternative == 1 {
		s.Answer(M(TheUser, "TNCC-COMPLETE request").On(c.Name))
		s.Expect(connect)
	}
	s.Answer(M(TheSwMI, "D-CONNECT ACKNOWLEDGE").On(c.Name))
}

// Released describes the terminal telling its user that a call has ended.
func Released(call string) Msg { return M(TheUser, "TNCC-RELEASE indication").On(call) }

// userClears has the terminal's user clear a call (14.5.1.3.1).
func (s *Scene) userClears(c *Call) {
	s.Send(M(TheUser, "TNCC-RELEASE request").On(c.Name))
	s.Allow(1, M(TheUser, "TNCC-RELEASE confirm", "TNCC-RELEASE indication").On(c.Name))
	if c.Group() && c.Caller != s.parties[0] {
		s.Allow(1, M(TheSwMI, "U-DISCONNECT").On(c.Name))
		return
	}
	s.Expect(M(TheSwMI, "U-DISCONNECT").On(c.Name).Where(disconnectCause, "anything but invalid call identifier"))
}

// swmiClears clears a call towards the terminal (14.5.1.3.3). Only a terminal
// that has the call, under that identifier, answers so.
func (s *Scene) swmiClears(c *Call) {
	if c.Group() {
		s.Send(M(TheSwMI, "D-RELEASE").On(c.Name))
	} else {
		s.Send(M(TheSwMI, "D-DISCONNECT").On(c.Name))
		s.Expect(M(TheSwMI, "U-RELEASE").On(c.Name))
	}
	s.Expect(Released(c.Name))
}

// SelectCell moves the terminal to the other location area of its network,
// or to a peer's. It then registers: see Registration.
func (s *Scene) SelectCell(peer string) {
	params := adapters.Params{"location_area": s.nextArea(s.parties[0])}
	if peer == "" {
		s.Control("roam", params)
		return
	}
	s.serving = s.MNI(peer)
	params["mni"] = s.serving
	s.Control("migrate", params)
}

// MoveTerminal is SelectCell, and the registration that follows, which must
// not be of the other kind of move.
func (s *Scene) MoveTerminal(peer string) {
	s.SelectCell(peer)
	other := choice(peer != "", "migrating or service restoration migrating", "roaming or service restoration roaming")
	s.Expect(Registration().Where(updateType, "anything but "+other))
	s.AcceptRegistration()
}

func (s *Scene) nextArea(p *Party) int {
	p.roamed = !p.roamed
	return s.cast.areas[bit(p.roamed)]
}

// Registration describes the terminal's demand to register after a move.
func Registration() Msg { return M(TheSwMI, "U-LOCATION UPDATE DEMAND") }

// AcceptRegistration answers the terminal's last demand to register.
func (s *Scene) AcceptRegistration() *tester.Event {
	const migrating = 1
	kind := 0
	for _, e := range s.Events() {
		if e.FromIUT && e.Head != nil && e.Head.Is("U-LOCATION UPDATE DEMAND") {
			kind, _ = e.Head.Int(updateType)
		}
	}
	if kind == migrating {
		kind = migratingUpdate // One accept type serves both kinds of migration (table 16.68).
	}
	return s.Answer(acceptance(kind))
}

func acceptance(kind int) Msg {
	return M(TheSwMI, "D-LOCATION UPDATE ACCEPT").Where("location update accept type", kind)
}
