package scene

import (
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// This file is the basic service around a SwMI under test. A party may be
// local, at a peer, or external.

// setupToSwMI describes the caller's set-up.
func (s *Scene) setupToSwMI(c *Call) Msg {
	if c.Caller.At != "" {
		params := c.setupParams()
		params["calling_party_ssi"], params["calling_party_extension"] = c.Caller.SSI, c.Caller.MNI
		params["called_party_extension"] = c.Called.MNI
		return M(c.Caller.At, "SETUP").On(c.Name).WithParams(params)
	}
	m := M(c.Caller.Name, "U-SETUP").On(c.Name).Where("called party ssi", c.Called.SSI)
	if c.Called.MNI != s.cast.home {
		m = m.Where("called party type identifier", "tsi").Where("called party extension", c.Called.MNI)
	}
	if c.Called.Number != "" {
		m = m.Where("external subscriber number digit", strings.Split(c.Called.Number, ""))
	}
	return m
}

// Offer describes the SwMI offering a call to its called party.
func (s *Scene) Offer(c *Call) Msg {
	if c.Called.At != "" {
		return M(c.Called.At, "SETUP").On(c.Name).Where("called party ssi", c.Called.SSI)
	}
	return M(c.Called.Name, "D-SETUP").On(c.Name)
}

// ExpectOffer expects the call to reach its called party, and notes which
// hook method it asks for. A group's members may hear of it in any way, and
// again for late entry.
func (s *Scene) ExpectOffer(c *Call) {
	switch {
	case c.Called.Number != "":
	case c.Group() && c.Called.At == "":
		for _, name := range []string{TheGroup, Users[0], Users[1], Users[2]} {
			s.Allow(tester.Unlimited, M(name, "D-SETUP", "D-RELEASE").Where(callIdentifier, s.notIndividual(name)))
		}
	default:
		offer := s.Expect(s.Offer(c)).Head
		c.Hook = offer.Text(hookMethod) == "1" || offer.Text("hook method") == "hook"
	}
}

// notIndividual wants the identifier of none of a party's individual calls,
// in a PDU that is not for a new one.
func (s *Scene) notIndividual(party string) tester.Want {
	return Satisfying("that of the group call", func(e *tester.Event, _ []tester.Field) bool {
		id, _ := e.Head.Int(callIdentifier)
		call, _ := s.legWith(party, id)
		service, offered := e.Head.Int(basicService)
		return (call == nil || call.Group()) && (!offered || service>>2&3 != 0)
	})
}

// Alert has the called party alert its user.
func (s *Scene) Alert(c *Call) {
	if c.Called.At != "" {
		s.Answer(M(c.Called.At, "ALERTING").On(c.Name))
	} else {
		s.Answer(M(c.Called.Name, "U-ALERT").On(c.Name))
	}
}

// answerInSwMI has the called party answer, and expects both ends connected.
func (s *Scene) answerInSwMI(c *Call) {
	local := false
	switch {
	case c.Called.Number != "":
		s.External(c.Called.Name, "answer")
	case c.Called.At != "":
		s.Answer(M(c.Called.At, "CONNECT").On(c.Name))
	case !c.Group():
		s.Answer(M(c.Called.Name, "U-CONNECT").On(c.Name))
		local = true
	}
	s.ExpectConnected(c)
	if local {
		s.Expect(M(c.Called.Name, "D-CONNECT ACKNOWLEDGE").On(c.Name))
	}
}

// ExpectConnected expects the caller to hear that the call is answered.
func (s *Scene) ExpectConnected(c *Call) {
	if c.Caller.At == "" {
		s.Expect(M(c.Caller.Name, "D-CONNECT").On(c.Name))
		return
	}
	s.Expect(s.Connection(c.Caller.At).On(c.Name))
	s.Answer(M(c.Caller.At, "CONNECT ACKNOWLEDGE").On(c.Name))
}

// Connection describes the SwMI telling a peer that a call is answered. PSS1
// CONNECT answers the peer's SETUP, once; after that only FACILITY is left.
func (s *Scene) Connection(peer string) Msg {
	return M(peer, "CONNECT").Where(tester.PSS1Message, Satisfying("CONNECT if the link's SETUP is unanswered, and else FACILITY",
		func(e *tester.Event, _ []tester.Field) bool {
			unanswered := false
			for _, before := range s.Events() {
				if m := before.Message; before.Number < e.Number && m.Peer == e.Message.Peer && m.Link == e.Message.Link {
					unanswered = m.PSS1 == "SETUP" && !before.FromIUT || unanswered && m.PSS1 != "CONNECT"
				}
			}
			return e.Message.PSS1 == choice(unanswered, "FACILITY", "CONNECT")
		}))
}

// External has an external user do something in its call.
func (s *Scene) External(name, event string) {
	s.Control("external", adapters.Params{"number": s.Party(name).Number, "event": event})
}

// Clearing describes the SwMI ending a call for a party that is not external.
func (s *Scene) Clearing(party, call string) Msg {
	if peer := s.Party(party).At; peer != "" {
		return M(peer, "DISCONNECT").On(call)
	}
	return M(party, "D-DISCONNECT", "D-RELEASE").On(call)
}

// Hangup has one party clear a call, and expects it to end for that party.
func (s *Scene) Hangup(party, call string) {
	switch p := s.Party(party); {
	case p.Number != "":
		s.External(party, "release")
	case p.At != "":
		s.Send(M(p.At, "DISCONNECT").On(call).Where(disconnectCause, 1))
	default:
		s.Send(M(party, "U-DISCONNECT").On(call))
		if s.Call(call).Group() {
			// The SwMI may tell the group, its owner, or both in either order (14.5.2.3.1).
			if s.Expect(s.Clearing(party, call), M(TheGroup, "D-RELEASE")).Party == TheGroup {
				s.Allow(1, s.Clearing(party, call))
			}
		} else {
			s.Expect(s.Clearing(party, call))
		}
	}
}

func (s *Scene) registration(party string, kind int) Msg {
	p := s.Party(party)
	m := M(party, "U-LOCATION UPDATE DEMAND").Where(updateType, kind)
	if kind != restorationRoaming {
		m = m.Where("ssi", p.SSI).Where("address extension", p.MNI)
	}
	return m
}

// Roam has a user with calls register in the other location area, and returns
// the demand, with which the SwMI's timers start.
func (s *Scene) Roam(party string) *tester.Event {
	p := s.Party(party)
	s.Control("roam", adapters.Params{"ssi": p.SSI, "location_area": s.nextArea(p)})
	return s.register(party, restorationRoaming)
}

// Arrive has a user with calls migrate from a peer into the SwMI, and returns
// the demand.
func (s *Scene) Arrive(party string) *tester.Event {
	s.Party(party).At = ""
	return s.register(party, migratingUpdate)
}

func (s *Scene) register(party string, kind int) *tester.Event {
	demand := s.Answer(s.registration(party, kind))
	s.Expect(M(party, "D-LOCATION UPDATE ACCEPT"))
	return demand
}

// Destine tells the SwMI how a held or waiting call is to fare at its user's next move.
func (s *Scene) Destine(party, call, outcome string) {
	s.Control("location-change-outcome",
		adapters.Params{"ssi": s.Party(party).SSI, "call_identifier": s.Identifier(call, party), "outcome": outcome})
}

// Migrate tells the SwMI that a user has registered at a peer. It may release
// the user's calls in the cell that the user has left, where nobody hears it.
func (s *Scene) Migrate(party, peer string) {
	p := s.Party(party)
	for _, c := range s.calls {
		if p.At == "" && (c.Caller == p || c.Called == p) {
			s.Allow(1, s.Clearing(party, c.Name))
		}
	}
	p.At = peer
	s.Control("migrate", adapters.Params{"ssi": p.SSI, "mni": s.MNI(peer)})
}
