package ccbs_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	rt "github.com/tetratester/tetratester/internal/reference/referencetest"
)

const (
	dave      = 8  // at home, with no subscription
	farGroup  = 21 // controlled by north
	groupCall = 4  // as basic service information
)

// bench adds flows to the common one. Every user of that subscribes to CCBS.
type bench struct {
	*rt.Bench
	t *testing.T
}

func newBench(t *testing.T, role string, settings ...string) bench {
	t.Helper()
	setup := rt.Setup()
	for i := range setup.Subscribers {
		setup.Subscribers[i].Services = map[string]adapters.Params{"ccbs": {"monitored": setup.Subscribers[i].SSI != rt.Vera}}
	}
	setup.Subscribers = append(setup.Subscribers, adapters.Subscriber{SSI: dave, MNI: rt.Home})
	setup.Groups = []adapters.Group{{GSSI: rt.Group}, {GSSI: farGroup, Peer: "north"}}
	return bench{rt.New(t, role, settings...).Reset(setup), t}
}

func flows(name string, params ...any) []adapters.Flow {
	return []adapters.Flow{{Name: "CCBS-" + name, Params: rt.Params(params...)}}
}

// flow sends a flow alone on the air.
func (b bench) flow(ssi uint32, name string, params ...any) *rt.Bench {
	b.t.Helper()
	return b.Send(adapters.Message{Op: adapters.OpFlow, SSI: ssi, Name: "CCBS-" + name, Params: rt.Params(params...)})
}

// with sends a PDU with a flow, from or to Alice.
func (b bench) with(pdu *codec.PDU, name string, params ...any) *rt.Bench {
	b.t.Helper()
	bits, err := codec.Standard().Encode(pdu)
	if err != nil {
		b.t.Fatal(err)
	}
	return b.Send(adapters.Message{Op: adapters.OpAir, SSI: rt.Alice, Bits: bits.Len(), Hex: bits.Hex(), Flows: flows(name, params...)})
}

// north sends a flow alone on the ISI.
func (b bench) north(name string, params ...any) *rt.Bench {
	b.t.Helper()
	return b.Send(adapters.Message{Op: adapters.OpISI, Peer: "north", PSS1: "FACILITY", Flows: flows(name, params...)})
}

func (b bench) hangUp(ssi uint32, id uint64) *rt.Bench {
	b.t.Helper()
	return b.Air(ssi, rt.PDU("U-DISCONNECT", id))
}

// line is how a flow with those elements is transcribed. A later value of an
// element replaces an earlier one.
func line(name string, pairs ...any) string {
	params := rt.Params(pairs...)
	words := []string{"CCBS-" + name}
	for _, element := range slices.Sorted(maps.Keys(params)) {
		words = append(words, fmt.Sprintf("%s=%v", element, params[element]))
	}
	return strings.Join(words, " ")
}

func on(carrier, flow string) string { return carrier + " {" + flow + "}" }

func toNorth(name string, pairs ...any) string { return on("north - FACILITY/", line(name, pairs...)) }

// speech is the elements of a plain call, and more.
func speech(more ...any) []any {
	return append([]any{"basic_service_information", 0, "call_priority", 0, "area_selection", 0}, more...)
}

// between is the elements of MONITOR, and more.
func between(ccbsi, a, aMNI, b, bMNI int, more ...any) []any {
	return append(speech("ccbsi", ccbsi, "user_a_ssi", a, "user_a_extension", aMNI, "user_b_ssi", b, "user_b_extension", bMNI), more...)
}

func cancelled(ccbsi int, reason string) string {
	return line("CANCELLED", "ccbsi", ccbsi, "cancellation_reason", reason)
}

func failed(cause string, maintained bool) string {
	return line("FAILED", "ccbsi", 1, "failure_cause", cause, "request_maintained", maintained)
}
