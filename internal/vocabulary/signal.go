// Package vocabulary declares, once each, what crosses the test port by name
// and not as bits: primitives, controls, ISI messages and information flows.
// Checking, matching and mutation all work from these declarations. The names
// of the parameters are ours, after the standards' own.
package vocabulary

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
)

// Kinds of signal beside the ops adapters.OpPrimitive, OpControl, OpISI and OpFlow.
const (
	// KindAPDU is a ROSE APDU; its parameters are those of APDU.Params.
	KindAPDU = "apdu"
	// KindFacility is the PSS1 facility information element.
	KindFacility = "facility"
)

// Sender says which side of the test port may send a signal.
type Sender uint8

// The senders. MS and SwMI are the IUT in that role.
const (
	Tester Sender = 1 << iota
	MS
	SwMI
)

// Signal is one named message.
type Signal struct {
	Kind   string
	Name   string
	From   Sender
	Clause string
	// PSS1 lists the messages that an ISI PDU may ride in, the usual one first.
	PSS1   []string
	Params []Param
	// Route is how an information flow travels.
	Route Route
}

type key struct{ kind, name string }

var signals = map[key]*Signal{}

func define(s Signal) *Signal {
	k := key{s.Kind, s.Name}
	if signals[k] != nil {
		panic("vocabulary: " + s.Name + " is declared twice")
	}
	signals[k] = &s
	return &s
}

// Lookup returns the signal of that kind and name, or nil.
func Lookup(kind, name string) *Signal { return signals[key{kind, name}] }

// All returns every signal, by kind and name.
func All() []*Signal {
	return slices.SortedFunc(maps.Values(signals), func(a, b *Signal) int {
		return cmp.Or(strings.Compare(a.Kind, b.Kind), strings.Compare(a.Name, b.Name))
	})
}

// Names returns the names of the signals of one kind.
func Names(kind string) []string {
	var names []string
	for _, s := range All() {
		if s.Kind == kind {
			names = append(names, s.Name)
		}
	}
	return names
}

// primitive declares a primitive, whose last word gives its direction.
func primitive(name, clause string, params ...Param) *Signal {
	from := MS
	if strings.HasSuffix(name, " request") || strings.HasSuffix(name, " response") {
		from = Tester
	}
	return define(Signal{Kind: adapters.OpPrimitive, Name: name, From: from, Clause: clause, Params: params})
}

func control(name string, params ...Param) *Signal {
	return define(Signal{Kind: adapters.OpControl, Name: name, From: Tester, Params: params})
}

// isi declares an ANF PDU; pss1 lists its carriers, separated by commas.
func isi(name, pss1 string, params ...Param) *Signal {
	s := Signal{Kind: adapters.OpISI, Name: name, From: Tester | SwMI, Params: params}
	if pss1 != "" {
		s.PSS1 = strings.Split(pss1, ", ")
	}
	return define(s)
}
