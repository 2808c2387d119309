package meaning

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tetratester/tetratester/codec"
)

const here, there = 7, 9

func ssis(values ...uint32) (entries []Entry) {
	for _, v := range values {
		entries = append(entries, Entry{Value: v})
	}
	return entries
}

func TestSetsAgreeWithBitMaps(t *testing.T) {
	spans := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Span {
		return Span{rapid.Uint64Range(0, 40).Draw(t, "low"), rapid.Uint64Range(0, 40).Draw(t, "high")}
	}), 0, 5)
	bitMap := func(spans []Span) (bits uint64) {
		for _, span := range spans {
			for n := span.Low; n <= span.High; n++ {
				bits |= 1 << n
			}
		}
		return bits
	}
	rapid.Check(t, func(t *rapid.T) {
		a, b := spans.Draw(t, "a"), spans.Draw(t, "b")
		for want, got := range map[uint64]Set{
			bitMap(a) | bitMap(b): Of(a...).Plus(Of(b...)), bitMap(a) &^ bitMap(b): Of(a...).Minus(Of(b...)), bitMap(a) & bitMap(b): Of(a...).Within(Of(b...)),
		} {
			if bitMap(got) != want || !slices.Equal(got, Of(got...)) {
				t.Fatalf("got %v, want the bits %b", got, want)
			}
		}
	})
}

func TestUsers(t *testing.T) {
	for _, test := range []struct {
		list       List
		mask, want string
	}{
		{List{Entries: ssis(30, 10, 20)}, "", "10, 20, 30"},
		{List{Entries: ssis(30, 10, 20)}, "011", "10, 30"},
		{List{Entries: ssis(10, 14), Range: true}, "01101", "10, 12 to 13"},
		{List{Entries: ssis(1, 16777214), Range: true}, "", "1 to 16777214"},
		{List{Entries: ssis(14, 10), Range: true}, "", "nobody"},
		{List{Entries: []Entry{{Value: 10, MNI: here, Full: true}, {Value: 10, MNI: there, Full: true}}}, "", "10, 10 of MNI 9"},
		{List{Entries: []Entry{{Value: 10}, {Value: 11, MNI: there, Full: true}}, Range: true}, "11", "nobody"},
	} {
		c := Content{Lists: map[string]List{Users: test.list}, Mask: test.mask}
		if got := c.Users(here).Show(here); got != test.want {
			t.Errorf("%v with the mask %q: got %s, want %s", test.list, test.mask, got, test.want)
		}
	}
}

func TestADefinitionMeansTheSameAsAPDUAndAsParameters(t *testing.T) {
	c := Content{
		Settings: map[string]string{Incoming: "data", Outgoing: "speech and data", Interception: "immediate", Activation: "deactivate", Change: "add"},
		Lists: map[string]List{
			Users:        {Entries: ssis(10)},
			Dispatchers:  {Entries: []Entry{{Value: 20, MNI: there, Full: true}}},
			Sources:      {Entries: ssis(1, 16777214), Range: true},
			Destinations: {Entries: []Entry{{Barring: "prefix barred", Number: "+4"}, {Value: 30}, {Barring: "number allowed", Number: "*21#"}}},
			Areas:        {Entries: ssis(2, 9), Range: true},
		},
	}
	bits, err := codec.Standard().Encode(c.PDU("CAD DEFINE"))
	if err != nil {
		t.Fatal(err)
	}
	pdu, err := codec.Standard().DecodeSS(codec.Down, bits)
	if err != nil {
		t.Fatal(err)
	}
	const want = "dispatcher 20 of MNI 9; external number allowed *21#; external prefix barred +4; incoming data; outgoing data; outgoing speech; " +
		"restricted area 2 to 9; restricted destination 30; restricted source 1 to 16777214"
	for form, got := range map[string]Content{"PDU": FromPDU(pdu), "parameters": FromParams(c.Params())} {
		if shown := got.Restrictions(here).Show(here); shown != want || !maps.Equal(got.Settings, c.Settings) {
			t.Errorf("as %s: %s, and %v", form, shown, got.Settings)
		}
	}
}
