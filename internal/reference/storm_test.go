package reference_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// FuzzStorm sends a reference a long run of messages that are plausible but in
// no sensible order. It must not panic, all that it sends must be well formed,
// and a twin must send the same. The messages come from the codec's tables and
// the vocabulary, so a new service is covered as it is declared.
func FuzzStorm(f *testing.F) {
	for seed := range uint64(90) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		s := &storm{Rand: rand.New(rand.NewPCG(seed, 0)), role: []string{"ms", "swmi", "swmi"}[seed%3]}
		profile, variants := s.equipment(seed)
		s.run(t, profile, variants, world(), s.next)
	})
}

func (s *storm) run(t *testing.T, profile *proforma.Profile, variants []string, setup *adapters.Setup, next func() adapters.Message) {
	s.userB = map[int]int{}
	s.lines = rt.NewTranscriber(t, profile, s.role)
	var twins [2]adapters.IUT
	for i := range twins {
		var err error
		if twins[i], err = reference.New(profile, variants...); err != nil {
			t.Fatal(err)
		}
	}
	m := adapters.Message{Op: adapters.OpReset, Role: s.role, Setup: setup}
	for range 400 {
		out := twins[0].Handle(m)
		if again := twins[1].Handle(m); !reflect.DeepEqual(out, again) {
			t.Fatalf("%+v causes both %+v and %+v", m, out, again)
		}
		s.learn(out)
		m = next()
	}
}

// world has the terminal, and every user but Carol, subscribe to each service.
func world() *adapters.Setup {
	setup := rt.Setup()
	setup.Services = map[string]adapters.Params{"hold": {}, "cw": {}, "ccbs": {}, "cad": {}}
	for i, s := range setup.Subscribers {
		if s.SSI != rt.Carol {
			setup.Subscribers[i].Services = setup.Services
		}
	}
	return setup
}

// address is a call as one party knows it, or a link.
type address struct {
	ssi        uint32
	id         uint64
	peer, link string
}

type storm struct {
	*rand.Rand
	role         string
	lines        *rt.Transcriber
	now          time.Duration
	calls, links []address
	heard        []heard
	userB        map[int]int // by CCBSI
}

func pick[T any](s *storm, from ...T) T { return from[s.IntN(len(from))] }

// recent picks one of the last few addresses, and now and then the fallback.
func (s *storm) recent(known []address, fallback address) address {
	return pick(s, append(slices.Clone(known[max(0, len(known)-5):]), fallback)...)
}

func (s *storm) equipment(seed uint64) (profile *proforma.Profile, variants []string) {
	profile, _ = proforma.Builtin(pick(s, "reference", "reference", "delayed-restore"))
	if s.IntN(4) == 0 {
		profile = proforma.Random(seed)
	}
	for _, v := range reference.Variants() {
		if s.IntN(5) == 0 {
			variants = append(variants, v.Name)
		}
	}
	return profile, variants
}

func (s *storm) learn(out []adapters.Message) {
	for _, m := range out {
		s.lines.Line(m)
		s.hear(m)
		switch {
		case m.Op == adapters.OpIdle:
			s.now = m.Time()
		case m.Op == adapters.OpISI && m.Link != "" && m.PSS1 != "DISCONNECT":
			s.links = append(s.links, address{peer: m.Peer, link: m.Link})
		case m.Op == adapters.OpAir:
			pdu := s.lines.Decode(m)
			ids := pdu.All("call identifier")
			for _, ss := range pdu.SS {
				ids = append(ids, ss.All("new call identifier")...)
			}
			for _, id := range ids {
				if pdu.Value("disconnect cause") == 0 {
					s.calls = append(s.calls, address{ssi: m.SSI, id: id})
				}
			}
		}
	}
}

func (s *storm) next() adapters.Message {
	switch n := s.IntN(25); {
	case n >= 20:
		return s.flow()
	case n == 0:
		return adapters.Advance(s.now + pick(s, time.Second, 6*time.Second, 20*time.Second))
	case n == 1:
		return s.signal(pick(s, adapters.OpControl, adapters.OpControl, adapters.OpFlow))
	case n > 12 && s.role == adapters.RoleMS:
		return s.signal(adapters.OpPrimitive)
	case n > 14:
		return s.isi()
	}
	return s.air()
}

func (s *storm) user() uint32 {
	if s.role == adapters.RoleMS {
		return pick[uint32](s, rt.Alice, rt.Alice, rt.Alice, rt.Alice, rt.Alice, rt.Group)
	}
	return pick[uint32](s, rt.Alice, rt.Alice, rt.Bob, rt.Carol, rt.Nina, rt.Nina, rt.Tom, rt.Vera)
}

func (s *storm) air() adapters.Message {
	call := s.recent(s.calls, address{ssi: s.user(), id: s.Uint64N(4)})
	pdu := s.carrier(call.id)
	if pdu.Name == "U-ALERT" && s.IntN(2) == 0 {
		pdu.With(codec.Make("CW INVOKE"))
	} else if pdu.SDU == nil && !strings.Contains(pdu.Name, "LOCATION") && s.IntN(4) > 0 {
		pdu.With(s.ss())
	}
	bits, err := s.lines.Codec.Encode(pdu)
	if err != nil {
		return adapters.Message{Op: adapters.OpAir, SSI: call.ssi, Bits: 9, Hex: "zz"}
	}
	if s.IntN(20) == 0 {
		bits = bits.Flip(s.IntN(bits.Len()))
	}
	return adapters.Message{Op: adapters.OpAir, SSI: call.ssi, Bits: bits.Len(), Hex: bits.Hex()}
}

func (s *storm) carrier(id uint64) *codec.PDU {
	names := []string{"U-SETUP", "U-CONNECT", "U-CONNECT", "U-ALERT", "U-INFO", "U-INFO", "U-INFO", "U-INFO",
		"U-TX DEMAND", "U-TX CEASED", "U-DISCONNECT", "U-FACILITY", "U-RESTORE", "U-LOCATION UPDATE DEMAND"}
	if s.role == adapters.RoleMS {
		names = []string{"D-SETUP", "D-ALERT", "D-CONNECT", "D-CONNECT ACKNOWLEDGE", "D-INFO", "D-INFO", "D-INFO", "D-INFO",
			"D-TX GRANTED", "D-TX WAIT", pick(s, "D-RELEASE", "D-DISCONNECT"), "D-FACILITY", "D-RESTORE-ACK", "D-LOCATION UPDATE ACCEPT"}
	}
	switch name := pick(s, names...); name {
	case "U-SETUP":
		return pick(s, rt.Dial(uint64(s.user())), rt.Dial(uint64(s.user())), rt.Dial(rt.Group).Set("basic service information", 4),
			rt.Dial(rt.Gateway).Add("external subscriber number digit", 1))
	case "U-RESTORE":
		return rt.Restore(id)
	case "D-RESTORE-ACK":
		return codec.Make(name).Carrying(rt.PDU("D-CALL RESTORE", id))
	case "U-LOCATION UPDATE DEMAND":
		return rt.PDU(name, 0).Set("location update type", pick[uint64](s, 0, 4, 5))
	case "D-LOCATION UPDATE ACCEPT":
		return rt.PDU(name, 0).Set("location update accept type", 4)
	case "U-FACILITY":
		return rt.PDU(name, 0).Set("routeing", s.Uint64N(2))
	default:
		return rt.PDU(name, id)
	}
}

// ss returns an SS PDU of any table, with small values. Elements that the
// others leave no place for are dropped, by trying again with fewer.
func (s *storm) ss() *codec.PDU {
	for {
		table, _ := codec.Lookup(pick(s, ssNames()...))
		pdu := codec.Make(table.Name)
		for _, e := range table.Elements() {
			if !e.Framing && s.IntN(3) > 0 {
				pdu.Set(e.Name, 1+s.Uint64N(3)*uint64(min(1, e.Width/2)))
			}
		}
		if _, err := s.lines.Codec.Encode(pdu); err == nil && len(pdu.Violations()) == 0 {
			return pdu
		}
	}
}

// ssNames favours the PDUs that change a call's state.
var ssNames = sync.OnceValue(func() (names []string) {
	for _, name := range codec.Names() {
		if table, _ := codec.Lookup(name); table.SS && strings.Contains(name, " INVOKE") {
			names = append(names, slices.Repeat([]string{name}, 15)...)
		} else if table.SS {
			names = append(names, slices.Repeat([]string{name}, 1+5*strings.Count(name, "RETRIEVE")+5*strings.Count(name, "CW LOCATION"))...)
		}
	}
	return names
})

func (s *storm) isi() adapters.Message {
	m := s.signal(adapters.OpISI)
	to := s.recent(s.links, address{peer: "north"})
	if carriers := vocabulary.Lookup(m.Op, m.Name).PSS1; carriers != nil {
		m.PSS1 = pick(s, carriers...)
	}
	m.Peer, m.Link = to.peer, to.link
	pdu := s.ss()
	if m.PSS1 == "SETUP" {
		m.Link, m.Params["original_link"] = "t"+strconv.Itoa(s.IntN(999)), to.link
		pdu = pick(s, codec.Make("HOLD MIGRATION").Set("number of calls on hold", s.Uint64N(3)),
			codec.Make("CW MIGRATION").Set("number of waiting calls", s.Uint64N(3)))
	}
	if bits, err := s.lines.Codec.Encode(pdu); err == nil && s.IntN(3) > 0 {
		kind := pick(s, adapters.Invoke, adapters.Invoke, adapters.Invoke, adapters.ReturnResult, adapters.ReturnError)
		m.ROSE = []adapters.APDU{{
			Type: kind, InvokeID: s.IntN(4), Bits: bits.Len(), Hex: bits.Hex(), Params: s.params(vocabulary.Lookup("apdu", kind).Params),
		}}
	}
	return m
}

var signals = sync.OnceValue(vocabulary.All)

func (s *storm) signal(kind string) adapters.Message {
	candidates := slices.DeleteFunc(slices.Clone(signals()), func(signal *vocabulary.Signal) bool {
		return signal.Kind != kind || signal.From&vocabulary.Tester == 0
	})
	if len(candidates) == 0 {
		return adapters.Message{Op: kind}
	}
	signal := pick(s, candidates...)
	return adapters.Message{Op: kind, SSI: s.user(), Name: signal.Name, Params: s.params(signal.Params)}
}

func (s *storm) params(declared []vocabulary.Param) adapters.Params {
	params := adapters.Params{}
	for _, p := range declared {
		switch {
		case p.Optional && s.IntN(4) == 0, p.If != "" && params[p.If] != p.Is:
		case p.Repeated:
			params[p.Name] = []any{s.value(p)}
		default:
			params[p.Name] = s.value(p)
		}
	}
	return params
}

func (s *storm) value(p vocabulary.Param) any {
	switch {
	case p.Type == vocabulary.Object:
		return s.params(p.Members)
	case p.Type == vocabulary.Word:
		return p.Words[s.IntN(len(p.Words))*s.IntN(2)]
	case p.Type == vocabulary.Flag:
		return s.IntN(3) == 0
	case p.Type == vocabulary.Text:
		return "1"
	case strings.HasSuffix(p.Name, "ssi"):
		return int(s.user())
	case p.Max == 1<<24-1:
		return pick(s, rt.Home, rt.Home, rt.North, rt.South)
	case p.Name == "notification_indicator":
		return pick(s, 10, 11, 12)
	case p.Name == "call_identifier":
		return int(s.recent(s.calls, address{id: 3}).id)
	}
	return s.IntN(min(p.Max, 2) + 1)
}
