package codec_test

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/testenv"
)

// vector is a PDU that another codec made or read.
type vector[F any] struct {
	Dir, Bits, PDU string
	SS             []string
	Fields         F
}

// ssVector has fields of the form [name, offset, width, value].
type ssVector = vector[[][4]any]

func readVectors[V any](t testing.TB, path string) []V {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var vectors []V
	for in := json.NewDecoder(bytes.NewReader(data)); in.More(); {
		var v V
		if err := in.Decode(&v); err != nil {
			t.Fatal(err)
		}
		vectors = append(vectors, v)
	}
	if len(vectors) == 0 {
		t.Fatalf("%s is empty", path)
	}
	return vectors
}

func ssVectors(t testing.TB) []ssVector { return readVectors[ssVector](t, "testdata/ss-pdus.jsonl") }

func (v vector[F]) direction() codec.Direction {
	if v.Dir == "up" {
		return codec.Up
	}
	return codec.Down
}

// check decodes the vector, and checks all but its fields.
func (v vector[F]) check(t *testing.T) *codec.PDU {
	t.Helper()
	in := bits(t, v.Bits)
	p, err := std.Decode(v.direction(), in)
	if err != nil {
		t.Fatalf("%s: %v", v.Bits, err)
	}
	if p.Name != v.PDU || len(p.Violations()) > 0 {
		t.Errorf("%s: got %s with violations %v, want %s", v.Bits, p.Name, p.Violations(), v.PDU)
	}
	if out := encode(t, std, p); out != in {
		t.Errorf("%s: encodes as %s", in, out)
	}
	return p
}

func TestSSVectors(t *testing.T) {
	for _, v := range ssVectors(t) {
		p := v.check(t)
		if got := ssNames(p); !slices.Equal(got, v.SS) {
			t.Errorf("%s: SS PDUs %q, want %q", v.Bits, got, v.SS)
		}
		// The other codec has names of its own, so fields are matched by place.
		fields := leaves(p)
		for _, want := range v.Fields {
			i := slices.IndexFunc(fields, func(f codec.Field) bool {
				return float64(f.Offset) == want[1] && float64(f.Width) == want[2] && float64(f.Value) == want[3]
			})
			if i < 0 {
				t.Fatalf("%s: no field like %v", v.Bits, want)
			}
			fields = slices.Delete(fields, i, i+1)
		}
		if i := slices.IndexFunc(fields, func(f codec.Field) bool { return !f.Framing() }); i >= 0 {
			t.Errorf("%s: %v is not in the vector", v.Bits, fields[i])
		}
		if out := encode(t, std, rebuild(p)); out.String() != v.Bits {
			t.Errorf("%s: its values alone encode as %s", v.Bits, out)
		}
	}
}

func TestOutsideVectors(t *testing.T) {
	path := testenv.Shared(t, "vectors/outside-pdus.jsonl")
	key := strings.NewReplacer(" ", "_", "-", "_", "/", "_")
	for _, v := range readVectors[vector[map[string]uint64]](t, path) {
		got := map[string]uint64{}
		for _, f := range v.check(t).Fields {
			got[key.Replace(f.Name)] = f.Value
			got[key.Replace(f.Name)+"_length"] = uint64(f.Width)
		}
		for name, want := range v.Fields {
			if value, ok := got[name]; !ok || value != want {
				t.Errorf("%s %s: %s = %d (present: %t), want %d", v.PDU, v.Bits, name, value, ok, want)
			}
		}
	}
}
