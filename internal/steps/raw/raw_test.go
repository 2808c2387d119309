package raw

import (
	"testing"

	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/scene"
)

func TestAWholePDUFollowsTheProfilesDialect(t *testing.T) {
	reference, _ := proforma.Builtin("reference")
	for oBit, want := range map[string]string{"yes": "001011010100", "no": "00101101010"} {
		profile, err := reference.With("pixit.ss_o_bit", oBit)
		if err != nil {
			t.Fatal(err)
		}
		s := &scene.Scene{Stage: &scene.Stage{Profile: profile}}
		if got := Whole(s, Service{Name: "CW", Type: 11}.Header(10)); got != want {
			t.Errorf("O-bit %s: %s, want %s", oBit, got, want)
		}
	}
}
