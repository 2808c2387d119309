package reference_test

import (
	"maps"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// This file is the storm's information flows. Random ones would seldom get past
// a first request, so most follow from what was last heard, and repeat its values.

// heard is a flow or a primitive from the reference, and where it went.
type heard struct {
	address
	adapters.Flow
}

// sequels are what may well come after a flow or a primitive.
var sequels = map[string][]string{
	"CCBS-CALL-INFORMATION-RETENTION": {"CCBS-REQUEST"},
	"CCBS-MONITOR":                    {"CCBS-MONITOR-ACK", "CCBS-MONITOR-ACK", "CCBS-FREE-NOTIFICATION", "CCBS-FREE-NOTIFICATION"},
	"CCBS-MONITOR-ACK":                {"CCBS-CCBSI", "CCBS-SUSPEND-COMPLETION", "CCBS-RESUME-COMPLETION", "CCBS-CANCELLATION"},
	"CCBS-RECALL":                     {"CCBS-RECALL-ACCEPTED"},
	"CCBS-REQUEST":                    {"CCBS-REQUEST-ACK"},

	"TNSS-CCBS-CALL-INFORMATION-RETENTION indication": {"TNSS-CCBS-REQUEST request"},
	"TNSS-CCBS-REQUEST confirm":                       {"TNSS-CCBS-RECALL-ACCEPTED request"},
}

func (s *storm) hear(m adapters.Message) {
	for _, f := range append(slices.Clone(m.Flows), adapters.Flow{Name: m.Name, Params: m.Params}) {
		if f.Name == "CCBS-REQUEST-ACK" && f.Params.Has("ccbsi") {
			s.userB[f.Params.Int("ccbsi")] = f.Params.Int("user_b_ssi")
		}
		if sequels[f.Name] != nil {
			s.heard = append(s.heard, heard{address{ssi: m.SSI, peer: m.Peer}, f})
		}
	}
}

// flow returns a flow on one of its carriers, or a primitive that leads to one.
func (s *storm) flow() adapters.Message {
	m := s.signal(adapters.OpFlow)
	to := address{ssi: m.SSI, peer: "north"}
	if len(s.heard) > 0 && s.IntN(2) > 0 {
		h := pick(s, s.heard[max(0, len(s.heard)-2):]...)
		to, m.Name = h.address, pick(s, sequels[h.Name]...)
		signal := vocabulary.Lookup(adapters.OpFlow, m.Name)
		if signal == nil {
			signal = vocabulary.Lookup(adapters.OpPrimitive, m.Name)
		}
		m.Op, m.Params = signal.Kind, s.params(signal.Params)
		maps.Copy(m.Params, h.Params)
	}
	if m.Op == adapters.OpPrimitive {
		return m
	}
	m.SSI = to.ssi
	return s.route(m, to.peer)
}

// route sends a flow the way that its declaration says.
func (s *storm) route(alone adapters.Message, peer string) adapters.Message {
	p, route := alone.Params, vocabulary.Lookup(alone.Op, alone.Name).Route
	m := adapters.Message{Op: adapters.OpISI, Peer: peer, PSS1: "FACILITY", Flows: []adapters.Flow{{Name: alone.Name, Params: p}}}
	switch {
	case route.ISI && route.Alone:
		return m
	case route.ISI:
		m.PSS1, m.Name, m.Link = "SETUP", "SETUP", "f"+s.now.String()
		m.Params = rt.ISISetup(p.Int("user_a_ssi"), p.Int("user_a_extension"), p.Int("user_b_ssi"), p.Int("user_b_extension"))
		return m
	case route.Alone:
		return alone
	}
	pdu := rt.Dial(uint64(s.userB[p.Int("ccbsi")]))
	if carrier := pick(s, route.Carriers...); carrier != pdu.Name {
		pdu = rt.PDU(carrier, s.recent(s.calls, address{id: 3}).id)
	}
	bits, _ := s.lines.Codec.Encode(pdu) // Its elements all fit.
	return adapters.Message{Op: adapters.OpAir, SSI: alone.SSI, Bits: bits.Len(), Hex: bits.Hex(), Flows: m.Flows}
}
