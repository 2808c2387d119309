package scene

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Send sends a stimulus. What the IUT sent before it, and no step claimed,
// is judged first.
func (s *Scene) Send(m Msg) *tester.Event { return s.T.Send(s.Build(m)) }

// Answer sends a message in the middle of an exchange, while other messages
// from the IUT may still await their steps.
func (s *Scene) Answer(m Msg) *tester.Event { return s.T.Answer(s.Build(m)) }

// Build makes the port's message, for a case that alters it before s.T.Send.
func (s *Scene) Build(m Msg) adapters.Message {
	sh, err := m.resolve(s.Role, true)
	s.check(err)
	out := adapters.Message{Op: sh.op}
	for i, f := range sh.riderForms {
		if flow := vocabulary.Lookup(adapters.OpFlow, f.name); flow != nil {
			out.Flows = append(out.Flows, adapters.Flow{Name: f.name, Params: s.params(sh, i, flow)})
		}
	}
	switch {
	case sh.op == adapters.OpISI:
		s.buildISI(sh, &out)
	case len(sh.heads) == 0 && len(out.Flows) == 1 && len(sh.riders) == 1:
		out = adapters.Message{Op: adapters.OpFlow, SSI: s.address(sh), Name: out.Flows[0].Name, Params: out.Flows[0].Params}
	case len(sh.heads) == 0:
		s.check(errors.New("an SS PDU to send needs a carrier"))
	case sh.op == adapters.OpAir:
		out.SSI = s.address(sh)
		out.Bits, out.Hex = s.encode(s.buildPDU(sh))
	default:
		out.Name, out.Params = sh.heads[0], s.params(sh, tester.OnHead, sh.headForms[0].signals[0])
		if sh.call != "" {
			out.Params["call"] = s.handleOf(s.Call(sh.call))
		}
	}
	return out
}

// address returns the SSI of a message on the air. A terminal hears of a
// group call that it did not make under the group's.
func (s *Scene) address(sh *shape) uint32 {
	if !s.Terminal() {
		return s.Party(sh.party).SSI
	}
	if sh.call != "" {
		if call := s.Call(sh.call); call.Group() && call.Caller != s.parties[0] {
			return call.Called.SSI
		}
	}
	return s.parties[0].SSI
}

// column returns the values that a cell gives.
func (s *Scene) column(sh *shape, c cell) []string {
	var column []string
	for _, text := range c.value.alternatives[0] {
		a, _ := c.atom(text) // resolve has checked it.
		value, definite := s.evaluate(a, sh.party)
		if !definite {
			s.check(fmt.Errorf("%s has no value yet", text))
		}
		column = append(column, value)
	}
	return column
}

// params builds what the cells of one part give for a signal. The head's
// also take the notification, and the message's ready-made parameters.
func (s *Scene) params(sh *shape, part int, signal *vocabulary.Signal) adapters.Params {
	columns := map[string][]string{}
	for _, c := range sh.cells {
		if c.param != nil && c.part == part || part == tester.OnHead && sh.notification(c) {
			columns[c.name] = s.column(sh, c)
		}
	}
	params, err := signal.Build(columns)
	s.check(err)
	if part == tester.OnHead && signal != vocabulary.Facility {
		maps.Copy(params, sh.params)
	}
	return params
}

func (sh *shape) notification(c cell) bool {
	return c.part != tester.OnHead && sh.riders[c.part] == tester.Notification
}

// fill gives a PDU what the cells of one part say of its table.
func (s *Scene) fill(sh *shape, part int, pdu *codec.PDU) *codec.PDU {
	for _, c := range sh.cells {
		own := c.part == part && c.table == pdu.Name
		if !own && (part != tester.OnHead || !sh.notification(c) || sdus[pdu.Name] != "") {
			continue
		}
		pdu.Delete(c.name)
		for _, value := range s.column(sh, c) {
			if value != absent {
				n, err := strconv.ParseUint(value, 10, 64)
				s.check(err)
				pdu.Add(c.name, n)
			}
		}
	}
	return pdu
}

func (s *Scene) buildPDU(sh *shape) *codec.PDU {
	outer := s.fill(sh, tester.OnHead, s.carrier(sh, sh.heads[0]))
	inner := outer
	if name := sdus[outer.Name]; name != "" {
		if sh.call == "" && len(sh.riders)+len(sh.pdus) > 0 {
			name = name[:2] + "FACILITY" // Call unrelated SS PDUs need no call to restore (W4).
		}
		inner = s.fill(sh, tester.OnHead, s.carrier(sh, name))
		outer.Carrying(inner)
	}
	for i, f := range sh.riderForms {
		if len(f.tables) > 0 && f.tables[0].SS {
			inner.With(s.fill(sh, i, codec.Make(f.name)))
		}
	}
	inner.With(sh.pdus...)
	return outer
}

func (s *Scene) encode(pdu *codec.PDU) (bits int, hex string) {
	b, err := s.Codec.Encode(pdu)
	s.check(err)
	return b.Len(), b.Hex()
}

func (s *Scene) buildISI(sh *shape, out *adapters.Message) {
	out.Peer, out.PSS1 = peerKey(sh.party), "FACILITY"
	if len(sh.heads) > 0 {
		out.PSS1 = strings.TrimPrefix(sh.heads[0], tester.PSS1)
		if signal := vocabulary.Lookup(adapters.OpISI, sh.heads[0]); signal != nil {
			out.Name, out.Params, out.PSS1 = signal.Name, s.params(sh, tester.OnHead, signal), ""
			if len(signal.PSS1) > 0 {
				out.PSS1 = signal.PSS1[0]
			}
		}
		if len(sh.headForms[0].tables) > 0 {
			out.Bits, out.Hex = s.encode(s.fill(sh, tester.OnHead, codec.Make(out.Name)))
		}
	}
	if len(sh.pss1) > 0 {
		out.PSS1 = sh.pss1[0]
	}
	if sh.call != "" {
		out.Link = s.linkToSend(sh, out.PSS1)
	}
	for i, f := range sh.riderForms {
		if slices.Contains(f.signals, apduSignal) {
			out.ROSE = append(out.ROSE, s.buildAPDU(sh, i, out))
		}
	}
	for _, pdu := range sh.pdus {
		apdu := adapters.APDU{Type: adapters.Invoke, InvokeID: s.invokeID(adapters.Invoke, out)}
		apdu.Bits, apdu.Hex = s.encode(pdu)
		out.ROSE = append(out.ROSE, apdu)
	}
	if len(out.ROSE) > 0 {
		out.Facility = adapters.Params{"source_entity": "endPINX", "destination_entity": "endPINX"}
		maps.Copy(out.Facility, s.params(sh, tester.OnHead, vocabulary.Facility))
	}
}

func (s *Scene) linkToSend(sh *shape, pss1 string) string {
	links := s.Links(sh.call, sh.party)
	switch {
	case pss1 == "SETUP":
		return s.openLink(s.Call(sh.call), sh.party)
	case len(links) == 0:
		s.check(fmt.Errorf("call %s has no link with %s", sh.call, sh.party))
	case sh.which == OriginalLink:
		return links[0]
	}
	return links[len(links)-1]
}

// buildAPDU makes an SS PDU an invoke, unless the case says otherwise.
func (s *Scene) buildAPDU(sh *shape, part int, out *adapters.Message) adapters.APDU {
	f := sh.riderForms[part]
	apdu := adapters.APDU{Type: f.signals[0].Name, Params: s.params(sh, part, f.signals[0])}
	given := s.params(sh, part, apduSignal)
	if given.Has(tester.APDUType) {
		apdu.Type = given.Text(tester.APDUType)
	}
	if apdu.InvokeID = given.Int(tester.InvokeID); !given.Has(tester.InvokeID) {
		apdu.InvokeID = s.invokeID(apdu.Type, out)
	}
	if len(f.tables) > 0 {
		apdu.Bits, apdu.Hex = s.encode(s.fill(sh, part, codec.Make(f.name)))
	}
	return apdu
}
