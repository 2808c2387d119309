package parked

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// The PDUs that prepare call restoration: in a SwMI that is new to the call,
// in the one at its other end, and in one on its path.
const (
	Prepare     = "CALL RESTORE PREPARE"
	EndPrepare  = "END CALL RESTORE PREPARE"
	PathPrepare = "PATH CALL RESTORE PREPARE"
)

var prepares = []string{Prepare, EndPrepare, PathPrepare}

const prepared = "CALL RESTORE PREPARED"

// preparation describes the SwMI handing a user's side of a call to a peer.
// It may have noticed that the call already passes that peer, and need not.
func preparation(s *scene.Scene, user, call, peer string) scene.Msg {
	m := scene.M(peer, Prepare)
	if links := s.Links(call, peer); len(links) > 0 {
		m = scene.M(peer, prepares...).Where("original link", scene.Satisfying("absent, or a link of call "+call,
			func(_ *tester.Event, link []tester.Field) bool {
				return len(link) == 0 || slices.Contains(links, link[0].Value)
			}))
	}
	p, c := s.Party(user), s.Call(call)
	return m.In("SETUP").On(call).
		Where("ssi", p.SSI).Where("extension", p.MNI).Where("call identifier", s.Identifier(call, user)).
		Where("calling", c.Caller == p).Where("simplex duplex", mode(c))
}

func mode(c *scene.Call) string {
	if c.Duplex {
		return "duplex"
	}
	return "simplex"
}

// ExpectHandOver expects the old SwMI to offer one of a user's count calls to
// the new one (5.4.2.1.1.3).
func (v Service) ExpectHandOver(s *scene.Scene, user, call, peer string, count int) {
	s.Expect(preparation(s, user, call, peer).With(v.migration()).Where(v.Count, count).Where(tester.APDUType, adapters.Invoke))
}

// ExpectProfile expects a home SwMI that exchanges profiles to send that of a
// user who has migrated (5.6.2.2). It reports whether one was due.
func ExpectProfile(s *scene.Scene, user, peer string) bool {
	p := s.Party(user)
	if !s.Profile.Bool("swmi.isimm") || p.MNI != s.Setup.MNI {
		return false
	}
	services := cmp.Or(strings.Join(slices.Sorted(maps.Keys(p.Services)), ", "), "absent")
	s.Expect(scene.M(peer, "PROFILE").Where("ssi", p.SSI).Where("extension", p.MNI).
		Where("profile type", "individual").Where("services", services+" in any order"))
	return true
}

func (v Service) acceptance(peer, call string) scene.Msg {
	return scene.M(peer, prepared).In("CONNECT").On(call).With(v.migrationAck()).Where(tester.APDUType, adapters.ReturnResult)
}

// AcceptHandOver answers the old SwMI as a new one that keeps the call.
func (v Service) AcceptHandOver(s *scene.Scene, peer, call string) {
	s.Answer(v.acceptance(peer, call))
}

// misanswerHandOver acknowledges an invoke that the old SwMI has not made.
func (v Service) misanswerHandOver(s *scene.Scene, peer, call string) {
	var used []int
	for _, e := range s.Events() {
		for _, apdu := range e.Message.ROSE {
			used = append(used, apdu.InvokeID)
		}
	}
	id := 1
	for slices.Contains(used, id) {
		id++
	}
	s.Send(v.acceptance(peer, call).Where(tester.InvokeID, id))
	s.Allow(1, scene.M(peer, "PSS1 FACILITY", "PSS1 DISCONNECT", "PSS1 RELEASE").On(call).With("ROSE reject"))
}

// HandIn offers the SwMI one of the count calls of a user who migrates into
// it. It leaves unjudged what has come so far, such as a partial report.
func (v Service) HandIn(s *scene.Scene, peer, user, call, pdu string, count int) {
	offer := s.Answer(offering(s, peer, user, call, pdu).With(v.migration()).Where(v.Count, count))
	state := scene.State[arrivals](s)
	state.calls, state.unreported = append(state.calls, call), append(state.unreported, offer)
}

// offering describes a peer handing a user's side of a call to the SwMI.
func offering(s *scene.Scene, peer, user, call, pdu string) scene.Msg {
	p, c := s.Party(user), s.Call(call)
	links := s.Links(call, peer)
	if c.Caller == nil || (pdu != Prepare && len(links) == 0) {
		s.Errorf("the case is faulty: call %s is not on a path that suits %s", call, pdu)
	}
	other := c.Other(user)
	params := adapters.Params{
		"ssi": p.SSI, "extension": p.MNI, "call_identifier": s.Identifier(call, user), "calling": c.Caller == p,
		"simplex_duplex": mode(c), "other_party_ssi": other.SSI, "other_party_extension": other.MNI,
	}
	if pdu != Prepare {
		params["original_link"] = links[0]
	}
	return scene.M(peer, pdu).On(call).WithParams(params)
}

// arrivals is what has been handed to the SwMI.
type arrivals struct {
	calls []string
	// unreported has each MIGRATION of a move whose reports are yet to be judged.
	unreported []*tester.Event
}

// Arrived reports whether a call was handed to the SwMI in a migration.
func Arrived(s *scene.Scene, call string) bool {
	return slices.Contains(scene.State[arrivals](s).calls, call)
}

// ExpectPrepared expects the new SwMI to acknowledge a call (5.4.3.1). The
// scene holds it to the invoke identifier.
func (v Service) ExpectPrepared(s *scene.Scene, call, peer string) {
	s.ExpectWithin(s.Profile.Duration(v.Delay)+s.ResponseTime(), v.acceptance(peer, call))
}
