package codec_test

import (
	"errors"
	"flag"
	"maps"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/internal/layout"
	"github.com/tetratester/tetratester/codec/internal/tables"
)

// TestMain seeds the properties; -rapid.seed on the command line overrides it.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "392"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// generator fills a PDU with any values that its declaration has a place for.
type generator struct {
	*rapid.T
	dir    codec.Direction
	pdu    *codec.PDU
	latest map[*layout.Element]uint64
	small  bool // within a carrier, where only 2047 bits fit
}

func generate(t *rapid.T, table *layout.Table, dir codec.Direction, small bool) *codec.PDU {
	g := generator{t, dir, codec.Make(table.Name), map[*layout.Element]uint64{}, small}
	g.nodes(table.Body)
	return g.pdu
}

func (g generator) upTo(n int) int { return rapid.IntRange(0, n).Draw(g.T, "count") }

func (g generator) element(e *layout.Element) {
	most := uint64(1)<<e.Width - 1
	if e.Derived.From != nil && g.small {
		most = min(most, 3)
	}
	g.latest[e] = rapid.Uint64Range(0, most).Draw(g.T, e.Name)
	g.pdu.Add(e.Name, g.latest[e])
}

func (g generator) opaque(e *layout.Element, width int) {
	binary := rapid.StringOfN(rapid.RuneFrom([]rune("01")), width+1, width+1, -1).Draw(g.T, e.Name)
	g.pdu.AddBits(e.Name, bits(g.T, binary).Slice(0, width))
}

func (g generator) nodes(nodes []layout.Node) {
	for _, n := range nodes {
		g.node(n)
	}
}

func (g generator) node(n layout.Node) {
	switch n := n.(type) {
	case *layout.Element:
		g.element(n)
	case layout.Group:
		g.nodes(n)
	case *layout.Conditional:
		if slices.Contains(n.When.Values, g.latest[n.When.Element]) != n.When.Negated {
			g.nodes(n.Body)
		}
	case *layout.Repeated:
		for range g.latest[n.Count] {
			g.nodes(n.Body)
		}
	case *layout.Sized:
		g.opaque(n.Element, int(g.latest[n.Length]))
	case *layout.Mask:
		g.mask(n)
	case *layout.Fill:
		for range 1 + g.upTo(23) {
			g.element(n.Element)
		}
	case *layout.Rest:
		g.opaque(n.Element, 1+g.upTo(100))
	case *layout.Options:
		g.options(n)
	case layout.Facility, layout.SSList:
		for range g.upTo(3) {
			g.pdu.With(g.inner(func(t *layout.Table) bool { return t.Kind == layout.SS }))
		}
	case layout.SDU:
		g.pdu.Carrying(g.inner(func(t *layout.Table) bool {
			return t.Kind == layout.Carrier && t.Selector.Protocols[0] == layout.CMCE
		}))
	}
}

// mask narrows a range to a width that a mask can have.
func (g generator) mask(m *layout.Mask) {
	width := int(g.latest[m.RangeType])
	if width == layout.Bounds {
		var bounds []*codec.Field
		for i, f := range g.pdu.Fields {
			if slices.ContainsFunc(m.Identities, func(e *layout.Element) bool { return e.Name == f.Name }) {
				bounds = append(bounds, &g.pdu.Fields[i])
			}
		}
		if len(bounds) != 2 {
			g.Skip("a reserved address type leaves the range without a bound")
		}
		width = 1 + g.upTo(150)
		bounds[0].Value %= 100
		bounds[1].Value = bounds[0].Value + uint64(width) - 1
	}
	g.opaque(m.Element, width)
}

func (g generator) options(o *layout.Options) {
	for _, group := range o.Type2 {
		if g.upTo(1) == 1 {
			g.nodes(group)
		}
	}
	for _, t := range o.Type3 {
		if g.upTo(1) == 1 {
			g.nodes(t.Body)
		}
	}
}

func (g generator) inner(wanted func(*layout.Table) bool) *codec.PDU {
	choices := slices.DeleteFunc(slices.Clone(tables.All), func(t *layout.Table) bool {
		return !wanted(t) || !selfSelecting(t) || direction(t) != g.dir
	})
	return generate(g.T, choices[g.upTo(len(choices)-1)], g.dir, true)
}

// selfSelecting leaves out the catch-all tables, where a random header would
// select another table.
func selfSelecting(t *layout.Table) bool {
	return t.Kind == layout.Headerless || t.Selector.Type != nil && t.Selector.Protocols != nil
}

func direction(t *layout.Table) codec.Direction {
	if slices.Equal(t.Directions, layout.Uplink) {
		return codec.Up
	}
	return codec.Down
}

// values gathers what a PDU says, apart from framing and the default routeing.
func values(p *codec.PDU) map[string][]string {
	all := map[string][]string{}
	for _, f := range leaves(p) {
		if !f.Framing() && (f.Name != "routeing" || f.Value != 0) {
			all[f.Name] = append(all[f.Name], f.Bits().String())
		}
	}
	return all
}

func TestEveryPDUSurvivesARoundTrip(t *testing.T) {
	for _, table := range tables.All {
		if !selfSelecting(table) {
			continue
		}
		t.Run(table.Name, rapid.MakeCheck(func(t *rapid.T) {
			c, err := codec.New(codec.Dialect{
				NoSSOBit:           rapid.Bool().Draw(t, "G1"),
				NoFacilityRouteing: rapid.Bool().Draw(t, "G2"),
			})
			if err != nil {
				t.Fatal(err)
			}
			sent := generate(t, table, direction(table), false)
			in := encode(t, c, sent)
			got, err := decodeAs(c, table, in)
			if err != nil {
				t.Fatalf("%s: %v", in, err)
			}
			if got.Name != sent.Name || !slices.Equal(ssNames(got), ssNames(sent)) || !maps.EqualFunc(values(got), values(sent), slices.Equal) {
				t.Fatalf("sent %s %v, got %s %v", sent.Name, leaves(sent), got.Name, leaves(got))
			}
			checkInverse(t, c, got, in)
		}))
	}
}

func decodeAs(c *codec.Codec, table *layout.Table, in codec.Bits) (*codec.PDU, error) {
	switch table.Kind {
	case layout.SS:
		return c.DecodeSS(direction(table), in)
	case layout.Headerless:
		return c.DecodeElement(table.Name, in)
	}
	return c.Decode(direction(table), in)
}

// checkInverse wants the fields of p to tile the input, and to encode as it.
func checkInverse(t fataler, c *codec.Codec, p *codec.PDU, in codec.Bits) {
	t.Helper()
	total := 0
	for _, f := range leaves(p) {
		if total += f.Width; f.Bits() != in.Slice(f.Offset, f.Offset+f.Width) {
			t.Fatalf("%s: %v is not at bit %d", in, f, f.Offset)
		}
	}
	if total != in.Len() {
		t.Fatalf("%s: the fields have %d bits", in, total)
	}
	if out, err := c.Encode(p); out != in {
		t.Fatalf("%s encodes as\n%s, %v", in, out, err)
	}
}
