package cad

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
	"github.com/tetratester/tetratester/results"
	"github.com/tetratester/tetratester/suites/cad/internal/meaning"
)

// sighting is one part of a message from the IUT, to be judged further than a
// pattern can.
type sighting struct {
	s *scene.Scene
	*tester.Event
	*tester.Part
}

// sight returns the first rider that a match names, or else its head.
func sight(s *scene.Scene, m *tester.Match) sighting {
	if len(m.Parts) > 0 {
		return sighting{s, m.Event, m.Parts[0]}
	}
	return sighting{s, m.Event, m.Head}
}

// network is the one that a bare SSI in the message belongs to (part 9, 8.4.1).
func (v sighting) network() uint32 {
	if v.Message.Op == adapters.OpISI {
		return v.s.MNI(v.Party)
	}
	return home(v.s)
}

func (v sighting) content() meaning.Content {
	if v.PDU != nil {
		return meaning.FromPDU(v.PDU)
	}
	return meaning.FromParams(v.Params)
}

// finding blames the bits of an element, if it has any.
func (v sighting) finding(element, expected, received string) results.Finding {
	f := results.Finding{Expected: []string{expected}, Event: v.Number}
	if fields := v.Fields(element); len(fields) > 0 && fields[0].Width > 0 {
		last := fields[len(fields)-1]
		f.Offset, f.Width = fields[0].Offset, last.Offset+last.Width-fields[0].Offset
		received += ", " + tester.BitRange(f.Offset, f.Width)
	}
	f.Received = received + ", in " + v.Describe()
	return f
}

// mismatch is the finding that an element is not as expected.
func (v sighting) mismatch(element string, expected any) results.Finding {
	received := "no " + element
	if fields := v.Fields(element); len(fields) > 0 {
		received = element + " = " + fields[0].String()
	}
	return v.finding(element, fmt.Sprint(element, " = ", expected), received)
}

func (v sighting) has(element string) bool { return len(v.Fields(element)) > 0 }

// require makes it a breach if a condition on an element does not hold.
func (v sighting) require(holds bool, element string, expected any) {
	if !holds {
		v.s.Breach(v.mismatch(element, expected))
	}
}

// pin lets an element be absent, or have one of the values.
func (v sighting) pin(element string, values ...int) {
	value, present := v.Int(element)
	v.require(!present || slices.Contains(values, value), element, strings.ReplaceAll(strings.Trim(fmt.Sprint(values), "[]"), " ", " or "))
}

// names requires an address, whose elements start with prefix, to be a party's.
func (v sighting) names(prefix string, p *scene.Party) {
	ssi, _ := v.Int(prefix + " ssi")
	v.require(uint32(ssi) == p.SSI, prefix+" ssi", fmt.Sprintf("%d (%s)", p.SSI, p.Name))
	mni, full := v.Int(prefix + " extension")
	v.require(full && uint32(mni) == p.MNI || !full && v.network() == p.MNI, prefix+" extension", fmt.Sprintf("%d (that of %s)", p.MNI, p.Name))
}

// undefined is the value of a bit map with no bit set.
const undefined = "undefined"

// reasons judges a cause or a failure reason. Every bit that is set must
// apply; to give no reason, where one applies, is a warning (D10).
func (v sighting) reasons(element string, apply []string) {
	expected := strings.Join(apply, " or ")
	fields := v.Fields(element)
	v.require(len(fields) > 0, element, expected)
	for reason := range strings.SplitSeq(fields[0].Meaning, " and ") {
		switch {
		case slices.Contains(apply, reason):
		case fields[0].Value == "0":
			v.s.Warn(v.mismatch(element, expected))
		default:
			v.s.Breach(v.mismatch(element, expected))
		}
	}
}
