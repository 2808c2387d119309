package cad_test

import (
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	destination = "restricted destination"
	highestSSI  = 1<<24 - 1
)

// Types of restriction change.
const (
	keep = iota
	remove
	removeAll
	add
)

// told is what Olga gets.
func told(acks ...string) (lines []string) {
	for _, ack := range acks {
		lines = append(lines, "9 D-FACILITY [CAD "+ack+"]")
	}
	return lines
}

func TestActivationTakesEffect(t *testing.T) {
	two := rt.Params(outgoing, "speech", "activate_deactivate", "deactivate", "dispatchers", entries("dispatcher_ssi", rt.Carol, dave))
	activated := func(dispatchers ...uint64) *rt.Bench {
		return network(t, settings{rt.Alice: two}, "cad-silent").Air(olga, up(listing(naming("ACTIVATE", rt.Alice), "dispatcher", dispatchers...)))
	}
	activated().Expect(told("ACTIVATE ACK 1 1 1 0 1")...)
	activated().Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, "3 D-FACILITY "+request)
	activated(dave).Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, "8 D-FACILITY "+request)
	activated().Air(rt.Carol, up(naming("DEACTIVATE", rt.Alice))).Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, offered)
	activated(99).Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, offered)
}

func TestRefusals(t *testing.T) {
	limited := settings{
		rt.Alice: restricted(outgoing, rt.Carol),
		olga:     rt.Params("authorized_user", true, "responsible_for", []any{rt.Alice, rt.Bob, rt.Vera}, "authorized_basic_service", "speech"),
	}
	for want, pdu := range map[string]*codec.PDU{
		"ACTIVATE ACK 1 1 3 0 0 1":        naming("ACTIVATE", rt.Carol),
		"ACTIVATE ACK 1 1 99 0 0 2":       naming("ACTIVATE", 99),
		"ACTIVATE ACK 1 1 1 0 0 4":        listing(naming("ACTIVATE", rt.Alice), "dispatcher", rt.Bob),
		"ACTIVATE ACK 1 1 1 0 0 8":        listing(naming("ACTIVATE", rt.Alice), "dispatcher", 99),
		"ACTIVATE ACK 1 1 2 0 0 16":       naming("ACTIVATE", rt.Bob),
		"ACTIVATE ACK 2 1 2 1 1 0 0 32":   ranging(naming("ACTIVATE"), "restricted user", 2, 1),
		"DEFINE ACK 1 1 1 0 0 1":          listing(define(add, 1, rt.Alice), "dispatcher", rt.Bob),
		"DEFINE ACK 1 1 1 0 0 2":          ranging(define(add, 1, rt.Alice), "dispatcher", 0, highestSSI),
		"DEFINE ACK 1 1 1 0 0 4":          define(add, 1, rt.Alice).Add("restricted area", 14),
		"DEFINE ACK 1 1 1 0 0 8":          define(add, 2, rt.Alice),
		"DEFINE ACK 1 1 1 0 0 16":         define(5, 1, rt.Alice),
		"INTERROGATE ACK 1 1 3 0 0 1":     naming("INTERROGATE", rt.Carol),
		"INTERROGATE ACK 1 1 99 0 0 2":    naming("INTERROGATE", 99),
		"INTERROGATE ACK 1 2 7 200 0 0 5": naming("INTERROGATE", rt.Vera).Set("restricted user address type", 2).Set("restricted user extension", rt.North),
		"ACTION NOT SUPPORTED 13":         codec.Make("CAD ACCEPTED"),
		"DEACTIVATE ACK 1 0 1 0 0 2":      codec.Make("CAD DEACTIVATE").Set("restricted user address type", 0).Set("restricted user short number", 1),
		"DEACTIVATE ACK 0 0 0 32":         naming("DEACTIVATE"),
	} {
		t.Run(want, func(t *testing.T) {
			b := network(t, limited)
			b.Air(olga, up(pdu)).Expect(told(want)...)
			b.Air(olga, up(naming("INTERROGATE", rt.Alice))).Expect(told("INTERROGATE ACK 1 1 1 0 1 1 1 0 1 1 1 3")...)
		})
	}
}

func TestRefusalsByTheProfile(t *testing.T) {
	network(t, nil).Air(rt.Bob, up(naming("DEACTIVATE", rt.Alice))).Expect("2 D-FACILITY [CAD DEACTIVATE ACK 1 1 1 0 0 1]")
	network(t, nil).Air(dave, up(define(add, 1, rt.Alice))).Expect("8 D-FACILITY [CAD DEFINE ACK 1 1 1 0 1]")
	network(t, nil, "swmi.cad.dispatcher_defines=no").Air(dave, up(define(add, 1, rt.Alice))).Expect("8 D-FACILITY [CAD DEFINE ACK 1 1 1 0 0 1]")
	network(t, nil, "swmi.cad.activation=no").Air(olga, up(naming("ACTIVATE", rt.Alice))).Expect(told("ACTION NOT SUPPORTED 2")...)
	network(t, nil, "swmi.cad.supported=no").Air(olga, up(naming("ACTIVATE", rt.Alice))).Expect(told("NOT SUPPORTED")...)
	network(t, nil, "swmi.cad.lists=no").Air(olga, up(naming("DEACTIVATE", 1, 2))).Expect(told("DEACTIVATE ACK 2 1 1 1 2 0 0 64")...)
	network(t, nil, "swmi.cad.ranges=no").Air(olga, up(ranging(define(add, 1), "restricted user", 1, 2))).
		Expect(told("DEFINE ACK 15 1 1 1 2 0 0 32")...)
}

func TestMixedOutcomes(t *testing.T) {
	ask := func(pdu *codec.PDU, variants ...string) *rt.Bench {
		return network(t, nil, variants...).Air(olga, up(pdu))
	}
	const all = "DEACTIVATE ACK 3 1 1 1 2 1 99 1 "
	list := naming("DEACTIVATE", 1, 2, 99)
	ask(list).Expect(told(all+"3 1", all+"4 0 2")...)
	ask(list, "cad-acks-bundled").Expect("9 D-FACILITY [CAD " + all + "4 0 2] [CAD " + all + "3 1]")
	ask(list, "cad-acks-without-masks").Expect(told("DEACTIVATE ACK 2 1 1 1 2 0 1", "DEACTIVATE ACK 1 1 99 0 0 2")...)
	ask(naming("DEACTIVATE", 1, 2), "cad-masks-always").Expect(told("DEACTIVATE ACK 2 1 1 1 2 1 3 1")...)
	// Of 0 to 5, the home network has 1, 2 and 3.
	ask(ranging(naming("DEACTIVATE"), "restricted user", 0, 5)).
		Expect(told("DEACTIVATE ACK 15 1 0 1 5 1 49 0 2", "DEACTIVATE ACK 15 1 0 1 5 1 14 1")...)
	ask(ranging(naming("DEACTIVATE"), "restricted user", 7, highestSSI)).Expect(told(
		"DEACTIVATE ACK 1 1 7 0 0 2", "DEACTIVATE ACK 15 1 10 1 19 0 0 2", "DEACTIVATE ACK 15 1 21 1 16777215 0 0 2",
		"DEACTIVATE ACK 3 1 8 1 9 1 20 0 1")...)
}

func TestDefinitionChanges(t *testing.T) {
	b := network(t, nil)
	change := func(pdu *codec.PDU, pages ...string) {
		t.Helper()
		b.Air(olga, up(pdu)).Expect(told("DEFINE ACK 1 1 1 0 1")...)
		for i := range pages {
			pages[i] = "INTERROGATE ACK 1 1 1 0 1 " + pages[i]
		}
		b.Air(olga, up(naming("INTERROGATE", rt.Alice))).Expect(told(pages...)...)
	}
	change(ranging(listing(define(add, 3, rt.Alice), "dispatcher", rt.Carol), destination, 0, highestSSI), "1 1 0 3 1 1 3 15 1 0 1 16777215")
	change(listing(define(remove, 2, rt.Alice), destination, rt.Bob), "1 1 0 1 1 1 3 15 1 0 1 1", "1 1 0 1 15 1 3 1 16777215")
	b.Air(rt.Alice, rt.Dial(rt.Bob)).Expect(proceeding, offered)
	change(define(removeAll, 0, rt.Alice), "1 1 0 0 1 1 3")
	change(define(add, 1, rt.Alice).Set(destination+" address type", 3).Set("external number restriction", 4).
		Add("external subscriber number digit", 0, 9).Add("restricted area", 3, 5), "1 1 0 1 1 1 3 1 3 4 2 0 9 2 3 5")
	change(define(keep, 2, rt.Alice).Set("activation type", 0).Add("restricted area", 7), "0 1 0 1 1 1 3 1 3 4 2 0 9 2 3 5")
}

// TestRangesCostTheSame counts allocations, which a store of single identities would multiply.
func TestRangesCostTheSame(t *testing.T) {
	profile, _ := proforma.Builtin("reference")
	cost := func(high uint64) float64 {
		iut, _ := reference.New(profile)
		iut.Handle(adapters.Message{Op: adapters.OpReset, Role: "swmi", Setup: world(nil)})
		bits, err := codec.Standard().Encode(up(ranging(ranging(define(add, 1), "restricted user", 0, high), destination, 0, high)))
		if err != nil {
			t.Fatal(err)
		}
		return testing.AllocsPerRun(20, func() { iut.Handle(adapters.Message{Op: adapters.OpAir, SSI: olga, Bits: bits.Len(), Hex: bits.Hex()}) })
	}
	if small, whole := cost(2000), cost(highestSSI); whole > 1.5*small {
		t.Errorf("every SSI takes %v allocations, and 2000 take %v", whole, small)
	}
}
