package scene

import (
	"fmt"
	"path"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/tester"
)

// world is a Scene as the tester sees it.
type world struct{ s *Scene }

func (w world) Setup() *adapters.Setup { return w.s.setup() }

func (w world) Party(m adapters.Message) string { return w.s.partyOf(m) }

func (w world) Observe(e *tester.Event) {
	if e.Head == nil {
		return
	}
	switch e.Message.Op {
	case adapters.OpAir:
		w.s.followAir(e)
	case adapters.OpISI:
		w.s.followISI(e)
	}
	for _, traits := range w.s.traits {
		if traits.Observe != nil {
			traits.Observe(w.s, e)
		}
	}
	if e.FromIUT && !w.s.manual[e.Head.Name] {
		w.s.reflex(e)
	}
}

func (w world) Harmless(e *tester.Event, p *tester.Part) bool {
	return w.s.harmless(e, p) || slices.ContainsFunc(w.s.traits, func(t Traits) bool {
		return t.Harmless != nil && t.Harmless(w.s, e, p)
	})
}

func (w world) Hidden(name string) bool {
	return len(name) > 4 && name[:4] == "TNSS" && slices.ContainsFunc(w.s.hidden, func(glob string) bool {
		hidden, _ := path.Match(glob, name) // Static review has checked the glob.
		return hidden
	})
}

// Tolerates lets the profile use a reserved disconnect cause for G3.
func (w world) Tolerates(v codec.Violation) bool {
	return v.Field.Name == disconnectCause && slices.Contains(
		[]string{w.s.Profile.Show("pixit.roaming_cause"), w.s.Profile.Show("pixit.migration_cause")}, fmt.Sprint(v.Field.Value))
}

// Postamble clears every call that is left, so that real equipment is idle
// for the next case.
func (w world) Postamble() {
	s := w.s
	clearing := "U-DISCONNECT"
	if s.Terminal() {
		clearing = "D-RELEASE"
	}
	for _, call := range s.calls {
		for _, leg := range call.legs {
			if leg.Known() && !leg.Cleared && leg.Party != TheGroup && (s.Terminal() || s.Party(leg.Party).At == "") {
				s.Answer(M(leg.Party, clearing).On(call.Name))
			}
		}
	}
	for _, link := range s.links {
		if !link.ended && slices.Contains(Peers, link.peer) {
			s.T.Answer(adapters.Message{
				Op: adapters.OpISI, Peer: peerKey(link.peer), Link: link.id, PSS1: "DISCONNECT", Name: "DISCONNECT",
				Params: adapters.Params{"disconnect_cause": 14},
			})
		}
	}
	s.Quiet(0)
}
